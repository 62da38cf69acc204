"""Bad input gets the right exception, with its cause."""

import itertools

import numpy
import pytest

import bentfn
from bentfn import BooleanFunction

F = BooleanFunction("ac60")


@pytest.mark.parametrize(
    ("call", "exception", "cause"),
    [
        (lambda: BooleanFunction("abc"), ValueError, "3 hex digits"),
        (lambda: BooleanFunction("x^57", n=8), ValueError, "--input-format trace"),
        (lambda: BooleanFunction("Tr(x^3)"), ValueError, "give n"),
        (lambda: BooleanFunction("ac60\n111e"), ValueError, "several functions"),
        (lambda: BooleanFunction("ac60", n=5), ValueError, "variables"),
        (lambda: BooleanFunction([5, 7, 10, 11]), ValueError, "support or --input-format sbox"),
        (lambda: BooleanFunction([0, 1, 1]), ValueError, "power of two"),
        (lambda: BooleanFunction([0, 1, -1, 1]), ValueError, "both occur"),
        (lambda: BooleanFunction([0, 0.5]), ValueError, "must be an integer"),
        (lambda: BooleanFunction([]), ValueError, "empty"),
        (lambda: BooleanFunction(["0", "1"]), TypeError, "must be an integer"),
        (lambda: BooleanFunction({0, 1}), TypeError, "support"),
        (lambda: BooleanFunction(b"ac60"), TypeError, "bytes"),
        (lambda: BooleanFunction(True), TypeError, "bool"),
        (lambda: BooleanFunction(numpy.zeros((2, 2))), ValueError, "shape"),
        (lambda: BooleanFunction(-1), ValueError, "from 0"),
        (lambda: BooleanFunction(F, variable_order="msb"), ValueError, "only n applies"),
        (lambda: F.to_text("sbox"), ValueError, "use one of hex"),
        (lambda: F([0, 1, 2, 0]), ValueError, "0 or 1"),
        (lambda: F(-1), IndexError, "out of bound"),
        (lambda: BooleanFunction(4).dual(), ValueError, "not bent"),
        (lambda: bentfn.Witness([1, 1]), ValueError, "not a permutation"),
        (lambda: bentfn.Witness([1])(F), ValueError, "variables"),
        (lambda: bentfn.construct(["X^2 + 1", "X^2 + X"], 4, 2), ValueError, "not coprime"),
        (lambda: bentfn.construct(itertools.repeat("X"), 4, 1), ValueError, "not coprime"),
        (lambda: bentfn.Family(["X^2 + 1"], 4, 2).two_rank(), ValueError, "takes 2 polynomials"),
        (lambda: bentfn.maiorana_mcfarland(4, pi=[0, 1, 2, 2]), ValueError, "permutation"),
        (lambda: bentfn.maiorana_mcfarland(4, g="8", seed=1), ValueError, "either"),
        (lambda: bentfn.partial_spread(4, [[1, 2], [2, 4]]), ValueError, "meet"),
        (lambda: bentfn.census(7, 1), ValueError, "even"),
        (lambda: bentfn.census(8, 1, seed=1), ValueError, "needs sample"),
        (lambda: bentfn.census(8, 1, shard=(0, 2)), ValueError, "not a shard"),
        (lambda: bentfn.census(8.0, 1), TypeError, "integer"),
        (lambda: bentfn.two_ranks("ac60"), TypeError, "iterable of functions"),
        (lambda: bentfn.two_ranks([0, 1, 1, 0]), TypeError, "expected a function"),
        (lambda: bentfn.analyze([F], ["colour"]), ValueError, "use one of n, weight"),
        (lambda: BooleanFunction(29), MemoryError, "limit of 28"),
        (lambda: BooleanFunction("x0*x40"), MemoryError, "limit of 28"),
        (lambda: BooleanFunction("Tr(x^3)", n=26), MemoryError, "limit"),
        (lambda: bentfn.census(16, 1), MemoryError, "draw a sample"),
        (lambda: bentfn.enumerate(26, 1, sample=1), MemoryError, "limit of 24"),
        (lambda: bentfn.spreads(10), MemoryError, "limit of 8"),
        (lambda: bentfn.andre(16, seed=1).smith_form(), MemoryError, "limit of 12"),
        (lambda: bentfn.analyze([F, bentfn.andre(16, seed=1)], ["smith"]), MemoryError, r"s\[1\]"),
    ],
)
def test_a_refusal_names_its_cause(call, exception, cause):
    with pytest.raises(exception, match=cause) as refusal:
        call()
    assert isinstance(refusal.value, MemoryError) == (exception is MemoryError)


@pytest.mark.filterwarnings("ignore::bentfn.BentWarning")
def test_no_odd_argument_causes_a_panic():
    """A panic would arrive as a RuntimeError or as a BaseException."""
    odd = [
        None,
        -1,
        0,
        1,
        2,
        4,
        33,
        2**32 - 1,
        2**70,
        1.5,
        "",
        "\0",
        "\ud800",
        "x0",
        [],
        [0],
        [[1]],
        F,
    ]
    family, witness = bentfn.Family([], 4, 2), bentfn.Witness([])
    owners = [bentfn._native, family, witness, F, *map(BooleanFunction, ([1], [0, 1], 3))]
    left_out = (bentfn.set_threads, bentfn._native.run_program)
    calls = [getattr(owner, name) for owner in owners for name in dir(owner) if name[0] != "_"]
    calls = [call for call in calls if callable(call) and call not in left_out]
    refusals = 0
    for call, count in itertools.product(calls, range(3)):
        for arguments in itertools.product(odd, repeat=count):
            try:
                repr(call(*arguments))
            except (ValueError, TypeError, IndexError, OSError):
                refusals += 1
    assert refusals > 10_000
