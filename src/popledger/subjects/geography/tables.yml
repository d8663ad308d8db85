- id: all-findings
  title: Findings for every area at the top
  reading: The most important come first.
  retold: [Subject]
  sql: |
    select subject as "Subject", struct_pack(sentence, area_name, is_simulated) as "Finding", is_simulated
    from fct_findings left join dim_area using (area_id)
    where not exists (from popledger_steps.int_findings__focus where is_only_top)
    order by importance desc, finding_id, finding

- id: areas
  title: Areas and the quality of their ages
  reading: >-
    Both sexes, with the UN's ratings. Without heaping Whipple's index is 100 and Myers' is near 0. A joint score under
    20 is accurate. Figures in brackets rest on too few people to judge, and sort last.
  findings: [worst_heaping, worst_accuracy, age_heaping, age_accuracy, population]
  decimals: 1
  decimals_of: {People: 0}
  retold: [Heaping, Age-sex accuracy]
  sql: |
    with indices as (
        select census_id, area_id,
            max(value) filter (where index_name = 'whipple') as whipple,
            max(rating) filter (where index_name = 'whipple') as whipple_rating,
            max(value) filter (where index_name = 'myers') as myers,
            max(value) filter (where index_name = 'un_joint_score') as joint_score,
            max(rating) filter (where index_name = 'un_joint_score') as joint_rating
        from fct_age_indices
        where subgroup = 'all' and sex = 'both' and is_default_range
        group by all
    ),
    small as (select census_id, area_id, is_too_small from fct_area_heaping where subgroup = 'all' and sex = 'both')
    select areas.area_name as "Area", parents.area_name as "Within", census_name as "Census",
        everybody.person_count as "People", sex_ratio as "Males per 100 females", whipple as "Whipple's index",
        if(is_too_small and whipple is not null, 'too few people to rate', whipple_rating) as "Heaping",
        myers as "Myers' index", joint_score as "Joint score",
        if(is_large_enough_to_score or joint_score is null, joint_rating, 'too few people to rate') as "Age-sex accuracy",
        is_too_small as "apart: Whipple's index", is_too_small as "apart: Myers' index",
        not is_large_enough_to_score as "apart: Joint score", census_id, areas.area_id, totals.is_simulated
    from fct_population_totals as totals
    left join dim_census_area as everybody using (census_id, area_id)
    inner join dim_census using (census_id)
    left join indices using (census_id, area_id)
    left join small using (census_id, area_id)
    inner join dim_area as areas using (area_id)
    left join dim_area as parents on areas.parent_id = parents.area_id
    where subgroup = 'all' and coalesce(totals.person_count, whipple, joint_score) is not null
    order by coalesce(whipple, joint_score) is null, areas.depth, census_date desc, census_id, areas.area_name, areas.area_id
