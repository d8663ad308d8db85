"""How long `inspect` takes on simulated tables, and on the largest of each kind against the last release."""

import csv
import random
from pathlib import Path
from statistics import median_low

import xlsxwriter
from harness import ROUNDS, popledger, scratch, show
from release import RELEASE, install_release

AGES = [*map(str, range(100)), "100+"]
Row = list[str | int]


def wide_rows(area_count: int) -> list[Row]:
    dice = random.Random(1)
    rows: list[Row] = [["Simulated population"], ["District", "Sex", "Total", *AGES]]
    for area in range(area_count):
        size = dice.uniform(0.3, 3)
        for sex in ("Males", "Females"):
            counts = [round(size * dice.randint(20, 40) * (101 - age)) for age in range(len(AGES))]
            rows.append([f"District {area}", sex, sum(counts), *counts])
    return rows


def long_rows(area_count: int) -> list[Row]:
    title, header, *rows = wide_rows(area_count)
    cells = ([*row[:2], age, count] for row in rows for age, count in zip(header[2:], row[2:], strict=True))
    return [title, ["District", "Sex", "Age", "Population"], *cells]


def saved(rows: list[Row], path: Path) -> Path:
    if path.suffix == ".csv":
        with path.open("w", newline="") as file:
            csv.writer(file).writerows(rows)
        return path
    with xlsxwriter.Workbook(path, {"constant_memory": True}) as book:
        sheet = book.add_worksheet()
        for at, row in enumerate(rows):
            sheet.write_row(at, 0, row)
    return path


def seconds(path: Path) -> float:
    return median_low(popledger("inspect", path).seconds for _ in range(ROUNDS))


def beside_the_release(path: Path, release: Path) -> tuple[float, float]:
    """Return today's seconds, and their ratio to the release's."""
    pairs = [(popledger("inspect", path, installed=release), popledger("inspect", path)) for _ in range(ROUNDS)]
    return median_low(new.seconds for _, new in pairs), median_low(new.seconds / old.seconds for old, new in pairs)


with scratch() as folder:
    release = install_release(folder / "release")
    unit = seconds(saved(wide_rows(1), folder / "one.csv"))
    show("One area", unit, unit)
    for name, layout, area_count in [
        ("long.csv", long_rows, 530),
        ("wide.csv", wide_rows, 2900),
        ("wide.xlsx", wide_rows, 2800),
    ]:
        for count in (area_count // 10, area_count, 10 * area_count):
            path = saved(layout(count), folder / name)
            taken, ratio = beside_the_release(path, release) if count > area_count else (seconds(path), None)
            show(f"{name}: {204 * count:,} figures, {path.stat().st_size / 1e6:.1f} MB", taken, unit)
        print(f"  {ratio:.2f} of the time of {RELEASE}", flush=True)
