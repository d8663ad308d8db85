"""The steps of one candidate's reading: from a sheet to its figures, and from figures to proved rows."""

from dataclasses import replace

from popledger.errors import did_you_mean, listed
from popledger.intake import proofs
from popledger.intake.candidate import Candidate
from popledger.intake.formats.sheet import Sheet
from popledger.intake.layout.figures import Axis, Figures
from popledger.intake.layout.lists import read_list
from popledger.intake.layout.unpivot import unpivot
from popledger.intake.proofs.topic import refuse_other_topic
from popledger.intake.proofs.totals import prove_totals, without_repeats
from popledger.intake.refusal import NotThisTableError, Remedy
from popledger.intake.roles import places
from popledger.intake.roles.assignment import assign_roles, selected
from popledger.intake.roles.ladder import is_from_birth
from popledger.intake.roles.measures import only_people
from popledger.intake.roles.own_counts import only_own_counts
from popledger.intake.roles.units import with_units
from popledger.intake.tidy import exports, implied
from popledger.intake.tidy.age_totals import take_out_age_totals
from popledger.intake.tidy.block import Block, block_of
from popledger.intake.tidy.census_dates import date_censuses
from popledger.intake.tidy.columns import COUNT_KINDS, categories, parse_block
from popledger.intake.tidy.part import Part
from popledger.intake.tidy.rates import per_person
from popledger.intake.tidy.totals import take_out_totals
from popledger.intake.values.cells import fold, text_of

MOST_LISTED_HEADINGS = 12


def figures_of(sheet: Sheet, candidate: Candidate) -> Figures:
    """Return those figures of a sheet that the table could hold, with their labels and their unit."""
    table, settings = candidate.table, candidate.settings
    if not table.figure_columns:
        return selected(read_list(sheet, table, settings, candidate.notes), settings)
    figures = selected(unpivot(sheet, table, settings, candidate.notes), settings)
    if not len(figures):
        return figures
    is_of_counts = table.value is not None and table.columns[table.value].kind in COUNT_KINDS
    if table.name == "population" and not _is_declared(figures, candidate):
        figures = only_people(figures, bool(settings.table), candidate.notes)
    elif is_of_counts and (candidate.value != "person_count" or candidate.is_inferred):
        figures = only_own_counts(figures, candidate)
    if not _is_declared(figures, candidate):
        refuse_other_topic(figures, candidate)
    has_units = candidate.value == "person_count" or (is_of_counts and table.topic)
    return with_units(figures, sheet, candidate) if has_units else figures


def rows_of(figures: Figures, candidate: Candidate) -> Part:
    """Return the figures as rows of the table, with its totals set apart. Raise LayoutError if a proof fails."""
    table, notes = candidate.table, candidate.notes
    candidate.is_declared = _is_declared(figures, candidate)
    said = proofs.TableWords.of(figures, candidate.file.stem)
    figures = assign_roles(figures, candidate)
    areas = places.area_axes(figures, candidate.settings.columns.get("area_id", []))
    levels, twins = places.levels_of(figures, areas)
    _record_roles(figures, areas, twins, candidate)
    evidence = proofs.Evidence(candidate, figures, levels, said)
    proofs.prove_figures(evidence)
    part = _parsed(figures, levels, candidate)
    if exports.is_export(part.rows):
        # It repeats and contradicts itself by design. Such series are set aside one by one.
        candidate.is_declared, candidate.is_trial = True, False
    elif table.name == "population":
        date_censuses(part, figures, candidate.file.stem, notes)
        begins_after_birth = bool(evidence.by_age) and not is_from_birth(list(evidence.by_age))
        part.may_be_exposure = not candidate.is_declared and (begins_after_birth or bool(said.titles_of_other_topics))
    if table.holds == "rates" and not candidate.is_declared:
        part.rows = per_person(part.rows, said.meanings, candidate)
    proofs.prove_rows(part.rows, candidate)
    if table.figure_columns and not candidate.is_declared:
        part.rows = without_repeats(part.rows, figures, candidate)
    if table.holds in ("people", "events"):
        (take_out_totals if table.holds == "people" else take_out_age_totals)(part, notes)
        prove_totals(part, candidate)
    return part


def _is_declared(figures: Figures, candidate: Candidate) -> bool:
    """Whether a heading is our own name for the table's figures, or a setting has named their one column."""
    headings, own = figures.columns.values, candidate.table.figure_columns
    is_mapped = bool(set(candidate.settings.columns) & {*own, candidate.value}) and len(headings) == 1
    return is_mapped or any(text_of(heading).lower() in own for heading in headings)


def _parsed(figures: Figures, levels: list[places.Level], candidate: Candidate) -> Part:
    file, settings = candidate.file, candidate.settings
    block = block_of(figures, levels, candidate.value)
    implied.fill_in(block, figures, candidate)
    _refuse_missing_columns(block, figures, candidate)
    sources = block.sheets.map(lambda sheet: f"{file.name}, sheet {sheet}" if file.sheets[1:] else file.name)
    rows, twins = parse_block(replace(block, sheets=sources), candidate)
    if figures.column_numbers is not None and len(figures) == len(rows):
        sheets = categories(figures.sheets.values, figures.sheets.codes)
        rows = rows.assign(source_column=figures.column_numbers, source_sheet=sheets)
    return Part(candidate.table, rows, [level.name for level in block.levels], settings.parent, twins=twins)


def _record_roles(figures: Figures, areas: list[Axis], twins: list[Axis], candidate: Candidate) -> None:
    """Put the roles in the draft of settings, and note the columns that have none."""
    roles: dict[str, list[str]] = {}
    for axis in [*(axis for axis in figures.axes if axis not in areas), *areas]:
        # Subgroups that share their labels with sexes or ages are what is left of those.
        is_shared = axis.role == "subgroup" and sum(each.place == axis.place for each in figures.axes) > 1
        is_unique = all(each.place == axis.place or fold(each.heading) != fold(axis.name) for each in figures.axes)
        if axis.role in candidate.table.columns and not is_shared:
            roles.setdefault(str(axis.role), []).extend([*axis.merged_with, axis.name if is_unique else axis.place])
    candidate.draft["columns"] = {role: names[0] if len(names) == 1 else names for role, names in roles.items()}
    if figures.scales is not None and len(set(figures.scales)) == 1 and figures.scales[0] > 1:
        candidate.draft["scale"] = int(figures.scales[0])
    used = {axis.place for axis in figures.axes if axis.role or axis in twins}
    stubs = [axis for axis in figures.free_axes if axis.origin == "stub" and axis.heading]
    if unused := [axis.heading for axis in stubs if axis.place not in used]:
        candidate.notes.append(f"columns not used: {listed(unused)}")


def _refuse_missing_columns(block: Block, figures: Figures, candidate: Candidate) -> None:
    table, given = candidate.table, {*block.columns, *(["area_id"] if block.levels else [])}
    missing = [name for name, column in table.columns.items() if column.is_required and name not in given]
    if table.one_of and not given & set(table.one_of):
        missing.append(" or ".join(table.one_of))
    if not missing:
        return
    name = missing[0]
    headings = [*(axis.heading for axis in figures.axes), *map(text_of, figures.columns.values)]
    values = ["male", "female", "both"] if name == "sex" else table.columns[name].words if name in table.key else []
    raise NotThisTableError(
        f"there is no column {name} among {listed(list(filter(None, dict.fromkeys(headings))), MOST_LISTED_HEADINGS)}."
        f"{did_you_mean(name, [axis.heading for axis in figures.free_axes])} "
        "Rename the column, or give `columns` or `constants` in popledger.yml",
        *(Remedy(f"its {name} is `{value}` throughout", {"constants": {name: value}}) for value in values),
    )
