"""Update, pair and position files."""

import gzip
from decimal import Decimal as D

import pytest

from dyncycle import GraphFormatError
from dyncycle._cli import main
from dyncycle._inputs.files.node_tables import read_pairs, read_positions
from dyncycle._inputs.files.options import Options
from dyncycle._inputs.files.update_layout import GraphColumns
from dyncycle._inputs.files.updates import read_updates

CLEAN = "op,source,target,weight\nadd,7,007,1.5\nremove,7,007,\nadd,NA,7,-2\nremove_node,NA,,\n"
UPDATES = [
    ("add", "7", "007", D("1.5"), 0),
    ("remove", "7", "007", None, 0),
    ("add", "NA", "7", -2, 0),
    ("remove_node", "NA", "", None, 0),
]
SAME = {
    "clean": CLEAN,
    "windows": gzip.compress(CLEAN.replace("\n", "\r\n").encode("utf-16")),
    "german": CLEAN.replace(",", ";").replace(".", ",").replace("-", "−").encode("utf-8-sig"),
    "title": "Update list, from May to June\n,,,\n" + CLEAN.replace("\n", "\n\n"),
    "short rows": CLEAN.replace(",,", "").replace(",\n", "\n"),
    "no header": CLEAN.partition("\n")[2],
    "spaces": CLEAN.replace(",", " "),
    "stray spaces": CLEAN.replace(",", " , "),
    "quoted": "\n".join('"' + line.replace(",", '","') + '"' for line in CLEAN.split()),
    "reordered": "Cost,Note,DST,SRC,Action\n1.5,x,007,7,ADD\n,,007,7,Delete\n-2,,7,NA,Add\n"
    ",,,NA,Remove node\n",
    "json": '{"op": "add", "source": 7, "target": "007", "weight": 1.5, "time": 9}\n\n'
    '{"op": "remove", "source": "7", "target": "007", "key": 0}\n'
    '{"Op": "add", "from": "NA", "to": 7, "cost": -2}\n{"op": "remove_node", "source": "NA"}',
}


@pytest.mark.parametrize("content", SAME.values(), ids=SAME)
def test_every_way_of_saving_gives_the_same_updates(saved, content):
    assert [update[1:] for update in read_updates(saved(content))] == UPDATES


@pytest.mark.parametrize(
    ("content", "updates"),
    [
        ("", []),
        ("op,source,target,weight\n", []),
        ("op,u,v,w\nremove,a,b,7\n", [("remove", "a", "b", None, 0)]),
        ("from,to,rate\na,b,2\n", [("add", "a", "b", 2, 0)]),
        ("6,2,4,1289241911.7\n", [("add", "6", "2", 4, 0)]),
        (
            "op,u,v,w,key\nadd,a,b,2,1\nadd,a,b,3,x\n",
            [("add", "a", "b", 2, 1), ("add", "a", "b", 3, "x")],
        ),
        ("op,u,v,w,key\nremove,a,b,,1.0\n", [("remove", "a", "b", None, 1)]),
        ("add;a;b;1,234\nadd;a;b;0,5\n", [("add", "a", "b", D(w), 0) for w in ("1.234", "0.5")]),
        ('{"op":"remove","u":7.0,"v":"7.0","cost":1,"time":2}', [("remove", "7", "7.0", None, 0)]),
        ('{"op": "add_node", "node": 7}', [("add_node", "7", "", None, 0)]),
        (
            '{"op": "update_node", "node": 7, "outgoing": {"8": 0.1}}',
            [("update_node", "7", "", ({"8": D("0.1")}, None), 0)],
        ),
        (
            '{"op": "update_node", "source": 7, "incoming": {}}',
            [("update_node", "7", "", (None, {}), 0)],
        ),
    ],
)
def test_kinds_of_update(saved, content, updates):
    assert [update[1:] for update in read_updates(saved(content))] == updates


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (b"ad,a,b,1", "unknown operation 'ad'"),
        (b"add,a,b,", "weight is missing"),
        (b"add,a,b,1e999999999", "limit"),
        (b'add,a,b,"1,234"', "ambiguous"),
        (b"add,a,,1", "needs a source and a target"),
        (b"add,a,b,1,5", "5 cells"),
        (b"remove_node,a,b,", "needs one node"),
        (b"update_node,a,,", "JSON Lines"),
        (b"add,\xff,b,1", "encoding"),
        (b"add,\0,b,1", "zero byte"),
    ],
)
def test_the_updates_before_a_bad_line_come_out(saved, bad, cause):
    updates = read_updates(saved("op,source,target,weight\nadd,é,b,1\n".encode() + bad + b"\n"))
    assert next(updates) == (2, "add", "é", "b", 1, 0)
    with pytest.raises(GraphFormatError, match=cause) as refusal:
        next(updates)
    assert refusal.value.line == 3


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("ad,a,b,1\nadd,a,b,2\n", "expected the header"),
        ("op,u,v,cost,time\n", "weight could be any of"),
        ('{"op": "add", "source": 1', "not valid JSON"),
        ('{"op": "add", "source": {}, "target": 1, "weight": 1}', "cannot name a node"),
        ('{"op": "update_node", "node": 1, "outgoing": [1]}', "must be a JSON object"),
        ('{"op": "update_node", "node": 1, "out": {}}', "'outgoing' or 'incoming'"),
    ],
)
def test_a_bad_first_line_is_not_taken_for_a_title(saved, content, cause):
    with pytest.raises(GraphFormatError, match=cause) as refusal:
        list(read_updates(saved(content)))
    assert refusal.value.line == 1


def test_updates_use_the_weight_column_of_the_graph(saved):
    path = saved("op,u,v,cost,time\nadd,a,b,1,2\n")
    assert next(read_updates(path, graph=GraphColumns("Time")))[4] == 2


@pytest.mark.parametrize(
    "content",
    [
        "source,target\n7,007\nNA,7\n",
        "7 007\nNA 7",
        "Trips\n\nNote; TO; FROM\nx;007;7\n;7;NA\n".encode("utf-16"),
        "c queries\np aux sp p2p 2\nq 7 007\nq NA 7\n",
        '[[7, "007"], {"target": 7, "source": "NA"}]',
        '[7, "007"]\n["NA", 7]\n',
    ],
)
def test_pairs(saved, content):
    assert read_pairs(saved(content)) == [("7", "007"), ("NA", "7")]


@pytest.mark.parametrize(
    "content",
    [
        "node,x,y\n7,-1.5,2\n007,3,4\n",
        "7 -1.5 2\n007 3 4\n",
        "Stops\nLat;Lon;Name\n2;−1,5;7\n4;3;007\n".encode("utf-8-sig"),
        ",x,y\n7,-1.5,2\n007,3,4\n",
        ",stop,x,y\n0,7,-1.5,2\n1,007,3,4\n",
        "Node\tX\tY\t;\n7\t-1.5\t2\t;\n007\t3\t4\t;\n",
        "node X Y ;\n7 -1.5 2;\n007 3 4 ;\n",
        "c coordinates\np aux sp co 2\nv 7 -1.5 2\nv 007 3 4\n",
        '{"7": [-1.5, 2], "007": {"x": 3, "y": 4}}',
    ],
)
def test_positions(saved, content):
    assert read_positions(saved(content)) == {"7": (D("-1.5"), 2), "007": (3, 4)}


@pytest.mark.parametrize(
    ("reader", "content", "cause"),
    [
        (read_pairs, "source,target\na,b\nc\n", "needs a source and a target"),
        (read_positions, "node,x,y\na,1,2\na,1,3\n", "second position"),
        (read_positions, "node,x,y\na,1,2\nb,1\n", "needs a node, x and y"),
        (read_positions, "node,x,y\na,1,2\nb,1,north\n", "not a number"),
    ],
)
def test_bad_pairs_and_positions(saved, reader, content, cause):
    with pytest.raises(GraphFormatError, match=cause) as refusal:
        reader(saved(content))
    assert refusal.value.line == 3


def test_nodes_may_be_called_like_columns(saved):
    assert read_positions(saved("node,x,y\nx,1,2\ny,3,4\n")) == {"x": (1, 2), "y": (3, 4)}
    assert read_pairs(saved("from,to\nfrom,a\n")) == [("from", "a")]


def test_a_header_alone_gives_no_positions(saved):
    assert read_positions(saved("x\ty")) == {}


def test_a_real_node_file(data):
    positions = read_positions(data / "roads/SiouxFalls_node.tntp")
    assert list(positions) == [str(node) for node in range(1, 25)]


def test_json_positions_keep_their_decimal_point(saved):
    positions = read_positions(saved('{"a": [1.125, 0.5]}'), Options(decimal=","))
    assert positions == {"a": (D("1.125"), D("0.5"))}


@pytest.mark.parametrize("flags", [["--no-header"], ["--delimiter", ","]])
def test_a_layout_flag_never_spoils_an_update_file_that_explains_itself(tmp_path, capsys, flags):
    (tmp_path / "u").write_text("op;source;target;weight\nadd;a;b;3\nadd;b;a;4\n")
    assert main(["min", "--updates", str(tmp_path / "u"), "--json", *flags]) == 0
    assert '"weight": 7' in capsys.readouterr().out
