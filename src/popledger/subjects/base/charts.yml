- title: The pyramid before and after
  findings: [adjusted_base]
  reading: The bars are the adjusted base, and the outline is the census as it was counted.
  kind: pyramid
  picked: [census_id, area_id]
  x: age_start
  y: person_count
  series: sex
  fitted: counted_count
  fitted_name: as counted
  axes: [Age, People]
  sql: |
    with counted as (
        select census_id, area_id, sex, age_start // 5 * 5 as age_start, sum(person_count) as counted_count
        from fct_population
        where {where} and subgroup = 'all'
        group by census_id, area_id, sex, age_start // 5 * 5
    ),
    -- Both are shown in the census's own groups, so that a group which was spread can be compared.
    compared as (
        select base.census_id, base.area_id, base.sex, counted.age_start, sum(person_count) as person_count, counted_count,
            is_simulated
        from (from fct_base_population where {where}) as base
        asof join counted
            on base.census_id = counted.census_id and base.area_id = counted.area_id and base.sex = counted.sex
            and base.age_start >= counted.age_start
        group by all
    )
    from compared
    qualify count(*) over (partition by census_id, area_id, sex) > 2
        and (sex != 'both' or count(distinct sex) over (partition by census_id, area_id) = 1)

- title: Single ages before and after
  reading: Smoothing should remove the spikes at round ages, and leave the broad shape.
  kind: lines
  picked: [census_id, area_id]
  x: age_start
  y: person_count
  series: version
  axes: [Age, People]
  is_from_zero: true
  sql: |
    select census_id, area_id, version, age_start, person_count, is_simulated
    from (
        select *, 'as counted' as version from fct_population where subgroup = 'all'
        union all by name
        select *, 'adjusted' as version from fct_base_population
    )
    where {where} and sex = 'both' and age_width = 1
    qualify count_if(version = 'adjusted') over (partition by census_id, area_id) > 0 and count(*) over (
        partition by census_id, area_id, version
    ) > 20
