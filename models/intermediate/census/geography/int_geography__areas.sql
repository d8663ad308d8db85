-- Grain: area.
with given as (
    select * from {{ ref('stg_census__areas') }}
    qualify row_number() over (partition by area_id order by parent_id, area_name, level, area_code) = 1
),

wholes as (
    select * from {{ ref('int_geography__wholes') }}
),

summed as (
    select area_id, min(whole_id) as whole_id from wholes
    where area_id != whole_id
    group by area_id
),

country as (
    select country_id as area_id, country_name from {{ ref('int_reference__country') }}
    where country_id in (select summed.whole_id from summed)
),

listed as (
    select
        area_id,
        coalesce(given.area_name, country.country_name) as area_name,
        coalesce(given.level, case when country.area_id is not null then 'country' end) as level,
        coalesce(given.parent_id, summed.whole_id) as parent_id,
        given.area_code
    from given
    full join summed using (area_id)
    full join country using (area_id)
),

named as (
    select area_id from listed
    union
    select parent_id from listed
    union
    select area_id from {{ ref('stg_projection__scenarios') }}
    anti join (select census_id, requested_id as area_id from wholes) as requests using (census_id, area_id)
    {%- for model, column in [
        (ref('int_population__given_totals'), 'area_id'),
        (ref('stg_census__boundaries'), 'area_id'),
        (ref('stg_census__digit_sums'), 'area_id'),
        (ref('stg_census__crosswalk'), 'common_area_id'),
        (ref('stg_migration__birthplace'), 'area_id'),
        (ref('stg_migration__birthplace'), 'birth_area_id'),
        (ref('stg_migration__previous_residence'), 'area_id'),
        (ref('stg_migration__previous_residence'), 'previous_area_id'),
        (ref('stg_migration__out_migrants'), 'area_id'),
        (ref('stg_migration__district_predictors'), 'area_id'),
        (ref('stg_migration__migrant_stocks'), 'area_id'),
        (ref('stg_migration__migrant_status'), 'area_id'),
        (ref('stg_estimation__mothers'), 'area_id'),
        (ref('stg_estimation__parities'), 'area_id'),
        (ref('stg_estimation__deaths'), 'area_id'),
        (ref('int_mobility__true_homes'), 'area_id'),
        (ref('int_mobility__true_flows'), 'origin_id'),
        (ref('int_mobility__true_flows'), 'destination_id'),
        (ref('stg_mobility__baseline'), 'area_id'),
    ] %}
        union
        select {{ column }} from {{ model }}
    {%- endfor %}
)

select
    named.area_id,
    -- A sum with no name of its own, or a country known by its code, takes the name of the country that is set.
    coalesce(
        (
            select country_name from {{ ref('int_reference__country') }}
            where
                listed.parent_id is null
                and coalesce(listed.area_name, named.area_id) in ({{ name_of_the_whole() }}, country_id)
        ),
        listed.area_name,
        named.area_id
    ) as area_name,
    listed.level,
    listed.parent_id,
    listed.area_code,
    not exists (select 1 from listed as child where child.parent_id = named.area_id) as is_leaf
from named
left join listed using (area_id)
where named.area_id not in ('elsewhere', 'abroad')
