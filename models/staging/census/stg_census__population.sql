-- Each label is parsed once, as there may be millions of rows. Unless materialized, a filter on ages would undo that.
with labels as materialized (
    select age, {{ age_group('age') }}
    from (select distinct age from {{ input('census', 'population') }}) as given
)

select
    cast(census_id as varchar) as census_id,
    cast(area_id as varchar) as area_id,
    cast(subgroup as varchar) as subgroup,
    cast(sex as varchar) as sex,
    labels.age_start,
    labels.age_width,
    cast(person_count as double) as person_count
from {{ input('census', 'population') }}
left join labels using (age)
