-- Grain: finding. It names areas and gives no counts, which may be those of a sample.
with measures as (
    select 'lifetime_migration' as finding_id, census_id, area_id, net_count, is_simulated
    from {{ ref('fct_lifetime_migration') }}
    where sex = 'both' and net_count is not null
    union all
    select 'net_migration', second_census_id, area_id, sum(net_count), bool_or(is_simulated)
    from {{ ref('fct_net_migration') }}
    where method = 'survival_ratio' and variant = 'textbook' and sex = 'both' and is_default_rate_set
    group by second_census_id, area_id
    having count(net_count) = count(*)
),

extremes as (
    select
        finding_id,
        census_id,
        areas.parent_id as area_id,
        censuses.census_date,
        {{ census_in_words() }} as census_year,
        first(areas.area_name order by net_count desc, areas.area_id) as gainer,
        first(areas.area_name order by net_count, areas.area_id) as loser,
        [
            first({{ mark('net_count', area_id='areas.area_id') }} order by net_count desc, areas.area_id),
            first({{ mark('net_count', area_id='areas.area_id') }} order by net_count, areas.area_id)
        ] as marks,
        bool_or(measures.is_simulated) as is_simulated
    from measures
    inner join {{ ref('dim_area') }} as areas on measures.area_id = areas.area_id
    inner join {{ ref('dim_census') }} as censuses using (census_id)
    where areas.parent_id in (select focus.area_id from {{ ref('int_findings__focus') }} as focus)
    group by all
    having max(net_count) >= 1 and min(net_count) <= -1
)

select
    finding_id,
    census_id,
    area_id,
    55 as importance,
    case finding_id
        when 'lifetime_migration'
            then {{ say(
                "By {year}, {gainer} had gained the most people born elsewhere in the country, net of those it had lost, "
                "and {loser} had lost the most.",
                year='census_year', gainer='gainer', loser='loser'
            ) }}
        else {{ say(
            "Up to {year}, {gainer} seems to have gained the most migrants since the census before, and {loser} to have "
            "lost the most. Changes in coverage would look the same.",
            year='census_year', gainer='gainer', loser='loser'
        ) }}
    end as sentence,
    {{ text_of('sentence') }} as finding,
    marks,
    'fct_' || finding_id as mart,
    is_simulated
from extremes
-- What was counted comes before what is a residual.
qualify row_number() over (partition by area_id order by census_date desc, finding_id, census_id) = 1
