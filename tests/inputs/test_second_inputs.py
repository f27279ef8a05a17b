"""Inputs that are each read well alone, and that mislead beside the job or the input before."""

import warnings
from contextlib import contextmanager
from fractions import Fraction

import pandas as pd
import pytest

import dyncycle as dc

pytestmark = pytest.mark.filterwarnings("error")


@contextmanager
def warned(text):
    """One warning with this text, at the caller's line, or with no text none."""
    with warnings.catch_warnings(record=True, action="always") as caught:
        yield
    assert [(text in str(one.message), one.filename) for one in caught] == [
        (True, __file__)
    ] * bool(text)


def frame(header, *rows):
    return pd.DataFrame(rows, columns=header.split(","))


TABLES = pytest.mark.parametrize(
    "table",
    [pd.DataFrame, lambda rows: rows.itertuples(index=False), lambda rows: rows.to_dict("records")],
    ids=["frame", "tuples", "dicts"],
)


@pytest.mark.parametrize(
    ("chosen", "value", "warning"),
    [(None, 10, "weight='Capacity'"), ("weight", 10, ""), ("capacity", 3, "")],
)
def test_a_flow_knows_that_the_file_had_capacities(saved, chosen, value, warning):
    graph = dc.read_graph(saved("from,to,Capacity,weight\ns,a,3,30\na,t,5,10\n"), weight=chosen)
    with warned(warning):
        assert dc.MaxFlow(graph, source="s", sink="t").value() == value


@pytest.mark.parametrize(
    ("flags", "has_note"), [("", True), ("--weight cost", False), ("--weight bandwidth", False)]
)
def test_the_command_names_a_rival_for_the_capacities(run, flags, has_note):
    graph = "from,to,bandwidth,cost\ns,a,3,30\na,t,5,10\n"
    _, _, said = run(f"flow --source s --sink t {flags}", graph)
    assert ("from 'cost', not from 'bandwidth'" in said) == has_note


def test_times_that_were_read_are_used_or_named(saved, run):
    graph = dc.read_graph(saved("from,to,weight,t\na,b,3,1\nb,a,5,3\n"), time="t")
    assert dc.CycleRatio(graph, time="t").ratio() == 2
    assert dc.CycleRatio(graph.edges).ratio() == 4
    with warned("pass time='t'"):
        mean = dc.CycleRatio(graph)
    with warned("pass time='t'"):
        mean.add_edges_from(graph)
    assert mean.ratio() == 4
    assert run("ratio --mean", "p ring 2 2\na 1 2 3 1\na 2 1 5 3\n")[1].startswith("mean 4,")


def test_plain_rows_with_times_are_shown_a_form_that_works():
    with pytest.raises(dc.InputError, match=r"\(u, v, \{'weight': 3, 't': 1\}\)"):
        dc.CycleRatio([("a", "a", 3, 2)], time="t")
    assert dc.CycleRatio([("a", "a", {"weight": 3, "t": 2})], time="t").ratio() == Fraction(3, 2)


@pytest.mark.parametrize(
    ("words", "first", "then"),
    [
        ("min", "from;to;cost\na;b;2,5\nb;a;950\n", "from;to;cost\na;b;{}\n"),
        ("arbitrage", "base;quote;price\nA;B;2,5\n", "base;quote;price\nA;B;{}\n"),
        ("schedule --origin a", "first;second;min\na;b;2,5\n", "first;second;min\na;c;{}\n"),
    ],
)
def test_a_point_after_decimal_commas_gets_a_note(run, words, first, then):
    assert "--decimal ',' reads it as 1200" in run(words, first, then.format("1.200"))[2]
    assert "reads it as +1200" in run(words, first, then.format("+1.200"))[2]
    rows = then.format("1.25") + then.format("1.125").splitlines()[1]
    assert "note" not in run(words, first, rows)[2]
    assert "note" not in run(f"{words} --decimal ,", first, then.format("1.200"))[2]
    assert "note" not in run(words, first.replace(",", "."), then.format("1.200"))[2]


@pytest.mark.parametrize(
    "graph",
    [
        "from,to,weight\na,b,3\na,b,5\nb,c,1\n",
        "from,to,weight,key\na,b,3,0\na,b,5,x\nb,c,1,0\n",
        "from,to,weight,directed\na,b,3,no\nb,a,5,no\nb,c,1,no\n",
    ],
)
@pytest.mark.parametrize(
    ("updates", "has_note"),
    [
        ("op,source,target,weight\nadd,a,b,9\nremove,a,b,\n", True),
        ("from,to,weight\na,b,9\n", True),
        ("op,source,target,weight,key\nadd,a,b,9,\n", True),
        ('{"op": "add", "source": "a", "target": "b", "weight": 9}\n', True),
        ("op,source,target,weight,key\nadd,a,b,9,0\n", False),
        ("op,source,target,weight\nadd,b,c,9\n", False),
    ],
)
def test_an_update_with_no_key_among_parallel_edges_gets_a_note(run, graph, updates, has_note):
    status, _, said = run("min", graph, updates)
    assert (status, said.count("gives no key")) == (0, has_note)


def test_a_column_of_operations_is_followed_or_named(saved):
    adds, removes = ({"op": op, "from": "a", "to": "b", "weight": 3} for op in ("add", "remove"))
    for table in (list, pd.DataFrame):
        g = dc.MinCycle()
        g.add_edges_from(table([adds]))
        g.remove_edges_from(table([removes]))
        with warned("read as an edge, though 'op' says 'remove'"):
            g.add_edges_from(table([adds, removes]))
        with warned("is removed, though 'op' says 'add'"):
            g.remove_edges_from(table([adds]))
    with warned("'Action' says 'delete'"):
        dc.read_graph(saved("Action,from,to,weight\ndelete,a,b,3\n"))
    assert dc.read_graph(saved("action,from,to,weight\npay,a,b,3\n")).edges == [("a", "b", 3)]


@pytest.mark.parametrize("blank", ["", float("nan"), pd.NA], ids=repr)
@pytest.mark.parametrize("call", ["require", "try_require"])
def test_an_empty_cell_as_the_name_of_a_rule_brings_a_warning(blank, call):
    require = getattr(dc.Schedule(origin="s"), call)
    for name in (None, 0, "nan", ("a", 1)):
        require("s", "a", at_least=3, name=name)
    with warned("pass None for no name"):
        require("s", "a", at_least=3, name=blank)


def test_a_batch_with_ids_of_another_type_brings_a_warning(saved):
    graph = dc.read_graph(saved("from,to,weight\n1,2,3\n2,3,4\n"))
    texts = dc.Distances(graph)
    with pytest.raises(dc.NotFoundError, match="no node 1, but there is '1'"):
        texts.distance(1, 3)
    texts.add_edges_from(frame("from,to,weight", ("1", "2", 30)))
    assert texts.distance("1", "3") == 34
    with warned("1 is a new node beside '1'"):
        texts.add_edges_from(frame("from,to,weight", (1, 2, 30)))
    with warned("1 is a new node beside '1'"):
        dc.Distances(graph).add_edges_from(frame("from,to,weight", (1, 2, 30)).to_numpy())
    with warned("'1' is a new node beside 1"):
        dc.Distances([(1, 2, 3)]).add_edges_from(graph)


@pytest.mark.parametrize(
    ("header", "weight", "distance", "warning"),
    [
        ("km,weight", "weight", 90, "came from 'km'"),
        ("km,weight", "km", 4, ""),
        ("km,name", "weight", 4, ""),
        ("weight,name", "weight", 4, ""),
    ],
)
@TABLES
def test_a_batch_keeps_to_the_column_of_the_file_or_warns(
    saved, table, header, weight, distance, warning
):
    g = dc.Distances(dc.read_graph(saved("from,to,km\na,b,1\n")), weight=weight)
    with warned(warning):
        g.add_edges_from(table(frame(f"source,target,{header},id", ("a", "b", 4, 90, 7))))
    assert g.distance("a", "b") == distance


def test_spaces_that_a_frame_kept_bring_a_warning():
    with warned("' b' is not the node 'b'"):
        dc.MinCycle(frame("from, to, weight", ("a", " b", 1), ("b", " a", 2)))


@pytest.mark.parametrize(
    ("header", "row", "note"),
    [
        ("task,predecessor", "a,start", ""),
        ("event,predecessor", "a,start", ""),
        ("activity,successor", "start,a", ""),
        ("predecessors,task", "start,a", "by position"),
        ("event,after", "start,a", "'event' is read as earlier"),
    ],
)
def test_a_task_is_the_end_that_the_other_column_is_not(run, header, row, note):
    _, shown, said = run("schedule --origin start", f"{header},min,max\n{row},3,5\n")
    assert ["a", "3", "5", "2"] in [line.split() for line in shown.splitlines()]
    assert "2 events, 1 rule\n" in said
    assert note in said if note else "note" not in said


def test_durations_do_not_pass_for_greatest_gaps():
    rules = frame("predecessor,successor,lag", ("s", "a", 3))
    with warned("'lag' may hold least gaps"):
        dc.Schedule(rules, origin="s")
    assert dc.Schedule(rules, origin="s", weight="lag").latest("a") == 3


RATES = '{{"amount": {}, "base": "EUR", "rates": {{"USD": 1.105}}}}\n'.format
RING, RULE = "from,to,minutes,t\na,b,1,1\nb,a,2,1\n", '[{"first": "a", "second": "b", "min": 3}]'


@pytest.mark.parametrize(
    ("words", "first", "then", "status", "said"),
    [
        ("schedule --origin a", "a,b,1\n", RULE, 2, "is a JSON array"),
        ("schedule --origin a", RULE, None, 2, "is a JSON array"),
        ("schedule --origin a", RULE.replace("[", "[\n"), None, 2, "is a JSON array"),
        ("schedule --origin a", "[\nfirst,second,min\na,b,3\n", None, 0, "skipped as a title"),
        ("schedule --origin a", 'task,predecessors,min\nc,"a,b",1\n', None, 2, "each link a row"),
        ("schedule --origin a", "task,duration,depends_on\nc,1,a\n", None, 2, "each link a row"),
        ("schedule --origin s", "start,end,min,max,depends_on\ns,a,3,5,x\n", None, 0, "left out"),
        ("schedule --origin s", 'task,predecessor,min\nc,"a,s",1\n', "", 0, "read as one event"),
        ("arbitrage", RATES(100), None, 2, "an 'amount' of '100'"),
        ("arbitrage", RATES("1.0"), None, 0, "read "),
        ("arbitrage", "from,to,amount,rate\nJPY,USD,100,0.67\n", None, 0, "'amount' left unused"),
        ("min", RING, "from,to,old,new\na,b,1,2\n", 2, "call one 'weight'"),
        ("min", RING, "from,to,minutes,new_minutes\na,b,1,2\n", 0, "not from 'new_minutes'"),
        ("ratio --time t", RING, "from,to,t\na,b,2\n", 2, "an update replaces both numbers"),
    ],
)
def test_a_doubt_comes_with_advice_that_can_be_followed(run, words, first, then, status, said):
    result = run(words, first, then)
    assert result[0] == status
    assert said in result[2]


@pytest.mark.parametrize("ends", ["payee,payer", "arrival_airport,departure_airport"])
def test_ends_that_seem_to_be_backward_stay_so_with_a_note(saved, ends):
    with warned("are taken for the ends"):
        assert dc.read_graph(saved(f"{ends},cost\na,b,1\n")).edges == [("a", "b", 1)]


@TABLES
def test_least_gaps_are_refused_in_any_table_and_in_batches(table):
    rules, plan = frame("source,target,at_least", ("s", "a", 3)), dc.Schedule(origin="s")
    for load in (plan.add_edges_from, lambda rows: dc.Schedule(rows, origin="s")):
        with pytest.raises(dc.InputError, match="'at_least' holds least gaps"):
            load(table(rules))
    assert plan.nodes() == ["s"]


def test_how_the_column_was_chosen_does_not_tell_two_readings_apart(saved):
    path = saved("from,to,cost,name\na,b,5,x\n")
    assert dc.read_graph(path) == dc.read_graph(path, weight="cost")
