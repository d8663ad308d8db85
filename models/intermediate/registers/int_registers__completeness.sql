-- Grain: register of births or deaths, area and year, with what the censuses nearest in time say of its completeness.
{# The methods for deaths are good to about a tenth, so a register is incomplete only if all of them find less. #}
{% set complete_deaths_pct = 90 %}
{# Births have fallen by a fifth in under three years, and small children move. With fewer, births are missing. #}
{% set complete_births_pct = 65 %}
{# With fewer people, chance and migrants swamp both tests. #}
{% set fewest_people = 20000 %}

with known as (
    select register, area_id, year, coalesce(list_sum(event_counts), 0) as event_count
    from {{ ref('int_registers__events') }}
    inner join {{ ref('int_estimates__areas') }} using (area_number)
    where register != 'moves'
),

of_deaths as (
    select
        'deaths' as register,
        area_id,
        year(earlier.census_date) as year_from,
        year(later.census_date) as year_to,
        median(completeness_pct) as completeness_pct,
        max(completeness_pct) < {{ complete_deaths_pct }} as is_incomplete
    from {{ ref('fct_death_completeness') }} as judged
    inner join {{ ref('dim_census') }} as earlier on judged.first_census_id = earlier.census_id
    inner join {{ ref('dim_census') }} as later on judged.second_census_id = later.census_id
    where death_source = 'registration' and judged.completeness_pct is not null
    group by all
),

children as (
    select
        census_id,
        area_number,
        sum(weight * list_sum(person_counts[1:list_position(age_starts, 5) - 1])) / 5 as yearly_count
    from {{ ref('int_estimates__counted') }}
    group by census_id, area_number
    having bool_and(list_contains(age_starts, 5))
),

of_births as (
    select
        'births' as register,
        area_id,
        year(census_date) as year_from,
        year(census_date) as year_to,
        100 * first(event_count order by abs(year - year(census_date)), year) < {{ complete_births_pct }} * yearly_count
            as is_incomplete
    from children
    inner join {{ ref('int_estimates__areas') }} using (area_number)
    inner join {{ ref('dim_census') }} using (census_id)
    inner join known using (area_id)
    where register = 'births' and abs(year - year(census_date)) <= 2
    group by area_id, census_date, yearly_count
),

evidence as (
    select * from (
        select * from of_deaths
        union all by name
        select * from of_births
    ) as both_registers
    semi join (select * from {{ ref('int_estimates__members') }} where counted_count >= {{ fewest_people }}) as large
        using (area_id)
    where {{ setting('estimates.registers', 'varchar') }} = 'judged'
)

-- An area with no evidence of its own takes that of the nearest above it.
select known.register, known.area_id, known.year, evidence.completeness_pct, evidence.is_incomplete
from known
inner join {{ ref('int_geography__ancestry') }} as ancestry using (area_id)
inner join evidence on known.register = evidence.register and ancestry.ancestor_id = evidence.area_id
qualify row_number() over (
    partition by known.register, known.area_id, known.year
    order by distance, greatest(year_from - year, year - year_to, 0), year_to desc, year_from desc, is_incomplete desc
) = 1
