"""Pages and scripts into the site's folder. One that was last made from the same values is not made again."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any

from markupsafe import Markup

from ...corpus.languages.interface import OWN_NAMES
from ...corpus.model.answer import Json
from ...corpus.model.pictures import names_in, published
from ...corpus.model.symbols import slug
from ...corpus.text.completeness import statement
from ...corpus.text.dates import spell_date
from ..markup.passages import words_in
from ..markup.pictures import Reader, fill_slots
from ..markup.rendering import environment
from .chapters import page_name
from .fingerprints import Deferred, fingerprint
from .frame import Page
from .site_folder import Origin, Output

_TEXT = Markup("<!-- text -->")  # no escaped words can spell it


@cache
def _helpers(lang: str) -> dict[str, Any]:
    """What every template has. None of it depends on the corpus."""
    return {
        "lang": lang,
        "t": words_in(lang),
        "day": partial(spell_date, lang=lang),
        "statement": partial(statement, lang=lang, every=True),
        "chapter_name": lambda chapter: chapter.name(lang),
        "slug": slug,
        "page_name": page_name,
        "own_names": OWN_NAMES,
        "chapter": None,
        "version": None,
        "text": _TEXT,
    }


class Press:
    def __init__(self, output: Output, reach: dict[str, dict[str, str]], pictures: Reader) -> None:
        self.output, self._reach, self._read = output, reach, pictures
        self._has: Callable[[str], bool] = cache(self._copy)

    def _copy(self, picture: str) -> bool:
        """Whether the corpus has a picture, which is copied when first asked for."""
        if data := self._read(picture):
            self.output.write(published(picture), data)
        return bool(data)

    def _kept(self, name: str, key: str) -> bool:
        origin, content = self.output.found(name, key) or (None, b"")
        if not origin or any(self._has(picture) != held for picture, held in origin.pictures):
            return False
        self.output.keep(name, origin, content)
        return True

    def script(self, name: str, script: Deferred[str], pictured: bool = False) -> None:
        """`pictured` is whether it shows the pictures that it names."""
        if not self._kept(name, script.fingerprint):
            pictures = tuple((each, self._has(each)) for each in sorted(names_in(script.result))) if pictured else ()
            self.output.write(name, script.result, Origin(script.fingerprint, pictures))

    def _filled(self, html: str, root: str, lang: str, asked: dict[str, bool]) -> bytes:
        def address(picture: str) -> str | None:
            return root + published(picture) if asked.setdefault(picture, self._has(picture)) else None

        return fill_slots(html, address, words_in(lang)).encode()

    def _text(self, name: str, text: Deferred[str], lang: str, asked: dict[str, bool]) -> bytes:
        """From the page as it stands, if that has the same text."""
        origin, content = self.output.found(name, text.fingerprint) or (None, b"")
        if origin and not origin.pictures:
            return content[origin.start : origin.end]
        return self._filled(text.result, "../" * name.count("/"), lang, asked)

    def print(self, lang: str, page: Page, folder: str | None = None) -> None:
        """Into the folder of its language, unless another is given."""
        name = f"{lang}/{page.name}" if folder is None else folder + page.name
        chapter = page.values.get("chapter")
        reached = self._reach[chapter.instrument] if chapter and not chapter.incomplete else None
        key = fingerprint(lang, page, reached)
        if self._kept(name, key):
            return
        root, asked = "../" * name.count("/"), dict[str, bool]()
        values: Json = {"root": root, "base": f"{root}{lang}/", "name": page.name, "reached": reached}
        values |= page.values | (page.later.result if page.later else {})
        before, slot, after = environment().get_template(page.template).render(_helpers(lang) | values).partition(_TEXT)
        text = self._text(name, page.text, lang, asked) if page.text and slot else b""
        head, tail = (self._filled(each, root, lang, asked) for each in (before, after))
        where = (page.text.fingerprint, len(head), len(head) + len(text)) if page.text and slot else ("", 0, 0)
        self.output.write(name, head + text + tail, Origin(key, tuple(asked.items()), *where))
