import subprocess
import tarfile
from pathlib import Path

import pytest

from cablelib.kit import KitError, assets


@pytest.fixture
def fetched(tmp_path, monkeypatch):
    """Stands in for npm, which knows one package."""
    calls = []

    def npm(arguments, *, cwd, **_):
        calls.append(arguments[1])
        if arguments[1] != "rope@1.0.0":
            return subprocess.CompletedProcess(arguments, 1, "", "no such version")
        (tmp_path / "rope.js").write_text("knot")
        with tarfile.open(Path(cwd, "rope.tgz"), "w:gz") as archive:
            archive.add(tmp_path / "rope.js", "package/rope.js")
        return subprocess.CompletedProcess(arguments, 0)

    monkeypatch.setenv("CABLELIB_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(assets, "npm", npm)
    return calls


def test_a_package_is_fetched_once(fetched):
    for _ in range(2):
        assert (assets.npm_package("rope", "1.0.0") / "rope.js").read_text() == "knot"
    assert fetched == ["rope@1.0.0"]


def test_a_failed_fetch_says_why_and_caches_nothing(fetched, tmp_path):
    with pytest.raises(KitError, match=r"(?s)rope 2\.0\.0.*no such version"):
        assets.npm_package("rope", "2.0.0")
    assert not list((tmp_path / "cache/npm").iterdir())
