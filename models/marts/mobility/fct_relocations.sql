with withheld as (
    select month, area_id as origin_id, destination_id, true as is_listed
    from {{ ref('int_mobility__withheld') }}
    where figure = 'corridor'
),

corridors as (
    select *, coalesce(is_listed, false) or {{ is_small_count('subscriber_count') }} as is_withheld
    from {{ ref('int_mobility__corridors') }}
    left join withheld using (month, origin_id, destination_id)
)

select
    month,
    origin_id,
    destination_id,
    {%- for count in ['subscriber_count', 'person_count', 'person_count_lower', 'person_count_upper'] %}
        case when not is_withheld then corridors.{{ count }} end as {{ count }},
    {%- endfor %}
    case when is_withheld then 'withheld' when corridors.person_count is null then 'no_homes' end as null_reason,
    {{ is_mobility_simulated() }} as is_simulated
from corridors
