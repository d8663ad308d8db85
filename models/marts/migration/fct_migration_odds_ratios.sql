select census_id, regression_id, unnest(terms, recursive := true), {{ is_simulated() }}
from {{ ref('int_migration__regressions') }}
