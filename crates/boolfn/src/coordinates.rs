//! Properties that a change of coordinates need not keep.

use crate::BooleanFunction;

impl BooleanFunction {
    /// Whether all its monomials have one degree, as those of a constant do.
    pub fn is_homogeneous(&self) -> bool {
        let anf = self.anf();
        let degree = anf.degree();
        anf.monomials().all(|monomial| Some(monomial.count_ones()) == degree)
    }

    /// Whether a cyclic shift of the variables keeps it.
    pub fn is_rotation_symmetric(&self) -> bool {
        let (variables, last) = (self.variables(), self.points() - 1);
        self.support().all(|x| self.value((x << 1 | x << 1 >> variables) & last))
    }

    /// Whether every sum Σ (-1)^(f(x) + u·x)·i^wt(x) has the absolute value 2^(n/2). With W the
    /// Walsh transform of f plus all products of two variables, twice its square is
    /// W(u)² + W(u + 1...1)².
    pub fn is_negabent(&self) -> bool {
        let twisted =
            Self::tabulate(self.variables(), |x| self.value(x) != (x.count_ones() & 2 != 0));
        let spectrum = twisted.walsh_spectrum();
        let squares = || spectrum.values().iter().map(|&value| i64::from(value).pow(2));
        squares()
            .zip(squares().rev())
            .all(|(own, opposite)| own + opposite == 2 << self.variables())
    }
}
