"""Every shared method, beside real Sage."""

import operator
import random
import subprocess
import sys
from pathlib import Path

import pytest
from passagemath_brial import (
    GF,
    QQ,
    BooleanPolynomialRing,
    Infinity,
    Integer,
    PolynomialRing,
    set_random_seed,
    vector,
)
from sage.crypto import boolean_function as sage
from sage.structure.sage_object import SageObject

import bentfn
from bentfn import BooleanFunction


def tables():
    """All small functions, random ones of each degree, and some with much structure."""
    generator = random.Random(1)
    yield from ([table >> x & 1 for x in range(4)] for table in range(16))
    for n in range(3, 9):
        for degree in range(n + 1):
            terms = [
                m for m in range(1 << n) if m.bit_count() <= degree and generator.random() < 0.5
            ]
            yield list(BooleanFunction.from_monomials(terms, n))
        yield generator.sample([0, 1] * (1 << (n - 1)), 1 << n)
        yield [2 * x.bit_count() > n for x in range(1 << n)]
        yield [(x.bit_count() + (x & 3 == 3)) % 2 for x in range(1 << n)]
    yield list(BooleanFunction("Tr_1^8(a*x^57)"))


PAIRS = [(BooleanFunction(table), sage.BooleanFunction(table)) for table in tables()]
WITHOUT_ARGUMENTS = [
    "absolute_autocorrelation",
    "absolute_indicator",
    "absolute_walsh_spectrum",
    "algebraic_degree",
    "algebraic_immunity",
    "algebraic_normal_form",
    "autocorrelation",
    "has_linear_structure",
    "is_balanced",
    "is_bent",
    "is_plateaued",
    "is_symmetric",
    "linear_structures",
    "nonlinearity",
    "nvariables",
    "resiliency_order",
    "sum_of_square_indicator",
    "truth_table",
    "walsh_hadamard_transform",
]
TESTED_APART = ["annihilator", "correlation_immunity", "derivative", "is_linear_structure"]


def test_no_method_of_sage_is_left_out():
    names = {name for name in dir(sage.BooleanFunction) if not name.startswith("_")}
    assert names - set(dir(SageObject)) == {*WITHOUT_ARGUMENTS, *TESTED_APART}


@pytest.mark.parametrize("name", WITHOUT_ARGUMENTS)
def test_a_method_gives_what_sage_gives(name):
    for ours, theirs in PAIRS:
        assert getattr(ours, name)() == getattr(theirs, name)(), ours


def test_correlation_immunity_differs_only_where_sage_is_wrong():
    def is_immune(f, order):
        """Fixing up to so many variables leaves the share of ones as it is."""
        masks = [mask for mask in range(len(f)) if mask.bit_count() <= order]
        return all(
            sum(x & mask == 0 for x in f.support()) << mask.bit_count() == f.weight()
            for mask in masks
        )

    for ours, theirs in PAIRS:
        order = ours.correlation_immunity()
        assert theirs.correlation_immunity() == (order if ours.is_balanced() else -1)
        assert is_immune(ours, order)
        assert order == ours.nvariables() or not is_immune(ours, order + 1)


def test_annihilators_are_the_very_ones_of_sage():
    for ours, theirs in PAIRS:
        assert ours.algebraic_immunity(annihilator=True) == theirs.algebraic_immunity(True)
        for degree in range(min(ours.nvariables(), 5) + 1):
            assert ours.annihilator(degree, dim=True) == theirs.annihilator(degree, dim=True)
        assert ours.annihilator(Integer(2), Integer(0)) == theirs.annihilator(2)


def test_points_in_each_form():
    for ours, theirs in PAIRS:
        n = ours.nvariables()
        for point in (0, 1, len(ours) // 2 + 1, len(ours) - 1):
            bits = [point >> i & 1 for i in range(n)]
            assert ours(point) == ours[Integer(point)] == ours(bits) == theirs(bits)
            for u in (point, Integer(point), bits, tuple(bits), bits[:1], vector(GF(2), bits)):
                assert ours.derivative(u).truth_table() == theirs.derivative(u).truth_table()
                assert ours.is_linear_structure(u) == theirs.is_linear_structure(u)
        for f in (ours, theirs):
            with pytest.raises(IndexError):
                f(len(f))
            with pytest.raises(ValueError, match="bad number of inputs"):
                f([0] * (n + 1))
            with pytest.raises(TypeError):
                f("1")


def test_operators_and_texts():
    for (f, sage_f), (g, sage_g) in zip(PAIRS, PAIRS[1:], strict=False):
        assert (len(f), list(f), list(~f), str(f)) == (
            len(sage_f),
            list(sage_f),
            list(~sage_f),
            str(sage_f),
        )
        assert all(f.truth_table(form) == sage_f.truth_table(form) for form in ("hex", "int"))
        assert f == sage_f == BooleanFunction(sage_f.algebraic_normal_form())
        assert f.to_sage() == sage_f
        if len(f) != len(g):
            with pytest.raises(ValueError, match="variables"):
                f + g
            continue
        for combine in (operator.add, operator.mul, operator.or_):
            assert list(combine(f, g)) == list(combine(sage_f, sage_g))
        for compare in (
            operator.eq,
            operator.ne,
            operator.lt,
            operator.le,
            operator.gt,
            operator.ge,
        ):
            assert compare(f, g) == compare(sage_f, sage_g)


def test_the_stand_ins_print_as_sage_does():
    for ours, theirs in PAIRS:
        assert str(bentfn.Anf(ours)) == str(theirs.algebraic_normal_form())
        space = theirs.linear_structures()
        basis = [sum(int(bit) << i for i, bit in enumerate(row)) for row in space.basis()]
        stand_in = bentfn.Subspace(ours.nvariables(), basis)
        assert (str(stand_in), list(stand_in)) == (str(space), [tuple(v) for v in space])


def test_the_package_works_where_sage_was_never_imported():
    script = Path(__file__).with_name("without_sage.py")
    assert subprocess.run([sys.executable, "-I", script], check=False).returncode == 0


def test_to_sage_starts_sage():
    script = "import bentfn; print(bentfn.BooleanFunction('ac60').to_sage().nonlinearity())"
    assert subprocess.check_output([sys.executable, "-I", "-c", script], text=True) == "6\n"


@pytest.mark.parametrize("source", ["111e", "A", "00fF", 5, Integer(3), [0, 1], (True, False)])
def test_sages_arguments_mean_what_they_mean_there(source):
    assert list(BooleanFunction(source)) == list(sage.BooleanFunction(source))


@pytest.mark.parametrize("order", ["lex", "deglex", "degneglex"])
def test_a_boolean_polynomial_has_its_rings_variables(order):
    ring = BooleanPolynomialRing(5, "u,v,w,y,z", order=order)
    u, v, w, _, _ = ring.gens()
    f = BooleanFunction(v * w + u * v * w + v + 1)
    assert f == BooleanFunction("x1*x2 + x0*x1*x2 + x1 + 1", n=5)
    assert BooleanFunction(ring.zero()) == ~BooleanFunction(ring.one()) == BooleanFunction(5)
    assert BooleanFunction((u * w).lm()) == BooleanFunction("x0*x2", n=5)


def test_a_long_polynomial_is_read_whole():
    f = bentfn.random_boolean_function(15)
    assert BooleanFunction(f.algebraic_normal_form()) == f


def test_a_polynomial_in_several_variables_over_gf2():
    x, y, _ = PolynomialRing(GF(2), 3, "x").gens()
    assert BooleanFunction(x**2 * y + x * y + y**3) == BooleanFunction("x1 + 0*x0*x2")


@pytest.mark.parametrize(
    ("n", "modulus", "implementation"),
    [
        (1, None, None),
        (6, None, None),
        (8, 0x11B, None),
        (8, 0x11D, "pari_ffelt"),
        (9, 0x203, None),
    ],
)
def test_a_polynomial_over_a_field_has_its_modulus(n, modulus, implementation):
    bits = modulus and [modulus >> i & 1 for i in range(n + 1)]
    field = GF(2**n, "t", modulus=bits, implementation=implementation)
    x, t = field["y"].gen(), field.gen()
    for polynomial in (t**3 * x**57 + (t + 1) * x**3 + t**5, x * 0, x**0, x ** (2**n) + t * x):
        assert list(BooleanFunction(polynomial)) == list(sage.BooleanFunction(polynomial))


def test_other_objects_of_sage_are_not_guessed_at():
    for source in (
        GF(4).gen(),
        GF(2)(1),
        QQ(2),
        GF(3)["x"].gen(),
        QQ["x"].gen(),
        QQ["x", "y"].gen(0),
    ):
        with pytest.raises(TypeError):
            BooleanFunction(source)
    with pytest.raises(ValueError, match="only n applies"):
        BooleanFunction(GF(4)["x"].gen(), modulus=7)


def test_families_of_sages_polynomials_keep_their_field():
    field = GF(8, "t", modulus=[1, 0, 1, 1])
    x, t = field["x"].gen(), field.gen()
    f = bentfn.construct([x + 1, x + t, x + t**3, x**0], Integer(6), Integer(1))
    assert f == bentfn.construct(["X + 1", "X + a", "X + a^3", "1"], 6, 1, modulus=0xD)
    assert f == bentfn.desarguesian(6, slopes=[Integer(1), t, t**3, Infinity])
    with pytest.raises(ValueError, match="the fields differ"):
        bentfn.construct([x + 1, GF(8)["x"].gen()], 6, 1)


@pytest.mark.parametrize("n", [2, 6, 9])
def test_random_functions_follow_sages_seed(n):
    drawn = []
    for module in (bentfn, sage):
        set_random_seed(7)
        drawn.append(list(module.random_boolean_function(n)))
    assert drawn[0] == drawn[1]
