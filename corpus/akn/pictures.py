"""Marks for pictures as the standard's references to files."""

from lxml import etree

from ..model.pictures import FOLDER, MARK, published
from .elements import AKN, Element, add


def list_pictures(main: Element, references: Element) -> None:
    """In a stored document the marks stay in the text, and `references` leads to their files."""
    text = etree.tostring(main, method="text", encoding="unicode")
    named = {mark["name"]: mark["what"] for mark in MARK.finditer(text) if mark["name"]}
    for number, (name, what) in enumerate(named.items(), 1):
        add(references, "hasAttachment", eId=f"picture_{number}", href=f"../{FOLDER}/{name}", showAs=what)


def _split(text: str | None) -> tuple[str | None, list[Element]]:
    """The words before the first picture, and each picture with the words after it."""
    marks = [each for each in MARK.finditer(text or "") if each["name"]]
    if not text or not marks:
        return text, []
    images = [etree.Element(f"{AKN}img", src=published(each["name"]), alt=each["what"]) for each in marks]
    for image, mark, end in zip(images, marks, [*(each.start() for each in marks[1:]), len(text)], strict=True):
        image.tail = text[mark.end() : end]
    return text[: marks[0].start()], images


def embed_pictures(act: Element) -> None:
    """In an export each mark that names a file becomes an `img`."""
    for line in list(act.iter(f"{AKN}p", f"{AKN}heading")):
        for child in list(line):
            child.tail, images = _split(child.tail)
            after = line.index(child) + 1
            line[after:after] = images
        line.text, images = _split(line.text)
        if images:
            line[:0] = images
