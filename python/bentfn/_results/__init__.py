"""The classes of the results. The native module fills in their fields by name."""

from .answers import Answer, Identification
from .censuses import Census, CensusClass, RankBounds, Share
from .constructions import SpreadClass, SpreadOrder, Step
from .equivalence import CanonicalForm, Comparison, EquivalenceClass, Group
from .graphs import CanonicalGraph, EaClass, GraphComparison, GraphGroup, VectorialClass
from .properties import Analysis, Flat
from .undecided import Undecided

__all__ = [
    "Analysis",
    "Answer",
    "CanonicalForm",
    "CanonicalGraph",
    "Census",
    "CensusClass",
    "Comparison",
    "EaClass",
    "EquivalenceClass",
    "Flat",
    "GraphComparison",
    "GraphGroup",
    "Group",
    "Identification",
    "RankBounds",
    "Share",
    "SpreadClass",
    "SpreadOrder",
    "Step",
    "Undecided",
    "VectorialClass",
]
