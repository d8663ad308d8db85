-- Grain: census, stream, area, model, equation and term, with the area's value of that term.
with areas as (
    select *, cast(1 as double) as intercept
    from {{ ref('fct_out_migration_predictors') }}
),

predictors as (
    select *
    from areas
    unpivot include nulls (
        value for term in (intercept, elderly_pct, sex_ratio, adult_sex_ratio, urban_pct, growth_pct)
    )
)

select
    census_id,
    regions.stream,
    predictors.area_id,
    region_id,
    predictors.area_id = region_id as is_region,
    equations.model,
    equations.equation,
    term,
    predictors.value,
    cast(equations.coefficient as double) as published_coefficient,
    case when is_region then {{ ratio('regions.out_count', 'predictors.person_count', per=100) }} end as actual_pct
from predictors
inner join {{ ref('int_out_migration__regions') }} as regions using (census_id, region_id)
inner join {{ ref('out_migration_equations') }} as equations using (term)
