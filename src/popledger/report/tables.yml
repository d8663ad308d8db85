# The report's tables of figures. One whose query gives no rows is left out.
#
# `decimals` is for every column of fractions but those in `decimals_of`. A column named `label` holds one of
# popledger's own identifiers, and is put into words under the heading that the key `label` gives; so are `flags`.

- id: ledger
  section: Every person accounted for
  title: From the files to the projection
  reading: >-
    The people of each area at the top, step by step: for its default scenario, or else for its latest census. Every
    area, scenario and year is in the mart `fct_ledger`.
  decimals: 0
  sql: |
    with paths as (
        select focus.area_id as top_id, coalesce(scenarios.census_id, focus.census_id) as census_id, scenario_id, scenario_name,
            base_year, end_year
        from popledger_steps.int_findings__focus as focus
        left join (from dim_scenario where is_default) as scenarios using (area_id)
        qualify row_number() over (partition by top_id order by census_date desc, focus.census_id desc) = 1
    ),
    reads as (from fct_ledger where step = 'read'),
    -- An area with no rows of its own was read as its widest parts that have some.
    widest as (
        select top_id, reads.*
        from paths
        inner join popledger_steps.int_geography__ancestry as inside on top_id = inside.ancestor_id
        inner join reads on (paths.census_id, inside.area_id) = (reads.census_id, reads.area_id)
        anti join (
            select census_id, ancestry.area_id from reads
            inner join popledger_steps.int_geography__ancestry as ancestry on reads.area_id = ancestor_id and distance > 0
        ) as covered on (reads.census_id, reads.area_id) = (covered.census_id, covered.area_id)
    ),
    entries as (
        from widest
        union all
        select top_id, ledger.*
        from paths inner join fct_ledger as ledger on top_id = ledger.area_id
        where if(ledger.scenario_id is null, step = 'parts' and ledger.census_id = paths.census_id,
            ledger.scenario_id = paths.scenario_id and (step in ('base', 'year') or year = end_year))
    ),
    steps as (
        select
            top_id, step,
            if(step = 'year', arg_min(from_count, year), sum(from_count)) as from_count,
            if(step = 'year', arg_max(to_count, year), sum(to_count)) as to_count,
            sum(explained_count) as explained_count, string_agg(distinct explanation, '; ' order by explanation) as explanation,
            sum(unexplained_count) as unexplained_count, bool_or(is_simulated) as is_simulated
        from entries group by top_id, step
    )
    select
        area_name as "Area",
        case step
            when 'read' then 'The files of ' || census_name || ', to the rows loaded'
            when 'parts' then 'The whole, to the sum of its parts'
            when 'base' then 'The census, to the base of ' || scenario_name
            when 'year' then format('The projection, from {} to {}', base_year, end_year)
            when 'areas' then format('The whole in {}, to the sum of its parts', end_year)
            when 'view' then format('The whole in {}, to the view for BI tools', end_year)
        end as "Step",
        from_count as "From", to_count as "To", explained_count as "Explained", explanation as "By",
        unexplained_count as "Unexplained", steps.is_simulated
    from steps inner join paths using (top_id) inner join dim_area on top_id = area_id inner join dim_census using (census_id)
    order by area_name, area_id, list_position(['read', 'parts', 'base', 'year', 'areas', 'view'], step)

- id: all-findings
  section: Areas
  title: Findings for every area at the top
  reading: The most important come first.
  sql: |
    select subject as "Subject", finding as "Finding", is_simulated from fct_findings
    where not exists (from popledger_steps.int_findings__focus where is_only_top)
    order by importance desc, finding_id, finding

- id: areas
  section: Areas
  title: Areas and the quality of their ages
  reading: >-
    Both sexes, with the UN's ratings. Without heaping Whipple's index is 100 and Myers' is near 0. A joint score under
    20 is accurate; chance and migration raise it in small areas.
  findings: [worst_heaping, worst_accuracy, age_heaping, age_accuracy, population]
  decimals: 1
  decimals_of: {People: 0}
  sql: |
    with indices as (
        select census_id, area_id,
            max(value) filter (where index_name = 'whipple') as whipple,
            max(rating) filter (where index_name = 'whipple') as whipple_rating,
            max(value) filter (where index_name = 'myers') as myers,
            max(value) filter (where index_name = 'un_joint_score') as joint_score,
            max(rating) filter (where index_name = 'un_joint_score') as joint_rating
        from fct_age_indices
        where subgroup = 'all' and sex = 'both' and is_default_range
        group by all
    ),
    small as (select census_id, area_id, is_too_small from fct_area_heaping where subgroup = 'all' and sex = 'both')
    select areas.area_name as "Area", parents.area_name as "Within", census_name as "Census",
        everybody.person_count as "People", sex_ratio as "Males per 100 females", whipple as "Whipple's index",
        if(is_too_small and whipple is not null, 'too few people to rate', whipple_rating) as "Heaping",
        myers as "Myers' index", joint_score as "Joint score", joint_rating as "Age-sex accuracy", totals.is_simulated
    from fct_population_totals as totals
    left join dim_census_area as everybody using (census_id, area_id)
    inner join dim_census using (census_id)
    left join indices using (census_id, area_id)
    left join small using (census_id, area_id)
    inner join dim_area as areas using (area_id)
    left join dim_area as parents on areas.parent_id = parents.area_id
    where subgroup = 'all' and coalesce(totals.person_count, whipple, joint_score) is not null
    order by coalesce(whipple, joint_score) is null, areas.depth, census_date desc, census_id, areas.area_name, areas.area_id

- id: projections
  section: Projections
  title: People by area and year
  reading: >-
    The default scenario comes first. If the nation has no interval, an area's takes the nation's total as certain. Every
    year, age and sex is in the mart `fct_projection`.
  findings: [projection]
  decimals: 0
  sql: |
    with people as (
        select scenario_id, area_id, year, value
        from fct_projection_indicators
        inner join (select scenario_id, base_year, end_year from dim_scenario) using (scenario_id)
        where indicator_name = 'person_count' and sex = 'both' and (
            (year in (base_year, end_year) and scenario_id in (select scenario_id from dim_scenario where is_default))
            or year % (select if(max(end_year) - min(base_year) > 45, 10, 5) from dim_scenario) = 0
            or year = end_year
        )
    ),
    intervals as (
        select scenario_id, area_id, year, person_count_lower_80, person_count_upper_80
        from fct_projection_intervals where sex = 'both' and age_band = '0+'
        union all
        select scenario_id, area_id, year, person_count_lower_80, person_count_upper_80
        from fct_area_projection_intervals anti join dim_scenario using (scenario_id, area_id)
    )
    select area_name as "Area", scenario_name as "Scenario", by_year.* exclude (scenario_id, area_id),
        person_count_lower_80 as "Last year, 80% from", person_count_upper_80 as "Last year, 80% to", is_simulated
    from (pivot people on year using any_value(value)) as by_year
    inner join dim_area using (area_id)
    inner join (select * exclude (area_id), end_year as year from dim_scenario) using (scenario_id)
    left join intervals using (scenario_id, area_id, year)
    order by not is_default, depth, scenario_name, area_name, area_id

- id: assumptions
  section: Projections
  title: Assumptions
  reading: What each scenario takes as given, in round years and in its last.
  label: Measure
  decimals: 2
  sql: |
    with marks as (
        select scenario_id, measure, year, value from fct_projection_assumptions
        where year % (select if(max(end_year) - min(base_year) > 45, 10, 5) from dim_scenario) = 0
            or (scenario_id, year) in (select (scenario_id, end_year) from dim_scenario)
    )
    select scenario_name as "Scenario", measure as label, by_year.* exclude (scenario_id, measure), is_simulated
    from (pivot marks on year using any_value(value)) as by_year
    inner join dim_scenario using (scenario_id)
    order by not is_default, scenario_name, measure desc

- id: scenarios
  section: Projections
  title: Scenarios
  reading: Where each starts, and how it is shared among areas. The notes at the end say what else it assumes.
  label: Areas by
  sql: |
    select scenario_name as "Scenario", census_name as "From", description as "About",
        if(is_closed, 'none', 'assumed') as "Migration", subnational_method as label, scenarios.is_simulated
    from dim_scenario as scenarios left join dim_census using (census_id)
    order by not is_default, scenario_name

- id: child-mortality
  section: Rates from the census
  title: Child mortality beside the UN's
  reading: >-
    Deaths per 1,000 births, by Brass's method, under each family of model life tables. A census often misses children
    who died. The UN's figure is for the whole country.
  findings: [child_mortality]
  label: Family
  decimals: 1
  sql: |
    select area_name as "Area", census_name as "Census", family as label,
        format('{:.1f}', reference_year) as "Refers to", imr_per_1000 as "Infant", u5mr_per_1000 as "Under five",
        un_u5mr_per_1000 as "Under five, UN", coalesce(flag, null_reason) as flags,
        estimates.is_simulated
    from fct_under_five_mortality as estimates inner join dim_area using (area_id) inner join dim_census using (census_id)
    order by depth, census_date desc, area_name, area_id, family

- id: fertility
  section: Rates from the census
  title: Fertility beside the UN's
  reading: Children per woman, as reported and as each method corrects it. The UN's figure is for the whole country.
  findings: [fertility]
  label: Method
  decimals: 2
  sql: |
    select area_name as "Area", census_name as "Census", method as label, tfr as "Estimate", reported_tfr as "Reported",
        un_tfr as "UN", coalesce(flag, null_reason) as flags, estimates.is_simulated
    from fct_fertility_estimates as estimates inner join dim_area using (area_id) inner join dim_census using (census_id)
    where method != 'reported'
    order by depth, census_date desc, area_name, area_id, method

- id: deaths
  section: Rates from the census
  title: Completeness of reported deaths
  reading: The share of adults' deaths between two censuses that were reported. Migration disturbs every method.
  label: Method
  decimals: 0
  sql: |
    select area_name as "Area", census_name as "Up to", sex as "Sex", method as label, completeness_pct as "Complete, %",
        coalesce(flag, null_reason) as flags, estimates.is_simulated
    from fct_death_completeness as estimates
    inner join dim_area using (area_id)
    inner join dim_census on second_census_id = census_id
    order by depth, census_date desc, area_name, area_id, sex, method

- id: errata
  section: Published values
  title: Errata
  reading: >-
    Printed cells that are wrong, or depart from their publication's own method. The manual's page on published values
    gives each publication in full.
  sql: |
    select publication as "Publication", replace(regexp_replace(table_name, '(\d)_(\d)', '\1.\2'), '_', ' ') as "Table",
        count(*) as "Cells", note as "What is wrong", false as is_simulated
    from quality.published_values where status = 'erratum'
    group by all order by 1, 2, note
