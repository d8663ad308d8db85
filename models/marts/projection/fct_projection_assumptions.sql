select * from {{ ref('int_projection__paths') }}
