"""What was read into a corpus, and what it now holds, as text."""

from collections import Counter
from collections.abc import Iterator

from ...corpus.model.answer import Json
from .columns import plural, wrap

OUTCOMES = {
    "applied": "applied",
    "unapplied": "not applied",
    "outdated": "held only in another language than the text",
    "not-held": "aimed at text that is not held",
    "superseded": "superseded",
    "no-change": "changing nothing",
}


def _words_by_file(files: list[Json]) -> Iterator[str]:
    for each in files:
        lost = f", {each['unplaced']:,} not accounted for" if each["unplaced"] else ""
        yield from wrap(f"{each['file']}: {each['placed']:,} words placed, {each['set_aside']:,} set aside{lost}.")
    if any(each["set_aside"] for each in files):
        yield "`inforce check --set-aside` lists what was set aside, and why."


def summary(result: Json) -> Iterator[str]:
    if documents := result.get("documents"):
        symbols = {each["symbol"] for each in documents if each["kind"] == "resolution"}
        kinds = Counter(each["kind"] for each in documents if each["kind"] != "resolution")
        names = {"act": "national act", "guidance": "other document", "base": "base text"}
        found = [
            plural(len(symbols), "resolution"),
            *(plural(count, names[kind]) for kind, count in sorted(kinds.items())),
        ]
        yield f"Read {plural(len({each['file'] for each in documents}), 'file')}: {', '.join(found)}."
        if not symbols and "base" not in kinds:
            yield "No resolution was found, so nothing is applied. For an original or consolidated text, use --base --on DATE."
    counts = result["instructions"]
    outcomes = ", ".join(f"{counts[key]} {words}" for key, words in OUTCOMES.items() if key in counts)
    held = f"The corpus holds {plural(result['resolutions'], 'resolution')} with {plural(sum(counts.values()), 'instruction')}"
    yield from wrap(f"{held}: {outcomes}." if outcomes else f"{held}.")
    for name in result.get("namesakes", ()):
        yield from wrap(f"An earlier file of the same name is still held; `inforce remove {name}` takes it out.")
    if result["findings"]:
        yield f"`inforce check` lists {plural(result['findings'], 'finding')}."
    yield from _words_by_file(result.get("files", []))
