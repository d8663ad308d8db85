"""Each format, from a file of invented figures to the cells of its sheets."""

import datetime
import gzip
import io
import json
import zipfile

import pandas as pd
import pyreadstat
import pytest
import xlsxwriter
import xlwt

from popledger.errors import InputError
from popledger.intake.formats import read_sheets
from popledger.typed_text import decode_typed


@pytest.fixture
def notes():
    return []


@pytest.fixture
def sheets(tmp_path, notes):
    def decoded(content, name="table.csv", encoding=None):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_sheets(tmp_path / name, name, encoding, notes)

    return decoded


@pytest.fixture
def rows(sheets):
    return lambda *file: rows_of(*sheets(*file))


def rows_of(sheet):
    return [sheet.row(at) for at in range(len(sheet))]


def zipped(files):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return file.getvalue()


# Delimited text


@pytest.mark.parametrize("delimiter", "\t;,|")
def test_the_delimiter_is_found_in_any_language_below_ragged_titles(rows, delimiter):
    table = [["wilaya", "umri", "idadi"], ["Kaskazini", "0-4", "10"], ["Kusini", "0-4", "20"]]
    text = "Sensa, 2022, jedwali 1, ukurasa 3\nWatu; wote\n\n" + "\n".join(map(delimiter.join, table))
    assert [row[:3] for row in rows(text)[3:]] == table


def test_decimal_commas_are_not_delimiters(rows):
    assert rows("ikä;a;b\n0;1,5;2,5\n1;3,5;4,5\n") == [["ikä", "a", "b"], ["0", "1,5", "2,5"], ["1", "3,5", "4,5"]]


def test_text_stays_text_below_a_heading_that_is_a_number(rows):
    assert rows("age;2020;1\n0-4;1.000;007\n") == [["age", "2020", "1"], ["0-4", "1.000", "007"]]


def test_a_long_row_far_down_keeps_its_cells(rows):
    assert rows("age,value\n" + "0,1\n" * 200 + "1,2,late\n")[-1] == ["1", "2", "late"]


def test_footnotes_may_have_stray_quotation_marks(rows):
    read = rows('"age","2021"\n"0-4","1,000"\n"5+","2,000"\n\n1,"So called "final", as of May"\n"Cite it as a table\n')
    assert read[:3] == [["age", "2021"], ["0-4", "1,000"], ["5+", "2,000"]]
    assert read[4:] == [["1", 'So called "final", as of May'], ["Cite it as a table", ""]]


@pytest.mark.parametrize("last", ['D",4,8', "D,4,8"])
def test_a_quotation_mark_that_swallows_rows_is_refused(rows, last):
    with pytest.raises(InputError, match="row 3: a quotation mark"):
        rows(f'area,male,female\nA,1,5\n"B,2,6\nC,3,7\n{last}\n')


# Encodings

TEXTS = {
    "cp932": "都道府県,男女別,人口\n北海道,男,1\n青森県,女,2\nさいたま市,総数,3\n",
    "gbk": "地区,性别,人口数\n北京市,男,1\n河北省,女,2\n内蒙古自治区,合计,3\n",
    "cp949": "행정구역,성별,인구\n서울특별시,남자,1\n부산광역시,여자,2\n경기도,합계,3\n",
    "cp1251": "Область,Пол,Население\nСеверная,Мужчины,1\nЮжная,Женщины,2\n",  # noqa: RUF001
    "cp1256": "المحافظة,النوع,السكان\nالشمالية,ذكور,1\nالجنوبية,إناث,2\n",  # noqa: RUF001
    "cp1252": "région,âge,effectif\nCôte d’Or,0 à 4,1\n",  # noqa: RUF001
    "cp1250": "województwo,płeć,ludność\nŚląskie,mężczyźni,1\n",
    "utf-16": "地区,âge,value\nЮг,0,1\n",  # noqa: RUF001
    "utf-16-le": "région,age,value\nNord,0,1\n",
}


@pytest.mark.parametrize("encoding", TEXTS)
def test_encodings_are_told_apart_in_tables_and_in_settings(rows, encoding):
    text = TEXTS[encoding]
    assert rows(text.encode(encoding)) == [line.split(",") for line in text.splitlines()]
    if encoding != "utf-16-le":
        assert decode_typed(text.encode(encoding)) == text


def test_too_few_letters_are_refused_and_the_setting_reads_them(rows):
    content = "area,value\nПермь,1\n".encode("cp1251")  # noqa: RUF001
    with pytest.raises(InputError, match=r"row 2: not valid utf-8 text.*`encoding`"):
        rows(content)
    assert rows(content, "table.csv", "cp1251")[1] == ["Пермь", "1"]


# Text aligned by spaces


def test_a_year_printed_before_and_after_a_change_of_territory_is_counted_once(rows, notes):
    read = rows(
        "Examplia, Population size     Last modified: 01-Jan-2020\n\n"
        "  Year    Age     Female       Male\n"
        "  1958      0      10.00      11.00\n"
        "  1959-     0      20.00      21.00\n"
        "  1959+     0      30.00          .\n"
    )
    assert [row for row in read[2:] if any(row)] == [
        ["Year", "Age", "Female", "Male"],
        ["1958", "0", "10.00", "11.00"],
        ["1959", "0", "30.00", "."],
    ]
    assert "1959" in notes[0]


def test_aligned_labels_keep_their_spaces_and_a_gap_keeps_its_column(rows):
    assert rows(
        "Age group       Males   Females\n"
        "0 to 4 years    1 200     1 100\n"
        "5 to 9 years                900\n"
        "10 and over     7 000     7 500\n"
    ) == [
        ["Age group", "Males", "Females"],
        ["0 to 4 years", "1 200", "1 100"],
        ["5 to 9 years", "", "900"],
        ["10 and over", "7 000", "7 500"],
    ]


def test_single_spaces_part_words_that_each_have_a_heading(rows):
    assert rows("year age mx\n2020 0 0.05\n2020 1 0.01\n")[1:] == [["2020", "0", "0.05"], ["2020", "1", "0.01"]]


def test_a_csv_padded_with_spaces_is_still_a_csv(rows):
    assert rows("age  ,  male\n0-4  ,   100\n5+   ,   200\n") == [["age", "male"], ["0-4", "100"], ["5+", "200"]]


# PC-Axis

PX = """CHARSET="ANSI";CODEPAGE="windows-1250";LANGUAGE="hr";LANGUAGES="hr","en";
TITLE="Stanovništvo; po "
"županiji";TITLE[en]="Population";UNITS="tisuće";
STUB="županija";STUB[en]="county";HEADING="godina";HEADING[en]="time";
VALUES("županija")="Istočna","Južna";VALUES[en]("county")="East","South";CODES("županija")="01","02";
MAP("županija")="counties";VALUES("godina")="2011","2021";TIMEVAL("godina")=TLIST(A1),"2011","2021";
DATA=
1.500 ".."
"-" 4;
"""


def test_pc_axis_in_its_default_language_and_declared_code_page(sheets):
    (sheet,) = sheets(PX.encode("cp1250"), "table.px")
    assert rows_of(sheet) == [
        ["area", "area code", "year", "value"],
        ["Istočna", "01", "2011", 1.5],
        ["Istočna", "01", "2021", ""],
        ["Južna", "02", "2011", 0],
        ["Južna", "02", "2021", 4],
    ]
    assert (sheet.first_row, sheet.titles) == (0, ("Stanovništvo; po županiji", "tisuće"))
    assert sheet.aliases["županija"] == "area"


def test_pc_axis_with_keys_and_a_unit_to_each_measure(rows):
    assert rows(
        'STUB="sex";HEADING="what";CONTVARIABLE="what";VALUES("sex")="Men","Women";VALUES("what")="People","Share";'
        'UNITS("People")="persons";UNITS("Share")="%";KEYS("sex")=VALUES;DATA=\n"Women",7 100\n;'
    ) == [
        ["sex", "measure", "unit", "value"],
        ["Men", "People", "persons", 0],
        ["Men", "Share", "%", 0],
        ["Women", "People", "persons", 7],
        ["Women", "Share", "%", 100],
    ]


@pytest.mark.parametrize("end", ['"-" 4;\n', ";\n", "\n".join(PX.splitlines()[4:]) + "\n"])
def test_pc_axis_that_is_cut_short_is_refused(rows, end):
    with pytest.raises(InputError, match="cut short"):
        rows(PX.removesuffix(end), "table.px")


# JSON


def json_stat(version, value, multiplier=3):
    dimensions = {
        "p": {"label": "lieu", "category": {"index": {"S": 1, "N": 0}, "label": {"S": "Sud", "N": "Nord"}}},
        "t": {"label": "période", "category": {"index": ["2020"]}},
        "m": {"category": {"label": {"POP": "People"}, "unit": {"POP": {"label": "heads", "multiplier": multiplier}}}},
    }
    about = {"id": ["p", "t", "m"], "size": [2, 1, 1], "role": {"geo": ["p"], "time": ["t"], "metric": ["m"]}}
    if version == 1:
        return json.dumps({"dataset": {"label": "Census", "dimension": dimensions | about, "value": value}})
    return json.dumps({"version": "2.0", "label": "Census", "dimension": dimensions, "value": value} | about)


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize("value", [[None, 1.5], {"1": 1.5}, [None, "1.500"]])
def test_json_stat_has_roles_units_and_nulls_and_is_not_multiplied(sheets, version, value):
    (sheet,) = sheets(json_stat(version, value), "table.json")
    assert rows_of(sheet) == [
        ["area", "area code", "year", "measure", "unit", "UNIT_MULT", "value"],
        ["Nord", "N", "2020", "People", "heads", 3, ""],
        ["Sud", "S", "2020", "People", "heads", 3, 1.5],
    ]
    assert sheet.titles == ("Census",)


@pytest.mark.parametrize(
    ("multiplier", "cells"), [("1", ["heads"]), (1000, ["heads", 3]), ("Thousands", ["heads (Thousands)"])]
)
def test_a_multiplier_may_be_a_factor_or_a_word(rows, multiplier, cells):
    assert rows(json_stat(2, [1, 2], multiplier), "table.json")[1][4:-1] == cells


def test_pxweb_json(rows):
    columns = [{"code": "Sex", "type": "d"}, {"code": "Tid", "type": "t"}, {"code": "BE01", "type": "c"}]
    answer = {"columns": columns, "data": [{"key": ["1", "2020"], "values": ["1.250"]}]}
    assert rows(json.dumps(answer), "table.json") == [["Sex", "year", "value"], ["1", "2020", 1.25]]


RECORDS = [{"place": {"id": "N", "value": "North"}, "count": 5}, {"place": {"id": "S", "value": "South"}}]


@pytest.mark.parametrize(
    "document",
    [RECORDS, {"links": [{"a": 1}], "data": RECORDS}, [{"pages": 1}, RECORDS], {"result": {"records": RECORDS}}],
)
def test_records_however_they_are_wrapped(rows, document):
    expected = [["place", "place code", "count"], ["North", "N", 5], ["South", "S", ""]]
    assert rows(json.dumps(document), "table.json") == expected


@pytest.mark.parametrize(
    ("document", "message"),
    [
        (json.dumps([{"pages": 2, "total": 4}, RECORDS]), "one page of a longer answer"),
        (json.dumps({"result": {"records": RECORDS, "total": 4}}), "one page of a longer answer"),
        (json.dumps({"males": RECORDS, "females": RECORDS}), "several tables: males, females"),
        (json_stat(2, [1]), "1 figures, but its dimensions"),
        (json_stat(2, {"-1": 5}), "3 figures, but its dimensions"),
    ],
)
def test_json_that_would_lose_figures_is_refused(rows, document, message):
    with pytest.raises(InputError, match=message):
        rows(document, "table.json")


# SDMX

EUROSTAT = "unit,age,geo\\TIME_PERIOD\t2020 \t2021 \n"


def test_eurostat_flags_are_dropped(rows):
    text = EUROSTAT + "THS,Y_LT1,XA\t1.5 ep\t2 \nTHS,Y1,XA\t: c\t3 b\nTHS,Y_OPEN,XA\t8 \t6 \n"
    assert rows(text, "table.tsv") == [
        ["unit", "unit code", "age", "area", "year", "value"],
        ["Thousand", "THS", "Y_LT1", "XA", "2020", 1.5],
        ["Thousand", "THS", "Y_LT1", "XA", "2021", 2],
        ["Thousand", "THS", "Y1", "XA", "2021", 3],
        ["Thousand", "THS", "Y_OPEN", "XA", "2020", 8],
        ["Thousand", "THS", "Y_OPEN", "XA", "2021", 6],
    ]


@pytest.mark.parametrize("row", ["NR,Y1,XA\t1 ", "NR,XA\t1 \t2 ", "NR,Y1,XA\t1 \t2,5 "])
def test_a_damaged_eurostat_row_is_named(rows, row):
    with pytest.raises(InputError, match="row 2"):
        rows(EUROSTAT + row, "table.tsv")


@pytest.mark.parametrize(
    "text",
    [
        "DATAFLOW,REF_AREA: Place,SEX: Sex,TIME_PERIOD: Time,OBS_VALUE,UNIT_MULT: Multiplier,OBS_STATUS: Status\n"
        "X:Y(1.0),01: North,M: Men,2020,1.250,3: Thousands,E: Estimate\n"
        "X:Y(1.0),01: North,F: Women,2020,,3: Thousands,M: Missing\n"
        "X:Y(1.0),02: South,F: Women,2020,2,0: Units,\n",
        "STRUCTURE[;],STRUCTURE_ID,ACTION,REF_AREA,Place,SEX,Sex,TIME_PERIOD,Time,OBS_VALUE,Value,UNIT_MULT,Multiplier\n"
        "dataflow,X:Y(1.0),I,01,North,M,Men,2020,,1.250,,3,Thousands\n"
        "dataflow,X:Y(1.0),I,02,South,F,Women,2020,,2,,0,Units\n",
    ],
)
def test_sdmx_csv_keeps_codes_beside_labels(sheets, text):
    (sheet,) = sheets(text)
    assert rows_of(sheet) == [
        ["area", "area code", "SEX", "SEX code", "year", "UNIT_MULT", "value"],
        ["North", "01", "Men", "M", "2020", 3, 1.25],
        ["South", "02", "Women", "F", "2020", 0, 2],
    ]
    assert (sheet.first_row, sheet.aliases["REF_AREA"]) == (0, "area code")


def test_sdmx_columns_after_the_figure_stay_if_they_tell_rows_apart(rows):
    assert rows("TIME_PERIOD,OBS_VALUE,SEX\n2020,1,M\n2020,2,F\n")[1:] == [["2020", "M", 1], ["2020", "F", 2]]


def test_sdmx_that_was_saved_again_keeps_its_title_and_its_doubtful_points(sheets):
    (sheet,) = sheets("People\ngeo;Place;time_period;obs_value\nXA;Examplia;2020;1.000\nXB;;2020;2.000\n")
    assert rows_of(sheet)[1:] == [["Examplia", "XA", "2020", "1.000"], ["XB", "XB", "2020", "2.000"]]
    assert sheet.titles == ("People",)


def test_sdmx_with_labels_alone(rows):
    text = "age,TIME_PERIOD,OBS_VALUE\nLess than 1 year,2020,1\n1 year,2020,2\nOpen-ended age class,2020,9\n"
    assert rows(text)[-1] == ["Open-ended age class", "2020", 9]


def test_sdmx_without_any_observation_is_refused(rows):
    with pytest.raises(InputError, match="no figures"):
        rows("DATAFLOW,geo,TIME_PERIOD,OBS_VALUE\nX:Y(1.0),XA,2020,\n")


# Workbooks


def xlsx(fill):
    with xlsxwriter.Workbook(file := io.BytesIO()) as workbook:
        fill(workbook)
    return file.getvalue()


def ods(rows):
    table = f'<table:table table:name="a">{rows}</table:table>'
    content = f"<office:document-content><office:spreadsheet>{table}</office:spreadsheet></office:document-content>"
    mimetype = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": mimetype, "META-INF/manifest.xml": "<manifest/>", "content.xml": content})


ODS_ONE = '<table:table-cell office:value-type="float" office:value="1"/>'


def test_xlsx_errors_blank_rows_and_hidden_sheets(sheets):
    def fill(workbook):
        old, new = workbook.add_worksheet("old"), workbook.add_worksheet("new")
        new.write_row("A1", [0, 1])
        new.write_formula("B3", "=#REF!", None, "#REF!")
        new.activate()
        old.hide()

    old, new = sheets(xlsx(fill), "table.xlsx")
    assert (old.is_hidden, new.is_hidden) == (True, False)
    assert rows_of(new) == [[0, 1], ["", ""], ["", "#REF!"]]


def test_true_and_false_are_not_taken_for_the_numbers_beside_them(rows):
    book = xlsx(lambda workbook: workbook.add_worksheet().write_column("A1", [False, 0, 1, True]))
    assert rows(book, "table.xlsx") == [["false"], [0], [1], ["true"]]


def test_xls_errors_and_hidden_sheets(sheets):
    workbook = xlwt.Workbook()
    workbook.add_sheet("old").visibility = 1
    sheet = workbook.add_sheet("new")
    sheet.write(0, 0, 1)
    sheet.row(1).set_cell_error(1, "#DIV/0!")
    workbook.save(file := io.BytesIO())
    old, new = sheets(file.getvalue(), "table.xls")
    assert (old.is_hidden, new.is_hidden) == (True, False)
    assert rows_of(new) == [[1, ""], ["", "#DIV/0!"]]


def test_ods_errors(rows):
    error = '<table:table-cell office:value-type="float" office:value="0"><text:p>#N/A</text:p></table:table-cell>'
    assert rows(ods(f"<table:table-row>{ODS_ONE}{error}</table:table-row>"), "table.ods") == [[1, "#N/A"]]


def test_a_stray_cell_far_away_is_named(sheets):
    with pytest.raises(InputError, match=r"A1 to CQ1048576.*stray cell"):
        sheets(xlsx(lambda workbook: workbook.add_worksheet().write("CQ1048576", "x")), "table.xlsx")
    blank_rows = '<table:table-row table:number-rows-repeated="1048575"><table:table-cell/></table:table-row>'
    last = f'<table:table-row><table:table-cell table:number-columns-repeated="94"/>{ODS_ONE}</table:table-row>'
    with pytest.raises(InputError, match=r"A1 to CQ1048576.*stray cell"):
        sheets(ods(blank_rows + last), "table.ods")


# Other files


@pytest.mark.parametrize(("name", "write"), [("a.dta", pyreadstat.write_dta), ("a.sav", pyreadstat.write_sav)])
def test_stata_and_spss_dates(tmp_path, name, write):
    write(pd.DataFrame({"day": [datetime.date(2019, 8, 24)]}), str(tmp_path / name))
    assert rows_of(*read_sheets(tmp_path / name, name, None, [])) == [["day"], [datetime.date(2019, 8, 24)]]


def test_a_compressed_table_is_read_and_what_lies_beside_it_is_named(rows, notes):
    text, expected = "age,value\n0,1\n", [["age", "value"], ["0", "1"]]
    assert rows(gzip.compress(text.encode()), "table.csv.gz") == expected
    assert rows(zipped({"17.csv": text, "17_MetaData.csv": "a,b"}), "table.zip") == expected
    assert "17_MetaData.csv" in notes[0]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"SQLite format 3\x00", "an SQLite database"),
        (b"%PDF-1.7", "a PDF"),
        (gzip.compress(b"RDX3\nX\n"), "an R data file"),
        (zipped({"[Content_Types].xml": "", "word/document.xml": ""}), "a Word document"),
        (b"<html><table><tr><td>1", "a web page"),
        (zipped({"males.csv": "", "females.csv": ""}), "several tables: males.csv, females.csv"),
        (zipped({"a.csv": "age,value\n0,1\n"})[:-30], "damaged or cut short"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_not_read_is_named(sheets, content, message):
    with pytest.raises(InputError, match=message):
        sheets(content, "table.xls" if "web" in message else "table.zip")
