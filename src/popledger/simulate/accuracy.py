"""How far the residents of a load, and two naive estimates, are from the truth of a simulation."""

from contextlib import closing
from pathlib import Path

from popledger.simulate.call_records import MONTHLY_GROWTH_PCT
from popledger.warehouse.folder import Warehouse

QUERY = f"""
    with months as (
        select
            month, truth.person_count as truth, resident_count,
            first(truth.person_count) over by_month as baseline,
            subscriber_count / first(subscriber_count) over by_month as home_ratio,
            row_number() over by_month - 1 as month_count
        from (
            select * replace (cast(month || '-01' as date) as month)
            from read_csv($1, types = {{month: varchar, area_id: varchar}})
        ) as truth
        left join marts.fct_residents using (month, area_id)
        left join marts.fct_cdr_homes using (month, area_id)
        window by_month as (partition by area_id order by month)
    )
    select
        100 * avg(abs(resident_count / truth - 1)) as "residents",
        100 * avg(abs(baseline * home_ratio / truth - 1)) as "scaled home counts",
        100 * avg(abs(baseline * pow(1 + {MONTHLY_GROWTH_PCT} / 100, month_count) / truth - 1)) as "growth alone",
        count(*) as "areas"
    from months
    where month = (select max(month) from months) and resident_count is not null and home_ratio is not null
"""


def resident_errors(data: Path, warehouse: Path) -> dict[str, float]:
    """Return mean absolute percentage errors in the last month, over the areas that have all three estimates."""
    with closing(Warehouse(warehouse).open()) as connection:
        [errors] = connection.sql(QUERY, params=[str(data / "truth" / "residents.csv")]).to_arrow_table().to_pylist()
    return dict(errors)
