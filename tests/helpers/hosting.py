"""`inforce site --serve` on a free port."""

import re
import subprocess
import sys
from contextlib import contextmanager


@contextmanager
def served(corpus, folder):
    """Build a corpus's site into a folder, and give the address at which that is served."""
    command = [sys.executable, "-m", "inforce.cli", "site", folder, "--serve", "--port", "0", "--corpus", corpus]
    with subprocess.Popen(command, cwd=corpus, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            yield next(found[0] for line in server.stdout if (found := re.search(r"http://127\.0\.0\.1:\d+/", line)))
        finally:
            server.terminate()
