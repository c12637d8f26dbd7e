"""The manual's notebook, and the errors that a notebook shows, in a real kernel."""

from pathlib import Path

import nbclient
import nbformat

NOTEBOOK = Path(__file__).parents[2] / "docs" / "walkthrough.ipynb"


def outputs(notebook):
    """What each cell shows. A picture's bytes depend on matplotlib, so only its presence counts."""
    return [
        [
            {kind: kind == "image/png" or data for kind, data in output["data"].items()}
            if "data" in output
            else output
            for output in cell.outputs
        ]
        for cell in notebook.cells
        if cell.cell_type == "code"
    ]


def executed(notebook, folder):
    resources = {"metadata": {"path": folder}}
    return nbclient.NotebookClient(notebook, timeout=600, resources=resources).execute()


def test_the_notebook_shows_what_it_showed_when_it_was_saved(tmp_path):
    saved = outputs(nbformat.read(NOTEBOOK, 4))
    shown = outputs(executed(nbformat.read(NOTEBOOK, 4), tmp_path))
    assert shown == saved
    assert sum("image/png" in output for cell in shown for output in cell) == 4


def test_a_discrepancy_keeps_its_report_in_its_message(tmp_path):
    code = """
import linkslopes
try:
    linkslopes.check_function(lambda p, q: ([(0, 0, 0)], []), ["3/8"])
except linkslopes.DiscrepancyError as error:
    print("missing" in str(error))
"""
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code)])
    ((output,),) = outputs(executed(notebook, tmp_path))
    assert output["text"] == "True\n"
