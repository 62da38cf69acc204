"""Build bent Boolean functions, and find out whether a function is new.

>>> import bentfn
>>> f = bentfn.BooleanFunction("Tr(a*x^57)", n=8)
>>> f.is_bent(), f.algebraic_degree()
(True, 4)
>>> f.identify().monomial.certificate["family"]
'Kasami'
>>> bentfn.census(n=8, b=2).ranks
{36: 20, 40: 24, 42: 28, 44: 123, 46: 78}
"""

from . import _errors, vectorial
from ._anf import Anf
from ._errors import BentWarning, SizeError, UndecidedError
from ._native import (
    BooleanFunction,
    Family,
    GraphWitness,
    VectorialFunction,
    Witness,
    __version__,
    analyze,
    andre,
    automorphisms,
    backend,
    census,
    classify,
    combine,
    components,
    construct,
    count,
    desarguesian,
    draw_maiorana_mcfarland,
    families,
    from_plane,
    identify,
    maiorana_mcfarland,
    merge,
    partial_spread,
    rank_bounds,
    read,
    set_threads,
    spreads,
    stored_survey,
    survey,
    survey_classes,
    two_ranks,
)
from ._native import enumerate as enumerate
from ._native import random as random
from ._random import random_boolean_function
from ._results import (
    Analysis,
    Answer,
    CanonicalForm,
    CanonicalGraph,
    Census,
    CensusClass,
    Comparison,
    EaClass,
    EquivalenceClass,
    Flat,
    FormCount,
    GraphComparison,
    GraphGroup,
    Group,
    Identification,
    RankBounds,
    RankCount,
    Share,
    SpreadClass,
    SpreadOrder,
    Step,
    Survey,
    SurveyClass,
    Undecided,
    VectorialClass,
)
from ._subspace import Subspace

# `enumerate` and `random` are left out, so that `from bentfn import *` does not hide Python's.
__all__ = [
    "Analysis",
    "Anf",
    "Answer",
    "BentWarning",
    "BooleanFunction",
    "CanonicalForm",
    "CanonicalGraph",
    "Census",
    "CensusClass",
    "Comparison",
    "EaClass",
    "EquivalenceClass",
    "Family",
    "Flat",
    "FormCount",
    "GraphComparison",
    "GraphGroup",
    "GraphWitness",
    "Group",
    "Identification",
    "RankBounds",
    "RankCount",
    "Share",
    "SizeError",
    "SpreadClass",
    "SpreadOrder",
    "Step",
    "Subspace",
    "Survey",
    "SurveyClass",
    "Undecided",
    "UndecidedError",
    "VectorialClass",
    "VectorialFunction",
    "Witness",
    "__version__",
    "analyze",
    "andre",
    "automorphisms",
    "backend",
    "census",
    "classify",
    "combine",
    "components",
    "construct",
    "count",
    "desarguesian",
    "draw_maiorana_mcfarland",
    "families",
    "from_plane",
    "identify",
    "maiorana_mcfarland",
    "merge",
    "partial_spread",
    "random_boolean_function",
    "rank_bounds",
    "read",
    "set_threads",
    "spreads",
    "stored_survey",
    "survey",
    "survey_classes",
    "two_ranks",
    "vectorial",
]

try:
    backend()
except ValueError as _unknown:
    _errors.warn(f"{_unknown}; the fastest is used")
