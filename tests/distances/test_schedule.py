"""Schedule: its answers, its refusals, its counted work and its checker."""

import copy
import math
import pickle
import random
import runpy
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal, localcontext
from fractions import Fraction
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import dyncycle as dc
import dyncycle_reference as reference
from benchmarks.schedules import time_lags
from dyncycle_proofs._prove.extremes import time_range

HOUR = timedelta(hours=1)
EXAMPLES = Path(__file__).resolve().parents[2] / "examples"


@pytest.fixture(params=[dc.Schedule, reference.Schedule], ids=["product", "reference"])
def build(request):
    return request.param


def keys(edges):
    return [edge.key for edge in edges]


def contents(plan):
    plan.verify()
    return plan.nodes(), sorted(plan.edges(), key=repr), plan.windows()


def project(build, unit=1):
    plan = build(origin="s")
    plan.require("s", "a", at_least=2 * unit, name="sa")
    plan.require("a", "e", at_least=3 * unit, at_most=4 * unit, name="ae")
    plan.require("s", "e", at_most=9 * unit, name="due")
    return plan


def test_windows_gaps_and_their_reasons(build):
    plan = project(build)
    plan.add_node("free")
    assert plan.windows() == {"s": (0, 0), "a": (2, 6), "e": (5, 9), "free": (-math.inf, math.inf)}
    assert (plan.gap("a", "e"), plan.gap("e", "a"), plan.gap("a", "a")) == (
        (3, 4),
        (-4, -3),
        (0, 0),
    )
    assert keys(plan.explain("e", "s")) == ["ae", "sa"]
    assert keys(plan.explain("s", "a")) == ["due", "ae"]
    assert (plan.explain("a", "free"), plan.explain("free", "free")) == (None, [])


def test_rules_on_one_pair_add_up(build):
    plan = build(origin="s")
    assert plan.try_require("s", "e", at_most=5) is None
    assert plan.try_require("s", "e", at_most=10) is None
    assert plan.try_require("s", "e", at_least=8).weight == -3
    assert plan.latest("e") == 5


def test_a_repeated_name_replaces_the_whole_rule(build):
    plan = project(build)
    plan.require("a", "e", at_least=1, name="ae")
    assert plan.gap("a", "e") == (1, 7)
    plan.require("s", "z", at_most=1, name="ae")
    assert plan.gap("a", "e") == (-math.inf, 7)


def test_it_goes_on_through_a_conflict(build):
    plan = project(build)
    plan.require("s", "a", at_least=7, name="late")
    plan.require("e", "z", at_least=1)
    assert sorted(keys(plan.conflict().edges)) == ["ae", "due", "late"]
    questions = [plan.windows, lambda: plan.earliest("s"), lambda: plan.latest("z")]
    for question in [*questions, lambda: plan.gap("a", "a"), lambda: plan.explain("a", "e")]:
        with pytest.raises(dc.NegativeCycleError) as refusal:
            question()
        assert refusal.value.cycle.weight == -1
    plan.withdraw("due")
    assert (plan.conflict(), plan.earliest("z")) == (None, 11)


def test_a_conflict_far_from_the_origin_counts(build):
    plan = project(build)
    plan.windows()
    plan.require("x", "y", at_least=2, at_most=1, name="odd")
    with pytest.raises(dc.NegativeCycleError):
        plan.earliest("e")
    assert keys(plan.conflict().edges) == ["odd", "odd"]


@pytest.mark.parametrize(("low", "high", "holds"), [(-1, 2, True), (1, 2, False), (-2, -1, False)])
def test_a_rule_between_an_event_and_itself(build, low, high, holds):
    assert (build(origin=0).try_require(1, 1, at_least=low, at_most=high) is None) == holds


def test_an_infinite_bound_is_no_edge(build):
    plan = project(build)
    plan.require("a", "e", at_least=-math.inf, at_most=4, name="ae")
    plan.require("s", "new", at_most=math.inf, name="due")
    assert sorted(keys(plan.edges())) == ["ae", "sa"]
    assert plan.latest("new") == math.inf


@pytest.mark.parametrize("name", [None, "free", "due", 0])
@pytest.mark.parametrize("bounds", [{"at_most": math.inf}, {"at_least": Decimal("-Infinity")}])
def test_a_rule_with_only_infinite_bounds_is_withdrawn_once(build, name, bounds):
    plan = project(build)
    name = plan.require("s", "e", **bounds, name=name)
    before = contents(plan)
    plan.withdraw(name)
    assert contents(plan) == before
    with pytest.raises(dc.NotFoundError):
        plan.withdraw(name)


@pytest.mark.filterwarnings("ignore::dyncycle.KernelWarning")
@pytest.mark.parametrize("seed", range(30))
def test_rules_with_only_infinite_bounds_come_and_go_as_in_the_reference(seed):
    chance = random.Random(seed)
    plans = [dc.Schedule(origin=0), reference.Schedule(origin=0)]

    def outcome(plan, method, arguments, options):
        try:
            result = getattr(plan, method)(*arguments, **options)
        except dc.DyncycleError as error:
            return type(error)
        return isinstance(result, dc.Cycle) or result

    for _ in range(150):
        a, b = chance.randrange(3), chance.randrange(3)
        name = chance.choice(["p", "q", 0, "#2", "#3", "#9"])
        most = chance.choice([math.inf] * 6 + [-1, 3, Fraction(1, 7), 1 << 200, math.nan])
        rule = {"at_most": most, "name": chance.choice([name, name, None])}
        rules = [("require", (a, b), rule), ("try_require", (a, b), rule)]
        others = [("remove_node", (a,), {}), ("add_edge", (a, b, 2), {"key": name})]
        marks = [("push", (), {}), ("pop", (), {})]
        step = chance.choice([*rules, ("withdraw", (name,), {})] * 2 + others + marks)
        assert outcome(plans[0], *step) == outcome(plans[1], *step), step
        assert set(plans[0].edges()) == set(plans[1].edges())
        if chance.random() < 0.05:
            plans[0] = pickle.loads(pickle.dumps(plans[0]))


@pytest.mark.filterwarnings("ignore::dyncycle.KernelWarning")
def test_no_name_is_made_up_twice():
    plan = dc.Schedule(origin=0)
    plan.require(0, 1, at_least=1, name="#2")
    plan.push()
    names = [plan.require(0, 1, at_least=2), plan.require(0, 1, at_least=3)]
    plan.pop()
    names.append(plan.require(0, 2, at_most=1 << 200))
    plan.withdraw(names[-1])
    names.append(copy.deepcopy(plan).require(0, 1, at_least=4))
    assert names == ["#1", "#3", "#4", "#5"]


def test_a_key_that_many_pairs_share_names_no_rule(build):
    plan = build([("s", "a", 5), ("a", "b", 1)], origin="s")
    for misuse in (lambda: plan.withdraw(0), lambda: plan.require("s", "b", at_most=1, name=0)):
        with pytest.raises(dc.InputError, match="different pairs"):
            misuse()
    assert plan.latest("b") == 6


@pytest.mark.parametrize(
    ("misuse", "cause"),
    [
        (lambda p: p.require("a", "new"), "needs a bound"),
        (lambda p: p.require("a", "new", at_least=math.nan, name="ae"), "at_least must be finite"),
        (lambda p: p.require("a", "new", at_least=0.5, at_most=Decimal("NaN")), "at_most must be"),
        (lambda p: p.require("a", "new", at_least=math.inf), "at_least must be finite, not Inf"),
        (lambda p: p.try_require("a", "new", at_most=-math.inf), "at_most must be finite"),
        (lambda p: p.require("a", "new", at_least="3"), "at_least must be an int"),
        (lambda p: p.require("a", "new", at_least=HOUR), "cannot be mixed"),
        (lambda p: p.require("a", "new", at_least=1, at_most=HOUR), "cannot be mixed"),
        (lambda p: p.add_edge("a", "new", HOUR), "cannot be mixed"),
        (lambda p: p.require("new", [], at_least=1, name="ae"), "hashable"),
        (lambda p: p.require("a", "new", at_least=1, name=[]), "hashable"),
        (lambda p: p.withdraw("nothing"), "no rule 'nothing'"),
        (lambda p: p.earliest("nobody"), "no node 'nobody'"),
        (lambda p: p.latest([]), "hashable"),
        (lambda p: p.gap("a", "nobody"), "no node 'nobody'"),
        (lambda p: p.remove_node("s"), "origin"),
        (lambda p: dc.Schedule(nx.path_graph(2), origin=0), "directions"),
    ],
)
def test_a_refused_call_names_its_cause_and_changes_nothing(misuse, cause):
    plan = project(dc.Schedule)
    before = repr(contents(plan))
    with pytest.raises(dc.DyncycleError, match=cause):
        misuse(plan)
    assert repr(contents(plan)) == before
    assert plan.require("s", "a", at_least=0) == "#1"


@pytest.mark.parametrize(
    "bound",
    [Decimal("1.23456789"), np.uint8(200), np.int64(-(2**63)), np.float32(0.1), Fraction(1, 3)],
)
def test_a_least_gap_is_negated_exactly(bound):
    plan = dc.Schedule(origin=0)
    with localcontext(prec=3):
        plan.require(0, 1, at_least=bound)
    assert Fraction(plan.windows(exact=True)[1][0]) == Fraction(str(bound))


def test_a_resolution_widens_a_rule(build):
    plan = build(origin=0, resolution=5)
    plan.require(0, 1, at_least=7, at_most=7)
    assert plan.gap(0, 1) == (5, 10)
    plan = build(origin=0, resolution=HOUR)
    plan.require(0, 1, at_least=1.5 * HOUR, at_most=1.5 * HOUR)
    assert plan.gap(0, 1) == (HOUR, 2 * HOUR)


def test_durations_are_answered_in_durations(build):
    plan = project(build, HOUR)
    plan.require("e", "z", at_least=timedelta(microseconds=1), at_most=math.inf)
    assert (plan.earliest("s"), plan.latest("a")) == (timedelta(), 6 * HOUR)
    assert plan.gap("a", "z") == (3 * HOUR + timedelta(microseconds=1), math.inf)
    assert plan.try_require("s", "a", at_least=8 * HOUR).weight == -2 * HOUR
    for number in (0, 1.5):
        with pytest.raises(dc.InputTypeError, match="mixed"):
            plan.require("s", "a", at_least=number)


@pytest.mark.parametrize("resolution", [None, HOUR])
def test_durations_survive_a_pickle_with_its_marks(resolution):
    plan = dc.Schedule([("a", "s", -2 * HOUR, "sa")], origin="s", resolution=resolution)
    plan.push()
    plan.require("s", "a", at_least=3 * HOUR, name="sa")
    twin = pickle.loads(pickle.dumps(plan))
    assert twin.earliest("a") == 3 * HOUR
    twin.pop()
    assert twin.earliest("a") == 2 * HOUR


@pytest.mark.parametrize("rows", [[(0, 1, 1), (1, 2, HOUR)], [(0, 1, HOUR), (1, 2, 1)]])
def test_a_graph_cannot_mix_durations_and_numbers(build, rows):
    with pytest.raises(dc.InputTypeError, match="mixed"):
        build(rows, origin=0)
    plan = build(origin=0)
    with pytest.raises(dc.InputTypeError, match="mixed"):
        plan.add_edges_from(rows)
    plan.add_edge(0, 1, 2)
    assert plan.latest(1) == 2


def test_numbers_that_a_pop_could_bring_back_bar_durations(build):
    plan = build([(0, 1, 5, "old")], origin=0)
    plan.push()
    plan.withdraw("old")
    with pytest.raises(dc.InputTypeError, match="mixed"):
        plan.require(0, 1, at_most=HOUR)
    plan.pop()
    assert plan.latest(1) == 5


def test_the_durations_of_numpy_and_pandas():
    frame = pd.DataFrame({"source": [0], "target": [1], "weight": [pd.Timedelta(hours=2)]})
    plan = dc.Schedule(frame, origin=0)
    plan.require(0, 1, at_least=np.timedelta64(60, "m"))
    assert plan.gap(0, 1) == (HOUR, 2 * HOUR)
    for bad in (pd.Timedelta(1, "ns"), np.timedelta64(1, "M"), np.timedelta64("NaT", "s"), pd.NaT):
        with pytest.raises(dc.InputError):
            plan.require(0, 1, at_most=bad)
    plan.require(1, 2, at_most=timedelta.max)
    with pytest.raises(dc.InputError, match="more than a timedelta"):
        plan.latest(2)


@pytest.mark.parametrize(
    ("name", "end"),
    [("ubo10-psp1.sch", 18), ("ubo1000-psp1.sch", 1246), ("ubo1000-psp70.sch", 1747)],
)
def test_the_published_earliest_ends(data, name, end):
    edges, last = time_lags(data / "scheduling" / name)
    plan = dc.Schedule(origin=0)
    for count, (first, then, weight) in enumerate(edges):
        plan.require(first, then, at_least=-weight)
        if count % 100 == 0:
            plan.earliest(0)
    assert plan.earliest(last) == end
    assert sum(edge.weight for edge in plan.explain(last, 0)) == -end


def test_branch_and_bound_proves_the_optimum_of_ft06(data):
    example = runpy.run_path(EXAMPLES / "job_shop.py")
    jobs = example["read_jobs"]((data / "scheduling/ft06.txt").read_text())
    best, starts, _ = example["solve"](jobs)
    hours = [
        (machine, starts[job, step] + hour)
        for job, steps in enumerate(jobs)
        for step, (machine, length) in enumerate(steps)
        for hour in range(length)
    ]
    assert best == 55 == 1 + max(hour for _, hour in hours)
    assert len(set(hours)) == len(hours)


def test_branch_and_bound_on_its_own_small_shop():
    example = runpy.run_path(EXAMPLES / "job_shop.py")
    assert example["solve"](example["read_jobs"](example["SMALL_SHOP"]))[0] == 11


def test_a_long_stream_agrees_with_a_fresh_schedule():
    """Larger than the fuzzer's graphs, and full of ties and exact gaps."""
    chance, plan, names = random.Random(3), dc.Schedule(origin=0), []
    hidden = [0, *(chance.randrange(40) for _ in range(60))]
    for step in range(1500):
        if len(names) > 130:
            plan.withdraw(names.pop(chance.randrange(len(names))))
        a, b = chance.sample(range(61), 2)
        low, high = (hidden[b] - hidden[a] + sign * chance.randrange(3) for sign in (-1, 1))
        names.append(plan.require(a, b, at_least=low, at_most=chance.choice([high, None])))
        if step % chance.randint(1, 4) == 0:
            assert plan.windows() == dc.Schedule(plan.to_networkx(), origin=0).windows()
            plan.verify()


@pytest.mark.parametrize("bits", range(26, 32))
def test_a_far_larger_bound_is_not_taken_for_an_open_end(bits):
    plan = dc.Schedule(origin=0)
    plan.windows()
    for event in range(4):
        plan.require(event, event + 1, at_least=-(1 << bits), at_most=1 << bits)
        assert plan.windows()[event + 1] == (-(event + 1) << bits, event + 1 << bits)


def chain(length):
    plan = dc.Schedule(origin=0)
    for event in range(length):
        plan.require(event, event + 1, at_least=2, at_most=3, name=f"link {event}")
    return plan


def work_of(plan, action):
    before = plan.stats.work
    action()
    return plan.stats.work - before


@pytest.mark.parametrize("place", [0, 1000, 1995])
def test_a_rule_that_moves_no_time_costs_a_constant(place):
    plan = chain(2000)
    plan.windows()

    def swap():
        for old, new in ((f"link {place}", "twin"), ("twin", f"link {place}")) * 5:
            plan.require(place, place + 1, at_least=2, at_most=3, name=new)
            plan.withdraw(old)
            assert (plan.earliest(2000), plan.latest(2000)) == (4000, 6000)

    assert work_of(plan, swap) < 300


def test_only_the_events_that_move_are_visited():
    plan = chain(2000)
    plan.windows()

    def delay_and_undo():
        plan.push()
        plan.require(0, 1991, at_least=2 * 1991 + 1)
        assert (plan.earliest(2000), plan.latest(2000)) == (4001, 6000)
        plan.pop()
        assert (plan.earliest(2000), plan.latest(2000)) == (4000, 6000)

    assert work_of(plan, delay_and_undo) < 300


def test_latest_times_cost_nothing_while_nobody_asks():
    plan = chain(2000)
    plan.windows()

    def tighten():
        plan.require(0, 1, at_most=2)
        assert plan.earliest(2000) == 4000

    assert work_of(plan, tighten) < 10
    assert work_of(plan, lambda: plan.latest(2000)) > 2000


def test_a_burst_of_rules_costs_a_few_passes():
    plan = chain(2000)
    plan.earliest(0)
    for event in range(1999, -1, -1):
        plan.require(event, event + 1, at_least=3)
    assert work_of(plan, lambda: plan.earliest(0)) < 30 * 6000
    assert plan.earliest(2000) == 6000


@pytest.mark.parametrize("forward", [False, True])
@pytest.mark.parametrize(
    ("corrupt", "cause"),
    [
        (lambda s: {"labels": [0, s.labels[1] + 1, *s.labels[2:]]}, "shortcut"),
        (lambda s: {"labels": [label - 1 for label in s.labels]}, "no rule forces"),
        (lambda s: {"labels": [0, s.labels[1] - 1, s.labels[2] - 1, s.far]}, "tight"),
        (lambda s: {"parents": {}}, "no rule forces"),
        (lambda s: {"stamps": [9, 0, 0, 0]}, "stamps"),
        (lambda s: {"far": 9}, "pass for"),
        (lambda s: {"labels": s.labels[:-1]}, "no label"),
    ],
)
def test_the_checker_objects_to_a_corrupted_tree(forward, corrupt, cause):
    plan = project(dc.Schedule)
    plan.add_node("free")
    plan.windows()
    state = list(plan._snapshots())[2 + forward]
    state.check()
    with pytest.raises(dc.InvariantError, match=cause):
        replace(state, **corrupt(state)).check()
    if not forward:
        with pytest.raises(dc.InvariantError, match="prices"):
            replace(state, prices=[0] * 4).check()


def test_z3_finds_the_ends_of_a_window():
    edges = [("s", "a", Fraction(7, 2)), ("a", "s", -1), ("b", "a", 0)]
    assert time_range(edges, "s", "a") == (1, Fraction(7, 2))
    assert time_range(edges, "s", "b") == (1, math.inf)
    assert time_range(edges, "s", "free") == (-math.inf, math.inf)


def test_least_gaps_in_a_table_are_not_read_as_greatest():
    frame = pd.DataFrame({"first": [0], "second": [1], "at_least": [5]})
    for table in (frame, frame.to_dict("records"), frame.to_records(index=False)):
        with pytest.raises(dc.InputError, match="'at_least' holds least gaps"):
            dc.Schedule(table, origin=0)
    assert dc.Schedule(frame, origin=0, weight="at_least").latest(1) == 5


def test_a_misspelt_origin_is_named():
    with pytest.warns(UserWarning, match="'start' may be meant"):
        dc.Schedule([("start", "end", 5)], origin="Start")
