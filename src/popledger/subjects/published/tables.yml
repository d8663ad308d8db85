- id: errata
  title: Errata
  reading: >-
    Printed cells that are wrong, or depart from their publication's own method. The manual's page on published values
    gives each publication in full.
  # It quotes publications in English.
  is_only_in_english: true
  sql: |
    select publication as "Publication", replace(regexp_replace(table_name, '(\d)_(\d)', '\1.\2'), '_', ' ') as "Table",
        count(*) as "Cells", note as "What is wrong", false as is_simulated
    from quality.published_values where status = 'erratum'
    group by all order by 1, 2, note
