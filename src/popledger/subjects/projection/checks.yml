# Checks on the projection marts. A gap is in people unless the check says otherwise.

- name: scenarios_are_projected
  table: fct_projection
  severity: error
  expected: Every scenario has a projection.
  advice: Its census needs a date, in censuses or as a year in its identifier, no later than end_year.
  column: projected_years
  min: 1
  query: |
    select source_file, source_row, scenario_id, census_id, end_year, coalesce(years, 0) as projected_years
    from popledger_inputs.scenarios
    left join (select scenario_id, count(distinct year) as years from fct_projection group by all) using (scenario_id)

- name: projections_start_from_their_base
  table: fct_projection
  severity: error
  expected: In its base year a projection has as many males and females as its base.
  advice: This is an identity of the models. Please report it.
  column: gap
  max: 0.001
  query: |
    with bases as (select scenario_id, sex, sum(person_count) as base_count from int_projection__base group by all)
    select scenario_id, sex, base_count, sum(person_count) as projected, abs(projected - base_count) as gap
    from fct_projection
    inner join dim_scenario using (scenario_id, area_id)
    inner join bases using (scenario_id, sex)
    where year = base_year
    group by scenario_id, sex, base_count

- name: projections_balance
  table: fct_projection
  severity: error
  expected: Each year's people are last year's, plus births, less deaths, plus migrants.
  advice: This is an identity of the models. Please report it.
  column: gap
  max: 0.001
  query: |
    with totals as (select scenario_id, year, area_id, sex, sum(person_count) as people from fct_projection group by all)
    select
        scenario_id, year, sex, people,
        lag(people) over (partition by scenario_id, sex order by year) + birth_count - death_count + net_migrant_count
            as accounted,
        abs(people - accounted) as gap
    from fct_projection_components
    inner join totals using (scenario_id, year, area_id, sex)
    inner join dim_scenario using (scenario_id, area_id)
    where not is_given

- name: projected_areas_add_to_their_parent
  table: fct_projection
  severity: error
  expected: Projected areas and any remainder add to their parent in every year, sex and age group, and none is negative.
  advice: This is an identity of the models. Please report it.
  column: gap
  max: 0.001
  query: |
    with children as (
        select scenario_id, year, parent_id as area_id, sex, age_start, sum(abs(person_count)) as children
        from (
            select fct_projection.*, parent_id from fct_projection inner join dim_projected_area using (scenario_id, area_id)
            union all by name
            select *, area_id as parent_id from fct_projection_remainders
        )
        where sex != 'both'
        group by all
    )
    select scenario_id, year, area_id, max(abs(children - person_count)) as gap
    from fct_projection inner join children using (scenario_id, year, area_id, sex, age_start)
    group by all

- name: projections_reach_the_areas_counted
  table: fct_projection
  severity: warning
  expected: Every area that the base census counts inside a scenario's area is projected.
  advice: Areas are projected only when all their counted siblings have both sexes and no missing ages. Add what is missing, or set subnational_method to none.
  column: left_out_flag
  expect: in_set
  among: [false]
  query: |
    select
        scenario_id, below.area_id,
        (scenario_id, below.area_id) not in (select distinct (scenario_id, area_id) from fct_projection) as left_out_flag
    from dim_scenario
    inner join int_geography__ancestry as below on dim_scenario.area_id = below.ancestor_id
    inner join fct_population_totals as counted
        on dim_scenario.census_id = counted.census_id and below.area_id = counted.area_id and subgroup = 'all'
    where subnational_method != 'none' and distance > 0

- name: assumptions_are_met
  table: fct_projection_assumptions
  severity: error
  expected: The rates of each year give the assumed TFR, mean age of childbearing, e0, IMR and U5MR, to a millionth.
  advice: This is an identity of the models. Please report it.
  column: gap
  max: 0.000001
  query: |
    select scenario_id, year, measure, assumed.value as assumed, met.value as met, abs(met.value - assumed.value) as gap
    from fct_projection_assumptions as assumed
    inner join fct_projection_indicators as met using (scenario_id, year)
    inner join dim_scenario using (scenario_id, area_id)
    where not is_given and measure = concat_ws('_', indicator_name, nullif(sex, 'both'))
        and indicator_name in ('tfr', 'mean_age_of_childbearing', 'e0', 'imr_per_1000', 'u5mr_per_1000')

- name: life_tables_reach_old_age
  table: fct_life_table
  severity: warning
  expected: A life table's death rates end in an open group, and its qx or lx go on to age 75.
  advice: "Older ages continue the trend of the last ten years, so life expectancy may be out by years. Add them; or, if the last rate is that of everyone older, label it as open, like 85+."
  column: extended_flag
  expect: in_set
  among: [false]
  query: |
    select
        life_table_id, year_to as year, sex, source_column as built_from,
        case when closure = 'log_linear_hazard' then open_age end as extended_from_age,
        coalesce(source_column = 'mx' and extended_from_age < 100 or extended_from_age < 75, false) as extended_flag
    from int_life_tables__single_ages
    group by life_table_id, year_to, sex, source_column, closure, open_age

# The UN's tables for 2000-2100 and its model families have 3 to 17 years left at 80.
- name: life_tables_are_plausible
  table: fct_life_table
  severity: warning
  expected: A given life table leaves 20 to 100 years to live at birth, and 2 to 20 at age 80.
  advice: Check that its rates are per person-year and not per 100 or 1,000, and that an open last group has the rate of everyone older.
  column: implausible_flag
  expect: in_set
  among: [false]
  query: |
    select
        life_table_id, year, sex, max(ex) filter (where age_start = 0) as e0, max(ex) filter (where age_start = 80) as e80,
        coalesce(e0 not between 20 and 100 or e80 not between 2 and 20, false) as implausible_flag
    from fct_life_table
    where layout = 'single_age'
    group by life_table_id, year, sex

# In the same tables, dying between 15 and 60 is 1 to 80 times as likely as dying before 5.
- name: fitted_life_tables_are_plausible
  table: fct_projection_life_tables
  severity: warning
  expected: A table fitted to assumed mortality leaves 2 to 20 years to live at age 80, and makes dying between 15 and 60 from half to 150 times as likely as dying before 5.
  advice: The assumptions are met, but by an age pattern unlike any population's. Check that e0, IMR and U5MR go together, or choose a standard nearer to them.
  column: implausible_flag
  expect: in_set
  among: [false]
  query: |
    with tables as (
        select
            scenario_id, year, sex,
            max(ex) filter (where age_start = 0) as e0,
            max(ex) filter (where age_start = 80) as e80,
            1000 * (1 - max(lx) filter (where age_start = 5)) as u5mr_per_1000,
            1000 * (1 - max(lx) filter (where age_start = 60) / nullif(max(lx) filter (where age_start = 15), 0))
                as dying_15_to_60_per_1000
        from int_projection__life_tables as fitted
        semi join int_projection__paths as paths
            on fitted.scenario_id = paths.scenario_id and measure in ('e0_' || sex, 'imr_per_1000', 'u5mr_per_1000')
        group by all
    )
    select
        *,
        (
            e80 not between 2 and 20 or dying_15_to_60_per_1000 not between 0.5 * u5mr_per_1000 and 150 * u5mr_per_1000
        ) as implausible_flag
    from tables
    order by scenario_id, year, sex

- name: counts_suit_the_population
  table: fct_projection_components
  severity: warning
  expected: A scenario's births, deaths, net migrants and base total are of a size that suits its population.
  advice: These are used as they are given. Each should be in people, and all but the base total for one year.
  column: looks_like
  expect: "null"
  query: |
    with rates as (
        select scenario_id, year, measure, value, 1000 * value / nullif(person_count, 0) as per_1000
        from (
            unpivot (select * from fct_projection_components where sex = 'both')
            on birth_count, death_count, net_migrant_count into name measure value value
        )
    ),
    judged as (
        select
            *,
            case
                when measure != 'net_migrant_count' then case
                    when per_1000 < 0.5 then 'thousands or a rate, not people'
                    when per_1000 > 80 then 'the total of several years'
                end
                when abs(per_1000) > 100 then 'the total of several years'
                when max(abs(value)) over path between 1e-6 and 100 and max(abs(per_1000)) over path < 0.05
                    then 'thousands or a rate, not people'
            end as looks_like
        from rates
        semi join dim_scenario
            on rates.scenario_id = dim_scenario.scenario_id and (is_given or measure = 'net_migrant_count')
        window path as (partition by scenario_id, measure)
        union all by name
        select
            scenario_id, 'base_total' as measure, base.people as value, sum(person_count) as counted,
            case when base.people not between counted / 2 and 2 * counted then 'thousands, or another area' end as looks_like
        from (select scenario_id, sum(person_count) as people from int_projection__base group by all) as base
        inner join dim_scenario using (scenario_id)
        inner join int_population__series using (census_id, area_id)
        where subgroup = 'all' and sex != 'both'
        group by scenario_id, base.people
    )
    select * from judged order by scenario_id, year

- name: bases_end_in_an_open_group
  table: fct_projection
  severity: warning
  expected: The census that a scenario starts from ends in an open age group, or reaches age 89.
  advice: Its last group is projected as if it held everyone older. Add the older people, or label it as open, like 80+.
  column: last_age
  min: 89
  query: |
    select scenario_id, census_id, area_id, sex, age_below - 1 as last_age
    from dim_scenario inner join int_population__series using (census_id, area_id)
    where subgroup = 'all' and sex != 'both' and not is_given

- name: assumptions_are_used
  table: fct_projection_assumptions
  severity: warning
  expected: Every measure that a scenario assumes has a part in its projection.
  advice: These change nothing. Remove them, or see the reason.
  column: reason
  expect: "null"
  query: |
    with spread as (
        select scenario_id from int_projection__paths where measure = 'net_migration'
        union
        select scenario_id from int_projection__migrants_given where sex = 'both'
    )
    select
        min(source_file) as source_file, min(source_row) as source_row, scenario_id, measure,
        case
            when not is_given and (measure in ('birth_count', 'death_count') or starts_with(measure, 'aged_'))
                then 'it is for given projections'
            when measure = 'migration_male_pct' and spread.scenario_id is null
                then 'there are no migrants of both sexes to divide'
            when measure = 'urban_growth_difference_pct' and urban_method != 'growth_difference'
                then 'urban_method is not growth_difference'
        end as reason
    from popledger_inputs.assumptions inner join dim_scenario using (scenario_id) left join spread using (scenario_id)
    -- What another scenario borrows may be used there.
    where scenario_id not in (select assumptions_from from dim_scenario where assumptions_from is not null)
    group by scenario_id, measure, is_given, urban_method, spread.scenario_id

- name: migrant_sexes_add_to_both
  table: fct_projection_components
  severity: warning
  expected: Where net migrants are given for males, females and both sexes, they add up, within a person for their rounding.
  advice: The projection uses the males and the females. Find out which is right.
  column: gap
  max: 1
  query: |
    with given as (select * from int_projection__migrants_given)
    select
        whole.scenario_id, whole.year_to as year, whole.age_start, whole.net_count as both_sexes,
        sum(part.net_count) as males_and_females, abs(males_and_females - both_sexes) as gap
    from given as whole
    inner join given as part
        on (whole.scenario_id, whole.year_from, whole.year_to) is not distinct from (part.scenario_id, part.year_from, part.year_to)
        and part.age_start >= whole.age_start and part.age_start < whole.age_start + coalesce(whole.age_width, 999)
    where whole.sex = 'both' and part.sex != 'both'
    group by whole.scenario_id, whole.year_from, whole.year_to, whole.age_start, whole.net_count

- name: emigrants_are_there_to_leave
  table: fct_projection_components
  severity: warning
  expected: In each year, the emigrants who are assumed at ages that lack them are at most 1 in 10,000 of the people.
  advice: Fewer left than was assumed, so that no count went below zero. Check net_migration, which is people a year.
    The UN's migrants do this late in a projection of a few countries with very heavy migration, whose ages are then poor.
  column: stayed_per_1000
  max: 0.1
  query: |
    -- A few always are, where a table of emigrants goes on to ages that almost nobody reaches.
    select
        scenario_id, year, min(age_start) filter (where is_migration_capped) as youngest_age,
        sum(stayed_count) as stayed, 1000 * stayed / greatest(sum(person_count), 1) as stayed_per_1000
    from int_projection__cohorts
    inner join dim_scenario using (scenario_id, area_id)
    where not is_closed
    group by scenario_id, year

- name: scenarios_use_sound_estimates
  table: fct_projection
  severity: warning
  expected: An estimate that a scenario names has no flag, and is carried from its own time to the census's.
  advice: It is used all the same. Compare it with a survey. Child mortality is of about six years before the census,
    and only the setting `country` gives it a trend; births reported in a census are often too few.
  column: flag
  expect: "null"
  query: |
    with used as (
        select scenario_id, fertility_id as estimate, flag
        from dim_scenario inner join int_estimation__tfrs using (census_id, area_id)
        where method = fertility_id and fertility_id not in (select fertility_id from stg_rates__fertility)
        union all
        select
            scenario_id, life_table_id,
            nullif(concat_ws(', ', flag, case when un_u5mr_per_1000 is null then 'no_trend' end), '')
        from dim_scenario inner join int_estimation__under_five using (census_id, area_id)
        where life_table_id = 'brass_' || family
    )
    select
        used.*, indicators.value as female_e0,
        (select value from int_reference__un_figures where measure = 'e0_female' and year = base_year::varchar)
            as un_female_e0
    from used
    inner join dim_scenario using (scenario_id)
    left join fct_projection_indicators as indicators
        on (used.scenario_id, dim_scenario.area_id, base_year) = (indicators.scenario_id, indicators.area_id, indicators.year)
        and indicator_name = 'e0' and sex = 'female'

- name: areas_use_the_method_asked_for
  table: dim_projected_area
  severity: warning
  expected: Areas are projected by their scenario's subnational_method.
  advice: Trends need every sibling at the census before, and cohort change needs them there by sex and age. These fell back on a simpler method.
  column: method
  expect: equal
  others: [due_method]
  query: |
    select
        scenario_id, parent_id, subnational_method, method,
        case
            -- A note says where own rates fall back, and why.
            when subnational_method = 'own_rates' then method
            when subnational_method = 'auto' then if(count(growth_pct) > 0, 'capped_trend', 'constant_shares')
            -- Weights need not be given below the first level.
            when subnational_method = 'given_shares' and depth > 1 then method
            else subnational_method
        end as due_method
    from int_projection__area_members
    group by scenario_id, parent_id, subnational_method, method, depth

- name: urban_growth_difference_is_known
  table: fct_projection_localities
  severity: error
  expected: A scenario with the growth-difference method has an urban share and a growth difference.
  advice: Give urban and rural counts at its census and the one before, or assume urban_pct and urban_growth_difference_pct.
  column: projected_years
  min: 1
  query: |
    select scenario_id, count(year) as projected_years
    from dim_scenario left join fct_projection_localities using (scenario_id)
    where urban_method = 'growth_difference'
    group by all
