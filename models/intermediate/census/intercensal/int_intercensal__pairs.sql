-- Grain: area, subgroup, sex and pair of successive censuses.
with pairs as (
    {{ census_pairs(
        ref('int_intercensal__units'),
        ['area_id', 'subgroup', 'sex'],
        ['unit_id', 'person_count', 'sex_ratio', 'last_age']
    ) }}
),

-- Countries are not neighbours whose borders one change could move.
areas as (
    select area_id, area_name, coalesce(parent_id, '') as family_id
    from {{ ref('dim_area') }}
    where parent_id is not null or level is distinct from 'country'
),

held as (
    select distinct census_id, area_id from {{ ref('int_intercensal__units') }}
),

-- An area that a census has only in its parent's remainder has not come or gone.
families as (
    select distinct first_census_id, second_census_id, family_id
    from pairs
    inner join areas using (area_id)
    where not exists (
        select 1 from {{ ref('dim_census_area') }} as tree
        where tree.census_id in (first_census_id, second_census_id) and tree.area_id = family_id and remainder_count > 0
    )
),

in_one_census as (
    select first_census_id, second_census_id, family_id, area_id, area_name
    from families
    inner join areas using (family_id)
    inner join held using (area_id)
    where held.census_id in (first_census_id, second_census_id)
    group by all
    having count(*) = 1
),

changes as (
    select
        first_census_id,
        second_census_id,
        family_id,
        array_to_string(list(area_name order by area_name)[:5], ', ') as changed_areas
    from in_one_census
    group by all
)

select
    pairs.* exclude (first_last_age, second_last_age),
    least(first_last_age, second_last_age) as open_age,
    case
        when beside.changed_areas is not null then 'boundaries_may_have_changed'
        when inside.changed_areas is not null then 'parts_changed'
    end as flag,
    beside.changed_areas
from pairs
left join areas using (area_id)
left join changes as beside using (first_census_id, second_census_id, family_id)
left join (select * rename (family_id as area_id) from changes) as inside
    using (first_census_id, second_census_id, area_id)
