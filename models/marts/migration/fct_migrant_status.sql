{% set question = 'census_id, area_id, question' %}

with all_sexes as (
    {{ with_both_sexes(ref('stg_migration__migrant_status'), ['census_id', 'area_id', 'question', 'category']) }}
),

counts as (
    select {{ question }}, sex, category, sum(person_count) as person_count
    from all_sexes
    group by all
),

based as (
    select
        *,
        max(person_count) filter (where category = 'base') over asked as base_count,
        max(person_count) filter (where category = 'all_migrants') over asked as migrant_count
    from counts
    window asked as (partition by {{ question }}, sex)
)

select
    * exclude (base_count, migrant_count),
    {{ ratio('person_count', 'base_count', per=100) }} as of_base_pct,
    case when category != 'base' then {{ ratio('person_count', 'migrant_count', per=100) }} end as of_migrants_pct,
    case when of_base_pct is null then 'base_missing' end as null_reason
from based
