import gzip
import io

import pandas as pd
import pyreadstat
import pytest
from support import rows_of

from popledger.errors import InputError
from popledger.intake.microdata import sources

CSV = """region,district,sex,age,weight,born,before,lit,relate
1,11,1,30,10,1,11,1,1
1,11,2,28,20,2,21,2,2
1,12,2,2,10,1,12,9,3
2,21,1,31,5,8,11,2,1
2,21,2,99,5,9,21,1,2
"""
MAPPING = """columns: {birth_area_id: born, previous_area_id: before},
    missing: {born: 9, lit: 9, age: 98-99}, head_subgroups: lit"""
LABELS = {
    "sex": {1: "Male", 2: "Female"},
    "region": {1: "North", 2: "South"},
    "born": {1: "NORTH", 2: "SOUTH", 8: "Abroad"},
    "lit": {1: "literate", 2: "non-literate"},
}
CODED = f"files: {{microdata*: {{{MAPPING}, codes: {LABELS}}}}}"
PEOPLE = pd.read_csv(io.StringIO(CSV))


def counts(inputs, table, *columns):
    return {row[:-1]: row[-1] for row in rows_of(inputs, table, *columns, "person_count") if row[-1]}


def everything(inputs):
    names = ("population", "birthplace", "previous_residence", "migrant_status")
    return [str(inputs.tables[name].drop_columns(["census_id", "source_file"]).to_pylist()).lower() for name in names]


def test_records_give_the_tables_by_hand(read):
    inputs = read({"microdata.csv": CSV}, CODED)
    assert counts(inputs, "population", "subgroup", "area_id", "sex", "age") == {
        ("all", "11", "male", "30"): 10,
        ("all", "11", "female", "28"): 20,
        ("all", "12", "female", "2"): 10,
        ("all", "21", "male", "31+"): 5,
        ("all", "21", "female", "unknown"): 5,
        ("literate head", "11", "male", "30"): 10,
        ("non-literate head", "21", "male", "31+"): 5,
    }
    # Birth is asked by region, and previous residence by district and of those aged five or more.
    assert counts(inputs, "birthplace", "birth_area_id", "area_id", "age") == {
        ("North", "North", "30"): 10,
        ("North", "North", "2"): 10,
        ("South", "North", "28"): 20,
        ("abroad", "South", "31+"): 5,
    }
    assert counts(inputs, "previous_residence", "previous_area_id", "area_id") == {
        ("11", "11"): 10,
        ("21", "11"): 20,
        ("11", "21"): 5,
        ("21", "21"): 5,
    }
    status = inputs.tables["migrant_status"].to_pandas().groupby(["question", "category"])["person_count"].sum()
    assert status["birthplace"].to_dict() == {"base": 45, "all_migrants": 25, "internal": 20, "international": 5}
    assert status["previous_residence"].to_dict() == {
        "base": 40,
        "all_migrants": 25,
        "internal": 25,
        "international": 0,
    }
    assert status["total"].to_dict() == {"base": 50, "all_migrants": 25, "internal": 20, "international": 5}


def write_ipums(path):
    widths = {name: 4 if name == "weight" else 2 for name in PEOPLE}
    rows = PEOPLE.assign(weight=PEOPLE["weight"] * 100).to_dict("records")
    path.write_bytes(
        gzip.compress("".join("".join(f"{r[n]:0{w}}" for n, w in widths.items()) + "\n" for r in rows).encode())
    )
    variables, end = "", 0
    for name, width in widths.items():
        labels = "".join(
            f"<catgry><catValu>{k:02}</catValu><labl>{v}</labl></catgry>" for k, v in LABELS.get(name, {}).items()
        )
        variables += f'<var name="{name}" dcml="{width - 2}">'
        variables += f'<location StartPos="{end + 1}" EndPos="{end + width}"/>{labels}</var>'
        end += width
    (path.parent / "microdata.xml").write_text(
        f'<codeBook xmlns="ddi:codebook:2_5"><dataDscr>{variables}</dataDscr></codeBook>'
    )


WRITERS = {
    "parquet": lambda path: PEOPLE.to_parquet(path),
    "dta": lambda path: pyreadstat.write_dta(PEOPLE, str(path), variable_value_labels=LABELS),
    "sav": lambda path: pyreadstat.write_sav(PEOPLE, str(path), variable_value_labels=LABELS),
    "dat.gz": write_ipums,
    "csv.gz": lambda path: path.write_bytes(
        gzip.compress(("Census\n\n" + CSV.replace(",", ";") + "\n").encode("utf-16"))
    ),
}


@pytest.mark.parametrize("suffix", WRITERS)
def test_every_format_gives_the_same_tables_in_batches(read, tmp_path, monkeypatch, suffix):
    expected = everything(read({"microdata.csv": CSV}, CODED))
    (tmp_path / "microdata.csv").unlink()
    WRITERS[suffix](tmp_path / f"microdata.{suffix}")
    monkeypatch.setattr(sources, "BATCH_ROWS", 2)
    has_labels = suffix in ("dta", "sav", "dat.gz")
    assert everything(read({}, f"files: {{microdata.{suffix}: {{{MAPPING}}}}}" if has_labels else CODED)) == expected


def test_one_census_in_several_files(read):
    files = {"microdata/a.csv": "census,age\nC,30\nC,31\n", "microdata/b.csv": "census,age\nC,31\nC,33\n"}
    inputs = read(files, "files: {microdata: {constants: {area_id: X}}}")
    assert rows_of(inputs, "population", "age", "person_count") == [("30", 1), ("31", 2), ("32", 0), ("33+", 1)]


@pytest.mark.parametrize(
    ("text", "settings", "message"),
    [
        ("sex,age\nm,3\n1,4\n", "", "row 3, column sex: '1' is not a sex"),
        ("sex,age\nm,3\n\nf,999\n", "", "row 4, column age: '999' is too old"),
        ("age,weight\n3,1\n4,\n", "", "row 3, column weight: every record needs a weight"),
        ("sex,age\nm,3\nf,4,5\n", "", "row 3: it has 3 cells, and the header 2"),
        ("sex,age,population\nm,3,500\n", "", "its rows may be counts and not persons"),
        ("p1,p2\n1,3\n", "", "none of its variables is known"),
        ("sex,age\nm,3\n", "columns: {weight: wage}", "names a variable 'wage'.* Did you mean age"),
        ("sex,age\nm,3\n", "missing: {agge: 9}", "codes of 'agge'.* Did you mean age"),
        ("age,has_migrated\n3,7\n", "", "row 2, column has_migrated: '7' is not yes, no or abroad"),
        ("district,birthplace\n" + "11,1\n" * 20, "", "nobody lives in the area that birthplace names"),
        ("sex,age\nm,3\n", "regressions: {r: {predictors: [sex]}}", "has no outcome"),
        ("sex,age\nm,3\n", "regressions: {r: {predictor: [sex]}}", "Did you mean predictors"),
    ],
)
def test_bad_records_are_refused_with_their_place(read, text, settings, message):
    with pytest.raises(InputError, match=message):
        read({"microdata.csv": text}, f"files: {{microdata.csv: {{{settings}}}}}")
