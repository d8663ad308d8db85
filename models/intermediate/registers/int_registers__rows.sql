-- Grain: register, stream, area, year, sex and age group, as given. Moves have a stream for each direction and kind.
{# No `rename` here: DuckDB 1.1 cannot open a file in which a view has one. #}
{{ config(materialized='view') }}

select 'births' as register, '' as direction, '' as kind, * exclude (birth_count), birth_count as event_count
from {{ ref('stg_registers__births') }}
union all by name
select 'deaths' as register, '' as direction, '' as kind, * exclude (census_id, death_count), death_count as event_count
from {{ ref('stg_estimation__deaths') }}
where year is not null
union all by name
select
    'moves' as register, coalesce(moves.kind, '') as kind, * exclude (kind, mover_count), mover_count as event_count
from {{ ref('stg_registers__moves') }} as moves
