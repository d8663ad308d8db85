-- Grain: unit and month of the records, with the reason why its residents are not shown, if there is one.
with months as (
    select cast(unnest(generate_series(min(month), max(month), interval 1 month)) as date) as month
    from {{ ref('int_mobility__homes') }}
),

-- Residents carry each month's net flow away from the baseline, so they give away a withheld one from then on.
tainted as (
    select
        area_id,
        min(month) filter (where month > baseline_month) as withheld_from,
        max(month) filter (where month <= baseline_month) as withheld_before
    from {{ ref('int_mobility__withheld') }}
    inner join {{ ref('int_mobility__baseline') }} using (area_id)
    where figure = 'net'
    group by area_id
),

central as (
    select * from {{ ref('int_mobility__residents') }}
    where run = 'attenuation'
)

select
    month,
    area_id as unit_id,
    coalesce(central.is_covered, false) as is_covered,
    case
        when central.resident_count is null then 'no_baseline'
        when not central.is_covered then 'never_covered'
        when month >= withheld_from or month < withheld_before then 'withheld'
        when 100 * coalesce(homes.subscriber_count, 0) < resident_count * {{ setting('mobility.min_coverage_pct') }}
            then 'low_coverage'
    end as null_reason
from (select distinct unit_id as area_id from {{ ref('int_mobility__units') }}) as units
cross join months
left join central using (month, area_id)
left join {{ ref('int_mobility__homes') }} as homes using (month, area_id)
left join tainted using (area_id)
