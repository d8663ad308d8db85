"""A sum of areas never counts anyone twice. The counts are invented, except where a real file is named."""

import re

import numpy as np
import pandas as pd
import pytest
from python_calamine import CalamineWorkbook
from support import popledger, real_file, rows_of

from popledger.errors import InputError

AGES = [f"{start}-{start + 4}" for start in range(0, 80, 5)] + ["80+"]
TREE = {"Land": ["North", "South", "East"], "North": list("abc"), "South": list("defg"), "East": list("hi")}
PARENTS = {child: parent for parent, children in TREE.items() for child in children}
IN_ORDER = ["Land", "North", *"abc", "South", *"defg", "East", *"hi"]


def people(seed, size=4000):
    random = np.random.default_rng(seed)
    return random.poisson(size * random.uniform(0.5, 2) * random.uniform(0.85, 0.93) ** np.arange(17), (2, 17))


def counts_of(name, tree=TREE):
    return sum(counts_of(child, tree) for child in tree[name]) if name in tree else people(list(name.encode()))


def by_age(areas, heading="region", year=2020):
    rows = [
        f"{year},{name},{sex},{age},{count}"
        for name, counts in areas.items()
        for sex, own in zip(("male", "female"), counts, strict=True)
        for age, count in zip(AGES, own, strict=True)
    ]
    return "\n".join([f"year,{heading},sex,age,population", *rows]) + "\n"


def totals(areas):
    return "region,population\n" + "".join(f"{name},{np.sum(counts)}\n" for name, counts in areas.items())


def listing(names):
    return {name: counts_of(name) for name in names}


def parents(inputs):
    return {area: parent for area, parent in rows_of(inputs, "areas", "area_id", "parent_id") if parent}


@pytest.mark.parametrize("layout", [by_age, totals])
@pytest.mark.parametrize("names", [IN_ORDER, IN_ORDER[::-1], [*IN_ORDER[1:], "Land"]], ids=["first", "last", "foot"])
def test_wholes_before_or_after_their_parts_are_nested(read, layout, names):
    assert parents(read({"population.csv": layout(listing(names))})) == PARENTS


@pytest.mark.parametrize("layout", [by_age, totals])
def test_sums_that_are_off_by_rounding_are_nested(read, layout):
    off = np.random.default_rng(1).integers(-1, 2, (len(IN_ORDER), 2, 17))
    off *= 1 if layout is by_age else np.arange(34).reshape(2, 17) == 0
    areas = {name: counts_of(name) + error * (name in TREE) for name, error in zip(IN_ORDER, off, strict=True)}
    assert parents(read({"population.csv": layout(areas)})) == PARENTS


def test_codes_give_the_order_where_the_file_does_not(read):
    tree = {"X": ["X1", "X2"], "X1": ["X11", "X12"], "X2": ["X21", "X22", "X23"]}
    names = ["X", "X1", "X2", "X11", "X12", "X21", "X22", "X23"]
    inputs = read({"population.csv": totals({name: counts_of(name, tree) for name in names})})
    assert parents(inputs) == {name: name[:-1] for name in names[1:]}


def test_a_region_of_one_district_and_unions_of_countries(read):
    tree = {"Union": ["Isles", "Far"], "Isles": ["Main", "West"], "Main": ["Capital", "a", "b"], "Capital": ["City"]}
    names = ["Union", "Isles", "Main", "Capital", "City", "a", "b", "West", "Far"]
    inputs = read({"population.csv": by_age({name: counts_of(name, tree) for name in names})})
    assert parents(inputs) == {child: parent for parent, children in tree.items() for child in children}


def test_levels_in_blocks_are_not_all_children_of_the_whole(read):
    inputs = read({"population.csv": by_age(listing([*TREE, *"abcdefghi"]))})
    assert parents(inputs) == dict.fromkeys(TREE["Land"], "Land")


UNION = {"Six": list("abcdef"), "Five": list("abcde"), "Euro": list("bdg")}
OVERLAPPING = {
    "by name": by_age(listing(sorted(IN_ORDER, key=str.lower))),
    "by name, totals": totals(listing(sorted(IN_ORDER, key=str.lower))),
    "by name, no whole": by_age(listing(sorted(IN_ORDER[1:], key=str.lower))),
    "blocks, no whole": totals(listing([*TREE["Land"], *"abcdefghi"])),
    "unions": by_age({name: counts_of(name, UNION) for name in ["a", "Euro", *"bcdefgh", "Five", "i", "Six"]}),
    "some parts": by_age(listing(["Land", *"abdh"])),
    "a part missing": by_age(listing(["Land", *"abcdefgh"])),
    "mainland": by_age({"Land": people(1) + people(2, 100), "Land proper": people(1)}),
    "mainland by code": by_age({"LA": people(1) + people(2, 100), "LX": people(1)}),
    "small and round": "region,population\nLand,700\nNorth,300\na,100\nb,200\nSouth,400\nc,150\nd,250\n",
}


@pytest.mark.parametrize("name", OVERLAPPING)
def test_areas_that_hold_others_get_no_total(read, name):
    inputs = read({"population.csv": OVERLAPPING[name]})
    assert "Total" not in parents(inputs).values()
    assert not any("its areas are summed" in note for note in inputs.notes)
    assert any("table of areas" in note for note in inputs.notes)


def test_regions_and_districts_of_one_census_in_two_files_get_no_total_of_both(read):
    files = {"population_1.csv": by_age(listing(TREE["Land"])), "population_2.csv": by_age(listing("abcdefghi"))}
    assert "Total" not in parents(read(files)).values()
    files["population_2.csv"] = by_age(listing("abcdefghi"), year=2010)
    assert set(parents(read(files)).values()) == {"Total"}


def test_a_named_whole_is_refused_until_a_table_of_areas_nests_it(read):
    files, settings = {"population.csv": OVERLAPPING["by name, no whole"]}, "files: {population.csv: {parent: Land}}"
    with pytest.raises(InputError, match=r"population.csv: some areas hold others .* Land would count people twice"):
        read(files, settings)
    files["areas.csv"] = "area_id,parent_id\n" + "".join(f"{child},{parent}\n" for child, parent in PARENTS.items())
    assert parents(read(files, settings)) == PARENTS


def test_a_suspicion_gives_way_to_the_setting(read):
    files = {"population.csv": totals({"West": 1_208_649, "West Coast": 1_103_400})}
    assert "name their sum with `parent`" in read(files).notes[-1]
    assert parents(read(files, "files: {population.csv: {parent: Land}}")) == {"West": "Land", "West Coast": "Land"}


def test_levels_are_also_nested_inside_a_named_area(read):
    areas = {f"Union,{name}": counts for name, counts in listing(IN_ORDER[1:]).items()}
    inputs = read({"population.csv": by_age(areas, "country,district")})
    assert parents(inputs) == PARENTS | dict.fromkeys(TREE["Land"], "Union")


def test_a_state_that_is_listed_among_its_own_counties_is_counted_once(read):
    areas = {f"{state},{name}": counts_of(name) for state in TREE["Land"] for name in [state, *TREE[state]]}
    found = parents(read({"population.csv": by_age(areas, "state,county")}))
    assert [area for area, parent in found.items() if parent == "North"] == ["North / North"]
    assert found["a"] == "North / North"


@pytest.mark.parametrize("layout", [by_age, totals])
@pytest.mark.parametrize("size", [2, 10, 47, 261])
def test_areas_side_by_side_keep_their_total(read, layout, size):
    inputs = read({"population.csv": layout({f"Area {at}": people([size, at]) for at in range(size)})})
    assert list(parents(inputs).values()) == ["Total"] * size


def test_sizes_of_one_two_three_and_four_prove_nothing(read):
    inputs = read({"population.csv": by_age({f"Area {times}": times * people(1) for times in (1, 2, 3, 4)})})
    assert list(parents(inputs).values()) == ["Total"] * 4


def long_form(rows):
    return pd.DataFrame(rows, columns=["year", "region", "sex", "age", "population"]).to_csv(index=False)


def test_the_united_kingdom(read):
    book = CalamineWorkbook.from_path(real_file("tables/ons_mye/ukmidyearestimates20192020ladcodes.xls"))
    rows = [
        (2019, row[1], sex, age, row[4 + age])
        for sex in ("Males", "Females")
        for row in book.get_sheet_by_name(f"MYE2 - {sex}").to_python()[5:]
        for age in range(91 if row[1] else 0)
    ]
    found = parents(read({"population.csv": long_form(rows)}))
    lineage = ["Allerdale", "Cumbria", "NORTH WEST", "ENGLAND", "ENGLAND AND WALES", "GREAT BRITAIN", "UNITED KINGDOM"]
    assert [found.get(name) for name in lineage] == [*lineage[1:], None]
    assert len(found) == 425


def test_the_philippines_as_the_indentation_has_it(read):
    book = CalamineWorkbook.from_path(real_file("tables/psa_census/population_age_sex_2020.xlsx"))
    printed = book.get_sheet_by_index(0).to_python()[4:139]
    expected, latest = {}, {}
    for _, label, *_ in printed:
        depth = len(label) - len(label.lstrip("."))
        latest[depth] = re.sub(r" */\w$| *\*+$", "", label.lstrip("."))  # without the marks of footnotes
        expected |= {latest[depth]: latest[depth - 2]} if depth else {}
    rows = [(2020, row[1].lstrip("."), "both", age, row[3 + at]) for row in printed for at, age in enumerate(AGES)]
    assert parents(read({"population.csv": long_form(rows)})) == expected


def test_eurostats_countries_beside_their_unions_get_no_total(read):
    rows = pd.read_csv(real_file("tables/eurostat_sdmx/estat_demo_pjangroup_filtered_en.csv")).query("age == 'TOTAL'")
    rows = rows.assign(age="0+")[["TIME_PERIOD", "geo", "Sex", "age", "OBS_VALUE"]].dropna()
    assert "Total" not in parents(read({"population.csv": long_form(rows.to_numpy())})).values()


def test_a_whole_that_repeats_its_name_at_every_level_is_not_counted_twice(tmp_path):
    places = {"Land,Land": 6, "North,Alpha": 1, "North,Beta": 2, "South,Gamma": 3}
    rows = [
        f"{place},{age},{size * people}"
        for place, size in places.items()
        for age, people in (("0-4", 1013), ("5+", 7919))
    ]
    (tmp_path / "population.csv").write_text("\n".join(["Region,District,Age,Population", *rows]))
    assert "People:    53,592 in census" in popledger("inspect", tmp_path / "population.csv").stderr


def test_a_files_own_counts_place_the_areas_that_a_table_of_areas_lacks(read):
    listed = "area_id,parent_id\nLand,\n" + "".join(f"{area},{PARENTS[area]}\n" for area in IN_ORDER[1:] if area != "f")
    assert parents(read({"areas.csv": listed, "population.csv": by_age(listing(IN_ORDER))})) == PARENTS


def test_a_union_before_and_after_one_more_joins_gets_no_total(read):
    names = ["a", "Five", "g", "h", "f", "i", "j", "Six", *"klmnop"]
    inputs = read({"population.csv": totals({name: counts_of(name, UNION) * 97 for name in names})})
    assert "Total" not in parents(inputs).values()


def test_negative_counts_do_not_break_the_search_for_parents(read):
    counts = [2400, -600, 1800, 2600, -400, -2800]
    rows = "".join(f"A{at},both,0+,{count}\n" for at, count in enumerate(counts))
    inputs = read({"population.csv": f"area_id,sex,age,person_count\n{rows}"})
    assert inputs.tables["population"]["person_count"].to_pylist() == counts
