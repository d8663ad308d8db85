-- Grain: census, name asked for and area at the top, with the whole that it makes up or is.
with recursive listed as (
    select * from {{ ref('stg_census__areas') }}
),

given as (
    select census_id, area_id from {{ ref('int_population__given_totals') }}
),

country_keys as (
    select {{ country_key('unnest([country_id, country_name])') }} as country_key
    from {{ ref('int_reference__country') }}
),

requests as (
    select census_id, area_id as requested_id, false as is_of_country
    from {{ ref('stg_projection__scenarios') }}
    anti join given using (area_id)
    anti join (select unnest([area_id, parent_id]) as area_id from listed) as known using (area_id)
    where area_id = {{ name_of_the_whole() }} or {{ country_key('area_id') }} in (select * from country_keys)
    union
    select census_id, country_id, true from {{ ref('int_projection__first_census') }}
    where is_chosen
),

climbed as (
    select * from given
    where exists (select 1 from requests)
    union
    select climbed.census_id, listed.parent_id
    from climbed
    inner join listed using (area_id)
    where listed.parent_id is not null
),

tops as (
    select distinct
        census_id,
        area_id,
        [{{ country_key('area_id') }}, {{ country_key('listed.area_name') }}] as name_keys,
        coalesce(listed.level = 'country', false) as is_listed_as_country,
        (exists (select 1 from country_keys where list_contains(name_keys, country_key))) as is_the_country,
        is_listed_as_country or exists (
            select 1 from {{ ref('un_countries') }} as countries
            where list_contains(name_keys, {{ country_key('countries.name') }})
        ) as is_a_country
    from climbed
    left join listed using (area_id)
    where listed.parent_id is null
),

-- The whole is the only top, or the one that is the country. Otherwise it is a new area above them.
wholes as (
    select
        census_id,
        requested_id,
        case
            when count(*) = 1 then min(area_id)
            when bool_or(is_of_country) then coalesce(
                min(area_id) filter (where is_the_country),
                case when count_if(is_listed_as_country) = 1 then min(area_id) filter (where is_listed_as_country) end
            )
        end as top_id,
        coalesce(top_id, min(requested_id) over ()) as whole_id
    from requests
    inner join tops using (census_id)
    group by census_id, requested_id
),

-- Beside the country itself, other countries stay apart.
of_requests as (
    select census_id, area_id, whole_id, requested_id, top_id
    from wholes
    inner join tops using (census_id)
    where area_id = whole_id or top_id is null or not is_a_country
),

-- Another census is of the same land if it shares one of these areas.
same_land as (
    select distinct tops.census_id, of_requests.whole_id, of_requests.top_id
    from tops
    anti join requests using (census_id)
    inner join of_requests on tops.area_id = of_requests.area_id
    where of_requests.area_id != of_requests.whole_id
)

select census_id, area_id, whole_id, requested_id from of_requests
union
select census_id, area_id, whole_id, null
from same_land
inner join tops using (census_id)
where top_id is null or not is_a_country
