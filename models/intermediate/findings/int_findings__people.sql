-- Grain: finding. How many people there are, how that has changed, and how young they are.
with focus as (
    select * from {{ ref('int_findings__focus') }}
    where person_count > 0
),

changes as (
    select changes.area_id, second_census_id as census_id, growth_pct, flag, earlier.census_year as earlier_year
    from {{ ref('fct_intercensal_change') }} as changes
    inner join focus as earlier on changes.area_id = earlier.area_id and changes.first_census_id = earlier.census_id
    where variant = 'textbook' and subgroup = 'all' and sex = 'both' and growth_pct is not null
),

latest as (
    select * from focus
    {{ of_the_latest_census() }}
),

-- Only where groups begin at both ages.
structures as (
    select
        census_id,
        area_id,
        100 * sum(person_count) filter (where age_start < 15) / sum(person_count) as young_pct,
        100 * sum(person_count) filter (where age_start >= 65) / sum(person_count) as old_pct
    from {{ ref('fct_population') }}
    where subgroup = 'all' and sex = 'both' and area_id in (select focus.area_id from focus)
    group by census_id, area_id
    having count(*) filter (where age_start in (0, 15, 65)) = 3 and count(person_count) = count(*)
),

latest_structure as (
    select * from focus
    inner join structures using (census_id, area_id)
    {{ of_the_latest_census() }}
)

select
    'population' as finding_id,
    census_id,
    area_id,
    80 as importance,
    format('There were {} people of stated age and sex in {}', {{ people_in_words('person_count') }}, census_year)
    || case
        when growth_pct is null then ''
        when abs(growth_pct) < 0.05 then ', about as many as in ' || earlier_year
        else format(', {} by {:.1f}% a year since {}', if(growth_pct > 0, 'up', 'down'), abs(growth_pct), earlier_year)
    end || '.'
    || if(flag is null, '', ' The two censuses list different areas, so a change of boundaries may be part of that.')
        as finding,
    'fct_population_totals' as mart,
    is_simulated
from latest
left join changes using (census_id, area_id)
union all
select
    'age_structure',
    census_id,
    area_id,
    35,
    format(
        'In {}, {:.0f}% of the people were under 15, and {:.0f}% were 65 or older.', census_year, young_pct, old_pct
    ),
    'fct_population',
    is_simulated
from latest_structure
