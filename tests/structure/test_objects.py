"""Graphs as people hold them, and structures as ordinary Python objects."""

import copy
import math
import os
import pickle
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import dyncycle as dc
import dyncycle_spec

ROWS = [(5, 7, 0.1), (7, 9, 0.7), (9, 5, 0.25), (5, 7, 3.0)]
FRAME = pd.DataFrame(ROWS, columns=["source", "target", "weight"])


@pytest.mark.parametrize(
    "graph",
    [
        iter(ROWS),
        [list(row) for row in ROWS],
        [(u, v, {"weight": w}) for u, v, w in ROWS],
        np.array(ROWS),
        np.array(ROWS, dtype=np.float32),
        np.array(ROWS, dtype=object),
        FRAME,
        FRAME.to_records(index=False),
        FRAME.set_axis(["From", "TO ", "cost"], axis=1)[["cost", "TO ", "From"]],
        FRAME.assign(note="x", key=[0, 0, 0, 1]),
        FRAME.convert_dtypes(),
        pd.DataFrame(ROWS),
        nx.from_pandas_edgelist(FRAME, edge_attr=True, create_using=nx.MultiDiGraph),
    ],
)
def test_every_form_gives_the_same_graph(graph):
    g = dc.MinCycle(graph)
    assert g.weight() == 1.05
    assert sorted(g.edges()) == [(5, 7, 0.1, 0), (5, 7, 3, 1), (7, 9, 0.7, 0), (9, 5, 0.25, 0)]
    assert {type(node) for node in g.nodes()} == {int}


@pytest.mark.filterwarnings("ignore::dyncycle.KernelWarning")
@pytest.mark.parametrize("names", [(0, 1), (-4, 10**12), ("007", "NA")])
@pytest.mark.parametrize("weights", [(2**62, 2**62), (0.5, 1e-60), (Decimal("0.1"), 2)])
def test_columns_of_every_type(kernel, names, weights):
    rows = [(*names, weights[0]), (*names[::-1], weights[1])]
    g = dc.MinCycle(pd.DataFrame(rows))
    assert g.edges() == dc.MinCycle(rows).edges()
    assert g.weight() == sum(weights)


@pytest.mark.parametrize(
    ("graph", "cause"),
    [
        (FRAME.rename(columns={"weight": "km"}).assign(minutes=1), "weight="),
        (FRAME.assign(weight=[1, 2, None, 4]), "from 9 to 5"),
        (FRAME.assign(source=[5, None, 9, 5]), "row 1"),
        (FRAME[["source", "weight"]], "no source and target"),
        (np.zeros((5, 5)), "sparse"),
        (scipy.sparse.csr_array((2, 3)), "square"),
        (nx.DiGraph([(0, 1, {"length": 3})]), "'length'"),
    ],
)
def test_unclear_objects_are_refused(graph, cause):
    with pytest.raises(dc.InputError, match=cause):
        dc.MinCycle(graph)


def test_weight_names_a_column_or_attribute():
    frame = FRAME.assign(minutes=[1, 2, 3, 4])
    graph = nx.from_pandas_edgelist(frame, edge_attr=True, create_using=nx.MultiDiGraph)
    for source in (frame, graph):
        assert dc.MinCycle(source, weight="minutes").weight() == 6
        assert dc.MinCycle(source, weight=None).weight() == 3


def test_weight_none_concerns_only_the_first_graph(tmp_path):
    (tmp_path / "edges.csv").write_text("from,to,cost\na,b,5\nb,a,7\n")
    g = dc.MinCycle(dc.read_graph(tmp_path / "edges.csv"), weight=None)
    assert g.weight() == 2
    g.add_edges_from([("a", "b", 9), ("b", "a")])
    assert g.weight() == copy.copy(g).weight() == 10


@pytest.mark.parametrize(
    ("kind", "phi"),
    [(nx.DiGraph, 2), (nx.MultiDiGraph, 2), (nx.Graph, math.inf), (nx.MultiGraph, 2)],
)
def test_the_four_kinds_of_networkx_graph(kind, phi):
    graph = kind([(0, 1), (1, 0)])
    graph.add_node("alone")
    g = dc.MinCycle(graph)
    assert (g.weight(), g.nodes()) == (phi, [0, 1, "alone"])


def test_a_sparse_matrix_keeps_its_stored_zeros():
    matrix = scipy.sparse.csr_array(([0, 0, 4], ([0, 1, 1], [1, 0, 2])), shape=(4, 4))
    g = dc.MinCycle(matrix)
    assert (g.weight(), g.nodes()) == (0, [0, 1, 2, 3])
    assert dc.MinCycle(matrix, directed=False).weight() == math.inf


@pytest.mark.parametrize(
    "clone", [copy.copy, copy.deepcopy, lambda g: pickle.loads(pickle.dumps(g))]
)
@pytest.mark.parametrize(
    ("cls", "options"),
    [
        (dc.MinCycle, {"epsilon": 0.5, "directed": False}),
        (dc.MinCycle, {"epsilon": 0.5, "method": "ladder", "cycle_range": (0.1, 9)}),
        (dc.ThresholdCycle, {"threshold": 2, "resolution": Fraction(1, 8), "check": True}),
        (dc.NegativeCycle, {"method": "circulation"}),
    ],
)
def test_copies_are_whole_and_independent(clone, cls, options):
    g = cls(ROWS, **options)
    before = g.edges()
    g.push()
    g.remove_node(9)
    g.add_node("alone")
    twin = clone(g)
    assert (repr(twin), twin.edges(), twin.nodes()) == (repr(g), g.edges(), g.nodes())
    twin.pop()
    assert sorted(twin.edges()) == sorted(before)
    assert len(g.edges()) == 2


def test_pickles_of_format_one_still_open():
    stored = pickle.loads((Path(__file__).parent / "format-1.pickle").read_bytes())
    assert stored["min"].weight() == Decimal("2.5")
    stored["min"].pop()
    assert stored["min"].weight() == 6
    assert stored["threshold"].below()
    assert stored["negative"].prices() == {"a": 0, "b": Fraction(-1, 3)}
    assert stored["cycle"].edges == [dc.Edge(0, 0, 1, 0)]


def test_released_pickles_of_the_reference_still_open():
    """Each holds a triangle of weights 3, 1 and 2, a mark, and then the edge b→a of weight 1."""
    stored = pickle.loads(Path(__file__).with_name("released-reference.pickle").read_bytes())
    questions = {
        "MinCycle": (lambda g: g.weight(), 4, 6),
        "ThresholdCycle": (lambda g: g.below(), True, False),
        "NegativeCycle": (lambda g: g.try_add_edge("a", "b", -2) is None, False, True),
        "PairDistances": (lambda g: g.distance("b", "a"), 1, 3),
        "BatchDeletion": (lambda g: g.distances({"c"})["b", "a"], 1, float("inf")),
        "PlanarDistances": (lambda g: g.distance("b", "a"), 1, 3),
        "PlanarMinCut": (lambda g: g.value(), 1, 1),
        "PlanarMaxFlow": (lambda g: g.value(), 2, 1),
    }
    assert [type(g).__name__ for g in stored] == list(questions)
    for g, (ask, now, before) in zip(stored, questions.values(), strict=True):
        assert ask(g) == now
        g.pop()
        assert ask(copy.deepcopy(g)) == before


def test_pickles_name_no_private_module():
    g = dc.MinCycle(ROWS)
    assert b"._" not in pickle.dumps([g, g.cycle(), dc.NotPlanarError("no")], protocol=0)


def test_a_pickle_from_the_future_says_so():
    state = {**dc.MinCycle().__getstate__(), "format": 99}
    with pytest.raises(dc.InputError, match="upgrade"):
        object.__new__(dc.MinCycle).__setstate__(state)


class Named(dc.MinCycle):
    def __init__(self, title):
        super().__init__(ROWS)
        self.title = title


def test_a_subclass_copies_with_its_own_fields():
    twin = copy.deepcopy(Named("ferries"))
    assert (type(twin), twin.title, twin.weight()) == (Named, "ferries", 1.05)


def test_repr():
    assert repr(dc.MinCycle(ROWS, epsilon=0.1)) == "<MinCycle: 3 nodes, 4 edges, epsilon=0.1>"


def test_a_typed_client_keeps_its_node_type(tmp_path):
    client = Path(__file__).with_name("typed_client.py")
    flags = ["--strict", "--follow-imports=silent", f"--cache-dir={tmp_path}"]
    command = [sys.executable, "-m", "mypy", *flags, str(client)]
    # mypy cannot follow an editable install. `.ci/check-install` tries the wheel too.
    roots = os.pathsep.join(str(Path(module.__file__).parents[1]) for module in (dc, dyncycle_spec))
    environment = {**os.environ, "MYPYPATH": roots}
    result = subprocess.run(command, capture_output=True, text=True, cwd=tmp_path, env=environment)
    assert result.returncode == 0, result.stdout


def test_a_range_given_as_a_list_is_copied():
    bounds = [1, 9]
    g = dc.MinCycle([(0, 0, 5)], method="ladder", epsilon=1, cycle_range=bounds)
    bounds[1] = 2
    assert copy.deepcopy(g).weight() == 5
