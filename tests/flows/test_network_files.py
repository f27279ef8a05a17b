"""Files whose default reading does not suit a cut or a flow."""

import pickle
from functools import partial

import pytest

import dyncycle as dc
from dyncycle._cli import main

pytestmark = pytest.mark.filterwarnings("error")

TNTP = "~ init_node term_node capacity length free_flow_time ;\n1 2 700 5 3 ;\n2 1 900 6 4 ;\n"
DIMACS = "p min 2 2\na 1 2 0 700 3\na 2 1 0 900 4\n"
FILES = pytest.mark.parametrize(("text", "column"), [(TNTP, "free_flow_time"), (DIMACS, "cost")])
KINDS = pytest.mark.parametrize(
    "kind", [dc.PlanarMinCut, partial(dc.PlanarMaxFlow, source="1", sink="2")]
)


@pytest.fixture
def read(tmp_path):
    def read(text, **options):
        (tmp_path / "network").write_text(text)
        return dc.read_graph(tmp_path / "network", **options)

    return read


@FILES
@KINDS
def test_times_or_costs_as_capacities_bring_a_warning(read, kind, text, column):
    with pytest.warns(UserWarning, match=f"from '{column}'.*weight='capacity'") as caught:
        g = kind(read(text))
    assert [warning.filename for warning in caught] == [__file__]
    assert g.value() == pickle.loads(pickle.dumps(g)).value() == 3


@FILES
@KINDS
def test_so_do_they_in_a_batch(read, kind, text, column):
    g = kind()
    with pytest.warns(UserWarning, match=f"from '{column}'"):
        g.add_edges_from(read(text))
    assert g.value() == 3
    g.remove_edges_from(read(text))
    assert g.value() == 0


@FILES
@KINDS
def test_a_column_that_was_chosen_brings_none(read, kind, text, column):
    assert kind(read(text, weight="capacity")).value() == 700
    assert kind(read(text), weight=column).value() == 3
    assert kind(read(text), weight=None).value() == kind(read(text, unweighted=True)).value() == 1


@pytest.mark.parametrize("role", ["source", "sink"])
def test_a_number_for_a_name_brings_a_warning(read, role):
    graph, ends = read(TNTP, weight="capacity"), {"source": "1", "sink": "2"}
    with pytest.warns(UserWarning, match=f"the {role} .*pass '{ends[role]}'"):
        assert dc.PlanarMaxFlow(graph, **ends | {role: int(ends[role])}).value() == 0


@FILES
def test_the_command_takes_a_chosen_column_with_no_warning(tmp_path, capsys, text, column):
    (tmp_path / "network").write_text(text)
    assert main(["cut", str(tmp_path / "network"), "--weight", column]) == 0
    assert "cut 3," in capsys.readouterr().out


@pytest.mark.parametrize(
    ("lines", "note"),
    [("n 1 4\nn 2 -4\na 1 2 0 9 7\n", "a node's supply"), ("a 1 2 1 9 7\n", "lower bounds")],
)
def test_what_a_flow_leaves_out_of_a_cost_problem_is_named(tmp_path, capsys, lines, note):
    path = tmp_path / "network"
    path.write_text("p min 2 1\n" + lines)
    assert main(["flow", str(path), "--source", "1", "--sink", "2"]) == 0
    assert capsys.readouterr().err.count(f"gives {note}") == 1
    assert main(["min", str(path)]) == 0
    assert "gives" not in capsys.readouterr().err
