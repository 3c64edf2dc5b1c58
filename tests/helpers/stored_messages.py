"""The messages that an index holds."""

import json


def stored(db):
    """Each warning, finding, remark and description of an operation."""
    for (body,) in db.execute(
        "SELECT DISTINCT json_extract(body, '$.caveats') FROM versions WHERE instr(body, '\"caveats\":')"
    ):
        yield from (caveat[2] for caveat in json.loads(body or "[]"))
    for kind, body in db.execute("SELECT kind, body FROM records WHERE kind IN ('finding', 'instruction')"):
        record = json.loads(body)
        if kind == "finding":
            yield record["message"]
        else:
            yield from (*record["remarks"], *(each["does"] for each in record["operations"]))
