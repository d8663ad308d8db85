# Checks on the census marts. A gap is in people; a thousandth of one allows for floating-point sums.

- name: everyone_given_is_in_the_marts
  table: fct_population
  severity: error
  expected: The males and females of each series in the files are all in fct_population or fct_population_not_stated.
  advice: A series with a negative count or overlapping ages is left out. Mend those first.
  column: gap
  max: 0.001
  query: |
    with given as (
        select census_id, area_id, subgroup, sex, sum(person_count) as given
        from popledger_inputs.population
        where sex in ('male', 'female')
        group by all
    ),
    loaded as (
        select census_id, area_id, subgroup, sex, sum(person_count) as loaded, bool_or(is_summed_from_areas) as is_summed
        from (select * from fct_population union all by name select * from fct_population_not_stated)
        group by all
    )
    select census_id, area_id, subgroup, sex, given, loaded, abs(coalesce(loaded, 0) - given) as gap
    from given left join loaded using (census_id, area_id, subgroup, sex)
    where is_summed is not true

- name: sexes_add_to_both
  table: fct_population
  severity: error
  expected: In fct_population, males and females add to both sexes.
  advice: This is an identity of the models. Please report it.
  column: gap
  max: 0.001
  query: |
    select
        census_id, area_id, subgroup,
        sum(person_count) filter (where sex != 'both') as males_and_females,
        sum(person_count) filter (where sex = 'both') as both_sexes,
        abs(males_and_females - coalesce(both_sexes, 0)) as gap
    from fct_population
    group by all
    having count(distinct sex) filter (where sex != 'both') = 2 and count(person_count) = count(*)

- name: given_totals_match_their_parts
  table: fct_population
  severity: warning
  expected: A count for both sexes in another file, or for a parent with no ages, equals the sum that the marts use instead.
  advice: The marts use the sum of the parts. Find out which of the two is right.
  column: gap
  max: 0.5
  query: |
    with given as (
        select min(source_file) as source_file, census_id, area_id, subgroup, sex, sum(person_count) as given
        from popledger_inputs.population
        group by all
    ),
    replaced as (
        select distinct series_id, census_id, area_id, subgroup, sex
        from int_population__series_parts
        where given_sex != sex or given_area_id != area_id
    ),
    not_stated as (
        select census_id, area_id, subgroup, sex, sum(person_count) as unstated from fct_population_not_stated group by all
    )
    select given.*, person_count + coalesce(unstated, 0) as parts, abs(parts - given) as gap
    from given
    inner join replaced using (census_id, area_id, subgroup, sex)
    inner join int_population__series using (series_id, census_id, area_id, subgroup, sex)
    left join not_stated using (census_id, area_id, subgroup, sex)

- name: areas_add_to_their_parent
  table: fct_population
  severity: warning
  expected: Where a parent and all of its children are given, they agree by sex, in total and by five-year age group.
  advice: The marts keep both as given. Look for an area that is missing, misplaced or from another source.
  column: gap
  max: 0.5
  query: |
    with last_groups as (
        select series_id, max(age_start) as last_age from int_population__five_year_groups group by all
    ),
    members as (
        select series_id, census_id, subgroup, sex, last_age, role.*
        from int_population__series
        inner join last_groups using (series_id)
        inner join int_geography__census_areas using (census_id, area_id)
        cross join lateral (values (area_id, true), (parent_id, false)) as role (family_id, is_parent)
        where not is_parent or not (child_count = 0 or is_summed_from_areas or remainder_count > 0)
    ),
    families as (
        select members.*, min(last_age) over family as open_age
        from members
        inner join (select census_id, area_id as family_id, child_count from int_geography__census_areas)
            using (census_id, family_id)
        window family as (partition by census_id, subgroup, sex, family_id)
        qualify count(*) over family = child_count + 1
    )
    select
        census_id, family_id as area_id, subgroup, sex, least(age_start, open_age) as age_from,
        sum(person_count) filter (where is_parent) as parent,
        sum(person_count) filter (where not is_parent) as children,
        abs(parent - children) as gap
    from families inner join int_population__five_year_groups using (series_id)
    group by census_id, family_id, subgroup, sex, rollup (age_from)
    having count(person_count) = count(*)
    order by gap desc, census_id, area_id, subgroup, sex, age_from

- name: no_ages_are_missing
  table: fct_population
  severity: warning
  expected: Every series has a count at every age up to its last.
  advice: Results that need these ages are null. If nobody was counted there, add the rows with 0.
  column: missing_groups
  max: 0
  query: |
    select
        census_id, area_id, subgroup, sex,
        min(age_start) filter (where person_count is null) as first_missing_age,
        count(*) - count(person_count) as missing_groups
    from int_population__filled_series
    group by all
    union all by name
    select census_id, area_id, subgroup, sex, 0 as missing_groups from int_population__input_series where is_sound

- name: few_ages_or_sexes_are_unknown
  table: fct_population_not_stated
  severity: warning
  expected: At most 2% of a population is of unknown age or sex.
  advice: These people are in fct_population_not_stated and in no index or smoother. A projection shares them out in proportion.
  column: not_stated_pct
  max: 2
  query: |
    select
        census_id, area_id, subgroup, sex, not_stated_count,
        100 * not_stated_count / nullif(not_stated_count + coalesce(person_count, 0), 0) as not_stated_pct
    from (select census_id, area_id, subgroup, sex, sum(person_count) as not_stated_count
          from fct_population_not_stated group by all)
    left join int_population__series using (census_id, area_id, subgroup, sex)

- name: sex_ratios_are_plausible
  table: fct_population_totals
  severity: warning
  expected: An area of 10,000 people or more has between 70 and 140 males per 100 females, unless labour migration
    explains it, which leaves its children at 90 to 125 and its excess largest at working ages.
  advice: Look for a missing block of rows, or columns that changed places. If its ages are not given, migration may be the cause.
  column: sex_ratio
  min: 70
  max: 140
  query: |
    with uneven as (
        select * from fct_population_totals where subgroup = 'all' and person_count >= 10000 and sex_ratio > 140
    ),
    -- Only an excess of men is excused: men who are missing may as well be rows that are.
    explained as (
        select census_id, area_id
        from int_population__series as series
        semi join uneven using (census_id, area_id, subgroup)
        inner join int_population__five_year_groups as groups using (series_id)
        group by all
        having
            100 * sum(groups.person_count) filter (where sex = 'male' and age_start + age_width <= 15)
            / sum(groups.person_count) filter (where sex = 'female' and age_start + age_width <= 15) between 90 and 125
            and arg_max(age_start, groups.person_count) filter (where sex = 'male') between 20 and 45
    )
    select census_id, area_id, male_count, female_count, sex_ratio
    from fct_population_totals anti join explained using (census_id, area_id)
    where subgroup = 'all' and person_count >= 10000

- name: smoothing_keeps_the_total
  table: fct_smoothed_population
  severity: error
  expected: Every smoother but the United Nations' keeps the reported total.
  advice: This is an identity of the models. Please report it.
  column: gap
  max: 0.001
  query: |
    select census_id, area_id, subgroup, sex, method, abs(sum(person_count) - sum(reported_count)) as gap
    from fct_smoothed_population
    where method != 'united_nations'
    group by all
    having count(person_count) = count(*)

- name: single_ages_add_to_their_groups
  table: fct_single_age_population
  severity: error
  expected: Graduated single ages are never negative, and add to the five-year groups that they came from.
  advice: This is an identity of the models. Please report it.
  column: gap
  max: 0.001
  query: |
    with paired as (
        select
            series_id, base, method, single.person_counts as ages,
            unnest(groups.person_counts) as people, unnest(range(0, len(ages), 5)) as age
        from int_graduation__single_ages as single inner join int_graduation__groups as groups using (series_id, base)
    ),
    gaps as (
        select series_id, base, method, max(abs(
            abs(ages[age + 1]) + coalesce(abs(ages[age + 2]) + abs(ages[age + 3]) + abs(ages[age + 4]) + abs(ages[age + 5]), 0)
            - people
        )) as gap
        from paired
        group by all
    )
    select census_id, area_id, subgroup, sex, base, method, gap
    from gaps inner join int_population__series using (series_id)

- name: localities_add_to_all
  table: fct_population_totals
  severity: warning
  expected: Where all, urban and rural are given, urban and rural add to all, within a person for their rounding.
  advice: The marts keep all three as given. There may be a third kind of locality, or a mistyped cell.
  column: gap
  max: 1
  query: |
    select
        census_id, area_id, sex,
        sum(person_count) filter (where subgroup = 'all') as everyone,
        sum(person_count) filter (where subgroup != 'all') as urban_and_rural,
        abs(everyone - urban_and_rural) as gap
    from int_population__series
    where subgroup in ('all', 'urban', 'rural')
    group by all
    having count(person_count) = 3
    order by gap desc, census_id, area_id, sex
