"""Times the package beside Sage's class in one process, and batch calls beside the program.

`cargo xtask bench python` runs this with the path of the program as its argument.
"""

import gc
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import passagemath_brial  # noqa: F401  (starts Sage)
from sage.crypto.boolean_function import BooleanFunction as SageFunction

import bentfn

SIZES = (8, 12, 16)
SECONDS_PER_CELL = 0.3
QUICK_SECONDS = 1e-5

METHODS: dict[str, Callable[[Any, Any], object]] = {
    "nonlinearity": lambda f, _: f.nonlinearity(),
    "algebraic_degree": lambda f, _: f.algebraic_degree(),
    "algebraic_immunity": lambda f, _: f.algebraic_immunity(),
    "annihilator(2)": lambda f, _: f.annihilator(2),
    "annihilator(n/2)": lambda f, _: f.annihilator(f.nvariables() // 2),
    "algebraic_normal_form": lambda f, _: f.algebraic_normal_form(),
    "walsh_hadamard_transform": lambda f, _: f.walsh_hadamard_transform(),
    "absolute_walsh_spectrum": lambda f, _: f.absolute_walsh_spectrum(),
    "autocorrelation": lambda f, _: f.autocorrelation(),
    "absolute_autocorrelation": lambda f, _: f.absolute_autocorrelation(),
    "absolute_indicator": lambda f, _: f.absolute_indicator(),
    "sum_of_square_indicator": lambda f, _: f.sum_of_square_indicator(),
    "correlation_immunity": lambda f, _: f.correlation_immunity(),
    "resiliency_order": lambda f, _: f.resiliency_order(),
    "is_balanced": lambda f, _: f.is_balanced(),
    "is_bent": lambda f, _: f.is_bent(),
    "is_plateaued": lambda f, _: f.is_plateaued(),
    "is_symmetric": lambda f, _: f.is_symmetric(),
    "is_linear_structure": lambda f, _: f.is_linear_structure(5),
    "has_linear_structure": lambda f, _: f.has_linear_structure(),
    "linear_structures": lambda f, _: f.linear_structures(),
    "derivative": lambda f, _: f.derivative(5),
    "truth_table": lambda f, _: f.truth_table(),
    "truth_table('hex')": lambda f, _: f.truth_table("hex"),
    "list(f)": lambda f, _: list(f),
    "~f": lambda f, _: ~f,
    "f + g": lambda f, g: f + g,
    "f * g": lambda f, g: f * g,
    "f \\| g": lambda f, g: f | g,
    "f == g": lambda f, g: f == g,
    "f(5)": lambda f, _: f(5),
    "f[5]": lambda f, _: f[5],
    "len(f)": lambda f, _: len(f),
    "nvariables": lambda f, _: f.nvariables(),
}
# Sage builds these matrices an entry at a time, and at n = 16 that is some 10^9 entries.
PAST_SAGE = {("algebraic_immunity", 16), ("annihilator(n/2)", 16)}


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def per_call(call: Callable[[Any], object], make: Callable[[], Any], count: int) -> float:
    """The mean time of a call, each on an argument of its own that nothing has been asked of."""
    arguments = [make() for _ in range(count)]
    start = time.perf_counter()
    for argument in arguments:
        call(argument)
    return (time.perf_counter() - start) / count


def best_in_turns(sides: list[tuple[Callable[[Any], object], Callable[[], Any]]]) -> list[float]:
    best = [per_call(call, make, 1) for call, make in sides]
    count = 1000 if max(best) < QUICK_SECONDS else max(1, int(0.01 / max(best)))
    deadline = time.perf_counter() + SECONDS_PER_CELL
    while max(best) < 1 and time.perf_counter() < deadline:
        times = [per_call(call, make, count) for call, make in sides]
        best = list(map(min, best, times))
    return best


def shown(time: float) -> str:
    units = ((1, "s"), (1e-3, "ms"), (1e-6, "µs"))
    scale, unit = next((pair for pair in units if time >= pair[0]), (1e-9, "ns"))
    return f"{three_digits(time / scale)} {unit}"


def three_digits(value: float) -> str:
    return f"{value:,.{(value < 100) + (value < 10)}f}"


def cell(times: list[float]) -> str:
    ours, *theirs = times
    return shown(ours) + "".join(f", {three_digits(time / ours)}×" for time in theirs)


def print_table(header: list[str], rows: Iterable[list[str]]) -> None:
    for row in (header, ["---"] * len(header)):
        print(f"| {' | '.join(row)} |")
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)
    print()


def method_cell(name: str, n: int) -> str:
    method, kinds = METHODS[name], [bentfn.BooleanFunction, SageFunction]

    def side(kind: Any) -> tuple[Callable[[Any], object], Callable[[], Any]]:
        f, g = (kind(random_hex(n, seed)) for seed in (1, 2))
        return (lambda fresh: method(fresh, g)), (lambda: kind(f))

    return cell(best_in_turns(list(map(side, kinds[: 1 if (name, n) in PAST_SAGE else 2]))))


def constructor_cell(source: object) -> str:
    kinds = (bentfn.BooleanFunction, SageFunction)
    return cell(best_in_turns([(kind, lambda: source) for kind in kinds]))


def random_hex(n: int, seed: int) -> str:
    return random.Random(seed).randbytes(1 << (n - 3)).hex()


def beside_sage() -> None:
    texts = [random_hex(n, 1) for n in SIZES]
    sources: dict[str, list[object]] = {
        "from hex": list(texts),
        "from a list": [list(bentfn.BooleanFunction(text).truth_table("int")) for text in texts],
        "from a polynomial": [bentfn.BooleanFunction(t).algebraic_normal_form() for t in texts],
    }
    rows = [[f"`{name}`", *(method_cell(name, n) for n in SIZES)] for name in METHODS]
    rows += [[name, *map(constructor_cell, inputs)] for name, inputs in sources.items()]
    print_table(["Time, and Sage's over it", *(f"n = {n}" for n in SIZES)], rows)


def beside_program(program: str, folder: Path) -> None:
    def row(call: Callable[[Any], object], command: str, n: int, count: int) -> list[str]:
        path = folder / "input"
        with path.open("w") as file:
            for function in bentfn.enumerate(n, 2, sample=count, seed=1):
                print(function.truth_table("hex"), file=file)
        functions = list(bentfn.read(path))
        arguments = [program, command, str(path), "--format", "json"]
        sides: list[Callable[[], object]] = [
            lambda: subprocess.run(arguments, stdout=subprocess.DEVNULL, check=True),
            lambda: call(functions),
            lambda: call(bentfn.read(path)),
        ]
        theirs, *ours = map(min, *([seconds(side) for side in sides] for _ in range(3)))
        task = f"`{command}`, {count:,} with n = {n}"
        return [task, shown(theirs), *(f"{three_digits(time / theirs)}×" for time in ours)]

    rows = [
        row(bentfn.two_ranks, "rank", 8, 500_000),
        row(bentfn.two_ranks, "rank", 12, 20_000),
        row(bentfn.analyze, "analyze", 8, 200_000),
        row(bentfn.classify, "classify", 8, 5_000),
        row(bentfn.automorphisms, "automorphisms", 8, 2_000),
        row(bentfn.identify, "identify", 8, 2_000),
    ]
    print_table(["Both cores", "The program", "Python over it, from a list", "From a file"], rows)


def main() -> None:
    bentfn.set_threads(1)
    gc.disable()
    beside_sage()
    gc.enable()
    bentfn.set_threads(0)
    with tempfile.TemporaryDirectory() as folder:
        beside_program(sys.argv[1], Path(folder))


if __name__ == "__main__":
    main()
