-- Grain: scenario, year, area, sex and indicator of size or of age and sex structure.
{% set key = 'scenario_id, year, area_id' %}

with counted as (
    select
        *,
        max(person_count) filter (where band_id = 'all_ages') over (partition by {{ key }}, sex) as total_count
    from {{ ref('int_projection__band_counts') }}
    where not is_users
),

-- A given projection that lacks ages may give broad shares instead, as aged_0_4_pct or aged_15_49_female_pct.
bands as (
    select counted.* replace (coalesce(person_count, total_count * given.value / 100) as person_count)
    from counted
    left join {{ ref('int_projection__paths') }} as given
        on
            counted.scenario_id = given.scenario_id
            and counted.year = given.year
            and counted.area_id = given.area_id
            and given.measure = concat_ws('_', counted.band_id, nullif(counted.sex, 'both'), 'pct')
),

places as (
    select
        {{ key }},
        {%- for name, sex, band in [
            ('male_count', 'male', 'all_ages'),
            ('female_count', 'female', 'all_ages'),
            ('child_count', 'both', 'aged_0_4'),
            ('woman_count', 'female', 'aged_15_49'),
        ] %}
            max(person_count) filter (where sex = '{{ sex }}' and band_id = '{{ band }}') as {{ name }},
        {%- endfor %}
        'both' as sex
    from bands
    group by {{ key }}
)

select {{ key }}, sex, 'person_count' as indicator_name, person_count as value
from bands
where band_id = 'all_ages'
union all
select {{ key }}, sex, band_id || '_pct', {{ ratio('person_count', 'total_count', per=100) }}
from bands
where band_id != 'all_ages'
union all
select {{ key }}, sex, 'dependency_ratio', {{ ratio('total_count - person_count', 'person_count') }}
from bands
where band_id = 'aged_15_64'
union all
select {{ key }}, sex, 'sex_ratio', {{ sex_ratio('male_count', 'female_count') }}
from places
union all
select {{ key }}, sex, 'child_woman_ratio', {{ ratio('child_count', 'woman_count') }}
from places
union all
select {{ key }}, sex, 'median_age', median_age
from {{ ref('int_projection__areas') }}
where not is_remainder
