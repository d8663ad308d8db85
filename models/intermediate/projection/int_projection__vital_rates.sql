-- Grain: scenario, area, year, sex and indicator of fertility, mortality or growth.
with components as (
    select
        scenario_id,
        area_id,
        year,
        sex,
        birth_count,
        death_count,
        net_migrant_count,
        -- Ghana Statistical Service (2014) divides by that year's population, not by the mean over the step.
        {{ ratio('birth_count', 'person_count', per=1000) }} as birth_rate_per_1000,
        {{ ratio('death_count', 'person_count', per=1000) }} as death_rate_per_1000,
        (birth_rate_per_1000 - death_rate_per_1000) / 10 as natural_increase_pct,
        natural_increase_pct + {{ ratio('net_migrant_count', 'person_count', per=100) }} as growth_pct,
        case when growth_pct > 0 then ln(2) / ln(1 + growth_pct / 100) end as doubling_years
    from {{ ref('fct_projection_components') }}
),

mortality_by_sex as (
    select
        scenario_id,
        area_id,
        year,
        sex,
        case sex when 'male' then male_share else 1 - male_share end as birth_share,
        max(ex) filter (where age_start = 0) as e0,
        1000 * (1 - max(lx) filter (where age_start = 1)) as imr_per_1000,
        1000 * (1 - max(lx) filter (where age_start = 5)) as u5mr_per_1000
    from {{ ref('int_projection__life_tables') }}
    inner join {{ ref('int_projection__birth_patterns') }} using (scenario_id, area_id, year)
    group by all
),

mortality as (
    select
        scenario_id,
        area_id,
        year,
        coalesce(sex, 'both') as sex,
        avg(e0) as e0,
        weighted_avg(imr_per_1000, birth_share) as imr_per_1000,
        weighted_avg(u5mr_per_1000, birth_share) as u5mr_per_1000
    from mortality_by_sex
    group by grouping sets ((scenario_id, area_id, year, sex), (scenario_id, area_id, year))
),

fertility as (
    select
        scenario_id,
        area_id,
        year,
        'both' as sex,
        sum(asfr) as tfr,
        sum(asfr * (1 - male_share)) as grr,
        sum(asfr * (1 - male_share) * women.person_years) as nrr,
        mean_age_of_childbearing
    from {{ ref('int_projection__fertility') }}
    inner join {{ ref('int_projection__birth_patterns') }} using (scenario_id, area_id, year)
    inner join {{ ref('int_projection__life_tables') }} as women using (scenario_id, area_id, year, age_start)
    where women.sex = 'female'
    group by scenario_id, area_id, year, mean_age_of_childbearing
)

{% for subject in ['components', 'mortality', 'fertility'] %}
    select scenario_id, area_id, year, sex, indicator_name, value
    from {{ long_form(subject, ['scenario_id', 'area_id', 'year', 'sex'], 'indicator_name', 'value') }}
    {{ 'union all' if not loop.last }}
{% endfor %}
