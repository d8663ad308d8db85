-- Grain: register, year, area of the estimates, and each area of the register whose events add to it.
-- A register may follow the boundaries of any census, and may give a parent or only its parts.
with known as (
    select * from {{ ref('int_registers__years') }}
),

members as (
    select
        *,
        count(*) over same_area as member_count,
        sum(weight * counted_count) over same_area as area_count
    from {{ ref('int_estimates__members') }}
    window same_area as (partition by census_id, area_id)
),

-- A census that counted only a corner of an area cannot say which parts make it up.
whole_members as (
    select * from members
    qualify area_count >= max(area_count) over (partition by area_id) / 2
),

inside as (
    select
        members.*,
        known.register,
        known.year,
        below.area_id as source_id,
        below.distance,
        counted.person_count as source_count
    from whole_members as members
    inner join {{ ref('int_geography__ancestry') }} as below on members.member_id = below.ancestor_id
    inner join known on below.area_id = known.area_id
    inner join {{ ref('dim_census_area') }} as counted
        on members.census_id = counted.census_id and below.area_id = counted.area_id
),

-- How far above each area of a register is the nearest other one that has that year.
covered as (
    select known.register, known.year, known.area_id as source_id, min(ancestry.distance) as covered_at
    from known
    inner join {{ ref('int_geography__ancestry') }} as ancestry on known.area_id = ancestry.area_id and distance > 0
    inner join known as above
        on known.register = above.register and known.year = above.year and ancestry.ancestor_id = above.area_id
    group by all
),

widest as (
    select * from inside
    left join covered using (register, year, source_id)
    where covered_at is null or covered_at > distance
    qualify
        sum(weight * source_count) over (partition by register, year, census_id, area_id)
        >= (1 - {{ parts_meet_within() }}) * area_count
)

-- A region that was split keeps its name for a smaller area, so the census that has more of its parts goes first.
select register, year, area_id, source_id, weight
from widest
qualify
    dense_rank() over (
        partition by register, year, area_id order by member_count desc, reference_date desc, census_id
    ) = 1
