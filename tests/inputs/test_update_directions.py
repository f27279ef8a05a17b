"""A column of an update file that says which way the edge runs."""

import json

import pytest

from dyncycle._cli import main

ARCS = "from,to,km\na,b,1\nb,a,2\n"
TIMED = "from,to,km,t\na,b,1,1\nb,a,2,1\n"


@pytest.fixture
def run(capsys, saved):
    """The weight of the cycle at each step, and what was said."""

    def run(graph, updates, flags="min"):
        files = ["--updates", saved(updates, "log"), *([saved(graph)] if graph else [])]
        assert main([*flags.split(), "--json", *map(str, files)]) == 0
        out, err = capsys.readouterr()
        return [json.loads(line)["weight"] for line in out.splitlines()], err

    return run


@pytest.mark.parametrize(
    ("graph", "updates", "flags", "weights"),
    [
        (ARCS, "op,from,to,km,oneway\nadd,a,b,5,no\nadd,a,b,7,yes\n", "min", [3, 10, 12]),
        (ARCS, "from,to,km,direction\na,b,5,backward\n", "min", [3, 6]),
        (ARCS, "op,from,to,km,type\nadd,a,b,5,Undirected\nadd,a,b,7,toll\n", "min", [3, 10, 12]),
        (ARCS, "op,from,to,km,two_way\nremove,a,b,,1\nadd,a,b,1,0\n", "min", [3, None, None]),
        (ARCS, '{"source": "a", "target": "b", "km": 5, "directed": false}\n', "min", [3, 10]),
        (ARCS, "from,to,km,oneway,n\na,b,5,no,1\na,b,7,yes,1\n", "min --batch n", [3, 12]),
        (None, "from,to,km,oneway\na,b,5,no\na,a,4,no\n", "min", [None, 10, 4]),
        (TIMED, "from,to,km,t,oneway\na,b,5,2,no\n", "ratio --time t", [3, 10]),
    ],
)
def test_a_direction_is_applied(run, graph, updates, flags, weights):
    found, said = run(graph, updates, flags)
    assert found == weights
    assert "note" not in said


@pytest.mark.parametrize(
    ("graph", "way", "weights", "note"),
    [
        ("from,to,km,oneway\na,b,1,no\nb,a,1,no\n", "no", [2, 6], "only the direction"),
        ("from,to,km,oneway\na,b,1,no\nb,c,1,no\nc,a,1,no\n", "yes", [3, 7], "is undirected"),
        (ARCS, "sometimes", [3, 7], "no known direction"),
    ],
)
def test_a_direction_that_cannot_be_applied_is_named(run, graph, way, weights, note):
    found, said = run(graph, f"from,to,km,oneway\na,b,5,{way}\n")
    assert found == weights
    assert note in said


def test_a_two_way_step_says_so(capsys, saved):
    main(["min", str(saved(ARCS)), "--updates", str(saved("from,to,km,dir\na,b,5,both\n", "log"))])
    assert "step 1 (add a -> b, 5, both ways): weight 10" in capsys.readouterr().out


def test_times_under_another_name_are_named(run):
    _, said = run(TIMED, "from,to,km,tokens\na,b,5,2\n", "ratio --time t")
    assert "times are not read from 'tokens'" in said
