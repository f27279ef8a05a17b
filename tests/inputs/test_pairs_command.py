"""`dyncycle pairs`."""

import json
from pathlib import Path

import pytest

from dyncycle._cli import main

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
ROADS = "from,to,cost\na,b,1\nb,c,1\nc,a,1\n"
CHANGES = "op,source,target,weight\nadd,x,y,1\nremove,c,a,\nadd,a,c,1\n"


@pytest.fixture
def run(capsys, saved):
    def run(*flags, graph=ROADS, pairs="source,target\na,c\nc,b\n", updates=None):
        words = ["pairs", saved(graph), *flags]
        words += [] if pairs is None else ["--pairs", saved(pairs, "pairs")]
        words += [] if updates is None else ["--updates", saved(updates, "log")]
        return main(list(map(str, words))), *capsys.readouterr()

    return run


@pytest.mark.parametrize("method", ["auto", "batch", "unweighted"])
def test_text_names_only_what_changed(run, method):
    status, out, _ = run("--method", method, "--seed", 1, "--check", updates=CHANGES)
    assert (status, out.splitlines()) == (
        0,
        [
            "a to c: 2",
            "c to b: 2",
            "step 2 (remove c -> a): c to b: no path (was 2)",
            "step 3 (add a -> c, 1): a to c: 1 (was 2)",
        ],
    )


def test_json_has_every_pair_at_every_step(run):
    steps = list(map(json.loads, run("--json", "--paths", updates=CHANGES)[1].splitlines()))
    assert [step["step"] for step in steps] == [0, 1, 2, 3]
    assert steps[2] == {
        "step": 2,
        "status": "distances",
        "distances": [
            {"source": "a", "target": "c", "distance": 2, "path": ["a", "b", "c"]},
            {"source": "c", "target": "b", "distance": None, "path": None},
        ],
        "cycle": None,
    }


def test_a_negative_cycle_is_an_answer(run):
    updates = "op,source,target,weight\nadd,b,a,-2\nadd,b,a,-3\nadd,b,a,-1\n"
    status, out, _ = run(updates=updates)
    assert (status, out.splitlines()[2:]) == (
        0,
        [
            "step 1 (add b -> a, -2): negative cycle, weight -1: a -> b -> a",
            "step 2 (add b -> a, -3): negative cycle, weight -2: a -> b -> a",
            "step 3 (add b -> a, -1): 2 pairs",
            "  a to c: 2",
            "  c to b: 2",
        ],
    )
    step = json.loads(run("--json", updates=updates)[1].splitlines()[1])
    assert step == {"step": 1, "status": "negative", "distances": None, "cycle": ["a", "b"]}


def test_one_pair_by_flags_and_a_warning_of_a_missing_node(run):
    status, out, err = run("--source", "a", "--sink", "C", pairs=None)
    assert (status, out) == (0, "a to C: no path\n")
    assert "the graph lacks: 'C'" in err


@pytest.mark.parametrize(
    ("flags", "files", "words"),
    [
        ([], {"pairs": None}, "--pairs FILE"),
        (["--sink", "a"], {}, "needs a --source"),
        ([], {"pairs": "source,target\na,\n"}, "line 2"),
        (["--undirected"], {"graph": ROADS + "c,d,-1\n"}, "line 5"),
        (["--method", "unweighted"], {"graph": ROADS + "c,d,2\n"}, "only the weight 1"),
        (["--method", "batch", "--memory-limit", "1000"], {}, "--method auto"),
    ],
)
def test_bad_input_has_status_2(run, flags, files, words):
    status, out, err = run(*flags, **files)
    assert (status, out) == (2, "")
    assert words in err


def test_the_example_with_a_plot(tmp_path, capsys):
    pytest.importorskip("matplotlib")
    words = ["pairs", EXAMPLES / "ferries.csv", "--pairs", EXAMPLES / "ferry-routes.csv"]
    words += ["--updates", EXAMPLES / "ferry-changes.csv", "--plot", tmp_path / "sum.svg"]
    assert main(list(map(str, words))) == 0
    assert "Harbour to Lighthouse: 67.5 (was 45)" in capsys.readouterr().out
    assert "sum of the distances" in (tmp_path / "sum.svg").read_text()
