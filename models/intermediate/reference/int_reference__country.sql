-- Grain: the country that the settings name, if they name one.
with wanted as (
    select value as country_text from {{ ref('int_settings__values') }}
    where setting = 'country' and value != ''
)

select
    coalesce(
        countries.iso3,
        {{ refuse("format('The United Nations'' figures have no country {}. Give its ISO code.', country_text)") }}
    ) as country_id,
    countries.name as country_name
from wanted
left join {{ ref('un_countries') }} as countries
    on {{ country_key('country_text') }} in ({{ country_key('countries.iso3') }}, {{ country_key('countries.name') }})
