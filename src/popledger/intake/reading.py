"""One table of a file, from its sheets to proved rows."""

from dataclasses import dataclass, field, replace
from typing import Any

from popledger.errors import did_you_mean, listed
from popledger.intake.formats.sheet import Sheet
from popledger.intake.layout.figures import Axis, Figures
from popledger.intake.layout.lists import read_list
from popledger.intake.layout.unpivot import unpivot
from popledger.intake.proofs import people as proof
from popledger.intake.refusal import LayoutError, NotThisTableError
from popledger.intake.roles import measures, places
from popledger.intake.roles.assignment import COUNTS_BY_AGE, assign_roles, selected
from popledger.intake.roles.ladder import longest_ladder
from popledger.intake.roles.own_counts import only_own_counts
from popledger.intake.roles.sheets import best_group, joined
from popledger.intake.spec.column_names import key_of
from popledger.intake.spec.settings import FileSettings
from popledger.intake.spec.tables import Table
from popledger.intake.tidy import exports, implied
from popledger.intake.tidy.age_totals import count_columns, take_out_age_totals
from popledger.intake.tidy.block import block_of
from popledger.intake.tidy.columns import COUNT_KINDS, categories, parse_block
from popledger.intake.tidy.part import Part
from popledger.intake.tidy.suspects import name_suspects
from popledger.intake.tidy.totals import take_out_totals
from popledger.intake.values.ages import ALL_AGES, age_group_of
from popledger.intake.values.cells import fold, text_of
from popledger.intake.values.labels import facets_of
from popledger.intake.values.words import UNKNOWN

# Tables of people by age and sex, which may come with totals among their rows.
COUNTED_TABLES = ("population", "birthplace", "previous_residence", "given_projections")


@dataclass
class Reading:
    """An attempt to read some sheets as one table. It keeps what it has found so far, for messages and drafts."""

    table: Table
    settings: FileSettings
    file_name: str
    stem: str
    is_named: bool  # the user's name for the file or sheet, or a setting, says which table it is
    is_one_of_several: bool  # the file has other sheets
    sheet_names: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    draft: dict[str, Any] = field(default_factory=dict)

    @property
    def place(self) -> str:
        sheets = f", sheet{'s' * (len(self.sheet_names) > 1)} {listed(self.sheet_names, 3)}"
        return self.file_name + sheets * (self.is_one_of_several and bool(self.sheet_names))

    @property
    def value(self) -> str | None:
        return self.settings.value or self.table.value

    def read(self, sheets: list[Sheet]) -> Part | None:
        """Return None for a table with no rows."""
        self.draft["table"] = self.table.name
        figures = self._best_figures(sheets)
        if not len(figures):
            self.notes.clear()
            return None
        is_declared = self._is_declared(figures)
        is_said = self.is_named or proof.says_people(figures, self.stem)
        figures = assign_roles(figures, self.table, self.settings, is_declared, self.notes)
        areas = places.area_axes(figures, self.settings.columns.get("area_id", []))
        levels, twins = places.levels_of(figures, areas)
        self._record_roles(figures, areas, twins)
        if self.table.name in COUNTED_TABLES and not is_declared:
            self._prove_figures(figures, levels, is_said)
        part = self._parsed(figures, levels)
        if self.table.name == "population" and not exports.is_export(part.rows):
            implied.date_censuses(part, figures, self.stem, self.notes)
        if self.table.name in COUNTED_TABLES:
            self._prove_and_separate(part, is_declared or exports.is_export(part.rows))
        elif self.table.figure_columns and not is_declared:
            value = max(self.table.figure_columns, key=lambda name: part.rows[name].count())
            part.rows = proof.without_repeats(part.rows, self.table, value, self.notes)
        if self.table.name in COUNTS_BY_AGE:
            take_out_age_totals(part, self.notes)
            self._prove_totals(part, is_declared)
        return part

    def _prove_figures(self, figures: Figures, levels: list[places.Level], is_said: bool) -> None:
        if self.table.name == "population" or not self.is_named:
            self._refuse_unknown_figures(figures)
        if self.table.name == "population":
            if not self.settings.table:
                proof.prove_people(figures, is_said)
            if not self.settings.scale:
                proof.prove_counts(figures)
            proof.prove_areas(levels)

    def _parsed(self, figures: Figures, levels: list[places.Level]) -> Part:
        block = block_of(figures, levels, self.value)
        implied.fill_in(block, self.table, self.settings, self.stem, figures, self.notes)
        self._refuse_missing({*block.columns, *(["area_id"] if block.levels else [])}, figures)
        sources = block.sheets.map(lambda sheet: self.file_name + f", sheet {sheet}" * self.is_one_of_several)
        rows, twins = parse_block(replace(block, sheets=sources), self.table, self.settings)
        if figures.column_numbers is not None and len(figures) == len(rows):
            sheets = categories(figures.sheets.values, figures.sheets.codes)
            rows = rows.assign(source_column=figures.column_numbers, source_sheet=sheets)
        return Part(self.table, rows, [level.name for level in block.levels], self.settings.parent, twins=twins)

    def _best_figures(self, sheets: list[Sheet]) -> Figures:
        """A workbook may also have a cover, notes, percentages and other tables."""
        found: dict[str, Figures] = {}
        failures: dict[str, LayoutError] = {}
        notes: dict[str, list[str]] = {sheet.name: [] for sheet in sheets}
        for sheet in sheets:
            try:
                found[sheet.name] = self._figures_of(sheet, notes[sheet.name])
            except LayoutError as error:
                failures[sheet.name] = error
        filled = {name: figures for name, figures in found.items() if len(figures)}
        chosen = list(filled) if self.settings.sheet or not filled else best_group(filled)
        self._raise_if_serious(failures, sheets, chosen)
        self.sheet_names = chosen
        if not chosen:
            return next(iter(found.values()))
        self.notes += dict.fromkeys(note for name in chosen for note in notes[name])
        if left_out := [sheet.name for sheet in sheets if sheet.name not in chosen]:
            self.notes.append(
                f"sheets read: {listed(chosen)}; sheets left out: {listed(left_out)}. To choose, set `sheet` in "
                "popledger.yml"
            )
        if self.is_one_of_several:
            self.draft["sheet"] = chosen
        header_rows = found[chosen[0]].header_rows
        if all(found[name].header_rows == header_rows for name in chosen) and min(header_rows) > 0:
            self.draft["header_rows"] = header_rows
        return joined([found[name] for name in chosen])

    def _raise_if_serious(self, failures: dict[str, LayoutError], sheets: list[Sheet], chosen: list[str]) -> None:
        """A sheet that went wrong may be a part of the table, if it is about as large as the others."""
        sizes = {sheet.name: int(sheet.filled_counts().sum()) for sheet in sheets} if failures else {}
        for name in sorted(failures, key=lambda name: -sizes[name]):
            is_large = 2 * sizes[name] > max((sizes[each] for each in chosen), default=0)
            if not chosen or self.settings.sheet or (is_large and not isinstance(failures[name], NotThisTableError)):
                self.sheet_names = [name]
                raise failures[name]

    def _figures_of(self, sheet: Sheet, notes: list[str]) -> Figures:
        if not self.table.figure_columns:
            return selected(read_list(sheet, self.table, self.settings, notes), self.settings)
        figures = selected(unpivot(sheet, self.table, self.settings, notes), self.settings)
        if not len(figures):
            return figures
        if self.value != "person_count":
            is_of_counts = self.table.value and self.table.columns[self.table.value].kind in COUNT_KINDS
            return only_own_counts(figures, self.table, self.settings, notes) if is_of_counts else figures
        if self.table.name == "population" and not self._is_declared(figures):
            figures = measures.only_people(figures, bool(self.settings.table), notes)
            if not self.settings.table:
                proof.refuse_other_subject(figures, self.stem)
        if self.settings.scale or key_of(figures.columns[0]) == "personcount":
            return figures
        scales = measures.scales(figures)
        if scales is not None and scales.max() > 1:
            notes.append(f"its figures are multiplied by {scales.max():,.0f}, the unit that it gives")
        return replace(figures, scales=scales)

    def _is_declared(self, figures: Figures) -> bool:
        """A file that uses our name for its figures is taken at its word, and judged by the input checks."""
        headings = figures.columns.values
        is_mapped = bool(set(self.settings.columns) & {*self.table.figure_columns, self.value}) and len(headings) == 1
        return is_mapped or any(text_of(heading).lower() in self.table.figure_columns for heading in headings)

    def _record_roles(self, figures: Figures, areas: list[Axis], twins: list[Axis]) -> None:
        roles: dict[str, list[str]] = {}
        for axis in [*(axis for axis in figures.axes if axis not in areas), *areas]:
            # Subgroups that share their labels with sexes or ages are what is left of those.
            is_shared = axis.role == "subgroup" and sum(each.place == axis.place for each in figures.axes) > 1
            is_unique = all(each.place == axis.place or fold(each.heading) != fold(axis.name) for each in figures.axes)
            name = axis.name if is_unique else axis.place
            if axis.role in self.table.columns and not is_shared:
                roles.setdefault(str(axis.role), []).extend([*axis.merged_with, name])
        self.draft["columns"] = {role: names[0] if len(names) == 1 else names for role, names in roles.items()}
        if figures.scales is not None and len(set(figures.scales)) == 1 and figures.scales[0] > 1:
            self.draft["scale"] = int(figures.scales[0])
        used = {axis.place for axis in [*twins, *figures.axes] if axis.role or axis in twins}
        if unused := [
            axis.heading
            for axis in figures.free_axes
            if axis.origin == "stub" and axis.heading and axis.place not in used
        ]:
            self.notes.append(f"columns not used: {listed(unused)}")

    def _refuse_unknown_figures(self, figures: Figures) -> None:
        """One column of figures under an unknown heading is people only if it has a whole ladder of ages."""
        ages = figures.axis_of("age")
        ladder = longest_ladder(filter(None, map(age_group_of, ages.labels.values if ages else [])))
        facets = facets_of(figures.columns[0])
        if len(figures.columns.values) == 1 and facets.rest and "people" not in facets.meanings and len(ladder) < 10:
            heading = text_of(figures.columns[0])
            hint = did_you_mean("person_count", [heading])
            raise NotThisTableError(
                f"there is no column person_count.{hint} If {heading!r} counts people, say so",
                columns={"person_count": heading},
            )

    def _refuse_missing(self, given: set[str], figures: Figures) -> None:
        missing = [name for name, column in self.table.columns.items() if column.is_required and name not in given]
        if self.table.one_of and not given & set(self.table.one_of):
            missing.append(" or ".join(self.table.one_of))
        if missing:
            headings = [
                *(axis.heading for axis in figures.axes if axis.heading),
                *(text_of(each) for each in figures.columns.values if each),
            ]
            unused = [axis.heading for axis in figures.free_axes]
            raise NotThisTableError(
                f"there is no column {missing[0]} among "
                f"{listed(list(dict.fromkeys(headings)), 12)}.{did_you_mean(missing[0], unused)} "
                "Rename the column, or give `columns` or `constants` in popledger.yml"
            )

    def _prove_and_separate(self, part: Part, is_exempt: bool) -> None:
        if not is_exempt:
            proof.prove_ladder(list(part.rows["age"].unique()))
            proof.prove_sexes(part.rows)
            part.rows = proof.without_repeats(part.rows, self.table, "person_count", self.notes)
        take_out_totals(part, self.notes)
        self._prove_totals(part, is_exempt)

    def _prove_totals(self, part: Part, is_exempt: bool) -> None:
        part.rounding_unit = proof.rounding_unit(part.rows[count_columns(self.table)[0]])
        part.left_out = [label for label in self.settings.leave_out if _is_of_some_people(label)]
        if part.subtotals is not None:
            part.subtotals = name_suspects(part, part.subtotals)
            if not is_exempt:
                proof.prove_totals(part.subtotals, part.rounding_unit)


def _is_of_some_people(label: str) -> bool:
    """Whether it names an age or the unknown, whom a total includes, and not a total or a measure like `Median`."""
    return age_group_of(label) not in (None, ALL_AGES) or fold(label) in UNKNOWN
