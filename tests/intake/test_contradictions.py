"""Where a table's own total contradicts its cells, the cell that is most likely wrong is named."""

from contextlib import closing

import duckdb
import pytest
from support import rows_of, workbook

from popledger.errors import InputError
from popledger.load.input_tables import write_inputs
from popledger.quality.evidence import gather_evidence
from popledger.quality.input_checks import input_queries

AGES = [*(f"{age}-{age + 4}" for age in range(0, 60, 5)), "60+"]
CHECK = "totals_do_not_contradict_their_cells"


def table(has_row_totals=True, has_column_totals=True):
    """Males of 20-24 are 46,013 in cell B6, and their row adds to 93,030 in D6. There are 1,157,247 people."""
    rows = [[age, 50_001 - 997 * at, 51_005 - 997 * at] for at, age in enumerate(AGES)]
    rows += [["Total", sum(row[1] for row in rows), sum(row[2] for row in rows)]] * has_column_totals
    rows = [["Age", "Males", "Females", "Total"], *([*row, row[1] + row[2]] for row in rows)]
    return [row[: 3 + has_row_totals] for row in rows]


def suspects(inputs):
    [query] = [each for each in input_queries() if each.checks[0].name == CHECK]
    with closing(duckdb.connect()) as connection:
        write_inputs(connection.execute("attach ':memory:' as private"), inputs)
        [evidence] = gather_evidence(connection, [query], "input")
    return [row["most_likely_wrong"] for tally in evidence.tallies.values() for row in tally.first_faulty_rows]


def read_with(read, rows, cell, value, settings=""):
    rows[5][cell] = value
    return read({"c2020.xlsx": workbook(People=rows)}, settings)


@pytest.mark.parametrize("totals", [(True, True), (True, False), (False, True)])
@pytest.mark.parametrize("slip", [460_130, 4_613])
def test_a_digit_too_many_or_too_few_is_found_by_either_total(read, totals, slip):
    found = suspects(read_with(read, table(*totals), 1, slip))
    assert found == [f"sheet People, cell B6 (c2020, male, 20-24) is {slip:,}, and would be 46,013"]


def test_a_small_slip_is_found_where_row_and_column_cross(read):
    [found] = suspects(read_with(read, table(), 1, 48_013))
    assert "cell B6" in found


def test_a_mistyped_total_is_named_itself(read):
    assert suspects(read_with(read, table(), 3, 99_030)) == [
        "the total in sheet People, cell D6 (c2020, both, 20-24) is 99,030"
    ]


def test_a_gap_fails_from_a_thousandth_of_the_area_or_as_the_setting_says(read):
    assert suspects(read_with(read, table(), 1, 46_013 + 1150)) == []
    assert len(suspects(read_with(read, table(), 1, 46_013 + 1170))) == 1
    assert suspects(read_with(read, table(), 1, 46_013 + 1170, "ledger: {tolerance_pct: 0.2}")) == []


def test_what_is_left_out_by_name_explains_a_shortfall(read):
    rows = table()
    rows[-1:] = [
        ["Not stated", 3000, 2000, 5000],
        ["Total", rows[-1][1] + 3000, rows[-1][2] + 2000, rows[-1][3] + 5000],
    ]
    inputs = read({"c2020.xlsx": workbook(People=rows)}, "files: {c2020.xlsx: {leave_out: [Not stated]}}")
    assert suspects(inputs) == []
    [printed] = inputs.findings["printed_totals"].to_pylist()
    assert (printed["excess_count"], printed["left_out"]) == (5000, "Not stated")
    del rows[-2]
    assert len(suspects(read({"c2020.xlsx": workbook(People=rows)}))) > 0


def test_rounding_to_thousands_is_no_contradiction(read):
    rows = [[cell if isinstance(cell, str) else round(cell, -3) for cell in row] for row in table()]
    rows[-1][1] += 3000
    inputs = read({"c2020.xlsx": workbook(People=rows)})
    assert suspects(inputs) == []
    assert inputs.findings["printed_totals"]["rounding_unit"].to_pylist() == [1000]


def areas_file(factors):
    """Each area has ages of its own, but those with the same factor have the same."""
    rows = (
        f"{name},{age},{5000 + factor * (at * at + 7)},{5100 + factor * (90 - at)}\n"
        for name, factor in factors.items()
        for at, age in enumerate(AGES)
    )
    return "Area,Age,Males,Females\n" + "".join(rows)


def test_an_only_child_lies_in_its_namesake_and_a_mere_copy_is_not_summed(read):
    inputs = read({"c.csv": areas_file({"Port District": 11, "Hill": 37, "Port": 11, "Vale": 59})})
    assert ("Port District", "Port") in rows_of(inputs, "areas", "area_id", "parent_id")
    inputs = read({"c.csv": areas_file({"Bay": 11, "Hill": 37, "Port": 11, "Vale": 59})}, "country: MLT")
    assert set(inputs.findings["overlaps"]["sign"].to_pylist()) == {"Port has the same counts as Bay"}


def test_a_total_of_some_of_a_parents_areas_is_not_taken_for_that_parent(read):
    files = {
        "areas.csv": "area_id,parent_id\nA,Land\nB,Land\nC,Land\n",
        "c.csv": "Region,Population\nTotal,30\nA,10\nB,20\n",
    }
    with pytest.raises(InputError, match="its areas lie in Land, but lack C"):
        read(files)
    assert rows_of(read({}, "files: {c.csv: {leave_out: [Total]}}"), "population", "area_id") == [("A",), ("B",)]
    assert ("Land", 30) in rows_of(read({}, "files: {c.csv: {parent: Land}}"), "population", "area_id", "person_count")


def test_parents_that_differ_by_their_numbers_are_no_misspelling(read):
    inputs = read({"areas.csv": "area_id,parent_id\nRegion 1,\nA,Region 1\nB,Region 2\n"})
    assert ("B", "Region 2") in rows_of(inputs, "areas", "area_id", "parent_id")


def test_a_nation_of_one_file_holds_the_new_regions_of_another_only_if_they_are_known_as_new(read):
    files = {
        "c2010.csv": "area_id,person_count\nLand,1234567\nNorth,400111\nSouth,534222\nEast,300234\n",
        "c2020.csv": "Region,District,Population\nNorth,A,301\nSouth,B,650\nEast,C,370\nFar North,D,180\n",
    }
    with pytest.raises(
        InputError, match=r"nothing places Far North\. If Land holds them all, give the file `parent: Land`"
    ):
        read(files)
    for more, settings in (
        ({}, "files: {c2020.csv: {parent: Land}}"),
        ({"crosswalk.csv": "new,old\nFar North,North\n"}, ""),
    ):
        parents = dict(rows_of(read(more, settings), "areas", "area_id", "parent_id"))
        assert [parents[area] for area in ("Land", "North", "Far North")] == [None, "Land", "Land"]
        assert "Total" not in parents


def test_a_region_left_beside_its_districts_by_a_sum_that_is_a_little_off_is_not_summed_with_them(read):
    rows = "North,1234567;A,400111;B,834456;East,911113;C,500002;D,411111;South,700900;E,300007;F,400001"
    inputs = read({"c.csv": "Area,Population\n" + rows.replace(";", "\n")}, "country: SVN")
    [sign] = set(inputs.findings["overlaps"]["sign"].to_pylist())
    assert (sign, set(inputs.findings["overlaps"]["is_strong"].to_pylist())) == (
        "no total shows the level of South, E, F",
        {True},
    )


def test_ages_that_have_no_row_explain_a_total_above_the_rest(read):
    heading, *rows = table()
    whole = [[region, *row] for region in ("North", "East", "West", "Coast", "Hills") for row in rows]
    short = [["South", *row] for row in rows if row[0] not in ("20-24", "40-44")]
    assert suspects(read({"c2020.xlsx": workbook(People=[["Region", *heading], *whole, *short])})) == []
    short[0][2] += 900_000
    assert suspects(read({"c2020.xlsx": workbook(People=[["Region", *heading], *whole, *short])})) != []
