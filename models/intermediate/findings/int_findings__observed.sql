-- Grain: finding that rests on no scenario. They are a table, so that a changed assumption does not make them again.
{{ config(materialized='table') }}

{% for subject, rules in [
    ('population', ref('int_findings__people')),
    ('age quality', ref('int_findings__ages')),
    ('age quality', ref('int_findings__worst_areas')),
    ('coverage', ref('int_findings__missing_people')),
    ('age quality', ref('int_findings__smoothing')),
    ('base', ref('int_findings__base')),
    ('estimates', ref('int_findings__registers')),
    ('migration', ref('int_findings__migration')),
    ('rates', ref('int_findings__estimates')),
    ('call records', ref('int_findings__residents')),
] %}
    select '{{ subject }}' as subject, * from {{ rules }}
    {{ 'union all by name' if not loop.last }}
{% endfor %}
