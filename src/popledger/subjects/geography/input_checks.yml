- name: areas_have_no_loop
  table: areas
  severity: error
  expected: No area lies inside itself.
  advice: Correct parent_id. The area at the top has none.
  column: loop_flag
  expect: in_set
  among: [false]
  query: |
    with recursive above as (
        select area_id, parent_id from popledger_inputs.areas
        union
        select above.area_id, areas.parent_id
        from above inner join popledger_inputs.areas on above.parent_id = areas.area_id
    )
    select
        source_file, source_row, area_id, parent_id,
        area_id in (select area_id from above where area_id = parent_id) as loop_flag
    from popledger_inputs.areas

- name: area_names_match
  table: areas
  severity: warning
  expected: An area that a file names is one that the other files know, or is unlike any of theirs.
  advice: These are taken as areas of their own. If one is meant to be its nearest candidate, correct it, or map it under `codes`.
  column: unmatched_flag
  expect: in_set
  among: [false]
  query: |
    select * exclude (is_unmatched), is_unmatched as unmatched_flag from popledger_inputs.area_names
