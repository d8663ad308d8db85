unit_tests:
  - name: a_year_of_zeros_is_a_gap_but_one_stream_of_zero_is_not
    model: int_registers__years
    given:
      - input: ref('int_registers__series')
        format: csv
        rows: |
          register,direction,kind,area_id,year,sex,first_age,whole_count
          births,-,-,A,2020,both,0,500
          births,-,-,A,2021,both,0,0
          moves,in,-,A,2020,both,0,300
          moves,out,-,A,2020,both,0,0
          moves,in,-,A,2021,both,0,0
          moves,out,-,A,2021,both,0,200
    expect:
      format: csv
      rows: |
        register,area_id,year
        births,A,2020
        moves,A,2020
        moves,A,2021
