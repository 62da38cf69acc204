"""All bent functions of eight variables, and uniform draws."""

import itertools
import pickle

import pytest

import bentfn

FORM = "anf=cdeg+bdfg+aefg+adgh+aegh+begh"


def test_a_form_has_the_counts_and_the_classes_of_the_program(program):
    count = bentfn.survey(8, quartic=FORM)
    (row,) = program("survey", "-n", 8, "--quartic", FORM)
    assert (str(count.stabiliser), str(count.functions)) == (row["stabiliser"], row["functions"])
    assert {rank: r.classes for rank, r in count.ranks.items()} == {
        r["rank"]: r["classes"] for r in row["ranks"]
    }
    assert count.quartic == bentfn.BooleanFunction(FORM, n=8)
    assert pickle.loads(pickle.dumps(count)) == count

    listed = program("survey", "-n", 8, "--quartic", FORM, "--list")
    assert [
        (c.function.truth_table("hex"), c.rank, str(c.automorphisms))
        for c in bentfn.survey_classes(8, quartic=count.quartic)
    ] == [(r["hex"], r["rank"], r["automorphisms"]) for r in listed]


def test_a_form_may_have_no_functions():
    with pytest.warns(bentfn.BentWarning, match="degree 5"):
        assert bentfn.survey(8, quartic="anf=abcd+efgh+abcde").ranks == {}
    assert list(bentfn.survey_classes(8, quartic="anf=abcd+efgh")) == []


def test_a_saved_shard_is_a_part_of_the_stored_survey(tmp_path):
    whole, seen = bentfn.stored_survey(8), []
    assert whole.classes == sum(form.classes for form in whole.forms)
    state = tmp_path / "state"
    part = bentfn.survey(8, shard=(15, 999), save=state, progress=lambda *now: seen.append(now))
    assert part.forms == [whole.forms[14]]
    assert seen[-1] == (1, 1)
    assert "shard 15/999" in repr(part)
    with pytest.raises(ValueError, match="missing 998 of 999"):
        bentfn.merge([state])


@pytest.mark.parametrize("n", [2, 4, 6, 8])
def test_a_seed_gives_the_draws_of_the_program(n, program):
    wanted = [row["hex"] for row in program("random", "-n", n, "--count", 9, "--seed", 4)]
    endless = bentfn.random(n, count=2**64 - 1, seed=4)
    assert [f.truth_table("hex") for f in itertools.islice(endless, 9)] == wanted
    assert (len(list(bentfn.random(n))), list(bentfn.random(n, count=0))) == (1, [])


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: bentfn.survey(10), "n = 8"),
        (lambda: bentfn.stored_survey(6), "n = 8"),
        (lambda: bentfn.survey_classes(6), "n = 8"),
        (lambda: bentfn.survey(8, quartic=bentfn.BooleanFunction(6)), "6"),
        (lambda: bentfn.survey(8, quartic=FORM, shard=(1, 2)), "whole survey"),
        (lambda: bentfn.random(10), "2, 4, 6 and 8"),
    ],
)
def test_refusals(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()
