-- Grain: finding. The yearly estimates with their error of closure, and the latest rates from the registers.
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
        format(
            ' The census of {} counted {} {} than the one before, carried forward, would give. That is {}.',
            year(to_date), {{ people_in_words('abs(error_count)') }}, if(error_count < 0, 'fewer', 'more'),
            case error_meaning
                when 'net_migration' then 'net migration, and any difference in coverage'
                when 'error_of_closure' then 'the error of closure'
                else 'all the change that no register records'
            end
        ) as closure
    from {{ ref('fct_estimate_spans') }}
    where error_meaning is not null
    qualify row_number() over (partition by area_id order by to_date desc, first_census_id) = 1
),

rates as (
    select area_id, year, format('a TFR of {:.2f}', value) as rate, flag, is_simulated
    from {{ ref('fct_vital_rates') }}
    where measure = 'tfr' and value is not null
    union all
    select area_id, year, format('a life expectancy of {:.1f}', ex), flag, is_simulated
    from {{ ref('fct_observed_life_tables') }}
    semi join tops using (area_id)
    where sex = 'both' and age_start = 0 and ex is not null
),

latest_rates as (
    select * from rates
    semi join tops using (area_id)
    qualify year = max(year) over (partition by area_id)
)

select
    'yearly_estimates' as finding_id,
    cast(null as varchar) as census_id,
    area_id,
    75 as importance,
    format(
        'The yearly estimates run from {} people in {} to {} in {}.{}',
        {{ people_in_words('first_count') }}, first_year, {{ people_in_words('last_count') }}, last_year,
        coalesce(closure, '')
    ) as finding,
    'fct_population_estimates' as mart,
    is_simulated
from series
left join closures using (area_id)
where last_year > first_year
union all
select
    'registered_rates',
    null,
    area_id,
    if(count(flag) > 0, 85, 70),
    format(
        'The registers give {} in {}.{}', string_agg(rate, ' and ' order by lower(rate) desc), year,
        coalesce(
            ' They miss many ' || string_agg(split_part(flag, '_', 1), ' and ' order by flag)
            || ', so do not publish this as it is.',
            ''
        )
    ),
    'fct_vital_rates',
    bool_or(is_simulated)
from latest_rates
group by area_id, year
