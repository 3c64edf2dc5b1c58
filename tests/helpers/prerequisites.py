"""What some tests need from outside the checkout. Without it they are skipped, or fail where `CI` is set."""

import os
import shutil
import subprocess

import pytest
from drafting import ROOT

SHARED = ROOT.parent / "shared"
CHROMIUM = ("chromium", "chromium-browser", "google-chrome")


def absent(reason):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def shared(*parts):
    """A file or folder of the real documents that are kept beside the checkout."""
    path = SHARED.joinpath(*parts)
    return (
        path if path.exists() else absent(f"real documents are not bundled, and ../shared/{'/'.join(parts)} is absent")
    )


def program(*names):
    """The path of a program that goes by one of these names."""
    return next(filter(None, map(shutil.which, names)), None) or absent(f"{names[0]} is not installed")


def tesseract(*data):
    """The OCR engine, with its data for these languages."""
    program("tesseract")
    listed = subprocess.run(["tesseract", "--list-langs"], capture_output=True, text=True).stdout.split()
    for name in set(data) - set(listed):
        absent(f"Tesseract's data {name} is not installed")
