"""A column of yes and no that bears on direction is applied, or else is named."""

import math

import networkx as nx
import pandas as pd
import pytest

import dyncycle as dc
from dyncycle._cli import main

pytestmark = pytest.mark.filterwarnings("error")

SURE = ["both", "Both Way", "is_both", "two_ways", "both_direction"]
VAGUE = ["round_trip", "isRoundTrip", "return", "reverse", "allow_backward", "oneway_bicycle"]


def table(name, yes="yes", no="no"):
    return f"from,to,km,{name}\na,b,2,{yes}\nb,c,3,{no}\n"


@pytest.mark.parametrize("name", SURE)
@pytest.mark.parametrize("cells", [("yes", "no"), ("1", "0"), ("TRUE", "FALSE")])
def test_a_sure_name_is_applied(saved, name, cells):
    path = saved(table(name, *cells))
    for graph in (dc.read_graph(path, directed=True), pd.read_csv(path)):
        edges = [edge[:3] for edge in dc.MinCycle(graph).edges()]
        assert sorted(edges) == [("a", "b", 2), ("b", "a", 2), ("b", "c", 3)]


@pytest.mark.parametrize("name", VAGUE)
@pytest.mark.parametrize("cells", [("yes", "no"), ("1", "0"), ("x", "")])
def test_a_vague_name_is_pointed_out(saved, name, cells):
    path = saved(table(name, *cells))
    frame = pd.read_csv(path)
    network = nx.from_pandas_edgelist(frame, "from", "to", True, nx.DiGraph)
    for build in (lambda: dc.read_graph(path), lambda: frame, lambda: network):
        with pytest.warns(UserWarning, match=repr(name)):
            assert dc.MinCycle(build(), weight="km").weight() == math.inf


@pytest.mark.parametrize(
    "content",
    [
        "from,to,round_trip\na,b,1\nb,a,7\n",
        "from,to,both\na,b,1\nb,a,7\n",
        "from,to,km,round_trip\na,b,1,1\nb,a,7,12\n",
        "from,to,km,way_id\na,b,1,0\nb,a,7,1\n",
        "from,to,km,oneway,reversed\na,b,1,True,False\nb,a,7,True,True\n",
    ],
)
def test_measures_and_settled_directions_need_no_note(saved, content):
    assert dc.MinCycle(dc.read_graph(saved(content))).weight() == 8


@pytest.mark.parametrize(
    ("weight", "updates", "answer", "note"),
    [
        ("km", "op,from,to,km,both\nadd,a,b,5,yes\n", 10, None),
        ("km", "op,from,to,km,round_trip\nadd,a,b,5,yes\n", 12, "'round_trip' seems"),
        ("km", '{"from": "a", "to": "b", "km": 5, "return": true}\n', 12, "'return' seems"),
        ("round_trip", "op,from,to,round_trip\nadd,a,b,1\n", 8, None),
        ("both", "op,from,to,both\nadd,a,b,1\n", 8, None),
        ("mutual", "op,from,to,mutual\nadd,a,b,1\n", 8, None),
    ],
)
def test_updates_follow_the_same_rules(saved, capsys, weight, updates, answer, note):
    graph = saved(f"from,to,{weight}\na,b,2\nb,a,7\n")
    assert main(["min", str(graph), "--updates", str(saved(updates, "log"))]) == 0
    out, err = capsys.readouterr()
    assert out.endswith(f"weight {answer}: a -> b -> a\n")
    assert note in err if note else "note:" not in err
