"""What women's records say of their children, as cells of the tables `parities` and `mothers`."""

from collections.abc import Iterator

import pyarrow as pa
import pyarrow.compute as pc

from popledger.intake.microdata import children
from popledger.intake.microdata.people import age_starts
from popledger.intake.microdata.variables import Batch

KEYS = ["census_id", "area_id", "age"]
CHILDBEARING_AGES = range(15, 50)


def mothers_cells(
    batch: Batch, roles: dict[str, list[str]], people: dict[str, pa.Array], notes: set[str]
) -> Iterator[tuple[str, dict[str, pa.Array], dict[str, pa.Array]]]:
    """Yield each table with its keys and its sums. A record that is no woman's of 15 to 49 has a null key."""
    questions = {role: roles[role][0] for role in children.MOST if role in roles}
    if "children_born" not in questions:
        notes.update(f"{variable} is not used, as it has no children_born" for variable in questions.values())
        return
    is_of_age = pc.is_in(age_starts(people["age"]), pa.array(CHILDBEARING_AGES, pa.float64()))
    is_asked = pc.and_(pc.equal(people["sex"], "female"), is_of_age)
    keys = {name: pc.if_else(is_asked, people[name], None) for name in KEYS}
    answers = {role: children.answers(batch, variable, role, is_asked, notes) for role, variable in questions.items()}
    born, weights = answers["children_born"], people["weight"]
    yield "parities", keys | {"parity": born.cast(pa.string()).fill_null("unknown")}, {"woman_count": weights}
    sums = {"children_born_count": born}
    if "children_surviving" in answers:
        surviving = answers["children_surviving"]
        if (row := pc.index(pc.greater(surviving, born), True).as_py()) >= 0:
            raise batch.fault(row, questions["children_surviving"], "more children survive than were born")
        # The share who have died is of the women who gave both answers.
        is_stated = pc.and_(born.is_valid(), surviving.is_valid())
        if pc.any(pc.xor(born.is_valid(), surviving.is_valid())).as_py():
            notes.add("the children of women who gave only one of born and surviving are left out of mothers")
        sums = {
            f"{role}_count": pc.if_else(is_stated, answers[role], None)
            for role in ("children_born", "children_surviving")
        }
    if "recent_births" in answers:
        sums["recent_birth_count"] = answers["recent_births"]
    yield "mothers", keys, {name: pc.multiply(each.fill_null(0), weights) for name, each in sums.items()}
