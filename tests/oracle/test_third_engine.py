"""The recipe of docs/developers/extending.md, followed in a copy of linkslopes."""

import re
import shutil

import pytest

from tests.oracle.workers.installation import Installation, posix_only
from tests.support import words

pytestmark = posix_only

WRONG_PAST_Q_10 = """
def boundary_slopes(p, q, sound=boundary_slopes):
    return sound(q - p if q > 10 else p, q)
"""


@pytest.fixture
def installation(tmp_path):
    installation = Installation(tmp_path, trap=False)
    shutil.copytree(tmp_path / "lash", tmp_path / "third")
    source = tmp_path / "oracle" / "engines" / "engine.py"
    source.write_text(re.sub(r"(?m)^(ENGINES = .*)\)", r'\1, "third")', source.read_text()))
    return installation


def output(installation, *arguments):
    with installation.linkslopes(*arguments) as process:
        out, err = process.communicate()
    return process.returncode, words(out + err)


def test_a_sound_third_engine_passes_even_where_two_engines_are_past_their_limit(installation):
    status, out = output(installation, "verify", "3/8", "[2,199999999999,2]", "--details")
    assert status == 0, out
    assert "too much work for lash and for third" in out
    assert "lash, improved and third agree" in output(installation, "show", "3/8")[1]


def test_a_faulty_third_engine_is_blamed_once(installation):
    installation.amend("third", WRONG_PAST_Q_10)
    status, out = output(installation, "verify", "--crossings", 7, "--only", "published,witness")
    assert status == 1
    assert "The fault is probably in third" in out
    assert "lash and improved fail no check here" in out
    assert "DISCREPANCY, with 1 cause" in out
    assert "lash passed on 17 links" in out
