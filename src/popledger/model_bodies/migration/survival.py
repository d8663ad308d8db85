"""Survival between censuses, and the closed projection behind the residual method."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
import pyarrow as pa

from popledger.methods.arrays import Floats
from popledger.methods.cohort_component import FEMALE
from popledger.methods.intercensal_projection import five_year_step
from popledger.methods.life_table import five_year_survival
from popledger.model_bodies.frames import (
    INTEGER,
    NUMBER,
    SEXES,
    TEXT,
    Columns,
    concerning,
    groups_of,
    records,
    to_array,
    to_columns,
    to_shared_array,
    to_table,
)
from popledger.model_bodies.rates.fertility_rates import rates_by_year
from popledger.model_bodies.rates.life_tables import column_by_year

REQUEST = {"life_table_id": TEXT, "sex": TEXT, "end_year": INTEGER, "interval_years": INTEGER, "open_age": INTEGER}


def survival_ratios(requests: pd.DataFrame, tables: pd.DataFrame) -> pa.Table:
    """Give each request the ratios of its life table, averaged over the years of its interval."""
    return to_table(_survival_rows(requests, tables), **REQUEST, age_start=INTEGER, survival_ratio=NUMBER)


def five_year_fertility(steps: pd.DataFrame, rates: pd.DataFrame) -> pa.Table:
    """Give each schedule that a five-year step uses its mean rate in each five-year age group."""
    return to_table(_fertility_rows(steps, rates), fertility_id=TEXT, year=INTEGER, age_start=INTEGER, asfr=NUMBER)


def project_between_censuses(cells: pd.DataFrame) -> pa.Table:
    """Return the people expected without migration, after each five-year step from the first census.

    A case is one population to project between two censuses. `cells` has a row for each case, step, sex and age group.
    """
    counts = ["expected_count", "mid_period_count", "mothers_birth_count", "newborn_count"]
    keys = {"case_id": pa.int64(), "step": INTEGER, "sex": TEXT, "age_start": INTEGER}
    return to_table(_projected_rows(cells), **keys, **dict.fromkeys(counts, NUMBER))


def _survival_rows(requests: pd.DataFrame, tables: pd.DataFrame) -> Iterator[Columns]:
    by_name = {name: rows for (name,), rows in groups_of(tables, "life_table_id")}
    for request in records(requests[requests["life_table_id"].isin(list(by_name))]):
        years = request.end_year - np.arange(request.interval_years)
        with concerning("area_rates"):
            lived = column_by_year(by_name[request.life_table_id], "person_years", request.sex, years)
        if lived is not None:
            ratios = five_year_survival(lived.mean(axis=0), request.interval_years, request.open_age)
            yield request._asdict() | {"age_start": 5 * np.arange(len(ratios)), "survival_ratio": ratios}


def _fertility_rows(steps: pd.DataFrame, rates: pd.DataFrame) -> Iterator[Columns]:
    for (name,), schedule in groups_of(rates, "fertility_id"):
        for year in sorted(set(steps.loc[steps["fertility_id"] == name, "year"])):
            with concerning("area_rates"):
                by_age = rates_by_year(schedule, year - np.arange(5))[0].mean(axis=0)
            starts = np.arange(0, len(by_age), 5)
            yield {"fertility_id": name, "year": year, "age_start": starts, "asfr": np.add.reduceat(by_age, starts) / 5}


def _projected_rows(cells: pd.DataFrame) -> Iterator[Columns]:
    # Cases with the same age groups and the same number of steps are projected together.
    for (open_age, _), rows in groups_of(cells, "open_age", "step_count"):
        axes = {"case_id": rows["case_id"].unique(), "sex": SEXES, "age_start": np.arange(0, open_age + 1, 5)}
        by_case = {"case_id": axes["case_id"]}
        is_as_published = to_shared_array(rows.assign(flag=rows["variant"] == "lattof2018"), "flag", by_case) == 1
        population = to_shared_array(rows, "first_count", axes)
        for (step,), step_rows in groups_of(rows, "step"):
            result = five_year_step(
                population,
                to_array(step_rows, "survival_ratio", axes),
                to_shared_array(step_rows, "asfr", by_case | {"age_start": axes["age_start"]}),
                to_shared_array(step_rows, "sex_ratio_at_birth", by_case),
                to_shared_array(step_rows, "surviving_birth_count", by_case | {"sex": SEXES}),
                is_as_published,
            )
            yield to_columns(
                axes,
                step=step,
                expected_count=result.population,
                mid_period_count=(population + result.population) / 2,
                mothers_birth_count=_padded_with_nan(result.births_by_mother, population, np.s_[:, FEMALE]),
                newborn_count=_padded_with_nan(result.newborns, population, np.s_[..., 0]),
            )
            population = result.population


def _padded_with_nan(values: Floats, like: Floats, where: tuple[object, ...]) -> Floats:
    """Return an array shaped as `like`, with `values` at `where` and NaN elsewhere."""
    array = np.full_like(like, np.nan)
    array[where] = values  # type: ignore[index]
    return array
