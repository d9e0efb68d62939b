import shutil

import pytest

from cablelib.kit import KitError
from cablelib.kit.publish import MANIFEST, publish
from tests.editions import contents


def folder(path, *names):
    for name in names:
        (path / name).parent.mkdir(parents=True, exist_ok=True)
        (path / name).write_text(f"{name} from {path.name}")
    return path


@pytest.fixture
def out(tmp_path):
    publish(folder(tmp_path / "old", "index.html", "gone/deep/a.html", "shared/b.html"), tmp_path / "out")
    return tmp_path / "out"


def test_a_new_build_removes_the_old_one_and_keeps_the_owners_files(tmp_path, out):
    folder(out, "CNAME", ".git/HEAD", "shared/slides.pdf")
    (out / "empty").mkdir()
    publish(folder(tmp_path / "new", "index.html"), out)
    assert set(contents(out)) == {MANIFEST, "index.html", "CNAME", ".git/HEAD", "shared/slides.pdf"}
    assert (out / "index.html").read_text() == "index.html from new"
    assert (out / "empty").is_dir() and not (out / "gone").exists()


def test_a_folder_of_other_work_is_refused_and_untouched(tmp_path):
    thesis = folder(tmp_path / "thesis", "index.html", "chapter.tex")
    before = contents(thesis)
    with pytest.raises(KitError, match=r"did not build, such as chapter\.tex"):
        publish(folder(tmp_path / "new", "index.html"), thesis)
    assert contents(thesis) == before


def test_a_fresh_pages_branch_is_accepted(tmp_path):
    branch = folder(tmp_path / "branch", ".git/HEAD", "CNAME")
    publish(folder(tmp_path / "new", "index.html"), branch)
    assert set(contents(branch)) == {MANIFEST, "index.html", ".git/HEAD", "CNAME"}


@pytest.mark.parametrize("needed", ["notes", "notes/page.html"])
def test_an_owners_file_in_the_way_stops_the_build_before_any_change(tmp_path, out, needed):
    before = contents(folder(out, "notes"))
    with pytest.raises(KitError, match="did not make"):
        publish(folder(tmp_path / "new", "index.html", needed), out)
    assert contents(out) == before


def test_a_damaged_list_cannot_reach_outside_the_site(tmp_path, out):
    (tmp_path / "precious").write_text("mine")
    with (out / MANIFEST).open("a") as manifest:
        manifest.write(f"../precious\n{tmp_path / 'precious'}\n")
    publish(folder(tmp_path / "new", "index.html"), out)
    assert (tmp_path / "precious").read_text() == "mine"


def test_a_full_disk_leaves_the_old_site(tmp_path, out, monkeypatch):
    def copy_one_and_fail(_source, target):
        folder(target, "index.html")
        raise OSError("No space left on device")

    before = contents(out)
    monkeypatch.setattr(shutil, "copytree", copy_one_and_fail)
    with pytest.raises(OSError, match="No space"):
        publish(folder(tmp_path / "new", "index.html"), out)
    assert contents(out) == before
