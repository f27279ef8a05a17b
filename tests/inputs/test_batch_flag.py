"""`--batch`: consecutive updates that share a value are one step."""

import json

import pytest

import dyncycle as dc
from dyncycle._cli import main

GRAPH = "a,b,1\nb,a,2\n"
TABLE = "at,op,source,target,weight\n9,add,a,b,-5\n9,add,b,a,9\n10,remove,a,b,\n10,add,a,b,3\n"


@pytest.fixture
def run(saved, capsys):
    def run(words, updates):
        command, *flags = words.split()
        status = main([command, str(saved(GRAPH)), "--updates", str(saved(updates, "log")), *flags])
        return status, *capsys.readouterr()

    return run


@pytest.mark.parametrize(
    ("column", "updates"),
    [
        ("at", TABLE),
        ("time", "time,from,to,effort\n9,a,b,-5\n9,b,a,9\n10,a,b,3\n"),
        ("4", "a b -5 9\nb a 9 9\na b 3 10\n"),
        ("6", "add,a,b,-5,0,9\nadd,b,a,9,0,9\nadd,a,b,3,0,10\n"),
        (
            "at",
            '{"at": 9, "u": "a", "v": "b", "w": -5}\n{"at": 9, "u": "b", "v": "a", "w": 9}\n'
            '{"at": 10, "u": "a", "v": "b", "w": 3}\n',
        ),
    ],
)
def test_no_answer_is_given_inside_a_batch(run, column, updates):
    _, out, _ = run(f"min --json --batch {column}", updates)
    steps = [json.loads(line) for line in out.splitlines()]
    assert [(step["step"], step["weight"]) for step in steps] == [(0, 3), (1, 4), (2, 12)]


def test_a_run_of_additions_is_one_call(run, monkeypatch):
    sizes = []
    add = dc.MinCycle.add_edges_from
    monkeypatch.setattr(
        dc.MinCycle, "add_edges_from", lambda g, rows: (sizes.append(len(rows)), add(g, rows))
    )
    assert "step 1 (batch 9, 2 updates): weight 4" in run("min --batch at", TABLE)[1]
    assert sizes == [2]


@pytest.mark.parametrize(
    ("words", "last"),
    [
        ("flow --source a --sink b", "flow 7"),
        ("cut", "cut 7"),
        ("pairs --source a --sink b", "a to b: 7"),
    ],
)
def test_every_command_takes_batches(run, words, last):
    out = run(f"{words} --batch at", "at,u,v,w\n1,a,b,7\n1,b,a,8\n")[1]
    assert out.splitlines()[-1].startswith(f"step 1 (batch 1, 2 updates): {last}")


@pytest.mark.parametrize("bad", ["11,add,a,b,x", "10,remove,a,c,", "11,add,a,b,1\n11,add,a,b,x"])
def test_a_bad_row_costs_its_own_batch_and_names_its_line(run, bad):
    status, out, err = run("min --json --batch at", f"{TABLE}{bad}\n")
    assert (status, len(out.splitlines())) == (2, 2 if bad.startswith("10") else 3)
    assert f"line {6 + bad.count(chr(10))}:" in err


def test_a_refused_run_of_additions_names_its_line(run):
    status, out, err = run("min --undirected --batch at", "at,u,v,w\n1,a,c,7\n1,c,b,-8\n")
    assert (status, out.count("\n"), "line 3:" in err) == (2, 1, True)


def test_the_column_must_be_there(run):
    assert "no column 'when'" in run("min --batch when", TABLE)[2]


@pytest.mark.parametrize(
    "updates",
    [
        "at,op,first,second,at_least,name\n9,add,a,b,7,x\n9,remove,,,,r\n10,add,B,a,-9,y\n",
        '{"at": 9, "first": "a", "second": "b", "at_least": 7}\n'
        '{"at": 9, "op": "remove", "name": "r"}\n'
        '{"at": 10, "first": "B", "second": "a", "at_least": -9}\n',
    ],
)
def test_a_schedule_takes_batches(saved, capsys, updates):
    rules = saved("first,second,at_least,at_most,name\na,b,1,2,r\n")
    flags = ["--origin", "a", "--batch", "at", "--json", "--updates", str(saved(updates, "log"))]
    assert main(["schedule", str(rules), *flags]) == 0
    out, err = capsys.readouterr()
    assert [json.loads(line)["status"] for line in out.splitlines()] == ["feasible"] * 3
    assert err.count("note:") == err.count("'b' and 'B' differ only in case") == 1
