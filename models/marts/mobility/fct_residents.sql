with units as (
    select * from {{ ref('int_mobility__units') }}
),

statuses as (
    select
        month,
        area_id,
        bool_or(is_covered) as is_covered,
        case
            when bool_and(unit_id = area_id) then min(unit_months.null_reason)
            when count(unit_months.null_reason) > 0 or not bool_and(is_complete) then 'parts_missing'
        end as null_reason
    from {{ ref('int_mobility__unit_months') }} as unit_months
    inner join units using (unit_id)
    group by month, area_id
),

runs as (
    select residents.month, units.area_id, residents.run, sum(residents.resident_count) as run_count
    from {{ ref('int_mobility__residents') }} as residents
    inner join units on residents.area_id = units.unit_id
    group by all
),

-- A higher exponent lowers the residents of an area that loses people, so either run may give either bound.
estimates as (
    select
        month,
        area_id,
        max(run_count) filter (where run = 'attenuation') as estimate,
        min(run_count) as lowest,
        max(run_count) as highest
    from runs
    group by all
),

-- Without homes in a month and the one before, no flow means that none could be seen.
observed as (
    select month from {{ ref('int_mobility__homes') }}
    intersect
    select cast(month + interval 1 month as date) from {{ ref('int_mobility__homes') }}
    union
    select month from {{ ref('int_mobility__flows') }}
)

select
    month,
    area_id,
    case when statuses.null_reason is null then estimate end as resident_count,
    case when statuses.null_reason is null then lowest end as resident_count_lower,
    case when statuses.null_reason is null then highest end as resident_count_upper,
    case
        when not is_covered then 'never_covered'
        when month = min(month) over () then 'first_month'
        when observed.month is null then 'gap'
        when flows.area_id is not null and flows.inflow_count + flows.outflow_count is null then 'withheld'
    end as flow_null_reason,
    {%- for flow in ['inflow_count', 'outflow_count'] %}
        case
            when flow_null_reason is null then coalesce(flows.{{ flow }}, 0)
            when flow_null_reason = 'withheld' then flows.{{ flow }}
        end as {{ flow }},
    {%- endfor %}
    -- Coverage would give away whichever of its two terms is withheld.
    case
        when homes.null_reason is null and coalesce(statuses.null_reason, '') in ('', 'low_coverage', 'never_covered')
            then {{ ratio('coalesce(homes.subscriber_count, 0)', 'estimate', per=100) }}
    end as coverage_pct,
    panel.monthly_change_pct,
    panel.change_rate_source,
    panel.baseline_source,
    statuses.null_reason,
    {{ is_mobility_simulated() }} as is_simulated
from statuses
left join estimates using (month, area_id)
left join observed using (month)
left join {{ ref('int_mobility__shown_flows') }} as flows using (month, area_id)
left join {{ ref('fct_cdr_homes') }} as homes using (month, area_id)
left join {{ ref('int_mobility__panel') }} as panel using (month, area_id)
