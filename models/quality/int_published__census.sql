-- The census marts under the names of the printed numbers.
{% set place = {'basis': 'census_id', 'area_id': 'area_id', 'subgroup': 'subgroup'} %}
{% set pair = dict(place, basis="first_census_id || '/' || second_census_id") %}
{% set reported = dict(place, sex='sex', method="'reported'") %}
{% set by_method = dict(place, sex='sex', method='method') %}
{% set ages = ['age_start', 'age_width'] %}

-- Tables 4.3 and 5.3 close at 75+, and the second sets that against the smoothed 75-79 alone.
with to_75 as (
    select
        * exclude (start),
        start as age_start,
        {{ five_year_width('start', 75) }} as age_width
    from (
        select
            census_id,
            area_id,
            subgroup,
            sex,
            method,
            least(age_start, 75) as start,
            sum(reported_count) as reported_count,
            sum(person_count) filter (where is_smoothed) as smoothed_count
        from {{ ref('fct_smoothed_population') }}
        where method = 'strong' and census_id in (select basis from {{ ref('int_published__printed') }})
        group by all
    ) as regrouped
),

oldest as (
    select
        census_id,
        area_id,
        subgroup,
        max(reported_count) filter (where sex = 'male') as male_count,
        max(reported_count) filter (where sex = 'female') as female_count
    from to_75
    where age_start = 75
    group by all
)

{{ cells(ref('fct_population'), [('person_count', 'person_count')], reported, ages) }}
union all
{{ cells(ref('fct_population_totals'), [('total_sex_ratio', 'sex_ratio')], place) }}
union all
{{ cells(ref('fct_age_indices'), [("concat_ws('_', index_name, age_from, age_to)", 'value')], reported) }}
union all
{{ cells(ref('fct_digit_preference'), [
    ('digit_first_count', 'first_count'),
    ('digit_first_weight', 'first_weight'),
    ('digit_first_product', 'first_weight * first_count'),
    ('digit_second_count', 'second_count'),
    ('digit_second_weight', 'second_weight'),
    ('digit_second_product', 'second_weight * second_count'),
    ('digit_blended_count', 'blended_count'),
    ('digit_blended_pct', 'blended_pct'),
    ('digit_deviation_points', 'deviation_points'),
], dict(by_method, method='index_name'), ['digit', '1']) }}
union all
{{ cells(ref('fct_age_ratios'), [
    ('age_ratio', 'age_ratio'), ('age_ratio_deviation', 'deviation_points')
], by_method, ages) }}
union all
{{ cells(ref('fct_sex_ratios'), [
    ('sex_ratio', 'sex_ratio'),
    ('sex_ratio_difference', 'difference_points'),
    ('absolute_sex_ratio_difference', 'case when age_start = 0 then 0 else abs(difference_points) end'),
], dict(place, method='method'), ages) }}
union all
{{ cells('oldest', [('open_group_sex_ratio', sex_ratio('male_count', 'female_count'))], place, ['75', 'null']) }}
union all
{{ cells(ref('fct_smoothed_population'), [
    ('person_count', 'person_count'),
    ('count_at_smoothed_ages', 'case when is_smoothed then person_count else 0 end'),
    ('absolute_deviation_as_published', 'case when is_smoothed then abs(deviation_points_as_published) else 0 end'),
], by_method, ages) }}
union all
{{ cells(ref('fct_smoothed_population'), [
    ('person_pct', 'reported_pct')
], reported, ages, where="mart.method = 'strong'") }}
union all
{{ cells('to_75', [('reported_to_smoothed_ratio', ratio('reported_count', 'smoothed_count'))], by_method, ages) }}
union all
{{ cells(ref('fct_smoother_comparison'), [
    ('dissimilarity_as_published', 'dissimilarity_as_published'),
    ("concat_ws('_', 'age_ratio_score', age_from, age_to)", 'age_ratio_score'),
    ("concat_ws('_', 'sex_ratio_score', age_from, age_to)", 'sex_ratio_score'),
    ("concat_ws('_', 'un_joint_score', age_from, age_to)", 'un_joint_score'),
], by_method, where="mart.method != 'reported'") }}
union all
{{ cells(ref('fct_intercensal_growth'), [
    ('growth_pct', 'growth_pct')
], dict(pair, sex='sex', method='variant'), ages) }}
union all
{{ cells(ref('fct_cohort_survival'), [
    ('cohort_first_count', 'first_count'),
    ('cohort_second_count', 'second_count'),
    ('cohort_survival_ratio', 'survival_ratio'),
], dict(pair, sex='sex', method='variant'), ages) }}
union all
{{ cells(ref('fct_intercensal_change'), [
    ('total_growth_pct', 'growth_pct'), ('total_survival_ratio', 'survival_ratio')
], dict(pair, sex='sex', method='variant')) }}
union all
{{ cells(
    ref('fct_intercensal_change'),
    [('sex_ratio_change', 'sex_ratio_change_points')],
    pair,
    where="variant = 'textbook' and mart.sex = 'both'"
) }}
