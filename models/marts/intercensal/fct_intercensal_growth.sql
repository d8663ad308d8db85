select
    variant,
    first_census_id,
    second_census_id,
    area_id,
    subgroup,
    sex,
    age_start,
    age_width,
    first_count,
    second_count,
    years as interval_years,
    {{ growth_pct('first_count', 'second_count', 'years') }} as growth_pct,
    {{ growth_null_reason('first_count', 'second_count') }} as null_reason,
    {{ is_pair_simulated() }},
    flag
from {{ ref('int_intercensal__groups') }}
{{ join_growth_variants() }}
