with shared_out as (
    select series_id, {{ complete_sum('person_count') }} as person_count
    from {{ ref('int_population__shared_out') }}
    group by series_id
),

stated as (
    select
        census_id,
        area_id,
        {%- for sex in ['male', 'female'] %}
            max(coalesce(shared_out.person_count, series.person_count)) filter (where sex = '{{ sex }}')
                as {{ sex }}_count,
        {%- endfor %}
        max(series.person_count) filter (where sex = 'both') as stated_count
    from {{ ref('int_population__series') }} as series
    left join shared_out using (series_id)
    where subgroup = 'all'
    group by census_id, area_id
),

not_stated as (
    select
        census_id,
        area_id,
        coalesce(sum(person_count) filter (where sex = 'both' and not_stated = 'age'), 0) as age_count,
        coalesce(sum(person_count) filter (where sex != 'both'), 0) as age_by_sex_count,
        -- The row for both sexes repeats those of each, where the area has it.
        greatest(age_count, age_by_sex_count) + coalesce(sum(person_count) filter (where not_stated != 'age'), 0)
            as not_stated_count
    from {{ ref('fct_population_not_stated') }}
    where subgroup = 'all'
    group by census_id, area_id
),

people as (
    select
        census_id,
        area_id,
        stated.male_count,
        stated.female_count,
        if(stated.area_id is null, 0, stated.stated_count) + coalesce(not_stated_count, 0) as person_count,
        coalesce(not_stated_count, 0) as not_stated_count
    from stated
    full join not_stated using (census_id, area_id)
),

lineages as (
    select
        people.census_id,
        people.area_id,
        arg_min(ancestry.ancestor_id, ancestry.distance) filter (where ancestry.distance > 0) as parent_id,
        arg_max(ancestry.ancestor_id, ancestry.distance) as top_area_id,
        cast(count(*) - 1 as integer) as depth
    from people
    inner join {{ ref('int_geography__ancestry') }} as ancestry using (area_id)
    inner join people as above on people.census_id = above.census_id and ancestry.ancestor_id = above.area_id
    group by people.census_id, people.area_id
)

select
    census_id,
    area_id,
    lineages.parent_id,
    lineages.top_area_id,
    lineages.depth,
    people.person_count,
    people.male_count,
    people.female_count,
    people.not_stated_count,
    tree.remainder_count,
    {{ is_simulated() }},
    people.person_count >= {{ least_scored_count() }} as is_large_enough_to_score
from people
inner join lineages using (census_id, area_id)
inner join {{ ref('int_geography__census_areas') }} as tree using (census_id, area_id)
