-- Grain: finding. The areas whose residents changed most, of those that were measured at both ends.
with changes as (
    select
        areas.parent_id as area_id,
        areas.area_id as part_id,
        areas.area_name,
        min(month) as first_month,
        max(month) as last_month,
        100 * arg_max_null(resident_count, month) / nullif(arg_min_null(resident_count, month), 0) - 100 as change_pct,
        least(arg_min_null(measured_pct, month), arg_max_null(measured_pct, month)) as least_measured_pct,
        bool_or(is_simulated) as is_simulated
    from {{ ref('fct_residents') }} as residents
    inner join {{ ref('dim_area') }} as areas on residents.area_id = areas.area_id
    where areas.parent_id is null or areas.depth = 1
    group by areas.parent_id, areas.area_id, areas.area_name
)

select
    'residents' as finding_id,
    cast(null as varchar) as census_id,
    area_id,
    if(bool_or(is_simulated), 30, 78) as importance,
    {{ say(
        "By the call records, the change in residents from {first:month} to {last:month} ranged from {least:+.1f}% in "
        "{loser} to {most:+.1f}% in {gainer}.",
        first='min(first_month)', last='max(last_month)',
        least='min(change_pct)', loser='first(area_name order by change_pct, area_name)',
        most='max(change_pct)', gainer='first(area_name order by change_pct desc, area_name)'
    ) }} as sentence,
    {{ text_of('sentence') }} as finding,
    [
        first({{ mark('change_pct', 1, area_id='part_id', is_pct='true') }} order by change_pct, area_name),
        first({{ mark('change_pct', 1, area_id='part_id', is_pct='true') }} order by change_pct desc, area_name)
    ] as marks,
    'fct_residents' as mart,
    bool_or(is_simulated) as is_simulated
from changes
where change_pct is not null and least_measured_pct >= 50 and last_month > first_month
group by area_id
having count(*) >= 2
qualify row_number() over (order by count(*) desc, area_id) = 1
