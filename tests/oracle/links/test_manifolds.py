"""The form of SnapPy's names. What they mean is tested in tests/slow/test_snappy.py."""

import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from oracle import AmbiguousNameWarning, InputError, LimitError, Link, parse_link
from oracle.links.manifolds import ManifoldName, manifold_name
from oracle.snappy import recognition

M203 = "eLMkbcddddedde"
LONG = (
    "-cabLLPwAPLwAPLwAPLwAPLwAPLwAPLwAPLwAPLwAPLwAPkcacadaeafahagajaiakalanamapaoaqaratasavauaw"
    "axazayaBaAaCaDaFaEaHaGaIaJaLaKaNaMaOaPaRaQaTaSaUaVaXaWaZaYa0a1a3a2a5a4a6a7a9a8a-a+a-a-ahgg"
    "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaagb"
)
"""From 63 tetrahedra, a signature starts as a flag does."""


@pytest.fixture(autouse=True)
def _without_snappy(monkeypatch):
    monkeypatch.setitem(sys.modules, "snappy", None)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("m203", ManifoldName("m203", False)),
        (" V2943(0,0)(0, 0)\n", ManifoldName("v2943", False)),
        ("s780(0,0)(1,2)", ManifoldName("s780", True)),
        ("t12048", ManifoldName("t12048", False)),
        ("o9_44066", ManifoldName("o9_44066", False)),
        ("otet04_00001", ManifoldName("otet04_00001", False)),
        (M203, ManifoldName(M203, False, 4, has_curves=False)),
        (f"{M203}_baBaaBabBb", ManifoldName(f"{M203}_baBaaBabBb", False, 4)),
        pytest.param(LONG, ManifoldName(LONG, False, 64, has_curves=False), id="long"),
    ],
)
def test_a_name_is_read(text, expected):
    assert manifold_name(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "",
        "-",
        "-a",
        "--",
        "m2",
        "m203.tri",
        "../m203",
        "bridge",
        "crossings",
        M203[:-1],
        M203.lower(),
    ],
)
def test_other_text_is_not_taken_for_one(text):
    assert manifold_name(text) is None


@given(st.text("-+_abcdLMPQk019(,)", max_size=30))
def test_any_text_is_a_name_or_is_not(text):
    found = manifold_name(text)
    assert found is None or text.lower().startswith(found.name.lower())


@pytest.mark.parametrize("name", ["m203", "s780", M203, LONG], ids=lambda name: name[:14])
def test_without_snappy_it_says_that_the_extra_is_needed(name, linkslopes):
    ran = linkslopes("show", name)
    assert (ran.status, ran.out, ran.err.count("\n")) == (2, "", 1)
    assert "needs the extra `snappy`" in ran.err
    assert 'pip install ".[snappy]"' in ran.err


def test_what_the_name_alone_shows_is_refused_before_snappy_is_asked(monkeypatch):
    with pytest.raises(InputError, match="has a filled cusp"):
        parse_link("m203(1,2)(0,0)")
    monkeypatch.setattr(recognition, "MOST_TETRAHEDRA", 3)
    with pytest.raises(LimitError, match="tetrahedra"):
        parse_link(M203)


@pytest.mark.filterwarnings("error")
def test_a_signature_with_no_curves_gets_a_note_on_its_hand(monkeypatch):
    monkeypatch.setattr(recognition, "searched", lambda search, subject: Link(7, 16))
    with pytest.warns(AmbiguousNameWarning, match="fixes no hand.* 7/16, .* mirror image, 9/16"):
        parse_link("hLLMPkbcdfggfgmvfafwkf")
    assert parse_link("hLLMPkbcdfggfgmvfafwkf_baBbBcbabB") == Link(7, 16)


@pytest.mark.parametrize(
    ("name", "hint"),
    [("L(8,3)", "b(8,3)"), ("l(8, -3)", "b(8,-3)"), ("L(3,8)", "3/8")],
)
def test_a_lens_space_gets_a_hint(name, hint, linkslopes):
    ran = linkslopes("show", name)
    assert (ran.status, ran.out) == (2, "")
    assert f" {hint}" in ran.err.partition("does not name a link")[2]
    assert "write it as" not in ran.err
