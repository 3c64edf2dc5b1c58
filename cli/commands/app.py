"""The commands, as typer knows them."""

import os
from collections.abc import Callable
from typing import Annotated

import typer

from ...corpus.model.errors import InforceError
from . import applying, checking, comparing, demo, editing, publishing, reading, tracing
from .options import Folder

app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
COMMANDS: dict[str, Callable[..., None]] = {
    "demo": demo.demo,
    "ingest": editing.ingest,
    "remove": editing.remove,
    "rebuild": editing.rebuild,
    "list": reading.list_documents,
    "show": reading.show,
    "applies": applying.applies,
    "history": tracing.history,
    "explain": reading.explain,
    "diff": comparing.diff,
    "compare": comparing.compare,
    "verify": comparing.verify,
    "align": tracing.align,
    "search": reading.search,
    "check": checking.check,
    "export": comparing.export,
    "site": publishing.site,
}
for _name, _command in COMMANDS.items():
    # To `search`, a word that begins with a hyphen is a word.
    _settings = {"ignore_unknown_options": _name == "search"}
    app.command(_name, short_help=_command.__doc__, context_settings=_settings)(_command)

# typer does not export the class of its usage errors, and some of its releases carry their own copy of click.
_UsageError = next(kind for kind in typer.BadParameter.__mro__ if kind.__name__ == "UsageError")


@app.callback(invoke_without_command=True)
def _before(
    context: typer.Context,
    folder: Folder = None,
    version: Annotated[bool, typer.Option("--version", help="Print the version.")] = False,
) -> None:
    """The wording of a maritime regulation on any day, consolidated from IMO resolutions."""
    if folder:
        os.environ["INFORCE_CORPUS"] = folder
    if version:
        from importlib.metadata import version as installed

        print(f"inforce {installed('inforce')}")
        raise typer.Exit
    if not context.invoked_subcommand:
        print(context.get_help())


def dispatch(arguments: list[str]) -> int:
    """Run a command and give its exit status. Bad usage is an `InforceError` like any other."""
    try:
        status = app(arguments, prog_name="inforce", standalone_mode=False)
    except typer.Abort:
        raise KeyboardInterrupt from None
    except Exception as error:
        if not isinstance(error, _UsageError):
            raise
        command = getattr(getattr(error, "ctx", None), "command_path", "inforce")
        raise InforceError(f"{error.format_message()} See `{command} --help`.") from None  # type: ignore[attr-defined]
    return status if isinstance(status, int) else 0
