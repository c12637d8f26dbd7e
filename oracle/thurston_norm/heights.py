"""The greatest and least heights along the word a·w, without writing out its q letters.

The letters are a and b in turn. After q − p of them the exponent stays as it was, and after p it
changes sign. These two kinds form a Christoffel word, which Euclid's algorithm builds.
"""

from typing import NamedTuple

from oracle.links.link import Link


class Heights(NamedTuple):
    """A summary of the heights after each letter of a word that starts at height 0."""

    last: int
    top: int
    times_at_top: int
    bottom: int
    times_at_bottom: int

    @classmethod
    def of(cls, heights: list[int]) -> "Heights":
        top = max(heights)
        bottom = min(heights)
        return cls(heights[-1], top, heights.count(top), bottom, heights.count(bottom))

    def negated(self) -> "Heights":
        """Return the heights of the same word with each exponent negated."""
        return Heights(-self.last, -self.bottom, self.times_at_bottom, -self.top, self.times_at_top)

    def then(self, later: "Heights") -> "Heights":
        """Return the heights of this word followed by another."""
        last, top, times_at_top, bottom, times_at_bottom = self
        later_top = last + later.top
        if later_top > top:
            top = later_top
            times_at_top = later.times_at_top
        elif later_top == top:
            times_at_top += later.times_at_top
        later_bottom = last + later.bottom
        if later_bottom < bottom:
            bottom = later_bottom
            times_at_bottom = later.times_at_bottom
        elif later_bottom == bottom:
            times_at_bottom += later.times_at_bottom
        return Heights(last + later.last, top, times_at_top, bottom, times_at_bottom)


class _Subword(NamedTuple):
    """Some consecutive letters, whose first has the exponent 1 and may be either a or b."""

    from_a: Heights
    from_b: Heights
    has_odd_length: bool
    changes_sign: bool
    """Whether the letter after it has the exponent −1."""

    def then(self, later: "_Subword") -> "_Subword":
        """Return this subword followed by another."""
        after_a, after_b = later.from_a, later.from_b
        if self.has_odd_length:
            after_a, after_b = after_b, after_a
        if self.changes_sign:
            after_a, after_b = after_a.negated(), after_b.negated()
        return _Subword(
            self.from_a.then(after_a),
            self.from_b.then(after_b),
            self.has_odd_length != later.has_odd_length,
            self.changes_sign != later.changes_sign,
        )

    def repeated(self, times: int) -> "_Subword":
        """Return so many copies of this subword, by repeated squaring."""
        power = self
        for bit in f"{times:b}"[1:]:
            power = power.then(power)
            if bit == "1":
                power = power.then(self)
        return power


def heights_along_word(link: Link, on_a: int, on_b: int) -> Heights:
    """Return the heights along a·w, where the generators a and b rise by these amounts."""
    letter = Heights.of([on_a]), Heights.of([on_b])
    staying = _Subword(*letter, has_odd_length=True, changes_sign=False)
    changing = _Subword(*letter, has_odd_length=True, changes_sign=True)
    stays = link.q - link.p
    changes = link.p
    # At each step, the whole word is made of so many copies of the two subwords.
    while stays != changes:
        if stays > changes:
            times = (stays - 1) // changes
            changing = staying.repeated(times).then(changing)
            stays -= times * changes
        else:
            times = (changes - 1) // stays
            staying = staying.then(changing.repeated(times))
            changes -= times * stays
    return staying.then(changing).from_a
