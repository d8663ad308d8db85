- name: control_totals_are_met
  table: fct_control_totals
  severity: error
  expected: The people of each census, area and sex add to their control total.
  advice: Look for missing or repeated rows, or correct the control total. If nobody was counted, the area or sex was not found.
  column: counted_count
  expect: within
  others: [min_count, max_count]
  query: |
    with missed as (
        select census_id, area_id as whole_id, sex as whole_sex, control_count - counted_count as gap
        from fct_control_totals where counted_count not between min_count and max_count
    ),
    cells as (
        select population.*, whole_id, whole_sex, gap, age_start, person_count / (age_end - age_start) as yearly_count,
            age_end < 999 as is_closed, age_end - age_start as age_width
        from missed
        inner join popledger_inputs.population using (census_id)
        left join popledger_inputs.age_labels using (age)
        where whole_sex in ('both', sex) and subgroup in ('all', 'urban', 'rural') and (
            whole_id = 'Total' or (area_id, whole_id) in (select (area_id, ancestor_id) from int_geography__ancestry)
        )
    ),
    -- A slip is a cell that would be nearer to the other sex and the ages on either side if it took up the whole gap.
    judged as (
        select *,
            list_avg(list_transform([
                age_width * lag(yearly_count) over by_age,
                if(lead(is_closed) over by_age, age_width * lead(yearly_count) over by_age, null),
                sum(person_count) over (same_age rows between unbounded preceding and unbounded following exclude current row)
            ][if(is_closed, 1, 3):], lambda count: ln(1 + abs(count)))) as usual,
            abs(ln(1 + greatest(person_count, 0)) - usual) - abs(ln(1 + greatest(person_count + gap, 0)) - usual) as gain
        from cells
        window
            by_age as (partition by census_id, whole_id, whole_sex, area_id, subgroup, sex order by age_start),
            same_age as (partition by census_id, whole_id, whole_sex, area_id, subgroup, age)
    ),
    places as (
        select census_id, whole_id as area_id, whole_sex as sex,
            first(format(
                '{}, row {} ({}, {}, {}) is {:,.0f}, and would be {:,.0f}',
                source_file, source_row, judged.area_id, judged.sex, age, person_count, person_count + gap
            ) order by gain desc, source_row) filter (where gain > 0.2 and person_count + gap >= 0) as most_likely_wrong,
            array_to_string(list(distinct source_file order by source_file)[:5], '; ') as counted_in
        from judged
        group by census_id, whole_id, whole_sex
    )
    select
        source_file, source_row, census_id, area_id, sex, control_count as control_total, counted_count as counted,
        most_likely_wrong, if(most_likely_wrong is null, counted_in, null) as counted_in, counted_count, min_count, max_count
    from fct_control_totals
    inner join popledger_inputs.control_totals using (census_id, area_id, sex)
    left join places using (census_id, area_id, sex)
  hidden: [counted_count, min_count, max_count]
