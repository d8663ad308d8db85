"""Habits of statistical offices, each on a few invented figures."""

import pytest
from support import rows_of, workbook

from popledger.errors import InputError

PEOPLE = [("female", "0-4", 40), ("female", "10+", 600), ("female", "5-9", 50)]
PEOPLE += [("male", "0-4", 10), ("male", "10+", 300), ("male", "5-9", 20)]
BODY = "0-4,10,40\n5-9,20,50\n10+,300,600\n"


def people(inputs, *columns):
    return rows_of(inputs, "population", *columns, "sex", "age", "person_count")


SAME_PEOPLE = {
    "Italian compounds": "range_eta,totale_genere_maschile,totale_genere_femminile\n" + BODY,
    "first and last age": "age_start,age_end,male,female\n0,4,10,40\n5,9,20,50\n10,,300,600\n,,330,690\n",
    "an open-ended class": "Age,Males,Females\n0-4,10,40\n5-9,20,50\nOpen-ended age class,300,600\n",
    "codes of ages": "AGE,AGE code,Males,Females\n0-4,A04,10,40\n5-9,A59,20,50\n10+,1099,300,600\n",
    "numbered rows": "Nr.,Age,Males,Females\n" + "".join(f"10{at},{row}\n" for at, row in enumerate(BODY.split())),
    "spaces and quotation marks": '"age" "men" "women"\n"0-4 years" 10 40\n"5-9 years" 20 50\n"10+ years" 300 600\n',
    "pages": "Age,Males,Females\n0-4,10,40\n,,(continued)\nTable 1 (concluded)\nAge,Males,Females\n5-9,20,50\n"
    "10+,300,600\n",
    "a total under any name": "Age,Males,Females\nTotal for Kalo,330,690\n" + BODY,
    "groups of one sex": "Age,Males,Females\n" + BODY + "5 lat i więcej - kobiety 5 and more - females,X,650\n",
    "codes beside labels": "SEX,Sex,Age,Unit Code,Unit,Value\n"
    + "".join(f"{sex[:2].upper()},{sex},{age},PER,Persons,{count}\n" for sex, age, count in PEOPLE),
    "units above all columns": ",单位：人、%\n年龄,人口数,,比重,\n,男,女,男,女\n" + BODY.replace("\n", ",1.5,2.5\n"),  # noqa: RUF001
    "dashes under a subtotal": "Age,Males,Females\n" + BODY + "10-14,-,-\n15+,-,-\n",
    "words broken over lines": "Age,Ma-les,Fe- males\n" + BODY,
    "marks of footnotes": "Age,Males,Females\n,*,*\n" + BODY,
    "years under any heading": "July Estimates,Sex,Age,Population\n"
    + "".join(f"2017,{s},{a},{n}\n" for s, a, n in PEOPLE),
    "a letter in a long heading": "Edad,Población indígena u originaria,Hombres,Mujeres\n0-4,50,10,40\n5-9,70,20,50\n"
    "10+,900,300,600\n",
    "centred labels": "Sex,Age,Population\n,0-4,10\nMale,5-9,20\n,10+,300\n,0-4,40\nFemale,5-9,50\n,10+,600\n",
    "No. is not Hungarian": "Age,Males,Females\n,No.,No.\n" + BODY,
    "a census on the first of April": "Date,Age,Males,Females\n"
    + "".join(f"2020-04-01,{row}\n" for row in BODY.split()),
    "a code that looks like an age": "area_id,Age,Males,Females\n" + "".join(f"AT01,{row}\n" for row in BODY.split()),
}


@pytest.mark.parametrize("habit", SAME_PEOPLE)
def test_the_same_people(read, habit):
    assert people(read({"table.csv": SAME_PEOPLE[habit]})) == PEOPLE


def test_an_xml_workbook_with_merged_and_skipped_cells(read):
    def row(*cells, first=""):
        kinds = ["String" if isinstance(cell, str) else "Number" for cell in cells]
        data = [f'<Data ss:Type="{kind}">{cell}</Data></Cell>' for kind, cell in zip(kinds, cells, strict=True)]
        return f"<Row><Cell {first}>{'<Cell>'.join(data)}</Row>"

    space = '"urn:schemas-microsoft-com:office:spreadsheet"'
    rows = row("Age", "Males", "Females", first='ss:MergeAcross="1"')
    rows += "".join(
        row(*cells, first='ss:Index="2"') for cells in [("0-4", 10, 40), ("5-9", 20, 50), ("10+", 300, 600)]
    )
    sheet = f'<Worksheet ss:Name="A"><Table>{rows}</Table></Worksheet>'
    text = f'<?xml version="1.0"?><Workbook xmlns={space} xmlns:ss={space}>{sheet}</Workbook>'
    assert people(read({"table.xls": text})) == PEOPLE


def test_a_last_block_may_have_one_year(read):
    inputs = read({"population.csv": "Age,2010,2011\n0-4,1,2\n5+,3,4\n\nAge,2012\n0-4,5\n5+,6\n"})
    assert rows_of(inputs, "population", "census_id", "person_count")[-3:] == [("2011", 4), ("2012", 5), ("2012", 6)]


def test_a_day_and_a_year_on_different_axes(read):
    inputs = read(
        {"table.csv": "Year,Age,Population on 1 January,Population on 31 December\n2020,0-4,5,6\n2020,5+,7,8\n"}
    )
    assert rows_of(inputs, "population", "census_id", "person_count") == [
        ("2020-01-01", 5), ("2020-01-01", 7), ("2020-12-31", 6), ("2020-12-31", 8)
    ]  # fmt: skip


def test_sheets_of_other_things_that_are_laid_out_alike_are_left_out(read):
    sheets = {
        name: [[f"{name} by age"], ["Age", "Males", "Females"], ["0-4", n, n], ["5+", n, n]]
        for name, n in [("Population", 50), ("Zuwanderer", 1)]
    }
    assert rows_of(read({"book.xlsx": workbook(**sheets)}), "population", "person_count") == [(50,)] * 4


def test_an_area_with_other_age_groups_keeps_them(read):
    usual = [f"{start}-{start + 9}" for start in range(0, 80, 10)] + ["80+"]
    rows = [f"North,{age},10" for age in usual] + [f"South,{age},10" for age in ["0-4", "5-11", "12-19", *usual[2:]]]
    inputs = read({"population.csv": "\n".join(["Region,Age,Population", *rows])})
    assert sum(inputs.tables["population"]["person_count"].to_pylist()) == 190


def test_a_small_area_is_no_total_whatever_its_name_means(read):
    inputs = read({"population.csv": "District,Population\nAchham,500\nJumla,100\nKaski,900\n"})
    assert rows_of(inputs, "population", "area_id") == [("Achham",), ("Jumla",), ("Kaski",)]


def test_sexes_and_kinds_of_people_in_one_column(read):
    labels = {
        "Total Male Residents": 9,
        "Total Female Residents": 8,
        "Ethnic Malay (Males)": 2,
        "Ethnic Malay (Females)": 1,
    }
    inputs = read({"table.csv": "level,age,value\n" + "".join(f"{label},0+,{n}\n" for label, n in labels.items())})
    assert rows_of(inputs, "population", "subgroup", "sex", "person_count") == [
        ("Ethnic Malay", "female", 1), ("Ethnic Malay", "male", 2), ("all", "female", 8), ("all", "male", 9)
    ]  # fmt: skip


def test_each_variant_has_censuses_of_its_own(read):
    inputs = read(
        {"population.csv": ",,,,2030,2040\n" + "".join(f"V{n},Variant {n},Males,0+,{n}00,{n}50\n" for n in (1, 2))}
    )
    assert rows_of(inputs, "population", "census_id", "person_count") == [
        ("2030 V1", 100), ("2030 V2", 200), ("2040 V1", 150), ("2040 V2", 250)
    ]  # fmt: skip
    assert rows_of(inputs, "censuses", "census_id", "comparison_set")[:2] == [("2030 V1", "V1"), ("2030 V2", "V2")]


def test_oldest_people_who_are_only_in_the_total_are_not_lost(read):
    text = "Country,Total,0-4,5-9,10+\n" + "".join(f"{name},900,300,300,300\n" for name in "ABCD")
    rows = [line.split(",") for line in text.split()[1:]]
    cells = [
        f"{row[0]},{age},{n}" for row in rows for age, n in zip(["Total", "0-4", "5-9", "10+"], row[1:], strict=True)
    ]
    inputs = read({"population.csv": "\n".join(["Country,Age,Population", *cells[:-1]])})
    assert ("D", "10+", 300) in rows_of(inputs, "population", "area_id", "age", "person_count")


def test_areas_without_a_code_keep_their_names(read):
    inputs = read({"population.csv": "Entity,Code,Population\nAlba,ALB,5\nNorth (UN),,90\nBeta,BET,7\n"})
    assert rows_of(inputs, "population", "area_id") == [("Alba",), ("Beta",), ("North (UN)",)]


def test_of_sheets_at_two_levels_the_finer_is_read(read):
    regions = [["Region", "0-4", "5+"], ["North", 3, 30]]
    districts = [["District", "0-4", "5+"], ["Alpha", 1, 10], ["Beta", 2, 20]]
    inputs = read({"population.xlsx": workbook(Regions=regions, Districts=districts)})
    assert set(inputs.tables["population"]["area_id"].to_pylist()) == {"Alpha", "Beta"}


def test_the_margins_of_a_birthplace_matrix_are_checked(read):
    inputs = read({"birthplace.csv": "Place of birth,North,South,Total\nNorth,5,1,6\nSouth,2,7,9\nTotal,7,9,15\n"})
    totals = inputs.findings["subtotals"].to_pylist()
    assert len(totals) == 5
    assert [(row["person_count"], row["parts"]) for row in totals if row["person_count"] != row["parts"]] == [(9, 8)]


def test_marital_status_is_no_remark(read):
    inputs = read({"population.csv": "marital status,age,population\nsingle,0+,5\nmarried,0+,6\n"})
    assert rows_of(inputs, "population", "subgroup") == [("married",), ("single",)]


def test_an_open_class_begins_where_its_own_series_ends(read):
    text = "unit,age,geo\\TIME_PERIOD\t2020 \t2021 \nNR,Y_LT1,XA\t1\t2\nNR,Y1,XA\t:\t3\nNR,Y_OPEN,XA\t8\t6\n"
    assert rows_of(read({"population.tsv": text}), "population", "census_id", "age", "person_count") == [
        ("2020", "0", 1), ("2020", "1+", 8), ("2021", "0", 2), ("2021", "1", 3), ("2021", "2+", 6)
    ]  # fmt: skip


def test_a_column_with_no_year_is_no_census(read):
    inputs = read({"population.xlsx": workbook(S=[["Age", 2010, 2020, None], ["0-4", 5, 6, 0], ["5+", 7, 8, 0]])})
    assert set(inputs.tables["population"]["census_id"].to_pylist()) == {"2010", "2020"}


def test_citizens_and_foreigners_are_not_areas(read):
    inputs = read({"population.csv": ",0-4,5+\nTotal,3,30\nSwiss,2,20\nForeigner,1,10\n"})
    assert set(inputs.tables["population"]["subgroup"].to_pylist()) == {"all", "Swiss", "Foreigner"}


def test_the_day_of_release_is_not_that_of_the_census(read):
    inputs = read({"table.csv": "Released on 29 August 2019\nAge,Males,Females\n" + BODY})
    assert len(inputs.tables["censuses"]) == 0


REFUSED = {
    "give different ages": "age 1950,age 1960,Males,Females\n0-4,10-14,1,2\n5-9,15-19,3,4\n10-14,20-24,5,6\n",
    "may be versions": "Age,Sex,Zorp,Population\n0+,M,Alto,5000\n0+,F,Alto,5100\n0+,M,Basso,4990\n0+,F,Basso,5090\n",
    "row 3, column Males: 'many' is not a number": "Age,Males\n0-4,5\n5+,many\n",
    "row 2, column person_count: 'many' is not a number": "Area,Age,person_count\nA,0+,many\n",
    "no females were found for 2020": "Age,Males 2010,Females 2010,Males 2020\n0-4,1,2,3\n5+,4,5,6\n",
}


@pytest.mark.parametrize("message", REFUSED)
def test_what_is_refused(read, message):
    with pytest.raises(InputError, match=message):
        read({"table.csv": REFUSED[message]})


# For each fault: a table, what its user would put for each ?, and the people that it then gives.
@pytest.mark.parametrize("heading", ["area_id", "Area", "Tract"])
@pytest.mark.parametrize("code", ["{}", "A{}"])
@pytest.mark.parametrize("area_count", [20, 300])
def test_areas_numbered_from_zero_are_not_ages(read, heading, code, area_count):
    areas = [code.format(number) for number in range(area_count)]
    rows = [f"{area},{age},{100 + 7 * at}\n" for at, area in enumerate(areas) for age in ("0-14", "15-64", "65+")]
    people = read({"population.csv": f"{heading},Age,Population\n" + "".join(rows)}).tables["population"]
    assert (set(people["area_id"].to_pylist()), len(people)) == (set(areas), 3 * area_count)


@pytest.mark.parametrize("heading", ["area_id", "Area"])
def test_areas_numbered_from_zero_in_a_table_without_ages(read, heading):
    rows = "".join(f"{number},{100 + 7 * number}\n" for number in range(20))
    people = read({"population.csv": f"{heading},Population\n{rows}"}).tables["population"]
    assert (len(set(people["area_id"].to_pylist())), set(people["age"].to_pylist())) == (20, {"0+"})
