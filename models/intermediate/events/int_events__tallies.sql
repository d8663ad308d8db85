-- Grain: file, day, fault and cell, known or not.
with tallies as (
    select
        file_id,
        day_number,
        has_subscriber,
        cell_id,
        max(cell_rank) as cell_rank,
        count(*) as row_count,
        bit_or(1 << cast(local_hour as integer)) as hour_mask
    from {{ ref('int_events__placed') }}
    group by file_id, day_number, has_subscriber, cell_id
)

select file_id, day_number, {{ fault_of_record() }} as fault, cell_rank, cell_id, row_count, hour_mask
from tallies
