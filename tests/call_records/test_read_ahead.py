from contextlib import contextmanager
from dataclasses import dataclass
from threading import Event

import pytest

from popledger.call_records.read_ahead import read_ahead


@dataclass(frozen=True)
class Batch:
    name: str

    @property
    def is_small(self):
        return self.name.islower()


class Lanes:
    def __init__(self, damaged=""):
        self.damaged, self.open, self.company = damaged, {}, {}

    @contextmanager
    def opened(self, lane, batch):
        assert lane not in self.open
        if batch.name == self.damaged:
            raise ValueError(batch.name)
        self.open[lane] = batch.name
        self.company[batch.name] = set(self.open.values())
        try:
            yield lane, batch.name
        finally:
            del self.open[lane]


@pytest.mark.parametrize("lane_count", [1, 2, 3])
def test_batches_come_in_order_and_a_large_one_is_open_alone(lane_count):
    lanes, names = Lanes(), []
    with read_ahead(range(lane_count), map(Batch, "abcDeFGhijk"), lanes.opened) as readings:
        for lane, name in readings:
            assert lanes.open[lane] == name
            assert name.islower() or lanes.open == {0: name}
            names.append(name)
    assert ("".join(names), lanes.open) == ("abcDeFGhijk", {})
    assert all(company == {name} or "".join(company).islower() for name, company in lanes.company.items())


def test_the_next_batch_opens_while_the_last_is_in_use():
    is_open = {name: Event() for name in "ab"}

    @contextmanager
    def opened(lane, batch):
        is_open[batch.name].set()
        yield batch.name

    with read_ahead([0, 1], map(Batch, "ab"), opened) as readings:
        assert next(readings) == "a"
        assert is_open["b"].wait(timeout=60)


@pytest.mark.parametrize("damaged", "abCd")
def test_an_error_comes_in_its_turn_and_leaves_nothing_open(damaged):
    lanes, names = Lanes(damaged), []
    with pytest.raises(ValueError, match=damaged), read_ahead([0, 1], map(Batch, "abCde"), lanes.opened) as readings:
        names.extend(name for _, name in readings)
    assert ("".join(names), lanes.open) == ("abCde".partition(damaged)[0], {})


def test_an_error_in_using_a_batch_closes_the_one_read_ahead():
    lanes = Lanes()
    with pytest.raises(KeyError), read_ahead([0, 1], map(Batch, "abc"), lanes.opened) as readings:
        raise KeyError(next(readings))
    assert (set(lanes.company), lanes.open) == ({"a", "b"}, {})
