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
),

of_children as (
    select
        *,
        {{ span_in_words(0) }} as span,
        {{ say(
            "The census of {year} puts under-five mortality at {span:said} per 1,000", year='census_year', span='span'
        ) }} as estimate,
        coalesce(
            {{ say("{estimate:said} around {year:.0f}", estimate='estimate', year='floor(reference_year)') }}, estimate
        ) as dated,
        coalesce(
            {{ say("{estimate:said}, where the UN has {value:.0f}.", estimate='dated', value='un_value') }},
            {{ say("{outcome:said}.", outcome='dated') }}
        ) as compared,
        case
            when is_far and highest < un_value then {{ say("It has probably missed children who died.") }}
            when is_far then {{ say("Compare it with a survey before you use it.") }}
        end as caution
    from children
    {{ of_the_latest_census() }}
),

of_births as (
    select
        *,
        {{ span_in_words(1) }} as span,
        {{ say(
            "The births reported in {year} give {tfr:.1f} children per woman, and the mothers' lifetime births suggest "
            "{span:said}.",
            year='census_year', tfr='reported_tfr', span='span'
        ) }} as estimate,
        {{ say("The UN has {value:.1f}.", value='un_value') }} as of_the_un
    from births
    {{ of_the_latest_census() }}
),

said as (
    select
        'child_mortality' as finding_id,
        census_id,
        area_id,
        if(is_far, 72, 45) as importance,
        {{ joined('[compared, caution]') }} as sentence,
        'fct_under_five_mortality' as mart,
        is_simulated
    from of_children
    union all
    select
        'fertility',
        census_id,
        area_id,
        40,
        {{ joined('[estimate, of_the_un]') }},
        'fct_fertility_estimates',
        is_simulated
    from of_births
)

select *, {{ text_of('sentence') }} as finding from said
