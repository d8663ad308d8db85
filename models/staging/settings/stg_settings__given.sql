{% if var('inputs', 'seeds') == 'seeds' -%}
    -- dbt cannot read the example's popledger.yml, which holds this one setting.
    select 'published_values' as setting, 'ghana' as value
{%- else -%}
    select cast(setting as varchar) as setting, cast(value as varchar) as value
    from {{ source('settings', 'settings') }}
{%- endif %}
