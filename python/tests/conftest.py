import json
import subprocess
import sys

import passagemath_brial  # noqa: F401  (starts Sage)
import pytest


@pytest.fixture
def program():
    """Runs `bent` and gives its rows."""

    def run(*arguments, stdin=None):
        command = [sys.executable, "-I", "-m", "bentfn", *map(str, arguments), "--format", "json"]
        done = subprocess.run(command, input=stdin, capture_output=True, text=True, check=True)
        return [json.loads(line) for line in done.stdout.splitlines()]

    return run
