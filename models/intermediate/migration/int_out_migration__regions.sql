-- Grain: census, stream and region: one of the widest areas that people born there have left.
with stocks as (
    select census_id, area_id, stream, out_count, 1 as rank
    from {{ ref('stg_migration__out_migrants') }}
    union all
    select census_id, area_id, 'inter_regional', out_count, 2
    from {{ ref('fct_lifetime_migration') }}
    where sex = 'both' and out_count > 0
),

described as (
    select census_id, area_id from {{ ref('fct_population_totals') }}
    union
    select census_id, area_id from {{ ref('stg_migration__district_predictors') }}
),

-- The migrants of a sample go with the full count of the same date, unless the sample describes their region too.
dated as (
    select stocks.*, censuses.census_date
    from stocks
    inner join {{ ref('dim_census') }} as censuses using (census_id)
),

matched as (
    select censuses.census_id, dated.area_id, dated.stream, dated.out_count
    from dated
    inner join {{ ref('dim_census') }} as censuses
        on dated.census_date = censuses.census_date or dated.census_id = censuses.census_id
    semi join described on censuses.census_id = described.census_id and dated.area_id = described.area_id
    qualify row_number() over (
        partition by censuses.census_id, dated.area_id, dated.stream
        order by dated.rank, dated.census_id != censuses.census_id, dated.census_id, dated.out_count
    ) = 1
)

select census_id, stream, area_id as region_id, out_count
from matched
where not exists (
    select 1
    from {{ ref('int_geography__ancestry') }} as ancestry
    inner join matched as wider on ancestry.ancestor_id = wider.area_id
    where ancestry.area_id = matched.area_id and ancestry.distance > 0 and wider.census_id = matched.census_id
)
