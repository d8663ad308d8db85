# Checks on relocations and residents. Those that read the private file show no figure that could be withheld.

- name: relocations_net_to_zero
  table: fct_relocations
  severity: error
  expected: In each month, the people who arrive somewhere are those who leave somewhere.
  advice: This is an identity of the models. Please report it.
  column: gap
  max: 0.001
  query: |
    select month, run, abs(sum(net_count)) as gap
    from private.popledger_steps.int_mobility__net_flows
    group by all

- name: residents_balance
  table: fct_residents
  severity: error
  expected: Residents are the baseline in its month, and change from there by the flows and the change rate alone.
  advice: This is an identity of the models. Please report it.
  column: gap
  max: 0.001
  query: |
    with months as (
        select
            residents.*, baseline_month, baseline_count,
            lag(resident_count) over (partition by area_id order by month) as before,
            inflow_count - outflow_count as net,
            1 + monthly_change_pct / 100 as growth
        from fct_residents as residents inner join private.popledger_steps.int_mobility__baseline using (area_id)
        where monthly_change_pct is not null
            and area_id in (select unit_id from private.popledger_steps.int_mobility__units)
    )
    select
        month, area_id,
        greatest(
            case when month = baseline_month then abs(resident_count - baseline_count) end,
            case
                when month > baseline_month then abs(resident_count - (before + net) * growth)
                else abs(before - (resident_count - net) / growth)
            end
        ) as gap
    from months

- name: residents_are_not_negative
  table: fct_residents
  severity: error
  expected: No area has fewer than no residents, at any of the three exponents.
  advice: More people left than the baseline holds. Check the baseline, the flows, and the attenuation.
  column: negative_flag
  expect: in_set
  among: [false]
  query: |
    select month, area_id, min(resident_count) < 0 as negative_flag
    from private.popledger_steps.int_mobility__residents
    group by all

- name: small_counts_are_withheld
  table: fct_cdr_homes
  severity: error
  expected: No count of subscribers under mobility.min_subscriber_count is in the marts.
  advice: This is an identity of the models. Please report it.
  column: shown_flag
  expect: in_set
  among: [false]
  query: |
    with counts as (
        select month, area_id, null as destination_id, subscriber_count from fct_cdr_homes
        union all
        select month, origin_id, destination_id, subscriber_count from fct_relocations
        union all
        select month, origin_id, destination_id, subscriber_count from fct_region_relocations
    )
    select
        month, area_id, destination_id,
        subscriber_count > 0 and subscriber_count < cast(value as double) as shown_flag
    from counts cross join (select value from int_settings__values where setting = 'mobility.min_subscriber_count')

- name: totals_give_no_small_count_away
  table: cdr_homes
  severity: error
  expected: No row of cdr_homes or cdr_flows is a total over a count that is under mobility.min_subscriber_count.
  advice: Taking its other parts from it would give the small count. Remove these rows, as parents are summed from their
    parts.
  column: telling_flag
  expect: in_set
  among: [false]
  is_row_count_private: true
  query: |
    with counts as (
        select 'homes' as kind, area_id as origin_id, area_id as destination_id, * exclude (area_id)
        from private.popledger_inputs.cdr_homes
        union all by name
        select 'flows' as kind, * from private.popledger_inputs.cdr_flows where origin_id != destination_id
    ),
    holders as (
        select area_id, ancestor_id as holder_id from int_geography__ancestry
        union
        select part.area_id, whole.area_id
        from dim_area as part cross join dim_area as whole
        where lower(whole.area_id) in ('total', 'all')
    ),
    parts as (
        select
            kind, month, origin.holder_id as origin_id, destination.holder_id as destination_id,
            min(subscriber_count) as least_count, max(subscriber_count) as greatest_count
        from counts
        inner join holders as origin on counts.origin_id = origin.area_id
        inner join holders as destination on counts.destination_id = destination.area_id
        where subscriber_count > 0 and (origin.holder_id != origin.area_id or destination.holder_id != destination.area_id)
        group by all
    )
    select
        source_file, source_row, month,
        if(kind = 'homes', origin_id, format('from {} to {}', origin_id, destination_id)) as total_of,
        -- A parent's row that is less than one of its parts is a remainder, and no total.
        coalesce(least_count < minimum and subscriber_count >= greatest_count, false) as telling_flag
    from counts
    left join parts using (kind, month, origin_id, destination_id)
    cross join (
        select cast(value as double) as minimum from int_settings__values where setting = 'mobility.min_subscriber_count'
    )
    order by source_file, source_row

- name: areas_are_covered
  table: fct_residents
  severity: warning
  expected: Every area of the call records has a baseline, and subscribers above the least coverage in some month.
  advice: These areas have no residents, and flows that touch them are left out at both ends. Their parents carry them
    at their baseline and growth; see measured_pct. If cells are placed
    in smaller areas than the baseline has, set mobility.level.
  column: discarded_flag
  expect: in_set
  among: [false]
  query: |
    select unit_id as area_id, min(null_reason) as reason, not bool_or(is_covered) as discarded_flag
    from private.popledger_steps.int_mobility__unit_months
    group by unit_id

- name: flows_have_weights
  table: fct_relocations
  severity: warning
  expected: Every flow between covered areas has homes at both ends in one of the six months before it.
  advice: These flows cannot be weighted, and move nobody. A flow belongs under the later of its two months.
  column: unweighted_flag
  expect: in_set
  among: [false]
  query: |
    select
        month, if(is_pooled, null, origin_id) as origin_id, if(is_pooled, null, destination_id) as destination_id,
        bool_or(person_count is null) as unweighted_flag
    from private.popledger_steps.int_mobility__corridors
    group by all
