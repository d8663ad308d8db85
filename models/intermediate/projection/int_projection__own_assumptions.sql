-- Grain: scenario, measure and year or period. What each scenario assumes, with its short forms written out.
{{ config(materialized='ephemeral') }}

with given as (
    select
        *,
        bool_or(measure in ('e0_male', 'e0_female')) over (partition by scenario_id) as has_e0_by_sex,
        count(*) over (partition by scenario_id, measure) as row_count
    from {{ ref('stg_projection__assumptions') }}
),

un_paths as (
    select * from {{ ref('int_projection__un_paths') }}
),

of_both_sexes as (
    select
        *,
        case
            when has_e0_by_sex
                then {{ refuse("source_place
                    || ': e0 is given both for each sex and for the two together. Keep one.'") }}
            else coalesce(
                {{ un_figure("'e0_female'", 'coalesce(given.year_to, ' ~ un_base_year() ~ ')') }}
                - {{ un_figure("'e0_male'", 'coalesce(given.year_to, ' ~ un_base_year() ~ ')') }},
                {{ setting('mortality.sex_gap_years') }}
            )
        end as sex_gap_years
    from given
    where measure = 'e0'
),

by_sex as (
    select * from given
    where measure != 'e0'
    union all
    select
        of_both_sexes.* exclude (sex_gap_years)
        replace (sexes.sex_measure as measure, value + sexes.side * sex_gap_years as value)
    from of_both_sexes
    cross join (values ('e0_male', -0.5), ('e0_female', 0.5)) as sexes (sex_measure, side)
),

followers as (
    select
        by_sex.scenario_id,
        by_sex.measure,
        by_sex.value,
        case
            when row_count > 1 or by_sex.measure not in ('tfr', 'e0_male', 'e0_female', 'sex_ratio_at_birth')
                then {{ refuse("source_place
                    || ': the path `un` takes one row, of tfr, e0, e0_male, e0_female or sex_ratio_at_birth.'") }}
            else coalesce(un_paths.value, {{ refuse(
                "source_place || ': the UN''s paths run from " ~ un_first_year() ~ " to " ~ un_last_year() ~ ".'"
            ) }})
        end as un_value
    from by_sex
    inner join {{ ref('int_projection__un_users') }} as users using (scenario_id)
    left join un_paths
        on
            by_sex.scenario_id = un_paths.scenario_id
            and by_sex.measure = un_paths.measure
            and coalesce(by_sex.year_to, users.base_year) = un_paths.year
    where by_sex.path = 'un'
),

-- A level of one's own keeps its distance from the UN's e0, and its ratio to the UN's other figures.
from_un as (
    select
        scenario_id,
        measure,
        un_paths.year,
        if(
            starts_with(measure, 'e0'),
            un_paths.value + followers.value - un_value,
            un_paths.value * followers.value / un_value
        ) as value
    from followers
    left join un_paths using (scenario_id, measure)
    where un_paths.is_projected is not false
    union all
    select scenario_id, measure, year, value
    from un_paths
    semi join (select * from {{ ref('int_projection__un_users') }} where takes_assumptions) as takers
        using (scenario_id)
    anti join by_sex using (scenario_id, measure)
    where is_projected and measure != 'net_migration'
)

select scenario_id, year_from, year_to, measure, value, path, lower_asymptote, upper_asymptote
from by_sex
where path != 'un'
union all by name
select scenario_id, year as year_from, year as year_to, measure, value, 'linear' as path
from from_un
