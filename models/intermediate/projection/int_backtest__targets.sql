-- Grain: scenario and later census of its comparison set, with the projected years on either side of its date.
with spans as (
    select
        *,
        lag(year) over by_year as earlier_year,
        lag(reference_date) over by_year as earlier_date
    from {{ ref('int_projection__ages') }}
    window by_year as (partition by scenario_id order by year)
)

select
    scenario_id,
    base.census_id as base_census_id,
    later.census_id,
    later.census_date,
    spans.earlier_year,
    spans.year as later_year,
    (later.census_date - earlier_date) / (reference_date - earlier_date) as elapsed_share
from spans
inner join {{ ref('int_projection__scenarios') }} as scenarios using (scenario_id)
inner join {{ ref('dim_census') }} as base on scenarios.census_id = base.census_id
inner join {{ ref('dim_census') }} as later
    on
        base.comparison_set = later.comparison_set
        and spans.earlier_date < later.census_date
        and spans.reference_date >= later.census_date
where not {{ are_versions('base.census_date', 'later.census_date') }}
