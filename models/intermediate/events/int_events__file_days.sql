-- Grain: file, day and fault. It tells a load which days a file affects.
select file_name, day_number, fault, count(*) as row_count
from {{ ref('stg_events__records') }}
group by file_name, day_number, fault
