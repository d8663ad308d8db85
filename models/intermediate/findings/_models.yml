models:
  - name: int_findings__ages
    description: >-
      Grain: finding. How well ages are reported, by the United Nations' ratings, and whether that has improved.
  - name: int_findings__estimates
    description: >-
      Grain: finding. Rates from the latest census, with the UN's wherever they are at hand.
  - name: int_findings__focus
    description: >-
      Grain: area at the top, and each of its censuses. Samples are left out.
  - name: int_findings__migration
    description: >-
      Grain: finding. It names areas and gives no counts, which may be those of a sample.
  - name: int_findings__missing_people
    description: >-
      Grain: finding. Signs that people were missed. Each has other causes too, which its sentence gives.
  - name: int_findings__observed
    description: >-
      Grain: finding that rests on no scenario.
  - name: int_findings__people
    description: >-
      Grain: finding. How many people there are, how that has changed, and how young they are.
  - name: int_findings__projection
    description: >-
      Grain: finding. Where the default scenario ends.
  - name: int_findings__residents
    description: >-
      Grain: finding. The areas whose residents changed most, of those that were measured at both ends.
  - name: int_findings__smoothing
    description: >-
      Grain: finding. Where the reported groups are irregular, the smoother that moves the fewest people.
  - name: int_findings__worst_areas
    description: >-
      Grain: finding. The areas whose ages the United Nations would not rate as accurate, the worst first.
  - name: int_findings__base
    description: >-
      Grain: finding. What made the adjusted base of the latest census, and why.
  - name: int_findings__registers
    description: >-
      Grain: finding. The yearly estimates with their error of closure, and the latest rates from the registers.
  - name: int_findings__urban
    description: >-
      Grain: finding. The default scenario holds an urban share that its census and the one before show changing.
