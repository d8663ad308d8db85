-- Grain: day with duplicates.
with repeated as (
    select day_number, count(*) as copy_count
    from {{ ref('int_events__fingerprints') }}
    group by day_number, fingerprint
    having count(*) > 1
)

select day_number, count(*) as duplicated_row_count, sum(copy_count - 1) as surplus_row_count
from repeated
group by day_number
