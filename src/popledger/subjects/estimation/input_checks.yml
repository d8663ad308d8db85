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
