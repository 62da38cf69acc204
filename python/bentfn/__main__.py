"""The program `bent`."""

import signal
import sys

from ._native import run_program


def main() -> int:
    """Runs the program on this process's arguments, and gives its exit status."""
    # Python would only note Ctrl-C, and act on it after the program.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return run_program(["bent", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
