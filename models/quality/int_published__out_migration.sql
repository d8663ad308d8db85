-- The out-migration marts under the names of the printed numbers.
with coefficients as (
    select distinct model, equation, term, published_coefficient
    from {{ ref('fct_out_migration_coefficients') }}
),

-- Lawra's predictors are not printed, so the mart's own corrections are applied to the printed steps before them.
steps as (
    select
        basis as model,
        {%- for step in [
            'predicted_percent_of_residents', 'residual_percentage_points', 'predicted_migrants', 'actual_migrants'
        ] %}
            max(printed) filter (where measure = '{{ step }}') as {{ step }},
        {%- endfor %}
        subgroup as stream
    from {{ ref('int_published__printed') }}
    where table_name = 'text_lawra_worked_example'
    group by all
),

lawra as (
    select
        *,
        {{ correction_factor('actual_migrants', 'predicted_migrants') }} as factor,
        coalesce(
            {{ residual_corrected('predicted_percent_of_residents', 'residual_percentage_points') }},
            {{ ratio_corrected('predicted_percent_of_residents', 'factor') }}
        ) as corrected
    from steps
)

{{ cells('coefficients', [
    ("'coefficient_' || term", 'published_coefficient')
], {'basis': 'model', 'method': 'equation'}) }}
{% for measure, value, area in [
    ('correction_factor', 'factor', "'Upper West'"), ('corrected_percent_of_residents', 'corrected', "'Lawra'")
] %}
    union all
    {{ cells('lawra', [(measure, value)], {'basis': 'model', 'subgroup': 'stream', 'area_id': area}) }}
{% endfor %}
