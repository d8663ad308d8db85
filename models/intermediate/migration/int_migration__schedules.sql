-- Grain: schedule and age group.
with moves as (
    select given.* replace (earlier.earlier_age_start as age_start, earlier.earlier_age_width as age_width)
    from {{ ref('int_migration__moves') }} as given
    inner join {{ ref('int_migration__earlier_ages') }} as earlier using (census_id, years_ago, sex, age_start)
    where origin_id != 'abroad' and given.age_width is not distinct from earlier.age_width
    window same_table as (partition by census_id, years_ago)
    -- Without those who stayed, nobody is known to have been at risk.
    qualify count(earlier.earlier_age_width) over same_table > 0 and bool_or(origin_id = destination_id) over same_table
),

by_origin as (
    select
        census_id,
        years_ago,
        sex,
        age_start,
        age_width,
        origin.level_area_id as area_id,
        person_count,
        origin.level_area_id != destination.level_area_id as has_left
    from moves
    inner join {{ ref('int_migration__levels') }} as origin on moves.origin_id = origin.area_id
    inner join {{ ref('int_migration__levels') }} as destination
        on moves.destination_id = destination.area_id and origin.depth = destination.depth
    semi join {{ ref('dim_area') }} as areas on origin.level_area_id = areas.area_id and origin.depth = areas.depth
    where origin.depth <= {{ setting('migration.schedule_depth') }}
    qualify bool_or(has_left) over (partition by census_id, years_ago, origin.level_area_id)
    union all
    select census_id, years_ago, sex, age_start, age_width, null, person_count, origin_id != destination_id
    from moves
),

back_cast as (
    select
        concat_ws(', ', census_id, coalesce(area_id, 'all areas'), sex, years_ago || '-year') as schedule_id,
        'previous_residence' as source_table,
        census_id,
        area_id,
        sex,
        years_ago,
        age_start,
        age_width,
        coalesce(sum(person_count) filter (where has_left), 0) as migrant_count,
        sum(person_count) as person_count
    from by_origin
    group by all
),

schedules as (
    select *, {{ is_simulated() }} from back_cast
    union all by name
    select *, 'migration_rates' as source_table from {{ ref('stg_migration__rates_by_age') }}
    where age_start is not null
)

select
    * exclude (rate),
    coalesce(rate, {{ ratio('migrant_count', 'person_count') }}) as rate,
    coalesce(person_count < {{ setting('migration.min_schedule_count') }}, false) as is_too_small
from schedules
