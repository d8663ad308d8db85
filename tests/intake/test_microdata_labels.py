"""Numbers that labels give, and samples that must not be added. All records are invented."""

import pandas as pd
import pyreadstat
import pytest

from popledger.errors import InputError


@pytest.fixture
def mothers(read, tmp_path):
    """Read a woman of 30 for each code, and return the sums of `mothers`."""

    def sums(variable, codes, labels, settings=""):
        women = pd.DataFrame({"sex": "female", "age": 30, "chborn": 9, variable: codes})
        pyreadstat.write_sav(women, str(tmp_path / "microdata.sav"), variable_value_labels={variable: labels})
        return read({}, settings).tables["mothers"].to_pandas().sum(numeric_only=True)

    return sums


@pytest.mark.parametrize(
    ("labels", "born"),
    [
        ({0: "N/A", 1: "No children", 2: "1 child", 3: "2 children", 13: "12 (12+)"}, 15),
        ({0: "None", 1: "One", 8: "Eight or more", 9: "Don't know"}, 9),
        ({0: "No children", 30: "30+ children", 98: "Unknown", 99: "NIU (not in universe)"}, 30),
        ({0: "Aucun", 2: "2 enfants", 9: "9. Non déclaré"}, 2),
    ],
)
def test_a_label_gives_the_number_of_children(mothers, labels, born):
    assert mothers("chborn", list(labels), labels)["children_born_count"] == born


@pytest.mark.parametrize(
    "labels", [{1: "No", 2: "Yes"}, {1: "Non", 2: "Oui"}, {1: "1 No", 2: "2 Yes"}, {1: "None", 2: "1 (1 or more)"}]
)
def test_yes_is_one_birth(mothers, labels):
    assert mothers("birthslyr", [1, 1, 1, 2, 2], labels)["recent_birth_count"] == 2


@pytest.mark.parametrize(
    ("variable", "codes", "labels", "refusal"),
    [
        ("chborn", [1, 2], {1: "None", 2: "1-4"}, "'1-4' is no number of children"),
        ("chborn", [1, 2], {1: "Yes", 2: "No"}, "'Yes' is no number of children"),
        ("chborn", [1, 4], {1: "No children"}, "'4' has no label"),
        ("birthslyr", [1, 2], {1: "Ndiyo", 2: "Hapana"}, "'Ndiyo' is no number of children"),
        ("birthslyr", [1, 2] * 15, {9: "Unknown"}, "every woman of 15 to 49 has just given birth"),
    ],
)
def test_a_code_is_not_taken_for_a_number_that_it_may_not_be(mothers, variable, codes, labels, refusal):
    with pytest.raises(InputError, match=refusal):
        mothers(variable, codes, labels)


def test_the_remedy_of_codes_works(mothers):
    settings = "files: {microdata.sav: {codes: {birthslyr: {1: 1, 2: 0}}}}"
    assert mothers("birthslyr", [1, 2, 2], {1: "Ndiyo", 2: "Hapana"}, settings)["recent_birth_count"] == 1


def test_answers_in_words_are_read_and_those_of_men_are_not(read):
    text = "sex,age,chborn,birthslyr\nfemale,30,2,Yes\nfemale,31,none,No\nmale,30,not a woman,-9\n"
    sums = read({"microdata.csv": text}).tables["mothers"].to_pandas().sum(numeric_only=True)
    assert (sums["children_born_count"], sums["recent_birth_count"]) == (2, 1)


HEADER = "YEAR,SAMPLE,COUNTRY,AGE,PERWT\n"
FIRST, SECOND = "1970,197001,Lemuria,30,100\n", "1970,197002,Lemuria,30,100\n"


def total(inputs):
    return sum(inputs.tables["population"]["person_count"].to_pylist())


@pytest.mark.parametrize(
    "files",
    [
        {"microdata.csv": HEADER + FIRST + SECOND},
        {"microdata/a.csv": HEADER + FIRST, "microdata/b.csv": HEADER + SECOND},
        {"microdata.csv": "YEAR,MONTH,AGE,WTFINL\n1970,1,30,100\n1970,2,30,100\n"},
    ],
)
def test_samples_of_one_year_are_not_added(read, files):
    with pytest.raises(InputError, match="the census 1970 has several samples"):
        read(files)


@pytest.mark.parametrize("remedy", ["where: {SAMPLE: 197001}", "scale: 0.5"])
def test_each_remedy_for_samples_gives_the_people_once(read, remedy):
    files = {"microdata.csv": HEADER + FIRST + SECOND}
    with pytest.raises(InputError) as refusal:
        read(files)
    assert f"`{remedy}`" in str(refusal.value)
    assert total(read(files, f"files: {{microdata.csv: {{{remedy}}}}}")) == 100


@pytest.mark.parametrize("other", ["1980,198001,Lemuria,30,100\n", "1970,197002,Atlantis,30,100\n"])
def test_samples_of_other_years_or_countries_stand_side_by_side(read, other):
    assert total(read({"microdata.csv": HEADER + FIRST + other})) == 200


def test_records_and_variables_that_are_left_out_are_named(read):
    text = "region,age,birthplace,birthslyr,kind\nA,30,A,0,x\nA,31,,0,x\n,,,,\nA,32,A,0,y\n"
    notes = " ".join(read({"microdata.csv": text}, "files: {microdata.csv: {where: {kind: x}}}").notes)
    assert "birthslyr is not used" in notes
    assert "is blank: 1 row" in notes
    assert "left out by `where`: 1 record" in notes
    assert "left out of birthplace, as not asked or not answered: 1 record" in notes
