"""What SDMX-CSV, PC-Axis and JSON-stat files say of themselves. All figures are invented."""

import io
import json

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from support import rows_of

from popledger.errors import InputError
from popledger.intake.formats import read_sheets


@pytest.fixture
def notes():
    return []


@pytest.fixture
def sheet(tmp_path, notes):
    def only_sheet(content, name="table.csv"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        [found] = read_sheets(tmp_path / name, name, None, notes)
        return found

    return only_sheet


def body(sheet):
    return [tuple(sheet.row(at)) for at in range(1, len(sheet))]


def people(inputs, *keys):
    return inputs.tables["population"].to_pandas().groupby(list(keys))["person_count"].sum().to_dict()


# SDMX-CSV


def message(*rows, header="ACTION,REF_AREA,SEX,TIME_PERIOD,OBS_VALUE,UNIT_MULT"):
    return f"STRUCTURE,STRUCTURE_ID,{header}\n" + "".join(f"dataflow,X:POP(1.0),{row}\n" for row in rows)


@pytest.mark.parametrize(("delimiter", "mark"), [(",", "."), (";", ","), (";", ".")])
def test_sdmx_has_no_thousands_separator(read, delimiter, mark):
    text = message("I,N,M,2020,12#345,3", "I,N,F,2020,13#001,3").replace(",", delimiter).replace("#", mark)
    assert people(read({"population.csv": text}), "sex") == {"male": 12_345, "female": 13_001}


@pytest.mark.parametrize("blank", ["", "~"])
def test_an_attribute_on_its_own_row_reaches_the_rows_that_its_key_matches(sheet, blank):
    text = message("I,N,M,2020,1,", "I,N,F,2020,2,", "I,S,M,2020,3,", f"I,N,{blank},{blank},,3", f"I,S,{blank},,,6")
    assert [row[-2:] for row in body(sheet(text))] == [(3, 1), (3, 2), (6, 3)]


def test_a_labelled_unit_of_the_whole_dataset(sheet):
    header = "ACTION,REF_AREA: Area,TIME_PERIOD: Time,OBS_VALUE,UNIT_MEASURE: Unit,UNIT_MULT: Multiplier"
    text = message("I,,,,PS: Persons,3: Thousands", "I,N: North,2020,5,,", header=header)
    assert body(sheet(text)) == [("North", "N", "2020", "Persons", "PS", 3, 5)]


@pytest.mark.parametrize(
    ("later", "left"),
    [
        (["D,S,M,2020,30,0"], {"NM": 10, "NF": 20}),
        (["D,N,,,,"], {"SM": 30}),
        (["D,,M,,-,"], {"NF": 20}),
        (["D,N,,,,-"], {"NM": 10, "NF": 20, "SM": 30}),
        (["D,W,,,,"], {"NM": 10, "NF": 20, "SM": 30}),
        (["D,,,,,", "M,N,F,2020,21,0"], {"NF": 21}),
        (["R,N,F,2020,22,0"], {"NM": 10, "NF": 22, "SM": 30}),
        (["M,N,F,2020,23,0"], {"NM": 10, "NF": 23, "SM": 30}),
        (["R,N,F,2020,,0"], {"NM": 10, "SM": 30}),
        (["M,N,F,2020,,0"], {"NM": 10, "NF": 20, "SM": 30}),
        (["M,N,F,2020,NaN,0"], {"NM": 10, "SM": 30}),
    ],
)
def test_actions_are_applied_in_order(sheet, notes, later, left):
    rows = body(sheet(message("M,N,M,2020,10,0", "M,N,F,2020,20,0", "M,S,M,2020,30,0", *later)))
    assert sorted((row[0] + row[1], row[-1]) for row in rows) == sorted(left.items())
    assert notes


def test_a_revision_keeps_its_unit_and_a_deletion_takes_it(sheet):
    text = message("R,N,M,2020,1,3", "R,S,M,2020,2,3", "D,S,,,,", "M,N,M,2020,4,", "M,S,M,2020,5,")
    assert [row[-2:] for row in body(sheet(text))] == [(3, 4), (0, 5)]


def test_rows_that_have_lost_a_column_of_their_key_are_no_revisions(sheet):
    rows = ["R,N,2020,1", "R,N,2020,2", "R,S,2020,3", "R,S,2020,4", "D,W,,"]
    text = message(*rows, header="ACTION,geo,TIME_PERIOD,OBS_VALUE")
    assert [row[-1] for row in body(sheet(text))] == [1, 2, 3, 4]


def test_a_deletion_may_have_a_time_stamp_or_no_line_end(sheet):
    header = "ACTION,geo,TIME_PERIOD,OBS_VALUE"
    stamped = message("M,N,2020,1,May", "M,S,2020,2,May", "D,S,,,June", header=f"{header},UPDATED")
    assert body(sheet(stamped)) == [("N", "2020", 1)]
    assert body(sheet(message("M,N,2020,1", "M,S,2020,2", "D,S,,", header=header).rstrip())) == [("N", "2020", 1)]
    with pytest.raises(InputError, match="fills CHECKED, so it may delete figures or only that"):
        sheet(stamped.replace("UPDATED", "CHECKED"))


def test_a_multiplier_in_words_is_read_or_refused(sheet):
    assert [row[-2] for row in body(sheet(message("I,N,M,2020,1,Thousands", "I,N,F,2020,2,Units")))] == [3, 0]
    with pytest.raises(InputError, match="'Tens of thousands' is no power of ten"):
        sheet(message("I,N,M,2020,1,Tens of thousands"))


def test_titles_and_footnotes_leave_a_message_its_decimal_comma(sheet):
    text = message("I,N,M,2020,12#345,3").replace(",", ";").replace("#", ",")
    assert body(sheet(f"People\n\n{text}Source: invented\n")) == [("N", "M", "2020", 3, 12.345)]


@pytest.mark.parametrize("lost", range(2, 35, 4))
def test_sdmx_that_is_cut_short_is_refused(sheet, lost):
    with pytest.raises(InputError, match=r"row 3: .* cut short"):
        sheet(message("I,N,M,2020,1.5,3", "I,N,F,2020,1.25,3")[:-lost])


def test_a_last_figure_with_no_line_end_is_noted(sheet, notes):
    sheet(message("N,2020,1500", "S,2020,1250", header="geo,TIME_PERIOD,OBS_VALUE")[:-3])
    assert "OBS_VALUE, 12, was not cut short" in notes[0]


def test_what_sdmx_leaves_out_is_named_and_its_dataflow_is_a_title(sheet, notes):
    text = "DATAFLOW,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\nX:Y(1.0): People on 1 January,N,2020,1,e\n"
    assert sheet(text + "X:Y(1.0): People on 1 January,S,2020,,\n").titles == ("People on 1 January",)
    assert "no figure are left out: 1 row" in notes[0]
    assert "not used: OBS_FLAG" in notes[1]


# PC-Axis and JSON-stat


def px(variable, labels, data, *statements):
    values = ",".join(f'"{label}"' for label in labels)
    return (
        f'TITLE="Population 2020";STUB="{variable}";HEADING="sex";VALUES("{variable}")={values};'
        f'VALUES("sex")="Men","Women";{"".join(statements)}DATA=\n{data};'
    )


def parents(inputs):
    return dict(rows_of(inputs, "areas", "area_id", "parent_id"))


ORIGINS = px(
    "stock", ["Whichever", "Islander", "Settler"], "510 620 400 500 100 100", 'ELIMINATION("stock")="Whichever";'
)


def test_an_eliminated_category_is_everybody(read):
    inputs = read({"population.px": ORIGINS})
    assert people(inputs, "subgroup") == {"all": 1130, "Islander": 900, "Settler": 200}
    assert len(people(inputs, "area_id")) == 1


def test_a_setting_may_still_name_the_eliminated_label(read):
    inputs = read({"population.px": ORIGINS}, "files: {population.px: {where: {stock: Whichever}}}")
    assert people(inputs, "subgroup") == {"all": 1130}


def test_an_eliminated_age_is_the_total(sheet):
    text = px("age", ["Whichever", "0-49", "50+"], "5 7 3 4 2 3", 'ELIMINATION("age")="Whichever";')
    assert [row[0] for row in body(sheet(text, "a.px"))[::2]] == ["Total", "0-49", "50+"]


@pytest.mark.parametrize("statement", ['ELIMINATION("stock")="Settler";', 'ELIMINATION("stock")=YES;'])
def test_a_mere_default_is_no_total(sheet, statement):
    text = px("stock", ["YES", "Settler"], "400 500 100 100", statement)
    assert sheet(text, "a.px").row(0) == ["stock", "sex", "value"]


@pytest.mark.parametrize(("variable", "whole"), [("region", "Lemuria"), ("zzz", "Finland")])
def test_an_eliminated_area_holds_the_others_though_they_fall_short(read, variable, whole):
    text = px(variable, ["East", whole, "West"], "400 500 560 690 100 100", f'ELIMINATION("{variable}")="{whole}";')
    inputs = read({"population.px": text})
    assert parents(inputs) == {whole: None, "East": whole, "West": whole}
    assert people(inputs, "area_id") == {whole: 1250, "East": 900, "West": 200}


NESTED = {"Lemuria": None, "East": "Lemuria", "West": "Lemuria", "Port": "East", "Hill": "East"}
NESTED_FIGURES = [560, 690, 400, 500, 100, 100, 150, 150, 200, 300]


def test_hierarchies_by_code(read):
    codes = 'CODES("region")="0","1","2","11","12";'
    hierarchy = 'HIERARCHIES("region")="0","0":"1","0":"2","1":"11",\n"1":"12","2":"21";'
    text = px("region", NESTED, " ".join(map(str, NESTED_FIGURES)), codes, hierarchy)
    assert parents(read({"population.px": text})) == NESTED


def dataset(label="Population", **more):
    areas = {"index": [name[:3] for name in NESTED], "label": {name[:3]: name for name in NESTED}, **more}
    dimensions = {
        "geo": {"category": areas},
        "sex": {"category": {"index": ["male", "female"]}},
        "what": {"category": {"index": ["Population"]}, "extension": {"refperiod": {"Population": "31 December"}}},
    }
    about = {"id": list(dimensions), "size": [5, 2, 1], "role": {"geo": ["geo"], "metric": ["what"]}}
    return {"class": "dataset", "label": label, "dimension": dimensions, "value": NESTED_FIGURES} | about


def test_json_stat_children_also_through_an_area_that_the_file_lacks(read):
    document = dataset(child={"Lem": ["Eas", "Gap"], "Gap": ["Wes"], "Eas": ["Por", "Hil"]})
    assert parents(read({"population.json": json.dumps(document)})) == NESTED


def test_a_table_of_areas_wins_over_a_declared_hierarchy(read):
    document = dataset(child={"Lem": ["Eas", "Wes", "Por", "Hil"]})
    listed = "area_id,parent_id\n" + "".join(f"{area},{parent or ''}\n" for area, parent in NESTED.items())
    assert parents(read({"population.json": json.dumps(document), "areas.csv": listed})) == NESTED


def collection(*items):
    return {"class": "collection", "link": {"item": list(items)}}


@pytest.mark.parametrize("document", [collection(dataset()), collection(collection(dataset()))])
def test_the_one_dataset_of_a_collection_is_read_with_its_reference_day(sheet, document):
    found = sheet(json.dumps(document), "a.json")
    assert [row[-1] for row in body(found)] == NESTED_FIGURES
    assert found.titles == ("Population", "31 December")


@pytest.mark.parametrize(
    ("other", "refusal"),
    [(dataset("Deaths"), "several tables: Population.*Deaths"), ({"href": "b.json"}, r"only links to b\.json")],
)
def test_no_dataset_of_a_collection_is_passed_over(sheet, other, refusal):
    with pytest.raises(InputError, match=refusal):
        sheet(json.dumps(collection(dataset(), other)), "a.json")


@pytest.mark.parametrize("statement", ['REFPERIOD="31 December";', 'REFPERIOD("People")="31 December";'])
def test_the_reference_day_is_a_title(sheet, statement):
    assert sheet(px("region", ["East"], "1 2", statement), "a.px").titles == ("Population 2020", "31 December")


@pytest.mark.parametrize("keyword", ["NOTE", 'NOTE("region")', "NOTE[en]"])
def test_pc_axis_may_start_with_a_long_note(sheet, keyword):
    note = f"{keyword}=" + '"One line; of many."\n' * 1000 + ";\n"
    assert body(sheet(note + px("region", ["East"], "1 2"), "a.px")) == [("East", "Men", 1), ("East", "Women", 2)]


def test_lists_and_columns_that_are_not_read_are_named(sheet, notes):
    sheet(json.dumps({"data": [{"count": 1}], "revisions": [{"count": 2}]}), "a.json")
    pq.write_table(pa.table({"count": [1], "by_age": [[1, 2]]}), file := io.BytesIO())
    sheet(file.getvalue(), "a.parquet")
    assert "not revisions" in notes[0]
    assert "not read: by_age" in notes[1]
