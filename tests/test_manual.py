"""Every example in the manual, the docstrings and examples/ runs."""

import doctest
import importlib
import pkgutil
import re
import subprocess
import sys
from pathlib import Path

import pytest

import dyncycle

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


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
    blocks = re.findall(r"```pycon\n(.*?)```", page.read_text(encoding="utf-8"), re.S)
    assert passes("\n".join(blocks), page.name, {})


def commands():
    """Each `$ dyncycle ...` of the manual, with the lines shown under it."""
    for page in PAGES:
        for block in re.findall(r"```console\n(.*?)```", page.read_text(encoding="utf-8"), re.S):
            for example in block.split("$ ")[1:]:
                command, *shown = example.splitlines()
                if "dyncycle " in command:
                    yield command, shown


@pytest.mark.usefixtures("beside_examples")
@pytest.mark.parametrize(("command", "shown"), list(commands()))
def test_commands_in_the_manual(command, shown):
    script = f'dyncycle() {{ "{sys.executable}" -m dyncycle "$@"; }}; {command}'
    result = subprocess.run(script, shell=True, capture_output=True, text=True, check=True)
    printed = (result.stderr + result.stdout).splitlines()
    assert [line for line in shown if line not in [*printed, "..."]] == []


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


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_schedule_example_explains_and_recovers():
    command = [sys.executable, ROOT / "examples" / "schedule.py"]
    output = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    conflict, schedule = output.split("A schedule:")
    assert "Impossible, by 15 minutes" in conflict
    assert "rests" not in conflict
    assert "dinner" in schedule
