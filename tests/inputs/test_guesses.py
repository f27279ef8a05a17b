"""Files whose ends or operations must be guessed, and the command's own spelling."""

import warnings

import pytest

from dyncycle import GraphFormatError, InputError, read_graph
from dyncycle._cli import main
from dyncycle._inputs.files.options import Options
from dyncycle._inputs.files.updates import read_updates

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize(
    "content",
    [
        "eid,n1,n2,dist\n9,x,y,5\n",
        "Unnamed: 0,a,b,km\n0,x,y,5\n",
        "a,b,km,colour\nx,y,5,red\n",
        "city1,city2,road,km\nx,y,A1,5\n",
        "source,v,w\nx,y,5\n",
        "V1,V2,V3\nx,y,5\n",
    ],
)
def test_a_safe_guess_is_silent(saved, content):
    assert read_graph(saved(content)).edges == [("x", "y", 5)]


@pytest.mark.parametrize(
    ("content", "guessed", "columns", "settled"),
    [
        ("road,city1,city2,km\nA1,x,y,5\n", ("x", "y", 5), (2, 3), ("x", "y", 5)),
        ("road,here,there,km\nA1,x,y,5\n", ("A1", "x", 5), (2, 3), ("x", "y", 5)),
        ("New York Boston 5\n", ("New", "York", 5), (2, 3), ("York", "Boston", 5)),
        ("a b c\nb c a\nc a b\n", ("a", "b", 1), (1, 2), ("a", "b", 1)),
    ],
)
def test_a_doubtful_guess_names_what_settles_it(saved, content, guessed, columns, settled):
    with pytest.warns(UserWarning, match="columns="):
        assert read_graph(saved(content)).edges[0] == guessed
    assert read_graph(saved(content), columns=columns).edges[0] == settled


def test_nodes_in_a_third_column_cast_doubt_on_the_first_two(saved):
    with pytest.warns(UserWarning, match="'road' and 'here'"):
        read_graph(saved("road,here,there\nA1,x,y\nA2,y,x\n"), header=True)


@pytest.mark.parametrize("content", ["a b c\nb a\nc a b\n", "1 2 3\n2 1\n3 1 2\n"])
def test_an_adjacency_list_is_refused(saved, content):
    with pytest.raises(GraphFormatError, match=r"adjacency list.*columns="):
        read_graph(saved(content), unweighted=content[0] == "1")


@pytest.mark.parametrize("delimiter", ",; \t")
def test_a_file_of_hashtags_gets_its_note(saved, delimiter):
    path = saved("#a,#b,1\n#b,#a,2\n".replace(",", delimiter))
    with pytest.warns(UserWarning, match="comments=False"):
        assert read_graph(path).edges == []
    assert read_graph(path, comments=False).edges == [("#a", "#b", 1), ("#b", "#a", 2)]
    notes = []
    assert list(read_updates(path, Options(on_note=notes.append))) == []
    assert "comments=False" in notes[0]


@pytest.mark.parametrize("unweighted", [False, True])
@pytest.mark.parametrize(
    "content",
    [
        "cmd,source,target,weight\nadd,a,b,1\nremove,a,b,1\n",
        "source,target,weight,what\na,b,1,\na,b,1,Delete\n",
        "a,b,1,add\na,b,1,remove\n",
        '{"cmd": "add", "u": "a", "v": "b", "w": 1}\n{"cmd": "remove", "u": "a", "v": "b"}\n',
    ],
)
def test_a_removal_never_becomes_an_addition(saved, content, unweighted):
    updates = read_updates(saved(content), Options(unweighted=unweighted))
    assert next(updates)[1:] == ("add", "a", "b", 1, 0)
    with pytest.raises(GraphFormatError, match="call that column 'op'"):
        next(updates)


@pytest.mark.parametrize(("cell", "count"), [("-", 1), ("rm", 1), ("add", 0), ("7", 0), ("", 0)])
def test_unknown_words_beside_an_edge_get_a_note(saved, cell, count):
    notes = []
    list(read_updates(saved(f"cmd,u,v,weight\n{cell},a,b,1\n"), Options(on_note=notes.append)))
    assert len(notes) == count


@pytest.mark.parametrize(
    ("content", "answer"), [("a b 3\nb a 4\n", "weight 7: "), ("a b 3\n", "no cycle\n")]
)
def test_the_threshold_may_be_infinite(saved, capsys, content, answer):
    assert main(["min", str(saved(content)), "--threshold", "inf"]) == 0
    assert capsys.readouterr().out.startswith(answer)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("min --method ladder", "--method ladder approximates"),
        ("min --method ladder --epsilon 1 --cycle-range 1 2.5", "--cycle-range 1 2.5; widen"),
        ("min --cycle-range 2.5 1", "--cycle-range needs 0 < low ≤ high, not (2.5, 1)"),
        ("min --resolution 0", "--resolution must be positive"),
        ("min --default-weight 1e-90", "pass --resolution, for example"),
        ("cut --capacity-range 1 2", "--capacity-range 1 2; widen"),
        ("pairs --source a --sink a --method unweighted", "'seed=' weighs 3; --unweighted ignores"),
        ("pairs --source a --sink a --method batch --memory-limit 9", "--memory-limit is"),
    ],
)
def test_messages_name_flags(saved, capsys, compiled, words, message):
    command, *flags = words.split()
    last = "" if "--default-weight" in flags else "4"
    with warnings.catch_warnings(action="default"):
        main([command, str(saved(f"u,v,w\na,seed=,3\nseed=,a,{last}\n")), *flags])
    assert message in capsys.readouterr().err


def test_the_memory_limit_may_be_infinite(saved, capsys):
    flags = "--source a --sink b --method batch --memory-limit inf".split()
    assert main(["pairs", str(saved("a b 3\n")), *flags]) == 0
    assert capsys.readouterr().out == "a to b: 3\n"


def test_links_may_give_places_in_a_list_of_nodes_with_ids(saved):
    document = '{"nodes": [{"id": %s}, {"id": %s}], "links": [{"source": 1, "target": 0}]}'
    assert read_graph(saved(document % ('"a"', '"b"'))).edges == [("b", "a", 1)]
    assert read_graph(saved(document % (1, 0))).edges == [("1", "0", 1)]
    with pytest.warns(UserWarning, match="rename its 'id' to 'name'"):
        assert read_graph(saved(document % (1, 2))).edges == [("1", "0", 1)]
    assert read_graph(saved(document.replace('"id"', '"name"') % (1, 2))).edges == [("2", "1", 1)]


def test_one_odd_type_does_not_direct_the_other_edges(saved):
    path = saved("Source,Target,Type\na,b,Undirected\nb,c,Mutual\nc,d,\n")
    with pytest.warns(UserWarning, match="each undirected edge is read as two"):
        assert {u + v for u, v, _ in read_graph(path).edges} == {"ab", "ba", "bc", "cb", "cd"}


@pytest.mark.parametrize("format", [None, "matrix"])
def test_a_matrix_without_labels_keeps_its_first_row(saved, format):
    with pytest.raises(GraphFormatError, match="no labels"):
        read_graph(saved("0 1 2 4\n5 0 3 7\n6 9 0 8\n7 3 2 0\n"), format=format)


def test_a_zero_in_the_corner_may_stand_above_labels(saved):
    graph = read_graph(saved("0 1 2\n1 0 5\n2 3 0\n"), format="matrix")
    assert graph.edges == [("1", "2", 5), ("2", "1", 3)]


@pytest.mark.parametrize(
    ("content", "options", "note"),
    [
        ("0 1 2\n5 0 3\n6 9 0\n", {}, "is read as three edges"),
        ("a->b 3\nb->a 4\n", {}, "'a->b' is read as the name of one node"),
        ("1: 2\n2: 1\n", {}, "'1:' is read as the name of one node"),
        ("p sp 2 1\na 1 2 3\n", {"columns": (2, 1)}, "has no effect"),
    ],
)
def test_a_likely_misreading_gets_a_note(saved, content, options, note):
    with pytest.warns(UserWarning, match=note):
        read_graph(saved(content), **options)


def test_the_columns_must_be_two(saved):
    with pytest.raises(InputError, match="two columns"):
        read_graph(saved("a b 3\n"), columns=3)


@pytest.mark.parametrize("header", ["symbol,bid,ask", "Market,Ask,Bid"])
def test_quotes_are_no_edge_list(saved, header):
    path = saved(f"{header}\nEUR/USD,1.1,1.2\nGBP/USD,1.3,1.4\n")
    with pytest.raises(GraphFormatError, match="these are quotes"):
        read_graph(path)
    assert len(read_graph(path, columns=(1, 2)).edges) == 2
    assert read_graph(saved("bid,ask,weight\nb1,a1,3\n")).edges == [("b1", "a1", 3)]
