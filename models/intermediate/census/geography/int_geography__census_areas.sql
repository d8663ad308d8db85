-- Grain: census and area. Each census's own tree: the areas that it counts, and those that it should have counted.
with ancestry as (
    select * from {{ ref('int_geography__ancestry') }}
),

given as (
    select * from {{ ref('int_population__given_totals') }}
),

counted as (
    select distinct census_id, ancestry.ancestor_id as area_id
    from given
    inner join ancestry using (area_id)
),

crosswalk as (
    select * from {{ ref('stg_census__crosswalk') }}
),

land as (
    select distinct common_area_id, unnest([area_id, common_area_id]) as area_id from crosswalk
),

-- A census lacks an area whose land it counts under another name, unless the crosswalk says that it has both.
redrawn as (
    select counted.census_id, others.area_id
    from counted
    inner join land using (area_id)
    inner join land as others using (common_area_id)
    except
    select counted.census_id, siblings.area_id
    from counted
    inner join crosswalk on counted.area_id = crosswalk.area_id and crosswalk.area_id != crosswalk.common_area_id
    inner join crosswalk as siblings on crosswalk.census_id is not distinct from siblings.census_id
    where coalesce(crosswalk.census_id = counted.census_id, true)
),

not_needed as (
    select * from redrawn
    union
    -- Where the sum of a census's areas is asked for, they are all that there is.
    select asked.census_id, parts.area_id
    from (select distinct census_id, whole_id from {{ ref('int_geography__wholes') }} where requested_id is not null)
        as asked
    inner join {{ ref('int_geography__wholes') }} as parts using (whole_id)
    where parts.area_id != whole_id
),

present as (
    select counted.census_id, ancestry.area_id
    from counted
    inner join ancestry on counted.area_id = ancestry.ancestor_id
    except
    select uncounted.census_id, ancestry.area_id
    from (select * from not_needed anti join counted using (census_id, area_id)) as uncounted
    inner join ancestry on uncounted.area_id = ancestry.ancestor_id
    except
    select absent.census_id, ancestry.area_id
    from {{ ref('stg_census__absent_areas') }} as absent
    inner join ancestry on absent.area_id = ancestry.ancestor_id
    union
    select * from counted
),

-- The nearest area above that has a count of its own.
given_parents as (
    select present.census_id, present.area_id, arg_min(ancestry.ancestor_id, ancestry.distance) as given_parent_id
    from present
    inner join ancestry using (area_id)
    inner join given on present.census_id = given.census_id and ancestry.ancestor_id = given.area_id
    where ancestry.distance > 0 and given.person_count is not null
    group by all
),

placed as (
    select
        census_id,
        area_id,
        areas.parent_id,
        given_parents.given_parent_id,
        counted.area_id is not null as is_counted,
        given.person_count as given_count,
        given.has_both_sexes,
        given.rounding_unit,
        given.squared_units
    from present
    inner join {{ ref('int_geography__areas') }} as areas using (area_id)
    left join counted using (census_id, area_id)
    left join given_parents using (census_id, area_id)
    left join given using (census_id, area_id)
),

parts as (
    select
        census_id,
        given_parent_id as area_id,
        case when bool_and(has_both_sexes) then sum(given_count) end as parts_count,
        sum(squared_units) as parts_squared_units,
        max(rounding_unit) as parts_rounding_unit,
        not bool_and(is_counted) as lacks_a_part
    from placed
    group by census_id, given_parent_id
),

compared as (
    select
        placed.*,
        parts.lacks_a_part,
        case when has_both_sexes then given_count - parts_count end as shortfall_count,
        {{ tolerated_gap('given_count', 'squared_units + parts_squared_units') }} as tolerated_count,
        if(greatest(rounding_unit, parts_rounding_unit) > 1, sqrt(squared_units + parts_squared_units), 0)
            as rounding_count
    from placed
    left join parts using (census_id, area_id)
),

-- A small shortfall is a slip of the table, unless a listed part is known to be missing.
with_remainders as (
    select *, if(shortfall_count > if(lacks_a_part, 0.5, tolerated_count), shortfall_count, 0) as remainder_count
    from compared
),

child_counts as (
    select census_id, parent_id as area_id, count(*) as child_count
    from placed
    group by all
),

-- A remainder counts as one more leaf, so that nothing is ever summed from the parts beside it.
leaf_counts as (
    select census_id, ancestry.ancestor_id as area_id, count(*) as leaf_count
    from with_remainders
    left join child_counts using (census_id, area_id)
    inner join ancestry using (area_id)
    where child_count is null or remainder_count > 0
    group by all
)

select
    census_id,
    area_id,
    parent_id,
    is_counted,
    coalesce(child_count, 0) as child_count,
    coalesce(leaf_count, 1) as leaf_count,
    remainder_count,
    tolerated_count,
    rounding_count
from with_remainders
left join child_counts using (census_id, area_id)
left join leaf_counts using (census_id, area_id)
