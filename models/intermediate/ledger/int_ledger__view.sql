-- Grain: census and area at its top, or scenario and year. From the whole to the sum of its `bi_` view.
with stated as (
    select
        census_id,
        area_id,
        tree.parent_id,
        tree.top_area_id,
        coalesce(totals.person_count, totals.male_count, totals.female_count) as person_count
    from {{ ref('fct_population_totals') }} as totals
    inner join {{ ref('dim_census_area') }} as tree using (census_id, area_id)
    where subgroup = 'all' and null_reason is distinct from 'ages_missing'
),

shown as (
    select census_id, area_id, sum(person_count) as person_count
    from {{ ref('bi_population') }}
    group by census_id, area_id
),

shown_by_top as (
    select census_id, tree.top_area_id as area_id, sum(shown.person_count) as person_count
    from shown
    inner join {{ ref('dim_census_area') }} as tree using (census_id, area_id)
    group by all
),

divided as (
    select distinct census_id, ancestor_id as area_id
    from shown
    inner join {{ ref('int_geography__ancestry') }} using (area_id)
    where distance > 0
),

parts as (
    select census_id, parent_id as area_id, sum(person_count) as parts_count
    from stated
    group by census_id, parent_id
),

-- The view shows the parts in place of a parent that they nearly meet. The step `parts` judges that gap.
slips as (
    select census_id, top_area_id as area_id, sum(parts_count - person_count) as gap_count
    from stated
    semi join divided using (census_id, area_id)
    inner join parts using (census_id, area_id)
    where abs(parts_count - person_count) <= {{ parts_meet_within() }} * person_count
    group by all
),

projected as (
    select scenario_id, year, sum(person_count) as person_count
    from {{ ref('bi_projection') }}
    group by scenario_id, year
)

select
    census_id,
    area_id,
    stated.person_count as from_count,
    coalesce(shown_by_top.person_count, 0) as to_count,
    coalesce(slips.gap_count, 0) as explained_count,
    'small gaps between parents and their parts' as explanation
from stated
left join shown_by_top using (census_id, area_id)
left join slips using (census_id, area_id)
where stated.parent_id is null
union all by name
select
    scenario_id,
    year,
    area_id,
    wholes.person_count as from_count,
    coalesce(projected.person_count, 0) as to_count,
    0 as explained_count
from {{ ref('int_ledger__projected') }} as wholes
semi join {{ ref('dim_scenario') }} using (scenario_id, area_id)
left join projected using (scenario_id, year)
