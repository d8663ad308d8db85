"""What a refusal prints has been tried, and works when pasted. The figures are invented."""

import pytest
from support import popledger, printed_remedies, workbook

from popledger.errors import InputError

PYRAMID = [["Age", "Males", "Females"], ["0-4", 500, 510], ["5+", 700, 690]]
# For each fault: the table, the start of each condition that is printed, and the people that it gives.
REMEDIED = {
    "sex codes": ("Age,Sex,Population\n0+,1,500\n0+,2,510\n", {"'1' is male": 1010, "'1' is female": 1010}),
    "one sex in an unknown language": (
        "Age,Sex,Population\n0-4,Blorp,500\n5+,Blorp,700\n",
        {"'Blorp' is male": 1200, "'Blorp' is female": 1200, "'Blorp' is both": 1200},
    ),
    "sexes in an unknown language": (
        "Age,Blorp,Zeem\n0-4,500,510\n5+,700,690\n",
        {"'Blorp' is male": 2400, "'Blorp' is female": 2400, "they are areas": 2400},
    ),
    "versions": (
        "Age,Source,Population\n0-4,Low,5\n5+,Low,6\n0-4,High,7\n5+,High,8\n",
        {"only 'Low'": 11, "only 'High'": 15, "they are kinds of people": 26},
    ),
    "years or codes": (
        "Code 2,Age,Population\n1990,0+,50\n1991,0+,60\n",
        {"they are years": 110, "they are areas": 110},
    ),
    "an extract": (
        "Population\nAge,Males,Females\nTotal,900,950\n15-19,50,60\n20-24,70,80\n",
        {"the table is only an extract": 260},
    ),
    "no unit": (
        "Age,Males,Females\n0-4,100.1,100.2\n5+,900.3,900.4\n",
        {"they are counts in thousands": 2_001_000, "they are estimates": 2001},
    ),
    "a second table": ("Age,Male,Female\n0,1,2\n1+,3,4\nArea,Rooms,Doors\nA,2,1\n", {"only the table above": 10}),
    "the shape of migrants, and no word of people": (
        "Age,Males\n0-9,100\n10-19,120\n20-29,600\n30-39,500\n40-49,200\n50+,80\n",
        {"it does count people": 1600},
    ),
    "the shape of movers, who have children with them": (
        "Zeemed population\nAge,Males\n0-9,330\n10-19,230\n20-29,800\n30-39,700\n40-49,400\n50+,540\n",
        {"it does count people": 3000},
    ),
    "the shape of migrants, and an unknown word beside that for people": (
        "Zeemed population\nAge,Males\n0-9,100\n10-19,120\n20-29,600\n30-39,500\n40-49,200\n50+,80\n",
        {"it does count people": 1600},
    ),
    "an unknown heading": ("Age,Zeem\n0-4,500\n5+,700\n", {"'Zeem' counts people": 1200}),
    "a mark of either kind": (
        "Population in thousands\nAge\tMales\n0-4\t46.595\n5+\t43.414\n",
        {"43.414 has three decimals": 90_009, "43.414 is 43414": 90_009_000},
    ),
    "two faults": (
        "Age,Sex,Population\n0-4,1,100.1\n0-4,2,100.2\n5+,1,900.3\n5+,2,900.4\n",
        {
            f"'1' is {one} and '2' is {other}, and they are {unit}": people
            for one, other in (("male", "female"), ("female", "male"))
            for unit, people in (("counts in thousands", 2_001_000), ("estimates", 2001))
        },
    ),
}


def refusal_of(read, files, settings=""):
    with pytest.raises(InputError) as refusal:
        read(files, settings)
    return str(refusal.value)


def people_with(read, entry):
    people = read({}, entry).tables["population"].to_pandas()
    return people["person_count"].sum()


@pytest.mark.parametrize("fault", REMEDIED)
def test_every_remedy_that_a_refusal_prints_works(read, fault):
    text, expected = REMEDIED[fault]
    found = {}
    for condition, entry in printed_remedies(refusal_of(read, {"table.csv": text})).items():
        start = next((start for start in expected if condition.startswith(start)), condition)
        found[start] = people_with(read, entry)
    assert found == pytest.approx(expected)


def test_a_remedy_keeps_the_settings_that_were_given(read):
    text = REMEDIED["no unit"][0]
    refusal = refusal_of(read, {"table.csv": text}, "files: {table.csv: {constants: {area_id: '007'}}}")
    for entry in printed_remedies(refusal).values():
        assert set(read({}, entry).tables["population"]["area_id"].to_pylist()) == {"007"}
    assert len(printed_remedies(refusal)) == 2


def test_a_remedy_that_would_not_work_is_not_printed(read):
    refusal = refusal_of(read, {"table.csv": "Age,Sex,Population\n0+,1,500\n0+,2,many\n"})
    assert "is not a sex" in refusal
    assert not printed_remedies(refusal)


def test_no_remedy_switches_off_the_proof_that_these_are_not_people(read):
    ages = "".join(f"{age}-{age + 4},{10 + age**2},{12 + age**2}\n" for age in range(0, 95, 5))
    refusal = refusal_of(read, {"table.csv": f"Patients by age and sex\nAge,Males,Females\n{ages}"})
    assert "it is no table of the population" in refusal
    assert not printed_remedies(refusal)


def test_a_faulty_sheet_is_not_passed_over_but_the_sound_one_is_offered(read):
    detailed = [
        ["Age", "Males", "Females"],
        ["0", 100, 110],
        ["1-4", 400, "many"],
        ["5-9", 300, 290],
        ["10+", 400, 400],
    ]
    refusal = refusal_of(read, {"census.xlsx": workbook(Broad=PYRAMID, Fine=detailed)})
    assert "sheet Fine, row 3" in refusal
    [(condition, entry)] = printed_remedies(refusal).items()
    assert (condition, people_with(read, entry)) == ("the table is that of Broad", 2400)


def test_workings_with_more_ages_do_not_beat_the_real_sheet(read):
    workings = [["Age", "Population"], *([age, 20] for age in range(30)), ["30+", 100]]
    refusal = refusal_of(read, {"census.xlsx": workbook(Census=PYRAMID, Scratch=workings)})
    assert "Census counts 2,400, and the more detailed Scratch no more than 700" in refusal
    assert sorted(people_with(read, entry) for entry in printed_remedies(refusal).values()) == [700, 2400]


def test_a_draft_leaves_open_what_the_remedies_disagree_on(tmp_path):
    (tmp_path / "table.csv").write_text(REMEDIED["sex codes"][0])
    assert "sex: {'1': '?', '2': '?'}" in popledger("inspect", tmp_path / "table.csv", "--draft").stdout
