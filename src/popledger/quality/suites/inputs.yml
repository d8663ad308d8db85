# Checks on the input tables, besides those that input_checks.py derives from their definitions.

- name: ages_do_not_overlap
  table: population
  severity: error
  expected: No age is in two groups of one series.
  advice: Remove the subtotal, or correct the label, so that nobody is counted twice.
  column: overlap_flag
  expect: in_set
  among: [false]
  query: |
    with labelled as (
        select source_file, source_row, age, concat_ws(', ', census_id, area_id, subgroup, sex) as series, 1 as part
        from popledger_inputs.population
        union all
        select source_file, source_row, age, concat_ws(', ', census_id, birth_area_id, area_id, sex), 2
        from popledger_inputs.birthplace
        union all
        select source_file, source_row, age, concat_ws(', ', scenario_id, year, sex), 3
        from popledger_inputs.given_projections
        union all
        select source_file, source_row, age, concat_ws(', ', scenario_id, year, sex), 4
        from popledger_inputs.net_migration
        union all
        select source_file, source_row, age, concat_ws(', ', census_id, area_id), 5 from popledger_inputs.mothers
        union all
        select source_file, source_row, age, concat_ws(', ', census_id, area_id, parity), 6 from popledger_inputs.parities
        union all
        select source_file, source_row, age, concat_ws(', ', census_id, year, area_id, sex), 7 from popledger_inputs.deaths
        union all
        select source_file, source_row, age, concat_ws(', ', year, area_id, sex), 8 from popledger_inputs.births
        union all
        select source_file, source_row, age, concat_ws(', ', year, area_id, direction, kind, sex), 9
        from popledger_inputs.moves
        union all
        select source_file, source_row, age, concat_ws(', ', series_id, year, area_id, sex), 10
        from popledger_inputs.participation
    ),
    -- Only the labels that overlap some other in the load need their rows sorted.
    suspects as (
        select * from popledger_inputs.age_labels as one
        semi join popledger_inputs.age_labels as other
            on one.age != other.age and one.age_start < other.age_end and other.age_start < one.age_end
    )
    select
        source_file, source_row, series, age, lag(age) over by_age as overlapped_age,
        age != overlapped_age and age_start < lag(age_end) over by_age as overlap_flag
    from labelled inner join suspects using (age)
    window by_age as (partition by part, series order by age_start, age_end)
    union all by name
    select false as overlap_flag from labelled anti join suspects using (age)

- name: areas_have_no_loop
  table: areas
  severity: error
  expected: No area lies inside itself.
  advice: Correct parent_id. The area at the top has none.
  column: loop_flag
  expect: in_set
  among: [false]
  query: |
    with recursive above as (
        select area_id, parent_id from popledger_inputs.areas
        union
        select above.area_id, areas.parent_id
        from above inner join popledger_inputs.areas on above.parent_id = areas.area_id
    )
    select
        source_file, source_row, area_id, parent_id,
        area_id in (select area_id from above where area_id = parent_id) as loop_flag
    from popledger_inputs.areas

- name: digit_sums_are_complete
  table: digit_sums
  severity: error
  expected: Digit sums have ten digits from age 10 and ten from age 20, ending together or a decade apart.
  advice: Give all twenty sums, over 10-89 and 20-89.
  column: incomplete_flag
  expect: in_set
  among: [false]
  query: |
    select
        min(source_file) as source_file, min(source_row) as source_row, census_id, area_id, subgroup, sex,
        count(*) filter (where age_start = 10) as sums_from_10,
        count(*) filter (where age_start = 20) as sums_from_20,
        (not (
            sums_from_10 = 10 and sums_from_20 = 10 and count(distinct age) = 2
            and max(age_end) filter (where age_start = 20) - max(age_end) filter (where age_start = 10) in (0, 10)
        )) as incomplete_flag
    from popledger_inputs.digit_sums left join popledger_inputs.age_labels using (age)
    group by census_id, area_id, subgroup, sex

- name: total_fertility_is_plausible
  table: fertility_rates
  severity: warning
  expected: Every schedule in five-year groups or single ages adds to between 0.5 and 10 children.
  advice: Rates are births per woman per year. A pattern that only shapes an assumed TFR may be at any level.
  column: tfr
  min: 0.5
  max: 10
  query: |
    with schedules as (
        select *, bool_and(age_start % 5 = 0) over (partition by fertility_id, year) as is_in_groups
        from popledger_inputs.fertility_rates inner join popledger_inputs.age_labels using (age)
    )
    select
        min(source_file) as source_file, fertility_id, year,
        sum(asfr * case when is_in_groups then 5 else least(age_end - age_start, 5) end) as tfr
    from schedules
    group by fertility_id, year

- name: fertility_covers_the_childbearing_ages
  table: fertility_rates
  severity: warning
  expected: Every fertility schedule has a rate for each age from 15 to 44.
  advice: Nobody is taken to give birth at the ages that are left out. Add them, with 0 if that is meant.
  column: missing_ages
  max: 0
  query: |
    with schedules as (
        select
            *,
            bool_and(age_start % 5 = 0 and age_end in (age_start + 1, 999)) over (partition by fertility_id, year)
                as is_labelled_by_start,
            case when is_labelled_by_start or age_end = 999 then age_start + 5 else age_end end as group_end
        from popledger_inputs.fertility_rates inner join popledger_inputs.age_labels using (age)
    )
    select
        min(source_file) as source_file, fertility_id, year, min(age_start) as first_age, max(group_end) - 1 as last_age,
        cast(30 - sum(greatest(least(group_end, 45) - greatest(age_start, 15), 0)) as integer) as missing_ages
    from schedules
    group by fertility_id, year

- name: totals_do_not_contradict_their_cells
  table: population
  severity: error
  expected: A file's own totals are near the sums of their cells.
  advice: Correct that cell. If the total includes people whom the table does not show, add them as of unknown age, or
    leave the total out with `leave_out`. The setting ledger.tolerance_pct says how near is enough.
  column: beyond_tolerance
  max: 0
  query: |
    select
        source_file, suspect as most_likely_wrong, series, age, source_row as row_of_total, person_count as total, parts,
        if(left_out is null, greatest(abs(person_count - parts) - coalesce(tolerated_count, 'inf'), 0), 0)
            as beyond_tolerance
    from popledger_inputs.subtotals
    qualify suspect is null or row_number() over (partition by source_file, suspect order by beyond_tolerance desc, parts) = 1
    order by suspect is null, beyond_tolerance desc, source_file, source_row

- name: subtotals_match_their_parts
  table: population
  severity: warning
  expected: A file's own totals and subtotals equal the cells under them.
  advice: The marts use the cells. Look for a mistyped or missing one, or people who are only in the total.
  column: gap
  max: 0.5
  query: |
    select source_file, source_row, series, age, person_count as subtotal, parts, abs(person_count - parts) as gap, left_out
    from popledger_inputs.subtotals
    order by gap desc, source_file, source_row

- name: exported_series_are_consistent
  table: population
  severity: warning
  expected: Each series of a publisher's export has one count for each age, within its record type and source year, and meets its own totals.
  advice: These series are set aside, and are null in the marts. To use one, keep one version of it in a file of its own.
  column: reason
  expect: "null"
  query: select * from popledger_inputs.exported_series

- name: area_names_match
  table: areas
  severity: warning
  expected: An area that a file names is one that the other files know, or is unlike any of theirs.
  advice: These are taken as areas of their own. If one is meant to be its nearest candidate, correct it, or map it under `codes`.
  column: unmatched_flag
  expect: in_set
  among: [false]
  query: |
    select * exclude (is_unmatched), is_unmatched as unmatched_flag from popledger_inputs.area_names

- name: crosswalk_weights_add_to_one
  table: crosswalk
  severity: error
  expected: The weights of each area in the crosswalk add to 1.
  advice: Otherwise people are lost or counted twice. An area in several common areas needs a weight for each.
  column: weights
  min: 0.999
  max: 1.001
  query: |
    select min(source_file) as source_file, min(source_row) as source_row, census_id, area_id, sum(weight) as weights
    from popledger_inputs.crosswalk
    group by census_id, area_id

- name: scenarios_have_fertility_per_woman
  table: fertility_rates
  severity: error
  expected: The fertility rates that a scenario names are births per woman per year.
  advice: "These look like rates per 1,000 or percentages. Divide them, or set `scale: 0.001` for the file."
  column: asfr
  max: 1
  query: |
    select rates.source_file, rates.source_row, scenario_id, fertility_id, year, age, asfr
    from popledger_inputs.fertility_rates as rates
    inner join (select scenario_id, fertility_id as named from popledger_inputs.scenarios)
        on coalesce(named, fertility_id) = fertility_id

- name: base_totals_agree
  table: scenarios
  severity: error
  expected: A scenario's base_total is the sum of its totals for the sexes, within a person, or more than the one given.
  advice: They cannot all be met. Correct one, or leave base_total blank.
  column: conflict_flag
  expect: in_set
  among: [false]
  query: |
    select
        source_file, source_row, scenario_id, base_total, base_male_total, base_female_total,
        (coalesce(
            abs(base_male_total + base_female_total - base_total) > 1,
            coalesce(base_male_total, base_female_total) >= base_total,
            false
        )) as conflict_flag
    from popledger_inputs.scenarios

- name: no_more_children_survive_than_were_born
  table: mothers
  severity: error
  expected: In mothers, the children who survive are no more than those ever born.
  advice: See whether the two columns changed places.
  column: excess_count
  max: 0
  query: |
    select
        source_file, source_row, census_id, area_id, age, children_born_count, children_surviving_count,
        children_surviving_count - children_born_count as excess_count
    from popledger_inputs.mothers

- name: deaths_have_one_time
  table: deaths
  severity: error
  expected: Every row of deaths has a year, or else the census_id of a census in population.
  advice: Give census_id for the year before a census, or year for registered deaths. `constants` in popledger.yml can.
  column: untimed_flag
  expect: in_set
  among: [false]
  query: |
    select
        source_file, source_row, census_id, year,
        (
            if(census_id is null, year is null, year is not null or census_id not in (select census_id from popledger_inputs.population))
        ) as untimed_flag
    from popledger_inputs.deaths

# The other files of a folder show when people, or a count in the wrong unit, were taken for deaths or births.
- name: events_are_fewer_than_people
  table: deaths
  severity: error
  expected: The deaths or births of a year are less than half of the most people that their area has in population.
  advice: See with `popledger inspect` that the right column was read, and in the right unit.
  column: share_of_people
  max: 0.5
  query: |
    with by_sex as (
        select source_file, area_id, coalesce(census_id, year::varchar) as period, sex = 'both' as is_both,
            min(source_row) as source_row, sum(death_count) as event_count
        from popledger_inputs.deaths group by all
        union all
        select source_file, area_id, year::varchar, sex = 'both', min(source_row), sum(birth_count)
        from popledger_inputs.births group by all
    ),
    -- A table of some ages, or a hamlet, may be outnumbered.
    people as (
        select area_id, sum(person_count) as person_count
        from popledger_inputs.population semi join by_sex using (area_id)
        where subgroup = 'all'
        group by area_id, census_id
        having sum(person_count) >= 1000 and bool_or(age like '0%') and bool_or(age like '%+')
    )
    select source_file, source_row, area_id, period, event_count, event_count / max(person_count) as share_of_people
    from by_sex inner join people using (area_id)
    group by source_file, source_row, area_id, period, event_count

- name: life_expectancy_is_within_its_family
  table: assumptions
  severity: error
  expected: A scenario on a model family of the folder's own assumes an e0 within a year of the family's levels.
  advice: Correct it, or give a life table of your own as the standard.
  column: outside_flag
  expect: in_set
  among: [false]
  query: |
    with families as (
        select family as life_table_id, min(e0) as lowest, max(e0) as highest from popledger_inputs.model_life_tables
        where family not in (select life_table_id from popledger_inputs.life_tables)
        group by all
    )
    select
        assumed.source_file, assumed.source_row, scenarios.scenario_id, life_table_id, measure, value, lowest, highest,
        value not between lowest - 1 and highest + 1 as outside_flag
    from popledger_inputs.scenarios
    inner join families using (life_table_id)
    inner join popledger_inputs.assumptions as assumed on scenarios.scenario_id = assumed.scenario_id
    where measure in ('e0', 'e0_male', 'e0_female') and coalesce(cast(left(year, 4) as integer), 0) <= end_year

- name: scenarios_name_a_census
  table: scenarios
  severity: error
  expected: The census that a scenario starts from is in population.
  advice: Write one of the known names, or add that census's counts.
  column: census_id
  expect: in_set
  among: select distinct census_id from popledger_inputs.population
  query: |
    with known as (select distinct census_id from popledger_inputs.population)
    select
        source_file, source_row, scenario_id, census_id,
        (select coalesce(array_to_string(list(census_id order by census_id)[:20], ' | '), 'none') from known) as known_names
    from popledger_inputs.scenarios
    anti join popledger_inputs.given_projections using (scenario_id)

- name: scenarios_name_an_area
  table: scenarios
  severity: error
  expected: The area that a scenario projects is one that its census counts, or holds some that it counts.
  advice: Write one of the known names, of which the widest are shown. `Total` is the sum of them all, where no area has that name.
  column: unknown_flag
  expect: in_set
  among: [false]
  query: |
    with recursive known as (
        select distinct census_id, area_id from popledger_inputs.population
        semi join popledger_inputs.scenarios using (census_id)
        union
        select census_id, parent_id from known inner join popledger_inputs.areas using (area_id) where parent_id is not null
    ),
    offered as (
        select census_id, array_to_string(list(area_id order by parent_id is not null, area_id)[:20], ' | ') as known_names
        from known left join popledger_inputs.areas using (area_id)
        group by census_id
    )
    select
        source_file, source_row, scenario_id, census_id, area_id, known_names,
        (census_id, area_id) not in (select (census_id, area_id) from known) as unknown_flag
    from popledger_inputs.scenarios
    inner join offered using (census_id)
    anti join popledger_inputs.given_projections using (scenario_id)
    -- Whether these stand for the sum of the areas is for the models to say.
    where area_id != 'Total' and not exists (
        from popledger_inputs.settings
        where setting = 'country' and (lower(value) = lower(area_id) or regexp_full_match(area_id, '[A-Z]{3}'))
    )

- name: scenarios_name_their_rates
  table: scenarios
  severity: error
  expected: A scenario names its life table and its fertility rates, if the folder has several of the kind.
  advice: Write one of the known names in that column of scenarios.
  column: unnamed_flag
  expect: in_set
  among: [false]
  query: |
    with kinds as (
        select 'life_table_id' as blank_column, list(distinct life_table_id order by life_table_id) as names
        from popledger_inputs.life_tables
        union all
        select 'fertility_id', list(distinct fertility_id order by fertility_id) from popledger_inputs.fertility_rates
    )
    select
        source_file, source_row, scenario_id, blank_column,
        array_to_string(names[:20], ' | ') as known_names,
        (if(blank_column = 'fertility_id', fertility_id, life_table_id) is null and coalesce(len(names), 0) > 1) as unnamed_flag
    from popledger_inputs.scenarios
    cross join kinds
    anti join popledger_inputs.given_projections using (scenario_id)
