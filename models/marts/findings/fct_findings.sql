with findings as (
    select * from {{ ref('int_findings__observed') }}
    union all by name
    select 'projection' as subject, * from {{ ref('int_findings__projection') }}
    union all by name
    select 'projection' as subject, * from {{ ref('int_findings__urban') }}
),

named as (
    select area_id, area_name from {{ ref('dim_area') }}
    anti join (select * from {{ ref('int_findings__focus') }} where is_only_top) as only_top using (area_id)
)

select
    finding_id,
    subject,
    census_id,
    area_id,
    cast(importance as integer) as importance,
    if(is_simulated, 'Simulated: ', '') || coalesce(area_name || ': ', '') || finding as finding,
    mart,
    is_simulated,
    scenario_id,
    cast(sentence as varchar) as sentence,
    cast(to_json(coalesce(marks, [])) as varchar) as marks
from findings
left join named using (area_id)
