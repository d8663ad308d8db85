import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from popledger.methods.disclosure import suppress

AREAS, MINIMUM = 4, 16
CORRIDORS = np.array([(a, b) for a in range(AREAS) for b in range(AREAS) if a != b])


@given(st.lists(st.sampled_from([0, 0, 3, 10, 15, 16, 40, 900]), min_size=12, max_size=12))
def test_no_small_count_is_a_linear_combination_of_what_is_shown(sizes):
    is_used = np.array(sizes) > 0
    (origin, destination), counts = CORRIDORS[is_used].T, np.array(sizes, dtype=float)[is_used]
    hidden = suppress(origin, destination, counts, AREAS, MINIMUM)

    # Each figure as a row of coefficients on the corridors.
    leaving, arriving = (np.eye(AREAS)[end].T for end in (origin, destination))
    totals = np.vstack([np.eye(len(counts)), leaving, arriving])
    shown = np.vstack([totals, arriving - leaving, np.zeros(len(counts))])[np.append(~np.concatenate(hidden), True)]
    for figure in totals[(totals @ counts > 0) & (totals @ counts < MINIMUM)]:
        assert np.linalg.matrix_rank(np.vstack([shown, figure])) > np.linalg.matrix_rank(shown)


def test_nothing_is_hidden_without_a_small_count():
    hidden = suppress(*CORRIDORS.T, np.full(12, 16.0), AREAS, MINIMUM)
    assert not np.concatenate(hidden).any()
