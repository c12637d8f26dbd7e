import gzip
import io
from contextlib import redirect_stdout

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from oracle.api.slopes import Slopes
from oracle.errors import InputError, LimitError
from oracle.formats import decoding
from oracle.formats import reading as reader
from oracle.formats.writing import FORMATS
from oracle.links.link import Link
from oracle.reports.results import write_results
from oracle.slopes.families import Families
from oracle.strategies import links
from tests.oracle.formats.samples import CSV, JSON, SAMPLES, WHITEHEAD, reading, refusal, rows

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


@pytest.mark.stress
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


SAVED = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "empty lines": lambda text: "\n" + text.replace("\n", "\n \n"),
    "Markdown fence": lambda text: f"```data\n# A comment\n{text}```\n",
    "minus sign": lambda text: text.replace("-", "−"),
    "no-break space": lambda text: text.replace(",", ",\u00a0"),
    "gzip": lambda text: gzip.compress(text.encode("utf-16")),
}


@pytest.mark.parametrize("sample", SAMPLES)
@pytest.mark.parametrize("way", SAVED)
def test_files_as_people_save_them(sample, way):
    assert rows(SAVED[way](SAMPLES[sample])) == WHITEHEAD


def test_a_legacy_code_page_is_harmless_in_a_title_and_refused_in_data():
    assert rows(f"Pentes calculées\n{CSV}".encode("cp1252")) == WHITEHEAD
    message = refusal(CSV.replace("-4", "–4").encode("cp1252"))
    assert message.startswith("line 2:")
    assert message.endswith("save the file as UTF-8")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (gzip.compress(JSON.encode())[:-5], "cut short or damaged"),
        (b"\x1f\x8bnot gzip at all", "cut short or damaged"),
        (JSON + "\0", "line 2: there is a NUL byte"),
        ("<table><tr><td>3/8", "this is HTML"),
        ("<table><tr><td>3/8".encode("utf-16"), "this is HTML"),
        (b"PK\x03\x04\0\0", "save the table as CSV"),
        (CSV + "3,8,t,0,0," + "1" * 4001, "line 7: a number is past the limit of 4,000 digits"),
    ],
    ids=["short gzip", "false gzip", "NUL", "HTML", "UTF-16 HTML", "workbook", "long number"],
)
def test_refusals(data, cause):
    assert cause in refusal(data)


def test_a_number_may_reach_its_limit_and_pass_it_on_request():
    for digits, limit in (4000, True), (5000, False):
        [(_, families)] = rows(f"3/8 (1{'0' * (digits - 1)}, 0)", limit=limit)
        assert families == {(10 ** (digits - 1), 0, 0)}


def test_only_what_is_unpacked_has_a_limit_on_its_size(monkeypatch):
    monkeypatch.setattr(decoding, "MOST_UNPACKED", 1000)
    assert rows(gzip.compress(JSON.ljust(1000).encode())) == WHITEHEAD
    large = JSON.ljust(1001).encode()
    assert "past the limit of 1,000 bytes" in refusal(gzip.compress(large))
    assert rows(large) == rows(gzip.compress(large), limit=False) == WHITEHEAD


@pytest.mark.parametrize("way", ["UTF-16", "CRLF", "minus sign", "gzip"])
@pytest.mark.parametrize("size", [9, 10, 11])
def test_a_block_may_end_anywhere(monkeypatch, way, size):
    monkeypatch.setattr(decoding, "_BLOCK", size)
    data = SAVED[way](CSV)
    assert rows(data) == WHITEHEAD
    assert refusal(SAVED[way](CSV + "1" * 4001)).startswith("line 7: a number")


def test_the_line_limit(monkeypatch):
    monkeypatch.setattr(decoding, "_BLOCK", 16)
    monkeypatch.setattr(decoding, "LONGEST_LINE", len(JSON) - 1)
    assert rows(JSON * 3) == WHITEHEAD * 3
    assert refusal(f"{JSON} {JSON}").startswith("line 2: the line is past the limit")
    assert rows(f"{JSON} {JSON}", limit=False) == WHITEHEAD * 2


@pytest.mark.parametrize("unit", ["(", "(\n", "y\n", "1 ", "3/8\n", "\\", ',"'])
@pytest.mark.parametrize(("start", "line"), [("", 1), ("3/8 (0,0)\n\n", 3)])
def test_a_programs_garbage_is_refused_before_it_is_parsed(start, line, unit, monkeypatch):
    monkeypatch.setattr(reader.Reader, "read", pytest.fail)
    with pytest.raises(LimitError, match=f"^line {line}: 200,000 characters from here on give no"):
        reading(start + unit * 1_000_000, asked=Link(3, 8))


def test_a_program_may_print_only_so_many_lines_that_are_passed_over():
    chatter = "trying t = 5\n" * 10_000
    with pytest.raises(LimitError, match="10,000 lines give no slope, from line 1 on"):
        reading(chatter + SAMPLES["text"], asked=Link(3, 8))
    assert rows(chatter + SAMPLES["text"], limit=False, asked=Link(3, 8)) == WHITEHEAD


@pytest.mark.parametrize("sample", SAMPLES)
def test_long_output_that_is_all_slopes_is_no_garbage(sample, monkeypatch):
    monkeypatch.setattr(reader, "LONGEST_WITHOUT_A_SLOPE", 150)
    assert rows(SAMPLES[sample] * 5, asked=Link(3, 8)) == WHITEHEAD * 5


def test_a_row_of_a_file_may_have_only_so_many_words_with_no_pair():
    assert refusal("3/8 (0,0)\n" + "(" * 3_000_000).startswith("line 2: 10,000 words or brackets")
    assert rows("word " * 10_001 + "\n" + SAMPLES["text"], limit=False) == WHITEHEAD
