"""A site whose sources hold markup, which must stay text."""

from contextlib import closing

from drafting import BASE_DAY, base_text, resolution, write

from inforce.cli import Corpus

# Each of these, if read as markup, makes an element that bears `data-planted`, and most would set `window.planted`.
IMAGE = "<img data-planted src=x onerror=planted=1>"
SCRIPT = "</script><script data-planted>planted=1</script>"
FORMULAS = r"$\text{<img/data-planted/src=x/onerror=planted=1>}$ and $\href{javascript:planted=1}{x}$"


def _spelled(markup):
    """As character references, which reach the stored text; ingest strips some bare tags as formatting."""
    return markup.replace("<", "&lt;").replace(">", "&gt;")


def marked_up_site(folder):
    """The site of a corpus with markup in its wording, titles, tables, footnotes, formulas and file names."""
    image, script = _spelled(IMAGE), _spelled(SCRIPT)
    body = f"""
        ### Regulation 1
        #### Lamps {image}
        1 Every barge shall show a green lamp {image} {script} {IMAGE} {SCRIPT}.\\*
        2 The lamp shall burn as {FORMULAS} {_spelled(FORMULAS)} require.
        3 The lamp shall match this table:
        | Lamp | Range |
        | --- | --- |
        | {image} | {script} |
        \\* Refer to {image}.
    """
    spanish = f"""
        ### Regla 1
        #### Faroles {image}
        1 Toda gabarra mostrará un farol {image} {script}.
        2 El farol arderá según {_spelled(FORMULAS)}.
    """
    annex = f"""
        #### Regulation 1
        1 In paragraph 1, the words "green lamp" are replaced by the words "red lamp {image}".
        2 In paragraph 2, the words "absent {image}" are replaced by the words "{script}".
    """
    title = f"INTERNATIONAL CONVENTION FOR THE SAFETY OF LIFE AT SEA {image}"
    guidance = f"# EXPLANATORY NOTES TO SOLAS CHAPTER I\n\n## Regulation 1.1\n\nA lamp {image} may be electric.\n"
    with closing(Corpus(folder / "corpus")) as corpus:
        corpus.ingest(
            write(folder, f"base {IMAGE}.md", base_text(body)),
            write(folder, "base.es.md", base_text(spanish, "es")),
            base_on=BASE_DAY,
        )
        corpus.ingest(
            write(folder, f"'\">{IMAGE}.md", resolution(annex, title=title)),
            write(folder, f"notes {IMAGE}.md", guidance),
        )
        corpus.site(folder / "site")
    return folder / "site"
