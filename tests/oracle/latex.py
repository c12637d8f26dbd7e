"""Compiling LaTeX, to see that it is sound and fits the page."""

import shutil
import subprocess

import pytest


def compiled(source, folder):
    """The log of pdflatex."""
    if not shutil.which("pdflatex"):
        pytest.skip("pdflatex is not installed, so the LaTeX was not compiled")
    (folder / "paper.tex").write_text(source, encoding="ascii")
    words = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex"]
    ran = subprocess.run(words, cwd=folder, capture_output=True, text=True)
    assert ran.returncode == 0, ran.stdout
    return ran.stdout


def in_an_article(body):
    return f"\\documentclass{{article}}\n\\begin{{document}}\n{body}\n\\end{{document}}\n"
