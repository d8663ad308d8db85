-- Grain: setting.
select
    defaults.setting,
    coalesce(given.value, defaults.value) as value,
    given.value is null as is_default
from {{ ref('default_settings') }} as defaults
left join {{ ref('stg_settings__given') }} as given using (setting)
