-- The migration marts under the names of the printed numbers.
{% set pair = {
    'basis': "first_census_id || '/' || second_census_id", 'area_id': 'area_id', 'sex': 'sex', 'method': 'variant'
} %}
{% set census = {'basis': 'census_id', 'area_id': 'area_id', 'sex': 'sex'} %}
{% set ages = ['age_start', 'age_width'] %}

with cohorts as (
    select cohorts.*, year(earlier.census_date) as first_year, year(later.census_date) as second_year
    from {{ ref('fct_migrant_cohorts') }} as cohorts
    inner join {{ ref('dim_census') }} as earlier on cohorts.first_census_id = earlier.census_id
    inner join {{ ref('dim_census') }} as later on cohorts.second_census_id = later.census_id
    where cohorts.is_default_rate_set
),

steps as (
    select *, sum(mothers_birth_count) over (partition by variant, first_census_id, area_id, year) as birth_count
    from {{ ref('fct_intercensal_projection') }}
    where rate_set_id = 'default'
)

{% for position in ['first', 'second'] %}
    {{ cells('cohorts', [
        ("direction || '_stock_count'", position ~ '_count')
    ], dict(pair, year=position ~ '_year'), ages) }}
    union all
{% endfor %}
{{ cells('cohorts', [
    ("direction || '_survival_ratio'", 'survival_ratio'), ("direction || '_death_count'", 'death_count')
], pair, ages) }}
union all
{{ cells(ref('fct_net_migration'), [
    ("mart.method || '_in_count'", 'in_count'),
    ("mart.method || '_out_count'", 'out_count'),
    ("mart.method || '_net_count'", 'net_count'),
    ("mart.method || '_net_loss_count'", '-net_count'),
], pair, ages, where='is_default_rate_set') }}
union all
{{ cells('steps', [
    ('survival_ratio', 'survival_ratio'),
    ('expected_count', 'expected_count'),
    ('mid_period_count', 'mid_period_count'),
    ('asfr', 'asfr'),
    ('mothers_birth_count', 'mothers_birth_count'),
    ('sex_ratio_at_birth', 'sex_ratio_at_birth'),
    ('birth_share', ratio('newborn_count', 'birth_count')),
    ('newborn_count', 'newborn_count'),
    ('newborn_death_count', 'newborn_count - expected_count'),
], dict(pair, year='year'), ages) }}
union all
{{ cells(ref('fct_migrant_status'), [
    ('status_count', 'person_count'), ('pct_of_base', 'of_base_pct'), ('pct_of_migrants', 'of_migrants_pct')
], dict(census, subgroup='category', method='question')) }}
-- Without an area, the rows of all areas add to the printed total.
{% for area in ['area_id', 'null'] %}
    union all
    {{ cells(ref('fct_lifetime_migration'), [
        ('lifetime_in_count', 'in_count'), ('lifetime_out_count', 'out_count'), ('lifetime_net_count', 'net_count')
    ], dict(census, area_id=area)) }}
{% endfor %}
