# Checks on the migration marts. A gap is in people.

- name: lifetime_migrants_net_to_zero
  table: fct_lifetime_migration
  severity: error
  expected: Over a whole birthplace matrix, in-migrants equal out-migrants.
  advice: This is an identity of the models. Please report it.
  column: gap
  max: 0.001
  query: |
    select census_id, sex, abs(sum(net_count)) as gap
    from fct_lifetime_migration inner join int_migration__stock_scope using (census_id, sex, area_id)
    where is_listed and is_matrix
    group by all
    having bool_and(source_table = 'birthplace')

- name: given_migrant_stocks_net_to_zero
  table: fct_lifetime_migration
  severity: warning
  expected: Over all the regions of a country, the lifetime in-migrants given equal the out-migrants.
  advice: Every in-migrant of one region is an out-migrant of another. Look for a misprint, or people born abroad.
  column: gap
  max: 0.5
  query: |
    select census_id, parent_id, sex, sum(in_count) as in_migrants, sum(out_count) as out_migrants, abs(sum(net_count)) as gap
    from fct_lifetime_migration
    inner join dim_area using (area_id)
    inner join (select parent_id, count(*) as region_count from dim_area group by all) using (parent_id)
    where depth = 1
    group by census_id, parent_id, sex, region_count
    having count(net_count) = region_count

- name: net_migrants_net_to_zero
  table: fct_net_migration
  severity: error
  expected: Over a whole birthplace matrix under one life table, net migration by place of birth adds to zero.
  advice: This is an identity of the models. Please report it.
  column: gap
  max: 0.001
  query: |
    with matrices as (
        select census_id, sex, list(area_id order by area_id) as areas
        from int_migration__stock_scope
        where is_listed and is_matrix
        group by all
    )
    select variant, rate_set_id, first_census_id, second_census_id, net.sex, age_start, abs(sum(net_count)) as gap
    from fct_net_migration as net
    inner join int_migration__rates using (method, rate_set_id, area_id)
    inner join matrices as earlier on first_census_id = earlier.census_id and net.sex = earlier.sex
    inner join matrices as later on second_census_id = later.census_id and net.sex = later.sex
    -- Moving a census along each group's own trend is not linear, so the sum holds only without it.
    where method = 'place_of_birth' and shift_years = 0 and earlier.areas = later.areas
        and list_contains(later.areas, area_id)
    group by variant, rate_set_id, first_census_id, second_census_id, net.sex, age_start, later.areas
    having count(distinct life_table_id) = 1 and count(net_count) = len(later.areas)

- name: residuals_close_the_census
  table: fct_intercensal_projection
  severity: error
  expected: The people expected without migration, plus the residual, are those of the second census.
  advice: This is an identity of the models. Please report it.
  column: gap
  max: 0.001
  query: |
    with expected as (
        select * from fct_intercensal_projection
        qualify year = max(year) over (partition by first_census_id, second_census_id)
    ),
    closed as (
        select
            variant, rate_set_id, second_census_id as census_id, area_id, sex,
            sum(expected_count + net_count - adjustment_count) as accounted
        from fct_net_migration
        inner join expected using (variant, rate_set_id, first_census_id, second_census_id, area_id, sex, age_start)
        where method = 'cohort_component'
        group by first_census_id, variant, rate_set_id, second_census_id, area_id, sex
        having count(net_count) = count(*)
    )
    select closed.*, person_count as counted, abs(accounted - counted) as gap
    from closed inner join int_intercensal__units using (census_id, area_id, sex)
    where subgroup = 'all'

- name: birthplace_areas_have_rates
  table: fct_net_migration
  severity: warning
  expected: Every area with a birthplace table at two censuses has a life table in area_rates.
  advice: Without one it has lifetime migrants but no net migration. One row for the country serves all its areas.
  column: rate_sets
  min: 1
  query: |
    select area_id, count(distinct rate_set_id) as rate_sets
    from int_migration__stock_pairs
    left join (select * from int_migration__rates where method = 'place_of_birth') using (area_id)
    where area_id in (select area_id from int_migration__stock_scope where is_listed)
    group by all

- name: survival_residuals_net_to_zero
  table: fct_net_migration
  severity: error
  expected: By the survival-ratio method, the net migrants of a country's regions add to zero in each cohort.
  advice: The regions do not add up to the country at one of the censuses.
  column: gap
  max: 0.001
  query: |
    with regions as (
        select
            first_census_id, second_census_id, parent_id as area_id, sex, age_start, age_width,
            sum(net_count) as net, sum(second_count) as second_count, sum(first_count) as first_count
        from fct_net_migration
        inner join (select * from int_intercensal__groups where subgroup = 'all')
            using (first_census_id, second_census_id, area_id, sex, age_start, age_width)
        inner join dim_area using (area_id)
        where method = 'survival_ratio' and depth = 1 and shift_years = 0 and age_start >= cohort_years
        group by all
    ),
    summed as (
        select census_id, area_id, sex from int_population__series where subgroup = 'all' and is_summed_from_areas
    )
    select first_census_id, second_census_id, area_id, sex, age_start, abs(net) as gap
    from regions
    -- Only where the country is the sum of these very regions.
    semi join (select * from int_intercensal__groups where subgroup = 'all') as country
        using (first_census_id, second_census_id, area_id, sex, age_start, second_count, first_count)
    semi join (select * rename (census_id as first_census_id) from summed) using (first_census_id, area_id, sex)

- name: flows_net_to_zero
  table: fct_area_migration
  severity: error
  expected: At each level of an origin-destination table, the areas' net migrants add to zero.
  advice: This is an identity of the models. Please report it.
  column: gap
  max: 0.001
  query: |
    select census_id, question, years_ago, sex, depth, abs(sum(net_count)) as gap
    from fct_area_migration
    group by all

- name: schedules_are_fitted
  table: fct_migration_schedule_fit
  severity: warning
  expected: Every schedule of migration by age has a Rogers-Castro fit.
  advice: These have none, for the reason shown. The others are not affected.
  column: fits
  min: 1
  query: |
    select schedule_id, arg_min(null_reason, parameter_count) as reason, count(r_squared) as fits
    from fct_migration_schedule_fit
    group by all

- name: regressions_are_estimated
  table: fct_migration_regression
  severity: warning
  expected: Every regression has an odds ratio for each of its categories.
  advice: The message says what is in the way.
  column: message
  expect: "null"
  query: |
    select census_id, regression_id, message
    from fct_migration_regression

- name: districts_add_to_their_region
  table: fct_district_out_migration
  severity: error
  expected: With the ratio correction, the out-migrants of a region's districts are those of the region.
  advice: This is an identity of the models. Please report it.
  column: gap
  max: 0.001
  query: |
    select census_id, stream, model, coefficients, region_id, abs(sum(migrant_count) - out_count) as gap
    from fct_district_out_migration inner join int_out_migration__regions using (census_id, stream, region_id)
    where correction = 'ratio'
    group by census_id, stream, model, coefficients, region_id, out_count
