-- Grain: census, area and sex, with lists of its age groups and of its people, those of unknown age or sex among them.
-- It has males and females where it can, and both sexes otherwise. An area whose ages are incomplete has no row.
{# Tables by single age often stop at the oldest person. A last group that ends sooner than this leaves people out. #}
{% set old_enough_end = 89 %}

with series as (
    select
        census_id,
        area_id,
        sex,
        list(age_start order by age_start) as age_starts,
        list(coalesce(shared_out.person_count, ages.person_count) order by age_start) as counts
    from {{ ref('int_population__series') }}
    inner join {{ ref('int_population__ages') }} as ages using (series_id)
    left join {{ ref('int_population__shared_out') }} as shared_out using (series_id, age_start)
    where subgroup = 'all'
    group by census_id, area_id, sex
    having
        count(ages.person_count) = count(*)
        and max({{ age_end() }}) >= {{ old_enough_end }}
        and {{ are_ages_seamless() }}
),

chosen as (
    select * from series
    qualify (sex != 'both') = (count_if(sex != 'both') over (partition by census_id, area_id) = 2)
),

scaled as (
    select
        chosen.*,
        areas.person_count,
        {{ ratio('areas.person_count', 'sum(list_sum(counts)) over (partition by census_id, area_id)') }} as factor
    from chosen
    inner join {{ ref('dim_census_area') }} as areas using (census_id, area_id)
)

select
    census_id,
    area_id,
    sex,
    age_starts,
    list_transform(counts, lambda counted: counted * coalesce(factor, 0)) as person_counts
from scaled
where factor is not null or person_count = 0
