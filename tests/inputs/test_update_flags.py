"""Which of the flags for reading reach the update file, and what is said when one cannot."""

import pytest

from dyncycle._cli import main

TWO_NUMBERS = "from,to,cost,time\na,b,1,10\nb,a,2,20\n"
TWO_UPDATES = "op,from,to,cost,time\nadd,a,b,3,30\nadd,b,a,4,40\n"
ROADS = "code,here,there,km\nA1,a,b,3\nA2,b,a,4\n"


@pytest.fixture
def run(capsys, saved):
    """The last answer of `min`, and the notes."""

    def run(graph, updates, flags=""):
        files = ["--updates", saved(updates, "log"), *([saved(graph)] if graph else [])]
        assert main(["min", *map(str, files), *flags.split()]) == 0
        out, err = capsys.readouterr()
        notes = [line for line in err.splitlines() if "note: " in line and "log, line" in line]
        return out.splitlines()[-1].partition("weight ")[2], "\n".join(notes)

    return run


@pytest.mark.parametrize(
    ("graph", "updates", "flags", "weight"),
    [
        (None, "a,b,3,30\nb,a,4,40\n", "--weight 4", 70),
        ("a,b,1,10\n", "a,b,3,30\nb,a,4,40\n", "--weight 4", 70),
        ("a,b,1,10\n", "a,b,3\nb,a,4\n", "--weight 4", 7),
        (None, TWO_UPDATES, "--weight 5", 70),
        (None, TWO_UPDATES, "--unweighted", 2),
        (TWO_NUMBERS, TWO_UPDATES, "--weight 4", 70),
        (TWO_NUMBERS, "op,from,to,weight\nadd,a,b,3\n", "--weight time", 23),
        (ROADS, "op,road,here,there,km\nadd,A1,a,b,5\n", "--columns here,there", 9),
        (ROADS, "op,source,target,weight\nadd,a,b,5\n", "--columns here,there", 9),
        (ROADS, "a,b,5\n", "--columns 2,3", 9),
        (None, ROADS, "--columns here,there", 7),
        (None, ROADS, "--columns 2,3", 7),
        (None, "9,a,b,3\n8,b,a,4\n", "--columns 2,3 --weight 4", 7),
        (None, '{"x":"a","y":"b","w":3}\n{"x":"b","y":"a","w":4}\n', "--columns x,y", 7),
        (None, "x,y,price tag\na,b,3\nb,a,4\n", "--header", 7),
        (None, "a~b~3\nb~a~4\n", "--delimiter ~", 7),
        (None, "Roads\ncity1,city2,km\na,b,3\nb,a,4\n", "", 7),
        (None, "x,y,effort\na,b,3\nb,a,4\n", "--weight effort", 7),
    ],
)
def test_the_flags_pick_the_columns(run, graph, updates, flags, weight):
    assert run(graph, updates, flags) == (f"{weight}: a -> b -> a", "")


@pytest.mark.parametrize(
    ("graph", "updates", "flags", "note"),
    [
        (None, "op,u,v,weight,time\nadd,a,a,1,2\n", "--weight tme", "has no column 'tme'"),
        ("a b\nb a\n", "op,u,v,step\nadd,a,b,7\n", "", "weights come from 'step'"),
        (ROADS, "op,road,x,y,km\nadd,1,a,b,5\n", "--columns 2,3", "the header 'source,target'"),
    ],
)
def test_a_doubtful_column_gets_a_note_with_a_remedy_that_works(run, graph, updates, flags, note):
    assert note in run(graph, updates, flags)[1]


@pytest.mark.parametrize("first", ["a,b,NA", "a,b,oops", "a,b,"])
def test_a_bad_first_edge_is_no_header(saved, capsys, first):
    assert main(["min", "--updates", str(saved(f"{first}\nb,a,4\n"))]) == 2
    assert "line 1" in capsys.readouterr().err


def test_two_files_cannot_share_standard_input(capsys):
    assert main(["cut", "-", "--positions", "-"]) == 2
    assert "the graph or the positions, not both" in capsys.readouterr().err
