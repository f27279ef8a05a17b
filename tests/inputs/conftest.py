import pytest

from dyncycle._cli import main


@pytest.fixture
def saved(tmp_path):
    """Writes text or bytes to a file whose name says nothing of its format."""

    def save(content, name="graph"):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


@pytest.fixture
def run(saved, capsys):
    def run(words, graph, updates=None):
        more = [] if updates is None else ["--updates", str(saved(updates, "log"))]
        command, *flags = words.split()
        return main([command, str(saved(graph)), *flags, *more]), *capsys.readouterr()

    return run
