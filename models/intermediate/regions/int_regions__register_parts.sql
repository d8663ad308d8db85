-- Grain: scenario, parent, part, register, year that is used, and each area of the register whose events add to it.
{# Five years steady a small area's rates, and are still of the census's time. #}
{% set year_count = 5 %}

with members as (
    select members.*, {{ decimal_year('census_date') }} as census_time, year(census_date) as census_year
    from {{ ref('int_projection__area_members') }} as members
    inner join {{ ref('dim_census') }} using (census_id)
),

known as (
    select register, year, census_id, area_id, counted.person_count
    from {{ ref('int_registers__years') }}
    inner join {{ ref('int_regions__sizes') }} as counted using (area_id)
    inner join (select distinct census_id, census_year from members) as censuses using (census_id)
    where year between census_year - {{ year_count }} and census_year
),

known_ancestors as (
    select register, year, census_id, area_id as ancestor_id, true as is_known from known
),

-- An area without rows of its own takes those of the widest areas inside it.
widest as (
    select register, year, census_id, ancestry.ancestor_id as area_id, known.area_id as source_id, known.person_count
    from known
    inner join {{ ref('int_geography__ancestry') }} as ancestry using (area_id)
    left join known_ancestors using (register, year, census_id, ancestor_id)
    qualify count(is_known) over (partition by register, year, census_id, known.area_id order by distance) = 1
),

whole as (
    select widest.* exclude (person_count), counted.person_count
    from widest
    inner join {{ ref('dim_census_area') }} as counted using (census_id, area_id)
    qualify
        sum(widest.person_count) over (partition by register, year, census_id, area_id)
        >= {{ nearly_everybody() }} * counted.person_count
),

-- A remainder's rows are those of its whole parent, so they must be the parent's own.
parts as (
    select scenario_id, parent_id, area_id, is_remainder, register, year, source_id, census_time, members.person_count
    from members
    inner join whole using (census_id, area_id)
    where not is_remainder or source_id = area_id
),

years as (
    select scenario_id, parent_id, register, year
    from (select distinct * exclude (source_id) from parts where not is_remainder) as listed
    inner join ({{ listed_people() }}) as families using (scenario_id, parent_id)
    group by scenario_id, parent_id, register, year, listed_count
    having sum(person_count) >= {{ nearly_everybody() }} * listed_count
    qualify row_number() over (partition by scenario_id, parent_id, register order by year desc) <= {{ year_count }}
)

select
    scenario_id,
    parent_id,
    area_id,
    is_remainder,
    register,
    year,
    source_id,
    -- The middle of a register's year is half a year before its last day.
    census_time - {{ decimal_year("cast(year || '-' || " ~ setting('estimates.year_ends', 'varchar') ~ ' as date)') }}
    + 0.5 as years_before
from parts
semi join years using (scenario_id, parent_id, register, year)
