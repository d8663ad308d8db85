select census_id, area_id, subgroup, sex, index_name
from {{ ref('fct_digit_preference') }}
where starts_with(index_name, 'myers')
group by all
having abs(sum(deviation_points)) > 1e-9
