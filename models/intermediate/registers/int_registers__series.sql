-- Grain: register, stream, area, year and sex that is used, with the factor that shares out its unknown sexes and ages.
{# Where the two sexes make less than this share of the rows for both, they are only a part, such as the infants. #}
{% set least_share_by_sex = 0.9 %}

with given as (
    select
        register,
        direction,
        kind,
        area_id,
        year,
        sex,
        sum(event_count) as event_count,
        coalesce(sum(event_count) filter (where age_start is not null), 0) as with_age_count,
        min(age_start) as first_age,
        max({{ age_end() }}) as end_age
    from {{ ref('int_registers__rows') }}
    group by all
),

compared as (
    select
        *,
        coalesce(sum(event_count) filter (where sex in ('male', 'female')) over same_year, 0) as by_sex_count,
        coalesce(sum(event_count) filter (where sex = 'unknown') over same_year, 0) as unknown_count,
        sum(event_count) filter (where sex = 'both') over same_year as both_count,
        -- Rows for both sexes repeat the others, unless they are of other ages.
        coalesce(
            max(end_age) filter (where sex = 'both') over same_year
            <= min(first_age) filter (where sex != 'both') over same_year
            or min(first_age) filter (where sex = 'both') over same_year
            >= max(end_age) filter (where sex != 'both') over same_year,
            false
        ) as is_both_apart,
        coalesce(if(is_both_apart, null, both_count), 0) as repeated_count,
        by_sex_count > 0 and by_sex_count + unknown_count >= {{ least_share_by_sex }} * repeated_count as is_by_sex
    from given
    window same_year as (partition by register, direction, kind, area_id, year)
)

select
    register,
    direction,
    kind,
    area_id,
    year,
    sex,
    first_age,
    with_age_count > 0 as has_ages,
    event_count
    * if(is_by_sex and sex != 'both', greatest(by_sex_count + unknown_count, repeated_count) / by_sex_count, 1)
        as whole_count,
    coalesce({{ ratio('whole_count', 'if(has_ages, with_age_count, event_count)') }}, 0) as factor
from compared
where
    case sex
        when 'both' then is_both_apart or not is_by_sex
        when 'unknown' then not is_by_sex and repeated_count = 0
        else is_by_sex or repeated_count = 0
    end
