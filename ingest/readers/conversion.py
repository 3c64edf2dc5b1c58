"""Old Word files, RTF and OpenDocument text, turned into DOCX by LibreOffice."""

import os
import shutil
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from ...corpus.model.errors import InforceError
from . import limits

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


def to_docx(name: str, data: bytes, kind: str) -> bytes:
    """`kind` is `doc`, `rtf` or `odt`."""
    described, reader = _FORMATS[kind]
    if not (program := find_soffice()):
        install = _INSTALL.get(sys.platform, "sudo apt install libreoffice-writer")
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
