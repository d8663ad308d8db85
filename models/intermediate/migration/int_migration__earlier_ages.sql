-- Grain: census, years ago, sex and age group as it is given.
{{ config(materialized='ephemeral') }}
{% set key = 'census_id, years_ago, sex' %}

with given as (
    select distinct {{ key }}, age_start, age_width
    from {{ ref('int_migration__moves') }}
    where question = 'previous_residence' and origin_id != 'abroad'
),

merged as (
    {{ with_overlaps_merged('given', key) }}
),

groups as (
    select {{ key }}, group_start, {{ merged_width() }} as group_width
    from merged
    group by {{ key }}, group_start
)

select {{ key }}, age_start, age_width, group_start - years_ago as earlier_age_start, group_width as earlier_age_width
from merged
inner join groups using ({{ key }}, group_start)
where group_start >= years_ago
