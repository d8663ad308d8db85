-- Grain: scenario, year or period, sex and age group.
with labelled as (
    select
        *,
        -- Tables often label five-year groups by their first age alone.
        bool_and(age_start % 5 = 0 and coalesce(age_width, 1) = 1) over same_table
        and count(distinct age_start) over same_table >= 3
        and age_width is not null as is_width_assumed
    from {{ ref('stg_projection__net_migration') }}
    window same_table as (partition by scenario_id, year_from, year_to, sex = 'both')
),

given as (
    select * replace (case when is_width_assumed then 5 else age_width end as age_width)
    from labelled
    union all
    select *, false from {{ ref('int_projection__un_migrants') }}
),

borrowers as (
    select scenario_id, assumptions_from
    from {{ ref('int_projection__scenarios') }}
    anti join given using (scenario_id)
    anti join (select * from {{ ref('stg_projection__assumptions') }} where measure = 'net_migration') as totals
        using (scenario_id)
)

select * from given
union all
select given.* replace (borrowers.scenario_id as scenario_id)
from given
inner join borrowers on given.scenario_id = borrowers.assumptions_from
