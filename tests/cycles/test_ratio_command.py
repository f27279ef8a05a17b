"""`dyncycle ratio`."""

import json

import pytest

from dyncycle._cli import main

CIRCUIT = "p tiny 2 3\na 1 2 40 9\na 2 1 2 3\na 2 2 5 1\n"


@pytest.fixture
def run(tmp_path, capsys):
    def run(graph, *flags, updates=None, name="tiny.d"):
        (tmp_path / name).write_text(graph)
        if updates is not None:
            (tmp_path / "changes").write_text(updates)
            flags = (*flags, "--updates", str(tmp_path / "changes"))
        status = main(["ratio", str(tmp_path / name), *flags])
        printed = capsys.readouterr()
        return printed.out.splitlines() if status == 0 else printed.err

    return run


@pytest.mark.parametrize(
    ("flags", "line"),
    [
        ([], "ratio 7/2 = 3.5, weight 42, time 12: 1 -> 2 -> 1"),
        (["--max", "--check"], "ratio 5, weight 5, time 1: 2 -> 2"),
        (["--mean", "--max"], "mean 21, weight 42, time 2: 1 -> 2 -> 1"),
    ],
)
def test_a_circuit_needs_no_flag_for_its_times(run, flags, line):
    assert run(CIRCUIT, *flags) == [line]


def test_updates_set_a_time_or_keep_it(run):
    changes = "source,target,weight,transit\n1,2,20,\n2,1,2,0\n2,2,-1,0\n"
    lines = run(CIRCUIT, "--json", updates=changes)
    answers = [(answer["status"], answer["ratio"]) for answer in map(json.loads, lines)]
    assert answers == [("cycle", "7/2"), ("cycle", "11/6"), ("cycle", "22/9"), ("unbounded", None)]


def test_a_vertex_update_keeps_times(run):
    change = '{"op": "update_node", "node": "1", "outgoing": {"2": 22}}\n'
    assert "ratio 2, weight 24, time 12" in run(CIRCUIT, updates=change)[-1]


def test_what_is_refused(run):
    assert "needs a time" in run(CIRCUIT, updates="source,target,weight\n1,1,7\n")
    assert "--mean takes no --time" in run(CIRCUIT, "--mean", "--time", "transit")
    assert "cannot be negative" in run("p tiny 1 1\na 1 1 4 -1\n")
    assert "directed graph" in run("a b 1\n", "--undirected", name="edges")


def test_a_table_and_its_picture(run, tmp_path):
    table = "from,to,delay,registers\na,b,0.5,1\nb,a,0.5,2\n"
    flags = "--time", "registers", "--plot", str(tmp_path / "loop.png")
    wanted = "ratio 1/3 ≈ 0.333333333333, weight 1, time 3: a -> b -> a"
    assert run(table, *flags, name="loop.csv") == [wanted]
    assert (tmp_path / "loop.png").stat().st_size > 1000
    assert run("a b 1\n", name="edges") == ["no cycle"]


def test_an_undirected_file_is_refused_with_the_flag_that_helps(capsys, tmp_path):
    (path := tmp_path / "graph").write_text("a -- b 3\n")
    assert main(["ratio", str(path)]) != 0
    assert "--directed" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("flags", "is_noted"), [([], True), (["--mean"], False), (["--time", "registers"], False)]
)
def test_numbers_that_may_be_times_are_named(tmp_path, capsys, flags, is_noted):
    (tmp_path / "loop.csv").write_text("from,to,weight,registers,road\na,b,4,1,x\nb,a,2,2,y\n")
    assert main(["ratio", str(tmp_path / "loop.csv"), *flags]) == 0
    assert ("under 'registers' are not used" in capsys.readouterr().err) == is_noted
