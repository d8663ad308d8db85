-- Grain: census, area, direction, sex and age group at the census: those who lived across its border some years before.
{{ config(materialized='ephemeral') }}
{# Those who did not answer, or had no residence then, are seldom a fifth of the people. #}
{% set least_whole_share = 0.8 %}
{% set share_old_enough = 'greatest(least(coalesce(1 + (age_start - years_ago) / age_width, 1), 1), 0)' %}

with asked as (
    select * from {{ ref('int_migration__moves') }}
    semi join (select * from {{ ref('int_projection__area_members') }} where method = 'own_rates') as members
        using (census_id)
    where question = 'previous_residence'
    -- A table that says `elsewhere` does not show who left an area.
    qualify not bool_or('elsewhere' in (origin_id, destination_id)) over (partition by census_id, years_ago)
),

-- Of the questions that have the most areas, the shortest interval misses the fewest moves.
chosen as (
    select census_id, years_ago from asked
    group by census_id, years_ago
    qualify row_number() over (partition by census_id order by count(distinct destination_id) desc, years_ago) = 1
),

latest as (
    select * from asked
    semi join chosen using (census_id, years_ago)
    qualify {{ is_sex_summable('census_id') }}
),

-- Only those who were alive at the earlier date are compared with the census.
of_destinations as (
    select
        census_id,
        destination_id as area_id,
        years_ago,
        sum(person_count * {{ share_old_enough }}) as table_count,
        sum(person_count * {{ share_old_enough }}) filter (where origin_id = destination_id) as stayer_count
    from latest
    group by all
),

counted_destinations as (
    select
        census_id, area_id, table_count, stayer_count,
        sum(groups.person_count * {{ share_old_enough }}) as census_count
    from of_destinations
    inner join {{ ref('int_population__series') }} using (census_id, area_id)
    inner join {{ ref('int_population__five_year_groups') }} as groups using (series_id)
    where subgroup = 'all' and sex = 'both'
    group by all
),

-- A table that has those who stayed, and yet far fewer people than the census, is of a sample.
samples as (
    select census_id, sum(census_count) / sum(table_count) as weight
    from counted_destinations
    group by census_id
    having sum(stayer_count) > sum(table_count) / 2 and sum(table_count) < {{ least_whole_share }} * sum(census_count)
),

places as (
    select distinct census_id, years_ago, unnest([origin_id, destination_id]) as place_id from latest
),

-- An area's moves are known if the table's places make it up.
inside as (
    select places.*, ancestry.ancestor_id as area_id
    from places
    inner join {{ ref('int_regions__sizes') }} as counted
        on places.census_id = counted.census_id and places.place_id = counted.area_id
    inner join {{ ref('int_geography__ancestry') }} as ancestry on places.place_id = ancestry.area_id
    inner join {{ ref('dim_census_area') }} as whole
        on places.census_id = whole.census_id and ancestry.ancestor_id = whole.area_id
    qualify
        sum(counted.person_count) over (partition by places.census_id, ancestry.ancestor_id)
        >= {{ nearly_everybody() }} * whole.person_count
),

ends as (
    select *, 'in' as direction, destination_id as place_id, origin_id as other_id from latest
    union all
    select *, 'out', origin_id, destination_id from latest
)

select
    ends.census_id,
    inside.area_id,
    ends.years_ago,
    direction,
    sex,
    age_start,
    age_width,
    sum(person_count * coalesce(samples.weight, 1)) as mover_count
from ends
inner join inside using (census_id, place_id)
left join samples using (census_id)
-- Those from abroad are left out.
semi join {{ ref('int_regions__sizes') }} as counted
    on ends.census_id = counted.census_id and ends.other_id = counted.area_id
anti join {{ ref('int_geography__ancestry') }} as within
    on ends.other_id = within.area_id and inside.area_id = within.ancestor_id
where ends.place_id != ends.other_id
group by all
