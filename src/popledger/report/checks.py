"""The report's tables of checks, of their failing rows, and of marts."""

from typing import Any

from popledger.language.language import Language
from popledger.quality.checks import Result
from popledger.report.contents import Contents
from popledger.report.tables import Table, as_table
from popledger.report.words import in_words
from popledger.warehouse.history import Load

# Single words in the cells of these columns are ours. In any other, only whole phrases are.
LABEL_COLUMNS = ("most_likely_wrong", "sex", "subgroup", "method", "series", "measure", "register", "unused_register")


def failing_rows(result: Result, contents: Contents | None, language: Language) -> Table:
    """Return a check's failing rows: a mart's with names, and a file's as it spells them, so that they can be found."""
    names = contents.names if contents and result.stage != "input" else {}

    def shown(column: str, cell: Any) -> Any:
        if kind := next((kind for kind in names if column.endswith(kind)), None):
            return names[kind].get(cell, cell)
        is_ours = isinstance(cell, str) and not column.endswith("_id")
        return language.retell(cell, is_label=column in LABEL_COLUMNS) if is_ours else cell

    headings = [in_words(column, language) for column in result.example_rows[0]]
    rows = [[shown(*each) for each in row.items()] for row in result.example_rows]
    return as_table(in_words(result.check_name, language), headings, rows)


def checks_table(load: Load, language: Language) -> Table:
    rows = [
        (
            language.gettext(each.status),
            language.gettext(each.stage),
            language.retell(each.expected).replace("`", ""),
            language.retell(each.observed),
        )
        for each in sorted(load.results, key=lambda each: (each.status, each.stage, each.expected))
    ]
    say = language.say
    return as_table(say("Checks"), [say("Status"), say("Stage"), say("What should hold"), say("Result")], rows)


def marts_table(contents: Contents, language: Language) -> Table:
    rows = [(mart["name"], float(mart["row_count"]), _about(mart, language)) for mart in contents.marts]
    return as_table(language.say("Marts"), [language.say("Mart"), language.say("Rows"), language.say("Holds")], rows)


def _about(mart: dict[str, Any], language: Language) -> str:
    # The descriptions are part of the manual, which is in English.
    about = (mart["about"] or "").replace("`", "") if language.is_english else ""
    return f"{language.say('Simulated')}. {about}".strip() if mart["is_simulated"] else about
