name: popledger
version: "0.2.0"
config-version: 2
profile: popledger

model-paths: [models, python_models]
macro-paths: [macros]
seed-paths: [seeds]
test-paths: [tests/dbt]
# `popledger build --extend` puts the user's folder there, as a package.
packages-install-path: "{{ env_var('POPLEDGER_PACKAGES', 'dbt_packages') }}"

flags:
  send_anonymous_usage_stats: false
  require_generic_test_arguments_property: true

# Plain dbt builds the example from the seeds, and needs no variable. `popledger build` passes these:
#   inputs: files    read the tables that it took from a data folder
#   is_large         make the widest marts views
#   empty_marts      the marts of subjects with no input; given only when it builds everything else
# Users' settings arrive as a table, so that their text never passes through Jinja.

on-run-start: "{{ create_empty_marts(var('empty_marts', [])) }}"
on-run-end: "{{ gather_key_tests() if var('empty_marts', none) is not none else '' }}"

models:
  popledger:
    +materialized: table
    +schema: popledger_steps
    # The database `private` is a file of its own. Counts of subscribers stay there until they are redacted.
    staging:
      +materialized: view
      # Each view costs a load a twentieth of a second, so those that only a few SQL models read are ephemeral.
      census:
        stg_census__boundaries: &ephemeral {+materialized: ephemeral}
        stg_census__censuses: *ephemeral
        stg_census__control_totals: *ephemeral
        stg_census__printed_totals: *ephemeral
      base: *ephemeral
      estimation: *ephemeral
      registers: *ephemeral
      settings: *ephemeral
      projection:
        stg_projection__age_bands: *ephemeral
        stg_projection__regional_assumptions: *ephemeral
      rates:
        stg_rates__model_life_tables: *ephemeral
      mobility:
        +database: &private >-
          {{ 'private' if target.profile_name == 'popledger' else env_var('POPLEDGER_PRIVATE_CATALOG', target.database) }}
      migration:
        +materialized: ephemeral
        stg_migration__regression_cells:
          +materialized: view
          +database: *private
      # A load runs these views itself, over the days and months that have changed.
      events: &events
        +materialized: view
        +database: *private
        +schema: popledger_events
        +tags: [events]
    intermediate:
      events: *events
      ledger:
        +materialized: ephemeral
      # Each rule is a few rows, which need no table.
      findings:
        +materialized: ephemeral
        int_findings__focus:
          +materialized: table
      mobility:
        +database: *private
    mobility:
      +database: *private
    marts:
      +schema: marts
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
      bi:
        +materialized: view
    quality:
      +materialized: ephemeral
      int_published__printed:
        +database: *private
      published_values:
        +materialized: table
        +schema: quality
        +contract: {enforced: true}
        +persist_docs: {relation: true, columns: true}

seeds:
  popledger:
    +schema: popledger_reference
    +full_refresh: true
    ghana:
      +schema: popledger_inputs
      +enabled: "{{ (target.profile_name == 'popledger' and var('inputs', 'seeds') == 'seeds') | as_bool }}"
      cdr_homes:
        +database: *private
      cdr_flows:
        +database: *private
    # Kept out of the warehouse file, which holds another country's data alone.
    published:
      +database: *private
