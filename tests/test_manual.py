"""Every example in the manual, the docstrings and examples/ runs, and every link has an end."""

import doctest
import importlib
import json
import pkgutil
import re
import runpy
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import dyncycle
from dyncycle._cli import app, main
from dyncycle_proofs._cli import main as verify

ROOT = Path(__file__).resolve().parents[1]
DOCS = ROOT / "docs"
README = ROOT / "README.md"
PAGES = [README, *sorted(DOCS.rglob("*.md"))]
GUIDES = sorted((DOCS / "guides").glob("*.md"))
REFERENCE = sorted((DOCS / "reference").glob("*.md"))
JSON_PAGES = [DOCS / "reference/files.md", DOCS / "internals/verification.md"]
FENCE = re.compile(r"^ *```([^\n]*)\n(.*?)^ *```$", re.M | re.S)
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE

every_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))


def read(page):
    return page.read_text(encoding="utf-8")


def blocks(page, language):
    return [text for named, text in FENCE.findall(read(page)) if named == language]


def prose(page):
    return FENCE.sub("", read(page))


def commands(page):
    """Each `$ command` of a page, with the output shown under it."""
    for block in blocks(page, "console"):
        for example in re.split(r"^\$ ", block, flags=re.M)[1:]:
            command, _, shown = example.replace("\\\n", " ").partition("\n")
            yield command, shown


def program(command):
    words = shlex.split(command, comments=True)
    return next(word for word in words if not re.match(r"[A-Z_]+=", word))


def commands_of(name):
    return [command for page in PAGES for command, _ in commands(page) if program(command) == name]


def passes(text, name, names):
    test = doctest.DocTestParser().get_doctest(text, names, name, name, 0)
    return doctest.DocTestRunner(optionflags=FLAGS).run(test).failed == 0


@pytest.fixture
def beside_examples(tmp_path, monkeypatch):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def run(beside_examples, monkeypatch, capsys):
    """Gives a command's output. It stays in this process if it can, to import matplotlib once."""

    def output(command):
        name, *words = shlex.split(command, comments=True)
        if name == "python":
            monkeypatch.setattr(sys, "argv", words)
            runpy.run_path(words[0], run_name="__main__")
        elif name == "dyncycle" and "|" not in words:
            assert main(words) == 0
        else:
            script = f'dyncycle() {{ "{sys.executable}" -m dyncycle "$@"; }}; {command}'
            return subprocess.check_output(script, shell=True, encoding="utf-8")
        return capsys.readouterr().out

    return output


@every_page
def test_no_block_escapes_the_tests(page):
    starts = {"pycon": ">>> ", "console": "$ ", "text": ""}
    if page in JSON_PAGES:
        starts["json"] = "{"
    for language, text in FENCE.findall(read(page)):
        assert language in starts, f"nothing runs a block of {language!r}"
        assert text.startswith(starts[language])
    assert not re.search(r"^ *(```|~~~|>>> |\$ )", prose(page), re.M)
    known = {"dyncycle", "dyncycle-verify", "head", "make", "printf", "python"}
    assert {program(command) for command, _ in commands(page)} <= known


@pytest.mark.usefixtures("beside_examples")
@every_page
def test_python_in_the_manual(page):
    assert passes("\n".join(blocks(page, "pycon")), page.name, {})


@every_page
def test_commands_in_the_manual(page, run):
    """An example shows standard output, where `...` stands for any text, or shows nothing."""
    for command, shown in commands(page):
        if program(command) not in ("dyncycle-verify", "make"):
            printed = run(command)
            matches = doctest.OutputChecker().check_output(
                shown or "...", printed, doctest.ELLIPSIS
            )
            assert matches, f"$ {command}\n{printed}"
    if page in GUIDES:
        pictures = {target.name for target, _ in links(page) if target.suffix == ".png"}
        assert pictures == {path.name for path in Path().glob("*.png")} != set()


@pytest.mark.parametrize("command", commands_of("dyncycle-verify"))
def test_the_verifier_in_the_manual(command, tmp_path, monkeypatch, capsys):
    """As written, but cut down to a few seeds or one target."""
    (tmp_path / "my_module.py").write_text("from dyncycle_reference import MinCycle as MyMinCycle")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.chdir(tmp_path)
    words = shlex.split(command, comments=True)[1:]
    shorter = {
        "fuzz": "--runs 2 --jobs 1",
        "prove": "--target negative --jobs 1",
        "faults": "--target min-ladder --seconds 0 --jobs 1",
    }
    status = verify([*words, *shorter.get(words[0], "").split()])
    if words[0] == "faults":  # Given no time, the testers may miss one.
        assert re.search(r"^[1-9]\d* faults: ", capsys.readouterr().out, re.M)
    else:
        assert status == 0


@every_page
def test_make_has_what_the_manual_asks_of_it(page):
    """These build, test or measure everything, so they are only looked up."""
    asked = set(re.findall(r"(?:`|^\$ (?:\S+=\S+ )*)make ([a-z-]+)", read(page), re.M))
    assert asked <= set(re.findall(r"^([a-z-]+):", read(ROOT / "Makefile"), re.M))
    scripts = {path.stem for path in (ROOT / "benchmarks").rglob("*.py")}
    assert set(re.findall(r"make bench NAME=(\w+)", read(page))) <= scripts


def test_json_in_the_manual(tmp_path, capsys):
    updates, trace = (str(tmp_path / page.name) for page in JSON_PAGES)
    for page in JSON_PAGES:
        (block,) = blocks(page, "json")
        (tmp_path / page.name).write_text(block, encoding="utf-8")
    (tmp_path / "triangle").write_text("a b 3\nb c 1\nc a 2\n")
    assert main(["min", str(tmp_path / "triangle"), "--json", "--updates", updates]) == 0
    assert json.loads(capsys.readouterr().out.splitlines()[-1])["weight"] == 3.5
    assert verify(["replay", trace]) == 0


@pytest.mark.parametrize("command", app.COMMANDS)
def test_the_reference_has_every_flag(command, capsys):
    with pytest.raises(SystemExit):
        main([command, "--help"])
    manual = "".join(map(read, REFERENCE))
    flag = r"--[a-z][a-z-]+"
    assert set(re.findall(flag, capsys.readouterr().out)) <= set(re.findall(flag, manual))


def test_the_reference_has_every_public_name():
    code = " ".join(re.findall(r"`(.*?)`", "".join(map(prose, REFERENCE))))
    names = {*dyncycle.__all__, *dyncycle.plot.__all__}
    assert names - set(re.findall(r"\w+", code)) == set()


def test_the_guides_and_the_reference_stay_short():
    assert 0 < sum(len(read(page).split()) for page in GUIDES + REFERENCE) < 10_000


def test_the_table_of_results_names_files_that_exist():
    folders = ["fast/dyncycle/_kernel", "spec/dyncycle_spec/_checks", "tests"]
    text = read(DOCS / "internals/paper.md").partition("\n## ")[0]
    rows = [line.split("|") for line in text.splitlines() if line.startswith("|")][2:]
    paths = [
        ROOT / folder / name
        for row in rows
        for folder, cell in zip(folders, row[5:8], strict=True)
        for name in re.findall(r"`(.*?)`", cell)
    ]
    assert len(paths) >= 3 * len(rows) > 0
    assert [path for path in paths if not (path.is_dir() or path.with_suffix(".py").exists())] == []


@every_page
def test_the_kernel_has_the_modules_that_the_manual_names(page):
    names = re.findall(r"`(_kernel/[\w/.]+)`", prose(page))
    assert [name for name in names if not (ROOT / "fast/dyncycle" / name).exists()] == []


@pytest.mark.usefixtures("beside_examples")
def test_docstrings():
    names = [module.name for module in pkgutil.walk_packages(dyncycle.__path__, "dyncycle.")]
    checked = 0
    for name in names:
        if "._kernel" not in name and not name.endswith("__main__"):
            module = importlib.import_module(name)
            for text in re.findall(r'"""(.*?)"""', Path(module.__file__).read_text("utf-8"), re.S):
                checked += ">>>" in text
                assert passes(text, name, {**vars(dyncycle), **vars(module)})
    assert checked >= 5


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    """The file and the anchor of each link or image that stays in the repository."""
    found = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose(page))
    return [((page.parent / path).resolve() if path else page, anchor) for path, anchor in found]


@every_page
def test_links_lead_somewhere(page):
    broken = [
        f"{target}#{anchor}"
        for target, anchor in links(page)
        if not (target.is_relative_to(ROOT) and target.exists())
        or (anchor and anchor not in anchors(target))
    ]
    assert broken == []


def test_the_readme_leads_to_every_page_and_image():
    reached, waiting = {README}, [README]
    while waiting:
        new = {target for target, _ in links(waiting.pop())} - reached
        reached |= new
        waiting += new.intersection(PAGES)
    assert {path for path in DOCS.rglob("[!.]*") if path.is_file()} - reached == set()


@pytest.mark.parametrize("script", sorted(path.name for path in ROOT.glob("examples/*.py")))
def test_every_script_runs_and_is_in_a_guide(script, run):
    assert run(f"python examples/{script}").strip()
    assert f"examples/{script}" in "".join(map(read, GUIDES))


def test_the_schedule_example_explains_and_recovers(run):
    conflict, schedule = run("python examples/schedule.py").split("A schedule:")
    assert "Impossible, by 15 minutes" in conflict
    assert "rests" not in conflict
    assert "dinner" in schedule
