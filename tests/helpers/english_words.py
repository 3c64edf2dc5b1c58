"""English that is left in what should be in another language."""

import re
from functools import cache

from lxml import html

from inforce.corpus.languages.citing import CITING
from inforce.corpus.languages.interface import phrases
from inforce.corpus.languages.listing import DEFAULT
from inforce.corpus.languages.messages import MESSAGES

_ALSO_FOREIGN = {"for"}  # a Portuguese verb, in the sample's wording
_SHOWN = ("title", "aria-label", "placeholder", "alt")
# Quotations, citations, flags, file names and commands are the same in every language.
_TYPED = re.compile(
    r"«.*?»|“.*?”|--\w+|`.*?`|[!-~]+\.(?:txt|md|html|pdf|docx|xml)\b|[!-~]*/[!-~]+(?: [A-Z\d][!-~]*)?"
    r"|(?<![A-Za-z])BASE\(|\b(?:Article|Rule|Annex|Protocol) [A-Z\d]\S*|\bAppendix\b"
)


def _words(text):
    return set(re.findall(r"(?<![^\W\d\u4e00-\u9fff])[a-z]{2,}(?![^\W\d\u4e00-\u9fff])", text.lower()))


def _vocabulary(lang):
    said = [*phrases(lang).values(), *MESSAGES[lang].templates.values(), *CITING[lang].captions.values()]
    return _words(re.sub(r"\{\w*\}|`.*?`|--\w+", " ", " ".join([*said, CITING[lang].months])))


@cache
def _only_english(lang):
    return _vocabulary(DEFAULT) - _vocabulary(lang) - _ALSO_FOREIGN


def english_in(text, lang):
    """The words of the English interface in a text, less those that the language's own has too."""
    return _words(_TYPED.sub(" ", text)) & _only_english(lang)


def texts_in(markup, lang):
    """All that a page shows or announces as being in a language."""
    stack = [(html.fromstring(markup), "")]
    while stack:
        element, outer = stack.pop()
        if not isinstance(element.tag, str) or element.tag in ("script", "style", "math", "code"):
            continue
        own = element.get("lang", outer)
        stack += [(child, own) for child in element]
        if own == lang:
            texts = [element.text, *(child.tail for child in element), *map(element.get, _SHOWN)]
            yield from (" ".join(text.split()) for text in texts if text and text.strip())
