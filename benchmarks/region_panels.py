"""How well regions are projected: `python benchmarks/region_panels.py FOLDER ...`.

Each folder has a data folder `data`, and later counts by year, area, sex and age in `truth.csv` or `official.csv`.
A count is met once each sex and five-year group is scaled to its true total; an official projection is met as it is.
"""

import sys
from pathlib import Path

import duckdb
import pandas as pd
from harness import popledger, scratch

SCORES = """
    with given as (
        select * replace (regexp_extract(age, '[0-9]+')::int as age)
        from read_csv($path, types = {'area_id': 'varchar', 'age': 'varchar'})
    ),
    ends as (select least(max(age), (select min(open_age) from marts.dim_scenario)) as open_age from given),
    truth as (
        select year, area_id, sex, least(age, open_age) // 5 * 5 as age, sum(person_count) as true_count
        from given, ends
        group by all
    ),
    projected as (
        select scenario_id, year, area_id, sex, least(age_start, open_age) // 5 * 5 as age,
            sum(person_count) as person_count
        from marts.fct_projection, ends
        group by all
    ),
    scaled as (
        select *, sum(true_count) over cell / sum(person_count) over cell as factor
        from projected inner join truth using (year, area_id, sex, age)
        window cell as (partition by scenario_id, year, sex, age)
    ),
    areas as (
        select
            scenario_id, year, area_id, band, sum(true_count) as true_count,
            sum(person_count * if($is_scaled, factor, 1)) as scaled_count
        from scaled, (values ('totals', 0, 200), ('20-29', 20, 25), ('65+', 65, 200)) as bands (band, youngest, oldest)
        where age between youngest and oldest
        group by all
    )
    select
        scenario_id, year,
        100 * avg(abs(scaled_count / true_count - 1)) filter (where band = 'totals') as totals,
        100 * max(abs(scaled_count / true_count - 1)) filter (where band = 'totals') as worst_total,
        100 * avg(abs(scaled_count / true_count - 1)) filter (where band = '20-29') as aged_20_29,
        100 * avg(abs(scaled_count / true_count - 1)) filter (where band = '65+') as aged_65_plus,
        100 * avg((unscaled_truth between person_count_lower_80 and person_count_upper_80)::int) as in_80_pct,
        100 * avg((unscaled_truth between person_count_lower_95 and person_count_upper_95)::int) as in_95_pct
    from (
        select *, if(band = 'totals', true_count * person_count / scaled_count, null) as unscaled_truth
        from areas left join marts.fct_area_projection_intervals using (scenario_id, year, area_id)
    )
    group by all order by all"""


def scores_of(panel: Path, warehouse: Path) -> pd.DataFrame:
    """Return each scenario's mean absolute percentage errors over the areas, and how often its intervals held."""
    is_counted = (panel / "truth.csv").exists()
    path = panel / ("truth.csv" if is_counted else "official.csv")
    with duckdb.connect(warehouse / "popledger.duckdb", read_only=True) as connection:
        return connection.execute(SCORES, {"path": str(path), "is_scaled": is_counted}).df().assign(panel=panel.name)


if __name__ == "__main__":
    with scratch() as folder:
        panels = [Path(name) for name in sys.argv[1:]]
        for panel in panels:
            popledger("build", "--data", panel / "data", "--warehouse", folder / panel.name)
        scores = pd.concat(scores_of(panel, folder / panel.name) for panel in panels)
    means = scores.drop(columns=["panel", "year"]).groupby("scenario_id", as_index=False).mean().assign(panel="mean")
    print(pd.concat([scores, means]).set_index(["panel", "scenario_id"]).round(2).to_csv(), end="")
