"""An IPUMS extract may hold several samples of one year, each weighted to the whole population."""

import pandas as pd
import pyarrow as pa

from popledger.errors import InputError, listed
from popledger.intake.microdata.sources import Source
from popledger.intake.microdata.variables import Batch
from popledger.intake.spec.settings import FileSettings

# Each of IPUMS's weights, and the variable that tells its samples apart. The CPS has one for each month.
SAMPLE_VARIABLES = {"perwt": "sample", "slwt": "sample", "wtfinl": "month"}


def sample_variable(source: Source, roles: dict[str, list[str]], settings: FileSettings) -> str | None:
    """Return the variable that names each record's sample, unless `scale` shows that they are pooled on purpose."""
    wanted = {SAMPLE_VARIABLES.get(weight.lower()) for weight in roles.get("weight", [])}
    found = [variable for variable in source.variables if variable.lower() in wanted]
    return found[0] if found and not settings.scale else None


def samples_of(batch: Batch, variable: str | None) -> pa.Array:
    """Return each record's sample as a setting would name it, such as `SAMPLE: 197001`."""
    if variable is None:
        return pa.repeat("", len(batch.rows))
    return batch.decoded(variable, "", lambda _, code: f"{variable}: {code}").fill_null("")


def refuse_added_samples(people: pd.DataFrame) -> None:
    """Refuse a tally in which two samples count one area in one census."""
    sampled = people.loc[people["sample"] != "", ["census_id", "area_id", "sample", "source_file"]].drop_duplicates()
    for (census, _), rows in sampled.groupby(["census_id", "area_id"]):
        if len(samples := sorted(set(rows["sample"]))) > 1:
            variable = samples[0].partition(":")[0]
            raise InputError(
                f"{' and '.join(sorted(set(rows['source_file'])))}: the census {census} has several samples "
                f"({listed(samples)}). Each stands for all the people, so their sum would count them again. In "
                f"popledger.yml, keep one with `where: {{{samples[0]}}}`, or pool them with "
                f"`scale: {1 / len(samples):.6g}`, or give each {variable} a file and a census_id of its own."
            )
