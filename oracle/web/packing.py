"""Packing a record into text that can stand in an HTML file. page/data.js unpacks it."""

import zlib
from base64 import b64encode

from oracle.reports.results import Json, as_json


def packed(record: object) -> str:
    """Return the record as JSON, deflated, in base 64. So no text in it can be taken for markup."""
    return b64encode(zlib.compress(as_json(record).encode("ascii"))).decode("ascii")


def in_columns(records: list[Json]) -> Json:
    """Return a list of values for each key. Like values pack far better when they are together."""
    return {key: [record[key] for record in records] for key in records[0]}
