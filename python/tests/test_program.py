"""The package gives what the program gives."""

import subprocess
import sys
from pathlib import Path

import pytest

import bentfn
from bentfn import BooleanFunction

FUNCTIONS = [
    *bentfn.enumerate(8, 2, sample=6, seed=1),
    *map(BooleanFunction, ["Tr_1^8(a*x^57)", "Tr_1^8(a*x^3)", "Tr_1^8(x^7)"]),
]
LINES = "".join(f.to_text() + "\n" for f in FUNCTIONS)


def plain(value):
    """As the program's JSON has it."""
    if isinstance(value, BooleanFunction):
        return value.to_text()
    if isinstance(value, bentfn.Witness):
        return {
            key: plain(getattr(value, key)) for key in ("columns", "shift", "linear", "constant")
        }
    if isinstance(value, bentfn.Flat):
        return vars(value)
    if isinstance(value, dict):
        return {key: plain(entry) for key, entry in value.items()}
    return [plain(entry) for entry in value] if isinstance(value, list | tuple) else value


def test_the_command_is_installed_with_its_exit_status():
    bent = Path(sys.executable).with_name("bent")
    for arguments, status in (("rank ac60", 0), ("equiv ac60 0xffff", 1), ("rank abc", 2)):
        assert subprocess.run([bent, *arguments.split()], capture_output=True).returncode == status


def test_constructions(program):
    pi, g = bentfn.draw_maiorana_mcfarland(8, 3)
    built = {
        "-n 4 -b 2 X^2+1 X^2+X+1": bentfn.construct("X^2 + 1, X^2 + X + 1", 4, 2),
        "-n 8 --maiorana-mcfarland --seed 3": bentfn.maiorana_mcfarland(8, pi=pi, g=g),
        "-n 10 --maiorana-mcfarland --seed 3": bentfn.maiorana_mcfarland(10, seed=3),
        "-n 6 --desarguesian --slopes 0,1,a^2,inf": bentfn.desarguesian(
            6, slopes=[0, 1, "a^2", "inf"]
        ),
        "-n 12 --desarguesian --seed 2 --type plus": bentfn.desarguesian(12, seed=2, type="plus"),
        "-n 8 --plane hall --seed 1": bentfn.from_plane("hall", seed=1),
        "-n 12 --andre --seed 1 --type plus": bentfn.andre(12, seed=1, type="plus"),
        "-n 4 --subspaces 10,5;11,6": bentfn.partial_spread(4, [[10, 5], [[1, 1, 0, 1], 6]]),
    }
    for arguments, f in built.items():
        (row,) = program("construct", *arguments.split())
        assert (row["hex"], row["rank"]) == (f.to_text(), f.two_rank()), arguments


def test_a_familys_steps_and_automata(program):
    arguments = ["-n", 4, "-b", 2, "X^2 + 1", "X^2 + X + 1"]
    family = bentfn.Family(arguments[4:], 4, 2)
    (row,) = program("construct", "--explain", *arguments)
    for ours, theirs in zip(family.steps(), row["steps"], strict=True):
        factors = [tuple(factor.values()) for factor in theirs["factors"]]
        assert vars(ours) == {**theirs, "factors": factors}
    assert family.latin_squares() == [r["rows"] for r in program("automata", "squares", *arguments)]
    assert family.orthogonal_array() == program("automata", "array", *arguments)[0]["rows"]
    assert family.function().hadamard_matrix() == program("automata", "hadamard", "ac60")[0]["rows"]


@pytest.mark.parametrize(
    ("flags", "options"),
    [
        ("--limit 300 --type plus", {"limit": 300, "type": "plus"}),
        ("--orbits --pool strict", {"orbits": True, "pool": "strict"}),
        ("--sample 70 --seed 5", {"sample": 70, "seed": 5}),
    ],
)
def test_listings(program, flags, options):
    rows = program("enumerate", "-n", 8, "-b", 1, *flags.split())
    functions = list(bentfn.enumerate(8, 1, **options))
    assert [f.family for f in functions] == list(bentfn.families(8, 1, **options))
    ranks = bentfn.two_ranks(bentfn.enumerate(8, 1, **options))
    for row, f, rank in zip(rows, functions, ranks, strict=True):
        ours = f.to_text(), list(f.family.polynomials), f.family.weight, rank
        assert (row["hex"], row["polynomials"], row.get("weight"), row["rank"]) == ours


def test_listing_is_lazy_and_families_reach_past_truth_tables(program):
    assert next(bentfn.enumerate(16, 1)).is_bent()
    assert bentfn.count(16, 2) == int(program("count", "-n", 16, "-b", 2)[0]["families"])
    rows = program("enumerate", "-n", 26, "-b", 1, "--sample", 2)
    assert bentfn.two_ranks(bentfn.families(26, 1, sample=2)) == [row["rank"] for row in rows]


def test_analyze_and_the_methods(program):
    keys = [
        key for key in bentfn.Analysis.__annotations__ if not key.endswith(("_flat", "_subspace"))
    ]
    rows = program("analyze", "-", "--properties", ",".join(keys), stdin=LINES)
    for f, ours, row in zip(FUNCTIONS, bentfn.analyze(iter(FUNCTIONS), keys), rows, strict=True):
        row["smith"] = row["smith"] and {part["divisor"]: part["count"] for part in row["smith"]}
        assert plain(ours) == row
        assert set(row) == set(bentfn.Analysis.__annotations__)
        methods = {
            "weight": f.weight(),
            "rank": f.two_rank(),
            "hyper_bent": f.is_hyper_bent(),
            "self_dual": f.is_self_dual(),
            "linearity_index": f.linearity_index(),
            "relaxed_linearity_subspace": f.linearity_subspace(relaxed=True),
            "normal": f.is_normal(),
            "weakly_normal_flat": f.normal_flat(weakly=True),
            **({"dual": f.dual(), "smith": f.smith_form()} if f.is_bent() else {}),
        }
        assert methods == {key: ours[key] for key in methods}


def test_identify(program):
    for found, row in zip(
        bentfn.identify(FUNCTIONS), program("identify", "-", stdin=LINES), strict=True
    ):
        for key in ("bent", "rank", "linearity_index", "m_subspaces", "planes", "summary"):
            assert getattr(found, key) == row[key]
        assert set(found.answers) == {*row["certificates"], *row["reasons"]}
        for key in found.answers:
            answer = getattr(found, key)
            assert bool(answer) is row[key]
            assert plain(answer.certificate).keys() == row["certificates"].get(key, {}).keys()
        assert bool(found) == bool(row["certificates"])
    certificate = FUNCTIONS[6].identify().monomial.certificate
    assert certificate["witness"](FUNCTIONS[6]) == BooleanFunction(certificate["trace"])


@pytest.mark.parametrize("kind", ["ea", "affine", "linear"])
def test_classes_and_groups(program, kind):
    rows = program("classify", "-", "--equivalence", kind, stdin=LINES * 2)
    for found, row in zip(bentfn.classify(FUNCTIONS * 2, equivalence=kind), rows, strict=True):
        assert [index + 1 for index in found.members] == row["members"]
        assert (plain(found.canonical), found.rank) == (row["canonical"], row["rank"])
        first = FUNCTIONS[found.members[0]]
        form = first.canonical_form(equivalence=kind)
        assert form.witness(first) == form.function == found.canonical
    rows = program("automorphisms", "-", "--equivalence", kind, stdin=LINES)
    for group, row in zip(bentfn.automorphisms(FUNCTIONS, equivalence=kind), rows, strict=True):
        assert (str(group.order), plain(group.generators)) == (row["order"], row["generators"])


def test_a_long_list_keeps_its_order():
    texts = ["ac60", "x0 + x1", "x0*x1", "0xffff", BooleanFunction(4)] * 4000
    assert bentfn.two_ranks(texts) == [6, 2, 4, 1, 0] * 4000
    assert bentfn.classify(texts)[0].members == list(range(0, 20_000, 5))
    with pytest.raises(ValueError, match="power of two") as refusal:
        bentfn.two_ranks([*texts, "x0", "0110011", "x1"])
    assert refusal.value.__notes__ == ["in functions[20001]"]


def test_census_shards_and_chart(program, tmp_path):
    flags = ["-n", 8, "-b", 2, "--sample", 200, "--seed", 4, "--classes"]
    options = {"sample": 200, "seed": 4, "classes": True}
    (row,) = program("census", *flags, "--plot", tmp_path / "theirs.svg")
    program("census", *flags, "--shard", "1/2", "--save", tmp_path / "1")
    reports = []
    bentfn.census(
        8, 2, **options, shard=(2, 2), save=tmp_path / "2", progress=lambda *r: reports.append(r)
    )
    assert reports[-1] == (100, 100)
    census = bentfn.merge([tmp_path / "2", tmp_path / "1"])
    assert census == bentfn.census(8, 2, **options)
    assert census.ranks == {rank["rank"]: rank["count"] for rank in row["ranks"]}
    assert [share.low for share in census.shares.values()] == [r["low"] for r in row["ranks"]]
    assert [list(c.representative.family.polynomials) for c in census.classes] == [
        c["polynomials"] for c in row["classes"]
    ]
    census.plot(tmp_path / "ours.svg")
    assert (tmp_path / "ours.svg").read_text() == (tmp_path / "theirs.svg").read_text()
    assert bentfn.rank_bounds(8) == bentfn.RankBounds((10, 30), (30, 42))


def test_spreads(program):
    orders = bentfn.spreads(6)
    counts = [(k, len(order.classes), str(order.functions)) for k, order in orders.items()]
    assert counts == [tuple(row.values()) for row in program("spreads", "-n", 6)]
    listed = program("spreads", "-n", 6, "--order", 4, "--list")
    classes = bentfn.spreads(6, up_to=4)[4].classes
    assert [(plain(c.function), c.subspaces) for c in classes] == [
        (row["hex"], row["subspaces"]) for row in listed
    ]
