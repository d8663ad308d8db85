"""How close simulated residents come to the truth. Any arguments go to `popledger simulate`."""

import sys
from pathlib import Path

from harness import load, popledger, scratch

from popledger.simulate.accuracy import resident_errors

with scratch() as folder:
    data = folder / "data"
    popledger("simulate", data, *sys.argv[1:])
    load(data)
    for name, value in resident_errors(data, Path(f"{data} warehouse")).items():
        print(f"{name:<22}{value:8.2f}")
