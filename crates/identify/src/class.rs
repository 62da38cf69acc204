//! What a known class provides, and what it is given.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use boolfn::BooleanFunction;
use equiv::Searcher;
use rank::RankBounds;

use crate::certificate::Certificate;
use crate::ruling::Ruling;
use crate::{Answer, Error, Ground};

/// A class of bent functions, closed under EA-equivalence.
pub(crate) trait Class: 'static {
    /// Its name in prose.
    const LABEL: &'static str;

    type Certificate: Certificate;

    fn test(subject: &Subject) -> Result<Ruling<Self::Certificate>, Error>;

    /// Checks a certificate from the definition of the class, apart from any search.
    fn check(certificate: &Self::Certificate, function: &BooleanFunction) -> bool;
}

/// A bent function, with what the tests have found out about it so far.
pub(crate) struct Subject<'a> {
    /// Its function is in canonical form, unless it is quadratic or its group is undecided.
    pub(crate) searcher: &'a Searcher,
    pub(crate) rank: u32,
    pub(crate) degree: u32,
    known: RefCell<Vec<Rc<dyn Any>>>,
}

/// Keeps the rulings of two classes with one kind of certificate apart.
struct RulingOf<C: Class>(Result<Ruling<C::Certificate>, Error>);

impl<'a> Subject<'a> {
    pub(crate) fn new(searcher: &'a Searcher) -> Result<Self, Error> {
        let (rank, degree) =
            (rank::two_rank(searcher.function())?, searcher.function().degree().unwrap_or(0));
        Ok(Self { searcher, rank, degree, known: RefCell::default() })
    }

    pub(crate) fn function(&self) -> &'a BooleanFunction {
        self.searcher.function()
    }

    pub(crate) fn variables(&self) -> u32 {
        self.function().variables()
    }

    /// The ruling for a class, which is tested once. One test may ask for another's.
    pub(crate) fn ruling<C: Class>(&self) -> Result<Ruling<C::Certificate>, Error> {
        self.shared(|| RulingOf::<C>(C::test(self))).0.clone()
    }

    /// The certificate of another class, if that holds the function.
    pub(crate) fn certificate<C: Class>(&self) -> Result<Option<C::Certificate>, Error> {
        Ok(self.ruling::<C>()?.answer.certificate().cloned())
    }

    /// The one value of this type that the tests share, computed when the first needs it.
    pub(crate) fn shared<T: 'static>(&self, compute: impl FnOnce() -> T) -> Rc<T> {
        let known = self.known.borrow().iter().find_map(|value| Rc::clone(value).downcast().ok());
        known.unwrap_or_else(|| {
            let value = Rc::new(compute());
            self.known.borrow_mut().push(value.clone());
            value
        })
    }

    /// A no, if the 2-rank is outside a class's bounds.
    pub(crate) fn outside<C>(&self, bounds: Option<RankBounds>) -> Option<Ruling<C>> {
        bounds
            .filter(|bounds| !bounds.contains(self.rank))
            .map(|b| Answer::No(Ground::RankOutside(b)).into())
    }

    /// A no for a class whose functions have degree n/2, as those of PS- do (Dillon).
    pub(crate) fn below_half_degree<C>(&self) -> Option<Ruling<C>> {
        let (half, own) = (self.variables() / 2, self.degree);
        (own < half)
            .then(|| Ruling::no(format!("the class has degree {half}, and this function {own}")))
    }
}
