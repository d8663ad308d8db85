"""The reference days of the estimates, and the years of the registers."""

from datetime import date, timedelta
from typing import NamedTuple

from popledger.methods.yearly_estimates import Period

# At either end of a span, a register may lack this long. The nearest year stands in.
LONGEST_GAP = timedelta(days=366)


class Stretch(NamedTuple):
    """From the start of one day to the start of another."""

    start: date
    end: date


class Calendar(NamedTuple):
    """Each is a month and a day, as `07-01`."""

    reference_day: str
    year_ends: str

    def reference_date(self, year: int) -> date:
        return date.fromisoformat(f"{year:04}-{self.reference_day}")

    def last_reference_date(self, day: date) -> date:
        """Return the reference day that is on or before this day."""
        return self.reference_date(day.year - (self.reference_date(day.year) > day))

    def register_year(self, year: int) -> Stretch:
        return Stretch(*(date.fromisoformat(f"{each:04}-{self.year_ends}") + timedelta(1) for each in (year - 1, year)))

    def register_shares(self, stretch: Stretch) -> dict[int, float]:
        """Return the share of each register's year that lies in the stretch, for those that have some."""
        shares = {}
        for year in range(stretch.start.year, stretch.end.year + 2):
            start, end = self.register_year(year)
            shares[year] = (min(end, stretch.end) - max(start, stretch.start)) / (end - start)
        return {year: share for year, share in shares.items() if share > 0}

    def cut(self, span: Stretch) -> list[Stretch]:
        """Return the span in pieces, cut at each reference day."""
        days = (self.reference_date(year) for year in range(span.start.year, span.end.year + 1))
        inner = [day for day in days if span.start < day < span.end]
        return [Stretch(*ends) for ends in zip([span.start, *inner], [*inner, span.end], strict=True)]

    def period_of(self, piece: Stretch) -> Period:
        """Return where a piece lies in its year between reference days."""
        first = self.last_reference_date(piece.start)
        whole = self.reference_date(first.year + 1) - first
        return Period((piece.start - first) / whole, (piece.end - first) / whole)
