"""The classes of the results. The native module fills in their fields by name."""

from .answers import Answer, Identification
from .censuses import Census, CensusClass, RankBounds, Share
from .constructions import SpreadClass, SpreadOrder, Step
from .equivalence import CanonicalForm, Comparison, EquivalenceClass, Group
from .properties import Analysis, Flat
from .undecided import Undecided

__all__ = [
    "Analysis",
    "Answer",
    "CanonicalForm",
    "Census",
    "CensusClass",
    "Comparison",
    "EquivalenceClass",
    "Flat",
    "Group",
    "Identification",
    "RankBounds",
    "Share",
    "SpreadClass",
    "SpreadOrder",
    "Step",
    "Undecided",
]
