models:
  - name: int_ledger__areas
    description: >-
      Grain: scenario, year and projected parent. From its people to those of its parts.
  - name: int_ledger__base
    description: >-
      Grain: scenario and projected area. From its census to its first projected year.
  - name: int_ledger__parts
    description: >-
      Grain: census and parent. From its people to those of its parts.
  - name: int_ledger__projected
    description: >-
      Grain: scenario, year and projected area, with its people.
  - name: int_ledger__read
    description: >-
      Grain: census and area with a count of its own. From the file's total to the rows in the marts.
  - name: int_ledger__view
    description: >-
      Grain: census and area at its top, or scenario and year. From the whole to the sum of its `bi_` view.
  - name: int_ledger__year
    description: >-
      Grain: scenario, area with components, and year after its base. From the year before to that year.
  - name: int_ledger__components
    description: >-
      Grain: component, scenario, year and projected parent. From its own count to that of its parts.
  - name: int_ledger__localities
    description: >-
      Grain: step, scenario, year and area that is divided into urban and rural. From its people to the two together,
      and from its urban people to those of its parts.
  - name: int_ledger__adjusted
    description: >-
      Grain: census and area with an adjusted base. From its count to that base.
  - name: int_ledger__adjusted_parts
    description: >-
      Grain: census and parent with an adjusted base. From its base to those of its parts.
  - name: int_ledger__estimate
    description: >-
      Grain: area, census and year. From that census to each estimate that follows it, and to the next census.
