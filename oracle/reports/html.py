"""A report as HTML: one self-contained page, or a fragment."""

from collections.abc import Iterable
from html import escape

from oracle.reports.blocks import Block, Command, Heading, Table, Text
from oracle.words import printable

_STYLE = """
:root { color-scheme: light dark; }
body { font: 15px/1.45 system-ui, sans-serif; }
body { max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
h2 { margin-top: 2.2rem; border-bottom: 2px solid #8886; }
div { overflow-x: auto; }
table { border-collapse: collapse; margin: 1rem 0; }
th, td { text-align: left; vertical-align: top; padding: .2rem 1.2rem .2rem 0; }
td { white-space: pre-line; }
th { border-bottom: 1px solid; }
tr + tr td { border-top: 1px solid #8883; }
td:first-child { white-space: nowrap; }
pre { background: #8882; padding: .6rem .8rem; overflow-x: auto; user-select: all; }
.good { color: light-dark(#17692e, #6fd58a); }
.bad { color: light-dark(#b3161b, #ff8f8f); font-weight: bold; }
.note { color: light-dark(#8a5a00, #e6bb5c); }
"""

_FRAGMENT_STYLE = """
div.linkslopes div { overflow-x: auto; }
div.linkslopes table { margin-left: 0; }
div.linkslopes table tr > * { text-align: left; vertical-align: top; white-space: pre-line; }
div.linkslopes .bad { color: #d32f2f; font-weight: bold; }
"""


def as_html(title: str, blocks: Iterable[Block]) -> str:
    head = (
        '<meta charset="utf-8"><meta name="viewport" content="width=device-width">'
        f"<title>{escape(title)}</title><style>{_STYLE}</style>"
    )
    body = "\n".join([f"<h1>{escape(title)}</h1>", *map(_block, blocks)])
    page = f'<html lang="en">\n<head>{head}</head>\n<body>\n{body}\n</body>\n</html>'
    return f"<!DOCTYPE html>\n{page}\n"


def as_html_fragment(blocks: Iterable[Block]) -> str:
    """The blocks without a page round them, as for a notebook. Its style touches nothing else."""
    body = "\n".join(map(_block, blocks))
    return f'<div class="linkslopes"><style>{_FRAGMENT_STYLE}</style>\n{body}\n</div>'


def _block(block: Block) -> str:
    if isinstance(block, Heading):
        return _element("h2", block.text)
    if isinstance(block, Command):
        return _element("pre", block.text)
    if isinstance(block, Table):
        rows = [[_element("th", column) for column in block.columns]] if block.columns else []
        rows += [[_element("td", cell) for cell in row] for row in block.rows]
        caption = _element("p", block.caption) if block.caption else ""
        lines = "\n".join(f"<tr>{''.join(row)}</tr>" for row in rows)
        return f"{caption}<div><table>\n{lines}\n</table></div>"
    return _element("p", block)


def _element(tag: str, content: str | Text) -> str:
    words, tone = Text(content) if isinstance(content, str) else content
    attribute = "" if tone == "plain" else f' class="{tone}"'
    return f"<{tag}{attribute}>{escape(printable(words))}</{tag}>"
