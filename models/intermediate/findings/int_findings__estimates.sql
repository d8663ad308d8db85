-- Grain: finding. Rates from the latest census, with the UN's wherever they are at hand.
with focus as (
    select distinct area_id from {{ ref('int_findings__focus') }}
),

censuses as (
    select census_id, census_date, {{ census_in_words() }} as census_year
    from {{ ref('dim_census') }}
),

children as (
    select
        census_id,
        area_id,
        census_date,
        census_year,
        min(u5mr_per_1000) as lowest,
        max(u5mr_per_1000) as highest,
        avg(reference_year) as reference_year,
        avg(un_u5mr_per_1000) as un_value,
        bool_and(coalesce(contains(flag, 'far_from_un'), false)) as is_far,
        bool_or(is_simulated) as is_simulated
    from {{ ref('fct_under_five_mortality') }}
    semi join focus using (area_id)
    inner join censuses using (census_id)
    where u5mr_per_1000 is not null
    group by all
),

births as (
    select
        census_id,
        area_id,
        census_date,
        census_year,
        max(reported_tfr) as reported_tfr,
        min(tfr) as lowest,
        max(tfr) as highest,
        max(un_tfr) as un_value,
        bool_or(is_simulated) as is_simulated
    from {{ ref('fct_fertility_estimates') }}
    semi join focus using (area_id)
    inner join censuses using (census_id)
    where method != 'reported' and tfr is not null
    group by all
)

select
    'child_mortality' as finding_id,
    census_id,
    area_id,
    if(is_far, 72, 45) as importance,
    format('The census of {} puts under-five mortality at {} per 1,000', census_year, {{ span_in_words(0) }})
    || coalesce(format(' around {:.0f}', floor(reference_year)), '')
    || coalesce(format(', where the UN has {:.0f}', un_value), '')
    || case
        when is_far and highest < un_value then '. It has probably missed children who died.'
        when is_far then '. Compare it with a survey before you use it.'
        else '.'
    end as finding,
    'fct_under_five_mortality' as mart,
    is_simulated
from (select * from children {{ of_the_latest_census() }}) as latest
union all
select
    'fertility',
    census_id,
    area_id,
    40,
    format(
        'The births reported in {} give {:.1f} children per woman, and the mothers'' lifetime births suggest {}',
        census_year, reported_tfr, {{ span_in_words(1) }}
    ) || coalesce(format('. The UN has {:.1f}', un_value), '') || '.',
    'fct_fertility_estimates',
    is_simulated
from (select * from births {{ of_the_latest_census() }}) as latest
