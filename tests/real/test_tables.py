"""Tables, rates and maps as their publishers offer them. The probes were computed from the cells, by a model."""

import shutil

import pytest
from probes import miss_of, probes_in, verdict_on
from support import printed_remedies, real_file

from popledger.errors import InputError
from popledger.intake.data_folder import read_one_file
from popledger.intake.remedies import as_entry
from popledger.intake.spec.tables import TABLES
from popledger.intake.tidy.columns import schema_of

pytestmark = pytest.mark.slow

# Only the user can know what these labels mean.
AGES = {"adulte": "20-59", "agee": "60+"}
ASKED = {"hdx_cod_adm1": "they are ages", "us_nc_est": "'1' is male"}
# These are refused, and must never be misread.
BEYOND_THE_READER = {
    "HouseholdPopulationbaseddatasetMIMUTownshipsabbreviated.csv",
    "Series A. Population Tables.xlsx",
}
PUBLISHERS = """
    abs_3101 abs_3235 destatis estat_japan eurostat_sdmx hdx_mrt hdx_vct_xlsx hmd_usa ibge_censo inegi insee_pop
    insee_pyr jsonstat_canada jsonstat_galicia nz_stat ons_mye peru_redatam psa_census psa_proj px_ine pyramid_net
    scot_census2022 statcan statssa us_acs us_cc_est wpp_portal
""".split()  # noqa: SIM905


def people_of(inputs):
    table = TABLES["population"]
    return inputs.tables["population"].cast(schema_of(table)).sort_by([(name, "ascending") for name in table.key])


def copy_of(publisher, folder):
    [(name, probe)] = [each for each in probes_in(real_file("tables")).items() if each[0].startswith(f"{publisher}/")]
    return shutil.copyfile(real_file("tables") / name, folder / name.partition("/")[2]), probe


def filled_in(entry):
    for label, meaning in AGES.items():
        entry = entry.replace(f"{label}: '?'", f"{label}: {meaning}")
    return entry


def test_tables_of_every_kind_are_right_or_refused():
    folder = real_file("more_tables")
    verdicts = {name: verdict_on(folder / name, probe)[0] for name, probe in probes_in(folder).items()}
    assert verdicts == {name: "refused" if name in BEYOND_THE_READER else "right" for name in verdicts}
    assert len(verdicts) == 20


def test_every_remedy_that_is_printed_works_when_pasted(tmp_path):
    folders = map(real_file, ["more_tables", "tables", "rates_and_maps"])
    mended = set()
    for original in (folder / name for folder in folders for name in probes_in(folder)):
        try:
            read_one_file(original, None)
        except InputError as refusal:
            path = shutil.copyfile(original, tmp_path / original.name)
            for entry in printed_remedies(str(refusal)).values():
                (tmp_path / "popledger.yml").write_text(filled_in(entry), encoding="utf-8")
                names, inputs = read_one_file(path, None)
                assert len(inputs.tables[names[0]]), entry
                mended.add(original.name)
    assert len(mended) >= 3


@pytest.mark.parametrize("publisher", PUBLISHERS)
def test_read_with_no_settings_and_again_with_its_draft(publisher, tmp_path):
    path, probe = copy_of(publisher, tmp_path)
    _, inputs = read_one_file(path, None)
    assert miss_of(probe, inputs) is None
    (tmp_path / "popledger.yml").write_text(as_entry(path.name, inputs.drafts[path.name]), encoding="utf-8")
    assert people_of(read_one_file(path, None)[1]) == people_of(inputs)


@pytest.mark.parametrize("publisher", ASKED)
def test_read_with_the_settings_that_the_refusal_prints(publisher, tmp_path):
    path, probe = copy_of(publisher, tmp_path)
    verdict, message = verdict_on(path, probe)
    assert verdict == "refused"
    [entry] = [
        entry for condition, entry in printed_remedies(message).items() if condition.startswith(ASKED[publisher])
    ]
    (tmp_path / "popledger.yml").write_text(filled_in(entry), encoding="utf-8")
    assert verdict_on(path, probe) == ("right", "")


@pytest.mark.parametrize(
    ("name", "table"),
    [
        ("fltper_1x1.txt", "life_tables"),
        ("PerLifeTables_F_Hist_TR2020.csv", "life_tables"),
        ("nationallifetables3yearuk.xlsx", "life_tables"),
        ("life_table_nigeria_2019.csv", "life_tables"),
        ("JPNasfrRR.txt", "fertility_rates"),
        ("ResourceFile_ASFR_WPP.csv", "fertility_rates"),
        ("ResourceFile_ASFR_DHS.csv", "fertility_rates"),
        ("gadm41_IND_1.json", "boundaries"),
        ("nc.gpkg", "boundaries"),
        ("nc.shp", "boundaries"),
    ],
)
def test_rates_and_maps_are_read_as_what_they_are(name, table):
    assert read_one_file(real_file("rates_and_maps") / name, None)[0] == [table]


def test_a_matrix_of_movers_meets_its_printed_totals():
    inputs = read_one_file(real_file("rates_and_maps") / "State_to_State_Migrations_Table_2019.xls", None)[1]
    arrivals = inputs.tables["previous_residence"].to_pandas().groupby("area_id")["person_count"].sum()
    # Alabama's printed total is from other states, and 338 more came from Puerto Rico.
    assert (arrivals["Alabama"], arrivals["Puerto Rico"]) == (104_780 + 338, 31_144)


def test_life_expectancies_are_no_input_table():
    with pytest.raises(InputError, match="neither its name nor its columns are those of an input table"):
        read_one_file(real_file("rates_and_maps") / "demo_mlexpec.tsv", None)


# Each publisher's own total, for the area and the census named.
TOTALS = [
    ("inegi", "INEGI_censo2020", "INEGI_censo2020", 6_166_934),
    ("ons_mye", "ukmidyearestimates20192020ladcodes", "K02000001", 66_796_807),
    ("hdx_mrt", "2022", "Adrar", 29_601 + 31_243),
    ("eurostat_sdmx", "2020", "Germany", 83_166_711),
    # Its oldest people are only in its total.
    ("eurostat_sdmx", "2022", "Türkiye", 84_680_273),
]


@pytest.mark.parametrize(("publisher", "census", "area", "total"), TOTALS)
def test_from_the_file_to_the_report(build_once, publisher, census, area, total):
    real_file("tables")
    built = build_once(publisher, lambda data: copy_of(publisher, data))
    place = {"census_id": census, "area_id": area, "subgroup": "all"}
    not_stated = built.select("person_count", "fct_population_not_stated", sex="both", **place)
    assert built.value("person_count", "fct_population_totals", **place) + sum(n for (n,) in not_stated) == total
    assert census in built.report
