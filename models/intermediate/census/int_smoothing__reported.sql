-- Grain: series and five-year group, to 80+. The smoothers leave older ages alone (Tekpli 2013, chapter 5).
select
    series_id,
    least(groups.age_start, 80) as age_start,
    max(groups.age_width) filter (where groups.age_start < 80) as age_width,
    {{ complete_sum('groups.person_count') }} as person_count
from {{ ref('int_population__five_year_groups') }} as groups
group by all
