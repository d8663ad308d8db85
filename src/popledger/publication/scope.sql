-- What the volume is of. `asked` has the scenario and the depth that the command was given.

-- The full counts of the areas at the top. Samples are left out.
create temporary table censuses as
select census_id, census_name, census_date, is_date_assumed, dim_census.is_simulated
from dim_census
semi join (from popledger_steps.int_findings__focus where person_count is not null) using (census_id);

create temporary table sexes as
from (values (1, 'both', 'both sexes'), (2, 'male', 'males'), (3, 'female', 'females')) as sexes (position, sex_id, sex);

create temporary table scenario as
select * from dim_scenario where scenario_id in (select scenario_id from asked);

-- The first and last years, and every fifth between. A given projection may have fewer.
create temporary table projected_years as
select year, reference_date,
    year % 5 = 0 or year in (min(year) over (), max(year) over ()) or count(*) over () <= 8 as is_round
from (select distinct year, reference_date from fct_projection semi join scenario using (scenario_id, area_id));

-- Each area under its parent, by name. The rest of an area follows its last part.
create temporary table places as
with paths as (
    select ancestry.area_id, list([strip_accents(lower(short_name)), ancestor_id] order by distance desc) as path
    from popledger_steps.int_geography__ancestry as ancestry
    inner join dim_area on ancestor_id = dim_area.area_id
    group by ancestry.area_id
)
select area_id, is_rest, short_name, area_name, depth + is_rest::int as depth,
    row_number() over (order by if(is_rest, list_append(path, [chr(1114111)]), path)) as position
from dim_area inner join paths using (area_id)
cross join (values (false), (true)) as kinds (is_rest);

-- The areas that are printed by age.
create temporary table wide_areas as
select area_id from dim_area
where depth <= (select age_depth from asked) or area_id in (select area_id from scenario);
