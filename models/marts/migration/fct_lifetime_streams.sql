select census_id, birth_area_id, area_id, sex, sum(person_count) as person_count, {{ is_simulated() }}
from {{ ref('int_migration__streams') }}
group by all
