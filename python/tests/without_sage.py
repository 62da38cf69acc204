"""Run as a script, where Sage is not imported and may not be installed."""

import doctest
import pickle
import sys

import bentfn
from bentfn import BooleanFunction

assert doctest.testmod(bentfn).failed == 0

f = BooleanFunction("ac60")
anf = f.algebraic_normal_form()
assert isinstance(anf, bentfn.Anf)
assert (str(anf), anf.degree(), len(anf)) == ("x0*x2 + x1*x2 + x1*x3", 2, 3)
assert (anf(1, 0, 1, 0), anf(1, 1, 1, 0)) == (1, 0)
assert BooleanFunction(anf + 1) == ~f
assert anf * f.annihilator(2) == 0
assert anf != 0
assert pickle.loads(pickle.dumps(anf)) == anf

space = BooleanFunction("x0*x1 + x1*x2 + x3").linear_structures()
assert isinstance(space, bentfn.Subspace)
assert (space.dimension(), space.basis()) == (2, [(1, 0, 1, 0), (0, 0, 0, 1)])
assert len(space) == len(set(space)) == 4
assert (1, 0, 1, 1) in space
assert (1, 0, 0, 1) not in space

assert len(bentfn.random_boolean_function(3)) == 8
assert not {"sage", "numpy"} & set(sys.modules)
print("bentfn works without Sage and NumPy, on Python", sys.version.split()[0])
