"""The `inforce` command."""

import errno
import gc
import io
import os
import sys
from contextlib import suppress

from ..corpus.model.errors import InforceError
from .terminal.output import harmless


def _fail(message: str) -> int:
    with suppress(OSError):
        print(f"inforce: {harmless(' '.join(message.split()))}", file=sys.stderr)
    return 2


def _is_closed_pipe(error: BaseException | None) -> bool:
    if sys.platform == "win32" and isinstance(error, OSError) and error.errno == errno.EINVAL:
        return not error.filename
    return isinstance(error, BrokenPipeError)


def _dispatch(arguments: list[str]) -> int:
    from .commands.quick_show import plain_arguments, print_provisions

    if plain := plain_arguments(arguments):
        return 0 if print_provisions(**plain) else 1
    if arguments[:1] == ["ingest"]:
        from .commands.quick_ingest import add_files, plain_files

        if plain := plain_files(arguments[1:]):
            return 0 if add_files(**plain) else 1
    from .commands.app import dispatch

    return dispatch(arguments)


def run(arguments: list[str]) -> int:
    """Run one command and give its exit status."""
    try:
        status = _dispatch(arguments)
        sys.stdout.flush()
    except InforceError as error:
        return _fail(str(error))
    except SystemExit as stop:  # typer meets a closed pipe with status 1, which here means something else
        if not _is_closed_pipe(stop.__context__):
            raise
        return 0
    except OSError as error:  # after a closed pipe, the reader has all that it wants
        return 0 if _is_closed_pipe(error) else _fail(f"{error.filename or 'output'}: {error.strerror}")
    except KeyboardInterrupt:
        return 130
    return status


def main() -> None:
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:  # closed by the caller
            setattr(sys, name, open(os.devnull, "w"))  # noqa: SIM115
    streams = [stream for stream in (sys.stdout, sys.stderr) if isinstance(stream, io.TextIOWrapper)]
    for stream in streams:
        stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    if sys.argv[1:2] in (["ingest"], ["rebuild"], ["remove"], ["show"], ["check"], ["site"]):
        gc.disable()  # any of them may consolidate, which pauses it, and they exit right after
    status = run(sys.argv[1:])
    gc.freeze()  # or Python would trace every object once more as it exits
    for stream in streams:
        try:
            stream.flush()
        except OSError:  # or Python would try again as it exits, and complain
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    sys.exit(status)
