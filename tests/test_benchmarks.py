"""The benchmarks that share modules and need no extra still start. None is run."""

import subprocess
import sys
from pathlib import Path

import pytest


@pytest.mark.parametrize("name", ["speed.py", "ships.py"])
def test_a_benchmark_starts(name):
    script = Path(__file__).parents[1] / "bench" / name
    assert "--rounds" in subprocess.run([sys.executable, script, "--help"], capture_output=True, text=True).stdout
