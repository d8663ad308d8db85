- says: >-
    The areas of {} take shares of their parents, as `auto` gives them. At ages 20-29 that can be worse than constant
    shares. For ages, use `subnational_method: own_rates`.
  query: |
    select scenario_id from marts.dim_scenario semi join marts.dim_projected_area using (scenario_id)
    where subnational_method = 'auto'
- says: >-
    These are projected by shares, as `auto` does, and not on their own rates: {}.
  query: |
    select distinct format('in {} the parts of {}, as {}', scenario_id, area_name, case fallback_reason
        when 'areas_too_small' then 'half of them have under 1,000 people'
        when 'ages_or_sexes_missing' then 'they lack sexes, or five-year groups to 50 and over'
        else 'the given projection lacks single ages, a sex or some years'
    end)
    from marts.dim_projected_area as areas inner join marts.dim_area on areas.parent_id = dim_area.area_id
    where fallback_reason is not null
- says: >-
    In {}, migration between areas is what two censuses leave unexplained. That also holds their differences in coverage,
    in migration abroad and, without deaths by area, in mortality.
  query: select distinct scenario_id from marts.dim_projected_area where migrant_ages_source = 'residual'
- says: >-
    In {}, the ages of migrants between areas are those that would keep each area's age structure, as no earlier census has
    ages for them.
  query: select distinct scenario_id from marts.dim_projected_area where migrant_ages_source like 'stand_in%'
- says: >-
    In {}, some areas neither gain nor lose by moves within the country, as nothing shows which do. Give an earlier
    census of the same areas, if only its totals; or a crosswalk to one; or moves, or a net_migrant_count.
  query: select distinct scenario_id from marts.dim_projected_area where migration_source = 'stand_in'
- says: >-
    The settings {} are only for `un_medium`, where there are no scenarios. Give each scenario its own in that column.
  query: |
    select setting from popledger_steps.int_settings__values
    where setting in ('subnational_method', 'urban_method') and not is_default and exists (from popledger_inputs.scenarios)
- says: >-
    The urban people of {} grew or fell too fast to go on so. Their yearly growth is held to between 5 points below and
    10 points above that of the rural people.
  query: select distinct area_id from popledger_steps.int_localities__areas where is_capped
- says: >-
    The projection {} is not divided into urban and rural, as only some of its areas have urban counts. Give a wholly
    rural area urban rows of zero, and a wholly urban one rural rows of zero.
  query: |
    select scenario_id from marts.dim_scenario
    semi join (
        select scenario_id from marts.dim_projected_area inner join marts.dim_scenario using (scenario_id)
        where (census_id, dim_projected_area.area_id) in (select (census_id, area_id) from popledger_steps.int_localities__counted)
    ) using (scenario_id)
    anti join marts.fct_projection_localities using (scenario_id)
- says: >-
    These are not divided into urban and rural: {}. Either a part lacks those counts, or too many are wholly urban or
    wholly rural to meet their parent's urban share.
  query: |
    with divided as (
        select distinct scenario_id, area_id from popledger_steps.int_localities__projected where not is_remainder
    )
    select distinct format('in {} the parts of {}', scenario_id, area_name)
    from marts.dim_projected_area as areas
    inner join (select scenario_id, census_id from marts.dim_scenario) using (scenario_id)
    semi join popledger_steps.int_localities__counted using (census_id, area_id)
    anti join divided using (scenario_id, area_id)
    semi join divided as parents on (areas.scenario_id, areas.parent_id) = (parents.scenario_id, parents.area_id)
    inner join marts.dim_area on areas.parent_id = dim_area.area_id
