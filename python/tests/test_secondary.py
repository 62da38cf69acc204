"""Building functions by hand and from others, and the classes that they fall in."""

import pickle

import numpy
import pytest
from passagemath_brial import GF, Integer

import bentfn
from bentfn import BooleanFunction

F = BooleanFunction("x0*x1 + x2*x3")
G = BooleanFunction("x0*x2 + x1*x3")


@pytest.mark.parametrize(
    "rule",
    [
        lambda x: x[0] * x[1] ^ x[2] * x[-1],
        lambda x: (x & 3 == 3) != (x >> 2 == 3),
        lambda x: (all(x[:2]) + all(x[2:])) % 2,
        lambda a, b, c, d: a & b ^ c & d,
        lambda *bits: GF(2)(bits[0] * bits[1] + bits[2] * bits[3]),
        lambda x: numpy.asarray(F)[x],
        F.__getitem__,
    ],
)
def test_a_callable(rule):
    assert BooleanFunction(rule, n=4) == F


def test_a_callable_at_the_edges():
    assert list(BooleanFunction(lambda x: 1, n=0)) == [True]
    assert list(BooleanFunction(lambda x: x, n=1)) == [False, True]
    with pytest.raises(TypeError, match="needs n"):
        BooleanFunction(lambda x: 0)
    with pytest.raises(TypeError, match="3 bits"):
        BooleanFunction(lambda a, b: 0, n=3)
    with pytest.raises(ValueError, match="2 at 3"):
        BooleanFunction(sum, n=2)
    with pytest.raises(bentfn.SizeError):
        BooleanFunction(lambda x: 0, n=29)


def test_operators():
    for one in (1, True, Integer(1), GF(2)(1), numpy.int64(1)):
        assert F + one == F ^ one == ~F
        assert F * one == F & one == F
    assert 1 + F == Integer(1) + F == GF(2)(1) + F == 1 ^ F == ~F
    assert sum([F, G, F]) == G
    assert (F + G, F * G, BooleanFunction(4)) == (F ^ G, F & G, 0 * F)
    for wrong in (2, "1", None, [1]):
        with pytest.raises(TypeError):
            F + wrong


def test_flats():
    assert F.restriction([1, 2], origin=12) == BooleanFunction("x0*x1 + 1")
    assert BooleanFunction.indicator([[1, 0, 0], 2], 3, origin=4).support() == (4, 5, 6, 7)
    flat = F.normal_flat()
    assert F.restriction(flat).algebraic_degree() <= 0
    assert (F + BooleanFunction.indicator(flat, 4)).is_bent()
    with pytest.raises(ValueError, match="not independent"):
        F.restriction([1, 2, 3])


@pytest.mark.parametrize(
    ("how", "functions"),
    [
        ("concatenation", [F, G]),
        ("direct-sum", [F, G, F]),
        ("indirect-sum", [F, G, ~G, F]),
        ("rothaus", [F, F.translate(1), F.translate(6)]),
    ],
)
def test_combine(program, how, functions):
    (row,) = program("combine", how, *(f"0x{f.truth_table('hex')}" for f in functions))
    ours = bentfn.combine(how, iter(functions))
    assert (ours.truth_table("hex"), ours.is_bent()) == (row["hex"], row["bent"])


def test_conditions_are_named():
    with pytest.raises(ValueError, match="function 2 is not bent"):
        bentfn.combine("direct-sum", [F, F * G])
    with pytest.raises(TypeError, match="a list of functions"):
        bentfn.combine("concatenation", F)
    with pytest.raises(ValueError, match="not bent"):
        bentfn.maiorana_mcfarland(6, seed=1, indicator=[1, 2])


def test_chosen_classes():
    f = bentfn.maiorana_mcfarland(6, pi=[0, 1, 3, 4, 5, 6, 7, 2], indicator=[1, 2, 4])
    found = f.identify(classes=["class_d0"])
    proof = found.class_d0.certificate
    assert proof["witness"](f) == bentfn.maiorana_mcfarland(
        6, pi=proof["pi"], indicator=proof["basis"]
    )
    assert list(found.answers) == ["class_d0"]
    assert not hasattr(found, "niho")
    assert pickle.loads(pickle.dumps(found)) == found

    whole = bentfn.combine("direct-sum", [f, F])
    proof = bentfn.identify([whole], classes=["direct_sum"])[0].direct_sum.certificate
    assert proof["witness"](whole) == bentfn.combine("direct-sum", proof["summands"])
    for wrong in (["class_e"], []):
        with pytest.raises(ValueError, match="classes"):
            f.identify(classes=wrong)


def test_properties(program):
    keys = ["homogeneous", "rotation_symmetric", "negabent", "decompositions"]
    for f in (F, G, BooleanFunction("x0*x1 + x1*x2 + x2*x3 + x0")):
        (row,) = program("analyze", f"0x{f.truth_table('hex')}", "--properties", ",".join(keys))
        ours = [f.is_homogeneous(), f.is_rotation_symmetric(), f.is_negabent(), f.decompositions()]
        assert ours == [row[key] for key in keys] == list(bentfn.analyze([f], keys)[0].values())
