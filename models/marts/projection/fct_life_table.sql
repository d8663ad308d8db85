select
    * exclude (level, year_from, year_to) replace (
        100000 * lx as lx, 100000 * dx as dx, 100000 * person_years as person_years
    ),
    case
        when year_to is null then 'all'
        when year_from = year_to then cast(year_to as varchar)
        else (year_from - 1) || '-' || year_to
    end as year
from {{ ref('int_life_tables__layouts') }}
