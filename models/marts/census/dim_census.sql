with listed as (
    select * from {{ ref('stg_census__censuses') }}
    qualify row_number() over (partition by census_id order by census_date, census_name, comparison_set) = 1
),

named as (
    select census_id from listed
    {%- for model in [
        ref('int_population__given_totals'),
        ref('stg_census__digit_sums'),
        ref('stg_migration__birthplace'),
        ref('stg_migration__previous_residence'),
        ref('stg_migration__out_migrants'),
        ref('stg_migration__district_predictors'),
        ref('stg_migration__migrant_stocks'),
        ref('stg_migration__migrant_status'),
        ref('stg_estimation__mothers'),
        ref('stg_estimation__parities'),
        ref('stg_projection__scenarios'),
    ] %}
        union
        select census_id from {{ model }}
    {%- endfor %}
),

dated as (
    select
        *,
        try_cast(regexp_extract(census_id, '(?:^|\D)((?:1[789]|20)\d\d)(?:\D|$)', 1) as integer) as named_year
    from named
    left join listed using (census_id)
)

select
    census_id,
    coalesce(census_name, census_id) as census_name,
    coalesce(dated.census_date, make_date(named_year, 7, 1)) as census_date,
    dated.census_date is null and named_year is not null as is_date_assumed,
    coalesce(comparison_set, 'census') as comparison_set,
    coalesce(dated.is_simulated, false) as is_simulated
from dated
