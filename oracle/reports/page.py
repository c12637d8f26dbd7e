"""A report as a page of HTML. All its text stays text."""

from collections.abc import Iterable
from html import escape
from pathlib import Path

from oracle.reports.blocks import Block, Command, Heading, Table, Text
from oracle.terminal import printable


def as_html(title: str, blocks: Iterable[Block]) -> str:
    style = Path(__file__).with_name("page.css").read_text("ascii")
    head = (
        '<meta charset="utf-8"><meta name="viewport" content="width=device-width">'
        f"<title>{escape(title)}</title><style>\n{style}</style>"
    )
    body = "\n".join([f"<h1>{escape(title)}</h1>", *map(_block, blocks)])
    page = f'<html lang="en">\n<head>{head}</head>\n<body>\n{body}\n</body>\n</html>'
    return f"<!DOCTYPE html>\n{page}\n"


def _block(block: Block) -> str:
    if isinstance(block, Heading):
        return _element("h2", block.text)
    if isinstance(block, Command):
        return _element("pre", block.text)
    if isinstance(block, Table):
        rows = [[_element("td", cell) for cell in row] for row in block.rows]
        if block.columns:
            rows.insert(0, [_element("th", column) for column in block.columns])
        caption = _element("p", block.caption) if block.caption else ""
        lines = "\n".join(f"<tr>{''.join(row)}</tr>" for row in rows)
        return f"{caption}<div><table>\n{lines}\n</table></div>"
    return _element("p", block)


def _element(tag: str, content: str | Text) -> str:
    words, tone = Text(content) if isinstance(content, str) else content
    attribute = "" if tone == "plain" else f' class="{tone}"'
    return f"<{tag}{attribute}>{escape(printable(words))}</{tag}>"
