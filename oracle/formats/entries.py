"""From labels and pairs to claims. A pair belongs to the last link that was named."""

import re

from oracle.errors import InputError
from oracle.formats.claims import Claim, Contents, NonFamily, on_line
from oracle.formats.labels import as_label, link_of
from oracle.formats.titles import Block, Titles, is_heading
from oracle.formats.tokens import (
    CLOSING,
    CROSSINGS,
    LINK,
    NUMBER,
    OPENING,
    PAIR,
    WORD,
    TextRow,
    Token,
)
from oracle.formats.values import whole_number
from oracle.links.link import Link
from oracle.links.names import Reading
from oracle.slopes.reading import family_with, slopes_in
from oracle.wording import quoted


class EntryReader:
    """Adds pairs to the claims in `contents`. Those before any link are about `asked`, if any."""

    def __init__(self, contents: Contents, titles: Titles, asked: Link | None) -> None:
        self._contents = contents
        self._titles = titles
        self._asked = asked
        self.line = 0
        """The line that is being read."""
        self.claim: Claim | None = None
        """The claim that owns the next pair, unless there is a heading."""
        self.heading: TextRow | None = None
        """A title since the last label that names a link, or that may change which is meant."""
        self._open_brackets: list[Token] = []
        self._line_of_odd_title = 0
        """The last title with a word such as -C(2) or 3/8*, which may be a bad name."""

    def add_title(self, title: TextRow, block: Block | None) -> None:
        """Pass over a title, and make it the heading if it bears on the pairs that follow."""
        self._titles.add(title, block)
        if any(not word.isalpha() for word in title.texts_of(WORD)):
            self._line_of_odd_title = title.line
        if title.has_link or re.search("(?i)mirror|reflect", title.text):
            self.heading = title

    def add_tokens(self, tokens: list[Token]) -> None:
        """Read labels and pairs in turn. Only in a list may a second link share a pair's line."""
        label: list[Token] = []
        line_of_pair = 0
        for token in tokens:
            if token.kind == PAIR:
                self._add_label(label)
                label = []
                self.line = token.line
                line_of_pair = token.line + token.text.count("\n")
                self.add_pair(self.owner(), token.text, token.line)
                continue
            label.append(token)
            if token.kind == LINK and token.line == line_of_pair and not self._open_brackets:
                raise InputError(f"{quoted(token.text)} follows a pair; give each link its own row")
            if token.kind == OPENING:
                self._open_brackets.append(token)
            elif token.kind == CLOSING:
                if not self._open_brackets:
                    raise InputError("a bracket was never opened, so the start may be cut off")
                self._open_brackets.pop()
        self._add_label(label)

    def add_pair(self, claim: Claim, pair: str, line: int) -> None:
        if "--" in pair:
            raise InputError(
                f"the -- in {quoted(pair)} may be one minus sign, as in LaTeX, or two; write - or +"
            )
        first, second = slopes_in(pair)
        if family := family_with(first, second):
            first_given = claim.families.setdefault(family, line)
            if first_given < self._line_of_odd_title:
                raise InputError(
                    f"{quoted(pair)} is given again under line {self._line_of_odd_title}, which "
                    "may be meant to name another link; start the row with its link, such as 3/8"
                )
        elif "t-1" in first and family_with(first.replace("t-1", "t^-1"), second):
            raise InputError(
                f"superscripts seem to be lost in {quoted(pair)}, as in text that is copied from a "
                "PDF; write t^-1, or give the LaTeX source"
            )
        else:
            # (z + yt, x + y/t) is (x, y, z) swapped, which is recorded as (z, y, x).
            in_other_order = family_with(second, first)
            swapped = in_other_order[::-1] if in_other_order else None
            claim.non_families.append(NonFamily(line, f"({first},{second})", swapped))

    def require_closed_brackets(self) -> None:
        if self._open_brackets:
            cause = "a bracket is never closed; is the file cut short?"
            raise on_line(self._open_brackets[-1].line, cause)

    def has_named_owner(self) -> bool:
        """Say whether a pair here would belong to a link that the text has given."""
        if self.heading:
            return is_heading(self.heading)
        return self.claim is not None

    def has_owner(self) -> bool:
        """Say whether a pair here would belong to any link, if only the one that was asked for."""
        if self._asked and not self.heading:
            return True
        return self.has_named_owner()

    def owner(self) -> Claim:
        """Return the claim that owns the next pair, and start it if only a heading has named it."""
        if self.heading:
            self._use_heading(self.heading)
        if self._asked and not self.claim:
            claims = self._contents.claims
            if not claims:
                claims.append(Claim(self._asked, self.line))
            self.claim = claims[0]
        if not self.claim:
            raise InputError("this has no link before it; start the row with one, such as 3/8")
        return self.claim

    def _use_heading(self, heading: TextRow) -> None:
        if not is_heading(heading):
            raise InputError(
                f"this is under line {heading.line}, {quoted(heading.text.strip())}, whose words "
                "may change which link is meant; start the row with its link, such as 3/8"
            )
        self._add_label([token for token in heading.tokens if token.kind != NUMBER])
        self._titles.use(heading)

    def _add_label(self, tokens: list[Token]) -> None:
        if not tokens:  # As between most pairs.
            return
        label = as_label(tokens)
        if reading := link_of(label):
            self.claim = self._claim_for(reading, label)
            self.heading = None
        for place, token in enumerate(label, 1):
            if token.kind == NUMBER:
                self._contents.unread.add(f"column {place}")
            elif token.kind == CROSSINGS:
                claim = self.owner()
                stated = whole_number(re.sub(r"\D", "", token.text))
                claim.crossings.setdefault(stated, token.line)

    def _claim_for(self, reading: Reading, label: list[Token]) -> Claim:
        """Return the last claim if the label goes on with it, and otherwise start a new one."""
        claims = self._contents.claims
        words = {token.text.lower() for token in label}
        is_continued = "continued" in words or "cont" in words
        if claims and claims[-1].link == reading.link:
            if is_continued or "s-families" in words or claims[-1].size == 0:
                return claims[-1]
        elif is_continued:
            raise InputError(
                f"{reading.link.label} is continued, but it is not the link just before"
            )
        claim = Claim(reading.link, label[0].line, note=reading.note)
        claims.append(claim)
        return claim
