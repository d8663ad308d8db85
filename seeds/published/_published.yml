anchors:
  - &printed_numbers
    column_types:
      table_name: varchar
      measure: varchar
      basis: varchar
      area_id: varchar
      subgroup: varchar
      sex: varchar
      method: varchar
      year: varchar
      span: varchar
      label: varchar
      printed: double
      tolerance: double
      is_input: boolean

seeds:
  - name: tekpli2013
    description: One row per number that Tekpli (2013) prints, misprints included.
    config: *printed_numbers
  - name: gss2014
    description: One row per number that Ghana Statistical Service (2014) prints, misprints included.
    config: *printed_numbers
  - name: lattof2018
    description: One row per number that the annex of Lattof and others (2018) prints, misprints included.
    config: *printed_numbers
  - name: vandergeest2011
    description: One row per number that the appendix of Van der Geest (2011) prints.
    config: *printed_numbers
  - name: notes
    description: >
      One row per erratum, missing input or remark, with the keys of the printed numbers that it covers. The computed
      value of an erratum must meet `corrected`, or else lie within `bound_pct` of the print, where either is given.
    config:
      column_types:
        {table_name: varchar, measure: varchar, basis: varchar, area_id: varchar, subgroup: varchar, sex: varchar,
         method: varchar, year: varchar, span: varchar, label: varchar, corrected: double, bound_pct: double}
