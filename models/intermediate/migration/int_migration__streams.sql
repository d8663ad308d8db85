-- Grain: census, area of birth, area of residence, sex and age group. Nobody of unknown sex.
with all_sexes as (
    {{ with_both_sexes(ref('stg_migration__birthplace'), ['census_id']) }}
)

select census_id, birth_area_id, area_id, sex, age_start, age_width, sum(person_count) as person_count
from all_sexes
where age_start is not null
group by all
