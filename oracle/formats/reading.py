"""Reading somebody else's slopes. The content decides the format, not the name of the file."""

from typing import IO

from oracle.errors import InputError
from oracle.formats.claims import Reading
from oracle.formats.decoding import read_text
from oracle.formats.read_csv import csv_claims, is_csv
from oracle.formats.read_json import is_json, json_claims
from oracle.formats.read_table import table_reading
from oracle.links.link import Link


def read_claims(stream: IO[bytes], *, limit: bool = True, asked: Link | None = None) -> Reading:
    """At least one claim, or an InputError. A JSON record with no link is about `asked`."""
    text = read_text(stream, limit=limit)
    if is_json(text):
        reading = Reading(json_claims(text, limit=limit, asked=asked))
    elif is_csv(text):
        reading = Reading(csv_claims(text, limit=limit))
    else:
        reading = table_reading(text, limit=limit)
    if not reading.claims:
        raise InputError(
            "no links were found, so nothing was checked; expected JSON records, CSV with the "
            "columns p,q,kind,x,y,z, or rows such as 1/2 (-t^-1, -t) (t^-1, t)"
        )
    return reading
