"""The inside of a DOCX: its XML parts, and the pictures and objects that they refer to."""

import posixpath
import re
import zipfile
from typing import Any

from lxml import etree

from ...corpus.model.errors import InforceError
from ...corpus.model.pictures import keep
from . import limits
from .archives import MAIN_PART, unpacked

Element = Any  # lxml's, whose stubs take text for bytes

_PARTS = ("styles", "numbering", "footnotes", "endnotes")
_MARGINAL = re.compile(r"word/(?:header\d*|footer\d*|comments)\.xml")
_EQUATION = re.compile("(?i)equation|math|dsmt")


def parse_part(name: str, data: bytes) -> Element:
    """A part, without its namespaces: Word's transitional and strict forms differ in little else."""
    root: Element = etree.fromstring(
        data, etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, huge_tree=True)
    )
    depth = 0
    for event, element in etree.iterwalk(root, events=("start", "end")):
        depth += 1 if event == "start" else -1
        if event == "start" and isinstance(element.tag, str):
            limits.check_depth(name, depth)
            element.tag = element.tag.rpartition("}")[2]
            if attributes := element.items():
                element.attrib.clear()
                for key, value in sorted(attributes, key=lambda each: "}" in each[0]):
                    element.set(key.rpartition("}")[2], value)
    return root


class Package:
    def __init__(self, name: str, archive: zipfile.ZipFile) -> None:
        self.name, self.archive = name, archive
        self.sizes = {each.filename: each.file_size for each in archive.infolist()}
        main = next(filter(MAIN_PART.fullmatch, sorted(self.sizes)), None)
        if not main:
            raise InforceError(f"{name} is an archive or an office file other than DOCX; save its text as .docx")
        paths = {"document": main} | {part: f"word/{part}.xml" for part in _PARTS}
        paths |= {path: path for path in sorted(self.sizes) if _MARGINAL.fullmatch(path)}
        paths |= {f"{part}.rels": f"word/_rels/{posixpath.basename(path)}.rels" for part, path in paths.items()}
        limits.check_unpacked(name, sum(self.sizes.get(path, 0) for path in paths.values()))
        held = {part: unpacked(archive, archive.getinfo(path)) for part, path in paths.items() if path in self.sizes}
        limits.check_tags(name, sum(data.count(b"<") for data in held.values()))
        self.parts = {part: parse_part(name, held[part]) if part in held else etree.Element("absent") for part in paths}
        self.targets = {
            (part.removesuffix(".rels"), each.get("Id")): posixpath.normpath(
                posixpath.join("word", each.get("Target", ""))
            ).lstrip("/")
            for part, root in self.parts.items()
            for each in root.findall("Relationship")
            if each.get("TargetMode") != "External"
        }
        self.marks: dict[tuple[str, str], str] = {}

    def marginal(self) -> list[Element]:
        """The headers, footers and comments."""
        return [root for part, root in self.parts.items() if _MARGINAL.fullmatch(part)]

    def _mark(self, path: str, what: str) -> str:
        if path not in self.sizes:
            return keep(b"", "", what)
        if (path, what) not in self.marks:
            limits.check_archive(self.name, self.sizes[path] + sum(self.sizes[each] for each, _ in self.marks))
            data = unpacked(self.archive, self.archive.getinfo(path))
            self.marks[path, what] = keep(data, posixpath.splitext(path)[1], what)
        return self.marks[path, what]

    def picture(self, holder: Element) -> str:
        """The marks for a drawing or embedded object. A text box or a mere line has none."""
        own = "[not(ancestor::txbxContent[count(ancestor::*) > $depth])]"
        found = holder.xpath(f".//*{own}", depth=sum(1 for _ in holder.iterancestors()))
        objects = [each for each in found if each.tag in ("OLEObject", "objectEmbed")]
        images = [each for each in found if each.tag in ("blip", "imagedata")]
        is_equation = any(_EQUATION.search(each.get("ProgID") or each.get("progId", "")) for each in objects)
        what, part = "formula" if is_equation else "figure", holder.getroottree().getroot().tag
        if shown := images or objects:
            paths = (self.targets.get((part, each.get("embed") or each.get("id")), "") for each in shown)
            return " ".join(self._mark(path, what) for path in paths)
        tags = [each.tag for each in found]
        is_rule = any(
            each.get("hr") or each.tag == "line" or each.get("prst", "").startswith(("line", "straight"))
            for each in found
        )
        if tags.count("wsp") < 2 and "group" not in tags and (is_rule or "txbxContent" in tags):
            return ""
        return keep(b"", "", what)
