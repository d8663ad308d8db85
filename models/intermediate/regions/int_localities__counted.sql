-- Grain: census that is projected, area and sex, with lists of its urban and of all its people by age group.
-- An area that has only rural rows is urban for the rest.
with pairs as (
    select
        census_id,
        area_id,
        sex,
        whole.series_id as whole_id,
        part.series_id as part_id,
        part.subgroup = 'urban' as is_urban,
        least(whole.five_year_age_below, part.five_year_age_below) as open_age
    from (select * from {{ ref('int_population__series') }} where subgroup = 'all') as whole
    inner join {{ ref('int_population__series') }} as part using (census_id, area_id, sex)
    semi join {{ ref('int_projection__scenarios') }} using (census_id)
    where part.subgroup in ('urban', 'rural') and whole.person_count + part.person_count is not null
    qualify row_number() over (partition by census_id, area_id, sex order by is_urban desc) = 1
),

groups as (
    select
        census_id,
        area_id,
        sex,
        least(age_start, open_age) as age_start,
        coalesce(sum(person_count) filter (where series_id = whole_id), 0) as whole_count,
        coalesce(sum(person_count) filter (where series_id = part_id), 0) as part_count,
        if(is_urban, least(part_count, whole_count), greatest(whole_count - part_count, 0)) as urban_count
    from (select *, unnest([whole_id, part_id]) as series_id from pairs) as both_series
    inner join {{ ref('int_population__five_year_groups') }} using (series_id)
    group by census_id, area_id, sex, least(age_start, open_age), is_urban
)

select
    census_id,
    area_id,
    sex,
    list(age_start order by age_start) as age_starts,
    list(urban_count order by age_start) as urban_counts,
    list(whole_count order by age_start) as person_counts,
    sum(urban_count) as urban_count,
    sum(whole_count) as person_count
from groups
group by census_id, area_id, sex
