-- Grain: area and date with an estimate, and the span that gives it. A census ends one span and begins the next.
{{ config(materialized='ephemeral') }}

select span_number, area_id, area_number, basis, point_date, is_simulated
from (select distinct span_number, point_date from {{ ref('int_estimates__points') }}) as points
inner join {{ ref('int_estimates__spans') }} using (span_number)
qualify row_number() over (partition by area_id, point_date order by first_date, span_number) = 1
