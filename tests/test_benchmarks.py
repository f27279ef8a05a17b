"""The benchmarks say what they skip, and stop at a wrong answer. Nothing here is timed."""

import shutil
import sys
from functools import partial

import pytest

from benchmarks import harness
from benchmarks.harness import Unavailable, compiled, data_file, installed, table

ABSENT = "is not in the folder named by DYNCYCLE_DATA"


@pytest.fixture
def no_data(tmp_path, monkeypatch):
    monkeypatch.setattr(harness, "DATA", tmp_path)


@pytest.mark.usefixtures("no_data")
def test_a_table_goes_on_and_then_says_what_it_skipped(capsys):
    no_file, no_peer = partial(data_file, "a.gr"), partial(installed, "no_such_peer.flow")
    rows = [["all", no_file, no_file], ["half", lambda: 1, no_peer], ["none", lambda: 2, lambda: 3]]
    table(["Job", "First", "Update"], rows)
    assert capsys.readouterr().out.splitlines() == [
        "| Job | First | Update |",
        "|---|---|---|",
        "| half | 1 | skipped |",
        "| none | 2 | 3 |",
        "",
        f"- Skipped all: a.gr {ABSENT}.",
        "- Skipped half, under Update: no_such_peer is not installed.",
        "",
    ]


@pytest.mark.usefixtures("no_data")
def test_rows_that_are_measured_as_they_come_end_with_a_note(capsys):
    table(["File"], ([data_file(name)] for name in ("a.gr", "b.gr")))
    assert f"- Skipped the remaining rows: a.gr {ABSENT}." in capsys.readouterr().out


@pytest.mark.skipif(not shutil.which("c++"), reason="there is no C++ compiler")
def test_a_missing_header_is_named(tmp_path, monkeypatch):
    monkeypatch.delenv("CXX", raising=False)
    (tmp_path / "peer.cpp").write_text("#include <no_such/header.h>\n")
    with pytest.raises(Unavailable, match=r"peer\.cpp does not compile: .*no_such/header\.h"):
        compiled(tmp_path / "peer.cpp")


def test_a_race_stops_when_the_answers_differ():
    with pytest.raises(SystemExit, match="dyncycle says 1, and its peer 2"):
        harness.race(lambda: 1, lambda: 2)


@pytest.mark.usefixtures("no_data")
def test_the_headline_accounts_for_every_row_with_no_data_peer_or_compiler(monkeypatch, capsys):
    pytest.importorskip("scipy")
    from benchmarks import headline
    from benchmarks.cycles import graphs, min_cycle
    from benchmarks.flows import networks

    monkeypatch.setenv("CXX", "no-such-compiler")
    for peer in ("rustworkx", "maxflow"):
        monkeypatch.setitem(sys.modules, peer, None)
    monkeypatch.setitem(min_cycle.GRAPHS, "random, 400,000 edges", lambda: graphs.torus(3))
    small = networks.grid(3, 3)
    monkeypatch.setattr(networks, "grid", lambda *_: small)
    headline.main()
    _, _, _, *notes, _ = capsys.readouterr().out.splitlines()
    assert len(notes) == len(headline.rows())
    for (job, *_), note in zip(headline.rows(), notes, strict=True):
        assert note.startswith(f"- Skipped {job}")
    for cause in (ABSENT, "rustworkx is not installed", "no C++ compiler named no-such-compiler"):
        assert any(cause in note for note in notes)
