# Checks on the components and the rates of projected areas.

- name: area_components_balance
  table: fct_area_projection_components
  severity: error
  expected: In each area, year and sex, the components lead from last year's people to this year's.
  advice: This is an identity of the models. Please report it.
  column: gap
  max: 0.001
  query: |
    select
        scenario_id, area_id, year, sex, end_count, value as projected,
        abs(birth_count) - abs(death_count) + net_internal_count + net_international_count + control_count as change,
        abs(start_count + change - end_count) + abs(end_count - projected) as gap
    from fct_area_projection_components
    inner join (from fct_projection_indicators where indicator_name = 'person_count') using (scenario_id, area_id, year, sex)

- name: regional_assumptions_are_used
  table: fct_area_projection_rates
  severity: error
  expected: Every row of regional_assumptions is of an area that its scenario projects on its own rates.
  advice: The projection would not be the one that you assumed. Remove these rows, or see the reason.
  column: reason
  expect: "null"
  query: |
    with used as (
        select distinct unnest([scenario_id, assumptions_from]) as scenario_id, areas.area_id, true as is_used
        from dim_projected_area as areas inner join dim_scenario using (scenario_id)
        where method = 'own_rates'
    )
    select
        min(source_file) as source_file, min(source_row) as source_row, scenario_id, given.area_id,
        any_value(case
            when is_used then null
            when scenarios.area_id is null then 'there is no such scenario'
            when subnational_method != 'own_rates' then format('its subnational_method is {}, not own_rates', subnational_method)
            when given.area_id = scenarios.area_id then 'this is the scenario''s own area, whose figures go in assumptions'
            when fallback_reason is not null then format('the area is projected by shares: {}', fallback_reason)
            else 'the scenario projects no area of this name'
        end) as reason
    from popledger_inputs.regional_assumptions as given
    left join used using (scenario_id, area_id)
    left join dim_projected_area using (scenario_id, area_id)
    left join dim_scenario as scenarios using (scenario_id)
    group by scenario_id, given.area_id

# Figures that an office has made to agree, and then rounded, are met within these.
- name: regional_assumptions_are_met
  table: fct_area_projection_rates
  severity: warning
  expected: An area meets its assumed TFR within 2%, its e0 within half a year, and its net migrants within 1%, or 1 in
    10,000 of its people.
  advice: Areas must add to their parent, and these assumptions disagree with the parent's, so they were scaled. Bring the
    two nearer, or leave some areas without an assumption. fct_area_projection_rates has every year.
  column: missed_flag
  expect: in_set
  among: [false]
  query: |
    select scenario_id, area_id, year, measure, assumed, reached, abs(reached - assumed) > allowed as missed_flag
    from fct_area_projection_rates
    inner join (from fct_area_projection_components where sex = 'both') using (scenario_id, area_id, year)
    cross join lateral (
        values
            ('tfr', assumed_tfr, tfr, 0.02 * assumed_tfr),
            ('e0_male', assumed_e0_male, e0_male, 0.5),
            ('e0_female', assumed_e0_female, e0_female, 0.5),
            (
                'net_migrant_count', assumed_net_migrant_count, net_internal_count + net_international_count,
                greatest(0.01 * abs(assumed_net_migrant_count), end_count / 10000)
            )
    ) as measures (measure, assumed, reached, allowed)
    where assumed is not null and coalesce(assumed_tfr, assumed_e0_male, assumed_e0_female, assumed_net_migrant_count) is not null
    qualify row_number() over (partition by scenario_id, area_id, measure order by abs(reached - assumed) - allowed desc, year) = 1
    order by scenario_id, area_id, measure

- name: areas_have_people_to_send
  table: fct_area_projection_components
  severity: warning
  expected: The control adds at most 1 in 1,000 to an area's people in a year.
  advice: More people were to leave some ages than lived there, so fewer left. Look at the area's net_migrant_count, which is
    people a year, or at its moves; both go on unchanged while the area empties.
  column: control_per_1000
  max: 1
  query: |
    select scenario_id, area_id, year, end_count, control_count, 1000 * control_count / greatest(end_count, 1) as control_per_1000
    from fct_area_projection_components
    where sex = 'both' and not is_implied
    qualify row_number() over (partition by scenario_id, area_id order by control_per_1000 <= 1, year) = 1
    order by scenario_id, area_id

# The regions of one country seldom differ more. A count of children is judged only where the people rest on it.
- name: area_rates_are_plausible
  table: dim_projected_area
  severity: warning
  expected: An area's measured fertility and mortality are from half to twice its parent's.
  advice: These are used. The area's events may be counted less or more completely than the others', or where they took
    place and not where people live. Give it a TFR or an e0 in regional_assumptions.
  column: factor
  min: 0.5
  max: 2
  query: |
    select scenario_id, area_id, measure, source, factor
    from dim_projected_area
    cross join lateral (
        values
            ('fertility', fertility_source, fertility_factor),
            ('male mortality', mortality_source, male_mortality_factor),
            ('female mortality', mortality_source, female_mortality_factor)
    ) as measures (measure, source, factor)
    where method = 'own_rates' or source != 'children'
    order by scenario_id, area_id, measure

# Rates that are a few years older or newer than the scenario's differ by less.
- name: area_events_are_complete
  table: dim_projected_area
  severity: warning
  expected: The births and deaths that give areas their own rates are 70% to 130% of what their parent's rates give.
  advice: Only the differences between areas are taken from them, which is right if they are equally complete everywhere.
    If they are not, give the areas a TFR or an e0 in regional_assumptions.
  column: found_pct
  min: 70
  max: 130
  query: |
    select distinct scenario_id, parent_id, source, found_pct
    from dim_projected_area
    inner join (
        select distinct scenario_id, area_id, births_found_pct, deaths_found_pct from int_projection__areas where not is_remainder
    ) using (scenario_id, area_id)
    cross join lateral (
        values (fertility_source, births_found_pct), (mortality_source, deaths_found_pct)
    ) as events (source, found_pct)
    where method = 'own_rates' and source similar to '.*_(births|deaths)'
    order by all

# Children move, die and are missed, but that does not part the two by a third. With few people, chance does.
- name: area_births_agree_with_children
  table: dim_projected_area
  severity: warning
  expected: Against its parent's, the fertility that an area's counted births give is within a third of what its children give.
  advice: The births are used. They may be counted less completely here, or where they took place; the area's deaths may be
    too. Give it a TFR and an e0 in regional_assumptions.
  column: births_over_children
  min: 0.75
  max: 1.333
  query: |
    select distinct scenario_id, area_id, areas.fertility_factor as from_births, children_factor as from_children,
        from_births / from_children as births_over_children
    from dim_projected_area as areas
    inner join int_projection__areas using (scenario_id, area_id)
    inner join (select scenario_id, base_year as year from dim_scenario) using (scenario_id, year)
    where method = 'own_rates' and not is_remainder and sex = 'both' and person_count >= 20000
    order by scenario_id, area_id

- name: area_registers_are_used
  table: dim_projected_area
  severity: warning
  expected: A register that has rows for areas on their own rates gives them their rates.
  advice: These took the next source. A register needs all the parts of a parent, in some of the six years that end with
    the census's. Moves need both directions, and must not be only international.
  column: unused_register
  expect: "null"
  query: |
    with registered as (
        select distinct register, ancestor_id as area_id
        from int_registers__series inner join int_geography__ancestry using (area_id)
    )
    select scenario_id, parent_id, register, if(bool_or(source in ('assumed', 'registered_' || register)), null, register)
        as unused_register
    from dim_projected_area
    inner join registered using (area_id)
    cross join lateral (
        select case register when 'births' then fertility_source when 'deaths' then mortality_source else migration_source end
    ) as sources (source)
    where method = 'own_rates'
    group by scenario_id, parent_id, register
    order by all

# Under 1,000 people of either sex, a few movers change the ratio as much.
- name: area_sex_ratios_hold
  table: fct_projection
  severity: warning
  expected: On its own rates, an area's sex ratio at 20-64 stays within 0.8 to 1.25 of where it began, against its parent's.
  advice: A barracks, a prison or a mine keeps its people at the same ages and of one sex, which rates of migration follow only
    in part. Give the area's moves by sex and age, or read its sexes with care.
  column: change_factor
  min: 0.8
  max: 1.25
  query: |
    with ratios as (
        select
            scenario_id, area_id, year,
            sum(list_sum(person_counts[21:65])) filter (where sex = 'male') as males,
            sum(list_sum(person_counts[21:65])) filter (where sex = 'female') as females
        from int_projection__areas
        semi join (from dim_scenario where subnational_method = 'own_rates') using (scenario_id)
        where not is_remainder and sex != 'both'
        group by all
    ),
    changes as (
        select
            own.scenario_id, own.area_id, own.year, own.males, own.females,
            own.males / nullif(own.females, 0) / nullif(parent.males / nullif(parent.females, 0), 0) as against_parent,
            against_parent / nullif(first(against_parent) over by_year, 0) as change_factor
        from ratios as own
        inner join (from dim_projected_area where method = 'own_rates') as areas using (scenario_id, area_id)
        inner join ratios as parent on (own.scenario_id, parent_id, own.year) = (parent.scenario_id, parent.area_id, parent.year)
        window by_year as (partition by own.scenario_id, own.area_id order by own.year)
        qualify greatest(own.males, own.females) >= 1000
    )
    select * exclude (against_parent) from changes
    qualify row_number() over (partition by scenario_id, area_id order by change_factor between 0.8 and 1.25, year) = 1
    order by scenario_id, area_id
