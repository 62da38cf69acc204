//! What a known class provides, and what it is given.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use boolfn::BooleanFunction;
use equiv::Limits;
use rank::RankBounds;

use crate::certificate::Certificate;
use crate::{Answer, Error, Ground};

/// A class of bent functions, closed under EA-equivalence.
pub(crate) trait Class: 'static {
    /// Its name in prose.
    const LABEL: &'static str;

    type Certificate: Certificate;

    fn test(subject: &Subject) -> Result<Answer<Self::Certificate>, Error>;
}

/// A bent function, with what the tests have found out about it so far.
pub(crate) struct Subject<'a> {
    pub(crate) function: &'a BooleanFunction,
    pub(crate) rank: u32,
    pub(crate) limits: Limits,
    known: RefCell<Vec<Rc<dyn Any>>>,
}

/// Keeps the answers of two classes with one kind of certificate apart.
struct AnswerOf<C: Class>(Result<Answer<C::Certificate>, Error>);

impl<'a> Subject<'a> {
    pub(crate) fn new(function: &'a BooleanFunction, rank: u32, limits: Limits) -> Self {
        Self { function, rank, limits, known: RefCell::default() }
    }

    pub(crate) fn variables(&self) -> u32 {
        self.function.variables()
    }

    /// The answer for a class, which is tested once. One test may ask for another's.
    pub(crate) fn answer<C: Class>(&self) -> Result<Answer<C::Certificate>, Error> {
        self.shared(|| AnswerOf::<C>(C::test(self))).0.clone()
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

    /// The proof of a no, if the 2-rank is outside a class's bounds.
    pub(crate) fn outside(&self, bounds: Option<RankBounds>) -> Option<Ground> {
        bounds.filter(|bounds| !bounds.contains(self.rank)).map(Ground::RankOutside)
    }
}
