"""Reading an atlas's records back from its file, with no browser."""

import json
import re
import zlib
from base64 import b64decode


def records_in(file):
    found = re.findall(r'id="record-([\w-]+)">([^<]*)<', file.read_text("utf-8"))
    return {name: json.loads(zlib.decompress(b64decode(text))) for name, text in found}


def entries(columns):
    return [
        dict(zip(columns, values, strict=True)) for values in zip(*columns.values(), strict=True)
    ]


def rows_in(file):
    return entries(records_in(file)["table"]["rows"])


def pages_in(file):
    """Yield each row, with its page and its chain."""
    records = records_in(file)
    for row in entries(records["table"]["rows"]):
        chapter = records[f"chapter-{row['chapter']}"]
        page = entries(chapter["pages"])[row["place"]]
        yield row, page, entries(chapter["chains"])[page["chain"]]
