"""`dyncycle schedule`, its tables of rules, and the time line."""

import json
from datetime import timedelta
from decimal import Decimal, localcontext

import pytest

import dyncycle as dc
from dyncycle._cli import main

RULES = "first,second,at_least,at_most,name\ns,a,2,,sa\na,e,3,4.5,ae\ns,e,,9,due\n"
WINDOWS = {"s": (0, 0, 0), "a": (2, 6, 4), "e": (5, 9, 4)}


@pytest.fixture
def run(tmp_path, capsys):
    def command(rules, *flags, updates=None):
        words = ["schedule", "--origin", "s", *flags]
        for flag, name, text in (([], "rules", rules), (["--updates"], "updates", updates)):
            if text is not None:
                (tmp_path / name).write_text(text, encoding="utf-8")
                words += [*flag, str(tmp_path / name)]
        return main(words), *capsys.readouterr()

    return command


def steps(output):
    return [json.loads(line, parse_float=Decimal) for line in output.splitlines()]


def windows(step):
    return {row["event"]: (row["earliest"], row["latest"], row["slack"]) for row in step["windows"]}


@pytest.mark.parametrize(
    "text",
    [
        RULES,
        "s,a,2\na,e,3,4.5\ns,e,,9\n",
        "s a 2 inf\na e 3 4.5\ns e - 9\n",
        "# a plan\nFirst event;Second event;Least gap;Greatest gap;Name\n"
        "s;a;2;;\na;e;3;4,5;\ns;e;;9;",
        "rule\tto\tfrom\tmax (h)\tmin (h)\nx\ta\ts\t\t2\ny\te\ta\t4.5\t3\nz\te\ts\t9\t-inf\n",
        'von,nach,mindestens,höchstens,Regel\ns,a,2,,"x, y"\na,e,3,4.5,y\ns,e,,9,z\n',
        ",predecessor,successor,min_lag,max_lag\n0,s,a,2.0,\n1,a,e,3.0,4.5\n2,s,e,,9.0\n",
        '{"first": "s", "second": "a", "at_least": 2, "at_most": null}\n'
        '{"from": "a", "to": "e", "min": 3, "max": 4.5}\n{"at_most": 9, "b": "e", "a": "s"}\n',
    ],
)
def test_tables_as_people_write_them(run, text):
    status, output, _ = run(text, "--json", "--check")
    (step,) = steps(output)
    assert (status, windows(step), step["critical_path"]) == (0, WINDOWS, ["s", "a", "e"])


def test_columns_are_chosen_or_named_in_a_note(run):
    table = "who,p,q,x,y\nme,s,a,2,\nme,a,e,3,4.5\nme,s,e,,9\n"
    assert windows(steps(run(table, "--json", "--columns", "p,q,x,5")[1])[0]) == WINDOWS
    assert "'cost' left out" in run("from,to,min,cost\ns,a,1,7\n")[2]
    assert "by position" in run("p,q,x,y\ns,a,1,7\n")[2]


def test_updates_through_a_conflict(run):
    updates = "add,s,a,7,,late\nwithdraw,due\nadd,e,z,1\nremove,e,z\nremove_node,a\nadd_node,n\n"
    found = steps(run(RULES, "--json", "--check", updates=updates)[1])
    assert sorted(found[1]["conflict"]["rules"]) == ["ae", "due", "late"]
    assert (found[1]["status"], found[1]["conflict"]["excess"]) == ("conflict", 1)
    assert windows(found[2])["e"] == (10, None, None)
    assert found[3]["critical_rules"] == ["late", "ae", "step 3"]
    assert windows(found[4])["z"] == (None, None, None)
    assert list(windows(found[6])) == ["s", "e", "z", "n"]


def test_only_changes_are_printed(run):
    updates = (
        '{"op": "add", "first": "s", "second": "e", "at_most": 20}\n'
        '{"op": "add", "first": "s", "second": "a", "at_most": 5, "name": "soon"}\n'
        '{"op": "remove", "name": "step 1"}\n'
    )
    assert run(RULES, updates=updates)[1].partition("step ")[2].splitlines() == [
        "2 (add soon: s -> a, at most 5): changed:",
        "  a: 2 to 5, slack 3 (was 2 to 6)",
    ]


def test_the_end_the_resolution_and_updates_alone(run):
    assert "critical path, 2: s -> a (sa)" in run(RULES, "--end", "a")[1]
    assert windows(steps(run(RULES, "--json", "--resolution", "2")[1])[0])["e"] == (4, 10, 6)
    assert windows(steps(run(None, "--json", updates=RULES)[1])[-1]) == WINDOWS


def test_slack_keeps_every_digit(run):
    with localcontext(prec=5):
        output = run("s,a,0.000000000000001,100000000000\n", "--json")[1]
    assert windows(steps(output)[0])["a"][2] == Decimal("99999999999.999999999999999")


@pytest.mark.parametrize("title", ["Plan for 2027\n\n", "Plan,,,,\n,,,,\n", "Events,,Gaps,,\n"])
def test_a_title_above_the_header_is_skipped(run, title):
    rules, updates = "first,second,at_least,at_most\ns,a,1,2\n", "op,from,to,min\nadd,a,b,3\n"
    status, output, errors = run(title + rules, "--json", updates=title + updates)
    assert (status, errors.count("line 1: is skipped as a title")) == (0, 2)
    assert windows(steps(output)[1])["b"][0] == 4


def test_a_rule_above_the_header_is_no_title(run):
    status, _, errors = run("s,b,5\nfirst,second,at_least\ns,a,1\n")
    assert status == 2
    assert "line 2: the least gap" in errors


@pytest.mark.parametrize(
    ("rules", "updates", "flags", "cause"),
    [
        (RULES + "a,e,,,x\n", None, [], "line 5: a rule needs a least gap"),
        (RULES + "a,,1\n", None, [], "line 5: a rule needs a first and a second"),
        (RULES + "a,e,nan\n", None, [], "line 5: the least gap: 'nan' is not a finite"),
        (RULES + "a,e,inf\n", None, [], "line 5: the least gap"),
        (RULES + "a,e,1,,due\n", None, [], "line 5: the name 'due' is also on line 4"),
        (RULES + "a,e,1,2,x,y\n", None, [], "line 5: has 6 cells"),
        ("s,a,soon\n", None, [], "line 1: expected the header"),
        ("s,a,soon,late\n", None, [], "line 1: expected the header"),
        ("source,target,weight\ns,a,1\n", None, [], "'weight' does not say which bound"),
        ("from,to,min,least\ns,a,1,1\n", None, [], "both mean at_least"),
        ("op,from,to,min\nremove,s,a,\n", None, [], "unknown operation 'remove'"),
        ("x,y,1\n", None, [], "--origin 's' is no event"),
        (RULES, None, ["--end", "x"], "--end 'x' is no event"),
        (RULES, None, ["--undirected"], "--undirected is for graphs"),
        (RULES, None, ["--default-weight", "0"], "--default-weight is for graphs"),
        (RULES, "remove,nothing\n", [], "line 1: there is no rule 'nothing'"),
        (RULES, "remove,s,a,,,due\n", [], "is between 's' and 'e'"),
        (RULES, "add,s,e,1\nremove,s,e\n", [], "line 2: from 's' to 'e' there are"),
        (RULES, "remove_node,s\n", [], "origin"),
    ],
)
def test_bad_input_is_named(run, rules, updates, flags, cause):
    status, _, errors = run(rules, *flags, updates=updates)
    assert status == 2
    assert cause in errors


@pytest.mark.parametrize("updates", [None, "add,s,a,7\n"])
def test_plot(run, tmp_path, updates):
    assert run(RULES, "--plot", str(tmp_path / "plan.svg"), updates=updates)[0] == 0
    title = "e at 5 at the earliest" if updates is None else "conflict, by 1"
    assert title in (tmp_path / "plan.svg").read_text(encoding="utf-8")


def test_the_time_line_has_a_bar_for_each_window():
    plan, hour = dc.Schedule(origin="s"), timedelta(hours=1)
    plan.require("s", "a", at_least=2 * hour, at_most=5 * hour)
    (axes,) = dc.plot.draw_windows(plan).axes
    assert [(bar.get_x(), bar.get_width()) for bar in axes.patches] == [(0, 0), (2, 3)]
    assert axes.get_xlabel() == "hours after s"
    for event in range(99):
        plan.require("a", event, at_least=event * hour)
    assert "40 of 101 events" in dc.plot.draw_windows(plan).axes[0].get_xlabel()
