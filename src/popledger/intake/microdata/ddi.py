"""IPUMS extracts: a DDI codebook, and the fixed-width file that it describes."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

import pyarrow as pa
import pyarrow.compute as pc

from popledger.errors import InputError
from popledger.intake.formats import stem_and_suffix
from popledger.intake.formats.dialect import open_plain

BATCH_BYTES = 32 << 20


@dataclass(frozen=True)
class Variable:
    start: int
    end: int
    implied_decimals: int
    labels: dict[str, str]


def codebook_path(data: Path) -> Path:
    return data.with_name(stem_and_suffix(data)[0] + ".xml")


def codebook_of(data: Path, name: str) -> dict[str, Variable]:
    """Return the variables of the codebook beside a file, if there is one."""
    path = codebook_path(data)
    if not path.is_file():
        return {}
    try:
        root = ElementTree.parse(path).getroot()
        variables = {entry.attrib["name"]: _variable(entry) for entry in root.iterfind(".//{*}dataDscr/{*}var")}
    except (ElementTree.ParseError, KeyError, ValueError) as error:
        raise InputError(f"{name}: its codebook {path.name} is not readable as DDI ({error}).") from None
    if any(each.get("type", "rectangular") != "rectangular" for each in root.iterfind(".//{*}fileStrc")):
        raise InputError(f"{name} is a hierarchical extract. Make the extract again as a rectangular one, of persons.")
    return variables


def read_fixed_width(path: Path, name: str, codebook: dict[str, Variable], wanted: list[str]) -> Iterator[pa.Table]:
    width, row_count = max(variable.end for variable in codebook.values()), 0
    with open_plain(path) as file:
        while lines := file.readlines(BATCH_BYTES):
            records = pa.array([line.rstrip(b"\r\n") for line in lines], pa.binary())
            lengths = pc.binary_length(records)
            uneven = pc.index(pc.and_(pc.not_equal(lengths, width), pc.greater(lengths, 0)), True).as_py()
            if uneven >= 0:
                raise InputError(
                    f"{name}, row {row_count + uneven + 1}: it has {lengths[uneven]} characters, and its codebook "
                    f"says {width}. The file is cut short, or the codebook is that of another extract."
                )
            row_count += len(lines)
            yield pa.table({variable: _field(records, codebook[variable]) for variable in wanted})


def _variable(entry: ElementTree.Element) -> Variable:
    [place] = entry.findall("{*}location")
    labels = {each.findtext("{*}catValu", ""): each.findtext("{*}labl", "") for each in entry.iterfind("{*}catgry")}
    return Variable(int(place.attrib["StartPos"]) - 1, int(place.attrib["EndPos"]), int(entry.get("dcml", 0)), labels)


def _field(records: pa.Array, variable: Variable) -> pa.Array:
    cells = pc.binary_slice(records, variable.start, variable.end)
    if not variable.implied_decimals:
        return cells
    digits = pc.ascii_trim_whitespace(cells.cast(pa.string()))
    return pc.divide(pc.if_else(pc.equal(digits, ""), None, digits).cast(pa.float64()), 10**variable.implied_decimals)
