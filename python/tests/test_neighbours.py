"""Among Sage's and NumPy's objects, and in other people's classes."""

import copy
import errno
import math
import operator
import pickle

import numpy
import passagemath_pari  # noqa: F401
import pytest
from sage.crypto.boolean_function import BooleanFunction as SageFunction
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer import Integer
from sage.rings.polynomial.pbori.pbori import BooleanPolynomialRing

import bentfn
from bentfn import BooleanFunction

KASAMI = BooleanFunction("Tr(a*x^57)", n=8)


class Named(BooleanFunction):
    def __new__(cls, name, source):
        return super().__new__(cls, source)

    def __init__(self, name, source):
        self.name = name


def test_a_subclass_is_a_function_and_survives_copies():
    f = Named("first", "ac60")
    assert bentfn.two_ranks([f]) == [6]
    assert f + f == BooleanFunction(4)
    for other in (pickle.loads(pickle.dumps(f)), copy.deepcopy(f)):
        assert (type(other), other.name, other) == (Named, "first", f)


def test_one_function_of_sage_is_not_a_list_of_them():
    x = BooleanPolynomialRing(4, "x").gens()
    polynomial = x[0] * x[1] + x[2] * x[3]
    for lone in (polynomial, polynomial.lm(), SageFunction("ac60"), GF(4, "a")["x"].gen() ** 3):
        for call in (bentfn.identify, bentfn.two_ranks, bentfn.classify, bentfn.analyze):
            with pytest.raises(TypeError, match="an iterable of functions"):
                call(lone)
    assert bentfn.two_ranks([polynomial]) == [6]


@pytest.mark.parametrize("number", [int, bool, Integer, GF(2), numpy.int64, numpy.bool_])
def test_answers_compare_with_numbers_of_every_kind(number):
    found, undecided = KASAMI.identify(), KASAMI.identify(max_nodes=1)
    assert found.monomial == number(1) == found
    assert found.niho == number(0) != found.monomial
    for open_question in (undecided, undecided.monomial, undecided.monomial.holds):
        with pytest.raises(bentfn.UndecidedError):
            operator.eq(open_question, number(1))


@pytest.mark.parametrize("compare", [operator.lt, operator.le, operator.gt, operator.ge])
def test_an_undecided_number_has_no_order(compare):
    index = KASAMI.identify(max_nodes=0).linearity_index
    for pair in ((index, 4), (4, index), (Integer(4), index)):
        with pytest.raises(bentfn.UndecidedError):
            compare(*pair)


def test_integers_are_sages_where_sages_are():
    ours, theirs = BooleanFunction("96"), SageFunction("96")
    for name in ("nvariables", "correlation_immunity", "resiliency_order", "nonlinearity"):
        assert type(getattr(ours, name)()) is type(getattr(theirs, name)()), name


def test_operators_and_witnesses_take_functions_of_sage():
    f, g, theirs = BooleanFunction("ac60"), BooleanFunction("7888"), SageFunction("7888")
    for operation in (operator.add, operator.mul, operator.or_):
        assert operation(f, theirs) == operation(f, g)
    assert g.equivalence(f)(theirs) == f


def test_let_takes_integers_texts_and_elements():
    family = r"Tr(\lambda x^{2^{2k} - 2^k + 1})"
    assert BooleanFunction(family, n=8, let={"k": Integer(3), "lambda": "a"}) == KASAMI
    other = GF(256, "b", modulus=[1, 1, 0, 1, 0, 1, 0, 0, 1])
    wanted = BooleanFunction("Tr(a^3*x^57)", modulus=0x12B)
    assert BooleanFunction(family, let={"k": 3, "λ": other.gen() ** 3}) == wanted
    with pytest.raises(ValueError, match="--let k=") as refusal:
        BooleanFunction(family, n=8, let={"lambda": 1})
    assert refusal.value.__notes__ == ["in Python, --let is let="]
    with pytest.raises(ValueError, match="only n and input_format"):
        BooleanFunction([0, 1], let={"k": 1})


def test_a_file_takes_let_and_its_errors_have_the_systems_details(tmp_path):
    path = tmp_path / "family.tex"
    with pytest.raises(FileNotFoundError) as refusal:
        bentfn.read(path)
    assert (refusal.value.errno, refusal.value.filename) == (errno.ENOENT, str(path))
    with pytest.raises(IsADirectoryError) as refusal:
        bentfn.read(tmp_path)
    assert (refusal.value.errno, refusal.value.filename) == (errno.EISDIR, str(tmp_path))
    path.write_text(r"\sum_{i=1}^k x_{2i-1} x_{2i}")
    assert list(bentfn.read(path, let={"k": 2})) == [BooleanFunction("7888")]


def test_a_saved_census_stays_where_it_was_started(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "other").mkdir()

    def wander(done, _total):
        if (tmp_path / "state").exists():
            monkeypatch.chdir(tmp_path / "other")

    census = bentfn.census(16, 2, sample=3000, save="state", progress=wander)
    assert bentfn.merge([tmp_path / "state"]) == census
    assert not list((tmp_path / "other").iterdir())


def test_a_long_count_prints():
    count = bentfn.count(28, 1)
    assert count == pickle.loads(pickle.dumps(count)) == math.comb(2**14 + 1, 2**13)
    assert len(str(count)) == len(f"{count:d}") == math.ceil(math.log10(count))
    assert str(count).endswith(f"{count % 10**9:09}")


def test_notes_are_in_the_message_where_python_would_not_show_them(monkeypatch):
    monkeypatch.setattr(bentfn._errors, "_SHOWS_NOTES", False)
    with pytest.raises(ValueError, match=r"-n is n=\nin functions\[1\]"):
        bentfn.two_ranks(["ac60", "Tr(x^3)"])


def test_a_bool_of_numpy_is_no_number_of_variables():
    with pytest.raises(TypeError, match="not bool"):
        BooleanFunction(numpy.True_)


def test_a_plane_has_its_true_name_in_the_table():
    found = bentfn.from_plane("johnson-walker", seed=1).identify()
    assert "lorimer-rahilly-or-johnson-walker-100" in found.planes
    assert "johnson-walker" in repr(found)
    assert "-or-" not in repr(found)
