-- Grain: finding. Where the reported groups are irregular, the smoother that moves the fewest people.
with compared as (
    select
        focus.*,
        comparison.method,
        comparison.dissimilarity_index,
        comparison.un_joint_score,
        max(comparison.un_joint_score) filter (where method = 'reported') over (partition by census_id, area_id)
            as reported_score
    from {{ ref('int_findings__focus') }} as focus
    inner join {{ ref('fct_smoother_comparison') }} as comparison using (census_id, area_id)
    where subgroup = 'all' and sex = 'both' and focus.person_count >= {{ least_scored_count() }}
),

gentlest as (
    select * from compared
    where dissimilarity_index + un_joint_score is not null
    qualify
        row_number() over (partition by area_id order by census_date desc, census_id desc, dissimilarity_index, method)
        = 1
)

select
    'smoothing' as finding_id,
    census_id,
    area_id,
    50 as importance,
    case method
        when 'carrier_farrag' then 'Carrier-Farrag'
        when 'karup_king_newton' then 'Karup-King-Newton'
        when 'united_nations' then 'United Nations'
        when 'arriaga' then 'Arriaga'
        else method
    end as smoother,
    {{ say(
        "The {smoother:word} smoother changes the ages of {year} least. It moves {pct:.1f}% of the people at the ages "
        "compared, and takes the joint score of those ages alone from {before:.0f} to {after:.0f}.",
        smoother='smoother', year='census_year', pct='dissimilarity_index', before='reported_score', after='un_joint_score'
    ) }} as sentence,
    {{ text_of('sentence') }} as finding,
    [{{ mark('dissimilarity_index', 1, series='method', is_pct='true') }}] as marks,
    'fct_smoother_comparison' as mart,
    is_simulated
from gentlest
where reported_score >= 20
