"""Exceptions and warnings. Their messages are the program's, and so name its flags."""

import re
import sys
import warnings


class BentWarning(UserWarning):
    """A note, such as which of two readings of an input was taken."""


class SizeError(MemoryError, ValueError):
    """The work is past a stated limit, or would not fit in memory."""


class UndecidedError(Exception):
    """A search met its limit, so the answer is neither yes nor no."""


# Tracebacks and pickles name them as users do.
BentWarning.__module__ = SizeError.__module__ = UndecidedError.__module__ = "bentfn"

_SHOWS_NOTES = sys.version_info >= (3, 11)
_EXCEPTIONS: dict[str, type[Exception]] = {
    "input": ValueError,
    "size": SizeError,
    "undecided": UndecidedError,
    "fault": RuntimeError,
}
_KEYWORDS = {
    "-m": "m=",
    "-n": "n=",
    "--column": "column=",
    "--first-index": "first_index=",
    "--input-format": "input_format=",
    "--let": "let=",
    "--max-nodes": "max_nodes=",
    "--modulus": "modulus=",
    "--no-lock": "lock=False",
    "--sample": "sample=",
    "--seed": "seed=",
    "--variable-order": "variable_order=",
}


def _spelling(message: str) -> str | None:
    """How Python spells the flags that a message names."""
    flags = dict.fromkeys(re.findall(r"(?<![\w-])--?[a-z][a-z-]*", message))
    pairs = [f"{flag} is {_KEYWORDS[flag]}" for flag in flags if flag in _KEYWORDS]
    return "in Python, " + " and ".join(pairs) if pairs else None


def add_note(error: BaseException, note: str) -> None:
    """What `BaseException.add_note` does from Python 3.11 on."""
    vars(error).setdefault("__notes__", []).append(note)
    if not _SHOWS_NOTES and len(error.args) == 1 and isinstance(error.args[0], str):
        error.args = (f"{error.args[0]}\n{note}",)


def system_error(error: OSError, errno: int | None, filename: str | None) -> OSError:
    """The same error with the attributes that `open` would have set."""
    if errno is None:
        return error
    message = str(error).replace(f" (os error {errno})", "")
    # On Windows the last argument is the system's number, and gives `errno`.
    return OSError(errno, message, filename, errno)


def exception(kind: str, message: str) -> Exception:
    error = _EXCEPTIONS[kind](message)
    if spelling := _spelling(message):
        add_note(error, spelling)
    return error


def warn(message: str) -> None:
    spelling = _spelling(message)
    warnings.warn(f"{message} ({spelling})" if spelling else message, BentWarning, stacklevel=2)
