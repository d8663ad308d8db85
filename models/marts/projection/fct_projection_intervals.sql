with bands as (
    select *, {{ age_group('age_band') }}
    from {{ ref('int_projection__intervals') }}
)

select
    bands.scenario_id,
    bands.year,
    bands.sex,
    bands.age_band,
    bands.age_start,
    bands.age_width,
    bands.person_count_median,
    bands.person_count_lower_80,
    bands.person_count_upper_80,
    bands.person_count_lower_95,
    bands.person_count_upper_95,
    scenarios.area_id,
    scenarios.draw_count,
    sum(projection.person_count) as person_count,
    {{ is_scenario_simulated() }}
from bands
inner join {{ ref('int_projection__scenarios') }} as scenarios using (scenario_id, area_id)
inner join {{ ref('fct_projection') }} as projection using (scenario_id, area_id, year, sex)
where
    projection.age_start >= bands.age_start
    and projection.age_start < {{ age_end('bands.age_start', 'bands.age_width') }}
group by all
