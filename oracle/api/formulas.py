"""`formulas`: the slopes of all the links of an infinite family, as in the paper's Table 4."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import NamedTuple, SupportsIndex, cast

from oracle.api.calls import public_call
from oracle.api.exceptional import NOT_COVERED, ONLY_OBSERVED, evaluated_paths
from oracle.api.norm import Norm
from oracle.api.slopes import SURFACES, THEOREM_1
from oracle.engines.engine import ENGINES, Engines, agreed_families
from oracle.errors import InputError, past_limit
from oracle.fillings.exceptional import Lists, spheres_and_tori
from oracle.links.link import KNOT_SLOPES, Link
from oracle.links.numbers import as_integer, described
from oracle.patterns.conditions import ALWAYS, Condition
from oracle.patterns.long_twists import LONG, LONG_FOR_FILLINGS
from oracle.patterns.merging import FormulaRow
from oracle.patterns.pattern import ContinuedFraction, Pattern
from oracle.patterns.reading import read_pattern
from oracle.patterns.table import Entry, FormulaTable
from oracle.patterns.work import require_little_work
from oracle.patterns.writing import in_python, in_words, written_entry, written_family
from oracle.reports.display import FIRST_FEW, WHOLE, WIDTH, Column, Display, Grid, Shortening
from oracle.reports.results import Json, Result
from oracle.slopes.families import Families, Family
from oracle.slopes.pairs import S_RANGE
from oracle.wording import counted, joined, quoted, shortened

MOST_LETTERS = 12

_NARROWEST = 24
"""The conditions of short rows all start in one column."""

_ACROSS_A_PAGE = 66
"""About so many characters of mathematics fit across a page of LaTeX's `article`."""

_HEADINGS = {
    "t_families": "$t$-families",
    "s_families": "$s$-families",
    "linking_number": "The linking number, in the orientation of Hoste and Shanahan's paper",
    "genera": "The genus in that orientation, and with one component reversed",
    "spheres": "Pairs of slopes, in either order, whose filling can be reducible",
    "tori": "Other pairs whose filling can be toroidal",
    "one_cusp_tori": "Slopes along which the filling of one cusp can be toroidal",
}


class WrittenRow(NamedTuple):
    """A row of a table. Each string is an expression in Python's syntax, with exact division."""

    value: tuple[str, ...]
    when: str


Rows = tuple[WrittenRow, ...]


class Formulas(Result):
    """The answers for every link of a `pattern`, as formulas in its `letters`.

    `t_families` and `s_families` are rows, each with a `value` and a condition `when`. A row
    applies where that and `is_link` both hold. So do the rows of `linking_number`, `genera`,
    `spheres`, `tori` and `one_cusp_tori`, each of which is None unless it was asked for.

    >>> found = formulas("[2,2k-1,2]")
    >>> found.t_families[2]
    WrittenRow(value=('0', '-2', '0'), when='k >= 2')
    >>> print(found.link_at(k=100))
    399/800
    >>> found.at(k=100).s_families
    ((-201, 199),)
    """

    def __init__(self, table: FormulaTable) -> None:
        self._table = table
        given = table.pattern
        if isinstance(given, ContinuedFraction):
            self._equation = f"{given} = {given.written_out()}"
        elif positive := table.as_continued_fraction():
            self._equation = f"{given} = {positive}"
            given = positive
        else:
            self._equation = str(given)
        self.pattern = str(given).replace(" ", "")
        self.letters = table.pattern.letters
        self.is_link = in_python(table.is_link, self.letters)
        self.is_hyperbolic = in_python(table.is_hyperbolic, self.letters)
        rows = self._rows = {
            name: tuple(map(self._in_python, each)) for name, each in table.rows.items()
        }
        self.t_families: Rows = rows["t_families"]
        self.s_families: Rows = rows["s_families"]
        self.linking_number: Rows | None = rows.get("linking_number")
        self.genera: Rows | None = rows.get("genera")
        self.spheres: Rows | None = rows.get("spheres")
        self.tori: Rows | None = rows.get("tori")
        self.one_cusp_tori: Rows | None = rows.get("one_cusp_tori")

    def at(self, /, *values: SupportsIndex, **named: SupportsIndex) -> Families:
        """Return the families at these values of the letters, given in order or by name."""
        letters, _ = self._link_for(values, named)
        lists = self._table.at(letters)
        return Families.of(cast("set[Family]", lists["t_families"] | lists["s_families"]))

    def link_at(self, /, *values: SupportsIndex, **named: SupportsIndex) -> Link:
        """Return the `Link` at these values of the letters, given in order or by name."""
        _, link = self._link_for(values, named)
        return link

    def _link_for(
        self, values: Sequence[SupportsIndex], named: Mapping[str, SupportsIndex]
    ) -> tuple[list[int], Link]:
        given = dict(zip(self.letters, values, strict=False)) | dict(named)
        if len(values) + len(named) != len(self.letters) or given.keys() != set(self.letters):
            raise InputError(f"give one value for each letter of {self.pattern}, and no others")
        letters = [as_integer(given[letter], letter) for letter in self.letters]
        if min(letters) < 1:
            raise InputError("each letter is an integer from 1 up")
        link = self._table.pattern.link_at(letters)
        if link is None:
            raise InputError(f"{self.pattern} is a link only if {self.is_link}")
        return letters, link

    def _in_python(self, row: FormulaRow) -> WrittenRow:
        value = tuple(entry.written(self.letters, times="*") for entry in row.value)
        return WrittenRow(value, in_python(row.when, self.letters))

    def _title(self) -> str:
        return f"${self._equation}$, for ${', '.join(self.letters)} ≥ 1$"

    def _note_reading(self) -> None:
        """The LaTeX itself says how the pattern was read."""

    def _answer(self, short: Shortening, width: int = WIDTH) -> Display:
        listed = partial(self._listed, short=short, width=width)
        if self._table.is_link != ALWAYS:
            yield f"It is a link just when {self._in_words(self._table.is_link)}."
        yield from listed("t_families")
        yield from listed("s_families")
        yield (
            f"The parameters are rational, with $1 < t < ∞$ and ${S_RANGE}$. "
            "Each pair also occurs in the other order."
        )
        if self.genera is not None:
            yield from listed("linking_number")
            yield from listed("genera")
        if self.spheres is not None:
            yield from self._of_the_fillings(listed)

    def _of_the_fillings(self, listed: Callable[[str], Display]) -> Display:
        is_hyperbolic = self._table.is_hyperbolic
        if not is_hyperbolic:
            yield "These are all torus links, which have infinitely many reducible fillings."
            return
        if is_hyperbolic != ALWAYS:
            yield (
                f"The link is hyperbolic just when {self._in_words(is_hyperbolic)}. Otherwise it "
                "is a torus link, to which the following does not apply."
            )
        if not (self.spheres or self.tori or self.one_cusp_tori):
            yield f"No filling along finite slopes is reducible or toroidal. {NOT_COVERED}"
            return
        for name in Lists._fields:
            yield from listed(name)
        is_complete = f"That no finite slopes are missing follows from {THEOREM_1}."
        yield f"{is_complete} {ONLY_OBSERVED} {NOT_COVERED}"

    def _listed(self, name: str, short: Shortening, width: int) -> Display:
        """Yield one list under its heading."""
        rows = self._table.rows[name]
        if not rows:
            yield f"{_HEADINGS[name]}: none."
            return
        yield f"{_HEADINGS[name]}:"
        if len(rows) > short.most_entries:
            yield short.notice(counted(len(rows), "rows"))
            rows = rows[:FIRST_FEW]
        write = written_family if name in Families._fields else written_entry
        cells = []
        for value, when in rows:
            first, *others = (in_words(clause, self.letters) for clause in when)
            cells.append((write(value, self.letters), f"if {first}" if first else ""))
            cells += [("", f"or {other}") for other in others]
        yield _with_conditions(cells, width)

    def _in_words(self, condition: Condition) -> str:
        clauses = [in_words(clause, self.letters, mark="$") for clause in condition]
        is_simple = not any(" and " in clause for clause in clauses)
        return (" or " if is_simple else "; or ").join(clauses)

    def _closing(self) -> str:
        cases = counted(len(self._table.cases), "cases")
        return f"Proved for all values, from {cases} on which both engines agree."

    def _for_paper(self) -> Display:
        yield f"Boundary slopes of the {SURFACES}, in the preferred basis, for the 2-bridge links"
        yield f"{self._title()}."
        yield from self._answer(WHOLE, _ACROSS_A_PAGE)

    def _record(self) -> Json:
        record: Json = {"pattern": self.pattern, "letters": self.letters, "is_link": self.is_link}
        record |= {name: [row._asdict() for row in rows] for name, rows in self._rows.items()}
        record["is_hyperbolic"] = self.is_hyperbolic
        return record | {"cases": len(self._table.cases), "engines": ENGINES, "cross_checked": True}


def _with_conditions(cells: list[tuple[str, str]], width: int) -> Grid:
    """Return values with their conditions beside them, or below them if there is no room."""
    values, conditions = Grid.of(cells).columns
    grid = Grid(cells, [Column(max(values.width, _NARROWEST)), conditions])
    if grid.width <= width:
        return grid
    lines = []
    for value, condition in cells:
        lines += [[line] for line in (value, f"    {condition}") if line.strip()]
    return Grid.of(lines)


def formulas(
    pattern: str, *, norm: bool = False, exceptional: bool = False, limit: bool = True
) -> Formulas:
    """Return the `Formulas` of a pattern, which are exact for all values of its letters from 1 up.

    A pattern is a continued fraction, a Conway symbol, T(2,n), a fraction or b(q,p), with linear
    expressions in place of numbers. `norm` adds the linking number and the two genera, and
    `exceptional` adds the spheres and tori.

    >>> formulas("T(2,2n)")
    T(2, 2n) = 1/(-2n), for n ≥ 1
    t-families:
      (-n t^-1, -n t)
      (n t^-1, n t)
      (n, n)                    if n ≥ 2
    s-families: none.
    ...
    """
    if not isinstance(pattern, str):
        raise InputError(f'a pattern is text, such as "[2,k,2]", not {described(pattern)}')
    with public_call(limit):
        read = read_pattern(pattern)
        _require_a_family(read, quoted(" ".join(pattern.split())))
        long = LONG_FOR_FILLINGS if exceptional else LONG
        require_little_work(read, long)
        return Formulas(
            FormulaTable(read, partial(lists_of, norm=norm, exceptional=exceptional), long)
        )


def lists_of(
    link: Link, engines: Engines, *, norm: bool, exceptional: bool
) -> dict[str, Iterable[Entry]]:
    """Return one link's answers, as the other questions find them."""
    lists: dict[str, Iterable[Entry]] = agreed_families(link, engines)._asdict()
    if norm:
        found = Norm(link)
        lists |= {"linking_number": [(found.linking_number,)], "genera": [found.genera]}
    if exceptional:
        paths = [] if link.is_torus else evaluated_paths(link, engines)
        spheres, tori, one_cusp_tori = Lists.of(spheres_and_tori(link, paths))
        lists |= {"spheres": spheres, "tori": tori}
        lists["one_cusp_tori"] = [(slope,) for slope in one_cusp_tori]
    return lists


def _require_a_family(pattern: Pattern, typed: str) -> None:
    if not pattern.letters:
        raise InputError(f"{typed} has no letter; `show` gives the slopes of one link")
    if taken := [letter for letter in pattern.letters if letter in ("t", "s")]:
        raise InputError(
            f"{typed} uses {joined(taken)} as a letter, but t and s are the parameters of the "
            "families; choose another, such as k"
        )
    if len(pattern.letters) > MOST_LETTERS:
        past_limit(f"a pattern is limited to {MOST_LETTERS} letters")
    if pattern.is_always_a_knot:
        raise InputError(
            f"{shortened(str(pattern))} is always a knot, since its denominator is always odd; "
            f"{KNOT_SLOPES}"
        )
