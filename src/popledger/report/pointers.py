"""Where each finding's link leads: to a chart or a table that has its census, its area and its scenario."""

from typing import Any

from popledger.report.sections import Section

Entry = dict[str, Any]


def pointer_of(finding: Entry, sections: list[Section]) -> Entry | None:
    """Return the first chart that shows the finding, or else the first table, with what to choose and mark there."""
    charts = [chart for section in sections for chart in section.charts]
    tables = [table for section in sections for table in section.tables]
    about = {name: finding[name] for name in ("census_id", "area_id", "scenario_id", "marks")}
    for chart in (each for each in charts if finding["finding_id"] in each.get("findings", [])):
        if view := next((view for view in chart["views"] if _shows(chart, view, finding)), None):
            return about | {"target": chart["id"], "choice": view["key"][-1] if "choice" in chart else None}
    for table in (each for each in tables if finding["finding_id"] in each["findings"]):
        if rows := [at for at, key in enumerate(table["keys"]) if _is_about(key, finding)]:
            return about | {"target": table["id"], "rows": rows}
    return None


def _shows(chart: Entry, view: Entry, finding: Entry) -> bool:
    choices = [mark["choice"] for mark in finding["marks"] if "choice" in mark]
    wanted = finding | ({chart["choice"]: choices[0]} if choices else {})
    has_its_key = all(wanted.get(name) in (None, value) for name, value in zip(chart["keys"], view["key"], strict=True))
    return has_its_key and _marked_areas(finding) <= set(view["x"])


def _is_about(key: Entry, finding: Entry) -> bool:
    is_its_area = key["area_id"] in (_marked_areas(finding) or {finding["area_id"]})
    return is_its_area and all(finding[name] in (None, value) for name, value in key.items() if name != "area_id")


def _marked_areas(finding: Entry) -> set[str]:
    return {mark["area_id"] for mark in finding["marks"] if "area_id" in mark}
