"""Units, days, filters and codes, as a table states them in its own words. The figures are invented."""

import datetime
import io

import openpyxl
import pytest
from support import rows_of, workbook

from popledger.errors import InputError

BODY = "Age,Male,Female\n0-4,400,410\n5+,600,590\n"


def people(inputs):
    return sum(count for (count,) in rows_of(inputs, "population", "person_count"))


@pytest.mark.parametrize(
    ("unit", "times"),
    [
        *(
            (unit, 1000)
            for unit in (". 1 000 persons", ", en 1000", ", in 000's", ". Unit: 1,000 persons", " in 1'000")
        ),
        *((unit, 1) for unit in (", towns of over 1 000 inhabitants", ", to the nearest 1,000", ", table 1000")),
    ],
)
def test_a_unit_in_digits(read, unit, times):
    assert people(read({"table.csv": f'"Population in 2020{unit}"\n{BODY}'})) == 2000 * times


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("Age,Male\n0-4,46.595\n5+,43.414", 90_009),
        ("Age;Male\n0-4;46,595\n5+;43,414", 90_009),
        ('Age,Male\n0-4,"46,595"\n5+,"43,414"', 90_009_000),
        ("Age;Male\n0-4;46,595\n5+;850", 47_445_000),
    ],
)
def test_thousands_with_three_decimals(read, rows, expected):
    assert people(read({"table.csv": f"Population (thousands)\n{rows}\n"})) == expected


def test_three_decimals_that_nothing_settles_are_refused(read):
    with pytest.raises(InputError, match="decimal mark or a thousands separator"):
        read(
            {
                "table.xlsx": workbook(
                    A=[["Population (thousands)"], ["Age", "Male"], ["0-4", "46,595"], ["5+", "43,414"]]
                )
            }
        )


def test_the_un_gives_its_bulk_files_in_thousands(read):
    header = "LocID,ParentID,Location,VarID,Variant,Time,AgeGrp,PopMale,PopFemale,PopTotal\n"
    rows = (f"901,910,Atlantis,2,Medium,2020,{age},4.125,5.251,9.376\n" for age in ("0-4", "5-9", "10+"))
    assert people(read({"table.csv": header + "".join(rows)})) == 28_128


def test_the_median_variant_is_kept_alone(read):
    variants = {"Median": 500, "High-fertility": 510, "Momentum": 490}
    rows = (f"2030,{name},{age},{count}\n" for name, count in variants.items() for age in ("0-4", "5+"))
    inputs = read({"table.csv": "Time,Variant,Age,Population\n" + "".join(rows)})
    assert people(inputs) == 1000
    assert any("'High-fertility', 'Momentum'" in note for note in inputs.notes)


@pytest.mark.parametrize(
    ("name", "text", "days"),
    [
        ("table", "Population on 1 January\nAge,2018,2019\n0-4,1,2\n5+,3,4\n", ["2018-01-01", "2019-01-01"]),
        ("table", "Population as of December 31\nAge,2018,2019\n0-4,1,2\n5+,3,4\n", ["2018-12-31", "2019-12-31"]),
        ("census_2020", f"Population au 1er janvier 2020\n{BODY}", ["2020-01-01"]),
        ("census_2020", f"Population on 1 January 2019\n{BODY}", []),
        ("census_2020", f"Population\nUpdated 5 March\n{BODY}", []),
    ],
)
def test_the_reference_day(read, name, text, days):
    dates = rows_of(read({f"{name}.csv": text}), "censuses", "census_date")
    assert dates == [(datetime.date.fromisoformat(day),) for day in days]


@pytest.mark.parametrize("last", ["97", "97+"])
@pytest.mark.parametrize("label", ["99 Not stated", "999 - Unknown", "Not stated (99)"])
def test_the_code_of_an_unknown_age_is_no_age(read, last, label):
    rows = "".join(f"{age},{200 - age}\n" for age in range(97))
    ages = dict(
        rows_of(
            read({"table.csv": f"Age,Population\n{rows}{last},5\n{label},70\n"}), "population", "age", "person_count"
        )
    )
    assert (ages["unknown"], ages[last], len(ages)) == (70, 5, 99)


@pytest.mark.parametrize(
    ("footnote", "column", "value"),
    [
        ("Gender: Female", "sex", "female"),
        ("Citizenship: Foreign", "subgroup", "Foreign"),
        ("Source: Men", "sex", "both"),
    ],
)
def test_a_footnote_that_names_a_filter(read, footnote, column, value):
    inputs = read({"table.csv": f"Age,Population\n0-4,400\n5+,600\n\n{footnote}\n"})
    assert set(rows_of(inputs, "population", column)) == {(value,)}


@pytest.mark.parametrize("code", ["KM", "PC", "MIO"])
def test_a_country_whose_code_looks_like_a_unit_is_kept(read, code):
    countries = {"Kenya,KE": 900, f"Atlantis,{code}": 70, "Lesotho,LS": 200}
    rows = (f"{country},{age},{count}\n" for country, count in countries.items() for age in ("0-4", "5+"))
    assert people(read({"table.csv": "NAME,GENC,AGE,POP\n" + "".join(rows)})) == 2340


INDENTED = [
    ["Atlantis", 90, 900],
    ["  Alba", 50, 500],
    ["    Alba", 20, 200],
    ["    Brena", 30, 300],
    ["  Cora", 40, 400],
]


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_indents_tell_a_district_from_its_region_of_the_same_name(read, suffix):
    rows = [["Area", "0-4", "5+"], *INDENTED]
    content = workbook(A=rows) if suffix == "xlsx" else "".join(",".join(map(str, row)) + "\n" for row in rows)
    inputs = read({f"table.{suffix}": content})
    names = dict(rows_of(inputs, "areas", "area_id", "area_name"))
    parents = dict(rows_of(inputs, "areas", "area_id", "parent_id"))
    children = rows_of(inputs, "population", "age", "area_id", "person_count")
    found = {count: (names[area], names.get(parents[area])) for age, area, count in children if age == "0-4"}
    assert (found[20], found[50], found[90]) == (("Alba", "Alba"), ("Alba", "Atlantis"), ("Atlantis", None))


def test_ages_that_end_where_the_next_begin(read):
    rows = "".join(f"{age}-{age + 1},{100 - age}\n" for age in range(30))
    ages = dict(rows_of(read({"table.csv": f"Age,Population\n{rows}30+,900\n"}), "population", "age", "person_count"))
    assert ages == {str(age): 100 - age for age in range(30)} | {"30+": 900}


def test_blocks_that_repeat_the_header_with_their_own_name(read):
    blocks = (
        f"{sex},,2019,2020\n,0-4,{n},{n + 1}\n,5+,{10 * n},{10 * n + 1}\n" for sex, n in (("Males", 5), ("Females", 7))
    )
    inputs = read({"table.csv": "Population\nSex,Age,Year,\n" + "".join(blocks)})
    assert rows_of(inputs, "population", "sex", "census_id", "person_count")[:2] == [
        ("female", "2019", 7),
        ("female", "2019", 70),
    ]
    assert people(inputs) == 268


def test_a_hidden_sheet_is_named(read):
    book = openpyxl.load_workbook(io.BytesIO(workbook(A=[["Age", "Males"], ["0-4", 5], ["5+", 6]], Old=[["x", 1]])))
    book["Old"].sheet_state = "hidden"
    book.save(file := io.BytesIO())
    assert "table.xlsx: hidden sheets, which are not read: Old." in read({"table.xlsx": file.getvalue()}).notes


@pytest.mark.parametrize("letters", ["H,M", "M,K", "L,P", "M,V"])
def test_a_letter_of_a_sex_has_its_meaning_by_the_other(read, letters):
    inputs = read({"table.csv": BODY.replace("Male,Female", letters)})
    assert rows_of(inputs, "population", "person_count", "sex")[:2] == [(400, "male"), (410, "female")]


def test_a_label_among_the_ages_is_dropped_only_if_the_total_shows_that_it_can_be(read):
    rows = "Age,Population\n0-4,400\n5-9,300\n10+,900\nZeem,{}\nTotal,{}\n"
    inputs = read({"table.csv": rows.format(700, 1600)})
    assert (people(inputs), any("'Zeem'" in note for note in inputs.notes)) == (1600, True)
    with pytest.raises(InputError, match="'Zeem' is not an age"):
        read({"table.csv": rows.format(100, 1700)})


@pytest.mark.parametrize("heading", ["person_count", "Population"])
def test_a_first_row_with_a_year_and_no_figure_is_no_header(read, heading):
    rows = "North,2020,male,0-4,\nNorth,2020,male,5+,60\nNorth,2020,female,0-4,40\nNorth,2020,female,5+,50\n"
    inputs = read({"population.csv": f"Region,Year,Sex,Age,{heading}\n{rows}"})
    assert set(inputs.tables["population"]["area_id"].to_pylist()) == {"North"}
    assert inputs.tables["population"]["person_count"].to_pylist() == [None, 60, 40, 50]
