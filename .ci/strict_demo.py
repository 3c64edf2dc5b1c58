"""Run the demo in the folder given. It fails if inforce itself, not a dependency, uses something deprecated."""

import sys
import warnings

for category in (DeprecationWarning, FutureWarning):
    warnings.filterwarnings("error", category=category, module=r"inforce\.")

from inforce.cli.main import main  # noqa: E402

sys.argv[:] = ["inforce", "demo", *sys.argv[1:]]
main()
