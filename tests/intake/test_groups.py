"""Groups from the codes of categories, against pandas' own."""

import pandas as pd
from hypothesis import given, settings
from hypothesis import strategies as st

from popledger.intake.tidy.groups import group_numbers, has_repeats

ROWS = st.lists(st.tuples(st.sampled_from(["a", "b", None]), st.integers(0, 300), st.sampled_from([0.5, None])))


@settings(derandomize=True, max_examples=50, deadline=None)
@given(ROWS)
def test_they_are_those_of_pandas(listed):
    rows = pd.DataFrame(listed, columns=["label", "number", "share"]).astype({"label": "category", "share": float})
    keys = list(rows)
    assert list(group_numbers(rows, keys)) == list(rows.groupby(keys, dropna=False, sort=False).ngroup())
    assert has_repeats(rows, keys) == rows.duplicated().any()
