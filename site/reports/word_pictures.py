"""Pictures in a Word document, each in the run that held its mark, so that it is tracked as words are."""

from io import BytesIO
from typing import Any

from docx.document import Document
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Emu, Mm, Twips

from ...corpus.model.pictures import FOLDER, MARK, labelled, media_type
from ..markup.pictures import Reader

_WIDEST, _TALLEST = Mm(160), Mm(220)


def _room(words: Any) -> int:
    cell = next(words.iterancestors(qn("w:tc")), None)
    return _WIDEST if cell is None else max(Mm(5), Twips(int(cell[0].find(qn("w:tcW")).get(qn("w:w"))) - 240))


def _drawing(document: Document, data: bytes, room: int, what: str) -> Any:
    """None if Word cannot show the file."""
    try:
        image = document.part.get_or_add_image(BytesIO(data))[1]
        scale = min(1, room / image.width, _TALLEST / image.height)
        inline: Any = document.part.new_pic_inline(BytesIO(data), Emu(max(1, int(image.width * scale))), None)
    except Exception:  # the library's errors share no base class, and a damaged header also raises built-in ones
        return None
    inline.docPr.set("descr", what)
    drawing = OxmlElement("w:drawing")
    drawing.append(inline)
    return drawing


def place_pictures(document: Document, read: Reader) -> None:
    """A mark that has a run to itself becomes its picture, or else the path of its file in the corpus."""
    for words in [each for each in document.element.body.iter(qn("w:t"), qn("w:delText")) if "⟦" in (each.text or "")]:
        mark = MARK.fullmatch(words.text)
        if not mark or not mark["name"]:
            words.text = labelled(words.text)
            continue
        data = read(mark["name"]) if media_type(mark["name"]) else None
        if data and (drawing := _drawing(document, data, _room(words), mark["what"])) is not None:
            words.getparent().replace(words, drawing)
        else:
            words.text = f"[{mark['what']}: {FOLDER}/{mark['name']}]"
