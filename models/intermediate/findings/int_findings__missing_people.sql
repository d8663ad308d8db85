-- Grain: finding. Signs that people were missed. Each has other causes too, which its sentence gives.
with focus as (
    select * from {{ ref('int_findings__focus') }}
    where person_count >= {{ least_scored_count() }}
),

-- No closed cohort can grow, and young children are the ones whom censuses miss most.
children as (
    select focus.*, survival.survival_ratio, earlier.census_year as earlier_year
    from focus
    inner join {{ ref('fct_cohort_survival') }} as survival
        on focus.area_id = survival.area_id and focus.census_id = survival.second_census_id
    inner join focus as earlier on focus.area_id = earlier.area_id and survival.first_census_id = earlier.census_id
    where
        variant = 'textbook' and subgroup = 'all' and sex = 'both' and age_start = 0 and age_width = 5
        and survival_ratio is not null
),

-- Births and deaths alone leave about as many young men as women, outside wars.
men as (
    select
        focus.census_id,
        focus.area_id,
        focus.census_date,
        focus.census_year,
        focus.is_simulated,
        {{ sex_ratio('sum(ratios.male_count)', 'sum(ratios.female_count)') }} as young_sex_ratio
    from focus
    inner join {{ ref('fct_sex_ratios') }} as ratios using (census_id, area_id)
    where subgroup = 'all' and method = 'reported' and age_start between 20 and 35 and age_width = 5
    group by all
    having count(ratios.male_count + ratios.female_count) = 4
),

said as (
    select
        'missing_children' as finding_id,
        census_id,
        area_id,
        70 as importance,
        {{ say(
            "Young children were probably missed in {earlier}, or their ages overstated: by {year} their cohort had grown "
            "by {pct:.0f}%, which otherwise only immigration could do.",
            earlier='earlier_year', year='census_year', pct='100 * survival_ratio - 100'
        ) }} as sentence,
        [{{ mark('survival_ratio', 2, start=0, end=4) }}] as marks,
        'fct_cohort_survival' as mart,
        is_simulated
    from (select * from children {{ of_the_latest_census() }}) as latest
    where survival_ratio >= 1.02
    union all
    select
        'missing_men',
        census_id,
        area_id,
        68,
        {{ say(
            "At ages 20 to 39 there were only {ratio:.0f} men for every 100 women in {year}. "
            "Men may have been missed or abroad, or ages misreported.",
            ratio='young_sex_ratio', year='census_year'
        ) }},
        [{{ mark('young_sex_ratio', start=20, end=39) }}],
        'fct_sex_ratios',
        is_simulated
    from (select * from men {{ of_the_latest_census() }}) as latest
    where young_sex_ratio < 92
)

select *, {{ text_of('sentence') }} as finding from said
