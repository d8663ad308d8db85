-- Grain: area of the records (a unit), and each area that it counts towards: itself and its parents.
with measured as (
    select area_id from {{ ref('int_mobility__homes') }}
    union
    select origin_id from {{ ref('int_mobility__flows') }}
    union
    select destination_id from {{ ref('int_mobility__flows') }}
),

ancestry as (
    select * from {{ ref('int_geography__ancestry') }}
),

-- An area with a baseline and no records is a unit too, unless it contains or lies in one that has records.
unmeasured as (
    select area_id from {{ ref('int_mobility__baseline') }}
    except
    select ancestor_id from ancestry semi join measured using (area_id)
    except
    select ancestry.area_id from ancestry semi join measured on ancestry.ancestor_id = measured.area_id
),

units as (
    select * from measured
    union all
    select * from unmeasured
),

leaf_counts as (
    select ancestor_id as area_id, count(*) as leaf_count
    from ancestry
    where is_leaf
    group by all
),

reaches as (
    select ancestry.area_id as unit_id, ancestry.ancestor_id as area_id, leaf_counts.leaf_count
    from ancestry
    semi join units using (area_id)
    inner join leaf_counts using (area_id)
    left join units as measured_above on ancestry.ancestor_id = measured_above.area_id
    qualify count(measured_above.area_id) over (partition by ancestry.area_id order by ancestry.distance) = 1
)

select
    unit_id,
    area_id,
    sum(reaches.leaf_count) over (partition by area_id) = whole.leaf_count as is_complete
from reaches
inner join leaf_counts as whole using (area_id)
