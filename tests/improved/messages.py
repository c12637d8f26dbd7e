import re


def exactly(message):
    """The pattern with which `pytest.raises` accepts this whole message and no other."""
    return rf"\A{re.escape(message)}\Z"
