# The tables of `popledger tables`, in order. One whose query gives no rows is left out.
#
# `each` gives one table for each of its rows, whose columns fill the texts and are the query's $parameters.
# `sql` gives a cell in each row: `value`, under `heading` and perhaps `over`, a heading above it; `decimals` if it is
# not whole; and `row_order` and `column_order`. Its row is a place, by `area_id` and `is_rest`, or has a `label`.
# A `block`, by `block_id` and `is_block_rest`, repeats the table for each place. `is_total` rows are bold.
# Headings and labels are our own words, unless `has_own_labels` says that the labels are the user's.
# A column or a row that is `optional` is left out if all of it is zero. So is the rest of an area.

- title: "Population by area and sex, {name}"
  each: &censuses |
    select census_id, census_name as name, if(is_date_assumed, null, census_date) as day from censuses
    order by census_date desc, census_id
  stub: Area
  unit: People
  date: "{day:date}"
  source: "{name}"
  notes: ["People of unknown age or sex are included."]
  sql: &by_sex |
    with cells as (from whole where (figures, moment, split) = ($figures, $census_id, 'total'))
    select area_id, is_rest, sex as heading, list_position(['both', 'male', 'female', 'unknown'], sex) as column_order,
        count as value, 0 as decimals, sex = 'unknown' as optional
    from cells
    union all
    select area_id, is_rest, 'Males per 100 females', 5,
        100 * max(count) filter (where sex = 'male') / nullif(max(count) filter (where sex = 'female'), 0), 1, false
    from cells where not is_rest
    group by area_id, is_rest
  with: {figures: census}

- title: "Population by age and sex, {name}"
  each: *censuses
  stub: Age
  unit: People
  date: "{day:date}"
  source: "{name}"
  notes: ["People of unknown sex are counted among those of unknown age."]
  sql: &by_age |
    select area_id as block_id, is_rest as is_block_rest, coalesce(part, 'All ages') as label, part is null as is_total,
        case when part = 'unknown' then 999 else coalesce(regexp_extract(part, '[0-9]+')::int, -1) end as row_order,
        sex as heading, list_position(['both', 'male', 'female', 'unknown'], sex) as column_order,
        count as value, 'unknown' in (sex, part) as optional
    from (
        from whole
        union all
        select * replace ('age' as split, 'unknown' as part) from whole where sex = 'unknown'
    )
    semi join (from whole where split = 'age') using (figures, moment, area_id, is_rest)
    where (figures, moment) = ($figures, $census_id) and split in ('age', 'total')
  with: {figures: census}

- title: "Urban and rural population by area, {name}"
  each: *censuses
  stub: Area
  unit: People
  date: "{day:date}"
  source: "{name}"
  sql: |
    with cells as (
        from whole semi join (from whole where split = 'locality') using (figures, moment, area_id, is_rest)
        where (figures, moment, sex) = ('census', $census_id, 'both') and split in ('total', 'locality')
    )
    select area_id, is_rest, coalesce(part, 'Total') as heading, coalesce(list_position(['urban', 'rural', 'unknown'], part), 0) as column_order,
        count as value, 0 as decimals, part = 'unknown' as optional
    from cells
    union all
    select area_id, is_rest, 'Urban, %', 4,
        100 * max(count) filter (where part = 'urban') / nullif(max(count) filter (where part is null), 0), 1, false
    from cells where not is_rest
    group by area_id, is_rest

- title: "Growth since the census before, {name}"
  each: *censuses
  stub: Area
  unit: Percent a year
  date: "{day:date}"
  source: "{name}"
  notes:
    - Growth is exponential, and is of the people of stated age and sex.
    - It is not given where boundaries may have changed. Across a known change, it is of the areas that both censuses have in common.
  sql: |
    select area_id, false as is_rest, sex as heading, list_position(['both', 'male', 'female'], sex) as column_order,
        growth_pct as value, 2 as decimals
    from fct_intercensal_change
    where second_census_id = $census_id and variant = 'textbook' and subgroup = 'all'
        and flag is distinct from 'boundaries_may_have_changed'

- title: "Quality of the reported ages, {name}"
  each: *censuses
  stub: Area
  unit: Indices, for both sexes
  date: "{day:date}"
  source: "{name}"
  notes:
    - Without heaping Whipple's index is 100, and those of Myers and Bachi are near 0. The UN rates a joint score under 20 as accurate.
    - An index is not given for an area with too few people to judge.
  sql: |
    select area_id, false as is_rest, index_name as heading, value, 1 as decimals,
        list_position(['whipple', 'myers', 'bachi', 'un_joint_score'], index_name) as column_order
    from fct_age_indices
    left join (select census_id, area_id, subgroup, sex, is_too_small from fct_area_heaping) using (census_id, area_id, subgroup, sex)
    left join (select census_id, area_id, is_large_enough_to_score from dim_census_area) using (census_id, area_id)
    where census_id = $census_id and subgroup = 'all' and sex = 'both' and is_default_range and column_order is not null
        and if(index_name = 'un_joint_score', is_large_enough_to_score, not is_too_small)

- title: "From the census to the adjusted base, {name}"
  each: &bases |
    select census_id, census_name as name, (select max(reference_date) from fct_base_totals as base where base.census_id = censuses.census_id) as day
    from censuses order by census_date desc, census_id
  stub: Area
  unit: People
  date: "{day:date}"
  source: &adjusted "{name}, adjusted"
  notes: ["Smoothing moves people between ages, and changes no total."]
  sql: |
    select area_id, is_rest, count as value, split = 'change' as optional,
        case
            when figures = 'census' then 'Counted' when split = 'total' then 'Adjusted base'
            when part = 'coverage' then 'Undercount' when part = 'children' then 'Children rebuilt'
            when part = 'date' then 'To the reference day' else 'Fitted to the parent'
        end as heading,
        if(figures = 'census', 0, coalesce(list_position(['coverage', 'children', 'date', 'parent'], part), 9)) as column_order
    from whole semi join (from whole where (figures, split) = ('base', 'change')) using (moment, area_id, is_rest)
    where moment = $census_id and figures in ('census', 'base') and sex = 'both' and split in ('total', 'change')

- title: "Adjusted base by area and sex, {name}"
  each: *bases
  stub: Area
  unit: People
  date: "{day:date}"
  source: *adjusted
  sql: *by_sex
  with: {figures: base}

- title: "Adjusted base by age and sex, {name}"
  each: *bases
  stub: Age
  unit: People
  date: "{day:date}"
  source: *adjusted
  sql: *by_age
  with: {figures: base}

- title: "Estimated population by area, {first} to {last}: {sex:word}"
  each: |
    select sex_id, sex, first, last, day
    from sexes, (select min(year) as first, max(year) as last, min(reference_date) as day from fct_population_estimates)
    order by position
  stub: Area
  unit: People
  date: &yearly "{day:day_of_year} of each year"
  source: &estimated Censuses, and any registers of births, deaths and moves
  notes: [&common "Across a change of boundaries, these are the areas that the censuses have in common."]
  sql: &by_year |
    select area_id, is_rest, moment as heading, moment::int as column_order, count as value
    from whole where (figures, sex, split) = ($figures, $sex_id, 'total')
        and (figures != 'projection' or moment in (select year::varchar from projected_years where is_round))
  with: {figures: estimate}

- title: "Components of the estimated change, {first} to {last}"
  each: &estimates select min(year) as first, max(year) as last, min(reference_date) as day from fct_population_estimates
  stub: Year
  unit: People
  date: *yearly
  source: *estimated
  notes: ["The difference is what the registers leave unexplained. Without a register of moves, it is mostly net migration."]
  notes_from: |
    select 'Where there is no register, births and deaths are estimated from the censuses and a life table.'
    from fct_estimate_spans where null_reason is null having bool_or(birth_source != 'register' or death_source != 'register')
  sql: |
    with changes as (from whole where (figures, split) = ('estimate', 'change')),
    cells as (
        select area_id, is_rest, moment::int as year, part, if(part = 'deaths', -count, count) as count from changes
        union all
        select area_id, is_rest, moment::int + years, part_name, count
        from whole, (values (1, 'start'), (0, 'end')) as ends (years, part_name)
        where (figures, sex, split) = ('estimate', 'both', 'total')
    )
    select area_id as block_id, is_rest as is_block_rest, format('{}-{}', year - 1, year) as label, year as row_order,
        list_position(['start', 'births', 'deaths', 'moves', 'closure', 'end'], part) as column_order,
        ['At the start', 'Births', 'Deaths', 'Net moves', 'Difference', 'At the end'][column_order] as heading, count as value,
        part in ('moves', 'closure') as optional
    from cells semi join (select area_id, is_rest, moment::int as year from changes) using (area_id, is_rest, year)

- title: "Estimated population by age and sex, {first} to {last}"
  each: *estimates
  stub: Age
  unit: People
  date: *yearly
  source: *estimated
  notes: [*common]
  sql: &by_age_and_year |
    select area_id as block_id, is_rest as is_block_rest, coalesce(part, 'All ages') as label, part is null as is_total,
        case when part = 'unknown' then 999 else coalesce(regexp_extract(part, '[0-9]+')::int, -1) end as row_order,
        moment as over, sex as heading, 10 * moment::int + list_position(['both', 'male', 'female'], sex) as column_order,
        count as value, part = 'unknown' as optional
    from whole semi join (from whole where split = 'age') using (figures, moment, area_id, is_rest)
    where figures = $figures and split in ('age', 'total') and sex != 'unknown'
  with: {figures: estimate}

- title: "Assumptions of the projection, {name}"
  each: &scenario |
    select scenario_name as name, census_name as census, (select min(reference_date) from projected_years) as day
    from scenario inner join dim_census using (census_id)
  stub: Measure
  unit: As each row says
  date: *yearly
  source: &projected "Projection “{name}”, from {census}"
  notes: ["A year's rates govern the twelve months that end in it."]
  sql: |
    with measures as (
        select measure, year, value from fct_projection_assumptions semi join scenario using (scenario_id)
        where measure != 'urban_pct'
            and (measure not in ('tfr', 'e0_male', 'e0_female', 'imr_per_1000', 'net_migration') or (select is_given from scenario))
        union all
        select 'urban_pct', year, person_pct from fct_projection_localities semi join scenario using (scenario_id) where subgroup = 'urban'
        union all
        select concat_ws('_', indicator_name, nullif(sex, 'both')) as measure, year, value
        from fct_projection_indicators semi join (from scenario where not is_given) using (scenario_id, area_id)
        where measure in ('tfr', 'e0_male', 'e0_female', 'imr_per_1000')
        union all
        select 'net_migration', year, net_migrant_count
        from fct_projection_components semi join (from scenario where not is_given) using (scenario_id)
        where sex = 'both'
    )
    select measure as label, year::varchar as heading, year as column_order, value,
        (coalesce(list_position(['tfr', 'e0_male', 'e0_female', 'imr_per_1000', 'u5mr_per_1000', 'net_migration'], measure), 9), measure)
            as row_order,
        case when measure = 'tfr' then 2 when measure in ('net_migration', 'birth_count', 'death_count') then 0 else 1 end as decimals
    from measures semi join (from projected_years where is_round) using (year)

- title: "Projected population by year and sex, {name}"
  each: *scenario
  stub: Year
  unit: People
  date: *yearly
  source: *projected
  sql: |
    select area_id as block_id, false as is_block_rest, moment as label, moment::int as row_order, sex as heading,
        list_position(['both', 'male', 'female'], sex) as column_order, count as value
    from whole semi join scenario using (area_id)
    where (figures, split) = ('projection', 'total') and not is_rest and sex != 'unknown'

- title: "Projected population by area, {name}: {sex:word}"
  each: |
    select scenario_name as name, census_name as census, (select min(reference_date) from projected_years) as day,
        sex_id, sex
    from scenario inner join dim_census using (census_id) semi join dim_projected_area using (scenario_id) cross join sexes
    order by position
  stub: Area
  unit: People
  date: *yearly
  source: *projected
  sql: *by_year
  with: {figures: projection}

- title: Projected population in each scenario
  each: *scenario
  stub: Scenario
  unit: People
  date: *yearly
  source: Each scenario's projection
  has_own_labels: true
  sql: |
    select whole.area_id as block_id, false as is_block_rest, scenario_name as label, (not is_default, scenario_name, scenario_id) as row_order,
        moment as heading, moment::int as column_order, count as value
    from whole inner join dim_scenario on figures = 'scenario ' || scenario_id
    where sex = 'both' and not is_rest
    qualify count(distinct scenario_id) over () > 1

- title: "Projected population by age and sex, {name}"
  each: *scenario
  stub: Age
  unit: People
  date: *yearly
  source: *projected
  notes_from: |
    select 'The areas take shares of their parent. At ages 20 to 29 these are unreliable.'
    from scenario semi join dim_projected_area using (scenario_id) where subnational_method = 'auto'
  sql: *by_age_and_year
  with: {figures: projection}

- title: "Components of the projected change, {name}"
  each: *scenario
  stub: Period
  unit: People
  date: *yearly
  source: *projected
  notes_from: |
    select 'An area that takes a share of its parent has the internal migrants that its share implies.'
    from scenario semi join (from dim_projected_area where migration_source = 'implied') using (scenario_id)
  sql: |
    with periods as (select year, lag(year) over (order by year) as from_year from projected_years where is_round),
    changes as (from whole where (figures, split) = ('projection', 'change')),
    cells as (
        select area_id, is_rest, moment::int as year, part, if(part = 'deaths', -count, count) as count from changes
        union all
        select area_id, is_rest, year, if(moment = year::varchar, 'end', 'start'), count
        from whole inner join periods on moment in (year::varchar, from_year::varchar)
        where (figures, sex, split) = ('projection', 'both', 'total')
    )
    select area_id as block_id, is_rest as is_block_rest, format('{}-{}', from_year, year) as label, year as row_order,
        list_position(['start', 'births', 'deaths', 'internal', 'international', 'end'], part) as column_order,
        ['At the start', 'Births', 'Deaths', 'Net internal migrants', 'Net international migrants', 'At the end'][column_order]
            as heading,
        count as value, part = 'internal' as optional
    from cells inner join periods using (year)
    semi join (select area_id, is_rest, moment::int as year from changes) using (area_id, is_rest, year)
    semi join (from places where depth <= (select age_depth from asked) or (not is_rest and area_id in (from wide_areas)))
        using (area_id, is_rest)

- title: "Projected indicators, {name}"
  each: *scenario
  stub: Indicator
  unit: As each row says
  date: *yearly
  source: *projected
  sql: |
    with indicators as (
        select area_id, year, indicator_name as measure, if(measure = 'dependency_ratio', 100, 1) * value as value
        from fct_projection_indicators semi join scenario using (scenario_id)
        where sex = 'both' and indicator_name != 'tfr'
        union all
        select area_id, year, unnest(['tfr', 'e0_male', 'e0_female']), unnest([tfr, e0_male, e0_female])
        from fct_area_projection_rates semi join scenario using (scenario_id)
        anti join (from dim_projected_area where migration_source = 'implied') using (scenario_id, area_id)
    )
    select area_id as block_id, false as is_block_rest, replace(measure, 'dependency_ratio', 'dependants_per_100') as label,
        list_position([
            'aged_0_4_pct', 'aged_5_14_pct', 'aged_15_64_pct', 'aged_65_plus_pct', 'median_age', 'dependency_ratio', 'sex_ratio',
            'birth_rate_per_1000', 'death_rate_per_1000', 'growth_pct', 'tfr', 'e0_male', 'e0_female'
        ], measure) as row_order,
        year::varchar as heading, year as column_order, value, if(measure in ('tfr', 'growth_pct'), 2, 1) as decimals
    from indicators semi join wide_areas using (area_id) semi join (from projected_years where is_round) using (year)
    where row_order is not null

- title: "Projected urban and rural population by area, {name}"
  each: *scenario
  stub: Area
  unit: People
  date: *yearly
  source: *projected
  notes_from: |
    select 'The urban share of the whole is held constant.' from fct_projection_localities semi join scenario using (scenario_id)
    where subgroup = 'urban' having min(person_pct) = max(person_pct)
  sql: |
    select area_id, is_rest, moment as over, coalesce(part, 'Total') as heading, count as value, part = 'unknown' as optional,
        10 * moment::int + coalesce(list_position(['urban', 'rural', 'unknown'], part), 0) as column_order
    from whole semi join (from whole where split = 'locality') using (figures, moment, area_id, is_rest)
    where (figures, sex) = ('projection', 'both') and split in ('total', 'locality')

- title: "Intervals of the projected population, {name}"
  each: *scenario
  stub: Area
  unit: People
  date: *yearly
  source: *projected
  notes:
    - Expect the truth to lie within the 80% interval four times in five. It rests on the errors of past projections elsewhere.
    - Intervals do not add up over areas.
  notes_from: |
    select 'These intervals take the total of the whole as certain.' from scenario where draw_count = 0
  sql: |
    with people as (
        select area_id, is_rest, moment::int as year, count from whole where (figures, sex, split) = ('projection', 'both', 'total')
    ),
    intervals as (select *, false as is_rest from fct_area_projection_intervals semi join scenario using (scenario_id))
    select area_id, is_rest, year::varchar as over, unnest(['Projected', '80% from', '80% to']) as heading,
        10 * year + unnest([1, 2, 3]) as column_order,
        unnest([count, round(person_count_lower_80), round(person_count_upper_80)]) as value
    from people left join intervals using (area_id, is_rest, year)
    where year in (select year from projected_years where is_round and year > (select base_year from scenario))
        and (year % 10 = 0 or year = (select max(year) from projected_years))
        and exists (from intervals)

- title: "{series}, by area: {sex:word}"
  each: |
    select series_id as series, 'derived ' || series_id as figures, sex_id, sex, scenario_name as name, census_name as census,
        (select min(reference_date) from projected_years) as day
    from (select distinct scenario_id, series_id from fct_derived_projections)
    inner join scenario using (scenario_id) inner join dim_census using (census_id) cross join sexes
    order by series, position
  stub: Area
  unit: Number
  date: *yearly
  source: *projected
  notes: ["The projected people times their rates of participation."]
  sql: *by_year
