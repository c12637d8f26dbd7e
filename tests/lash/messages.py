"""Errors are told by their whole message."""

import re

import pytest


def raises(kind, message):
    return pytest.raises(kind, match=rf"\A{re.escape(message)}\Z")
