"""Each method against the answers in examples/, most of them through a whole load."""

import statistics

import numpy as np
import pytest
from cases.estimation import example as worked
from pytest import approx

from popledger.methods import abridged, death_completeness, el_badry, gompertz, log_quadratic
from popledger.reference import constants


def answer(case, name, position=0):
    found = [each for each in case["answers"] if each["of"] == name][position]
    return approx(found["values"], abs=found["tolerance"])


def column(built, name, mart, **where):
    return [value for _, value in built.select(f"mother_age_start, {name}", mart, **where)]


def kenyan_counts(case):
    return (np.array(case["inputs"][name], float) for name in ("women", "childless", "not_stated", "children"))


def test_el_badry_in_kenya_agrees_with_another_program():
    as_tabulated = worked("el_badry_kenya_1989")["cases"][1]
    women, childless, not_stated, _ = kenyan_counts(as_tabulated)
    found = el_badry.correct(women, childless, not_stated, np.full(7, True))
    assert found.childless == answer(as_tabulated, "childless")


def test_a_load_of_kenya_agrees_with_el_badry_worked_by_hand(estimated):
    women, childless, not_stated, children = kenyan_counts(worked("el_badry_kenya_1989")["cases"][0])
    unknown = statistics.linear_regression(childless / women, not_stated / women).intercept
    parities = children / (women * (1 - unknown))
    assert column(estimated, "mean_parity", "fct_mean_parities", area_id="Kenya") == approx(parities)
    found = estimated.row("any_value(treatment), max(not_stated_pct) / 100", "fct_mean_parities", area_id="Kenya")
    assert found == ("corrected", approx(unknown))


@pytest.mark.parametrize("area", ["Panama East", "Panama"])
def test_brass_in_panama_and_in_the_sum_of_two_such_areas(estimated, area):
    case, where = worked("brass_panama_1976")["cases"][0], {"area_id": area, "family": "CD_West"}
    for position in (0, 1):
        assert column(estimated, "qx", "fct_child_mortality", **where) == answer(case, "qx", position)
    assert column(estimated, "1976.5 - reference_year", "fct_child_mortality", **where) == answer(case, "years_ago")
    assert column(estimated, "u5mr_per_1000 / 1000", "fct_child_mortality", **where) == answer(case, "q5")


def test_the_pf_ratio_in_bangladesh(estimated):
    [case], where = worked("pf_bangladesh_1974")["cases"], {"area_id": "Bangladesh", "method": "pf_ratio"}
    found = estimated.row("pf_factor, tfr, reported_tfr", "fct_fertility_estimates", **where)
    assert found == (answer(case, "factor"), answer(case, "tfr"), approx(4.83, abs=0.005))
    assert column(estimated, "asfr", "fct_fertility_estimates_by_age", **where) == answer(case, "asfr")


def test_the_relational_gompertz_in_malawi():
    [given] = worked("gompertz_malawi_2008")["cases"]
    parities, rates = (np.array(worked("gompertz_malawi_2008")["inputs"][name]) for name in ("parity", "asfr"))
    standard = gompertz.Standard(*constants.gompertz_standard(), shift=0.5)
    fit = gompertz.fit(standard, parities, rates, range(5), range(5))
    fitted = gompertz.fitted_rates(standard, fit, parities)
    assert fitted == answer(given, "asfr")
    assert (fit.alpha, fit.beta, 5 * fitted.sum()) == tuple(answer(given, name) for name in ("alpha", "beta", "tfr"))


def test_the_completeness_of_deaths_in_south_africa(estimated):
    cases = worked("deaths_south_africa_males_2001_2007")["cases"]
    found = estimated.by("method", "completeness_pct / 100", "fct_death_completeness", sex="male")
    assert found["extinct_generations"] == answer(cases[4], "completeness")
    assert found["combined"] == answer(cases[6], "completeness")
    # The source's years have 365 days, and ours 365.25. The next test has the source's.
    assert found["growth_balance"] == approx(0.9333, abs=0.0005)


def test_the_methods_of_deaths_with_migrants():
    source = worked("deaths_south_africa_males_2001_2007")
    given, cases = source["inputs"], source["cases"]
    counts = death_completeness.Counts(
        *(np.array(given[name]) for name in ("first", "second", "deaths")), given["years"]
    )
    assert death_completeness.growth_balance(counts, 5, 80).completeness == answer(cases[1], "completeness")
    counts = counts._replace(migrants=np.array(cases[0]["inputs"]["migrants"]))
    assert death_completeness.growth_balance(counts, 5, 80).slope == answer(cases[0], "slope")
    by_age = death_completeness.extinct_generations(counts, cases[2]["inputs"]["e_open"], 25, 64)
    assert by_age.mean() == answer(cases[2], "completeness")


def test_an_area_that_cannot_be_estimated_is_null_with_its_reason(estimated):
    for mart, value in (("fct_fertility_estimates", "tfr"), ("fct_under_five_mortality", "u5mr_per_1000")):
        assert estimated.row(f"distinct {value}, null_reason", mart, area_id="Nowhere") == (
            None,
            "women_or_ages_missing",
        )
    assert "estimates_can_be_made" in estimated.failed_checks()


def test_ghana_in_2021_stands_beside_the_uns_figures(example):
    brass, ratio, relational = worked("ghana_2021")["cases"]
    north = example.row("u5mr_per_1000 / 1000, un_u5mr_per_1000, flag", "fct_under_five_mortality", family="CD_North")
    assert north == (answer(brass, "summary_q5"), approx(56, abs=6), "far_from_un")
    assert "more than a quarter from the UN's" in example.stderr
    tfrs = example.by("method", "tfr", "fct_fertility_estimates")
    # The answers are from rates rounded to six decimals.
    wanted = {
        "reported": 3.0955,
        "pf_ratio": answer(ratio, "tfr").expected,
        "relational_gompertz": answer(relational, "tfr").expected,
    }
    assert tfrs == approx(wanted, abs=1e-4)
    assert (
        example.value("flag", "fct_fertility_estimates", method="relational_gompertz")
        == "loose_fit, unlike_the_standard"
    )


@pytest.mark.parametrize("case", worked("log_quadratic_female")["cases"])
def test_the_log_quadratic_model(case):
    coefficients, given = constants.log_quadratic("female"), case["inputs"]
    [name] = {"q5", "k", "e0"} - set(given)
    if name == "e0":
        found = abridged.life_expectancy(log_quadratic.death_rates(coefficients, "female", **given), "female")
    else:
        found = getattr(log_quadratic, f"{name}_for")(coefficients, "female", **given)
    assert found == answer(case, name)
