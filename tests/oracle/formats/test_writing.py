import csv
import json
import re
import shutil
import subprocess
import sys

import pytest

from oracle import boundary_slopes
from oracle.formats.writing import FORMATS
from oracle.links.link import Link, fraction_of
from oracle.published import link_k, published_rows
from oracle.regression import computed_rows
from oracle.slopes.families import Families
from oracle.slopes.reading import parse_family
from tests.oracle.schemas import RECORD
from tests.support import TIMEOUT

WHITEHEAD = Link(3, 8), published_rows()[Link(3, 8)].families


def test_the_bytes_of_a_record_are_fixed():
    assert FORMATS["json"].entry(*WHITEHEAD) == (
        '{"link":"3/8","crossings":5,"t_families":[[-4,0,-2],[0,-2,-2],[0,0,0],[0,2,0]],'
        '"s_families":[[-3,1]]}\n'
    )


def test_the_bytes_of_csv_are_fixed():
    assert FORMATS["csv"].header + FORMATS["csv"].entry(*WHITEHEAD) == (
        "p,q,kind,x,y,z\n3,8,t,-4,0,-2\n3,8,t,0,-2,-2\n3,8,t,0,0,0\n3,8,t,0,2,0\n3,8,s,-3,1,\n"
    )


def test_the_standard_library_reads_every_published_row_back():
    header, entry, _ = FORMATS["csv"]
    for link, (_, _, families) in published_rows().items():
        rows = csv.DictReader((header + entry(link, families)).splitlines())
        assert Families.of(tuple(int(r[c]) for c in "xyz" if r[c]) for r in rows) == families
        record = json.loads(FORMATS["json"].entry(link, families))
        RECORD.validate(record)
        assert tuple(map(tuple, record["t_families"] + record["s_families"])) == families.all


@pytest.mark.parametrize(
    "words", ["1/2", "5/8 --all --at 0,0", "13/34 --engine lash", f"{4 * 10**30 - 1}/{8 * 10**30}"]
)
def test_what_show_prints_fits_the_schema(words, linkslopes):
    assert RECORD.is_valid(json.loads(linkslopes("show", *words.split(), "--format", "json").out))


@pytest.mark.parametrize(
    "change",
    [
        {"link": "3/7"},
        {"link": "-3/8"},
        {"link": "3/0"},
        {"crossings": "5"},
        {"t_families": [[0, 0]]},
        {"t_families": [[0, 0, 0.5]]},
        {"t_families": [[0, 0, 0], [0, 0, 0]]},
        {"s_families": [[-3, 0]]},
        {"s_families": [[-3, 1, 0]]},
    ],
)
def test_the_schema_refuses_a_malformed_record(change):
    assert not RECORD.is_valid(json.loads(FORMATS["json"].entry(*WHITEHEAD)) | change)


LATEX = FORMATS["latex"]


def large_rows():
    links = Link(*fraction_of([1] * 39 + [2])), link_k(10**6), link_k(10**30), link_k(10**500)
    return [(link, boundary_slopes(link, engine="improved").families) for link in links]


def test_a_row_is_laid_out_as_in_table_5():
    assert LATEX.entry(Link(3, 8), published_rows()[Link(3, 8)].families).splitlines() == [
        r"\hline",
        r"5^2_{1}&3/8&(-4, -2)&(-2t^{-1}, -2 - 2t)&(0, 0)&(2t^{-1}, 2t)\\*",
        r"&&(-3 + s, -3 - s)&&&\\",
    ]


def test_every_family_is_there():
    for link, families in [*computed_rows(11).items(), *large_rows()]:
        text = LATEX.entry(link, families)
        assert str(link) in text
        assert Families.of(map(parse_family, re.findall(r"\(.*?\)", text))) == families


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_it_compiles_breaks_across_pages_and_stays_on_them(tmp_path):
    rows = [*computed_rows(10).items(), *list(computed_rows().items())[::200], *large_rows()]
    entries = "".join(LATEX.entry(*row) for row in rows)
    (tmp_path / "a.tex").write_text(LATEX.header + entries + LATEX.footer)
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "a.tex"]
    ran = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=TIMEOUT)
    assert ran.returncode == 0, ran.stdout
    assert "Overfull" not in ran.stdout
    assert "array Warning" not in ran.stdout  # Such as W, which array defines itself.
    assert int(re.search(r"\((\d+) pages", ran.stdout)[1]) > 10


def test_the_formats_are_imported_without_what_only_the_disk_needs():
    code = "import sys, oracle.formats.writing; print(*sys.modules)"
    printed = subprocess.check_output([sys.executable, "-c", code], text=True, timeout=TIMEOUT)
    imported = [name for name in printed.split() if name.startswith("oracle.formats.")]
    assert imported == ["oracle.formats.writing"]
