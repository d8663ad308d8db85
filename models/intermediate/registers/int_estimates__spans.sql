-- Grain: area of the estimates and first census: the span from it to the next census, or on from the last one.
with usable as (
    select census_id, area_number, count(distinct member_id) as usable_count
    from {{ ref('int_estimates__counted') }}
    group by census_id, area_number
),

anchors as (
    select
        census_id,
        area_id,
        area_number,
        parent_id,
        depth,
        max(reference_date) as reference_date,
        sum(weight * person_count) as person_count,
        bool_and(is_adjusted) as is_adjusted,
        count(*) = coalesce(max(usable_count), 0) as is_usable
    from {{ ref('int_estimates__members') }}
    inner join {{ ref('int_estimates__areas') }} using (area_id)
    left join usable using (census_id, area_number)
    group by census_id, area_id, area_number, parent_id, depth
),

spans as (
    select area_id, first_census_id, second_census_id, flag
    from {{ ref('int_intercensal__pairs') }}
    where subgroup = 'all' and sex = 'both'
    union all by name
    select area_id, first(census_id order by census_date desc nulls last, census_id desc) as first_census_id
    from anchors
    inner join {{ ref('dim_census') }} using (census_id)
    group by area_id
),

-- After the last census nothing makes up for missing events. The top is judged, as migration disturbs it least.
incomplete as (
    select ancestry.area_id, min(judged.register) as register
    from (
        select * from {{ ref('int_registers__completeness') }}
        qualify year = max(year) over (partition by register, area_id)
    ) as judged
    semi join (select * from {{ ref('int_estimates__areas') }} where parent_number is null) as tops using (area_id)
    inner join {{ ref('int_geography__ancestry') }} as ancestry on judged.area_id = ancestry.ancestor_id
    where is_incomplete
    group by ancestry.area_id
)

select
    cast(row_number() over (order by spans.area_id, first_census_id, second_census_id) as integer) as span_number,
    spans.area_id,
    earlier.area_number,
    earlier.parent_id,
    earlier.depth,
    first_census_id,
    second_census_id,
    if(second_census_id is null, 'postcensal', 'intercensal') as basis,
    earlier.reference_date as first_date,
    later.reference_date as second_date,
    earlier.person_count as first_count,
    later.person_count as second_count,
    earlier.is_adjusted,
    case
        when first_date is null then 'census_has_no_date'
        when not earlier.is_usable or not coalesce(later.is_usable, true) then 'ages_or_sexes_missing'
        when spans.flag = 'boundaries_may_have_changed' then spans.flag
        when second_date <= first_date then 'bases_on_one_day'
        when basis = 'postcensal' then incomplete.register || '_incomplete'
    end as null_reason,
    {{ is_simulated('first_census_id', 'coalesce(second_census_id, first_census_id)') }}
from spans
inner join anchors as earlier on spans.area_id = earlier.area_id and spans.first_census_id = earlier.census_id
left join anchors as later on spans.area_id = later.area_id and spans.second_census_id = later.census_id
left join incomplete on spans.area_id = incomplete.area_id
where second_census_id is null or later.census_id is not null
