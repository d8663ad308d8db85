"""Files with no table's name are read as what their words and their figures show. The figures are invented."""

import pytest
from pytest import approx
from support import printed_remedies, rows_of, workbook

from popledger.errors import InputError
from popledger.intake import proofs
from popledger.intake.spec.tables import TABLES

AGES = [*(f"{age}-{age + 4}" for age in range(0, 80, 5)), "80+"]
MOTHERS = AGES[3:10]
PEOPLE = [9000 - 500 * at for at in range(17)]  # 85,000
DEATHS = [300, 30, 20, 30, 40, 50, 60, 70, 90, 110, 140, 180, 230, 290, 350, 400, 610]  # 3,000
HEART_DEATHS = [1, 0, 1, 2, 6, 10, 30, 50, 100, 200, 400, 700, 1000, 1500, 2500, 3500, 10_000]
BIRTHS = [200, 600, 700, 300, 150, 40, 10]  # 2,000
PER_1000 = [50, 150, 170, 120, 70, 30, 10]  # 600
MOVERS = [80, 50, 40, 100, 220, 200, 110, 70, 40, 30, 20, 10, 10, 5, 5, 5, 5]  # 1,000
SURVIVORS = [100_000 - 300 * at**2 for at in range(17)]
MATRIX = "North,900,10,20\nSouth,30,800,40\nEast,50,60,700\n"


def table(title, header, ages, *columns):
    rows = (",".join(map(str, row)) for row in zip(ages, *columns, strict=True))
    return "\n".join([*([f'"{title}"'] if title else []), header, *rows]) + "\n"


def only_table(inputs):
    [name] = [name for name, rows in inputs.tables.items() if len(rows) and name not in ("areas", "censuses")]
    return name


def sums(inputs, value, *columns):
    rows = inputs.tables[only_table(inputs)].to_pandas()
    return rows.groupby(list(columns), dropna=False)[value].sum().to_dict()


def doubled(counts):
    return [2 * count for count in counts]


def in_two_parts(heading, smaller, larger):
    """Return 9,000 deaths under `Total`, and again in two parts."""
    times = {"Total": 3, smaller: 1, larger: 2}
    rows = (f"{part},{age},{n * times[part]}\n" for part in times for age, n in zip(AGES, DEATHS, strict=True))
    return f"Deaths in 2019\n{heading},Age,Number\n" + "".join(rows)


# For each file: its text, its table, the value and the columns to sum it by, and the sums.
READ = {
    "deaths by their title": (
        table("Defunciones por edad y sexo, 2019", "Edad,Hombres,Mujeres", AGES, DEATHS, doubled(DEATHS)),
        "deaths death_count year sex",
        {(2019, "male"): 3000, (2019, "female"): 6000},
    ),
    "deaths beside their rates": (
        table("2019", "Age,Deaths,Death rate", AGES, DEATHS, [count / 7 for count in DEATHS]),
        "deaths death_count sex",
        {"both": 3000},
    ),
    "deaths with two labels for an unknown sex": (
        table("Deaths, 2019", "Age,Male,Female,Indeterminate,Not stated", AGES, DEATHS, DEATHS, [1] * 17, [1] * 17),
        "deaths death_count sex",
        {"male": 3000, "female": 3000, "unknown": 34},
    ),
    "deaths by cause": (in_two_parts("Cause", "Lungs", "Other"), "deaths death_count area_id", {"table": 9000}),
    "deaths by locality": (in_two_parts("Where", "Urban", "Rural"), "deaths death_count area_id", {"table": 9000}),
    "deaths in thousands": (
        table("Deaths in 2019 (thousands)", "Age,Males", AGES, [count / 10 for count in DEATHS]),
        "deaths death_count sex",
        {"male": 300_000},
    ),
    "births, whose total is not counted": (
        table("Live births by age of mother, 2020", "Age,Total,Boys,Girls", MOTHERS, doubled(BIRTHS), BIRTHS, BIRTHS),
        "births birth_count year sex",
        {(2020, "male"): 2000, (2020, "female"): 2000},
    ),
    "births to women, who are not the child": (
        table("Births to women by age", "Age,2019,2020", MOTHERS, BIRTHS, doubled(BIRTHS)),
        "births birth_count year sex",
        {(2019, "both"): 2000, (2020, "both"): 4000},
    ),
    "fertility per 1,000": (
        table("Age-specific fertility rates", "Age,2019", MOTHERS, [rate + 0.5 for rate in PER_1000]),
        "fertility_rates asfr year",
        {"2019": 0.6035},
    ),
    "fertility with decimal commas, and a year with no figures": (
        "Fertility rates\nAge;2019;2020\n"
        + "".join(f"{a};{rate},5;..\n" for a, rate in zip(MOTHERS, PER_1000, strict=True)),
        "fertility_rates asfr year",
        {"2019": 0.6035},
    ),
    "survivors in words": (
        table("Tabla de vida", "Edad,Supervivientes hombres,Supervivientes mujeres", AGES, SURVIVORS, SURVIVORS),
        "life_tables lx sex",
        {"male": 1_251_200, "female": 1_251_200},
    ),
    "moves both ways, and their balance": (
        table(
            "Internal migration, 2021", "Age,Arrivals,Departures,Net migration", AGES, doubled(MOVERS), MOVERS, MOVERS
        ),
        "moves mover_count direction kind",
        {("in", "internal"): 2000, ("out", "internal"): 1000},
    ),
    "participation in percent": (
        table("Labour force participation rates (%), 2021", "Age,Men", MOTHERS, [30.5, 70, 90, 90, 90, 85, 80]),
        "participation rate sex",
        {"male": 5.355},
    ),
    "flows with those who stayed": (
        f"Migration: population by residence 5 years ago\nPrevious residence,North,South,East\n{MATRIX}".replace(
            "Previous residence", "Moved from"
        ),
        "previous_residence person_count years_ago previous_area_id",
        {(5, "North"): 930, (5, "South"): 870, (5, "East"): 810},
    ),
    "flows whose diagonal is too small to be those who stayed": (
        "Migration of the population by residence 1 year ago\nMoved from,North,South,East\n"
        "North,90,10,20\nSouth,30,80,40\nEast,50,60,70\n",
        "previous_residence person_count previous_area_id",
        {"North": 30, "South": 70, "East": 110},
    ),
    "flows of movers alone": (
        "Move-out area,Move-in area,Year,Migrants\n"
        + "".join(
            f"{origin},{destination},{year},{10 * one + other}\n"
            for year in (2019, 2020, 2021)
            for one, origin in enumerate(["North", "South", "East"], 1)
            for other, destination in enumerate(["North", "South", "East"], 1)
        ),
        "previous_residence person_count years_ago previous_area_id",
        {(1, "North"): 75, (1, "South"): 132, (1, "East"): 189},
    ),
}


@pytest.mark.parametrize("case", READ)
def test_what_is_read(read, case):
    text, names, expected = READ[case]
    name, value, *columns = names.split()
    inputs = read({"table.csv": text})
    assert only_table(inputs) == name
    assert sums(inputs, value, *columns) == approx(expected)


SIZES = [*range(1, 6), "6+"]
REFUSED = {
    "deaths with no title": (table("", "Age,Males,Females", AGES, DEATHS, DEATHS), "as deaths"),
    "births with no title": (table("Population", "Age,Total", AGES[2:11], [5, *BIRTHS, 1]), "hardly any|as births"),
    "brides": (
        table("", "Age,Females", ["0-9", *AGES[2:10], "50+"], [20, 900, 3000, 2000, 500, 100, 50, 20, 10, 9]),
        "hardly any children",
    ),
    "households": (table("Population", "Age,Number", SIZES, [500, 700, 600, 400, 200, 100]), "sizes of households"),
    "money": (table("", "Age,Unit,Value", AGES, ["Million zeem"] * 17, PEOPLE), "column Unit has 'Million zeem'"),
    "spending": (table("", "Age,Provider,Value", AGES, ["All hospital spending"] * 17, PEOPLE), "hospital spending"),
    "people under a title of deaths": (table("Deaths, 2019", "Age,Males", AGES, PEOPLE), "as with the living"),
    "one cause, in the title": (table("Deaths from cancer, 2019", "Age,Males", AGES, DEATHS), "only some of them"),
    "one cause, in unknown words": (table("Deaths, 2019: zeem", "Age,Males", AGES, HEART_DEATHS), "too few.*infants"),
    "one cause, in a column": (
        table("Deaths, 2019", "Age,Blorp,Males", AGES, ["zeem"] * 17, DEATHS),
        "'Blorp: zeem', it may hold only some",
    ),
    "deaths of no year": (table("Deaths", "Age,Males", AGES, DEATHS), "which year"),
    "deaths by what may not be areas": (
        table("Deaths, 2019", "Age,Blorp,Zeem", AGES, DEATHS, doubled(DEATHS)),
        "nothing says that these are areas",
    ),
    "fathers": (table("Births by age of father, 2020", "Age,Number", MOTHERS, BIRTHS), "fathers"),
    "the pattern of fertility": (
        table("Fertility by age", "Age,2019", MOTHERS, [10.5, 29.5, 30.5, 19.5, 7.5, 2.25, 0.25]),
        "percentages of a whole",
    ),
    "immigrants who came long ago": (table("Immigrants, 2021", "Age,Males", AGES, [100] * 17), "older than movers"),
    "survivors that rise": (table("Life table", "Age,Survivors males", AGES, SURVIVORS[::-1]), "rise with age"),
    "a life table with no sex": (table("", "Age,qx,lx", AGES, [0.1] * 17, SURVIVORS), "no column sex"),
    "people and their deaths": (
        table("Deaths, 2019", "Age,Population,Deaths", AGES, PEOPLE, DEATHS),
        "as population or as deaths",
    ),
}


@pytest.mark.parametrize("case", REFUSED)
def test_what_is_refused(read, case):
    text, cause = REFUSED[case]
    with pytest.raises(InputError, match=cause):
        read({"table.csv": text})


def test_which_way_people_moved_is_never_guessed(read):
    with pytest.raises(InputError, match="or the other way") as refusal:
        read({"table.csv": f"Migration: population by residence 1 year ago\nRegion,North,South,East\n{MATRIX}"})
    left_north = [
        sums(read({}, entry), "person_count", "previous_area_id")["North"]
        for entry in printed_remedies(str(refusal.value)).values()
    ]
    assert sorted(left_north) == [930, 980]


def test_our_own_columns_need_no_proof(read):
    inputs = read(
        {
            "births.csv": "area_id,year,age,birth_count\nA,2020,20-24,5\n",
            "moves.csv": "area_id,year,direction,kind,mover_count\nA,2020,in,,3\nA,2020,out,,4\n",
            "participation.csv": "series_id,area_id,year,age,rate\npupils,A,2020,6-11,1.05\n",
        }
    )
    assert rows_of(inputs, "births", "sex", "age", "birth_count") == [("both", "20-24", 5)]
    assert rows_of(inputs, "moves", "direction", "kind", "mover_count") == [("in", None, 3), ("out", None, 4)]
    assert rows_of(inputs, "participation", "series_id", "rate") == [("pupils", 1.05)]


def test_moves_of_one_kind_are_not_added_to_those_of_both(read):
    with pytest.raises(InputError, match="some would count twice"):
        read({"moves.csv": "area_id,year,direction,kind,mover_count\nA,2020,in,,3\nA,2020,in,internal,2\n"})


def test_a_sheet_called_births_that_is_no_table_of_them_is_left_out_by_name(read):
    census = [["Age", "Males", "Females"], ["0-4", 500, 510], ["5+", 700, 690]]
    inputs = read({"census.xlsx": workbook(Census=census, Births=[["Hospital", "Beds"], ["North", 30]])})
    assert only_table(inputs) == "population"
    assert any("sheets left out: Births" in note for note in inputs.notes)


def test_every_proof_that_a_table_names_exists_and_every_one_is_named():
    written = [*proofs.OF_WORDS, *proofs.OF_SHAPES, *proofs.OF_FIGURES, *proofs.OF_ROWS]
    assert {name for each in TABLES.values() for name in each.proofs} == {proof.__name__ for proof in written}


def test_years_whose_sheets_have_an_older_layout_are_read_too(read):
    new = [["Age", "Males", "Females"], ["0-4", 5, 6], ["5-9", 7, 8], ["10+", 9, 10]]
    old = [
        ["Age", "Sex", "Population"],
        ["0-9", "Male", 1],
        ["10+", "Male", 2],
        ["0-9", "Female", 3],
        ["10+", "Female", 4],
    ]
    inputs = read({"table.xlsx": workbook(**{"1990": old, "1991": old, "2000": new, "2001": new})})
    assert sums(inputs, "person_count", "census_id") == {"1990": 10, "1991": 10, "2000": 45, "2001": 45}


def test_years_whose_sheets_cannot_be_read_are_not_passed_over(read):
    new = [["Age", "Males", "Females"], ["0-4", 5, 6], ["5-9", 7, 8], ["10+", 9, 10]]
    old = [["Age", "Sex", "Population"], ["0-9", "Blorp", 1], ["10+", "Zeem", 2]]
    with pytest.raises(InputError, match="1990") as refusal:
        read({"table.xlsx": workbook(**{"1990": old, "2000": new, "2001": new})})
    assert "the table is that of 2000, 2001" in printed_remedies(str(refusal.value))


def test_the_rates_in_a_list_of_indicators_are_no_areas(read):
    rows = ",2019,2020\nTotal,51000,52000\nZaam,21000,22000\nZiim,30000,30000\nZeem,5.37,5.12\nZoom,7.27,7.01\n"
    rows += "Zuum,11000,12000\nZyym,9000,9100\n"
    with pytest.raises(InputError, match="'Zeem', 'Zoom' would be among its areas"):
        read({"c2020.csv": f"Population\n{rows}"})


def test_a_code_in_the_name_does_not_make_unknown_classes_people(read):
    counts = {"Total": 900, "Zeem": 600, "Zoom": 300}
    rows = "".join(f"{kind},{area},2020,{count}\n" for kind, count in counts.items() for area in ("Alba", "Arad"))
    with pytest.raises(InputError, match="'Zeem', 'Zoom' are classes of people"):
        read({"export_POP206.csv": f"Blorp,Region,Year,Value\n{rows}"})


def test_an_id_and_a_district_do_not_make_a_list_of_cells(read):
    with pytest.raises(InputError):
        read({"table.csv": "id,district,zeem,zoom,zaam,blorp\n1,North,a,b,c,d\n2,South,e,f,g,h\n"})
    assert only_table(read({"table.csv": "id,district\n1,North\n2,South\n"})) == "cdr_cells"
