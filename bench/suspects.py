"""Precision and recall of `suspect` findings, judged by an independent text of one chapter.

    python bench/suspects.py CORPUS ../shared/reference/solas-II-1-netherlands.md

A word is wrong where the reference, aligned word by word, has one other word within two letters of it.
"""

import argparse
import re
from collections import defaultdict
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from inforce.align.misreadings.usage import folded_words
from inforce.cli import Corpus
from inforce.corpus.model.answer import Json, walk
from inforce.corpus.model.provision import FIELDS


def reference(path: Path, chapter: str) -> dict[str, list[str]]:
    """The words of each regulation."""
    pieces = re.split(r"(?m)^### +Regulation +(\S+)", path.read_text("utf-8").replace("–", "-"))
    return {f"{chapter}/{number}": folded_words(text) for number, text in zip(pieces[1::2], pieces[2::2], strict=True)}


def placed_words(node: Json) -> Iterator[tuple[str, str]]:
    """Each word in reading order, with the reference of its provision."""
    for name in FIELDS:
        for child in node["children"] if name == "closing" else ():
            yield from placed_words(child)
        yield from ((node["ref"], word) for word in folded_words(node[name] or ""))


def differences(regulation: Json, theirs: list[str]) -> Iterator[tuple[str, str, str]]:
    ours = list(placed_words(regulation))
    for kind, at, end, other, last in SequenceMatcher(None, [word for _, word in ours], theirs, False).get_opcodes():
        if kind == "replace" and end - at == last - other == 1:
            (ref, word), right = ours[at], theirs[other]
            if (word + right).isalpha() and min(len(word), len(right)) > 1 and Levenshtein.distance(word, right) <= 2:
                yield ref, word, right


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("reference", type=Path)
    parser.add_argument("--chapter", default="II-1")
    parser.add_argument("--on", default="2011-12-31")
    options = parser.parse_args()
    corpus, theirs = Corpus(options.corpus), reference(options.reference, options.chapter)
    judged = [each for each in walk(corpus.show(options.chapter, on=options.on)) if each["ref"] in theirs]
    wrong = {(ref, word): right for each in judged for ref, word, right in differences(each, theirs[each["ref"]])}
    named = defaultdict(set)
    for finding in (each for each in corpus.check() if each["kind"] == "suspect"):
        named[finding["file"], finding["line"]].add(finding["message"].split("“")[1].partition("”")[0].lower())
    listed, warned = set(), set()
    for node in (each for regulation in judged for each in walk(regulation)):
        words = set(folded_words(" ".join(node[name] or "" for name in FIELDS)))
        listed |= {(node["ref"], word) for word in named[node.get("file"), node.get("line")] & words}
        told = " ".join(each["message"] for each in node["warnings"] if each["kind"] == "suspect").lower()
        warned |= {(node["ref"], word) for word in re.findall("“(.+?)”", told)}
    for name, flagged in (("on answers", warned), ("in check", listed | warned)):
        hits = len(flagged & wrong.keys())
        print(f"{name}: precision {hits}/{len(flagged)}, recall {hits}/{len(wrong)}")
    for place in sorted(listed | warned | wrong.keys()):
        verdict = "unconfirmed" if place not in wrong else "found" if place in listed | warned else "missed"
        print(verdict, *place, wrong.get(place, ""), sep="\t")


if __name__ == "__main__":
    main()
