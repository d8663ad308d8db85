-- Grain: census and area with rows in the input, and everybody whom those rows count.
with by_sex as (
    select census_id, area_id, subgroup, sex, sum(person_count) as person_count, count(*) as cell_count
    from {{ ref('stg_census__population') }}
    group by all
),

-- A count for both sexes includes those of unknown sex.
by_subgroup as (
    select
        census_id,
        area_id,
        subgroup,
        count(person_count) filter (where sex in ('male', 'female')) = 2
        or count(person_count) filter (where sex = 'both') = 1 as has_both_sexes,
        coalesce(sum(person_count) filter (where sex = 'both'), sum(person_count)) as person_count,
        sum(cell_count) as cell_count
    from by_sex
    group by census_id, area_id, subgroup
),

of_everybody as (
    select * from by_subgroup
    where subgroup in ('all', 'urban', 'rural') and person_count is not null
    window same_area as (partition by census_id, area_id)
    qualify if(bool_or(subgroup = 'all') over same_area, subgroup = 'all', count(*) over same_area = 2)
),

totals as (
    select
        census_id,
        area_id,
        sum(person_count) as person_count,
        bool_and(has_both_sexes) as has_both_sexes,
        sum(cell_count) as cell_count
    from of_everybody
    group by census_id, area_id
),

-- Each sex may come from a file of its own.
printed as (
    select
        census_id,
        area_id,
        sum(excess_count) as excess_count,
        min(left_out) as left_out,
        max(rounding_unit) as rounding_unit
    from {{ ref('stg_census__printed_totals') }}
    group by census_id, area_id
)

select
    census_id,
    area_id,
    totals.person_count,
    totals.has_both_sexes,
    coalesce(printed.excess_count, 0) as printed_excess_count,
    printed.left_out,
    coalesce(printed.rounding_unit, 1) as rounding_unit,
    totals.cell_count * pow(coalesce(printed.rounding_unit, 1), 2) as squared_units
from (select distinct census_id, area_id from by_subgroup) as counted
left join totals using (census_id, area_id)
left join printed using (census_id, area_id)
