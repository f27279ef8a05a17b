"""Every example in the manual, the docstrings and examples/ runs."""

import doctest
import importlib
import json
import pkgutil
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import dyncycle
from dyncycle._cli import app, main
from dyncycle_proofs._cli import main as verify

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.S)


def passes(text, name, names):
    test = doctest.DocTestParser().get_doctest(text, names, name, name, 0)
    return doctest.DocTestRunner(optionflags=FLAGS).run(test).failed == 0


@pytest.fixture
def beside_examples(tmp_path, monkeypatch):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.usefixtures("beside_examples")
@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_python_in_the_manual(page):
    assert passes("\n".join(blocks(page, "pycon")), page.name, {})


def commands(program):
    """Each `$ program ...` of the manual, with the lines shown under it."""
    for page in PAGES:
        for block in blocks(page, "console"):
            for example in block.split("$ ")[1:]:
                command, *shown = example.splitlines()
                if program in command.split():
                    yield command, shown


@pytest.mark.usefixtures("beside_examples")
@pytest.mark.parametrize(("command", "shown"), list(commands("dyncycle")))
def test_commands_in_the_manual(command, shown):
    """An example may leave out the line on what was read, or all of its output."""
    script = f'dyncycle() {{ "{sys.executable}" -m dyncycle "$@"; }}; {command}'
    result = subprocess.run(script, shell=True, capture_output=True, text=True, check=True)
    expected = "".join(f"{line}\n" for line in shown) or "..."
    printed = result.stderr * expected.startswith("dyncycle: ") + result.stdout
    assert doctest.OutputChecker().check_output(expected, printed, doctest.ELLIPSIS), printed


@pytest.mark.parametrize("command", [command for command, _ in commands("dyncycle-verify")])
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


def test_json_in_the_manual(tmp_path, capsys):
    def saved(page):
        (block,) = blocks(ROOT / "docs" / page, "json")
        (tmp_path / page).write_text(block, encoding="utf-8")
        return str(tmp_path / page)

    (tmp_path / "triangle").write_text("a b 3\nb c 1\nc a 2\n")
    assert main(["min", str(tmp_path / "triangle"), "--json", "--updates", saved("files.md")]) == 0
    first, *_, last = capsys.readouterr().out.splitlines(keepends=True)
    assert [first] == blocks(ROOT / "docs/commands.md", "json")
    assert json.loads(last)["weight"] == 3.5
    assert verify(["replay", saved("verification.md")]) == 0


@pytest.mark.parametrize("command", app.COMMANDS)
def test_the_manual_has_every_flag(command, capsys):
    with pytest.raises(SystemExit):
        main([command, "--help"])
    manual = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    flag = r"--[a-z][a-z-]+"
    assert set(re.findall(flag, capsys.readouterr().out)) <= set(re.findall(flag, manual))


def test_the_table_of_results_names_files_that_exist():
    folders = ["fast/dyncycle/_kernel", "spec/dyncycle_spec/_checks", "tests"]
    text = (ROOT / "docs/paper.md").read_text(encoding="utf-8").partition("\n## ")[0]
    rows = [line.split("|") for line in text.splitlines() if line.startswith("|")][2:]
    paths = [
        ROOT / folder / name
        for row in rows
        for folder, cell in zip(folders, row[5:8], strict=True)
        for name in re.findall(r"`(.*?)`", cell)
    ]
    assert len(paths) >= 3 * len(rows) > 0
    assert [path for path in paths if not (path.is_dir() or path.with_suffix(".py").exists())] == []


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
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    text = page.read_text(encoding="utf-8")
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / path if path else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_schedule_example_explains_and_recovers():
    command = [sys.executable, ROOT / "examples" / "schedule.py"]
    output = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    conflict, schedule = output.split("A schedule:")
    assert "Impossible, by 15 minutes" in conflict
    assert "rests" not in conflict
    assert "dinner" in schedule
