- id: ledger
  title: From the files to the projection
  reading: >-
    The people of each area at the top, step by step: for its default scenario, or else for its latest census. Every
    area, scenario and year is in the mart `fct_ledger`.
  decimals: 0
  retold: [Step, By]
  sql: |
    with paths as (
        select focus.area_id as top_id, coalesce(scenarios.census_id, focus.census_id) as census_id, scenario_id, scenario_name,
            base, base_year, end_year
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
        where if(ledger.scenario_id is null, step in ('parts', 'adjusted', 'adjusted_parts') and ledger.census_id = paths.census_id,
            ledger.scenario_id = paths.scenario_id and (step in ('base', 'year') or (step in ('areas', 'internal', 'localities', 'view') and year = end_year)))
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
            when 'read' then format('The files of {}, to the rows loaded', census_name)
            when 'parts' then 'The whole, to the sum of its parts'
            when 'adjusted' then 'The census, to its adjusted base'
            when 'adjusted_parts' then 'The adjusted whole, to the sum of its parts'
            when 'base' then format(
                if(base = 'adjusted', 'The adjusted base, to the base of {}', 'The census, to the base of {}'), scenario_name
            )
            when 'year' then format('The projection, from {} to {}', base_year, end_year)
            when 'areas' then format('The whole in {}, to the sum of its parts', end_year)
            when 'internal' then format('Net moves between its parts in {}, which must sum to zero', end_year)
            when 'localities' then format('The whole in {}, to its urban and rural people', end_year)
            when 'view' then format('The whole in {}, to the view for BI tools', end_year)
        end as "Step",
        from_count as "From", to_count as "To", explained_count as "Explained", explanation as "By",
        unexplained_count as "Unexplained", steps.is_simulated
    from steps inner join paths using (top_id) inner join dim_area on top_id = area_id inner join dim_census using (census_id)
    order by area_name, area_id, list_position(['read', 'parts', 'adjusted', 'adjusted_parts', 'estimate', 'base', 'year', 'areas', 'internal', 'localities', 'view'], step)
