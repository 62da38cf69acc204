"""Times the package beside Sage's class in one process, and batch calls beside the program.

`cargo xtask bench python` runs this with the path of the program as its argument.
"""

import gc
import itertools
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

import passagemath_brial  # noqa: F401  (starts Sage)
from sage.crypto.boolean_function import BooleanFunction as SageFunction

import bentfn

SIZES = (8, 12, 16)
TURNS = 15
SECONDS_PER_TURN = 0.02
MOST_CALLS = 1000
# So many points of different functions are more than a branch predictor can learn.
POINTS_IN_ROTATION = 1 << 17

# A call, and its endless arguments.
Side = tuple[Callable[[Any], object], Iterator[Any]]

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
SOURCES: dict[str, Callable[[Any], object]] = {
    "From hex": lambda f: f.truth_table("hex"),
    "From a list": lambda f: list(f.truth_table("int")),
    "From a polynomial": lambda f: f.algebraic_normal_form(),
}
# Sage builds these matrices an entry at a time, and at n = 16 that is some 10^9 entries.
PAST_SAGE = {("algebraic_immunity", 16), ("annihilator(n/2)", 16)}


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def per_call(side: Side, count: int) -> float:
    """The mean time of a call, each on an argument of its own that nothing has been asked of."""
    call, fresh = side
    arguments = list(itertools.islice(fresh, count))
    start = time.perf_counter()
    for argument in arguments:
        call(argument)
    return (time.perf_counter() - start) / count


def best_in_turns(sides: list[Side]) -> list[float]:
    slowest = max(first := [per_call(side, 1) for side in sides])
    if slowest > 1:
        return first
    count = max(1, min(MOST_CALLS, int(SECONDS_PER_TURN / slowest)))
    turns = [[per_call(side, count) for side in sides] for _ in range(TURNS if count > 1 else 2)]
    return list(map(min, *turns))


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

    def side(kind: Any) -> Side:
        functions = list(map(kind, random_hex(n)))
        return (lambda f: method(f, functions[-1])), map(kind, itertools.cycle(functions))

    return cell(best_in_turns(list(map(side, kinds[: 1 if (name, n) in PAST_SAGE else 2]))))


def constructor_cell(source: Callable[[Any], object], n: int) -> str:
    sources = [source(bentfn.BooleanFunction(text)) for text in random_hex(n)]
    kinds = (bentfn.BooleanFunction, SageFunction)
    return cell(best_in_turns([(kind, itertools.cycle(sources)) for kind in kinds]))


def random_hex(n: int) -> list[str]:
    generator = random.Random(1)
    return [generator.randbytes(1 << (n - 3)).hex() for _ in range(POINTS_IN_ROTATION >> n)]


def beside_sage() -> None:
    rows = [[f"`{name}`", *(method_cell(name, n) for n in SIZES)] for name in METHODS]
    rows += [[name, *(constructor_cell(make, n) for n in SIZES)] for name, make in SOURCES.items()]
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
