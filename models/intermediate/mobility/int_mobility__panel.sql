-- Grain: area with a baseline, and every month from the first to the last that matters.
with months_named as (
    select month from {{ ref('int_mobility__homes') }}
    union
    select month from {{ ref('int_mobility__flows') }}
    union
    select baseline_month from {{ ref('int_mobility__baseline') }}
),

months as (
    select cast(unnest(generate_series(min(month), max(month), interval 1 month)) as date) as month
    from months_named
),

area_years as (
    select area_id, ancestry.ancestor_id, ancestry.distance, years.year
    from {{ ref('int_mobility__baseline') }}
    inner join {{ ref('int_geography__ancestry') }} as ancestry using (area_id)
    cross join (select distinct year(month) as year from months) as years
),

-- Both come from the nearest area up the hierarchy, and then from the nearest year.
change_rates as (
    select area_years.area_id, area_years.year, rates.monthly_change_pct, rates.change_rate_source
    from area_years
    inner join {{ ref('int_mobility__change_rates') }} as rates on area_years.ancestor_id = rates.area_id
    qualify row_number() over (
        partition by area_years.area_id, area_years.year
        order by rates.rank > 1, distance, rates.rank, abs(rates.year - area_years.year), rates.year, change_rate_source
    ) = 1
),

sims as (
    select area_years.area_id, area_years.year, given.sims_per_user
    from area_years
    inner join {{ ref('stg_mobility__sims_per_user') }} as given on area_years.ancestor_id = given.area_id
    qualify row_number() over (
        partition by area_years.area_id, area_years.year
        order by distance, coalesce(abs(given.year - area_years.year), 0.5), given.year, given.sims_per_user
    ) = 1
),

grid as (
    select baseline.*, months.month, year(months.month) as year
    from {{ ref('int_mobility__baseline') }} as baseline
    cross join months
)

select
    month,
    area_id,
    homes.subscriber_count,
    baseline_count,
    month = baseline_month as is_baseline_month,
    baseline_month,
    baseline_source,
    coalesce(change_rates.monthly_change_pct, 0) as monthly_change_pct,
    coalesce(change_rates.change_rate_source, 'none') as change_rate_source,
    coalesce(sims.sims_per_user, 1) as sims_per_user
from grid
left join {{ ref('int_mobility__homes') }} as homes using (month, area_id)
left join change_rates using (area_id, year)
left join sims using (area_id, year)
