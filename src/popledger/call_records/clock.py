"""A time zone as SQL. It is far quicker than the engines' own zones, and the same on both of them."""

from bisect import bisect_left
from dataclasses import dataclass
from datetime import UTC, datetime
from zoneinfo import ZoneInfo, available_timezones

from popledger.errors import InputError, did_you_mean

DAY_SECONDS, MICROS = 86_400, 1_000_000
# A time outside these years is a placeholder or a misreading.
EARLIEST, LATEST = (int(datetime(year, 1, 1, tzinfo=UTC).timestamp()) for year in (1990, 2060))


@dataclass(frozen=True)
class Clock:
    """Offsets in seconds: the first, and then one after each change. The changes are in seconds of UTC."""

    offsets: list[int]
    changes: list[int]

    @classmethod
    def of(cls, name: str) -> "Clock":
        """Return the clock of a zone such as `Africa/Accra`."""
        try:
            zone = ZoneInfo(name)
        except (KeyError, ValueError, OSError):
            hint = did_you_mean(name, available_timezones()) or " Write it as Africa/Accra."
            raise InputError(f"popledger.yml: mobility.timezone is {name!r}, which is no time zone.{hint}") from None

        def offset(second: int) -> int:
            return int(datetime.fromtimestamp(second, zone).replace(tzinfo=UTC).timestamp()) - second

        clock = cls([offset(EARLIEST)], [])
        for day in range(EARLIEST, LATEST, DAY_SECONDS):
            if (later := offset(day + DAY_SECONDS)) != clock.offsets[-1]:
                seconds = range(day, day + DAY_SECONDS + 1)
                clock.changes.append(day + bisect_left(seconds, True, key=lambda second: offset(second) == later))
                clock.offsets.append(later)
        return clock

    def to_local_sql(self, utc_micros: str) -> str:
        return f"({utc_micros} + {_offset_sql(utc_micros, self.changes, self.offsets)})"

    def to_utc_sql(self, local_micros: str) -> str:
        """Return SQL for the time in UTC. A local time that comes twice, as clocks go back, is taken as the first."""
        changes = [change + offset for change, offset in zip(self.changes, self.offsets, strict=False)]
        return f"({local_micros} - {_offset_sql(local_micros, changes, self.offsets)})"


def _offset_sql(micros: str, changes: list[int], offsets: list[int]) -> str:
    """Return SQL that finds the offset in force at a time, in microseconds, by a binary search of the changes."""
    if not changes:
        return f"({offsets[0] * MICROS})"
    middle = len(changes) // 2
    before = _offset_sql(micros, changes[:middle], offsets[: middle + 1])
    after = _offset_sql(micros, changes[middle + 1 :], offsets[middle + 1 :])
    return f"case when {micros} < {changes[middle] * MICROS} then {before} else {after} end"
