"""Functions and results as objects of Python."""

import copy
import io
import pickle
import warnings
from xml.etree import ElementTree

import numpy
import pytest

import bentfn
from bentfn import BentWarning, BooleanFunction, UndecidedError

AC60 = BooleanFunction("ac60")
KASAMI = BooleanFunction("Tr(a*x^57)", n=8)
VALUES = [0xAC60 >> x & 1 for x in range(16)]


@pytest.mark.parametrize(
    "source",
    [
        "0xAC60",
        "x0*x2 + x1*x2 + x1*x3",
        VALUES,
        (value for value in VALUES),
        [1 - 2 * value for value in VALUES],
        [float(value) for value in VALUES],
        list(numpy.array(VALUES, bool)),
        numpy.array(VALUES, bool),
        numpy.array(VALUES, ">i2"),
        numpy.array(VALUES[::-1])[::-1],
        1.0 - 2 * numpy.array(VALUES),
    ],
)
def test_sources(source):
    assert BooleanFunction(source) == AC60


def test_integers_are_never_read_as_binary():
    assert BooleanFunction([10, 11], n=4, input_format="support").support() == (10, 11)
    with pytest.raises(ValueError, match="not a point"):
        BooleanFunction([10, 11], n=2, input_format="support")


def test_options_settle_a_reading():
    support = [5, 6, 10, 11, 13, 15]
    for points in (support, set(support), numpy.array(support)):
        assert BooleanFunction(points, n=4, input_format="support") == AC60
    assert BooleanFunction(numpy.array([0, 1]), n=2, input_format="support").support() == (0, 1)
    assert BooleanFunction("x1x2 + x3", variable_order="msb") == BooleanFunction("x2*x1 + x0")
    assert BooleanFunction("0110", n=2) == BooleanFunction("0110", input_format="bits")
    with pytest.warns(BentWarning, match="as hex, as Sage does"):
        assert BooleanFunction("0110").nvariables() == 4
    with pytest.warns(BentWarning, match="first_index=") as notes:
        BooleanFunction("x1*x2", n=4)
    assert notes[0].filename == __file__


@pytest.mark.parametrize("notation", ["hex", "list", "anf", "paper", "latex", "magma", "trace"])
def test_texts_read_back(notation):
    assert BooleanFunction(KASAMI.to_text(notation)) == KASAMI


def test_reprs_make_the_function_again():
    for f in (AC60, KASAMI, BooleanFunction([1]), BooleanFunction([0, 1]), BooleanFunction(4)):
        assert eval(repr(f)) == f
    assert len(repr(BooleanFunction(20))) < 100


def test_functions_are_immutable_and_hashable():
    with pytest.raises(TypeError, match="with_value"):
        AC60[0] = 1
    with pytest.raises(AttributeError):
        AC60.name = "f"
    assert AC60.with_value(0, 1).truth_table("hex") == "ac61"
    assert len({AC60, BooleanFunction(VALUES), ~AC60, BooleanFunction(4), BooleanFunction(5)}) == 4


def test_everything_pickles():
    built = next(bentfn.enumerate(6, 1, modulus=0xD, orbits=True))
    results = [
        *(BooleanFunction(n) for n in range(8)),
        KASAMI,
        KASAMI.identify(),
        KASAMI.identify(max_nodes=1),
        KASAMI.canonical_form(),
        KASAMI.automorphisms(),
        bentfn.census(6, 1, sample=5, classes=True),
        bentfn.classify([AC60]),
        bentfn.spreads(4),
    ]
    for result in results:
        assert pickle.loads(pickle.dumps(result)) == copy.deepcopy(result) == result
    family = pickle.loads(pickle.dumps(built)).family
    assert (family, family.weight, family.modulus) == (built.family, built.family.weight, 0xD)


def test_a_stored_pickle_opens():
    stored = (
        b"\x80\x04\x95\x9d\x00\x00\x00\x00\x00\x00\x00\x8c\x08builtins\x94\x8c\x07getattr\x94\x93\x94\x8c\x06bent"
        b"fn\x94\x8c\x0fBooleanFunction\x94\x93\x94\x8c\x0b_from_bytes\x94\x86\x94R"
        b"\x94C\x02`\xac\x94K\x04h\x02\x8c\x06bentfn\x94\x8c\x06Family\x94\x93\x94\x8c\x08_restore"
        b"\x94\x86\x94R\x94(\x8c\x07X^2 + 1\x94\x8c\x0bX^2 + X + 1\x94\x86\x94K\x04K\x02K\x03Nt"
        b"\x94R\x94\x87\x94R\x94."
    )
    f = pickle.loads(stored)
    assert (f, f.family.polynomials) == (AC60, ("X^2 + 1", "X^2 + X + 1"))


def test_arrays():
    assert numpy.asarray(AC60).tolist() == VALUES
    assert KASAMI.walsh_array().tolist() == list(KASAMI.walsh_hadamard_transform())
    assert KASAMI.autocorrelation_array().tolist() == list(KASAMI.autocorrelation())
    assert (BooleanFunction(18).walsh_array() ** 2).sum() == 1 << 36


def test_long_tuples_are_whole():
    f = BooleanFunction("x0*x19")
    assert f.walsh_hadamard_transform() == tuple(f.walsh_array().tolist())
    assert tuple(f) == f.truth_table()
    assert BooleanFunction(f.truth_table()) == BooleanFunction(numpy.asarray(f)) == f


def test_a_witness_is_applied_undone_and_composed():
    disguise = bentfn.Witness([3, 2, 4, 9, 16, 32, 65, 128], shift=7, linear=90, constant=1)
    g = disguise(KASAMI)
    witness = KASAMI.equivalence(g)
    assert witness.apply(KASAMI) == g
    assert witness.then(disguise.inverse())(KASAMI) == KASAMI
    assert eval("bentfn." + repr(witness)) == witness
    assert KASAMI.equivalence(~KASAMI, equivalence="affine") is None
    assert not KASAMI.compare(AC60)
    assert "variables" in KASAMI.compare(AC60).reason


def test_undecided_is_never_no():
    f = bentfn.maiorana_mcfarland(8, seed=1)
    found = KASAMI.identify(max_nodes=1)
    answer = next(a for a in found.answers.values() if isinstance(a.holds, bentfn.Undecided))
    with pytest.warns(BentWarning, match="undecided"):
        (alone,) = bentfn.classify([KASAMI], max_nodes=1)
    values = [
        answer,
        answer.holds,
        found.planes,
        alone.canonical,
        bentfn.automorphisms([KASAMI], max_nodes=1)[0],
        bentfn.analyze([f], ["linearity_index"], max_nodes=0)[0]["linearity_index"],
    ]
    for value in values:
        for mistake in (bool, lambda v: v == 0, lambda v: v != True):  # noqa: E712
            with pytest.raises(UndecidedError, match="limit"):
                mistake(value)
    for question in (KASAMI.canonical_form, KASAMI.automorphisms, f.linearity_index, f.is_normal):
        with pytest.raises(UndecidedError):
            question(max_nodes=0)
    with pytest.raises(UndecidedError):
        KASAMI.equivalence(KASAMI.dual(), max_nodes=1)


def test_what_a_notebook_shows():
    assert AC60._repr_latex_().endswith("= x_{0}x_{2} + x_{1}x_{2} + x_{1}x_{3}$")
    assert r"\operatorname{Tr}_1^{8}(a^{32} x^{39})" in KASAMI._repr_latex_()
    assert len(bentfn.maiorana_mcfarland(18, seed=1)._repr_latex_()) < 1000
    assert ElementTree.fromstring(bentfn.census(8, 2)._repr_svg_()).tag.endswith("svg")
    found = copy.copy(KASAMI.identify())
    vars(found)["summary"] = "<script>&"
    cells = [cell.text for cell in ElementTree.fromstring(found._repr_html_()).iter("td")]
    assert cells[-1] == "<script>&"
    assert any("Kasami" in cell for cell in cells)


def test_reading_is_lazy_and_stops_at_the_first_error(tmp_path):
    path = tmp_path / "functions.txt"
    path.write_text("ac60\n111e\nac6\nac60\n")
    functions = bentfn.read(path)
    assert [next(functions), next(functions)] == [AC60, BooleanFunction("111e")]
    with pytest.raises(ValueError, match="functions.txt: line 3: 3 hex digits"):
        next(functions)
    assert list(functions) == []
    with pytest.raises(FileNotFoundError):
        bentfn.read(tmp_path / "missing")


def test_open_files_columns_and_sboxes():
    table = "one,two\n111e,ac60\n"
    for file, column in ((io.StringIO(table), "two"), (io.BytesIO(table.encode("utf-16")), "two")):
        assert list(bentfn.read(file, column=column)) == [AC60]
    with warnings.catch_warnings(record=True) as notes:
        warnings.simplefilter("always")
        components = list(bentfn.read(io.StringIO("0, 1, 3, 2"), input_format="sbox"))
    assert "an S-box from 2 to 2 bits" in str(notes[0].message)
    assert dict(enumerate(components, 1)) == bentfn.components([0, 1, 3, 2])
