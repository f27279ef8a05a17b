"""Edge lists and labelled matrices, as people save them."""

import bz2
import gzip
import lzma
from decimal import Decimal as D

import pytest

from dyncycle import GraphFormatError, InputError, read_graph

pytestmark = pytest.mark.filterwarnings("error")

CLEAN = "from,to,cost\nZürich,007,1.5\n007,NA,-2\nNA,Zürich,3\n"
EDGES = [("Zürich", "007", D("1.5")), ("007", "NA", -2), ("NA", "Zürich", 3)]
BODY = CLEAN.partition("\n")[2]

SAME = {
    "clean": CLEAN,
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-le"),
    "utf-16 big-endian": CLEAN.encode("utf-16-be"),
    "utf-32": CLEAN.encode("utf-32"),
    "gzip": gzip.compress(CLEAN.encode("utf-16")),
    "bzip2": bz2.compress(CLEAN.encode()),
    "xz": lzma.compress(CLEAN.encode()),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "no last newline": CLEAN.strip(),
    "tabs": CLEAN.replace(",", "\t"),
    "pipes": CLEAN.replace(",", "|"),
    "spaces": CLEAN.replace(",", "   "),
    "spaces and tabs": BODY.replace(",", " ", 1).replace(",", "\t"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "decimal commas, no header": BODY.replace(",", " ").replace(".", ","),
    "quoted decimal commas": CLEAN.replace("1.5", '"1,5"'),
    "excel hint": "sep=;\n" + CLEAN.replace(",", ";"),
    "unicode minus": CLEAN.replace("-", "−"),
    "blank rows": "\n,,\n" + CLEAN.replace("\n", "\n\n,,\n"),
    "title": "Costs from May to June, 2024\n\n" + CLEAN,
    "padded title": "Costs,,\n,,\n" + CLEAN,
    "title over spaces": "Costs from May to June\n" + CLEAN.replace(",", " "),
    "stray spaces": CLEAN.replace(",", " ,\xa0").replace("\n", " \n "),
    "upper case": "FROM,TO,COST\n" + BODY,
    "no header": BODY,
    "unknown header": "left,right,effort\n" + BODY,
    "wordy header": "Origin port,Destination port,Length (km)\n" + BODY,
    "commented header": "# edges\n# src dst w\n" + BODY.replace(",", " "),
    "comments": "% one\n" + CLEAN.replace("\nNA", "\n# two\nNA"),
    "trailing comment": BODY.replace(",", " ").replace("\n", " # why\n"),
    "repeated header": CLEAN.replace("\nNA", "\nfrom,to,cost\nNA"),
    "trailing delimiters": CLEAN.replace("\n", ",\n"),
    "empty first column": "," + CLEAN.strip().replace("\n", "\n,"),
    "reordered": "cost,dst,src\n1.5,007,Zürich\n-2,NA,007\n3,Zürich,NA\n",
    "pandas index": ",u,v,km\n0,Zürich,007,1.5\n1,007,NA,-2\n2,NA,Zürich,3\n",
    "row names": '"from","to","w"\n"1","Zürich","007",1.5\n"2","007","NA",-2\n"3","NA","Zürich",3',
    "extra columns": 'id,to,from,note,cost,lanes\n1,007,Zürich,"a,\n""b""",1.5,2\n'
    "2,NA,007,,-2,2\n3,Zürich,NA,c;d,3,1\n",
    "counts": "3\n3\n" + BODY.replace(",", " "),
    "counts on one line": "3 3\n" + BODY.replace(",", " "),
}


@pytest.mark.parametrize("content", SAME.values(), ids=SAME)
def test_every_way_of_saving_gives_the_same_edges(saved, content):
    graph = read_graph(saved(content))
    assert graph.edges == EDGES
    assert [type(edge[2]) for edge in graph] == [D, int, int]
    assert graph.directed


def test_a_code_page_is_read_with_a_warning_that_the_option_silences(saved):
    path = saved(CLEAN.encode("cp1252"))
    with pytest.warns(UserWarning, match="line 2.*Windows-1252.*encoding="):
        assert read_graph(path).edges == EDGES
    assert read_graph(saved("Ж,Д,1".encode("cp1251")), encoding="cp1251").edges == [("Ж", "Д", 1)]


@pytest.mark.parametrize(
    ("cells", "weights"),
    [
        (["1,234", "2,5"], ["1.234", "2.5"]),
        (["1,234", "1,234.5"], ["1234", "1234.5"]),
        (["1.234", "1.234,5"], ["1234", "1234.5"]),
        (["1,234", "1,234,567"], ["1234", "1234567"]),
        (["1.234", "7"], ["1.234", "7"]),
        (["0,123", "1 234,5"], ["0.123", "1234.5"]),
        (["1'234.5", "+.5"], ["1234.5", "0.5"]),
        (["1,5E-3", "9007199254740993"], ["0.0015", "9007199254740993"]),
    ],
)
def test_a_column_settles_its_own_decimal_mark(saved, cells, weights):
    graph = read_graph(saved("".join(f"a;b;{cell}\n" for cell in cells)))
    assert [edge[2] for edge in graph] == list(map(D, weights))


AMBIGUOUS = [
    ("a;b;1,234\n", 1, {"decimal": ","}, [("a", "b", D("1.234"))]),
    ("a;b;1,234\n", 1, {"decimal": "."}, [("a", "b", 1234)]),
    ("a;b;2,5\nb;a;1.234\n", 2, {"decimal": ","}, [("a", "b", D("2.5")), ("b", "a", 1234)]),
    ("from,to,cost,time\na,b,1,2\n", 1, {"weight": "Time"}, [("a", "b", 2)]),
    ("from,to,x,y\na,b,1,2\n", 1, {"weight": 3}, [("a", "b", 1)]),
    ("from,to,w,w\na,b,1,2\n", 1, {"weight": 4}, [("a", "b", 2)]),
    ("from,to,year\na,b,1999\n", 1, {"unweighted": True}, [("a", "b", 1)]),
    ("u,v,w\na,b,1\nb,a,\n", 3, {"default_weight": 0.5}, [("a", "b", 1), ("b", "a", D("0.5"))]),
    ("a b\nb a 2\n", 1, {"default_weight": 7}, [("a", "b", 7), ("b", "a", 2)]),
    ("2\n3\n0 1 5\n1 0 6\n", 2, {"ignore_counts": True}, [("0", "1", 5), ("1", "0", 6)]),
    ("from_id,from_name,to_id,to_name\n1,a,2,b\n", 1, {"columns": (2, "to_name")}, [("a", "b", 1)]),
]


@pytest.mark.parametrize(("content", "line", "option", "edges"), AMBIGUOUS)
def test_an_ambiguity_names_the_option_that_settles_it(saved, content, line, option, edges):
    path = saved(content)
    with pytest.raises(GraphFormatError, match=f"{next(iter(option))}=") as refusal:
        read_graph(path)
    assert refusal.value.line == line
    unweighted = {"unweighted": True} if "columns" in option else {}
    assert read_graph(path, **option, **unweighted).edges == edges


@pytest.mark.parametrize(
    ("content", "usual", "option", "other"),
    [
        ("6,2,4,128.5\n", [("6", "2", 4)], {"weight": 4}, [("6", "2", D("128.5"))]),
        ("#a,b,1\nb,c,2\n", [("b", "c", 2)], {"comments": False}, [("#a", "b", 1), ("b", "c", 2)]),
        ("2 1\n1 2\n", [("1", "2", 1)], {"header": False}, [("2", "1", 1), ("1", "2", 1)]),
        (",a,b\na,,0\nb,2,\n", [("b", "a", 2)], {"zeros": "edge"}, [("a", "b", 0), ("b", "a", 2)]),
    ],
)
def test_a_chosen_reading_warns_and_names_the_option(saved, content, usual, option, other):
    path = saved(content)
    with pytest.warns(UserWarning, match=f"{next(iter(option))}="):
        assert read_graph(path).edges == usual
    assert read_graph(path, **option).edges == other


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        ("", None, "is empty"),
        ("a,b,oops\nb,a,2\n", 1, "'oops' is not a number"),
        ("a,b,nan\nc,d,2\n", 1, "not a finite number"),
        ("u,v,w\na,b,-inf\n", 2, "not a finite number"),
        ("u,v,w\na,b,1_000\n", 2, "not a number"),
        ("u,v,w\na,b,1.2.3\n", 2, "not a number"),
        ("u,v,fee\na,b,$5\n", 2, "not a number"),
        ("u,v,fee\na,b,5km\n", 2, "not a number"),
        ("u,v,w\na,b,1\nb,a,1,5\n", 3, "4 cells"),
        ("u,v,w\na,b,1,5\nb,a,2,5\n", 2, "4 cells"),
        ("u,v,w\na,b,1\n,a,1\n", 3, "no source"),
        ("u,v,w\na,b,1\nb\n", 3, "no target"),
        ('u,v,w\n"a,b,1\nb,a,1\n', 2, "never closes"),
        ("u,v,w,key\na,b,1,x\na,b,2,x\n", 3, "repeats key 'x'"),
        ("from,cost\na,1\n", 1, "needs columns for the source and the target"),
        ("0,1,2,3\n1,0,4,5\n2,4,0,6\n3,5,6,0\n", 1, "looks like a matrix"),
        ("alpha\nbeta\n", 1, "no edge list"),
        (b"u,v,w\n\xc3\xa9,b,1\n\xe9,b,1\n", 3, "encoding="),
        (b"\x7fELF\x02\x01\x01" + bytes(range(1, 200)) + b"\0", None, "not"),
        (b"PK\x03\x04rest", None, "save it as CSV"),
        (gzip.compress(CLEAN.encode(), mtime=0)[:-12], None, "cut short"),
    ],
)
def test_a_refusal_gives_the_line_and_the_cause(saved, content, line, cause):
    with pytest.raises(GraphFormatError, match=cause) as refusal:
        read_graph(saved(content))
    assert line is None or refusal.value.line == line


@pytest.mark.parametrize(
    ("content", "edges"),
    [
        ("source,target\n", []),
        ("# source target\n", []),
        ("u v\nv u\n", [("u", "v", 1), ("v", "u", 1)]),
        ("New\xa0York,b,5\n", [("New York", "b", 5)]),
        ("s,t,capacity\ns,t,5\n", [("s", "t", 5)]),
        ("source,target\nsource,a\n", [("source", "a", 1)]),
        ("a,b,cost\na,b,5\n", [("a", "b", 5)]),
        ("a -> b 3\nb -> a 4\n", [("a", "b", 3), ("b", "a", 4)]),
        ("s,t,5\n", [("s", "t", 5)]),
        ("a 1 2\nc a 3\n", [("a", "1", 2), ("c", "a", 3)]),
        ("Gate 1,Gate 2\n", [("Gate 1", "Gate 2", 1)]),
        ('"New York" "San José" 4\n', [("New York", "San José", 4)]),
        ("Paris, TX;Rome, GA;4\n", [("Paris, TX", "Rome, GA", 4)]),
        ("person,friend\n1,2\n2,3\n", [("1", "2", 1), ("2", "3", 1)]),
        ("0,1,2\n1,2,3\n2,0,4\n", [("0", "1", 2), ("1", "2", 3), ("2", "0", 4)]),
        ("from,to,start,end,cost\na,b,x,y,2\n", [("a", "b", 2)]),
        ("from,to,weight,cost\na,b,1,2\n", [("a", "b", 1)]),
        ("from,to,colour\na,b,red\n", [("a", "b", 1)]),
        ("u,v,key,w\na,b,1,2\na,b,01,3\n", [("a", "b", 2, 1), ("a", "b", 3, "01")]),
    ],
)
def test_tables_that_invite_a_wrong_guess(saved, content, edges):
    assert read_graph(saved(content)).edges == edges


@pytest.mark.parametrize(
    "content",
    [
        ",a,b,c\na,,1.5,\nb,,,2\nc,3,,\n",
        "Distances\n\nfrom\\to;a;b;c\na;0;1,5;-\nb;inf;0;2\nc;3;NA;0\n",
        "  a b c\na 0 1.5 -\nb - 0 2\nc 3 - 0\n",
        "\ta\tb\tc\na\t\t1.5\t\nb\t\t\t2\nc\t3\t\t\n",
        ",A,B,C\na,,1.5,\nb,,,2\nc,3,,\n",
        ",c,a,b\na,,,1.5\nb,2\nc,,3\n",
    ],
)
def test_labelled_matrices(saved, content):
    graph = read_graph(saved(content))
    assert graph.format == "matrix"
    assert graph.edges == [("a", "b", D("1.5")), ("b", "c", 2), ("c", "a", 3)]


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        (",a,b\na,,1\nb,2,\nTotal,2,1\n", "a row or a column, not both: 'Total'"),
        ("7,8.0,1\n8,7,1\n", "'8.0' is not the node '8'"),
        ("My graph\na b 1\nb a 2\n", "skipped as a title; header=False"),
    ],
)
def test_likely_mistakes_are_pointed_out(saved, content, warning):
    with pytest.warns(UserWarning, match=warning):
        read_graph(saved(content))


def test_a_symmetric_matrix_read_as_undirected_has_each_edge_once(saved):
    graph = read_graph(saved(",a,b\na,,4\nb,4,\n"), directed=False)
    assert (graph.edges, graph.directed) == ([("a", "b", 4)], False)


def test_line_numbers_hold_far_into_a_large_file(saved):
    rows = [f"n{i},n{i + 1},{i}" for i in range(40_000)]
    rows[20_000:20_000] = ["", "# halfway", '"n,0",n1,1']
    graph = read_graph(saved("\n".join(["from,to,cost", *rows])))
    assert (len(graph.edges), graph.edges[-1]) == (40_001, ("n39999", "n40000", 39_999))
    with pytest.raises(GraphFormatError) as refusal:
        read_graph(saved("\n".join(["from,to,cost", *rows, "a,b,x"])))
    assert refusal.value.line == 40_005


def test_the_summary_says_what_was_read(saved):
    path = saved(CLEAN)
    assert str(read_graph(path)) == (
        f"{path}: edgelist, 3 nodes, 3 edges, weights from 'cost', directed"
    )


@pytest.mark.parametrize(
    "option",
    [
        {"format": "excel"},
        {"decimal": ";"},
        {"encoding": "zip"},
        {"delimiter": "ab"},
        {"zeros": "maybe"},
        {"columns": "ab"},
        {"default_weight": float("nan")},
        {"weight": "cost", "unweighted": True},
    ],
)
def test_bad_options_are_refused(saved, option):
    with pytest.raises(InputError):
        read_graph(saved(CLEAN), **option)


def test_a_missing_file_or_column_is_named(saved, tmp_path):
    with pytest.raises(GraphFormatError, match=r"absent.*No such file"):
        read_graph(tmp_path / "absent")
    with pytest.raises(GraphFormatError, match="no column 'time'; it has 'from', 'to', 'cost'"):
        read_graph(saved(CLEAN), weight="time")
