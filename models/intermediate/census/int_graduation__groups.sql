-- Grain: series, base and five-year group: the series that the settings ask to have split into single ages.
select series_id, method as base, age_start, age_width, person_count
from {{ ref('int_smoothing__series') }}
where list_contains(regexp_extract_all({{ setting('census.graduated_bases', 'varchar') }}, '\w+'), method)
