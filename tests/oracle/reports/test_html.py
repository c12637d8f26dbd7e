from html.parser import HTMLParser

import pytest

from oracle.reports.blocks import Command, Heading, Table, Text, as_html, as_html_fragment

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


@pytest.mark.parametrize(
    "html", [as_html("title", BLOCKS), as_html_fragment(BLOCKS)], ids=["page", "part"]
)
def test_text_stays_text(html):
    tags = ["h2", "p", "pre", "p", "th", "td"]
    assert Texts(html).found[-6:] == [(tag, r'<script>"&amp;\udc80') for tag in tags]


def test_a_fragment_styles_nothing_but_itself():
    rules = dict(Texts(as_html_fragment([])).found)["style"].strip().splitlines()
    assert {rule.split()[0] for rule in rules} == {"div.linkslopes"}
