"""A flag or an option that a mode, a method or a file leaves unused is named."""

import copy
import pickle
import re
import warnings
from functools import partial
from itertools import permutations

import pytest

import dyncycle as dc
from dyncycle._cli import main

FILES = {
    "RING": "from,to,weight\n0,1,1\n1,0,1\n",
    "K5": "from,to,capacity\n" + "".join(f"{u},{v},1\n" for u, v in permutations(range(5), 2)),
    "DIMACS": "p sp 2 2\na 1 2 1\na 2 1 1\n",
    "QUOTES": "base,quote,price\nEUR,USD,1.1\n",
}
ENDS = "--source 0 --sink 1"


@pytest.mark.parametrize(
    ("words", "unused"),
    [
        (f"flow K5 {ENDS} --oracle search", "--oracle"),
        (f"flow K5 {ENDS} --source 2 --oracle search", "--oracle"),
        ("cut RING --oracle planar", "--oracle"),
        ("cut RING --method ladder --epsilon 1 --oracle search", ""),
        ("min RING --seed 0 --cycle-range 1 9", "--cycle-range --seed"),
        ("min RING --seed 0 --cycle-range 1 9 --method batch", "--cycle-range"),
        ("min RING --seed 0 --cycle-range 1 9 --method ladder --epsilon 1", "--seed"),
        (f"pairs RING {ENDS} --seed 1 --memory-limit inf", "--seed --memory-limit"),
        (f"pairs RING {ENDS} --failure-probability 0.1", "--failure-probability"),
        (f"pairs RING {ENDS} --seed 1 --method unweighted", ""),
        (f"pairs RING {ENDS} --zones", "--zones"),
        ("min --updates RING --format gml --zeros edge", "--format --zeros"),
        ("min --updates RING --no-zones --ignore-counts", "--no-zones --ignore-counts"),
        ("min --updates RING --unweighted --default-weight 2", "--default-weight"),
        ("min --updates RING --header --delimiter ,", ""),
        ("min DIMACS --header --delimiter ,", "--header --delimiter"),
        ("arbitrage QUOTES --zones --columns x,y", "--zones --columns"),
        ("arbitrage QUOTES --columns quote,base", ""),
        ("arbitrage --updates QUOTES --format gml", "--format"),
    ],
)
def test_an_unused_flag_is_named(saved, capsys, words, unused):
    words = [str(saved(FILES[word], word)) if word in FILES else word for word in words.split()]
    with warnings.catch_warnings():
        warnings.simplefilter("error", UserWarning)
        assert main(words) == 0
    said = capsys.readouterr().err
    assert re.findall(r"(--[a-z-]+) (?:is not used|has no effect)", said) == unused.split()


LADDER = {"method": "ladder", "epsilon": 1}


@pytest.mark.parametrize(
    ("kind", "options", "unused"),
    [
        (dc.MinCycle, {"seed": 0, "cycle_range": (1, 9)}, "cycle_range seed"),
        (dc.MinCycle, {"seed": 0, "cycle_range": (1, 9), "method": "batch"}, "cycle_range"),
        (dc.MinCycle, {"memory_limit": 10**9, "cycle_range": (1, 9), **LADDER}, "memory_limit"),
        (dc.PairDistances, {"seed": 0, "failure_probability": 0.1}, "seed failure_probability"),
        (dc.PairDistances, {"seed": 0, "method": "unweighted"}, ""),
        (dc.PlanarMinCut, {"oracle": "search"}, "oracle"),
        (dc.PlanarMinCut, {"oracle": "search", **LADDER}, ""),
        (partial(dc.PlanarMaxFlow, source=0, sink=1), {"oracle": "search"}, "oracle"),
    ],
)
def test_an_option_of_another_method_is_named_once(kind, options, unused):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        structure = kind([(0, 1, 1), (1, 0, 1)], **options)
        pickle.loads(pickle.dumps(copy.copy(structure)))
    assert [str(one.message).split(" is not used")[0] for one in caught] == unused.split()
    assert all(one.filename == __file__ for one in caught)


@pytest.mark.parametrize("flag", ["--top 2", "--through 0", "--max-edges 2", "--min-edges 2"])
def test_a_threshold_never_asks_for_the_epsilon_that_it_refuses(saved, capsys, flag):
    ring = str(saved(FILES["RING"], "RING"))
    assert main(["min", ring, "--threshold", "5", "--method", "planar", *flag.split()]) == 2
    assert f"with {flag.split()[0]} takes no --method planar" in capsys.readouterr().err
