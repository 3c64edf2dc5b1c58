"""Ways to look at a report of changes."""

from drafting import LAMPS


def fates(report):
    return [(each["change"], each["from"], each["to"]) for each in report["changes"]]


def side(words, sign):
    return "".join(text for each, text in words if each in ("=", sign))


def marked(words):
    return [(sign, text.strip()) for sign, text in words if sign != "="]


TEXT = LAMPS["en"]


def regulations(report, change):
    return {e["to"] or e["from"] for e in report["changes"] if (e["change"], e["kind"]) == (change, "regulation")}


def bare(text):
    return "".join(text.split()).translate(str.maketrans("“”„«»‘’–—‐", '"""""\'\'---'))
