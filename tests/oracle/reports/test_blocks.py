import io
from html.parser import HTMLParser

import pytest
import rich.console

from oracle.reports.blocks import Command, Heading, Table, Text, as_text, draw
from oracle.reports.page import as_html

REPORT = [
    Heading("3/8"),
    Text("[bold]α[/bold] :smile: \x1b[2J", "bad"),
    Table(["path", "M"], [["1", Text("2α", "good")]], "Paths"),
    Command("linkslopes explain " + "1" * 90),
]
LINES = [
    "== 3/8 ==",
    "",
    r"[bold]α[/bold] :smile: \x1b[2J",
    "",
    "Paths",
    "path  M",
    "────────",
    "1     2α",
    "",
    "  linkslopes explain " + "1" * 90,
]


@pytest.mark.parametrize("notebook", [False, True])
def test_text_is_the_same_wherever_it_is_made(notebook, monkeypatch, capsys):
    monkeypatch.setattr(rich.console, "_is_jupyter", lambda: notebook)
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.setenv("COLUMNS", "20")
    assert as_text(REPORT).splitlines() == LINES
    assert capsys.readouterr() == ("", "")


def test_a_stream_is_written_to_even_in_a_notebook(monkeypatch):
    monkeypatch.setattr(rich.console, "_is_jupyter", lambda: True)
    draw(REPORT, stream := io.StringIO())
    assert "== 3/8 ==" in stream.getvalue()


def test_an_ascii_stream_gets_stand_ins():
    stream = io.TextIOWrapper(io.BytesIO(), encoding="ascii")
    draw([Table(["α"], [["−∞ ≤ φ ж"]])], stream)
    assert rb"-inf <= phi \u0436" in stream.buffer.getvalue()


@pytest.mark.parametrize(("digits", "shown"), [(39, "wide"), (40, "narrow")])
def test_a_table_too_wide_gives_way_to_its_narrow_layout(digits, shown):
    table = Table([], [["1" * digits, "2" * 39]], "wide", narrow=Table([], [["1"]], "narrow"))
    assert as_text([table]).splitlines()[0] == shown


HOSTILE = '<script>"&amp;\udc80'
BLOCKS = [
    Heading(HOSTILE),
    Text(HOSTILE, "bad"),
    Command(HOSTILE),
    Table([HOSTILE], [[HOSTILE]], HOSTILE),
]


class Texts(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.found = []
        self.feed(html.encode().decode())

    def handle_data(self, data):
        if data.strip():
            self.found.append((self.lasttag, data))


def test_text_stays_text():
    html = as_html("title", BLOCKS)
    tags = ["h2", "p", "pre", "p", "th", "td"]
    assert Texts(html).found[-6:] == [(tag, r'<script>"&amp;\udc80') for tag in tags]
