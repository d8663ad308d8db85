"""How long people wait, against the last release on the same input. It needs the repository's history."""

import shutil
from pathlib import Path
from statistics import median

from harness import ROUNDS, Cost, first_load, load, scratch, simulate_census
from release import RELEASE, install_release

MANY_AREAS = 30_000

Pair = tuple[Cost, Cost]  # the release, and today's code


def one_round(folder: Path, release: Path) -> dict[str, Pair]:
    """Each load of the release is followed at once by today's, as the machine's speed drifts."""

    def first(data: Path) -> Pair:
        return first_load(data, release), first_load(data)

    def again(data: Path) -> Pair:
        return load(data, installed=release), load(data)

    # The release's own, which both can read.
    example = shutil.copytree(folder / "release/source/seeds/ghana", folder / "example", dirs_exist_ok=True)
    costs = {"Its example, in a new warehouse": first(example), "Nothing changed": again(example)}
    (example / "sims_per_user.csv").write_text("area_id,sims_per_user\nGHA,1.3\n")
    costs["One table changed"] = again(example)
    costs["One area, in a new warehouse"] = one = first(folder / "one")
    old, new = (
        Cost(many.seconds - fixed.seconds, many.peak_mb)
        for many, fixed in zip(first(folder / "many"), one, strict=True)
    )
    return costs | {f"What {MANY_AREAS:,} areas add": (old, new)}


with scratch() as folder:
    release = install_release(folder / "release")
    simulate_census(folder / "many", MANY_AREAS)
    # So that popledger has run on this machine.
    first_load(simulate_census(folder / "one", 1))
    rounds = [one_round(folder, release) for _ in range(ROUNDS)]
    print(f"{'':<34}{RELEASE:>18}{'today':>18}{'ratio':>8}")
    for what in rounds[0]:
        pairs = [costs[what] for costs in rounds]
        sides = "".join(
            f"{median(cost.seconds for cost in side):8.1f} s{median(cost.peak_mb for cost in side):5.0f} MB"
            for side in zip(*pairs, strict=True)
        )
        print(f"{what:<34}{sides}{median(new.seconds / old.seconds for old, new in pairs):8.2f}")
