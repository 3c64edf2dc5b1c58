"""The five top folders install under `inforce`, with every package found in them. All else is in pyproject.toml."""

from setuptools import find_packages, setup

FOLDERS = ("align", "cli", "corpus", "ingest", "site")

setup(
    packages=[f"inforce.{name}" for name in find_packages(include=[*FOLDERS, *(f"{each}.*" for each in FOLDERS)])],
    package_dir={f"inforce.{each}": each for each in FOLDERS},
)
