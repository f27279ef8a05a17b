"""Frames, arrays, matrices and files that invite a wrong reading."""

import copy
import math
import random

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy.sparse import coo_array

import dyncycle as dc
import dyncycle_reference as reference

pytestmark = pytest.mark.filterwarnings("error")
both = pytest.mark.parametrize("package", [dc, reference])


@pytest.fixture
def roads(tmp_path):
    (tmp_path / "roads").write_text("from,to,Cost,lanes\na,b,5,1\nb,a,7,2\n")
    return dc.read_graph(tmp_path / "roads")


def frame(header, *rows):
    return pd.DataFrame(rows, columns=header.split(","))


def test_a_file_keeps_the_weights_that_it_was_read_with(roads):
    assert copy.copy(dc.MinCycle(roads, weight="cost")).weight() == 12
    assert dc.PlanarMinCut(roads).value() == 5
    for kind, name in [
        (dc.MinCycle, "lanes"),
        (dc.MinCycle, "capacity"),
        (dc.PlanarMinCut, "weight"),
    ]:
        with pytest.raises(dc.InputError, match=rf"'Cost'.*read_graph\(\.\.\., weight='{name}'"):
            kind(roads, weight=name)
    with pytest.raises(dc.InputError, match="no column 'capacity'"):
        dc.MinCycle(frame("u,v,cost", (0, 1, 2)), weight="capacity")


@both
@pytest.mark.parametrize(
    ("weights", "phi"), [(np.array([100, 100, 1], dtype=np.int8), 101), ([0.1, 0.7, -0.1], 0)]
)
def test_duplicate_entries_are_parallel_edges(package, weights, phi):
    g = package.MinCycle(coo_array((weights, ([0, 0, 1], [1, 1, 0]))))
    assert (g.weight(), len(g.edges())) == (phi, 3)


@both
def test_each_mirror_entry_merges_with_one_other(package):
    twice = coo_array(([3, 3, 3, 3], ([0, 0, 1, 1], [1, 1, 0, 0])))
    assert sorted(package.MinCycle(twice, directed=False).edges()) == [(0, 1, 3, 0), (0, 1, 3, 1)]
    assert package.MinCycle(coo_array([[0, 3], [3, 0]]), directed=False).weight() == math.inf


@pytest.mark.parametrize("directed", [True, False])
def test_matrices_are_read_as_the_reference_reads_them(directed):
    for size in range(30):
        rows, columns, weights = (
            random.Random(3 * size + i).choices(range(3), k=size) for i in range(3)
        )
        matrix = coo_array((weights, (rows, columns)), shape=(3, 3), dtype=int)
        ours, theirs = (package.MinCycle(matrix, directed=directed) for package in (dc, reference))
        assert sorted(ours.edges()) == sorted(theirs.edges())


@both
@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("edge_id,from_node,to_node,weight", (9, 1, 2, 5)),
        ("to_node,from_node,weight", (2, 1, 5)),
        ("origin,destination,weight,v", (1, 2, 5, 9)),
        ("from_node,to_node,weight,start,end", (1, 2, 5, 8, 9)),
        ("left,right,effort", (1, 2, 5)),
        ("V1,V2,V3", (1, 2, 5)),
    ],
)
def test_the_ends_of_a_frame(package, header, row):
    assert package.MinCycle(frame(header, row)).edges() == [(1, 2, 5, 0)]


@pytest.mark.parametrize("header", ["Unnamed: 0,a,b,weight", "id,source,target,km", "eid,n1,n2,d"])
def test_row_numbers_are_neither_ends_nor_weights(header):
    table = frame(header, (9, 1, 2, 5))
    for graph in (table, table.to_records(index=False)):
        assert dc.MinCycle(graph).edges() == [(1, 2, 5, 0)]


def test_doubtful_ends_are_pointed_out():
    with pytest.warns(UserWarning, match="'city1' and 'city2'") as caught:
        g = dc.MinCycle(frame("road,city1,city2,weight", ("A1", "x", "y", 5)))
    assert (g.edges(), caught[0].filename) == ([("x", "y", 5, 0)], __file__)


@pytest.mark.parametrize(
    ("graph", "cause"),
    [
        (frame("id,source,target", (9, 1, 2)), "weight=None"),
        (frame("from_id,from_name,to_id,to_name", (1, "a", 2, "b")), "could be"),
        (nx.to_pandas_adjacency(nx.cycle_graph(3)), "adjacency"),
        (nx.to_pandas_adjacency(nx.cycle_graph("abcd")), "adjacency"),
        (np.ma.masked_equal([[0, 1, 5], [1, 0, -1]], -1), "masked"),
        (np.ma.array([(0, 1, 5)], dtype="i,i,i", mask=[(0, 0, 1)]), "masked"),
        ([{1, 2, 3}], "tuple"),
    ],
)
def test_refusals(graph, cause):
    for take in (dc.MinCycle, dc.MinCycle().add_edges_from):
        with pytest.raises(dc.InputError, match=cause):
            take(graph)


@pytest.mark.parametrize("wrap", [np.array, pd.DataFrame, np.ma.array])
def test_only_a_square_with_a_zero_diagonal_looks_like_a_matrix(wrap):
    assert dc.MinCycle(wrap([[0, 1, 2], [1, 2, 3], [2, 0, 4]])).weight() == 9
    with pytest.warns(UserWarning, match="adjacency matrix"):
        assert dc.MinCycle(wrap([[0, 1, 2], [1, 0, 3], [1, 2, 0]])).weight() == 5


def test_dates_stay_dates():
    days = np.array(["2020-01-01", "2020-01-02"], dtype="datetime64[ns]")
    table = pd.DataFrame({"source": days, "target": days[::-1], "weight": [1, 2]})
    for graph, nodes in [(table, list(table.source)), (table.to_records(index=False), list(days))]:
        g = dc.PairDistances(graph, pairs=graph)
        assert [(node, type(node)) for node in g.nodes()] == [(n, type(n)) for n in nodes]
        assert g.distance(*nodes) == 1


@both
@pytest.mark.parametrize("unit", ["ns", "s", "D"])
def test_a_duration_is_no_weight(package, unit):
    span = np.timedelta64(5, unit)
    for misuse in (
        lambda: package.MinCycle([(0, 1, span)]),
        lambda: package.MinCycle(frame("u,v,weight", (0, 1, span))),
        lambda: package.MinCycle([(0, 1, 9)]).add_edge(0, 1, span),
        lambda: package.ThresholdCycle(threshold=span),
    ):
        with pytest.raises(package.InputTypeError, match="duration"):
            misuse()


@both
def test_a_frame_of_pairs_goes_by_its_names(package):
    pairs = pd.DataFrame({"target": [1], "source": [0]})
    g = package.PairDistances([(0, 1, 5)], pairs=pairs)
    assert g.distances() == {(0, 1): 5}
    g.remove_pairs_from(pairs)
    assert g.pairs() == []


@both
def test_a_batch_may_be_any_graph(package, roads):
    rows = [(0, 1, 9), (0, 1, 0.5)]
    for batch in (np.array(rows), frame("u,v,km", *rows)[["km", "v", "u"]]):
        g = package.MinCycle()
        g.add_edges_from(batch)
        assert g.edges() == [(0, 1, 0.5, 0)]
    g.add_edges_from(roads)
    assert g.weight() == 12
    with pytest.raises(dc.InputError, match="undirected"):
        g.add_edges_from(nx.Graph([(5, 6)]))


def test_a_batch_names_nodes_as_the_constructor_does(roads):
    g = dc.MinCycle(roads)
    g.add_edges_from(np.array([(0, 1, 0.5), (1, 2, 3)]))
    assert list(map(type, g.nodes())) == [str, str, int, int, int]
    g.remove_edges_from(roads)
    g.remove_edges_from(frame("to,from,km", (2, 1, 3)))
    assert g.edges() == [(0, 1, 0.5, 0)]


@both
@pytest.mark.parametrize("edge", [(None, 1, 1), (0, 1, 1, None)])
def test_networkx_cannot_hold_none(package, edge):
    with pytest.raises(dc.InputError, match="None"):
        package.MinCycle([edge]).to_networkx()


def test_the_reference_exports_all_but_the_file_reader():
    assert set(dc.__all__) - set(reference.__all__) == {"GraphFile", "read_graph"}
    assert (reference.Edge, reference.NotFoundError) == (dc.Edge, dc.NotFoundError)
