"""Small editions of the book, which build in seconds, and a search for solutions in a built site."""

import gzip
import html
import io
import json
import os
import re
import shutil
import subprocess
import tarfile
import zipfile
from pathlib import Path

import nbformat
import yaml

from cablelib.kit.sources import SOURCES, source_files

ROOT = Path(__file__).resolve().parents[1]
KERNEL = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}


def edition(folder, *pages):
    """A copy of the project in `folder` whose book is a bare front page and `pages`."""
    for path in source_files(ROOT, (*SOURCES, "cablelib", "tools", "pyproject.toml", "README.md", "LICENSE")):
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(ROOT / path, folder / path)
    (folder / "book/front.md").write_text("# Front\n\nSee [chapter 1](../notebooks/01_capstan.ipynb).\n")
    contents = {"format": "jb-book", "root": "book/front"}
    if pages:
        contents["chapters"] = [{"file": page} for page in pages]
    (folder / "_toc.yml").write_text(yaml.safe_dump(contents))
    return folder


def write_notebook(path, *cells):
    """Write a notebook of (kind, text) cells, where kind is "markdown" or "python"."""
    new = {"markdown": nbformat.v4.new_markdown_cell, "python": nbformat.v4.new_code_cell}
    nbformat.write(
        nbformat.v4.new_notebook(cells=[new[kind](text) for kind, text in cells], metadata=KERNEL), path
    )


def run(*command, cwd, **variables):
    """Run a command that must succeed, and return what it printed."""
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"} | variables
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True, timeout=900)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def contents(folder):
    """Every file under `folder`, with its bytes."""
    return {p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def solution_phrases(root=ROOT):
    """Runs of words and lines of code that stand in the worked solutions and in no other source."""
    phrases = set()
    for path in root.glob("solutions/*.ipynb"):
        for cell in json.loads(path.read_bytes())["cells"]:
            for working in re.findall(r"BEGIN SOLUTION(.*?)END SOLUTION", "".join(cell["source"]), re.DOTALL):
                pattern = (
                    r"[a-z]+(?: [a-z]+){6}" if cell["cell_type"] == "markdown" else r"\w[\w =*/+().,-]{40,}"
                )
                phrases.update(re.findall(pattern, working)[:2])
    others = source_files(root, ("book", "notebooks", "exercises", "cablelib"))
    elsewhere = "".join((root / path).read_text("utf-8", "replace") for path in others)
    return {phrase for phrase in phrases if phrase not in elsewhere}


def files_holding(site, phrases):
    """The files of `site` that hold any of `phrases`, looking inside archives and through highlighting."""
    found = set()
    for name, content in contents(site).items():
        for member, data in _unpacked(name, content):
            text = data.decode("utf-8", "replace")
            if member.endswith(".html"):
                text += html.unescape(re.sub(r"<[^>]*>", "", text))
            if any(phrase in text for phrase in phrases):
                found.add(member)
    return found


def _unpacked(name, data):
    if data[:4] == b"PK\x03\x04":
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            for member in archive.namelist():
                yield from _unpacked(f"{name}/{member}", archive.read(member))
    elif data[:2] == b"\x1f\x8b":
        yield from _unpacked(name, gzip.decompress(data))
    elif data[257:262] == b"ustar":
        with tarfile.open(fileobj=io.BytesIO(data)) as archive:
            for member in filter(tarfile.TarInfo.isfile, archive):
                yield from _unpacked(f"{name}/{member.name}", archive.extractfile(member).read())
    else:
        yield name, data
