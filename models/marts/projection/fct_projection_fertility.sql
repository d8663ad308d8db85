select *, 1 as age_width
from {{ ref('int_projection__fertility') }}
