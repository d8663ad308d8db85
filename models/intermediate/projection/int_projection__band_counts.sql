-- Grain: scenario, year, area, sex and band of ages.
with bands as (
    select false as is_users, band_id, {{ age_group('age') }}
    from {{ ref('indicator_ages') }}
    union all
    select true, band_id, age_start, age_width
    from {{ ref('stg_projection__age_bands') }}
),

groups as (
    select
        scenario_id,
        year,
        generate_subscripts(age_starts, 1) as position,
        unnest(age_starts) as group_start,
        unnest(age_widths) as group_width
    from {{ ref('int_projection__ages') }}
),

-- Each band as a run of places in the lists.
placed as (
    select
        scenario_id,
        year,
        bands.*,
        min(position) as first_position,
        max(position) as last_position,
        bool_and(
            group_start >= age_start
            and coalesce({{ age_end('group_start', 'group_width') }} <= age_start + age_width, true)
        ) as is_whole_groups
    from bands
    inner join groups on group_start < {{ age_end() }} and {{ age_end('group_start', 'group_width') }} > age_start
    group by all
)

select
    scenario_id,
    year,
    area_id,
    sex,
    is_users,
    band_id,
    age_start,
    age_width,
    case when is_whole_groups then list_sum(person_counts[first_position:last_position]) end as person_count
from {{ ref('int_projection__areas') }}
inner join placed using (scenario_id, year)
where not is_remainder
