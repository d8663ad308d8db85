"""Every check passes on good data and is tripped by a bad fixture."""

import shutil
from contextlib import closing, contextmanager

import pytest
from support import EXAMPLE

from popledger.intake.data_folder import read_folder
from popledger.intake.spec.tables import SUPPLIED, TABLES
from popledger.load.input_tables import write_inputs
from popledger.quality.checks import output_queries
from popledger.quality.input_checks import input_queries
from popledger.quality.judge import judge
from popledger.warehouse.folder import Warehouse
from popledger.warehouse.history import Load

ADD_SUBTOTAL = "insert into popledger_inputs.subtotals (person_count, parts, tolerated_count)"
STEPS = "private.popledger_steps"
QUERIES = {check.name: query for query in input_queries() + output_queries() for check in query.checks}
UNUSUAL_VALUES = {
    "assumptions": "value = 0.036 where measure = 'imr_per_1000'",
    "area_assumptions": "value = 95 where measure = 'sex_ratio_at_birth'",
    "life_tables": "survival_ratio = 1 - survival_ratio",
    "model_life_tables": "age = '20-24', mx = 2.5",
    "fertility_rates": "asfr = 5 * asfr",
    "district_predictors": "elderly_pct = 0.05",
    "change_rates": "monthly_change_pct = 2.4",
    "sims_per_user": "sims_per_user = 0.8",
    "regional_assumptions": "tfr = 0.15",
    "participation": "rate = 1.01",
}


# These are written out, as bad values taken from inputs.yml could not find a wrong limit in it.
REFERENCES = """
    scenarios.life_table_id scenarios.fertility_id scenarios.assumptions_from assumptions.scenario_id
    net_migration.scenario_id given_projections.scenario_id area_shares.scenario_id area_shares.area_id
    area_rates.life_table_id area_rates.fertility_id regional_assumptions.scenario_id"""
NEVER_NEGATIVE = """
    population.person_count control_totals.person_count control_totals.tolerance digit_sums.person_count
    life_tables.lx life_tables.person_years model_life_tables.mx given_projections.person_count area_shares.weight
    birthplace.person_count previous_residence.person_count migration_rates.rate migration_rates.migrant_count
    migration_rates.person_count migrant_stocks.in_count migrant_stocks.out_count migrant_status.person_count
    out_migrants.person_count district_predictors.person_count district_predictors.in_count cdr_homes.subscriber_count
    cdr_flows.subscriber_count resident_baseline.person_count mothers.children_born_count mothers.woman_count
    mothers.children_surviving_count mothers.recent_birth_count parities.woman_count deaths.death_count
    births.birth_count moves.mover_count"""
# Too low, the lowest, the highest, too high.
LIMITS = [
    ("crosswalk", "weight", -0.01, 0, 1, 1.01),
    ("digit_sums", "digit", -1, 0, 9, 10),
    ("life_tables", "mx", -0.01, 0, 3, 3.01),
    ("life_tables", "qx", -0.01, 0, 1, 1.01),
    ("life_tables", "radix", 0.9, 1),
    ("life_tables", "survival_ratio", -0.01, 0, 1, 1.01),
    ("life_tables", "interval_years", 0, 1),
    ("fertility_rates", "asfr", -0.01, 0, 1, 1.01),
    *((table, "year", 1699, 1700, 2300, 2301) for table in ("births", "moves", "participation")),
    ("coverage", "net_undercount_pct", -50.1, -50, 80, 80.1),
    ("participation", "rate", -0.01, 0, 2, 2.01),
    ("regional_assumptions", "tfr", -0.1, 0, 15, 15.1),
    *(("regional_assumptions", name, 9, 10, 115, 116) for name in ("e0_male", "e0_female", "e0")),
    ("scenarios", "end_year", 1699, 1700, 2300, 2301),
    ("scenarios", "open_age", 49, 50, 109, 110),
    ("scenarios", "damping", -0.01, 0, 1, 1.01),
    ("scenarios", "base_total", 0, 1),
    ("scenarios", "base_male_total", 0, 1),
    ("scenarios", "base_female_total", 0, 1),
    ("scenarios", "draw_count", -1, 0, 100_000, 100_001),
    ("previous_residence", "years_ago", 0, 1),
    ("district_predictors", "elderly_pct", -0.1, 0, 100, 100.1),
    ("district_predictors", "sex_ratio", 9.9, 10, 1000, 1001),
    ("district_predictors", "adult_sex_ratio", 9.9, 10, 1000, 1001),
    ("district_predictors", "urban_pct", -0.1, 0, 100, 100.1),
    ("district_predictors", "growth_pct", -100.1, -100),
    ("cdr_cells", "longitude", -180.1, -180, 180, 180.1),
    ("cdr_cells", "latitude", -90.1, -90, 90, 90.1),
    ("change_rates", "monthly_change_pct", -50.1, -50, 50, 50.1),
    ("sims_per_user", "sims_per_user", 0.09, 0.1, 20, 20.1),
]
MEASURE_LIMITS = {
    "tfr": (-0.1, 0, 15, 15.1),
    "mean_age_of_childbearing": (14.9, 15, 50, 50.1),
    "sex_ratio_at_birth": (79, 80, 150, 151),
    "e0": (9, 10, 115, 116),
    "e0_male": (9, 10, 115, 116),
    "e0_female": (9, 10, 115, 116),
    "imr_per_1000": (-1, 0, 900, 901),
    "u5mr_per_1000": (-1, 0, 950, 951),
    "migration_male_pct": (-1, 0, 100, 101),
    "urban_pct": (-1, 0, 100, 101),
    "urban_growth_difference_pct": (-21, -20, 20, 21),
}


def first_row_with(table, values):
    return f"update {TABLES[table].relation} set {values} where rowid = 0"


def input_faults():
    faults = {
        "ages_do_not_overlap": "update popledger_inputs.population set age = '0-4' where age = '4'",
        "areas_have_no_loop": "update popledger_inputs.areas set parent_id = 'Volta' where area_id = 'GHA'",
        "area_names_match": "update popledger_inputs.area_names set is_unmatched = true where area_id = 'Volta'",
        "subtotals_match_their_parts": f"{ADD_SUBTOTAL} values (10, 11, 5)",
        "totals_do_not_contradict_their_cells": f"{ADD_SUBTOTAL} values (10, 16, 5)",
        "exported_series_are_consistent": "insert into popledger_inputs.exported_series values ('f', 2, 's', 'why')",
        "crosswalk_weights_add_to_one": "update popledger_inputs.crosswalk set weight = 0.9",
        "digit_sums_are_complete": "delete from popledger_inputs.digit_sums where rowid = 3",
        "scenarios_have_fertility_per_woman": "update popledger_inputs.fertility_rates set asfr = 1000 * asfr",
        "scenarios_name_a_census": "update popledger_inputs.scenarios set census_id = 'GHA2011'",
        "scenarios_name_an_area": "update popledger_inputs.scenarios set area_id = 'Togo'",
        "scenarios_name_their_rates": "update popledger_inputs.scenarios set life_table_id = null",
        "total_fertility_is_plausible": "update popledger_inputs.fertility_rates set asfr = 5 * asfr",
        "fertility_covers_the_childbearing_ages": "delete from popledger_inputs.fertility_rates where age = '15-19'",
        "no_more_children_survive_than_were_born": "update popledger_inputs.mothers set children_born_count = 1",
        "events_are_fewer_than_people": "update popledger_inputs.deaths set area_id = 'GHA', death_count = 2e7",
        "deaths_have_one_time": "update popledger_inputs.deaths set year = 2010",
        "life_expectancy_is_within_its_family": "update popledger_inputs.scenarios set life_table_id = 'f'",
        "undercounts_are_percentages": "update popledger_inputs.coverage set net_undercount_pct = 0.024",
        "given_projections_have_both_sexes": "delete from popledger_inputs.given_projections where sex = 'male'",
        "participation_names_its_last_group": """insert into popledger_inputs.participation by name
            select 'w' series_id, age from popledger_inputs.age_labels where age in ('15', '20', '25', '30')""",
        "base_totals_agree": "update popledger_inputs.scenarios set base_total = 9, base_male_total = 10",
    }
    for table, change in UNUSUAL_VALUES.items():
        faults[f"{table}_has_usual_values"] = f"update {TABLES[table].relation} set {change}"
    for table in TABLES.values():
        faults[f"{table.name}_has_no_duplicates"] = f"insert into {table.relation} from {table.relation} limit 1"
    for table, name in (each.split(".") for each in REFERENCES.split()):
        faults[f"{table}_{name}_is_known"] = first_row_with(table, f"{name} = 'nowhere'")
    for table, name in (each.split(".") for each in NEVER_NEGATIVE.split()):
        faults[f"{table}_{name}_is_possible"] = first_row_with(table, f"{name} = -1")
    for table, name, too_low, *_ in LIMITS:
        faults[f"{table}_{name}_is_possible"] = first_row_with(table, f"{name} = {too_low}")
    for table in ("assumptions", "area_assumptions"):
        faults[f"{table}_measure_is_possible"] = first_row_with(table, "measure = 'sex_ratio_at_birth', value = 1.05")
    return faults


# A row for each table that the example leaves empty.
MORE_ROWS = {
    "change_rates": "'GHA', 2010, 0.2",
    "sims_per_user": "'GHA', 2010, 1.2",
    "parities": "'GHA2010', 'GHA', '20-24', '1', 5",
    "deaths": "'GHA2010', null, 'GHA', 'male', '0+', 5",
    "births": "'GHA', 2010, 'both', '0+', 5",
    "moves": "'GHA', 2010, 'in', 'internal', 'both', '0+', 5",
    "participation": "'heads', 'GHA', 2010, 'both', '15+', 0.4",
    "regional_assumptions": "'gss2014_low', 'Volta', null, 3, 60, 65, -100, 62",
    "coverage": "'GHA2010', 'GHA', 'both', '0+', 2.4",
    "boundaries": "'Volta', 'POINT (0 6)'",
    "cdr_cells": "'c', null, 0, 6, null, null, null, null",
    "crosswalk": "null, 'Oti', 'Volta', 1",
    "absent_areas": "'GHA2010', 'Oti'",
    "model_life_tables": "'f', 'male', 50, '0', 0.1, 'coale_demeny'",
    "net_migration": "'gss2014_low', null, 'male', '20', 5",
    "previous_residence": "'GHA2010', 'Volta', 'Central', 'male', '20', 5, 5",
    "migration_rates": "'s', '20', 0.1, 1, 10, null, false",
    "out_migrants": "'GHA2010', 'Volta', 5, 'inter_regional'",
    "district_predictors": "'GHA2010', 'Volta', 5, 5, 90, 90, 30, 50, 1",
}
INPUT_FAULTS = input_faults()
EXAMPLE_FAULTS = {
    "marts_have_unique_keys": "insert into dim_area from dim_area limit 1",
    "control_totals_are_met": "update fct_control_totals set counted_count = counted_count - 1 where rowid = 0",
    "everyone_given_is_in_the_marts": "delete from fct_population where sex = 'male' and age_start = 80",
    "sexes_add_to_both": "delete from fct_population where sex = 'both' and age_start = 80",
    "areas_add_to_their_parent": """update int_population__five_year_groups set person_count = person_count + 1
        where series_id in (select series_id from int_population__series where area_id = 'Volta')""",
    "ledger_balances": "update fct_ledger set to_count = to_count + 0.1 where step = 'year'",
    "ledger_has_no_slips": "update fct_ledger set unexplained_count = 1 where step = 'parts'",
    "parents_have_no_remainder": "update dim_census_area set remainder_count = 1 where area_id = 'GHA'",
    "parents_do_not_contradict_a_cell": """update fct_ledger set to_count = 0 where step = 'parts';
        update int_population__five_year_groups set person_count = person_count / 10 where age_start = 20
            and series_id in (select series_id from int_population__series where area_id = 'Volta' and sex = 'male')""",
    "localities_do_not_exceed_all": "update fct_population_totals set person_count = 1e8 where subgroup = 'urban'",
    "boundaries_are_unchanged": "update int_intercensal__pairs set changed_areas = 'Oti' where area_id = 'Volta'",
    "projected_sex_ratios_are_usual": "delete from fct_projection where sex = 'male' and age_start < 10",
    "projected_growth_is_usual": "update fct_projection_indicators set value = 1.2 * value where year = 2050",
    "projected_life_expectancy_is_usual": "update fct_projection_life_tables set ex = 101 where year = 2050",
    "bases_agree_with_their_rates": "update fct_projection set person_count = person_count / 2 where year = 2011",
    "localities_add_to_all": "update int_population__series set person_count = 0 where subgroup = 'urban'",
    "no_ages_are_missing": "insert into int_population__filled_series values ('c', 'a', 'all', 'male', 30, 1, null)",
    "sex_ratios_are_plausible": "update fct_population_totals set sex_ratio = 50 where area_id = 'Volta'",
    "growth_is_plausible": "update fct_intercensal_change set growth_pct = 69",
    "smoothing_keeps_the_total": "update fct_smoothed_population set person_count = 0 where age_start = 30",
    "single_ages_add_to_their_groups": "update int_graduation__single_ages set person_counts = person_counts[2:]",
    "scenarios_are_projected": "delete from fct_projection where scenario_id = 'gss2014_low'",
    "projections_start_from_their_base": "delete from fct_projection where year = 2010 and age_start = 80",
    "projections_balance": "update fct_projection_components set death_count = death_count + 1 where year = 2030",
    "projected_areas_add_to_their_parent": "delete from fct_projection where area_id = 'Volta' and age_start = 7",
    "projections_reach_the_areas_counted": "delete from fct_projection where area_id = 'Volta'",
    "assumptions_are_met": "update fct_projection_indicators set value = value + 0.01 where indicator_name = 'e0'",
    "life_tables_reach_old_age": "update int_life_tables__single_ages set closure = 'log_linear_hazard', open_age = 60",
    "life_tables_are_plausible": "update fct_life_table set ex = 59 where age_start = 80",
    "fitted_life_tables_are_plausible": "update int_projection__life_tables set ex = 25 where age_start = 80",
    "counts_suit_the_population": "update fct_projection_components set net_migrant_count = -10",
    "bases_end_in_an_open_group": "update int_population__series set age_below = 65",
    "assumptions_are_used": "update popledger_inputs.assumptions set measure = 'birth_count' where measure = 'tfr'",
    "areas_use_the_method_asked_for": "update int_projection__area_members set method = 'constant_shares'",
    "given_migrant_stocks_net_to_zero": "update fct_lifetime_migration set net_count = 0 where area_id = 'Volta'",
    "residuals_close_the_census": "update fct_net_migration set net_count = net_count + 1 where age_start = 30",
    "birthplace_areas_have_rates": "delete from int_migration__rates where area_id = 'Greater Accra'",
    "relocations_net_to_zero": f"delete from {STEPS}.int_mobility__net_flows where area_id = 'Volta'",
    "residents_balance": "update fct_residents set inflow_count = inflow_count + 1 where month = '2010-06-01'",
    "residents_are_not_negative": f"update {STEPS}.int_mobility__residents set resident_count = -1 where rowid = 5",
    "small_counts_are_withheld": "update fct_relocations set subscriber_count = 15 where rowid = 0",
    "totals_give_no_small_count_away": """update private.popledger_inputs.cdr_homes
        set area_id = if(area_id = 'Volta', 'GHA', area_id), subscriber_count = if(area_id = 'Volta', 1e7, 15)""",
    "areas_are_covered": f"update {STEPS}.int_mobility__unit_months set is_covered = false where unit_id = 'Volta'",
    "flows_have_weights": f"update {STEPS}.int_mobility__corridors set person_count = null where rowid = 5",
    "blank_parities_are_understood": "update fct_mean_parities set treatment = 'not_linear'",
    "estimates_can_be_made": "update fct_fertility_estimates set null_reason = 'no_births'",
    "published_values_are_met": "update published_values set computed = printed + 2 * tolerance + 1",
}
# The example has nothing for these to judge. The first statement of a pair prepares good data.
CASES_FAULTS = {
    "given_totals_match_their_parts": (
        "insert into popledger_inputs.population by name"
        " select 'C2020' census_id, 'flat' area_id, 'all' subgroup, 'both' sex, '0+' age, 20200 person_count",
        "update popledger_inputs.population set person_count = 20201 where area_id = 'flat' and sex = 'both'",
    ),
    "crosswalks_find_their_areas": ("", "update popledger_inputs.crosswalk set area_id = 'midle'"),
    "few_ages_or_sexes_are_unknown": ("", "update fct_population_not_stated set person_count = 100"),
    "emigrants_are_there_to_leave": (
        "delete from dim_scenario where scenario_id = 'exodus'",
        "update int_projection__cohorts set stayed_count = 0.00011 * person_count",
    ),
    "migrant_sexes_add_to_both": (
        "insert into int_projection__migrants_given by name"
        " select 'by_age' scenario_id, unnest(['male', 'both']) sex, 30 age_start, unnest([50, 300]) net_count",
        "update int_projection__migrants_given set net_count = 302 where sex = 'both'",
    ),
    "urban_growth_difference_is_known": ("", "delete from fct_projection_localities"),
    "survival_residuals_net_to_zero": ("", "update fct_net_migration set net_count = 0 where area_id = 'gainer'"),
    "flows_net_to_zero": ("", "update fct_area_migration set net_count = 0 where area_id = 'b'"),
    "schedules_are_fitted": (
        "delete from fct_migration_schedule_fit where null_reason is not null",
        "update fct_migration_schedule_fit set r_squared = null",
    ),
    "regressions_are_estimated": (
        "delete from fct_migration_regression where message is not null",
        "update fct_migration_regression set message = 'Separated.'",
    ),
    "districts_add_to_their_region": ("", "update fct_district_out_migration set migrant_count = 1"),
    "lifetime_migrants_net_to_zero": ("", "update fct_lifetime_migration set net_count = 0 where area_id = 'b'"),
    "net_migrants_net_to_zero": ("", "update fct_net_migration set net_count = 0 where area_id = 'b'"),
}

SUM_VOLTA = "insert into int_geography__wholes values ('GHA2010', 'Volta', 'Total', 'Total')"
PREPARED_EXAMPLE_FAULTS = {
    "areas_have_their_place": (
        "update dim_census_area set depth = 0 where area_id = 'Volta'",
        "update int_geography__census_areas set remainder_count = 2118252 where area_id = 'GHA'",
    ),
    "summed_areas_do_not_overlap": (
        SUM_VOLTA,
        "insert into popledger_inputs.overlaps values ('f', 'Volta', 's', true)",
    ),
    "summed_areas_seem_apart": (SUM_VOLTA, "insert into popledger_inputs.overlaps values ('f', 'Volta', 's', false)"),
    "summed_areas_are_of_one_level": (
        f"{SUM_VOLTA}; {SUM_VOLTA.replace('Volta', 'GHA')}",
        "update int_geography__ancestry set distance = 2 where ancestor_id = 'GHA'",
    ),
    "bases_are_near_the_un": (
        "insert into int_projection__un_users (takes_migrants, person_count, un_person_count) values (true, 85, 100)",
        "update int_projection__un_users set person_count = 84",
    ),
    "scenarios_use_sound_estimates": (
        "update dim_scenario set census_id = 'GHA2021', fertility_id = 'pf_ratio'",
        "update dim_scenario set fertility_id = 'relational_gompertz'",
    ),
}

# These areas of the simulated cycle are made to draw warnings.
MEND_CYCLE = """delete from fct_base_totals where area_id = 'Adults';
    delete from fct_base_steps where reason like 'no growth%';
    delete from fct_estimate_spans where area_id in ('Lax', 'Gappy') or null_reason is not null
        or (basis = 'postcensal' and area_id != 'Plain');
    update fct_estimate_spans set is_adjusted = false, second_count = greatest(second_count, 10000);
    delete from fct_vital_rates where area_id = 'Lax'"""
CYCLE_FAULTS = {
    "coverage_is_met": "update fct_coverage set applied_undercount_pct = given_undercount_pct - 0.51",
    "every_area_has_a_base": "update fct_base_totals set null_reason = 'ages_or_sexes_missing'",
    "rebuilt_children_are_plausible": "update fct_base_steps set to_count = 1.11 * from_count where step = 'children'",
    "bases_are_on_the_reference_day": "update fct_base_steps set reason = 'the census has no date'",
    "estimates_are_made": "update fct_estimate_spans set null_reason = 'boundaries_may_have_changed'",
    "registers_find_their_areas": "update int_registers__series set area_id = 'Nrth' where area_id = 'North'",
    "registers_cover_their_spans": "update fct_estimate_spans set birth_source = 'second_census'",
    "closure_is_small": "update fct_estimate_spans set second_count = 10000, error_count = -1501",
    "later_estimates_have_moves": "update fct_estimate_spans set move_source = 'none'",
    "estimates_start_from_unheaped_ages": "update fct_age_indices set value = 111",
    "censuses_are_corrected_alike": "update fct_base_steps set method = 'raking' where census_id = 'B'",
    "estimates_are_not_negative": "update fct_population_estimates set person_count = -1 where rowid = 0",
    "areas_are_not_emptied": "update fct_estimate_components set death_count = 2 * from_count",
    "registered_rates_are_usual": "update fct_vital_rates set value = 2.9 where measure like 'crude_birth%'",
    "registers_are_complete": "update fct_vital_rates set flag = 'births_incomplete' where area_id = 'Land'",
}

# These scenarios of the simulated regions are made to draw warnings.
MEND_REGIONS = """delete from fct_area_projection_rates where scenario_id = 'at odds';
    delete from fct_area_projection_components where scenario_id = 'at odds';
    delete from dim_projected_area where scenario_id = 'Netted';
    delete from fct_derived_projections where scenario_id = 'given coarsely'"""
REGIONS_FAULTS = {
    "area_components_balance": "update fct_area_projection_components set death_count = death_count + 1",
    "regional_assumptions_are_used": "update popledger_inputs.regional_assumptions set area_id = 'Twice'",
    "regional_assumptions_are_met": "update fct_area_projection_rates set tfr = 1.021 * assumed_tfr",
    "areas_have_people_to_send": "update fct_area_projection_components set control_count = 0.0011 * end_count",
    "area_rates_are_plausible": "update dim_projected_area set female_mortality_factor = 0.49",
    "area_events_are_complete": "update int_projection__areas set deaths_found_pct = 69",
    "area_births_agree_with_children": "update int_projection__areas set children_factor = 1.34 * fertility_factor",
    "area_registers_are_used": "update dim_projected_area set migration_source = 'residual'",
    "area_sex_ratios_hold": """update int_projection__areas set person_counts = person_counts[:50]
        where area_id = 'Twice hill' and sex = 'male' and year = 2040""",
    "participation_finds_its_areas": "update popledger_inputs.participation set area_id = 'Twise' where rowid = 0",
    "participation_keeps_its_ages": "delete from popledger_inputs.participation where year = 2030 and age = '15-24'",
    "derived_figures_are_made": "update fct_derived_projections set null_reason = 'ages_too_coarse' where rowid = 0",
}

EVENTS = "private.popledger_inputs"
MEND_DAYS = """update fct_cdr_days set is_missing = false, is_cut_short = false, is_sudden_change = false,
    surplus_row_count = 0, unknown_cell_event_count = 0"""
ADD_TRAILER = f"insert into {EVENTS}.event_trailers values ('a.csv', 'a', 100, 2, true, 100, null, null)"
SIMULATED_FAULTS = {
    "few_events_are_unreadable": f"update {EVENTS}.event_files set unreadable_count = row_count * 0.011",
    "events_are_readable": f"update {EVENTS}.event_files set unreadable_count = 1",
    "event_files_are_whole": f"update {EVENTS}.event_trailers set stated_count = 101",
    "cells_are_placed": f"update {EVENTS}.event_cells set placement = 'unplaced'",
    "events_are_at_known_cells": "update fct_cdr_days set unknown_cell_event_count = 1",
    "most_events_are_at_known_cells": "update fct_cdr_days set unknown_cell_event_count = 0.51 * event_count",
    "subscribers_carry_over": f"update {STEPS}.int_mobility__months set carried_over_pct = 74",
    "areas_have_events": "update fct_cdr_outages set dark_day_count = 7",
    "events_have_no_duplicates": "update fct_cdr_days set surplus_row_count = 1",
    "no_days_are_missing": "update fct_cdr_days set is_missing = true where event_date = '2020-09-09'",
    "no_days_are_cut_short": "update fct_cdr_days set is_cut_short = true",
    "days_change_gradually": "update fct_cdr_days set is_sudden_change = true",
    "months_have_enough_days": "update fct_cdr_months set is_gap = true",
    "most_subscribers_are_locatable": "update fct_cdr_months set locatable_pct = 49",
    "months_have_one_source": f"insert into {EVENTS}.cdr_homes values ('2020-09', 'Sim A1', 20, true, 'f', 2)",
}


@contextmanager
def copy_of_build(built, folder):
    shutil.copytree(Warehouse(built.folder).build, Warehouse(folder).build)
    with closing(Warehouse(folder).open_build()) as connection:
        yield connection


@pytest.fixture(scope="module")
def example_inputs(tmp_path_factory):
    warehouse = Warehouse(tmp_path_factory.mktemp("inputs"))
    warehouse.build.mkdir(parents=True)
    with closing(warehouse.open_build()) as connection:
        write_inputs(connection, read_folder(EXAMPLE))
        for table, values in MORE_ROWS.items():
            connection.execute(f"insert into {TABLES[table].relation} values ({values}, 'f', 2)")
        yield connection


@pytest.fixture(scope="module")
def example_build(example, tmp_path_factory):
    with copy_of_build(example, tmp_path_factory.mktemp("example")) as connection:
        yield connection


def statuses_after(connection, name, change, stage):
    connection.begin()
    try:
        connection.execute(change)
        return [result.status for result in judge(connection, [QUERIES[name]], stage) if result.check_name == name]
    finally:
        connection.rollback()


def assert_tripped(connection, name, fault, stage):
    # A check of an optional column that is blank throughout has nothing to judge, and so no result.
    assert statuses_after(connection, name, "", stage) in ([["passed"]] if stage == "output" else [["passed"], []])
    assert statuses_after(connection, name, fault, stage) == ["failed"]


def test_each_suite_is_named_after_a_table_and_says_what_it_means(example):
    results = Load.read(Warehouse(example.folder).latest_load).results
    tables = {name for (name,) in example.select("table_name", "information_schema.tables")}
    assert {check.table for query in QUERIES.values() for check in query.checks} - tables - set(SUPPLIED) == {"marts"}
    kinds = {result.check_name: result.validation["expectation_config"]["type"] for result in results}
    assert kinds["population_has_no_duplicates"] == "expect_compound_columns_to_be_unique"
    assert kinds["assumptions_scenario_id_is_known"] == "expect_column_values_to_be_in_set"
    assert kinds["areas_use_the_method_asked_for"] == "expect_column_pair_values_to_be_equal"
    assert kinds["population_person_count_is_possible"] == "expect_column_values_to_be_between"


def test_every_check_has_a_bad_fixture():
    of_marts = {
        *EXAMPLE_FAULTS,
        *PREPARED_EXAMPLE_FAULTS,
        *CASES_FAULTS,
        *CYCLE_FAULTS,
        *REGIONS_FAULTS,
        *SIMULATED_FAULTS,
    }
    assert set(QUERIES) == {*INPUT_FAULTS, *of_marts}


@pytest.mark.parametrize("name", INPUT_FAULTS)
def test_input_check(example_inputs, name):
    assert_tripped(example_inputs, name, INPUT_FAULTS[name], "input")


@pytest.mark.parametrize(
    ("table", "column", "change", "values"),
    [(table, column, f"{column} = {{}}", values) for table, column, *values in LIMITS]
    + [("assumptions", "measure", f"measure = '{name}', value = {{}}", v) for name, v in MEASURE_LIMITS.items()],
)
def test_an_input_may_lie_on_its_limits_and_not_beyond(example_inputs, table, column, change, values):
    name = f"{table}_{column}_is_possible"
    found = [statuses_after(example_inputs, name, first_row_with(table, change.format(v)), "input") for v in values]
    assert found == [["failed"], ["passed"], ["passed"], ["failed"]][: len(values)]


@pytest.mark.parametrize(
    ("measure", "value", "words"),
    [
        ("imr_per_1000", 0.036, "multiply by 1,000"),
        ("u5mr_per_1000", 0.09, "multiply by 1,000"),
        ("imr_per_1000", 590, "per 10,000"),
        ("sex_ratio_at_birth", 1.05, "boys per girl"),
        ("migration_male_pct", 0.9, "multiply by 100"),
        ("urban_pct", 0.51, "multiply by 100"),
        ("tfr", 14, "birth rate per 1,000"),
    ],
)
def test_an_unusual_assumption_is_shown_with_its_likely_unit(example_inputs, measure, value, words):
    example_inputs.begin()
    try:
        change = "update popledger_inputs.assumptions set measure = ?, value = ? where rowid = 0"
        example_inputs.execute(change, [measure, value])
        [result] = judge(example_inputs, [QUERIES["assumptions_has_usual_values"]], "input")
    finally:
        example_inputs.rollback()
    [row] = result.example_rows
    assert (row["measure"], row["value"]) == (measure, value)
    assert words in row["looks_like"]


@pytest.mark.parametrize("name", EXAMPLE_FAULTS)
def test_output_check(example_build, name):
    assert_tripped(example_build, name, EXAMPLE_FAULTS[name], "output")


@pytest.mark.parametrize(
    ("name", "change", "values"),
    [
        ("sex_ratios_are_plausible", "update marts.fct_population_totals set sex_ratio = {}", (69.9, 70, 140, 140.1)),
        ("growth_is_plausible", "update marts.fct_intercensal_change set growth_pct = {}", (-5.1, -5, 10, 10.1)),
    ],
)
def test_a_range_includes_its_ends_and_no_more(example_build, name, change, values):
    found = [statuses_after(example_build, name, change.format(value), "output") for value in values]
    assert found == [["failed"], ["passed"], ["passed"], ["failed"]]


@pytest.mark.parametrize("name", CASES_FAULTS)
def test_output_check_on_the_cases(cases, tmp_path, name):
    preparation, fault = CASES_FAULTS[name]
    with copy_of_build(cases, tmp_path) as connection:
        connection.execute(f"set search_path = 'marts,popledger_steps'; {preparation}")
        assert_tripped(connection, name, fault, "output")


@pytest.mark.parametrize("name", PREPARED_EXAMPLE_FAULTS)
def test_output_check_on_estimates(example, tmp_path, name):
    preparation, fault = PREPARED_EXAMPLE_FAULTS[name]
    with copy_of_build(example, tmp_path) as connection:
        connection.execute(f"set search_path = 'marts,popledger_steps'; {preparation}")
        assert_tripped(connection, name, fault, "output")


@pytest.mark.parametrize("name", CYCLE_FAULTS)
def test_output_check_on_the_base_and_the_registers(adjusted, tmp_path, name):
    with copy_of_build(adjusted, tmp_path) as connection:
        connection.execute(f"set search_path = 'marts,popledger_steps'; {MEND_CYCLE}")
        assert_tripped(connection, name, CYCLE_FAULTS[name], "output")


@pytest.mark.parametrize("name", REGIONS_FAULTS)
def test_output_check_on_regions(regional, tmp_path, name):
    with copy_of_build(regional, tmp_path) as connection:
        connection.execute(f"set search_path = 'marts,popledger_steps'; {MEND_REGIONS}")
        assert_tripped(connection, name, REGIONS_FAULTS[name], "output")


@pytest.mark.parametrize("name", SIMULATED_FAULTS)
def test_output_check_on_call_records(simulated, tmp_path, name):
    with copy_of_build(simulated, tmp_path) as connection:
        connection.execute(f"set search_path = 'marts'; {MEND_DAYS}; {ADD_TRAILER}")
        assert_tripped(connection, name, SIMULATED_FAULTS[name], "output")


def test_the_example_passes_every_check(example):
    assert example.failed_checks() == set()
    assert example.select("distinct stage", "checks") == [("input",), ("output",)]
