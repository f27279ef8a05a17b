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
LADDER = ["--method", "ladder", "--epsilon", "0.1"]
IN_LINE = "node,x,y\ns,0,0\na,1,0\nt,2,0\n"


def values(output):
    return [json.loads(line)["value"] for line in output.splitlines()]


def test_any_graph_is_taken(run):
    assert values(run("cut", K5, "--undirected", "--json")[1]) == [4]
    _, output, errors = run("flow", K5, "--source", "b", "--sink", "d")
    assert output == "flow 2, across b -> c (1), b -> d (1)\n"
    assert "note" not in errors


def test_sources_and_sinks_may_be_repeated(run):
    flags = ["--source", "a", "--source", "b", "--sink", "d", "--sink", "e", "--json"]
    assert values(run("flow", K5, *flags)[1]) == [6]


def test_a_drawing_with_crossings_is_noted_and_still_plotted(run, tmp_path):
    status, output, errors = run("cut", PIPES, "--plot", tmp_path / "cut.svg", positions=IN_LINE)
    assert (status, output) == (0, "cut 2, across a -> t (2)\n")
    assert "'a' lies on" in errors


@pytest.mark.parametrize("flags", [[], LADDER])
@pytest.mark.parametrize(
    "breaking",
    [
        {"op": "add", "source": "a", "target": "b", "weight": 1},
        {"op": "update_node", "node": "a", "outgoing": dict.fromkeys("bcde", 1)},
    ],
)
def test_the_commands_carry_on_when_planarity_breaks(run, flags, breaking):
    later = [
        {"op": "remove", "source": "a", "target": "c"},
        {"op": "add", "source": "a", "target": "d", "weight": 0.5},
    ]
    updates = "".join(json.dumps(update) + "\n" for update in [breaking, *later])
    for command, more in (("cut", ["--undirected"]), ("flow", ["--source", "a", "--sink", "e"])):
        status, output, errors = run(command, K5[6:], "--json", *more, *flags, updates=updates)
        assert (status, values(output)) == (0, [3, 4, 3, 2.5])
        assert ("takes over from the ladder" in errors) == bool(flags)


def test_an_end_that_is_yet_to_come_gets_one_note(run):
    updates = "op,source,target,weight\nadd,t,u,9\n"
    _, output, errors = run(
        "flow", PIPES, "--source", "s", "--sink", "u", "--json", updates=updates
    )
    assert values(output) == [0, 3]
    assert errors.count("'u'") == 1


@pytest.mark.parametrize(
    ("command", "graph", "flags", "files", "words"),
    [
        ("cut", K5, LADDER, {}, "between 'a', 'b', 'c', 'd', 'e' form a K5; without --method"),
        ("cut", PIPES, LADDER, {"positions": IN_LINE}, "'a' lies on"),
        ("flow", PIPES, [*ENDS, "--source", "a", *LADDER], {}, "takes one source and one sink"),
        ("flow", PIPES, [*ENDS, "--source", "a", "--method", "fast"], {}, "--method must be"),
        ("flow", PIPES, [*ENDS, "--source", "t"], {}, "both are 't'"),
        ("cut", K5, ["--capacity-range", "2", "3"], {}, "outside --capacity-range 2 3"),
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
