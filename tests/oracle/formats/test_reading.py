import gzip
import io
from contextlib import redirect_stdout

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from oracle.api.show import Slopes
from oracle.errors import InputError
from oracle.formats.writing import FORMATS
from oracle.reports.results import write_results
from oracle.slopes.families import Families
from oracle.strategies import links
from tests.oracle.formats.samples import SAMPLES, reading, refusal, rows

entries = st.integers(-9, 9) | st.integers()
families = st.tuples(entries, entries, entries) | st.tuples(entries, st.integers(min_value=1))
tables = st.dictionaries(
    links(60), st.lists(families, min_size=1, max_size=9).map(Families.of), min_size=1, max_size=3
)


def expected(table):
    return [(str(link), set(row.all)) for link, row in table.items()]


@pytest.mark.parametrize("name", FORMATS)
@given(table=tables)
def test_what_we_write_reads_back(name, table):
    header, entry, footer = FORMATS[name]
    text = header + "".join(entry(*item) for item in table.items()) + footer
    assert rows(text) == expected(table)


@given(tables)
def test_what_show_prints_reads_back(table):
    with redirect_stdout(io.StringIO()) as shown:
        write_results((Slopes(*row, ("lash", "improved")) for row in table.items()), "text")
    assert rows(shown.getvalue()) == expected(table)


@st.composite
def damaged_files(draw):
    data = draw(st.sampled_from(list(SAMPLES.values()))).encode()
    if not draw(st.integers(0, 9)):
        data = gzip.compress(data, mtime=0)
    patches = st.binary(max_size=3) | st.text('0123456789-+./,;()[]{}"\\&^ts\n', max_size=3).map(
        str.encode
    )
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(data)))
        data = data[:start] + draw(patches) + data[start + draw(st.integers(0, 3)) :]
    return data


def outcome(data):
    try:
        return reading(data).claims
    except InputError as error:
        return str(error)


@settings(max_examples=max(200, settings().max_examples))
@given(st.binary() | st.text().map(str.encode) | damaged_files())
def test_any_bytes_give_claims_or_one_short_line(data):
    result = outcome(data)
    assert result
    assert isinstance(result, list) or (len(result) < 500 and "\n" not in result)


@pytest.mark.parametrize("sample", SAMPLES)
@pytest.mark.parametrize("stranger", ["Done", "# 1/4", "1/4", "L4a1 ?", "(7, 7)", "% (7, 7)", "7"])
def test_wherever_a_line_is_put_it_is_compared_refused_or_counted(sample, stranger):
    lines = SAMPLES[sample].splitlines()
    for place in range(len(lines) + 1):
        try:
            contents = reading("\n".join([*lines[:place], stranger, *lines[place:]]))
        except InputError:
            continue
        compared = {n for claim in contents.claims for n in (claim.line, *claim.families.values())}
        assert (place + 1 in compared) != (place + 1 in contents.passed_over)


@pytest.mark.parametrize("text", ["", "\n \n", "[]", "p,q,kind,x,y,z\n", "Boundary slopes\n"])
def test_a_file_without_links_is_refused(text):
    assert "no links were found" in refusal(text)


@pytest.mark.parametrize("start", ["", "3/8 (", "\\begin{array}", "p,q,kind,x,y,z\n"])
@pytest.mark.parametrize(
    "unit",
    [
        "(",
        "{",
        "[",
        " ",
        "1 ",
        "1/",
        "&(t",
        "\\frac{",
        "\\multicolumn{1}{",
        ',"',
        "-+",
        " *a",
        "(* ",
    ],
)
def test_long_repeats_do_not_stall_a_search(start, unit):
    assert len(refusal(start + unit * (100_000 // len(unit)))) < 500
