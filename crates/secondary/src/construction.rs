use boolfn::{BooleanFunction, MAX_VARIABLES, memory};

use crate::Error;

/// Bounds the memory for a concatenation of very small functions.
const MAX_PIECES: usize = 1 << 20;

/// A way to combine functions. The first takes the lowest points or bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Construction {
    /// The truth tables of 2^k functions of one size, in turn. It need not be bent.
    Concatenation,
    /// f1(x) + f2(y) + ..., of bent functions in separate variables.
    DirectSum,
    /// f1(x) + g1(y) + (f1 + f2)(x)·(g1 + g2)(y), of the bent functions f1, f2, g1, g2 (Carlet).
    IndirectSum,
    /// f1·f2 + f1·f3 + f2·f3 + (f1 + f2)·y + (f1 + f3)·z + y·z, where f1, f2, f3 and their sum are
    /// bent, and y and z are the last two variables.
    Rothaus,
}

impl Construction {
    /// Every construction.
    pub const ALL: &[Self] =
        &[Self::Concatenation, Self::DirectSum, Self::IndirectSum, Self::Rothaus];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Concatenation => "concatenation",
            Self::DirectSum => "direct-sum",
            Self::IndirectSum => "indirect-sum",
            Self::Rothaus => "rothaus",
        }
    }

    /// The function, or the condition that fails.
    pub fn combine(self, functions: &[BooleanFunction]) -> Result<BooleanFunction, Error> {
        let mut operands = Operands::new(self);
        functions.iter().try_for_each(|function| operands.push(function.clone()))?;
        operands.combine()
    }
}

/// The functions for a construction, taken one at a time so that too many are refused at once.
#[derive(Debug)]
pub struct Operands {
    construction: Construction,
    functions: Vec<BooleanFunction>,
}

impl Operands {
    /// None yet.
    pub fn new(construction: Construction) -> Self {
        Self { construction, functions: Vec::new() }
    }

    /// Takes the next function, if it fits.
    pub fn push(&mut self, function: BooleanFunction) -> Result<(), Error> {
        let (index, own) = (self.functions.len(), function.variables());
        let sizes = self.functions.iter().map(BooleanFunction::variables);
        // The limit on their number, the function whose size this one must have, and the result's size.
        let (limit, like, variables) = match self.construction {
            Construction::Concatenation => {
                (MAX_PIECES, 0, own + (index + 1).next_power_of_two().ilog2())
            }
            Construction::DirectSum => (MAX_PIECES, index, own + sizes.sum::<u32>()),
            Construction::IndirectSum => (4, index & !1, own + sizes.take(index / 2).sum::<u32>()),
            Construction::Rothaus => (3, 0, own + 2),
        };
        if index == limit {
            return Err(Error::TooManyFunctions { limit });
        }
        if let Some(left) =
            self.functions.get(like).map(BooleanFunction::variables).filter(|&left| left != own)
        {
            return Err(Error::DifferentVariables {
                first: like + 1,
                second: index + 1,
                left,
                right: own,
            });
        }
        if variables > MAX_VARIABLES {
            return Err(boolfn::Error::TooManyVariables { variables: variables.into() }.into());
        }
        if self.construction != Construction::Concatenation && !is_bent(&function)? {
            return Err(Error::NotBent { position: index + 1 });
        }
        self.functions.push(function);
        Ok(())
    }

    /// The function, or the condition that fails.
    pub fn combine(&self) -> Result<BooleanFunction, Error> {
        let found = self.functions.len();
        let wrong_count = |wanted| Err(Error::WrongCount { wanted, found });
        match (self.construction, &self.functions[..]) {
            (Construction::Concatenation, all) if found > 1 && found.is_power_of_two() => {
                pieced(all[0].variables(), found.ilog2(), |index| &all[index as usize])
            }
            (Construction::Concatenation, _) => wrong_count("2, 4, 8 or another power of two of"),
            (Construction::DirectSum, [first, rest @ ..]) if found > 1 => rest
                .iter()
                .try_fold(first.clone(), |sum, next| indirect_sum([&sum, &sum], [next, next])),
            (Construction::DirectSum, _) => wrong_count("2 or more"),
            (Construction::IndirectSum, [f1, f2, g1, g2]) => indirect_sum([f1, f2], [g1, g2]),
            (Construction::IndirectSum, _) => wrong_count("4"),
            (Construction::Rothaus, [f1, f2, f3]) => rothaus(f1, f2, f3),
            (Construction::Rothaus, _) => wrong_count("3"),
        }
    }
}

fn is_bent(function: &BooleanFunction) -> Result<bool, Error> {
    memory::ensure(4 << function.variables()).map_err(boolfn::Error::from)?;
    Ok(function.is_bent())
}

/// The function of `low` + `high` variables that is `piece(y)` where its high bits are y.
fn pieced<'a>(
    low: u32,
    high: u32,
    piece: impl Fn(u32) -> &'a BooleanFunction,
) -> Result<BooleanFunction, Error> {
    let mut words = vec![0; (1usize << (low + high)).div_ceil(64)];
    for y in 0..1 << high {
        let start = (y as usize) << low;
        for (word, bits) in words[start / 64..].iter_mut().zip(piece(y).words()) {
            *word |= bits << (start % 64);
        }
    }
    Ok(BooleanFunction::from_words(low + high, words)?)
}

/// For each y this is f1 or f2, as g1(y) and g2(y) agree or not, plus g1(y).
fn indirect_sum(
    f: [&BooleanFunction; 2],
    [g1, g2]: [&BooleanFunction; 2],
) -> Result<BooleanFunction, Error> {
    let pieces = f.map(|f| [f.clone(), !f]);
    let piece = |y| &pieces[usize::from(g1.value(y) != g2.value(y))][usize::from(g1.value(y))];
    pieced(f[0].variables(), g1.variables(), piece)
}

fn rothaus(
    f1: &BooleanFunction,
    f2: &BooleanFunction,
    f3: &BooleanFunction,
) -> Result<BooleanFunction, Error> {
    let (with_y, with_z) = (f1.xor(f2)?, f1.xor(f3)?);
    if !is_bent(&with_y.xor(f3)?)? {
        return Err(Error::SumNotBent);
    }
    let majority = with_y.and(&with_z)?.xor(f1)?;
    let pieces =
        [majority.xor(&with_y)?, majority.xor(&with_z)?, !majority.xor(&with_y)?.xor(&with_z)?];
    pieced(f1.variables(), 2, |yz| if yz == 0 { &majority } else { &pieces[yz as usize - 1] })
}
