-- Grain: year. The folder's own table of the UN's rates, or else the bundled ones.
{{ config(materialized='ephemeral') }}

select * from {{ ref('stg_estimation__un_rates') }}
union all
select
    cast(year as integer) + 0.5,
    max(value) filter (where measure = 'tfr'),
    max(value) filter (where measure = 'u5mr_per_1000')
from {{ ref('int_reference__un_figures') }}
where measure in ('tfr', 'u5mr_per_1000') and not exists (select 1 from {{ ref('stg_estimation__un_rates') }})
group by year
