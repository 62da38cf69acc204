"""Vectorial functions, beside Sage's SBox and beside the program."""

import io
import pickle
import random

import numpy
import passagemath_modules  # noqa: F401
import passagemath_pari  # noqa: F401
import pytest
from sage.crypto.sbox import SBox
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.polynomial.pbori.pbori import BooleanPolynomialRing

import bentfn
from bentfn import VectorialFunction, vectorial

KIM = VectorialFunction("x^3 + x^10 + g*x^24", n=6)
CUBE = VectorialFunction("x^3", n=5)


def tables():
    rng = random.Random(1)
    yield from (rng.sample(range(1 << n), 1 << n) for n in (2, 3, 4, 5))
    for n, m in ((4, 2), (5, 3), (3, 5), (4, 4)):
        yield [(1 << m) - 1] + [rng.randrange(1 << m) for _ in range(1, 1 << n)]
    yield from (list(f) for f in (KIM, CUBE, vectorial.construct(4, seed=1)))


@pytest.mark.parametrize("table", list(tables()))
def test_properties_are_those_of_sages_sbox(table):
    theirs = SBox(table)
    ours = VectorialFunction(theirs)
    assert (ours.n, ours.m, ours.to_sage()) == (theirs.input_size(), theirs.output_size(), theirs)
    for name in ("nonlinearity", "differential_uniformity", "is_permutation", "is_bent"):
        assert getattr(ours, name)() == getattr(theirs, name)(), name
    assert ours.degree() == theirs.max_degree()
    assert ours.ddt().tolist() == list(map(list, theirs.difference_distribution_table()))
    assert ours.lat().tolist() == list(map(list, theirs.linear_approximation_table()))
    assert ours.components() == {b: theirs.component_function(b) for b in range(1, 1 << ours.m)}
    if ours.n == ours.m:
        assert ours.is_apn() == theirs.is_apn()
        assert ours.is_almost_bent() == (ours.n % 2 == 1 and theirs.is_almost_bent())
    if ours.is_permutation():
        assert ours.bct().tolist() == list(map(list, theirs.boomerang_connectivity_table()))
        assert ours.boomerang_uniformity() == theirs.boomerang_uniformity()
        assert list(ours.inverse()) == list(theirs.inverse())
        assert list(ours @ ours) == [table[y] for y in table]


def test_every_source():
    field = GF(32, "a")
    ring = BooleanPolynomialRing(5, "x")
    for source in (
        list(CUBE),
        numpy.array(CUBE.table, dtype=numpy.uint8),
        bytes(CUBE.table),
        CUBE.coordinates(),
        [ring(str(f.algebraic_normal_form())) for f in CUBE.coordinates()],
        field["x"].gen() ** 3,
        [field.from_integer(x) ** 3 for x in range(32)],
        CUBE.to_text("anf"),
    ):
        assert VectorialFunction(source) == CUBE
    assert VectorialFunction("x^d", n=5, let={"d": 3}) == CUBE
    x, y = GF(8, "a")["x, y"].gens()
    assert VectorialFunction(x * y**2) == VectorialFunction("x*y^2", n=6)
    assert (CUBE(2), CUBE[[0, 1, 0, 0, 0]], len(CUBE)) == (8, 8, 32)
    with pytest.warns(bentfn.BentWarning, match="from 2 to 1 bits"):
        assert VectorialFunction([0, 0, 0, 1]).m == 1


@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda: VectorialFunction([0, 1, 2]), ValueError),
        (lambda: VectorialFunction([0, 4], m=2), ValueError),
        (lambda: VectorialFunction([0, -1]), ValueError),
        (lambda: VectorialFunction([0, 1], n=2), ValueError),
        (lambda: VectorialFunction({0, 1}), TypeError),
        (lambda: VectorialFunction(numpy.eye(2, dtype=int)), ValueError),
        (lambda: vectorial.classify(CUBE), TypeError),
        (KIM.inverse, ValueError),
        (lambda: KIM @ CUBE, ValueError),
        (lambda: KIM.equivalence(CUBE), ValueError),
        (lambda: KIM.canonical_form(max_nodes=1), bentfn.UndecidedError),
        (lambda: VectorialFunction("x^3", n=15).ddt(), bentfn.SizeError),
    ],
)
def test_refusals(call, error):
    with pytest.raises(error):
        call()


def test_questions():
    inverse = CUBE.inverse()
    assert CUBE.equivalence(inverse)(CUBE) == inverse
    assert CUBE.canonical_form() == inverse.canonical_form()
    assert "degrees" in CUBE.compare(inverse, equivalence="ea").reason
    assert all(generator(KIM) == KIM for generator in KIM.automorphisms().generators)
    assert KIM.ccz_permutation().is_permutation()
    assert (len(KIM.ea_classes()), KIM.gamma_rank(), KIM.delta_rank()) == (13, 1166, 96)


def test_the_calls_for_lists_give_what_the_program_gives(program):
    text = "x^3\nx^7\nx^21\n"
    functions = list(vectorial.read(io.StringIO(text), n=5))
    rows = program("vectorial", "classify", "-", "-n", 5, stdin=text)
    found = [(c.canonical, [i + 1 for i in c.members]) for c in vectorial.classify(functions)]
    assert found == [(row["canonical"], row["members"]) for row in rows]
    rows = program("vectorial", "analyze", "-", "-n", 5, stdin=text)
    assert all(
        a.items() <= row.items() for a, row in zip(vectorial.analyze(functions), rows, strict=True)
    )
    assert [group.order for group in vectorial.automorphisms(functions)] == [4960] * 3
    (row,) = program("vectorial", "construct", "-n", 8, "--plane", "hall", "--seed", 1)
    assert list(vectorial.construct(8, plane="hall", seed=1)) == row["table"]


def test_pickles():
    for value in (KIM, CUBE.automorphisms(), KIM.ea_classes(), vectorial.classify([CUBE])):
        assert pickle.loads(pickle.dumps(value)) == value
    stored = b"\x80\x02cbentfn\nVectorialFunction\nK\x00K\x03\x86K\x01K\x04\x87\x81."
    assert pickle.loads(stored) == VectorialFunction([0, 3], m=4)
    stored = b"cbentfn\nGraphWitness\n((lI2\naI1\naI3\ntR."
    assert pickle.loads(stored) == bentfn.GraphWitness([2, 1], 3)
