with members as (
    select
        *,
        -- The growth of its share of the whole, which the areas at the first depth make up.
        growth_pct / 100 - ln(
            sum(person_count) filter (where depth = 1) over whole
            / sum(person_count * exp(-growth_pct / 100 * interval_years)) filter (where depth = 1) over whole
        ) / interval_years as share_growth,
        bool_and(growth_pct is not null) filter (where depth = 1) over whole as has_past
    from {{ ref('int_projection__area_members') }}
    window whole as (partition by scenario_id)
    qualify not is_remainder
),

totals as (
    select scenario_id, year, area_id, person_count
    from {{ ref('int_projection__areas') }}
    where not is_remainder and sex = 'both'
),

nation as (
    select * from {{ ref('fct_projection_intervals') }}
    where sex = 'both' and age_band = '0+'
),

-- In logarithms.
widths as (
    select
        totals.*,
        (ten_year_width + width_per_growth * coalesce(abs(share_growth), 0))
        * pow((totals.year - scenarios.base_year) / 10, horizon_power)
        * pow(least(greatest(members.person_count, 1000), 1000000) / 100000, size_power) as width_80,
        ratio_of_95_to_80 * width_80 as width_95
    from totals
    inner join members using (scenario_id, area_id)
    inner join {{ ref('int_projection__scenarios') }} as scenarios using (scenario_id)
    inner join {{ ref('area_interval_widths') }} as constants
        on constants.has_trend = (members.method != 'constant_shares' and has_past and share_growth is not null)
    union all by name
    select scenario_id, year, area_id, person_count, 0 as width_80, 0 as width_95
    from nation
)

-- The area's error and the nation's are taken as independent.
select
    scenario_id,
    year,
    widths.area_id,
    widths.person_count,
    {%- for level in [80, 95] %}
        {%- for side, sign in [('lower', -1), ('upper', 1)] %}
            widths.person_count * exp({{ sign }} * sqrt(
                pow(width_{{ level }}, 2)
                + coalesce(pow(ln(nation.person_count_{{ side }}_{{ level }} / nullif(nation.person_count, 0)), 2), 0)
            )) as person_count_{{ side }}_{{ level }},
        {%- endfor %}
    {%- endfor %}
    nation.draw_count is not null as has_national_error,
    {{ is_scenario_simulated() }}
from widths
left join nation using (scenario_id, year)
