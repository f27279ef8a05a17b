"""`dyncycle arbitrage`, and the flags of `dyncycle min` that choose and list cycles."""

import json
import subprocess
import sys
from decimal import Decimal as D

import pytest

from dyncycle._cli import main
from dyncycle._inputs.files.quotes.symbols import split_symbol

MARKETS = [("EUR", "USD", 1.1, 1.11), ("GBP", "USD", 1.3, 1.31), ("EUR", "GBP", 0.9, 0.91)]
GAIN = "arbitrage, gain 5.40541%: EUR -> GBP -> USD -> EUR\n"
TOWN = "from,to,km\na,b,1\nb,a,1\nb,c,1\nc,a,4\nc,d,2\nd,a,1\n"


def table(header, row):
    return "\n".join([header, *(row.format(*market) for market in MARKETS), ""])


def records(*fields, symbol="{}/{}"):
    rows = [(symbol.format(base, quote), *prices) for base, quote, *prices in MARKETS]
    return [dict(zip(fields, row, strict=True)) for row in rows]


BOOK = table("symbol,bid,ask", "{}/{},{},{}")
TICKERS = records("symbol", "bid", "ask")


@pytest.fixture
def run(capsys, tmp_path):
    def run(words, first, updates=None):
        words = words.split()
        for flag, name, text in (([], "first", first), (["--updates"], "later", updates)):
            if text is not None:
                (tmp_path / name).write_text(text if isinstance(text, str) else json.dumps(text))
                words += [*flag, str(tmp_path / name)]
        return main(words), *capsys.readouterr()

    return run


def objects(output):
    return [json.loads(line, parse_float=D) for line in output.splitlines()]


@pytest.mark.parametrize(
    "quotes",
    [
        BOOK,
        table("base,quote,bid,ask", "{},{},{},{}"),
        table(
            "# a remark\nTime\tPair\tAsk Price\tBid Price\tBid Qty", "9:00\t{0}-{1}\t{3}\t{2}\t5"
        ),
        table("from,to,bid,offer", '"{}", "{}", {}, {}'),
        table("pair;bid;ask", "{}_{};{};{}").replace(".", ","),
        table("", "{}/{} {} {}"),
        TICKERS,
        json.dumps(TICKERS, indent=2),
        "\n".join(map(json.dumps, TICKERS)),
        "\n".join(json.dumps({"stream": "x", "data": row}) for row in records("s", "b", "a")),
        {row["symbol"]: row | {"last": 7, "info": {"price": "1"}} for row in TICKERS},
        {row["symbol"]: {"a": [str(row["ask"]), "1"], "b": [str(row["bid"])]} for row in TICKERS},
        {"code": "0", "data": records("instId", "bidPx", "askPx", symbol="{}-{}")},
    ],
)
@pytest.mark.parametrize("as_updates", [False, True])
def test_forms_of_quotes(run, quotes, as_updates):
    status, out, err = run("arbitrage", *[None, quotes][not as_updates :])
    assert status == 0
    assert out.endswith(f"{GAIN}  EUR -> GBP at 0.9\n  GBP -> USD at 1.3\n  USD -> EUR at 1/1.11\n")
    assert "note" not in err


@pytest.mark.parametrize(
    ("quotes", "gain", "note"),
    [
        (table("base,quote,rate", "{},{},{}"), "6.36364", None),
        (table("symbol,last", "{}/{},{}"), "6.36364", None),
        ({"EUR/USD": 1.1, "GBP/USD": 1.3, "EUR/GBP": 0.9}, "6.36364", None),
        (
            [{"base": "EUR", "rates": {"USD": 1.1, "GBP": 0.9}}, {"GBP/USD": "1.3"}],
            "6.36364",
            None,
        ),
        (table("from,to,rate", "{},{},{}"), None, None),
        ("from,to,rate\nA,B,2\nB,A,0.51\nC,A,0\nA,C,\n", "2", None),
        ("A B 2\nB A 0.51\nC A 0\n", "2", None),
        (",A,B\nA,,2\nB,0.51,\n", "2", None),
        ([["A", "B", 2], ["B", "A", 0.51]], "2", None),
        ("from,to,rate\nA,B,2\nA,B,1\nB,A,0.51\n", "2", "all on offer"),
        ("base,quote,rate\nA,B,2\nB,A,0.49\n", None, "each price holds one way"),
        ("pair,bid,ask\nA/B,2,2.1\nB/A,0.51,0.52\n", "2", "two markets"),
        ("venue,pair,bid,ask\nx,A/B,102,103\ny,A/B,99,100\n", "2", None),
        ({"x": {"A/B": {"bid": 102, "ask": None}}, "y": {"A/B": 100}}, "2", None),
        ("pair,bid,ask\nA/B,102,103\nA/B,99,100\n", None, "replaces the earlier"),
        ("pair,bid,ask\nA/B,102,100\n", "2", "above its ask"),
        (records("symbol", "bidPrice", "askPrice", symbol="{}{}"), "5.40541", "split by guess"),
        (BOOK + "EUR/USD:USD,9,9\n", "5.40541", "'EUR/USD:USD' is skipped"),
        (BOOK + "eur/GBP,9,9\n", "5.40541", "differ only in case"),
        (BOOK + "EUR/EUR,2,2\n", "5.40541", "to itself"),
        (table("symbol,bid,ask,fee", "{}/{},{},{},0.5"), "5.40541", "'fee' left unused"),
        ({"halted": True, "data": TICKERS}, "5.40541", "'halted' left unused"),
        ("Prices today\n" + BOOK, "5.40541", "title"),
    ],
)
def test_readings(run, quotes, gain, note):
    status, out, err = run("arbitrage", quotes)
    assert status == 0
    assert out.startswith(f"arbitrage, gain {gain}%" if gain else "no arbitrage")
    assert note in err if note else "note" not in err


@pytest.mark.parametrize(
    ("symbol", "pair"),
    [
        ("ETHBTC", "ETH BTC"),
        ("USDTUSD", "USDT USD"),
        ("BTCTUSD", "BTC TUSD"),
        ("DOTUSD", "DOT USD"),
        ("ADABUSD", "ADA BUSD"),
        ("XETHXXBT", "ETH XBT"),
        ("BTC:USD", "BTC USD"),
        ("A-1/B", "A-1 B"),
        ("BTC-PERP", ""),
        ("BTC-USD-SWAP", ""),
        ("BINANCE:ETHBTC", ""),
        ("GOLD", ""),
    ],
)
def test_symbols(symbol, pair):
    assert split_symbol(symbol) == (tuple(pair.split()) or None)


@pytest.mark.parametrize(
    ("flags", "quotes", "cause"),
    [
        ("", BOOK + "A/B,-1,2\n", "line 5: a price cannot be negative"),
        ("", BOOK + "A/B,1,soon\n", "line 5: 'soon' is not a number"),
        ("", BOOK + "A/B,1_0,inf\n", "line 5: '1_0' is not a number"),
        ("", BOOK + "A/B,1,2,3\n", "line 5: has 4 cells"),
        ("", BOOK + ",1,2\n", "line 5: a quote needs its two assets"),
        ("", "symbol,bid\nA/B,1\n", "but no 'ask'"),
        ("", "a b\nb a\n", "has no prices"),
        ("", "[]", "holds no quotes"),
        ("", [{"bid": 1, "ask": 2}], "needs a 'symbol'"),
        ("", '[\n{"symbol": }]', "line 2: is not valid JSON"),
        ("--through usd", BOOK, "no asset 'usd'; it has 'USD'"),
        ("--max-trades 1", BOOK, "--max-trades must be at least 2"),
        ("--resolution 1", BOOK, "--resolution"),
    ],
)
def test_refusals(run, flags, quotes, cause):
    status, out, err = run(f"arbitrage {flags}", quotes)
    assert (status, out) == (2, "")
    assert cause in err


def test_flags(run):
    def first_line(flags, quotes=BOOK):
        return run(f"arbitrage {flags}", quotes)[1].splitlines()[0]

    assert first_line("--through USD --fee 1%") == (
        "arbitrage, gain 2.27476% after fees: USD -> EUR -> GBP -> USD"
    )
    assert first_line("--max-trades 2") == "no arbitrage in up to 2 trades"
    assert first_line("--min-gain 6%") == "no arbitrage above 6% in up to 3 trades"
    assert "6.36364%" in first_line("--weight bid")
    assert "6.36364%" in first_line("--undirected", table("from,to,rate", "{},{},{}"))
    assert "5.40541%" in first_line("--columns x,y", table("x,y,bid,ask", "{},{},{},{}"))
    (step,) = objects(run("arbitrage --top 2 --min-gain=-1% --json", BOOK)[1])
    assert [found["cycle"] for found in step["rounds"]] == [["EUR", "GBP", "USD"], ["GBP", "USD"]]
    assert step["gain_percent"] == D("5.40540540541")
    assert step["trades"][2] == {
        "source": "USD",
        "target": "EUR",
        "rate": D("0.90090090090090090"),
        "side": "ask",
        "price": D("1.11"),
        "venue": 0,
    }


@pytest.mark.parametrize(
    "updates",
    [
        "symbol,bid,ask\nEUR/GBP,0.9,\nEUR/GBP,0,0.91\nEUR/GBP,0.9,0.91\n",
        "EUR/GBP,0.9,\nEUR/GBP,,\nEUR/GBP,0.9,0.91\n",
        "from,to,rate\nGBP,EUR,0\nEUR,GBP,\nEUR,GBP,0.9\n",
        "op,source,target,weight\nremove,GBP,EUR,\nremove,EUR,GBP,\nadd,EUR,GBP,0.9\n",
        "remove,GBP,EUR\nremove,EUR,GBP\nadd,EUR,GBP,0.9\n",
        '{"op": "add", "source": "A", "target": "B", "weight": 1}\n'
        '{"symbol": "EUR/GBP", "bid": null, "ask": 0}\n{"from": "EUR", "to": "GBP", "rate": 0.9}\n',
    ],
)
def test_a_closed_side_does_not_end_the_stream(run, updates):
    steps = objects(run("arbitrage --json --check", BOOK, updates)[1])
    assert [step["status"] for step in steps] == ["arbitrage", "arbitrage", "none", "arbitrage"]
    heads = [line[:6] for line in run("arbitrage", BOOK, updates)[1].splitlines() if line[0] != " "]
    assert heads == ["arbitr", "step 2", "step 3"]


@pytest.mark.parametrize("as_json", [False, True])
def test_batches(run, as_json):
    rows = [(1, "EUR/GBP", 0), (1, "EUR/GBP", 0.9), (2, "GOLD", 1), (3, "EUR/GBP", 0)]
    rows += [("", "EUR/GBP", 0.9), ("", "EUR/GBP", 0), (4, "EUR/GBP", "soon")]
    lines = ["block,symbol,price", *(",".join(map(str, row)) for row in rows)]
    if as_json:
        lines = [json.dumps({"block": at, "data": [{"s": s, "price": p}]}) for at, s, p in rows]
    status, out, err = run("arbitrage --batch block", BOOK, "\n".join(lines))
    assert [line[:26] for line in out.splitlines() if line.startswith("step")] == [
        "step 2 (batch 3, 1 update)",
        "step 3 (batch, 1 update): ",
        "step 4 (batch, 1 update): ",
    ]
    assert status == 2
    assert "'soon' is not a number" in err


@pytest.mark.parametrize("bid", ["0.90000000000000001", "0.9000000000000001", "9e-1", "nan", "0"])
def test_a_repeated_market_keeps_every_digit(run, bid):
    updates = f"EUR/GBP,0.95,0.96\nEUR/GBP,{bid},0.96\n"
    trades = objects(run("arbitrage --json", BOOK, updates)[1])[-1]["trades"]
    assert trades is None if bid in ("nan", "0") else trades[0]["price"] == D(bid)


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        ({"symbol": "EUR/GBP", "bid": 1}, "has 'bid' but no 'ask'"),
        ({"bid": 1, "ask": 2}, "a quote needs a 'symbol'"),
    ],
)
def test_a_bad_line_of_json_is_named(run, bad, cause):
    lines = map(json.dumps, [{"symbol": "EUR/GBP", "bid": 1, "ask": 2}, bad])
    status, _, err = run("arbitrage", BOOK, "\n".join(lines))
    assert status == 2
    assert f"line 2: {cause}" in err


def test_an_asset_is_removed(run):
    for updates in (
        "op,source,target,weight\nremove_node,GBP\n",
        '{"op":"remove_node","node":"GBP"}',
    ):
        assert "step 1 (remove_node GBP): no arbitrage" in run("arbitrage", BOOK, updates)[1]


def test_each_line_of_a_pipe_is_answered_at_once():
    command = [sys.executable, "-m", "dyncycle", "arbitrage", "--updates", "-", "--json"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as job:
        assert json.loads(job.stdout.readline())["step"] == 0
        for ticker, status in zip(TICKERS, ["none", "none", "arbitrage"], strict=True):
            print(json.dumps(ticker), file=job.stdin, flush=True)
            assert json.loads(job.stdout.readline())["status"] == status


def test_the_plot(run, tmp_path):
    pytest.importorskip("matplotlib")
    run(f"arbitrage --plot {tmp_path / 'round.svg'}", BOOK, "EUR/GBP,0.95,0.96\n")
    assert "gain 11.2613%" in (tmp_path / "round.svg").read_text()


def test_negative_points_to_arbitrage_when_no_round_trip_exists(run):
    _, out, err = run("negative --rates", table("base,quote,rate", "{},{},{}"))
    assert out == "no arbitrage\n"
    assert "no round trip" in err
    assert "dyncycle arbitrage" in err
    assert "note" not in run("negative --rates", "from,to,rate\na,b,2\nb,a,0.4\n")[2]


@pytest.mark.parametrize(
    ("flags", "lines"),
    [
        ("--min-edges 3", ["weight 5: a -> b -> c -> d -> a"]),
        ("--min-edges 3 --max-edges 3", ["weight 6: a -> b -> c -> a"]),
        ("--through c --top 9", ["weight 5: c -> d -> a -> b -> c", "weight 6: c -> a -> b -> c"]),
        ("--top all --threshold 5", ["weight 2: a -> b -> a"]),
        ("--min-edges 3 --threshold 5", ["no cycle of weight below 5 with at least 3 edges"]),
        ("--through d --max-edges 3", ["no cycle with at most 3 edges through d"]),
    ],
)
def test_min_chooses_and_lists(run, flags, lines):
    assert run(f"min {flags}", TOWN)[1].splitlines() == lines


def test_min_lists_under_updates(run):
    updates = "op,source,target,weight\nadd,c,a,5\nadd,b,a,-3\nremove_node,c,,\n"

    def listed(flags):
        _, out, err = run(f"min --json --top 2 --through c {flags}", TOWN, updates)
        return [[cycle["weight"] for cycle in step["cycles"]] for step in objects(out)], err

    assert listed("--max-edges 4")[0] == [[5, 6], [5, 7], [5, 7], []]
    lists, err = listed("")
    assert lists == [[5, 6], [5, 7], [], []]
    assert "need --max-edges" in err


@pytest.mark.parametrize(
    ("flags", "cause"),
    [("--through x", "no node 'x'"), ("--min-edges 4", "--max-edges must be given")],
)
def test_min_refuses(run, flags, cause):
    status, _, err = run(f"min {flags}", TOWN)
    assert status == 2
    assert cause in err
