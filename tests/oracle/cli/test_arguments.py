import re

import pytest


@pytest.mark.parametrize(
    "words",
    [
        ["show", "L6a1"],
        ["show", "L6a1", "--format", "json"],
        ["fill", "L6a1", "(1,2)"],
        ["explain", "L6a1", "--path", "1"],
        ["verify", "L6a1", "--only", "published"],
    ],
    ids=" ".join,
)
def test_an_ambiguous_name_gets_one_line_on_stderr(linkslopes, words):
    status, out, err = linkslopes(*words)
    assert status == 0
    (line,) = [line for line in err.splitlines() if "LinkInfo" in line]
    assert line.startswith("Note: ")
    assert re.search(r"SnapPy.* 5/12.*LinkInfo.* 7/12.*L6a1\{0\}", line)
    assert "Note" not in out


def test_linkinfos_name_and_code_give_linkinfos_link(linkslopes):
    code = "PD[X[6,1,7,2], X[10,3,11,4], X[12,8,5,7], X[8,12,9,11], X[2,5,3,6], X[4,9,1,10]]"
    assert linkslopes("show", "L6a1{1}") == linkslopes("show", code) == linkslopes("show", "7/12")
