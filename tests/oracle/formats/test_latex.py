import re
import shutil
import subprocess

import pytest

from oracle import boundary_slopes
from oracle.formats import latex
from oracle.links.link import Link, fraction_of
from oracle.published.rows import published_rows
from oracle.published.section5 import link_k
from oracle.regression.census import computed_rows
from oracle.slopes.families import Families
from oracle.slopes.reading import parse_family
from tests.support import TIMEOUT


def large_rows():
    links = Link(*fraction_of([1] * 39 + [2])), link_k(10**6), link_k(10**30), link_k(10**500)
    return [(link, boundary_slopes(link, engine="improved").families) for link in links]


def test_a_row_is_laid_out_as_in_table_5():
    assert latex.entry(Link(3, 8), published_rows()[Link(3, 8)].families).splitlines() == [
        r"\hline",
        r"5^2_{1}&3/8&(-4, -2)&(-2t^{-1}, -2 - 2t)&(0, 0)&(2t^{-1}, 2t)\\*",
        r"&&(-3 + s, -3 - s)&&&\\",
    ]


def test_every_family_is_there():
    for link, families in [*computed_rows(11).items(), *large_rows()]:
        text = latex.entry(link, families)
        assert str(link) in text
        assert Families.of(map(parse_family, re.findall(r"\(.*?\)", text))) == families


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_it_compiles_breaks_across_pages_and_stays_on_them(tmp_path):
    rows = [*computed_rows(10).items(), *list(computed_rows().items())[::200], *large_rows()]
    entries = "".join(latex.entry(*row) for row in rows)
    (tmp_path / "a.tex").write_text(latex.HEADER + entries + latex.FOOTER)
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "a.tex"]
    ran = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=TIMEOUT)
    assert ran.returncode == 0, ran.stdout
    assert "Overfull" not in ran.stdout
    assert "array Warning" not in ran.stdout  # Such as W, which array defines itself.
    assert int(re.search(r"\((\d+) pages", ran.stdout)[1]) > 10
