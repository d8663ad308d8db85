models:
  - name: int_mobility__homes
    description: >-
      Grain: month and area. The true homes, with each small count perturbed. No mart rests on the true ones.
    data_tests:
      - unique_key: {arguments: {columns: [month, area_id]}}
  - name: int_mobility__flows
    description: >-
      Grain: month, origin, destination and whether it is pooled. Large corridors are exact. Pooled ones stand in for
      the small, and mean something only when summed by origin, by destination or by the pools of both.
    data_tests:
      - unique_key: {arguments: {columns: [month, origin_id, destination_id, is_pooled]}}
  - name: int_mobility__salts
    description: "Grain: month, with the secret that its perturbation is drawn from."
  - name: int_mobility__pools
    description: "Grain: area, with the group of areas among which its small corridors are pooled."
  - name: int_mobility__months
    description: "Grain: month, with the month that its homes are compared with, or the reason why it has no flows."
    data_tests:
      - unique_key: {arguments: {columns: [month]}}
  - name: int_mobility__inexact_months
    description: "Grain: month in which some area's homes may be perturbed, so that no exact total may be shown."
    data_tests:
      - unique_key: {arguments: {columns: [month]}}
  - name: int_mobility__dark_days
    description: "Grain: month and area, with the days on which it had far less than its usual share of the events."
  - name: int_mobility__outages
    description: "Grain: month and area that is dark in it, or was in the month that it is compared with."
    data_tests:
      - unique_key: {arguments: {columns: [month, area_id]}}
  - name: int_mobility__trusted_flows
    description: "Grain: month, origin and destination. True counts, but those that an outage or new identifiers explain."
  - name: int_mobility__level_flows
    description: "Grain: month, depth, origin and destination. A corridor is complete if it includes the pooled movers."
    data_tests:
      - unique_key: {arguments: {columns: [month, depth, origin_id, destination_id]}}
  - name: int_mobility__true_homes
    description: >-
      Grain: month and area. Subscribers whose home it was, as given or as found from the events.
    data_tests:
      - unique_key: {arguments: {columns: [month, area_id]}}
  - name: int_mobility__true_flows
    description: >-
      Grain: month, origin and destination. Subscribers whose home changed; those who stayed are not a flow.
    data_tests:
      - unique_key: {arguments: {columns: [month, origin_id, destination_id]}}
  - name: int_mobility__baseline
    description: >-
      Grain: area. The count that its residents start from: as given, or else the census nearest to its first month.
    data_tests:
      - unique_key: {arguments: {columns: [area_id]}}
  - name: int_mobility__change_rates
    description: >-
      Grain: area, source and year. Monthly change other than by relocation; a lower rank is preferred.
    data_tests:
      - unique_key: {arguments: {columns: [area_id, change_rate_source, year]}}
  - name: int_mobility__panel
    description: >-
      Grain: area with a baseline, and every month from the first to the last that matters.
    data_tests:
      - unique_key: {arguments: {columns: [month, area_id]}}
  - name: int_mobility__weighted_flows
    description: >-
      Grain: month, origin, destination and run, between areas that the records cover.
    data_tests:
      - unique_key: {arguments: {columns: [month, origin_id, destination_id, is_pooled, run]}}
  - name: int_mobility__net_flows
    description: >-
      Grain: month, area and run. People who arrived and left.
    data_tests:
      - unique_key: {arguments: {columns: [month, area_id, run]}}
  - name: int_mobility__residents
    description: >-
      Grain: month, area with a baseline and run. Nothing is withheld yet.
    data_tests:
      - unique_key: {arguments: {columns: [month, area_id, run]}}
  - name: int_mobility__corridors
    description: >-
      Grain: month, origin, destination and whether it is pooled, with the estimate and its bounds.
    data_tests:
      - unique_key: {arguments: {columns: [month, origin_id, destination_id, is_pooled]}}
  - name: int_mobility__units
    description: >-
      Grain: area of the records (a unit), and each area that it counts towards: itself and its parents.
    data_tests:
      - unique_key: {arguments: {columns: [unit_id, area_id]}}
  - name: int_mobility__unit_months
    description: >-
      Grain: unit and month of the records, with the reason why its residents are not shown, if there is one.
    data_tests:
      - unique_key: {arguments: {columns: [month, unit_id]}}
  - name: int_mobility__area_flows
    description: >-
      Grain: month and area, parents too, with its inflow and outflow. An absent row means that nobody moved.
    data_tests:
      - unique_key: {arguments: {columns: [month, area_id]}}
