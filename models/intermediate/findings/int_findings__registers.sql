-- Grain: finding. The yearly estimates with their error of closure, and the latest rates from the registers.
{% set gap = {'year': 'year(to_date)', 'count': 'abs(error_count)'} %}

with tops as (
    select distinct area_id from {{ ref('int_findings__focus') }}
),

series as (
    select
        area_id,
        min(year) as first_year,
        max(year) as last_year,
        arg_min(person_count, year) as first_count,
        arg_max(person_count, year) as last_count,
        bool_or(is_simulated) as is_simulated
    from (
        select area_id, year, sum(person_count) as person_count, is_simulated
        from {{ ref('fct_population_estimates') }}
        semi join tops using (area_id)
        where sex = 'both'
        group by all
    ) as totals
    group by area_id
),

closures as (
    select
        area_id,
        [
            if(
                error_count < 0,
                {{ say(
                    "The census of {year} counted {count:people} fewer than the one before, carried forward, "
                    "would give.",
                    **gap
                ) }},
                {{ say(
                    "The census of {year} counted {count:people} more than the one before, carried forward, "
                    "would give.",
                    **gap
                ) }}
            ),
            case error_meaning
                when 'net_migration' then {{ say("That is net migration, and any difference in coverage.") }}
                when 'error_of_closure' then {{ say("That is the error of closure.") }}
                else {{ say("That is all the change that no register records.") }}
            end
        ] as closure
    from {{ ref('fct_estimate_spans') }}
    where error_meaning is not null
    qualify row_number() over (partition by area_id order by to_date desc, first_census_id) = 1
),

rates as (
    select area_id, year, measure, value, flag, is_simulated
    from {{ ref('fct_vital_rates') }}
    where measure = 'tfr' and value is not null
    union all
    select area_id, year, 'e0', ex, flag, is_simulated
    from {{ ref('fct_observed_life_tables') }}
    semi join tops using (area_id)
    where sex = 'both' and age_start = 0 and ex is not null
),

latest_rates as (
    select
        area_id,
        year,
        max(value) filter (where measure = 'tfr') as tfr,
        max(value) filter (where measure = 'e0') as e0,
        count(flag) filter (where measure = 'tfr') > 0 as lacks_births,
        count(flag) filter (where measure = 'e0') > 0 as lacks_deaths,
        bool_or(is_simulated) as is_simulated
    from rates
    semi join tops using (area_id)
    group by area_id, year
    qualify year = max(year) over (partition by area_id)
),

worded_rates as (
    select
        *,
        coalesce(
            {{ say(
                "The registers give a TFR of {tfr:.2f} and a life expectancy of {e0:.1f} in {year}.",
                tfr='tfr', e0='e0', year='year'
            ) }},
            {{ say("The registers give a TFR of {tfr:.2f} in {year}.", tfr='tfr', year='year') }},
            {{ say("The registers give a life expectancy of {e0:.1f} in {year}.", e0='e0', year='year') }}
        ) as levels,
        case
            when lacks_births and lacks_deaths
                then {{ say("They miss many births and deaths, so do not publish this as it is.") }}
            when lacks_births then {{ say("They miss many births, so do not publish this as it is.") }}
            when lacks_deaths then {{ say("They miss many deaths, so do not publish this as it is.") }}
        end as caution
    from latest_rates
),

worded_series as (
    select
        *,
        {{ say(
            "The yearly estimates run from {first:people} people in {first_year} to {last:people} in {last_year}.",
            first='first_count', first_year='first_year', last='last_count', last_year='last_year'
        ) }} as reach
    from series
    left join closures using (area_id)
    where last_year > first_year
),

said as (
    select
        'yearly_estimates' as finding_id,
        area_id,
        75 as importance,
        {{ joined('list_concat([reach], closure)') }} as sentence,
        [
            {{ mark('first_count', start='first_year', end='first_year') }},
            {{ mark('last_count', start='last_year', end='last_year') }}
        ] as marks,
        'fct_population_estimates' as mart,
        is_simulated
    from worded_series
    union all
    select
        'registered_rates',
        area_id,
        if(caution is null, 70, 85),
        {{ joined('[levels, caution]') }},
        [
            {{ mark(
                'coalesce(tfr, e0)', 'if(tfr is null, 1, 2)', start='year', end='year', choice="if(tfr is null, 'e0', 'tfr')"
            ) }}
        ],
        'fct_vital_rates',
        is_simulated
    from worded_rates
)

select *, cast(null as varchar) as census_id, {{ text_of('sentence') }} as finding from said
