"""A second number on each edge."""

from decimal import Decimal as D
from types import SimpleNamespace

import networkx as nx
import pandas as pd
import pytest

import dyncycle as dc
from dyncycle._cli import main, minimum
from dyncycle._cli.answer import Answer, Question
from dyncycle._inputs.batches import batch_to_add
from dyncycle._inputs.objects import graph_data

pytestmark = pytest.mark.filterwarnings("error")

FRAME = pd.DataFrame({"time": [9, 2], "source": ["a", "b"], "target": ["b", "a"], "gain": [40, 5]})
ROWS = [("a", "b", {"weight": 40, "time": 9}), ("b", "a", {"weight": 5, "time": 2})]


@pytest.mark.parametrize("read", [graph_data, batch_to_add])
@pytest.mark.parametrize("graph", [FRAME, FRAME.to_records(index=False), ROWS, nx.DiGraph(ROWS)])
def test_objects_give_times_and_never_take_them_for_weights(read, graph):
    data = read(graph, "weight", True, "weight", time="time")
    assert (list(data.edges), list(data.times)) == ([("a", "b", 40), ("b", "a", 5)], [9, 2])
    with pytest.raises(dc.InputError, match="'hours'"):
        read(graph, "weight", True, "weight", time="hours")


@pytest.mark.parametrize(
    "graph", [[(0, 1, 5)], [*ROWS, (0, 1, {"weight": 1})], FRAME.assign(time=[1, None])]
)
def test_a_missing_time_is_an_error(graph):
    with pytest.raises(dc.InputError, match="'time'"):
        graph_data(graph, "weight", True, "weight", time="time")
    assert graph_data(None, "weight", True, "weight", time="time").times == []


@pytest.mark.parametrize(
    "content", ["from,to,time,gain\n1,2,9,40\n", "1 2 40 9\n", "p s1.p 2 1\na 1 2 40 9\n"]
)
def test_files_give_times(saved, content):
    graph = dc.read_graph(saved(content), time="time")
    assert (graph.edges, graph.times) == ([("1", "2", 40)], [9])
    assert graph_data(graph, "weight", True, "weight", time=graph.time).times == [9]
    assert graph_data(graph, "weight", True, "weight").times is None
    with pytest.raises(dc.InputError, match=r"read_graph\(\.\.\., time='hours'"):
        graph_data(graph, "weight", True, "weight", time="hours")


def test_a_circuit_always_has_its_times(saved):
    graph = dc.read_graph(saved("p s1.p 2 1\na 1 2 40 9\n"))
    assert graph.time == "transit"
    assert graph_data(graph, "weight", True, "weight", time="time").times == [9]


def test_the_way_back_has_the_same_time(saved):
    path = saved("from,to,type,cost,time\na,b,undirected,1,7\n")
    assert dc.read_graph(path, time="time").times == [7]
    assert dc.read_graph(path, time="time", directed=True).times == [7, 7]
    with pytest.raises(dc.GraphFormatError, match="time is missing"):
        dc.read_graph(saved("from,to,cost,time\na,b,1,\n"), time="time", default_weight=1)


@pytest.mark.parametrize(
    "updates",
    [
        "op,source,target,hours,gain\nadd,a,b,2.5,3\nadd,b,a,,4\n",
        "a,b,3,2.5\nb,a,4\n",
        "add,a,b,3,2.5\nadd,b,a,4\n",
        '{"u": "a", "v": "b", "hours": 2.5, "w": 3}\n{"u": "b", "v": "a", "w": 4}\n',
    ],
)
def test_updates_pass_their_times_on(saved, monkeypatch, updates):
    calls = []

    def run(job):
        job.read_graph(time="hours")
        spy = SimpleNamespace(
            add_edge=lambda *edge, key, **time: calls.append((*edge, time)), remove_edge=None
        )
        job.follow(spy, Question(answer=lambda: Answer(text="", fields={"n": 0})))

    monkeypatch.setattr(minimum, "run", run)
    assert main(["min", "--updates", str(saved(updates))]) == 0
    assert calls == [("a", "b", 3, {"time": D("2.5")}), ("b", "a", 4, {})]
