-- Grain: finding. The areas whose ages the United Nations would not rate as accurate, the worst first.
{% set counts = {'poor': 'poor_count', 'all': 'area_count', 'year': 'census_year', 'names': 'names'} %}

with focus as (
    select * from {{ ref('int_findings__focus') }}
),

scores as (
    select census_id, area_id, 'whipple' as index_name, whipple as value, 110 as least_poor
    from {{ ref('fct_area_heaping') }}
    where subgroup = 'all' and sex = 'both' and not is_too_small and whipple is not null
    union all
    select census_id, area_id, index_name, value, 20
    from {{ ref('fct_age_indices') }}
    inner join {{ ref('fct_population_totals') }} using (census_id, area_id, subgroup)
    where
        index_name = 'un_joint_score' and subgroup = 'all' and sex = 'both' and is_default_range and value is not null
        and person_count >= {{ least_scored_count() }}
),

-- At the first level below the top. Single ages say more than groups do.
ranked as (
    select
        focus.area_id,
        focus.census_id,
        focus.census_date,
        focus.census_year,
        focus.is_simulated,
        scores.index_name,
        count(*) as area_count,
        count(*) filter (where value >= least_poor) as poor_count,
        list(
            {{ say("{name} ({value:.0f})", name='areas.area_name', value='value') }} order by value desc, areas.area_id
        ) filter (where value >= least_poor)[:3] as worst,
        list({{ mark('value', area_id='areas.area_id') }} order by value desc, areas.area_id)
        filter (where value >= least_poor)[:3] as marks
    from focus
    inner join {{ ref('dim_area') }} as areas on focus.area_id = areas.parent_id
    inner join scores on focus.census_id = scores.census_id and areas.area_id = scores.area_id
    group by all
    having area_count >= 3
),

latest as (
    select * from ranked
    qualify row_number() over (partition by area_id order by census_date desc, census_id desc, index_name desc) = 1
)

select
    if(index_name = 'whipple', 'worst_heaping', 'worst_accuracy') as finding_id,
    census_id,
    area_id,
    75 as importance,
    {{ joined('worst', ', ') }} as names,
    if(
        index_name = 'whipple',
        {{ say(
            "By Whipple's index, ages are less than accurate in {poor} of {all} areas in {year}. The worst: {names:said}.",
            **counts
        ) }},
        {{ say(
            "By the joint score, ages are less than accurate in {poor} of {all} areas in {year}. The worst: {names:said}.",
            **counts
        ) }}
    ) as sentence,
    {{ text_of('sentence') }} as finding,
    marks,
    if(index_name = 'whipple', 'fct_area_heaping', 'fct_age_indices') as mart,
    is_simulated
from latest
where poor_count > 0
