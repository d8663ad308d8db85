- says: >-
    There are no scenarios, so {}.
  query: |
    select format(
        '{} is projected to {} as un_medium, from {}',
        census_id, end_year, if(base = 'adjusted', 'its adjusted base', 'its ages as reported')
    )
    from marts.dim_scenario semi join popledger_steps.int_projection__first_census using (census_id)
- says: >-
    These censuses are not projected: {}.
  query: |
    select format('{}, as {}', census_id, obstacle) from popledger_steps.int_projection__first_census
    qualify obstacle is not null and coalesce(census_date >= max(census_date) filter (where is_chosen) over (), true)
- says: >-
    The areas at the top are summed: {}.
  query: |
    select format('the {} of {} make up {}', count(*), census_id, any_value(area_name))
    from popledger_steps.int_geography__wholes as wholes inner join marts.dim_area on whole_id = dim_area.area_id
    where wholes.area_id != whole_id and requested_id is not null
    group by census_id, whole_id
- says: >-
    The UN's figures are in {}. {un_notice}
  query: |
    select scenario_id || ' (' || country_name || ')' from popledger_steps.int_projection__un_users
- says: >-
    The UN's figures begin after the base year of {}, so its earliest rates and migrants serve for the years before.
  query: |
    select scenario_id from popledger_steps.int_projection__un_users
    where base_year < (select min(year[:4]::int) from popledger_steps.int_reference__un_figures)
- says: >-
    No life_table_id is named for {}: it is `un`, the UN's death rates.
  query: |
    select scenario_id from popledger_steps.int_projection__scenarios
    where is_life_table_supplied and life_table_id like 'un'
- says: >-
    No life_table_id is named for {}: it is `CD_West`, the West family of Coale and Demeny.
  query: |
    select scenario_id from popledger_steps.int_projection__scenarios
    where is_life_table_supplied and life_table_id like 'CD_West'
- says: >-
    No fertility_id is named for {}: it is `un`, the UN's fertility rates.
  query: |
    select scenario_id from popledger_steps.int_projection__scenarios
    where is_fertility_supplied and fertility_id like 'un'
- says: >-
    No fertility_id is named for {}: it is the mean pattern of the countries nearest to that TFR in the UN's figures.
  query: |
    select scenario_id from popledger_steps.int_projection__scenarios
    where is_fertility_supplied and fertility_id like 'usual%'
- says: >-
    Where e0 is given for both sexes together, women are taken to outlive men {}.
  query: |
    select coalesce(
        (select format('as the UN has it for {}', country_name) from popledger_steps.int_reference__country),
        format('by {} years (mortality.sex_gap_years)', value)
    )
    from popledger_steps.int_settings__values
    where setting = 'mortality.sex_gap_years' and exists (from popledger_inputs.assumptions where measure = 'e0')
- says: >-
    The urban share is held at that of the census in {}. To let it go on changing, give the scenario `urban_method:
    growth_difference`, or assume urban_pct. For `un_medium`, that line is a setting.
  query: |
    with shares as (
        select second_census_id as trend_census_id, area_id,
            100 * sum(first_count) filter (where subgroup = 'urban') / sum(first_count) as first_pct,
            100 * sum(second_count) filter (where subgroup = 'urban') / sum(second_count) as second_pct
        from marts.fct_intercensal_change
        where variant = 'textbook' and sex = 'both' and subgroup in ('urban', 'rural')
        group by all
    )
    select format(
        if(second_pct > first_pct, '{}, though it rose from {:.0f}% to {:.0f}%', '{}, though it fell from {:.0f}% to {:.0f}%'),
        scenario_name, first_pct, second_pct
    )
    from popledger_steps.int_projection__scenarios
    inner join shares using (trend_census_id, area_id)
    semi join (from popledger_steps.int_projection__assumptions where measure = 'urban_pct' and path is null)
        using (scenario_id)
    where urban_method = 'assumed_share' and round(first_pct) != round(second_pct)
- says: >-
    The intervals of {} rest on the past errors of the UN's projections, and not on your data.
  query: |
    select scenario_id from marts.dim_scenario where draw_count > 0
- says: >-
    In {}, the census's estimate of fertility holds for all years, as no TFR is assumed.
  query: |
    select distinct scenario_id from popledger_steps.int_projection__schedules
    anti join (from marts.fct_projection_assumptions where measure = 'tfr') using (scenario_id)
    where scenario_id is not null
- says: >-
    In {}, the census's estimate of fertility gives only the pattern, as a TFR is assumed.
  query: |
    select distinct scenario_id from popledger_steps.int_projection__schedules
    semi join (from marts.fct_projection_assumptions where measure = 'tfr') using (scenario_id)
- says: >-
    No sex ratio at birth is assumed for {}: it is taken from the setting births.sex_ratio_at_birth.
  query: |
    select distinct scenario_id from popledger_steps.int_projection__assumptions
    where measure = 'sex_ratio_at_birth' and path is null
- says: >-
    No migration is assumed for {}: nobody enters or leaves.
  query: |
    select scenario_id from marts.dim_scenario
    where is_closed and not is_given
    except
    select scenario_id from marts.fct_projection_assumptions where measure = 'net_migration'
- says: >-
    The life table of {} lacks a sex, which takes the rates of both sexes or the age pattern of the other.
  query: |
    select scenario_id from marts.dim_scenario
    inner join popledger_steps.int_life_tables__given using (life_table_id)
    group by scenario_id
    having count(distinct sex) filter (where sex != 'both') < 2
- says: >-
    The base of {} is split into single ages by Beers' multipliers, with none let fall below zero.
  query: |
    select scenario_id from popledger_steps.int_projection__scenarios where not is_given and not has_single_ages
- says: >-
    In net_migration, the ages of {} are all multiples of five, and are taken as the starts of five-year groups.
  query: |
    select distinct scenario_id from popledger_steps.int_projection__migrants_given where is_width_assumed
- says: >-
    These years of given_projections are before the census or after end_year, and are left out: {}.
  query: |
    select distinct scenario_id || ' ' || year from popledger_steps.stg_projection__given
    inner join marts.dim_scenario using (scenario_id)
    where year not between base_year and end_year
