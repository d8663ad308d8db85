"""Areas that each take a share of their parent's projection."""

import numpy as np

from popledger.methods import area_shares
from popledger.methods.arrays import Floats, MethodError, divide
from popledger.methods.raking import rake, row_factors, with_trace
from popledger.methods.regrouping import overlapping
from popledger.methods.sex_balance import with_lopsided_areas_held
from popledger.model_bodies.frames import SEXES, groups_of, to_array
from popledger.model_bodies.paths import Period, by_year
from popledger.model_bodies.regions.family import Family

# Raking leaves a trace in the cells that a census found empty. Less than this is nobody, and would give absurd ratios.
NOBODY = 1e-6


def people_by_shares(family: Family, parent: Floats) -> Floats:
    """Return the people by area, year, sex and age group. They add to the parent's, which are by the last three."""
    if family.method == "given_shares":
        return _without_traces(_fit_each_sex(parent, _seed(family), _given_shares(family)))
    if family.method == "cohort_change":
        fitted = _by_cohort_change(family, parent)
    else:
        seed = _seed(family, has_cohorts=family.scenario.subnational_method in ("auto", "own_rates"))
        fitted = _fit_both_sexes(parent, seed, _shares(family))
    if family.layout.sexes == SEXES:
        fitted = with_lopsided_areas_held(fitted, family.counted(SEXES, np.array([0]))[..., 0])
    return _without_traces(fitted)


def base_people(family: Family, parent: Floats) -> Floats:
    """Return the census by area, sex and single age, fitted to the parent's first year.

    Areas keep their own single ages if the parent does. Otherwise they split each group as the parent does.
    """
    counts, seed = family.column("person_count"), _seed(family, least_width=1 if family.scenario.has_single_ages else 5)
    return _without_traces(_fit_both_sexes(parent[None], seed, divide(counts, counts.sum())[None])[:, 0])


def _without_traces(people: Floats) -> Floats:
    return np.where(people < NOBODY, 0, people)


def _shares(family: Family) -> Floats:
    counts, ahead = family.column("person_count"), family.years_ahead
    growth = np.zeros(len(counts)) if family.method == "constant_shares" else family.column("growth_pct") / 100
    if family.method == "capped_trend":
        return area_shares.capped_trend_shares(counts, growth, family.column("interval_years"), ahead)
    return area_shares.trend_shares(counts, growth, family.scenario.damping, ahead)


def _seed(family: Family, has_cohorts: bool = False, least_width: int = 5) -> Floats:
    """Return, by area, sex and projected age group, the base people in the groups that overlap it.

    Groups of five years keep an area's heaping from being spread. With cohorts, the seed has years in front, unless the
    base is not in five-year groups.
    """
    base, (_, sexes, starts, _) = family.tables.bases, family.layout
    series = base[base["sex"].isin(sexes)][["area_id", "sex"]].drop_duplicates()
    used = sexes if len(series) == len(family.areas) * len(sexes) else ["both"]
    cuts = base[base["sex"].isin(used)].groupby("age_start").size()
    common = cuts.index[(cuts == len(family.areas) * len(used)) & (cuts.index % least_width == 0)].to_numpy()
    counted = family.counted(used, common)
    if has_cohorts and len(common) > 1 and (np.diff(common) == 5).all():
        counted = area_shares.half_cohort(counted, family.years_ahead)
    seed = counted @ overlapping(common, starts)
    return np.broadcast_to(seed, (*seed.shape[:-2], len(sexes), len(starts)))


def _fit_both_sexes(parent: Floats, seed: Floats, shares: Floats) -> Floats:
    """Fix each area's share of everybody, and leave its balance of the sexes to the base."""
    cells = parent.reshape(len(parent), -1)
    fitted = rake(seed.reshape(*seed.shape[:-2], -1), shares * cells.sum(axis=-1, keepdims=True), cells)
    return fitted.swapaxes(0, 1).reshape(shares.shape[-1], *parent.shape)


def _fit_each_sex(parent: Floats, seed: Floats, shares: Floats) -> Floats:
    """Give each area the same share of each sex, as the Ghana Statistical Service (2014) did."""
    fitted = rake(seed.swapaxes(0, 1), shares[:, None, :] * parent.sum(axis=-1, keepdims=True), parent)
    return np.moveaxis(fitted, 2, 0)


def _by_cohort_change(family: Family, parent: Floats) -> Floats:
    """Share each sex and age of the parent as the areas' own cohort-change projections would."""
    groups = np.arange(0, int(family.column("open_age").min()) + 1, 5)
    first, second = (
        family.grouped(family.tables.cohorts, name, SEXES, groups) for name in ("first_count", "aligned_count")
    )
    interval, ahead = int(family.column("cohort_years")[0]), family.years_ahead
    own = area_shares.cohort_change(family.counted(SEXES, groups), first, second, interval, ahead)
    own = own[:, :, [SEXES.index(sex) for sex in family.layout.sexes]].swapaxes(1, 2)
    by_age = own @ overlapping(groups, family.layout.starts)
    seed = with_trace(by_age)
    if ahead[0] == 0:
        # The parent's ages may be smoothed or given, and the areas' are as counted. One factor for each area and sex
        # restores its share at the census, and stays, so that the first step has no jump.
        counted = own[0].sum(axis=-1)
        totals = divide(counted, counted.sum(axis=-1, keepdims=True)) * parent[0].sum(axis=-1, keepdims=True)
        seed = seed * row_factors(by_age[0], totals, parent[0])[..., None]
    return np.moveaxis(seed * divide(parent, seed.sum(axis=-2))[..., None, :], 2, 0)


def _given_shares(family: Family) -> Floats:
    """Return shares by year and area. A remainder keeps its share of the census, and the weights divide the rest."""
    counts, is_listed = family.column("person_count"), ~family.is_remainder
    listed = list(np.array(family.areas, object)[is_listed])
    given: dict[Period, Floats] = {}
    for period, rows in groups_of(family.tables.weights, "year_from", "year_to"):
        if missing := sorted(set(listed) - set(rows["area_id"])):
            raise MethodError(f"area_shares has no weight for {missing[0]} in {period[1] or 'any year'}")
        given[period] = to_array(rows, "weight", {"area_id": listed})
    base_year = family.scenario.base_year
    if all(first is not None and first > base_year for first, _ in given):
        given[base_year, base_year] = counts[is_listed]
    rest_share = divide(counts[~is_listed].sum(), counts.sum())
    shares = np.full((len(family.layout.years), len(counts)), rest_share)
    by_period = {period: divide(values, values.sum()) for period, values in given.items()}
    shares[:, is_listed] = (1 - rest_share) * by_year(by_period, family.layout.years)
    return shares
