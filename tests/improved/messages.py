import re


def exactly(message):
    """The pattern with which `pytest.raises` accepts this whole message and no other."""
    return rf"\A{re.escape(message)}\Z"


def naming(*facts):
    """The pattern for a message that has each of these between spaces or stops, however worded."""
    return "".join(rf"(?=.*(?<!\S){re.escape(str(fact))}(?![^\s,.:]))" for fact in facts)
