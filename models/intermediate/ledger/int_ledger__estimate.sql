-- Grain: area, census and year. From that census, or its adjusted base, to each estimate that follows it,
-- and with no year to the next census.
with changes as (
    select
        area_id,
        first_census_id,
        to_date,
        sum(birth_count - death_count + net_migrant_count + closure_count + fitted_count)
            over (partition by area_id, first_census_id order by to_date) as explained_count
    from {{ ref('fct_estimate_components') }}
    where sex = 'both'
),

estimates as (
    select area_id, year, reference_date as to_date, sum(person_count) as person_count
    from {{ ref('fct_population_estimates') }}
    where sex = 'both'
    group by all
),

ends as (
    select area_id, first_census_id, changes.to_date, estimates.year, coalesce(estimates.person_count, 0) as to_count
    from changes
    inner join {{ ref('fct_estimate_spans') }} as spans using (area_id, first_census_id)
    left join estimates on changes.area_id = estimates.area_id and changes.to_date = estimates.to_date
    where changes.to_date < spans.to_date or spans.basis = 'postcensal'
    union all
    select area_id, first_census_id, to_date, null, second_count
    from {{ ref('fct_estimate_spans') }}
    where basis = 'intercensal' and null_reason is null
)

select
    first_census_id as census_id,
    ends.year,
    area_id,
    spans.first_count as from_count,
    ends.to_count,
    coalesce(changes.explained_count, 0) as explained_count,
    'births, deaths, moves and the error of closure' as explanation
from ends
left join changes using (area_id, first_census_id, to_date)
inner join {{ ref('fct_estimate_spans') }} as spans using (area_id, first_census_id)
