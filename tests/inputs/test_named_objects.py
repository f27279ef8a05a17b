"""Objects that show themselves to be more than plain rows."""

import csv
import math
import pickle
import sqlite3
from collections import namedtuple
from dataclasses import make_dataclass
from operator import itemgetter

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse
from pytest import importorskip

import dyncycle as dc

pytestmark = pytest.mark.filterwarnings("error")

R = [(0, 1, 2), (1, 2, 3), (2, 0, 4)]
FRAME = pd.DataFrame(R, columns=["source", "target", "weight"])
SHUFFLED = FRAME[["weight", "target", "source"]]
COLUMNS = SHUFFLED.to_dict("list")
MULTI = nx.MultiDiGraph([(u, v, {"weight": w}) for u, v, w in R])


class Database(sqlite3.Connection):
    """Its cursor outlives the function that opens it, and Python 3.13 warns if it is left open."""

    def __del__(self):
        self.close()


def cursor(row_factory=None):
    database = sqlite3.connect(":memory:", factory=Database, check_same_thread=False)
    database.row_factory = row_factory
    SHUFFLED.to_sql("edges", database, index=False)
    return database.execute("select * from edges")


def rustworkx_graph(rows, kind="PyDiGraph"):
    graph = getattr(importorskip("rustworkx"), kind)()
    graph.extend_from_weighted_edge_list(rows)
    return graph


FORMS = {
    "grouped": lambda: FRAME.groupby(["source", "target"]).min(),
    "series": lambda: FRAME.groupby(["target", "source"]).weight.min(),
    "half indexed": lambda: SHUFFLED.set_index("source"),
    "unnamed levels": lambda: pd.Series({(u, v): w for u, v, w in R}),
    "labelled rows": lambda: FRAME.rename_axis("road"),
    "itertuples": lambda: SHUFFLED.itertuples(),
    "dicts": lambda: SHUFFLED.to_dict("records"),
    "records": lambda: list(SHUFFLED.to_records(index=False)),
    "dataclasses": lambda: [make_dataclass("Arc", ["w", "u", "v"])(w, u, v) for u, v, w in R],
    "cursor": cursor,
    "database rows": lambda: cursor(sqlite3.Row).fetchall(),
    "polars": lambda: importorskip("polars").DataFrame(COLUMNS),
    "lazy polars": lambda: importorskip("polars").LazyFrame(COLUMNS),
    "arrow": lambda: importorskip("pyarrow").table(COLUMNS),
    "arrow batch": lambda: importorskip("pyarrow").record_batch(COLUMNS),
    "view": lambda: MULTI.edges,
    "keyed view": lambda: MULTI.edges(keys=True, data="weight"),
    "keyed view of dicts": lambda: MULTI.in_edges(keys=True, data=True),
    "keyed list of dicts": lambda: list(MULTI.edges(keys=True, data=True)),
    "igraph": lambda: importorskip("igraph").Graph.TupleList(R, directed=True, weights=True),
    "rustworkx": lambda: rustworkx_graph(R),
    "rustworkx dicts": lambda: rustworkx_graph([(u, v, {"weight": w}) for u, v, w in R]),
}


@pytest.mark.parametrize("make", FORMS.values(), ids=FORMS)
def test_names_count_when_building_adding_and_removing(make):
    expected = [(*edge, 0) for edge in R]
    assert sorted(dc.MinCycle(make()).edges()) == expected
    g = dc.MinCycle()
    g.add_edges_from(make())
    assert sorted(g.edges()) == expected
    g.remove_edges_from(make())
    assert g.edges() == []
    with pytest.raises((dc.InputError, UserWarning), match="'minutes'"):
        dc.MinCycle(make(), weight="minutes")


def test_weight_chooses_among_names():
    stats = FRAME.groupby(["source", "target"]).weight.agg(["min", "max", "mean"])
    assert dc.MinCycle(stats, weight="mean").weight() == 9
    Road = namedtuple("Road", "source target km minutes")
    roads = [Road(0, 1, 1, 10), Road(1, 0, 2, 20)]
    assert dc.MinCycle(roads, weight="minutes").weight() == 30
    with pytest.raises(dc.InputError, match="'km', 'minutes'"):
        dc.MinCycle(roads)
    assert dc.MinCycle(csv.DictReader(["to,from,km", "a,b,1.5", "b,a,2"])).weight() == 3.5


def test_a_name_after_the_weight_is_still_a_key():
    Road = namedtuple("Road", "u v weight name")
    assert dc.MinCycle([Road(0, 1, 5, "A1")]).edges() == [(0, 1, 5, "A1")]


@pytest.mark.parametrize(
    "make",
    [
        lambda: [namedtuple("Pair", "target source")(2, 0)],
        lambda: [{"to": 2, "from": 0}],
        lambda: importorskip("pyarrow").table({"target": [2], "source": [0]}),
    ],
)
def test_pairs_go_by_their_names(make):
    assert dc.PairDistances(R, pairs=make()).distances() == {(0, 2): 5}


def test_weight_may_be_a_function():
    def double(u, v, data):
        return 2 * data["weight"]

    for graph in (nx.DiGraph(MULTI), FRAME, list(MULTI.edges(data=True))):
        assert dc.MinCycle(graph, weight=double).weight() == 18
    g = dc.MinCycle(MULTI, weight=lambda u, v, data: min(d["weight"] for d in data.values()))
    assert pickle.loads(pickle.dumps(g)).weight() == g.to_networkx().size("weight") == 9
    assert len(dc.MinCycle(MULTI, weight=lambda u, v, data: u or None).edges()) == 2
    assert dc.MinCycle(rustworkx_graph(R), weight=lambda payload: 2 * payload).weight() == 18
    for graph, weight, cause in [
        (MULTI, double, "multigraph"),
        (R, double, "function"),
        (nx.Graph(MULTI), lambda u, v, data: u, "to_directed"),
    ]:
        with pytest.raises(dc.InputError, match=cause):
            dc.MinCycle(graph, weight=weight)


def test_numbers_kept_as_text_are_never_passed_over():
    graph = nx.DiGraph([(0, 1, {"length": "7.5"}), (1, 0, {"length": "7.5"})])
    with pytest.raises(dc.InputError, match="'length'"):
        dc.MinCycle(graph)
    assert dc.MinCycle(graph, weight="length").weight() == 15


def test_undirected_objects_stay_undirected():
    path = [(0, 1, 2), (1, 2, 3), (0, 2, 4)]
    graph = nx.Graph([(u, v, {"weight": w}) for u, v, w in path])
    for form in (graph.edges(data="weight"), rustworkx_graph(path, "PyGraph")):
        assert dc.MinCycle(form).weight() == 9


def test_a_frame_states_directions_as_a_file_does():
    frame = pd.DataFrame({"u": [0, 1], "v": [1, 2], "oneway": [True, False], "effort": [5, 7]})
    assert dc.MinCycle(frame).edges() == [(0, 1, 5, 0), (1, 2, 7, 0), (2, 1, 7, 0)]
    g = dc.MinCycle()
    g.add_edges_from(frame[1:])
    assert g.weight() == 14
    keyed = pd.DataFrame({"u": [0, 1], "v": [1, 0], "key": 0, "weight": [2, 3]})
    assert dc.MinCycle(keyed.set_index(["u", "v", "key"]), directed=False).weight() == 5


@pytest.mark.parametrize(
    ("graph", "least", "warning"),
    [
        ([[0, 1, 4], [2, 0, 6], [5, 7, 0]], math.inf, "adjacency matrix"),
        (((0, 1, 4), (2, 0, 6), (5, 7, 0)), math.inf, "adjacency matrix"),
        ([[math.inf, 1, 4], [2, math.inf, 6], [5, 7, math.inf]], math.inf, "adjacency matrix"),
        (np.array([[1.5, 1, 4], [2, 3, 6], [5, 7, 1]]), math.inf, "adjacency matrix"),
        (scipy.sparse.bsr_array([[0, 5], [7, 0]], blocksize=(2, 2)), 12, "pad the blocks"),
        (scipy.sparse.coo_array(([0, 0], ([0, 1], [0, 1]))), 0, "eliminate_zeros"),
        (list(MULTI.edges(keys=True, data="weight")), 0, "key, weight"),
        (nx.DiGraph([(0, 1, {"weight": 2}), (1, 0, {"Weight": 9})]), 3, "'Weight'"),
        (nx.DiGraph([(0, 1, {"directed": 0})]), math.inf, "'directed'"),
        (FRAME.rename(columns={"weight": "cost"}).assign(lanes=2), 9, "not from 'lanes'"),
    ],
)
def test_a_doubtful_object_is_named(graph, least, warning):
    with pytest.warns(UserWarning, match=warning) as caught:
        assert dc.MinCycle(graph).weight() == least
    assert caught[0].filename == __file__


def test_a_labelled_matrix_is_no_list_of_edges():
    pivoted = pd.concat([FRAME, FRAME.assign(source=7)[:1]]).pivot(
        index="source", columns="target", values="weight"
    )
    saved = pd.DataFrame({"Unnamed: 0": [*"abc"], "a": [0, 1, 2], "b": [3, 0, 4], "c": [5, 6, 0]})
    for frame in (pivoted, saved):
        with pytest.raises(dc.InputError, match="matrix"):
            dc.MinCycle(frame)
    assert dc.MinCycle(pivoted.stack().dropna()).weight() == 9


def test_an_edge_with_no_capacity_among_others_is_unlimited():
    graph = nx.DiGraph([("s", "a", {}), ("a", "t", {"capacity": 4})])
    for form in (graph, graph.edges(data="capacity"), list(graph.edges(data=True))):
        assert dc.PlanarMaxFlow(form, source="s", sink="t").value() == 4
    for form in (nx.DiGraph([("s", "t")]), [("s", "t")], FRAME[["source", "target"]]):
        with pytest.raises(dc.InputError) as refusal:
            dc.PlanarMaxFlow(form, source="s", sink="t")
        assert "weight=None" not in str(refusal.value)


@pytest.mark.parametrize("directed", [True, False])
def test_a_fourth_field_that_is_no_measure_is_the_key(directed):
    Link = namedtuple("Link", "u v weight line")
    rows = [Link(0, 1, 2, 7), Link(0, 1, 3, 9)]
    built, filled = dc.MinCycle(rows, directed=directed), dc.MinCycle(directed=directed)
    filled.add_edges_from(rows)
    assert sorted(built.edges()) == sorted(filled.edges()) == rows


def test_a_function_hides_a_row_of_a_table():
    for table in (FRAME, FRAME.to_dict("records")):
        g = dc.MinCycle(table, weight=lambda u, v, row: row["weight"] if u else None)
        assert sorted(edge[:3] for edge in g.edges()) == R[1:]


def test_the_weights_themselves_are_no_name():
    with pytest.raises(dc.InputError, match="names the attribute"):
        dc.MinCycle(MULTI, weight=[1, 1, 1])


def test_a_transposed_frame_is_refused():
    with pytest.raises(dc.InputError, match="one edge a column"):
        dc.MinCycle(FRAME.T)


def test_ends_of_two_types_are_named():
    with pytest.warns(UserWarning, match="are read as two nodes"):
        dc.MinCycle(FRAME.astype({"source": str}))


@pytest.mark.parametrize("attributes", [{"attr_dict": {"weight": 2}}, {"wait": pd.Timedelta(1)}])
def test_one_is_not_assumed_beside_a_nested_weight_or_a_duration(attributes):
    with pytest.raises(dc.InputError, match=next(iter(attributes))):
        dc.MinCycle(nx.DiGraph([(0, 0, attributes)]))


def test_a_word_under_a_usual_name_is_no_weight():
    assert dc.MinCycle(nx.DiGraph([(0, 0, {"time": "noon"})])).weight() == 1


@pytest.mark.parametrize("name", ["one_way_street", "is_oneway_road"])
def test_a_longer_name_states_a_direction(name):
    assert dc.MinCycle(FRAME.assign(**{name: ["no", "yes", "yes"]})).weight() == 4


def test_a_matrix_in_json_is_named(saved):
    with pytest.warns(UserWarning, match="adjacency matrix"):
        dc.read_graph(saved("[[0, 1, 4], [2, 0, 6], [5, 7, 0]]"))


def test_a_yaml_list_is_refused(saved):
    with pytest.raises(dc.GraphFormatError, match="YAML"):
        dc.read_graph(saved("- source: a\n  target: b\n  weight: 2\n"))


@pytest.mark.parametrize("weigh", [lambda data: data["weight"], itemgetter("weight"), float])
@pytest.mark.parametrize("graph", [FRAME, MULTI, nx.Graph(MULTI), list(MULTI.edges(data=True))])
def test_a_weight_function_of_one_argument_is_explained(graph, weigh):
    with pytest.raises(
        dc.InputTypeError, match=r"weight= takes a function of \(u, v, attributes\)"
    ):
        dc.MinCycle(graph, weight=weigh)


def test_an_error_inside_a_weight_function_stays_its_own():
    with pytest.raises(TypeError, match="unsupported operand") as caught:
        dc.MinCycle(FRAME, weight=lambda u, v, data: data + 1)
    assert not isinstance(caught.value, dc.InputError)


def test_a_multigraphs_keys_in_the_place_of_weights_are_pointed_out():
    graph = nx.cycle_graph(8, nx.MultiDiGraph)
    assert dc.MinCycle(list(graph.edges)).weight() == 0
    graph.add_edge(0, 1)
    with pytest.warns(UserWarning, match=r"look like networkx's \(source, target, key\)"):
        assert dc.MinCycle(list(graph.edges)).weight() == 0
    assert dc.MinCycle(list(graph.edges), weight=None).weight() == 8
    assert dc.MinCycle([*graph.edges, (0, 2, 1)]).weight() == 0
    assert dc.MinCycle([(0, 1, 0), (0, 1, 1), (1, 0, 0)]).weight() == 0
