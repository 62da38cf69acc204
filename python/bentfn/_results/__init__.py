"""The classes of the results. The native module fills in their fields by name."""

from .answers import Answer, Identification
from .censuses import Census, CensusClass, RankBounds, Share
from .constructions import SpreadClass, SpreadOrder, Step
from .equivalence import CanonicalForm, Comparison, EquivalenceClass, Group
from .graphs import CanonicalGraph, EaClass, GraphComparison, GraphGroup, VectorialClass
from .properties import Analysis, Flat
from .surveys import FormCount, RankCount, Survey, SurveyClass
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
    "FormCount",
    "GraphComparison",
    "GraphGroup",
    "Group",
    "Identification",
    "RankBounds",
    "RankCount",
    "Share",
    "SpreadClass",
    "SpreadOrder",
    "Step",
    "Survey",
    "SurveyClass",
    "Undecided",
    "VectorialClass",
]
