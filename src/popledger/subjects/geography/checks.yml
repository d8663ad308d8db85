# Checks on each census's tree of areas.

- name: areas_have_their_place
  table: dim_census_area
  severity: error
  expected: No area stands outside a parent whose listed parts leave room for it.
  advice: Its people would be counted twice. In a table of areas, give it that parent; or, if it does lie outside, the
    level `country`.
  column: likely_parent_area_id
  expect: "null"
  query: |
    with loose as (
        select census_id, area_id, person_count
        from dim_census_area
        left join stg_census__areas as listed using (area_id)
        where listed.level is distinct from 'country' and (
            depth = 0 or (listed.parent_id is null and depth = 1)
        )
    ),
    rooms as (
        select census_id, area_id as parent_id, remainder_count, tolerated_count
        from int_geography__census_areas where remainder_count > 0
    )
    select
        loose.census_id, loose.area_id, person_count, rooms.parent_id as likely_parent_area_id,
        remainder_count as parent_lacks
    from loose
    left join rooms
        on loose.census_id = rooms.census_id and person_count between 1 and remainder_count + tolerated_count
        and (rooms.parent_id, loose.area_id) not in (select (area_id, ancestor_id) from int_geography__ancestry)
    qualify row_number() over (partition by loose.census_id, loose.area_id order by remainder_count, rooms.parent_id) = 1

# A nation with no count of its own leaves no room to show a lost region. England beside Wales looks the same.
- name: summed_areas_are_of_one_level
  table: dim_area
  severity: warning
  expected: Of the areas at the top that are summed, none has more levels below it than all the others.
  advice: The sum has all their people, but the figures of the deepest area lack these. If they lie in it, give them
    that parent in a table of areas.
  column: likely_parent_area_id
  expect: "null"
  query: |
    with tops as (
        select census_id, wholes.area_id, max(distance) as level_count
        from int_geography__wholes as wholes
        inner join int_geography__ancestry as ancestry on wholes.area_id = ancestor_id
        where wholes.area_id != whole_id
        group by all
    )
    select tops.census_id, tops.area_id, deepest.area_id as likely_parent_area_id
    from tops
    left join (
        select census_id, min(area_id) as area_id from tops
        where level_count > 1 and (census_id, level_count) in (select (census_id, max(level_count)) from tops group by census_id)
        group by census_id having count(*) = 1
    ) as deepest on tops.census_id = deepest.census_id and tops.area_id != deepest.area_id

- name: parents_have_no_remainder
  table: dim_census_area
  severity: warning
  expected: The listed parts of an area hold all of its people.
  advice: The rest stay in the parent as a remainder, are projected with it, and go to no listed area. If the list is
    meant to be whole, look for a missing area or a count that is too low.
  column: remainder_count
  max: 0
  query: |
    select census_id, area_id, person_count, remainder_count from dim_census_area
    order by remainder_count desc, census_id, area_id

# A missing area is missed at every age. A gap that lies in one cell alone is a slip.
- name: parents_do_not_contradict_a_cell
  table: dim_census_area
  severity: error
  expected: Where a parent and its parts differ, it is not by one gross gap in one sex and age group.
  advice: Correct that row, which fits its neighbours worst. The setting ledger.tolerance_pct says what is gross.
  column: beyond_tolerance
  max: 0
  query: |
    with families as (
        -- The ledger's bounds also allow for floating point, where a parent is the sum of its parts.
        select census_id, area_id as family_id, (max_to_count - min_to_count) / 2 as tolerated_count
        from fct_ledger
        where step = 'parts' and abs(to_count - from_count) > (max_to_count - min_to_count) / 2
    ),
    members as (
        select families.*, tree.area_id, tree.area_id = family_id as is_parent, series_id, sex,
            min(five_year_age_below) over family as open_age,
            count(*) filter (where sex = 'male') over family = count(*) filter (where sex = 'both') over family
                as has_sexes
        from families
        inner join dim_census_area as tree
            on families.census_id = tree.census_id and family_id in (tree.area_id, tree.parent_id)
        inner join int_population__series as series on (tree.census_id, tree.area_id) = (series.census_id, series.area_id)
        where subgroup = 'all'
        window family as (partition by families.census_id, family_id)
    ),
    cells as (
        select members.* exclude (series_id), least(age_start, open_age) as age_from, sum(person_count) as people
        from members inner join int_population__five_year_groups using (series_id)
        where has_sexes = (sex != 'both')
        group by all
    ),
    compared as (
        select *,
            sum(if(is_parent, people, -people)) over (partition by census_id, family_id, sex, age_from) as gap,
            1 + sum(people) over (partition by census_id, family_id, area_id) - people as others
        from cells
    ),
    weighed as (
        select *,
            sum(abs(gap)) over own as all_gaps, count(*) over own as cell_count,
            people + if(is_parent, -gap, gap) as corrected,
            median(people / others) over (partition by census_id, family_id, sex, age_from) * others as usual
        from compared
        window own as (partition by census_id, family_id, area_id)
    ),
    suspects as (
        select * from weighed
        where abs(gap) > tolerated_count and corrected >= 0 and cell_count >= 4
            and (abs(gap) >= 0.9 * all_gaps or (gap < 0 and (census_id, family_id) in (
                select (census_id, area_id) from dim_census_area where remainder_count > 0
            )))
        qualify row_number() over (
            partition by census_id, family_id
            order by abs(ln((1 + corrected) / (1 + usual))) - abs(ln((1 + people) / (1 + usual))), area_id
        ) = 1
    ),
    given as (
        select * from popledger_inputs.population inner join popledger_inputs.age_labels using (age)
        semi join suspects using (census_id, area_id, sex)
        where subgroup = 'all'
    )
    select
        source_file, source_row, suspects.census_id, suspects.area_id, suspects.sex, coalesce(age, age_from::varchar) as age,
        coalesce(person_count, people) as counted, counted + corrected - people as would_be, family_id as parent_area_id,
        abs(gap) - tolerated_count as beyond_tolerance
    from suspects
    left join given
        on (suspects.census_id, suspects.area_id, suspects.sex) = (given.census_id, given.area_id, given.sex)
        and least(age_start // 5 * 5, open_age) = age_from
    qualify row_number() over (partition by suspects.census_id, family_id order by person_count * sign(corrected - people)) = 1
    union all by name
    select 0 as beyond_tolerance from fct_ledger where step = 'parts'

- name: localities_do_not_exceed_all
  table: fct_population_totals
  severity: error
  expected: The urban and the rural people of an area are not, together, more than all of its people.
  advice: Look for a mistyped cell among them. The setting ledger.tolerance_pct says how many more are a mere slip.
  column: beyond_tolerance
  max: 0
  query: |
    select
        census_id, area_id,
        sum(person_count) filter (where subgroup = 'all') as everyone,
        sum(person_count) filter (where subgroup != 'all') as urban_and_rural,
        greatest(urban_and_rural - everyone - 2 * tolerated_count, 0) as beyond_tolerance
    from fct_population_totals
    inner join (from fct_ledger where step = 'read') using (census_id, area_id)
    where subgroup in ('all', 'urban', 'rural')
    group by census_id, area_id, tolerated_count
    having count(person_count) = 3
    order by beyond_tolerance desc, census_id, area_id
