with findings as (
    {%- for subject, rules in [
        ('population', ref('int_findings__people')),
        ('age quality', ref('int_findings__ages')),
        ('age quality', ref('int_findings__worst_areas')),
        ('coverage', ref('int_findings__missing_people')),
        ('age quality', ref('int_findings__smoothing')),
        ('base', ref('int_findings__base')),
        ('estimates', ref('int_findings__registers')),
        ('projection', ref('int_findings__projection')),
        ('projection', ref('int_findings__urban')),
        ('migration', ref('int_findings__migration')),
        ('rates', ref('int_findings__estimates')),
        ('call records', ref('int_findings__residents')),
    ] %}
        select '{{ subject }}' as subject, * from {{ rules }}
        {{ 'union all by name' if not loop.last }}
    {%- endfor %}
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
