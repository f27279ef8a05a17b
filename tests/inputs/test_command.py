"""The `dyncycle` command, in this process where it can be and in another where it must."""

import json
import os
import random
import signal
import subprocess
import sys
from decimal import Decimal as D
from pathlib import Path

import pytest

import dyncycle as dc
import dyncycle_reference as reference
from dyncycle._cli import app, console, main

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
COMMAND = [sys.executable, "-m", "dyncycle"]
TRIANGLE = "from,to,cost\na,b,3\nb,c,1\nc,a,2\n"
HEADER = "op,source,target,weight\n"


@pytest.fixture
def run(capsys, saved):
    """Runs a command on a graph and updates given as text. Returns status, output and errors."""

    def run(command, graph, *flags, updates=None):
        words = [command, *flags]
        if graph is not None:
            words.append(graph if isinstance(graph, Path) else saved(graph))
        if updates is not None:
            words += ["--updates", updates if isinstance(updates, Path) else saved(updates, "log")]
        status = main(list(map(str, words)))
        return status, *capsys.readouterr()

    return run


def objects(output):
    return [json.loads(line, parse_float=D) for line in output.splitlines()]


def test_the_demo_prints_only_the_steps_that_change_the_answer(run):
    status, out, err = run("min", EXAMPLES / "ferries.csv", updates=EXAMPLES / "ferry-changes.csv")
    first, *later = out.splitlines()
    assert status == 0
    assert first == "weight 75: Gull Rock -> Lighthouse -> Harbour -> Gull Rock"
    assert [line.split()[1] for line in later] == ["1", "3", "4", "5", "6"]
    assert err.endswith("edgelist, 8 nodes, 13 edges, weights from 'minutes', directed\n")
    assert err.count("\n") == 1


def test_json_has_one_object_for_every_step(run):
    updates = HEADER + "add,x,y,1\nadd,b,a,0.10000000000000000001\nadd,b,a,-4\nremove_node,a,,\n"
    _, out, _ = run("min", TRIANGLE, "--json", updates=updates)
    assert out.startswith('{"step": 0, "status": "cycle", "weight": 6, "cycle": ["a", "b", "c"]}\n')
    assert [list(step.values()) for step in objects(out)[1:]] == [
        [1, "cycle", 6, ["a", "b", "c"]],
        [2, "cycle", D("3.10000000000000000001"), ["a", "b"]],
        [3, "negative", -1, ["a", "b"]],
        [4, "none", None, None],
    ]


def test_names_are_text_and_the_same_in_any_two_formats(run):
    updates = '{"op": "add", "source": 2, "target": 1, "weight": 1}\n'
    _, out, _ = run("min", "p sp 2 1\na 1 2 5\n", "--json", updates=updates)
    assert objects(out)[1]["cycle"] == ["1", "2"]


def test_control_characters_in_names_do_not_reach_the_terminal(run):
    assert run("min", "\x1b[2J,\x1b[2J,1\n")[1] == "weight 1: \\x1b[2J -> \\x1b[2J\n"


@pytest.mark.parametrize(
    "words",
    [
        ["min"],
        ["min", "--undirected"],
        ["min", "--threshold", "6"],
        ["min", "--epsilon", "0.5"],
        ["min", "--epsilon", "0.5", "--method", "ladder", "--cycle-range", "1", "40"],
        ["negative", "--check"],
        ["negative", "--method", "circulation"],
    ],
    ids=" ".join,
)
def test_every_answer_in_a_random_stream_is_right_for_its_step(run, words):
    """Small weights make many ties, after which a cycle shown earlier may be gone."""
    rng = random.Random(len(words))
    directed = "--undirected" not in words
    low = -2 if "negative" in words else 1
    graph = reference.MinCycle(directed=directed)
    lines, states = [], [(float("inf"), {})]
    for _ in range(120):
        u, v = rng.sample("abcde", 2)
        if graph.has_edge(u, v) and rng.random() < 0.7:
            graph.remove_edge(u, v)
            lines.append({"op": "remove", "source": u, "target": v})
        elif rng.random() < 0.1:
            graph.update_node(u, outgoing={v: 2})
            lines.append({"op": "update_node", "node": u, "outgoing": {v: 2}})
        else:
            graph.add_edge(u, v, weight := rng.randint(low, 4))
            lines.append({"op": "add", "source": u, "target": v, "weight": weight})
        weights = {edge[:2]: edge.weight for edge in graph.edges()}
        weights |= {} if directed else {(v, u): w for (u, v), w in weights.items()}
        states.append((graph.weight(), weights))
    updates = "\n".join(map(json.dumps, lines))
    status, out, err = run(words[0], None, *words[1:], "--json", updates=updates)
    assert status == 0, err
    bound = 0 if "negative" in words else 6 if "--threshold" in words else float("inf")
    for step, (least, weights) in zip(objects(out), states, strict=True):
        assert (step["cycle"] is not None) == (least < bound)
        if nodes := step["cycle"]:
            pairs = zip(nodes, nodes[1:] + nodes[:1], strict=True)
            assert sum(weights[pair] for pair in pairs) == step["weight"] < bound
            if bound == float("inf"):
                assert step["weight"] <= least * (1.5 if "--epsilon" in words else 1)


def test_a_decimal_comma_for_one_file_leaves_the_points_of_the_other_alone(run):
    out = run("min", "p sp 1 1\na 1 1 2.250\n", "--decimal", ",", updates="add;1;1;1,250\n")[1]
    assert [line.split("weight ")[1] for line in out.splitlines()] == [
        "2.25: 1 -> 1",
        "1.25: 1 -> 1",
    ]
    update = '{"op": "add", "source": 1, "target": 1, "weight": 1.125}'
    assert "weight 1.125" in run("min", "1;1;2,250\n", "--decimal", ",", updates=update)[1]


def test_resolution_rounds_up(run):
    assert run("min", "a,a,0.11\n", "--resolution", "0.1")[1] == "weight 0.2: a -> a\n"


def test_updates_to_an_unweighted_graph_need_no_weights(run):
    assert "weight 2: a -> b -> a" in run("min", "a b\n", updates="add,b,a\n")[1]


@pytest.mark.parametrize(
    ("bad", "cause"),
    [("remove,a,z,", "'z'"), ("add,a,b,many", "not a number"), ("remove_node,z,,", "'z'")],
)
def test_a_refused_update_names_its_line_and_earlier_answers_stand(run, bad, cause):
    status, out, err = run("min", TRIANGLE, updates=f"{HEADER}add,b,a,1\n\n{bad}\nadd,a,a,0\n")
    assert status == 2
    assert out.splitlines() == [
        "weight 6: a -> b -> c -> a",
        "step 1 (add b -> a, 1): weight 4: a -> b -> a",
    ]
    assert "log, line 4: " in err and cause in err


@pytest.mark.parametrize(
    ("words", "graph", "cause"),
    [
        (["min"], None, "give a GRAPH"),
        (["min", "-", "--updates", "-"], None, "not both"),
        (["min"], "u,v,cost,time\na,b,1,2\n", "choose with --weight"),
        (["min"], "a;b;1,234\n", "--decimal ','"),
        (["min", "--undirected"], "a,b,1\nb,c,-1\n", "line 2: an undirected graph"),
        (["min", "--method", "guess"], TRIANGLE, "guess"),
        (["min", "--epsilon", "-1"], TRIANGLE, "epsilon"),
        (["min", "--threshold", "1", "--epsilon", "1"], TRIANGLE, "takes no --epsilon"),
        (["min", "--method=ladder", "--epsilon=1", "--cycle-range", "1", "2"], TRIANGLE, "outside"),
        (["min", "--plot", "absent/cycle.png"], TRIANGLE, "a folder that exists"),
        (["min", "--plot", "cycle.doc"], TRIANGLE, ".png"),
        (["negative", "--fee", "0.01"], TRIANGLE, "--fee needs --rates"),
        (["negative", "--rates"], "from,to,rate\na,b,2\nb,a,0\n", "line 3: a rate must be above"),
        (["negative", "--rates"], "a b\n", "needs a column of rates"),
        (["negative", "--undirected"], TRIANGLE, "--directed"),
    ],
)
def test_bad_input_has_status_2_and_a_cause(run, words, graph, cause):
    status, out, err = run(words[0], graph, *words[1:])
    assert (status, out) == (2, "")
    assert cause in err.splitlines()[-1]


def test_a_broken_invariant_has_status_3(run, monkeypatch):
    def break_down(*_, **__):
        raise dc.InvariantError("lower bounds", "planted")

    monkeypatch.setattr(dc.MinCycle, "add_edge", break_down)
    status, out, err = run("min", TRIANGLE, "--check", updates=HEADER + "add,b,a,1\n")
    assert (status, out.count("\n")) == (3, 1)
    assert "at step 1: lower bounds: planted" in err


def test_prices_prove_that_there_is_no_negative_cycle(run):
    _, out, _ = run("negative", "a,b,-1.5\nb,a,2\n", "--prices", "--json", updates="add,b,a,1\n")
    feasible, broken = objects(out)
    assert D("1.5") <= feasible["prices"]["a"] - feasible["prices"]["b"] <= 2
    assert (broken["status"], broken["prices"]) == ("negative", None)


def test_rates_are_shown_as_trades(run):
    graph = "from,to,weight,rate\nEUR,USD,9,1.1\nUSD,EUR,9,0.9\n"
    updates = HEADER + "add,USD,EUR,0.92\nadd,USD,EUR,0.91\nadd,USD,EUR,-1\n"
    status, out, err = run("negative", graph, "--rates", "--fee", "0.1%", updates=updates)
    assert out.splitlines() == [
        "no arbitrage at a fee of 0.1%",
        "step 1 (add USD -> EUR, 0.92): arbitrage, gain 0.997701% after fees:",
        "  EUR -> USD at 1.1",
        "  USD -> EUR at 0.92",
        "step 2 (add USD -> EUR, 0.91): no arbitrage at a fee of 0.1%",
    ]
    assert status == 2 and "line 4: a rate must be above zero" in err


def test_the_better_of_two_parallel_quotes_is_the_one_shown(run):
    _, out, _ = run("negative", "a,b,1\na,b,3\nb,a,0.5\n", "--rates", "--json")
    step = objects(out)[0]
    assert (step["gain_percent"], [trade["rate"] for trade in step["trades"]]) == (50, [3, 0.5])


@pytest.mark.parametrize(
    ("name", "fee", "status"),
    [
        ("binance-2019.csv", "0", "negative"),
        ("binance-2019.csv", "0.001", "none"),
        ("cryptographarb_snapshot.csv", "0", "negative"),
    ],
)
def test_real_quotes(run, data, name, fee, status):
    step = objects(run("negative", data / "rates" / name, "--rates", "--fee", fee, "--json")[1])[0]
    assert step["status"] == status
    assert status == "none" or step["gain_percent"] > 0


def test_the_bitcoin_stream_turns_negative_at_its_known_row(run, data):
    _, out, _ = run("negative", None, updates=data / "streams/soc-sign-bitcoinotc.csv.gz")
    assert out.splitlines()[1].startswith("step 1423 ")


@pytest.mark.parametrize("command", app.COMMANDS)
def test_help_has_examples_that_parse(command, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([command, "--help"])
    examples = capsys.readouterr().out.partition("examples:\n")[2].splitlines()
    assert examples
    for example in examples:
        assert example.split()[:2] == ["dyncycle", command]
        app._parser().parse_args(example.split()[1:])


def test_version_says_which_kernel_runs(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert capsys.readouterr().out == f"dyncycle {dc.__version__} ({dc._twins.describe()})\n"


@pytest.mark.parametrize("terminal", [False, True])
def test_progress_shows_on_a_terminal_only(run, monkeypatch, terminal):
    monkeypatch.setattr(console, "_QUIET_SECONDS", 0)
    monkeypatch.setattr(console, "_REDRAW_SECONDS", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    _, out, err = run("min", TRIANGLE, updates=HEADER + "add,x,y,1\n" * 3)
    assert ("\rreading" in err, "\r2 updates" in err) == (terminal, terminal)
    assert "\r" not in out and err.endswith("\r" if terminal else "\n")


def start(*words):
    pipe = subprocess.PIPE
    return subprocess.Popen(
        [*COMMAND, *map(str, words)],
        stdin=pipe,
        stdout=pipe,
        stderr=pipe,
        text=True,
        # A test run in the background would hand on its deafness to Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )


@pytest.mark.skipif(os.name != "posix", reason="sends a POSIX signal")
def test_standard_input_is_answered_line_by_line_until_ctrl_c(saved):
    with start("min", saved(TRIANGLE), "--updates", "-", "--json") as process:
        assert json.loads(process.stdout.readline())["weight"] == 6
        process.stdin.write(HEADER)
        for weight in (2, 1, 0, -1, -2):
            process.stdin.write(f"add,b,a,{weight}\n")
            process.stdin.flush()
            assert json.loads(process.stdout.readline())["weight"] == 3 + weight
        process.send_signal(signal.SIGINT)
        assert process.wait() == 130
        assert process.stderr.read().count("\n") == 1


@pytest.mark.skipif(os.name != "posix", reason="closes a POSIX pipe")
def test_a_closed_pipe_ends_quietly(saved):
    updates = saved(HEADER + "add,x,y,1\n" * 20_000, "log")
    with start("min", saved(TRIANGLE), "--updates", updates, "--json") as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.wait() == 0
        assert process.stderr.read().count("\n") == 1


def test_heavy_modules_load_only_when_needed(saved):
    script = (
        "import sys, dyncycle; print(*sys.modules)\n"
        "from dyncycle._cli import main; main(sys.argv[1:]); dyncycle.plot; print(*sys.modules)"
    )
    words = [sys.executable, "-c", script, "min", saved(TRIANGLE)]
    out = subprocess.run(words, capture_output=True, text=True, check=True).stdout
    on_import, _, after_command = (set(line.split()) for line in out.splitlines())
    assert not after_command & {"networkx", "numpy", "scipy", "pandas", "z3", "matplotlib"}
    assert not on_import & {
        "dyncycle._inputs.files",
        "dyncycle._cli",
        "dyncycle.plot",
        "dyncycle.rates",
    }
