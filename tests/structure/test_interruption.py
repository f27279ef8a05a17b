"""Ctrl-C and threads."""

import random
import signal
import threading
from contextlib import contextmanager

import pytest

import dyncycle as dc

SIDE = 150
TORUS = [
    ((row, column), end, 1)
    for row in range(SIDE)
    for column in range(SIDE)
    for end in ((row, (column + 1) % SIDE), ((row + 1) % SIDE, column))
]


@contextmanager
def interrupted_in_the_kernel(g):
    """Deliver Ctrl-C once the structure has done some counted work, so from within a search."""
    start = g.stats.work

    def handler(*_):
        if g.stats.work > start + 1000:
            signal.setitimer(signal.ITIMER_REAL, 0)
            raise KeyboardInterrupt

    previous = signal.signal(signal.SIGALRM, handler)
    signal.setitimer(signal.ITIMER_REAL, 1e-4, 1e-4)
    try:
        with pytest.raises(KeyboardInterrupt):
            yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)


def test_an_interrupted_query_leaves_the_structure_usable(compiled):
    whole, g = dc.MinCycle(TORUS), dc.MinCycle(TORUS)
    with interrupted_in_the_kernel(g):
        g.weight()
    assert whole.weight() == SIDE
    assert g.stats.work < whole.stats.work / 2
    assert g.weight() == SIDE


@pytest.mark.parametrize(
    "update",
    [
        lambda g: g.remove_edge("x", "x"),
        lambda g: g.add_edge("x", "x", 10**3),
        lambda g: g.remove_node("x"),
    ],
)
def test_an_interrupted_update_changes_nothing(compiled, update):
    g = dc.ThresholdCycle([("x", "x", 1), ("y", "y", 10**3)], threshold=SIDE)
    g.add_edges_from(TORUS[:6000])
    g.add_edges_from([((39, column), (0, column), SIDE) for column in range(SIDE)])
    before = sorted(map(repr, g.edges()))
    with interrupted_in_the_kernel(g):
        update(g)
    assert sorted(map(repr, g.edges())) == before
    assert g.cycle().nodes == ["x"]


def test_an_interrupted_attempt_leaves_no_edge(compiled):
    g = dc.NegativeCycle(TORUS)
    g.add_edge("x", "y", -(10**6))
    assert not g.exists()
    with interrupted_in_the_kernel(g):
        for step in range(SIDE):
            g.try_add_edge((0, step), (1, step), -SIDE, key=1)
    assert len(g.edges()) == len(TORUS) + 1
    assert not g.exists()


def test_a_call_from_inside_a_call_is_an_error(kernel):
    class Meddler:
        def __hash__(self):
            g.remove_node(0)

    g = dc.MinCycle([(0, 1, 1), (1, 0, 1)])
    with pytest.raises(dc.ConcurrentUseError, match="lock"):
        g.add_edge(Meddler(), 0, 1)
    assert g.weight() == 2


def test_threads_without_a_lock_get_errors_but_do_no_harm(kernel):
    g = dc.MinCycle([(0, 1, 1)])

    def hammer(seed):
        rng = random.Random(seed)
        for _ in range(3000):
            try:
                g.update_node(rng.randrange(9), outgoing={rng.randrange(9): rng.randrange(9)})
                g.add_edge(rng.randrange(9), rng.randrange(9), rng.randrange(9))
                g.weight()
            except dc.ConcurrentUseError:
                pass

    threads = [threading.Thread(target=hammer, args=(seed,)) for seed in range(3)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    g.verify()
    assert g.weight() == dc.MinCycle(g.edges()).weight()
