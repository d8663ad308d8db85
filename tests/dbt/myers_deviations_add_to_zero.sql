select census_id, area_id, subgroup, sex, index_name
from {{ ref('fct_digit_preference') }}
where index_name != 'bachi'
group by all
having abs(sum(deviation_points)) > 1e-9
