select * from {{ ref('fct_ledger') }}
where abs(unexplained_count) > tolerated_count
