"""Files and lists of vectorial functions, and bent ones: the commands of `bent vectorial`.

>>> from bentfn import VectorialFunction, vectorial
>>> len(vectorial.classify(VectorialFunction(f"x^{d}", n=5) for d in (3, 5, 7, 11, 15)))
3
"""

from ._native import vectorial_analyze as analyze
from ._native import vectorial_automorphisms as automorphisms
from ._native import vectorial_bent as construct
from ._native import vectorial_classify as classify
from ._native import vectorial_read as read

__all__ = ["analyze", "automorphisms", "classify", "construct", "read"]
