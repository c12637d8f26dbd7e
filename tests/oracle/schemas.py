"""The shipped schemas, as validators."""

import json
from importlib.resources import files

from jsonschema import Draft202012Validator


def validator(name):
    schema = json.loads((files("oracle") / "schemas" / name).read_text())
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(schema)


RECORD, MANIFEST = validator("record.json"), validator("manifest.json")
