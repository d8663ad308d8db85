"""The figures behind the report's charts, cut to a size that can be mailed."""

import json
import re
from typing import Any

import duckdb

from popledger.language.language import Language
from popledger.report.maps import outlines
from popledger.report.words import in_words, label_in_words

# Pairs of census and area in the picker; entries of a chart's own menu; and areas in one chart.
MOST_PLACES, MOST_CHOICES = 600, 80
MOST_AREAS = {"areas": 600, "bars": 40, "matrix": 25}
VALUES = ("y", "lower", "upper", "fitted")
DRAWN = ("series", "x", *VALUES)
# The values of these columns are users' own names. Any other text in a chart is one of our labels.
NAMED_BY_USERS = (
    "area_id",
    "origin_id",
    "destination_id",
    "census_id",
    "second_census_id",
    "scenario_id",
    "series_id",
    "term",
)

# Whole levels from the top while they fit, and then the areas whose ages are worst reported, of those large
# enough to judge.
SHOWN_AREAS = f"""
    create or replace temporary table shown_areas as
    with scores as (
        select area_id, max(value) filter (where index_name = 'whipple' and not is_too_small) as whipple,
            max(value) filter (where index_name = 'un_joint_score' and is_large_enough_to_score) as joint_score
        from fct_age_indices
        left join fct_area_heaping using (census_id, area_id, subgroup, sex)
        left join dim_census_area using (census_id, area_id)
        where subgroup = 'all' and sex = 'both' and is_default_range
        group by area_id
    ),
    sizes as (select area_id, count(*) as census_count from fct_population_totals where subgroup = 'all' group by all)
    select area_id, area_name, parent_id, depth
    from dim_area left join scores using (area_id) left join sizes using (area_id)
    qualify sum(coalesce(census_count, 1)) over (order by depth, whipple desc, joint_score desc, area_id)
        <= {MOST_PLACES}
"""


def read_charts(
    build: duckdb.DuckDBPyConnection, definitions: list[dict[str, Any]], language: Language
) -> dict[str, Any]:
    """Return the charts that have figures, with the names and outlines that the page needs to draw them."""
    build.execute(SHOWN_AREAS)
    charts = [_translated(chart, language) for definition in definitions if (chart := _chart(build, definition))]
    drawn = {
        area
        for chart in charts
        for view in chart["views"]
        for axis in ("x", "series")
        if chart.get(axis) in ("area_id", "origin_id", "destination_id")
        for area in view[axis]
        if area
    }
    mapped = {area for chart in charts if chart["kind"] == "areas" for view in chart["views"] for area in view["x"]}
    names = "select area_id, area_name from dim_area where area_id in (select unnest($1)) and area_name != area_id"
    [(area_count,)] = build.execute("select count(*) from dim_area").fetchall()
    return {
        "charts": charts,
        "censuses": build.execute(
            "select census_id, census_name from dim_census order by census_date desc, 1"
        ).fetchall(),
        "areas": build.execute(
            "select area_id, area_name, parent_id from shown_areas order by depth, area_name"
        ).fetchall(),
        "area_count": area_count,
        "scenarios": build.execute(
            "select scenario_id, scenario_name from dim_scenario order by not is_default, scenario_id"
        ).fetchall(),
        "names": dict(build.execute(names, [[*drawn, ""]]).fetchall()),
        "outlines": outlines(build, mapped),
    }


def _chart(build: duckdb.DuckDBPyConnection, chart: dict[str, Any]) -> dict[str, Any] | None:
    """Add `views`: for each value of the picked columns and the choice, the lists that are drawn."""
    keys = [*chart.get("picked", []), *filter(None, [chart.get("choice")])]
    where = "area_id in (select area_id from shown_areas)" if "area_id" in keys else "true"
    columns = {role: chart[role] for role in DRAWN if role in chart}
    order = ", ".join(columns[role] for role in ("series", "x") if role in columns)
    lists = ", ".join(
        f"list({_rounded(name) if role in VALUES else name} order by {order}) as {role}"
        for role, name in columns.items()
    )
    query = f"""
        select to_json(views) from (
            select [{", ".join(keys)}] as key, {lists},
                bool_or(is_simulated) as is_simulated, any_value(is_cut) as is_cut,
                any_value({chart.get("choice_name", "null")}) as choice_name
            from ({_cut(chart, keys, chart["sql"].replace("{where}", where))})
            group by {", ".join(keys) or "()"}
            having count({chart["y"]}) > 0
            order by key
        ) as views"""
    views = [_compact(json.loads(view)) for (view,) in build.execute(query).fetchall()]
    if not views:
        return None
    if "caveat_if" in chart and build.execute(chart.pop("caveat_if")).fetchall() != [(True,)]:
        del chart["caveat"]
    choices = list(dict.fromkeys(view["key"][-1] for view in views)) if "choice" in chart else []
    kept = set(sorted(choices, key=lambda name: "all areas" not in name)[:MOST_CHOICES])
    views = [view for view in views if not choices or view["key"][-1] in kept]
    return chart | {
        "id": re.sub(r"\W+", "-", chart["title"].lower()),
        "keys": keys,
        "views": views,
        "choices_left_out": len(choices) - len(kept),
    }


def _translated(chart: dict[str, Any], language: Language) -> dict[str, Any]:
    """Return the chart in the language, with `headings` for its columns and `words` for our labels in it."""
    labels = {
        label
        for view in chart["views"]
        for role, values in (("series", view["series"]), ("x", view["x"]), ("choice", view["key"][-1:]))
        if chart.get(role) not in (None, *NAMED_BY_USERS)
        for label in values
        if isinstance(label, str) and not label[:1].isdigit()
    }
    texts = {
        name: language.gettext(chart[name]) for name in ("title", "reading", "caveat", "fitted_name") if name in chart
    }
    columns = [*chart["keys"], *(chart[role] for role in DRAWN if role in chart)]
    for view in chart["views"]:
        view["choice_name"] = view["choice_name"] and language.retell(view["choice_name"], is_label=True)
    return (
        chart
        | texts
        | {
            "axes": [language.gettext(title) for title in chart["axes"]],
            "headings": {name: in_words(name, language) for name in columns},
            "words": {label: label_in_words(label, language) for label in labels},
        }
    )


def _rounded(column: str) -> str:
    """Return SQL for the column to six digits, which keep the file small, but for a count never past the unit."""
    value = f"cast({column} as double)"
    return f"if(abs({value}) >= 1e5, round({value}), cast(format('{{:.6g}}', {value}) as double))"


def _cut(chart: dict[str, Any], keys: list[str], rows: str) -> str:
    """Keep the areas with the largest figures, where a chart has too many."""
    most = MOST_AREAS.get(chart["kind"]) if chart["x"] in ("area_id", "destination_id") else None
    if most is None:
        return f"select *, false as is_cut from ({rows})"
    view = ", ".join(["true", *keys])
    ends = [chart["x"], chart["series"]] if chart["kind"] == "matrix" else [chart["x"]]
    sizes = ", ".join(f"sum(abs({chart['y']})) over (partition by {view}, {end}) as {end}_size" for end in ends)
    ranks = ", ".join(f"dense_rank() over (partition by {view} order by {end}_size desc, {end})" for end in ends)
    return f"""
        select *, max(size_rank) over (partition by {view}) > {most} as is_cut
        from (select *, greatest({ranks}) as size_rank from (select *, {sizes} from ({rows})))
        qualify size_rank <= {most}"""


def _compact(view: dict[str, Any]) -> dict[str, Any]:
    for role in set(VALUES) & set(view):
        view[role] = [int(value) if value and value.is_integer() else value for value in view[role]]
        if all(value is None for value in view[role]):
            del view[role]
    # A series' name stands once for each run of its points.
    names = view.get("series", [])
    view["series"] = [name if at == 0 or name != names[at - 1] else 0 for at, name in enumerate(names)]
    return view
