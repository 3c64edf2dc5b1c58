"""Old Word files, RTF and OpenDocument text, turned into DOCX by LibreOffice."""

import io
import os
import re
import shutil
import signal
import subprocess
import sys
import zipfile
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from xml.sax.saxutils import escape

from lxml import etree

from ...corpus.model.errors import InforceError
from ...corpus.model.pictures import keep
from . import limits
from .archives import DAMAGE, unpacked
from .equations import formula, from_mathml
from .word_parts import parse_part

# Naming the filter keeps LibreOffice from reading a damaged file as plain text.
_FORMATS = {
    "doc": ("an old Word file (.doc)", "MS Word 97"),
    "rtf": ("RTF", "Rich Text Format"),
    "odt": ("ODT", "writer8"),
}
_INSTALL = {"darwin": "brew install --cask libreoffice", "win32": "winget install TheDocumentFoundation.LibreOffice"}
_OFF_THE_PATH = (
    "/Applications/LibreOffice.app/Contents/MacOS/soffice",
    r"C:\Program Files\LibreOffice\program\soffice.exe",
)
_SETTINGS = (  # run no macro, and follow no link
    ("Common/Security/Scripting", "DisableMacrosExecution", "true"),
    ("Common/Security/Scripting", "BlockUntrustedRefererLinks", "true"),
    ("Common/Security/Scripting", "DisableActiveContent", "true"),
    ("Writer/Content/Update", "Link", "2"),
)
_ODT_OBJECT = re.compile(
    rb'<draw:frame\b[^<>]*><draw:object\b[^<>]*?href="(?:\./)?([^"]+?)/?"[^<>]*>(?:(?!<draw:frame).)*?</draw:frame>',
    re.S,
)
_RTF_EQUATION = re.compile(rb"(?=\{\\mmath\b)")
_RTF_LINKED_PICTURE = re.compile(rb"(?=\{\\field[^{}]{0,40}\{\\\*\\fldinst[^}]{0,200}INCLUDEPICTURE[^}]{0,500}\\\\d\b)")


def find_soffice() -> str | None:
    return next(filter(None, map(shutil.which, ("soffice", "libreoffice", *_OFF_THE_PATH))), None)


def _profile(folder: Path) -> str:
    """Settings of its own, which also keep it apart from a LibreOffice that the user has open."""
    items = "".join(
        f'<item oor:path="/org.openoffice.Office.{path}"><prop oor:name="{name}"><value>{value}</value></prop></item>'
        for path, name, value in _SETTINGS
    )
    (folder / "user").mkdir(parents=True)
    (folder / "user" / "registrymodifications.xcu").write_text(
        f'<oor:items xmlns:oor="http://openoffice.org/2001/registry">{items}</oor:items>', "utf-8"
    )
    return f"-env:UserInstallation={folder.as_uri()}"


def _run(command: list[str]) -> None:
    quiet = subprocess.DEVNULL
    with subprocess.Popen(command, stdin=quiet, stdout=quiet, stderr=quiet, start_new_session=True) as process:
        try:
            process.wait(limits.CONVERSION_SECONDS)
        except BaseException:
            if sys.platform != "win32":
                with suppress(OSError):
                    os.killpg(process.pid, signal.SIGKILL)  # the work is done by a child of the launcher
            process.kill()
            raise


def _with_formulas_as_text(name: str, data: bytes) -> bytes:
    """An ODT whose formula objects are LaTeX in the text, since LibreOffice drops them unless Math is installed."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        listed = archive.infolist()
        limits.check_archive(name, sum(each.file_size for each in listed))
        limits.check_unpacked(name, sum(each.file_size for each in listed if each.filename.endswith(".xml")))
        parts = {each.filename: unpacked(archive, each) for each in listed}

    def written(found: re.Match[bytes]) -> bytes:
        inside = parts.get(f"{found[1].decode()}/content.xml", b"")
        if not re.search(rb"<(?:\w+:)?math\b", inside[:1000]):
            return found[0]
        return escape(formula(from_mathml(parse_part(name, inside))) or keep(b"", "", "formula")).encode()

    parts["content.xml"] = _ODT_OBJECT.sub(written, parts.get("content.xml", b""))
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for path, content in parts.items():
            archive.writestr(path, content)
    return buffer.getvalue()


def _marked(before: re.Pattern[bytes], rtf: bytes, what: str) -> bytes:
    mark = "".join(each if each.isascii() else f"\\u{ord(each)}?" for each in keep(b"", "", what))
    return before.sub(lambda _: f"{{\\uc1 {mark}}}".encode(), rtf)


def _has_equations(docx: bytes) -> bool:
    with zipfile.ZipFile(io.BytesIO(docx)) as archive, archive.open("word/document.xml") as part:
        return b":oMath" in part.read(limits.UNPACKED_BYTES)


def to_docx(name: str, data: bytes, kind: str) -> bytes:
    """`kind` is `doc`, `rtf` or `odt`. What LibreOffice would drop without a word is written out or marked first."""
    try:
        if kind == "odt":
            data = _with_formulas_as_text(name, data)
        elif kind == "rtf":
            data = _marked(_RTF_LINKED_PICTURE, data, "figure")
        made = _converted(name, data, kind)
        if kind == "rtf" and _RTF_EQUATION.search(data) and not _has_equations(made):
            return _converted(name, _marked(_RTF_EQUATION, data, "formula"), kind)
    except (*DAMAGE, KeyError, etree.XMLSyntaxError):
        raise InforceError(f"{name} is damaged; copy it again, or open it and save it as .docx") from None
    return made


def _converted(name: str, data: bytes, kind: str) -> bytes:
    described, reader = _FORMATS[kind]
    if not (program := find_soffice()):
        install = _INSTALL.get(sys.platform, "sudo apt install libreoffice-writer libreoffice-math")
        raise InforceError(f"{name} is {described}, which needs LibreOffice; run `{install}`, or save it as .docx")
    with TemporaryDirectory(prefix="inforce-", ignore_cleanup_errors=True) as scratch:
        given, made = Path(scratch, f"source.{kind}"), Path(scratch, "source.docx")
        given.write_bytes(data)
        options = ["--headless", "--norestore", f"--infilter={reader}", "--convert-to", "docx", "--outdir", scratch]
        try:
            _run([program, _profile(Path(scratch, "profile")), *options, str(given)])
        except subprocess.TimeoutExpired:
            raise InforceError(
                f"{name} was not converted within the limit of {limits.CONVERSION_SECONDS} s; save it as .docx"
            ) from None
        except OSError as error:
            raise InforceError(f"{name} needs LibreOffice, and {program} does not start: {error.strerror}") from None
        if not made.is_file():
            raise InforceError(
                f"{name} is {described} that LibreOffice could not convert: it is damaged or encrypted,"
                " or LibreOffice lacks Writer; save it as .docx"
            )
        limits.check_size(name, made.stat().st_size)
        return made.read_bytes()
