"""What differs from the last good load."""

from popledger.errors import listed
from popledger.report.contents import Contents
from popledger.warehouse.history import Load, last_load
from popledger.warehouse.live import Live, Total

# Further changed totals are only counted.
MOST_TOTALS = 10


def describe_changes(before: Live | None, load: Load, contents: Contents | None) -> list[str]:
    """Return a sentence for each change in files, checks and totals. A first load has none."""
    last = last_load(before.history) if before else None
    if before is None or last is None:
        return []
    changes = _changed_files_and_checks(last, load)
    if contents is not None:
        changes += _changed_totals(before.totals, contents)
    return changes or ["No input file has changed."]


def _changed_files_and_checks(last: Load, load: Load) -> list[str]:
    old, new = last.input_fingerprints, load.input_fingerprints
    failed_before = {result.check_name for result in last.failures}
    failed = {result.check_name for result in load.failures if result.stage != "load"}
    passed = {result.check_name for result in load.results if result.status == "passed"}
    names = {
        "Files added": new.keys() - old.keys(),
        "Files changed": {name for name in new.keys() & old.keys() if new[name] != old[name]},
        "Files removed": old.keys() - new.keys(),
        "Checks that now fail": failed - failed_before,
        "Checks that now pass": passed & failed_before,
    }
    return [f"{what}: {listed(sorted(found))}." for what, found in names.items() if found]


def _changed_totals(earlier_totals: list[Total], contents: Contents) -> list[str]:
    """Return a sentence for each census total that differs when rounded to whole people."""
    areas, censuses = contents.names["area_id"], contents.names["census_id"]
    earlier = {(census, area): count for census, area, count in earlier_totals}
    later = {(census, area): count for census, area, count in contents.totals}
    changes = []
    for census, area in sorted(earlier.keys() | later.keys()):
        was, now = _format_people(earlier.get((census, area))), _format_people(later.get((census, area)))
        if was != now:
            changes.append(
                f"People in {areas.get(area, area)}, {censuses.get(census, census)}: {was} before, {now} now."
            )
    if len(changes) > MOST_TOTALS:
        return [*changes[:MOST_TOTALS], f"{len(changes) - MOST_TOTALS:,} more totals changed."]
    return changes


def _format_people(count: float | None) -> str:
    return "none" if count is None else f"{count:,.0f}"
