"""`dyncycle cut` and `dyncycle flow`."""

import json

import pytest

from dyncycle._cli import main

PIPES = "source,target,cost,capacity\ns,a,9,3\na,t,9,2\ns,t,9,1\nt,s,9,5\n"
DIMACS = "p max 3 2\nn 1 s\nn 3 t\na 1 2 4\na 2 3 7\n"
ENDS = ["--source", "s", "--sink", "t"]


@pytest.fixture
def run(capsys, tmp_path):
    def run(command, graph, *flags, **files):
        words = [command, *flags]
        for name, text in {"graph": graph, **files}.items():
            (tmp_path / name).write_text(text)
            words += [f"--{name}"] * (name != "graph") + [tmp_path / name]
        return main(list(map(str, words))), *capsys.readouterr()

    return run


def test_a_flow_is_printed_again_when_it_changes(run):
    updates = "op,source,target,weight\nadd,t,s,6\nadd,a,t,2.5\nremove,s,t,\n"
    status, output, _ = run("flow", PIPES, *ENDS, updates=updates)
    assert (status, output.splitlines()) == (
        0,
        [
            "flow 3, across a -> t (2), s -> t (1)",
            "step 2 (add a -> t, 2.5): flow 3.5, across a -> t (2.5), s -> t (1)",
            "step 3 (remove s -> t): flow 2.5, across a -> t (2.5)",
        ],
    )


def test_a_dimacs_file_names_its_ends(run):
    for flags in ([], ["--method", "ladder", "--epsilon", "0.1", "--check"]):
        _, output, _ = run("flow", DIMACS, "--json", *flags)
        assert json.loads(output) == {"step": 0, "value": 4, "cut": [["1", "2", 4, 0]]}


def test_a_cut_that_a_new_edge_crosses_is_replaced(run):
    updates = "op,source,target,weight\nadd,s,b,5\n"
    graph = "s,a,1\na,t,1\nb,a,5\n"
    _, output, _ = run("flow", graph, *ENDS, "--json", updates=updates)
    cuts = [json.loads(line)["cut"] for line in output.splitlines()]
    assert cuts == [[["s", "a", 1, 0]], [["a", "t", 1, 0]]]


def test_a_graph_too_small_for_a_cut(run):
    _, output, _ = run("cut", "a,a,1\n", "--json", updates="op,source,target,weight\nadd,a,b,1\n")
    assert [json.loads(line)["value"] for line in output.splitlines()] == [None, 0]


def test_the_cut_is_drawn(run, tmp_path):
    positions = "node,x,y\ns,0,0\na,1,1\nt,2,0\n"
    status, output, _ = run("cut", PIPES, "--plot", tmp_path / "cut.svg", positions=positions)
    assert (status, output) == (0, "cut 2, across a -> t (2)\n")
    assert "cut of value 2" in (tmp_path / "cut.svg").read_text()


K5 = "".join(f"{u},{v},1\n" for u in "abcde" for v in "abcde" if u < v)


@pytest.mark.parametrize(
    ("command", "graph", "flags", "files", "words"),
    [
        ("cut", K5, [], {}, "graph: the graph is not planar"),
        ("cut", K5[6:], [], {"updates": "op,source,target,weight\nadd,a,b,1\n"}, "line 2: an edge"),
        ("cut", PIPES, [], {"positions": "node,x,y\ns,0,0\na,1,0\nt,2,0\n"}, "'a' lies on"),
        ("cut", PIPES, [], {"positions": "node,x,y\ns,0,0\n"}, "none for the node 'a'"),
        ("cut", "a,b,1\nb,a,-1\n", [], {}, "line 2: a capacity cannot be negative"),
        ("flow", PIPES, ["--source", "s"], {}, "name it with --sink"),
        ("flow", PIPES, ["--source", "s", "--sink", "T"], {}, "the sink 'T' is not a node"),
    ],
)
def test_bad_input(run, command, graph, flags, files, words):
    status, _, errors = run(command, graph, *flags, **files)
    assert status == 2
    assert words in errors
