"""From rows of tokens to claims. docs/checking-others.md prints this grammar.

A row is a header, a record, links with their pairs, or a title. A title is listed as passed over,
unless pairs follow that belong to a link in it. Patterns such as "N?C?L" are over `TextRow.shape`.
"""

import re
from bisect import bisect
from dataclasses import replace

from oracle.errors import InputError
from oracle.formats.claims import Claim, Contents, NonFamily, on_line
from oracle.formats.columns import EXAMPLE, Header
from oracle.formats.fields import compare_name
from oracle.formats.layout import ambiguous_dash, block_of, continues, without_bullet
from oracle.formats.records import Records
from oracle.formats.rows import Stretch
from oracle.formats.stretches import stretches
from oracle.formats.titles import Block, Titles, is_heading
from oracle.formats.tokens import TextRow, Token, content
from oracle.formats.values import DATE, link_in, refuse_date, whole_number
from oracle.links.link import Link
from oracle.links.names import Reading
from oracle.links.notation import require_same_link
from oracle.slopes.reading import family_with, slopes_in
from oracle.wording import quoted

_LABEL = re.compile("[KNC]*L[KLC]*|[KC]*")
_S = re.compile(r"(?<![a-z])s(?![a-z])")

# As Conway's symbol, an odd and then an even number would be a knot, so they are p and q.
_P_AND_Q = re.compile(r"([0-9]*[13579]) ++(?!0)([0-9]*[02468])\b")
_WORDS_AND_SETS = re.compile(r"[^\W\d](?:[^{(\[/]|\{[\d, ]++\})*")

# These lines are from `show`.
_NAMES = re.compile(r"(?i)[\s#]*+(?:also named|(mirror image)) *+(?::|$)")
_REFUSED = {
    "Shortened:": "this is the short form that `show` prints on a terminal; pipe its output",
    r"All slope pairs\. t|Slope pairs of all meridionally|The slope pairs that the paper lists"
    r"|(?:Yes|No|Not decided): .*\(": "`show --all` or `show --at` gives no list of families",
}


class Reader:
    """Takes the text of one file, in pieces. What names no link is about `asked`."""

    def __init__(self, asked: Link | None) -> None:
        self._contents, self._asked = Contents(), asked
        self.records = Records(self._contents, asked=asked)
        self.titles = Titles(is_from_a_program=asked is not None)
        self._headers: list[Header] = []
        self._header: Header | None = None
        # The next pair belongs to the heading, if there is one, and otherwise to the claim.
        self._heading: TextRow | None = None
        self._claim: Claim | None = None
        self._block: Block | None = None
        self._lists: dict[tuple[str, int], Block] = {}
        """The block of each list and alignment of LaTeX, which a table may interrupt."""
        self._last_table: tuple[Stretch, Header | None, Claim | None] | None = None
        """The last table of LaTeX that was read, with its header and claim as it ended."""
        self._brackets: list[Token] = []
        self._line, self._is_document = 0, False
        self._odd_title = 0
        """The line of the last title with a word such as -C(2) or 3/8*, which may be a bad name."""

    def read(self, text: str, line: int) -> None:
        self._is_document = "{document}" in text
        for stretch in stretches(text, line, self.titles.pass_over):
            try:
                if stretch.kind in ("table", "verbatim"):
                    self._table(stretch)
                else:
                    self._rows(stretch)
            except InputError as error:
                raise on_line(self._line, error) from error
            if self._brackets:
                cause = "a bracket is never closed; is the file cut short?"
                raise on_line(self._brackets[-1].line, cause)

    def contents(self) -> Contents:
        """The rows of a table that give a link one pair or one kind at a time are joined."""
        firsts: dict[tuple[int, Link], Claim] = {}
        claims, link, table = [], None, 0
        for claim in self._contents.claims:
            if claim.link != link:  # A page may end among the rows of one link.
                link, table = claim.link, bisect(self._headers, claim.line, key=lambda h: h.line)
            is_part = claim.size == 1 or (table and self._headers[table - 1].is_by_kind)
            if is_part and (first := firsts.setdefault((table, claim.link), claim)) is not claim:
                first.families |= claim.families
                first.non_families += claim.non_families
                first.crossings |= claim.crossings
            else:
                claims.append(claim)
        contents = Contents(claims, unread=self._contents.unread)
        self.titles.settle(contents)
        return contents

    def _table(self, table: Stretch) -> None:
        """Read all of a table of LaTeX, or none of it."""
        last, header, claim = self._last_table or (None, None, None)
        if table.caption and not (last and last.caption is table.caption):
            self._line = table.caption.line
            self._title(table.caption, None)
        goes_on = last is not None and continues(table, last, header)
        self._header, self._claim = (header, claim) if goes_on else (None, None)
        if goes_on or self._is_about_links(table):
            self._rows(table)
            self._last_table = table, self._header, self._claim
        else:
            for row in table.rows():
                self.titles.pass_over(row)
        self._header = self._claim = None
        if self._heading is table.caption:  # It heads no other table.
            self._heading = None

    def _rows(self, stretch: Stretch) -> None:
        if stretch.within:
            self._block = self._lists.setdefault(stretch.within, Block(stretch.within[0]))
        elif stretch.kind != "text":
            self._block = Block("table") if stretch.kind == "table" else None
        for row in stretch.rows():
            self._line = row.line
            self._row(row, stretch)

    def _is_about_links(self, table: Stretch) -> bool:
        """A LaTeX table that is about something else may have pairs too, as Table 4 has."""
        is_named = self._heading and self._heading is table.caption and self._has_owner()
        has_link, has_pair = False, not self._is_document
        for row in table.rows():
            self._line, header = row.line, Header.of(row)
            has_link |= _starts_with_link(row) or bool(re.match("[^L]*+L.*P", row.shape))
            has_link |= bool(header and header.has_slopes)
            has_pair |= "P" in row.shape or bool(header and header.may_have_records)
            pairs = "".join(row.texts_of("P"))
            follows_something = "P" in row.shape[1:] or (row.shape == "P" and self._has_owner())
            if (
                (has_link and has_pair)
                or (is_named and pairs)
                or (follows_something and re.search("(?<![a-z])[st](?![a-z])", pairs))
                or (row.shape[:1] == "P" and row.text.lstrip().startswith("&"))
            ):
                return True
        return False

    def _row(self, row: TextRow, stretch: Stretch) -> None:
        is_in_lines = stretch.kind in ("text", "verbatim")  # No environment shows the blocks there.
        if row.plain_pairs and self._claim and not self._heading:
            for pair in row.plain_pairs:
                self._add_pair(self._claim, pair, row.line)
            if self._block and not is_in_lines:
                self._block.is_read = True
        elif stretch.kind != "prose" and (header := Header.of(row)):
            self._headers.append(header)
            self._header = header
            self.records.start_table()
            if is_in_lines:
                self._block = Block("table", header.delimiter, is_read=True)
        elif self._header and not row.is_comment and (record := self._header.record(row)):
            self.records.add(record, row.line)
            self._claim = self._heading = None
            if self._block:
                self._block.is_read = True
        else:
            if is_in_lines:
                self._block = block_of(row, self._block, self._header)
            self._cells(without_bullet(row, stretch, self._header, self._is_document), stretch.kind)

    def _cells(self, row: TextRow, place: str) -> None:
        if not self._header or row.is_comment:
            self._entries_or_title(row, place)
            return
        row, beside = self._header.arranged(row, self._contents.unread)
        self._entries_or_title(row, place)
        for name, text in beside:
            compare_name(name, text, self._owner().link)

    def _entries_or_title(self, row: TextRow, place: str) -> None:
        names = _NAMES.match(row.text)
        if names and row.shape[2:3] != "W" and (self._heading or self._claim) and self._has_owner():
            claim = self._owner()
            link = claim.link.mirror if names[1] else claim.link
            rest = row.text[names.end() :].replace("the same link", str(claim.link))
            # `show` names the mirror image before any pair. Anywhere else, that is a heading.
            is_of_show = rest.strip() and not (row.is_comment or (names[1] and claim.size))
            row = replace(row, text=f"slopes of {link}, {rest}")
            if not re.search("[PC]", row.shape):
                if is_of_show:
                    _link_of(content(row.tokens))
                else:  # Unlike other headings, this one need have no pairs.
                    self.titles.pass_over(row)
                    self._heading = row
                return
        if is_prose := place == "prose" and (self._is_document or not _starts_with_link(row)):
            has_owner = _starts_with_link(row) or self._has_owner()
            is_title = not (has_owner and re.fullmatch("[KNCL]*+P[KCLP]*", row.shape))
        else:
            is_title = _is_title(row, is_first=not self._contents.claims)
        if is_title:
            self._title(row, self._block)
            if is_prose and self._heading and not is_heading(row):
                self._heading = row  # The pairs that follow a sentence may be about anything.
            return
        # LaTeX's braces only group.
        self._entries([t for t in row.tokens if place == "text" or t.text not in ("{", "}")])
        _require_true_ranges(row)
        if self._block and re.search("[LP]", row.shape):
            self._block.is_read = True

    def _title(self, row: TextRow, block: Block | None) -> None:
        self.titles.add(row, block)
        if any(not word.isalpha() for word in row.texts_of("W")):
            self._odd_title = row.line
        if "L" in row.shape or re.search("(?i)mirror|reflect", row.text):
            self._heading = row

    def _entries(self, tokens: list[Token]) -> None:
        """Labels and pairs in turn. Only in a list may a second link follow on the same row."""
        label: list[Token] = []
        line_of_pair = 0
        for token in tokens:
            if token.kind == "P":
                self._label(label)
                label, self._line = [], token.line
                line_of_pair = token.line + token.text.count("\n")
                self._add_pair(self._owner(), token.text, token.line)
                continue
            label.append(token)
            if token.kind == "L" and token.line == line_of_pair and not self._brackets:
                raise InputError(f"{quoted(token.text)} follows a pair; give each link its own row")
            if token.kind == "O":
                self._brackets.append(token)
            elif token.kind == "X" and not (self._brackets and self._brackets.pop()):
                raise InputError("a bracket was never opened, so the start may be cut off")
        self._label(label)

    def _label(self, tokens: list[Token]) -> None:
        """Start the claim that the label names, or go on with it."""
        if not (own := content(tokens)):
            return
        words, claims = [token.text.lower() for token in own], self._contents.claims
        is_broken_pair = any(token.text in (")", "]") for token in tokens)  # Such as (1 2).
        if not is_broken_pair and (p_and_q := _P_AND_Q.fullmatch(" ".join(words))):
            own = [Token("L", "/".join(p_and_q.groups()), own[0].line)]
        if reading := _link_of(own):
            (link, note), is_continued = reading, {"continued", "cont"}.intersection(words)
            is_last = bool(claims) and claims[-1].link == link
            if is_continued and not is_last:
                raise InputError(f"{link.label} is continued, but it is not the link just before")
            if not (is_last and (is_continued or "s-families" in words or not claims[-1].size)):
                claims.append(Claim(link, own[0].line, note=note))
            self._claim, self._heading = claims[-1], None
        for place, (kind, text, line) in enumerate(own, 1):
            if kind == "N":
                self._contents.unread.add(f"column {place}")
            elif kind == "C":
                self._owner().crossings.setdefault(whole_number(re.sub(r"\D", "", text)), line)

    def _add_pair(self, claim: Claim, pair: str, line: int) -> None:
        if "--" in pair:
            raise InputError(
                f"the -- in {quoted(pair)} may be one minus sign, as in LaTeX, or two; write - or +"
            )
        first, second = slopes_in(pair)
        if family := family_with(first, second):
            if claim.families.setdefault(family, line) < self._odd_title:
                raise InputError(
                    f"{quoted(pair)} is given again under line {self._odd_title}, which may be "
                    "meant to name another link; start the row with its link, such as 3/8"
                )
        elif "t-1" in first and family_with(first.replace("t-1", "t^-1"), second):
            raise InputError(
                f"superscripts seem to be lost in {quoted(pair)}, as in text that is copied from a "
                "PDF; write t^-1, or give the LaTeX source"
            )
        else:
            # (z + yt, x + y/t) is (x, y, z) swapped, which is recorded as (z, y, x).
            swapped = (turned := family_with(second, first)) and turned[::-1]
            claim.non_families.append(NonFamily(line, f"({first},{second})", swapped))

    def _has_owner(self) -> bool:
        if self._heading:
            return is_heading(self._heading)
        return bool(self._claim or self._asked)

    def _owner(self) -> Claim:
        if (heading := self._heading) and not self._has_owner():
            raise InputError(
                f"this is under line {heading.line}, {quoted(heading.text.strip())}, whose words "
                "may change which link is meant; start the row with its link, such as 3/8"
            )
        if heading:
            self._label([token for token in heading.tokens if token.kind != "N"])
            self.titles.use(heading)
        if self._asked and not self._claim:
            if not (claims := self._contents.claims):
                claims.append(Claim(self._asked, self._line))
            self._claim = claims[0]
        if not self._claim:
            raise InputError("this has no link before it; start the row with one, such as 3/8")
        return self._claim


def _require_true_ranges(row: TextRow) -> None:
    """The range of t does not stand beside s-families alone, nor that of s beside t-families."""
    ranges = [text for text in row.texts_of("K") if "1" in text]
    if ranges and (pairs := row.texts_of("P")):
        are_of_s = {bool(_S.search(text)) for text in ranges}
        if are_of_s.isdisjoint(bool(_S.search(pair)) for pair in pairs):
            raise InputError(f"{quoted(ranges[0])} is not the range of {quoted(pairs[0])}")


def _starts_with_link(row: TextRow) -> bool:
    """The word "link", the number of the row and the crossing number may come first."""
    skipped = row.shape[:1] == "K" and content(row.tokens)[0].text.lower() in ("link", "l")
    return bool(re.match("N?C?L", row.shape[skipped:]))


def _is_title(row: TextRow, *, is_first: bool) -> bool:
    """Whether the row may be passed over. `is_first` says that no link has been read yet."""
    for start, cause in _REFUSED.items():
        if re.match(start, row.text.lstrip()):
            raise InputError(cause)
    if row.is_comment or not (words := [token.text for token in content(row.tokens)]):
        return row.is_comment
    if _starts_with_link(row):  # A label must have its pairs, but "3/8 slopes" need not.
        is_label = not {word.lower() for word in words} & {"slopes", "table", "links", "data"}
        return not is_label and is_heading(row)
    if "P" in row.shape:  # But in "Runs {1, 2}" it is a set.
        return is_first and "L" not in row.shape and bool(_WORDS_AND_SETS.fullmatch(row.text))
    is_damaged = DATE.fullmatch(" ".join(words)) or re.match(r"[\s&|]*+\([^)]*,", row.text)
    is_data = _P_AND_Q.match(" ".join(words[:2])) or row.shape[0] == "G" or words == ["-"]
    if is_data or (is_damaged and not is_first):
        return False
    has_numbers = re.search("[0-9][ ,;\t|&]++-?[0-9]" if is_first else "[0-9]", row.text)
    return not has_numbers or bool(re.search(r"[^\W\d_]{3}|=$", row.text))


def _link_of(label: list[Token]) -> Reading | None:
    """The link that a label names, if any. A fraction decides it, and other names must agree."""
    understood = _LABEL.match("".join(token.kind for token in label))
    if rest := label[understood.end() if understood else 0 :]:
        kind, text, _ = rest[0]
        refuse_date(text)
        if text in ("-", "—") and any(token.kind == "L" for token in rest):
            raise ambiguous_dash(next(token.text for token in rest if token.kind == "L"))
        if kind == "G":
            raise InputError(f"{quoted(text)} stands for rows that are not here; put them in")
        raise InputError(
            f"{quoted(text)} is neither a link nor a pair such as (2t^-1, -2 + 2t), and may change "
            "what is meant; delete it, or start the line with #, or name its column in a header "
            f"such as link,slopes,notes or {EXAMPLE}"
        )
    if not (names := [token.text for token in label if token.kind == "L"]):
        return None
    first, *others = sorted(names, key=lambda name: "/" not in name and "frac" not in name)
    reading = link_in(first)
    for name in others:
        require_same_link(name, reading.link)
    return reading
