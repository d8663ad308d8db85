-- Grain: scenario and year, with its date and the age groups that its lists of people follow.
select
    scenario_id,
    year,
    cast(census_date + to_years(year - base_year) as date) as reference_date,
    list(age_start order by age_start) as age_starts,
    list(age_width order by age_start) as age_widths
from (select distinct scenario_id, year, age_start, age_width from {{ ref('int_projection__national') }}) as groups
inner join {{ ref('int_projection__scenarios') }} using (scenario_id)
group by all
