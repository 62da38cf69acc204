"""The manual's examples and the notebook run, and print what they show."""

import doctest
import re
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

import bentfn

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize(
    "page", ["README.md", "docs/python.md", "docs/vectorial.md", "docs/survey.md"]
)
def test_the_examples_of_a_page(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```pycon\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page, page, 0)
    outcome = doctest.DocTestRunner().run(examples)
    assert outcome.attempted > 0
    assert outcome.failed == 0


def test_the_manual_names_every_function():
    page = (ROOT / "docs/python.md").read_text()
    names = [name for name in dir(bentfn) if re.fullmatch("[a-z][a-z_]*", name)]
    for owner in (bentfn.BooleanFunction, bentfn.Family, bentfn.Witness):
        names += [name for name in dir(owner) if name[0] != "_"]
    assert [name for name in names if not re.search(rf"[`.]{name}\b", page)] == []


def test_the_notebook_shows_what_is_stored_in_it():
    def shown(notebook):
        return [
            [output.get("data", output) for output in c.get("outputs", [])] for c in notebook.cells
        ]

    path = ROOT / "python/examples/is_it_new.ipynb"
    stored, executed = (nbformat.read(path, 4) for _ in range(2))
    NotebookClient(executed, kernel_name="python3", timeout=120).execute()
    assert shown(executed) == shown(stored)
    kinds = {kind for outputs in shown(executed) for output in outputs for kind in output}
    assert {"text/latex", "text/html", "image/svg+xml"} <= kinds
