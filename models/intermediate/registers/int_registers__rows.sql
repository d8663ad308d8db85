-- Grain: register, stream, area, year, sex and age group, as given. Moves have a stream for each direction and kind.
{{ config(materialized='view') }}

with events as (
    select 'births' as register, '' as direction, '' as kind, * rename (birth_count as event_count)
    from {{ ref('stg_registers__births') }}
    union all by name
    select 'deaths' as register, '' as direction, '' as kind, * exclude (census_id) rename (death_count as event_count)
    from {{ ref('stg_estimation__deaths') }}
    where year is not null
    union all by name
    select 'moves' as register, coalesce(moves.kind, '') as kind, * exclude (kind) rename (mover_count as event_count)
    from {{ ref('stg_registers__moves') }} as moves
)

select * from events
