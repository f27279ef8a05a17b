"""`dyncycle pairs` with `--source` and `--sink`."""

import json

import pytest

from dyncycle._cli import main


@pytest.fixture
def run(capsys, tmp_path):
    def run(flags, updates=None):
        (tmp_path / "g.csv").write_text("from,to,cost\na,b,1\nb,c,2\nc,b,9\nd,a,4\n")
        words = ["pairs", str(tmp_path / "g.csv"), *flags.split()]
        if updates is not None:
            (tmp_path / "log.csv").write_text("op,source,target,weight\n" + updates)
            words += ["--updates", str(tmp_path / "log.csv")]
        assert main(words) == 0
        out, err = capsys.readouterr()
        return out.splitlines(), err

    return run


@pytest.mark.parametrize("method", ["auto", "batch"])
def test_with_no_sink_every_node_is_reported_as_it_comes(run, method):
    assert run(f"--source a --method {method}", "add,c,e,1\nadd,a,b,2\nremove_node,e,,\n")[0] == [
        "a to b: 1",
        "a to c: 3",
        "a to d: no path",
        "step 1 (add c -> e, 1): a to e: 4",
        "step 2 (add a -> b, 2): 3 pairs",
        "  a to b: 2 (was 1)",
        "  a to c: 4 (was 3)",
        "  a to e: 5 (was 4)",
        "step 3 (remove_node e): a to e: no path (was 5)",
    ]


def test_each_source_is_paired_with_each_sink(run):
    lines, _ = run("--source a --sink b --source d --sink c")
    assert lines == ["a to b: 1", "a to c: 3", "d to b: 5", "d to c: 7"]


def test_several_sources_with_no_sink(run):
    (line,), _ = run("--source b --source d --source b --json --paths")
    rows = json.loads(line)["distances"]
    assert [row["source"] + row["target"] for row in rows] == ["ba", "bc", "bd", "da", "db", "dc"]
    assert rows[-1] == {"source": "d", "target": "c", "distance": 7, "path": list("dabc")}


def test_a_misspelt_source_gets_a_warning(run):
    assert "the graph lacks: 'A'" in run("--source A")[1]
