import json
import re
from contextlib import nullcontext
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

import improved
import lash
from oracle import (
    DiscrepancyError,
    Formulas,
    InputError,
    LimitError,
    Link,
    boundary_slopes,
    exceptional,
    formulas,
    norm,
)
from oracle.progress import shown_by
from oracle.published.tables_2_to_4 import table_4_row
from oracle.slopes.families import Families
from oracle.strategies import patterns
from tests.faults import LONG_TWIST_FAULTS, calls_to
from tests.oracle.latex import compiled, in_an_article
from tests.oracle.schemas import validator
from tests.patterns import all_values, applying, evaluated, link_of
from tests.support import LONG_TWIST, words

SCHEMA = validator("formulas.json")


def record_of(linkslopes, *arguments):
    return json.loads(linkslopes("formulas", *arguments, "--format", "json").out)


def assert_exact(record, pattern, values):
    """Hold a record with both flags to the answers for one link."""
    link = link_of(pattern, values)
    assert evaluated(record["is_link"], values) == (link is not None)
    if link is None:
        return
    slopes, ball, fillings = boundary_slopes(link), norm(link), exceptional(link)
    expected = {
        "t_families": slopes.t_families,
        "s_families": slopes.s_families,
        "linking_number": [(ball.linking_number,)],
        "genera": [ball.genera],
        "spheres": fillings.spheres or (),
        "tori": fillings.tori or (),
        "one_cusp_tori": [(slope,) for slope in fillings.one_cusp_tori or ()],
    }
    for key, entries in expected.items():
        assert applying(record[key], values) == set(entries), (key, values)
    assert evaluated(record["is_hyperbolic"], values) != link.is_torus


@pytest.mark.parametrize(
    ("pattern", "most"),
    [
        ("[2,k,2]", 12),
        ("[2,k-4,-2]", 14),  # It is the trivial link at k = 4.
        ("[2,12-k,2]", 22),
        ("[2k,2k,2k]", 6),
        ("[k,-k,k]^-", 12),
        ("T(2,2n-6)", 9),
        ("(3)/(2k)", 30),
        ("(k+1)/(2k)", 20),
        ("(k)/(8)", 17),
        ("(2k+9)/(6-4k)", 60),
        ("[m,n]", 9),
        ("[2m+1,-2n-1]", 6),
        ("[m,1,-1,n,3,2]", 13),  # Its positive terms have m − n, which may have either sign.
        ("[2m,0,-3n,2,2]", 11),
        ("[2a,b,2c]^-", 5),
    ],
)
def test_the_table_is_exact_at_every_small_value(pattern, most, linkslopes):
    record = record_of(linkslopes, pattern, "--norm", "--exceptional")
    SCHEMA.validate(record)
    for values in all_values(pattern, most):
        assert_exact(record, pattern, values)


@given(patterns(), st.data())
def test_so_is_that_of_any_pattern_with_its_norm_and_its_fillings(pattern, data):
    record = formulas(pattern, norm=True, exceptional=True).as_dict()
    value = st.integers(1, 9) | st.integers(1, 99)
    several = st.lists(st.fixed_dictionaries(dict.fromkeys(record["letters"], value)), min_size=6)
    for values in data.draw(several):
        assert_exact(record, pattern, values)


def test_five_letters_are_accepted():
    found = formulas("C(2a_1,2a_2+2,2a_3+2,2a_4+2,2a_5)")
    assert found.letters == ("a_1", "a_2", "a_3", "a_4", "a_5")
    for values in product((1, 2, 7), repeat=5):
        link = found.link_at(*values)
        assert found.at(*values) == improved.boundary_slopes(link.p, link.q)


class Symbol:
    """The expression a·k + b for all k from `least` up, on which the paper's table can be run."""

    def __init__(self, a, b, least):
        self.a, self.b, self.least = a, b, least

    def __rmul__(self, factor):
        return Symbol(factor * self.a, factor * self.b, self.least)

    def __sub__(self, number):
        return Symbol(self.a, self.b - number, self.least)

    def __rsub__(self, number):
        return Symbol(-self.a, number - self.b, self.least)

    def __gt__(self, number):
        assert self.a > 0
        assert self.a * self.least + self.b > number, "it would depend on k"
        return True


def as_coefficients(family):
    return tuple((each.a, each.b) if isinstance(each, Symbol) else (0, each) for each in family)


@pytest.mark.parametrize("pattern", ["(4k-1)/(8k)", "[0,2,-2k,-2]^-", "b(8k,4k-1)", "[2,2k-1,2]"])
def test_the_formulas_are_those_of_table_4(pattern, monkeypatch):
    found = formulas(pattern)
    k = Symbol(1, 0, least=2)
    ours = {
        as_coefficients(eval(entry, {"k": k}) for entry in value): when
        for value, when in found.t_families + found.s_families
    }
    assert found.at(1) == table_4_row(1)
    monkeypatch.setattr(Families, "of", list)  # Symbols cannot be sorted.
    printed = dict.fromkeys(map(as_coefficients, table_4_row(k)), "k >= 1")
    printed[(0, 0), (0, -2), (0, 0)] = "k >= 2"  # (−2/t, −2t) is printed with k > 1.
    assert (ours, found.is_link) == (printed, "k >= 1")


@pytest.mark.parametrize(
    ("pattern", "t_rows", "s_rows", "conditions"),
    [
        ("[2,2k-1,2]", 5, 1, 1),
        ("[2,2k,2]", 5, 1, 0),
        ("[2k]", 3, 0, 1),
        ("[2m+1,2n+1]", 8, 1, 2),
        ("[2a,2b,2c]", 14, 1, 8),
        ("[2a,-2b,2c]", 22, 4, 22),
        ("[2,k,2]", 5, 1, 1),  # The odd and the even values share their rows.
    ],
)
def test_the_table_is_short(pattern, t_rows, s_rows, conditions):
    found = formulas(pattern)
    assert (len(found.t_families), len(found.s_families)) == (t_rows, s_rows)
    whens = [when for _, when in found.t_families + found.s_families]
    assert all(re.fullmatch(r"\w >= [123]( and \w >= [123])*", when) for when in whens)
    assert sum(when != found.is_link for when in whens) == conditions


@pytest.mark.parametrize(
    ("pattern", "title", "key"),
    [
        ("(4k-1)/(8k)", "(4k - 1)/(8k) = [2, 2k - 1, 2], for k ≥ 1", "[2,2k-1,2]"),
        ("(4k+1)/(8k)", "(4k + 1)/(8k) = [1, 1, 2k - 1, 2], for k ≥ 1", "[1,1,2k-1,2]"),
        ("3/(2k)", "3/(2k), for k ≥ 1", "3/(2k)"),
        ("-1/(2k)", "-1/(2k), for k ≥ 1", "-1/(2k)"),
        ("-(4k-1)/(8k)", "(-4k + 1)/(8k), for k ≥ 1", "(-4k+1)/(8k)"),
        ("-k/8", "(-k)/8, for k ≥ 1", "(-k)/8"),
        ("C(2,k,2)", "[2, k, 2] = 1/(2 + 1/(k + 1/2)), for k ≥ 1", "[2,k,2]"),
        ("[2m+1,-2n-1]^-", "[2m + 1, -2n - 1]^- = 1/(2m + 1 - 1/(-2n - 1)), for m, n ≥ 1", None),
        ("T(2,2n)", "T(2, 2n) = 1/(-2n), for n ≥ 1", None),
    ],
)
def test_the_first_line_says_how_the_pattern_was_read(pattern, title, key, linkslopes):
    assert linkslopes("formulas", pattern).out.splitlines()[0] == title
    record = record_of(linkslopes, pattern)
    assert record["pattern"] == (key or pattern)
    assert record_of(linkslopes, record["pattern"])["t_families"] == record["t_families"]


@pytest.mark.parametrize(
    ("pattern", "sentence"),
    [
        ("[m,n]", "It is a link just when m and n are odd."),
        ("[m,n]", "hyperbolic just when m ≥ 3 and n ≥ 3. Otherwise it is a torus link"),
        ("3/(2k)", "It is a link just when k ≡ 1 mod 3 or k ≡ 2 mod 3."),
        ("[2,k-4,-2]", "It is a link just when k ≤ 3 or k ≥ 5."),
        ("[m,0,-n]", "m - n is even and m - n ≤ -2; or m - n is even and m - n ≥ 2."),
        ("[2,k,2]", "paper: 2 if k is even 0 if k is odd The genus"),
        ("[2,k,2]", "can be reducible: (-6, -1) if k = 1 (-4, -2) if k = 1"),
        ("[2,k,2]", "has been observed on small links but not proved."),
        ("[2k]", "s-families: none."),
        ("[2k]", "These are all torus links"),
        ("[2,1,2,1,2,1,2k]", "No filling along finite slopes is reducible or toroidal."),
    ],
)
def test_the_text_is_in_plain_words(pattern, sentence, linkslopes):
    out = linkslopes("formulas", pattern, "--norm", "--exceptional").out
    assert sentence in words(out)
    assert out == f"{formulas(pattern, norm=True, exceptional=True)}\n"


def test_the_flags_add_their_keys_and_the_result_has_them_too(linkslopes):
    plain = formulas("[2,k,2]")
    assert isinstance(plain, Formulas)
    assert plain.as_dict() == record_of(linkslopes, "[2,k,2]")
    for flag, keys in (
        ("norm", "linking_number genera"),
        ("exceptional", "spheres tori one_cusp_tori"),
    ):
        found = formulas("[2,k,2]", **{flag: True})
        record = record_of(linkslopes, "[2,k,2]", f"--{flag}")
        assert record.keys() - plain.as_dict().keys() == set(keys.split())
        for key in keys.split():
            assert getattr(plain, key) is None
            assert [[list(value), when] for value, when in getattr(found, key)] == [
                [row["value"], row["when"]] for row in record[key]
            ]


@pytest.mark.parametrize("pattern", ["(4k-1)/(8k)", "[2a_12,b,2c]^-", "[a,i]", "3/(2k)"])
def test_the_latex_compiles_fits_the_page_and_is_only_mathematics(pattern, linkslopes, tmp_path):
    flags = "--norm", "--exceptional", "--format"
    fragment = linkslopes("formulas", pattern, *flags, "latex-fragment").out
    assert not re.search(
        r"(?i)\blash|improved|engine|linkslopes|textrm\{[a-z][st]\}|_1[0-9]", fragment
    )
    assert "Overfull" not in compiled(in_an_article(fragment), tmp_path)
    assert "Overfull" not in compiled(
        linkslopes("formulas", pattern, *flags, "latex").out, tmp_path
    )
    compiled(in_an_article(formulas(pattern, norm=True)._repr_latex_()), tmp_path)


def test_a_condition_goes_below_its_row_if_there_is_no_room_beside_it(linkslopes):
    out = linkslopes("formulas", "[a,b,c]").out
    assert "  (-(a + 4b + c)/2, -(a + c)/2)\n      if a is even\n" in out
    assert max(map(len, out.splitlines())) <= 80


def test_a_page_never_breaks_between_a_row_and_its_condition(linkslopes):
    out = linkslopes("formulas", "[2a,b,2c]^-", "--exceptional", "--format", "latex").out
    first_rows = re.findall(r"\\begin\{tabular\}.*\n(.*)", out)
    assert len(first_rows) > 6
    assert [row for row in first_rows if row.startswith((" &", r"$\quad"))] == []


def test_a_row_in_latex(linkslopes):
    out = linkslopes("formulas", "(4k-1)/(8k)", "--format", "latex-fragment").out
    assert r"$(-2t^{-1}, -2t)$ & $\textrm{if }k \ge 2$\\" in out


def test_a_long_table_is_shortened_at_a_prompt_but_not_in_a_file(linkslopes):
    pattern = "[2k,2k,2k,2k,2k,2k,2k,2k,2k]"
    found = formulas(pattern)
    assert f"Shortened: there are {len(found.t_families)} rows" in repr(found)
    assert linkslopes("formulas", pattern).out.count("\n") > len(found.t_families) > 60


def test_the_families_at_any_values():
    found = formulas("[2m+1,n]")
    huge = found.link_at(10**30, n=10**40 + 1)
    assert found.at(n=10**40 + 1, m=10**30) == improved.boundary_slopes(huge.p, huge.q)
    assert found.link_at(1, 3) == Link(3, 10)


@pytest.mark.parametrize(
    ("values", "named", "cause"),
    [
        ((1,), {}, "one value for each letter"),
        ((1, 3, 5), {}, "one value for each letter"),
        ((1,), {"m": 3}, "one value for each letter"),
        ((1,), {"k": 3}, "one value for each letter"),
        ((0, 3), {}, "from 1 up"),
        ((1.0, 3), {}, "m must be an integer"),
        ((1, 2), {}, "is a link only if n % 2 == 1"),
    ],
)
def test_other_values_are_refused(values, named, cause):
    with pytest.raises(InputError, match=cause):
        formulas("[2m+1,n]").at(*values, **named)


@pytest.mark.parametrize(
    ("pattern", "cause"),
    [
        ("[2,t,2]", "uses t as a letter"),
        ("[2s,2t,2]", "uses s and t as a letter"),
        ("[2,mn,2]", "product of letters"),
        ("[2,...,2k]", "number of terms cannot vary"),
        ("[2a,2b]", "is always a knot"),
        ("T(2,2n+1)", "is always a knot"),
        ("k/(2k+1)", "Dunfield's program"),
        ("(2k)/(4k+2)", "never gives a link"),
        ("[k,0,-k]", "never gives a link"),
        ("[2,1,2]", "has no letter; `show`"),
        ("[2,\x1b[2J]", r"\x1b"),
    ],
)
def test_what_cannot_be_done_is_refused(pattern, cause, linkslopes):
    ran = linkslopes("formulas", pattern)
    assert (ran.status, ran.out, ran.err.count("\n")) == (2, "", 1)
    assert cause in ran.err


def test_a_pattern_must_be_text():
    with pytest.raises(InputError, match="a pattern is text"):
        formulas([2, "k", 2])


@pytest.mark.parametrize(
    ("pattern", "cause"),
    [
        ("[a,b,c,d,e,f,g]", "over 15 minutes"),
        ("[a,b,c,d,e,f,g,h,i,j,k,l,m]", "12 letters"),
        ("[k-1000000]", "over 300 values or residues"),
        (f"k/{10**30}", "over 300 values or residues"),
        ("[1000m,0,-n]", "over 300 values or residues"),
        (f"[2,{10**30},2k]", "an engine over 30 seconds"),
    ],
)
def test_too_much_work_is_refused_before_any_slope_is_computed(pattern, cause, monkeypatch):
    calls = calls_to(monkeypatch, improved, "boundary_slopes")
    with pytest.raises(LimitError, match=f"{cause}.*; limit=False lifts the limit"):
        formulas(pattern)
    assert calls == []


def test_the_limit_can_be_lifted(monkeypatch, linkslopes):
    monkeypatch.setattr("oracle.patterns.work.MOST_MINUTES", 0)
    assert linkslopes("formulas", "[2k]").status == 2
    assert linkslopes("formulas", "[2k]", "--no-limit").status == 0


def test_each_long_step_shows_its_progress():
    shown = []

    def display(steps):
        shown.append(steps[0])
        return nullcontext()

    with shown_by(display):
        formulas("[2,k,2]")
    counted = {step.description: step.done for step in shown}
    steps = (
        "splitting into cases",
        "computing each case",
        "merging the cases",
        "confirming each case",
    )
    assert counted == dict.fromkeys(steps, 6)


def test_both_engines_confirm_each_case_with_long_twists(monkeypatch):
    asked = [calls_to(monkeypatch, engine, "boundary_slopes") for engine in (lash, improved)]
    formulas("[2,k,2]")
    assert set(asked[0]) <= set(asked[1])
    twists = sorted(Link(p, q).terms[1] for p, q in asked[0])
    assert twists[:4] == [1, 2, 3, 4]
    assert {(twist % 2, twist >= LONG_TWIST) for twist in twists[4:]} == {(0, True), (1, True)}


@pytest.mark.parametrize("fault", ["lash-long-twist", "improved-long-twist", "improved-huge-twist"])
def test_no_table_is_printed_if_an_engine_is_wrong_on_long_twists(fault, monkeypatch, linkslopes):
    LONG_TWIST_FAULTS[fault](monkeypatch)
    ran = linkslopes("formulas", "(4k-1)/(8k)")
    assert (ran.status, ran.out) == (1, "")


def test_nor_if_the_merging_gives_a_row_too_widely(monkeypatch):
    monkeypatch.setattr("oracle.patterns.merging._in_order", lambda clauses: ((),))
    with pytest.raises(DiscrepancyError, match="wrong about the t_families of 3/8 at k = 1"):
        formulas("[2,k,2]")
