use crate::ParseOptions;
use crate::notation::naming::{Naming, same_name};
use crate::notation::text::Grammar;

/// What a file cannot always say about itself. The default decides everything from the file.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// How each function is read.
    pub parse: ParseOptions,
    /// The JSON key or table column that holds the functions: its name, or its number from 1.
    pub column: Option<String>,
    /// The number of output bits, m, for [`Reader::of_tables`](super::Reader::of_tables).
    pub outputs: Option<u32>,
    pub(super) is_vectorial: bool,
}

impl ReadOptions {
    /// The grammar that the user named. Vectorial functions are laid out as S-boxes are.
    pub(super) fn grammar(&self) -> Option<Grammar> {
        if self.is_vectorial {
            Some(Grammar::Sbox)
        } else {
            self.parse.notation.and_then(Grammar::of)
        }
    }

    /// Which of these headers or keys stands for the functions, and the grammar that it implies.
    pub(super) fn choose<'a>(
        &self,
        names: impl IntoIterator<Item = &'a str>,
    ) -> Option<(usize, Option<Grammar>)> {
        let named = self.grammar().map(|g| if g == Grammar::Digits { Grammar::Anf } else { g });
        let candidate = |name: &str| match (&self.column, Naming::of(name)) {
            (Some(column), naming) => {
                same_name(name, column).then_some((0, 0, naming.and_then(|naming| naming.hint)))
            }
            (None, Some(Naming { priority, hint })) => {
                let misfit = named.map_or(0, |_| {
                    u8::from(hint != named) + u8::from(hint.is_some() && hint != named)
                });
                Some((misfit, priority, hint))
            }
            // Where `convert` puts what it wrote.
            (None, None) => (name == "text" && named.is_some()).then_some((1, 0, None)),
        };
        let candidates =
            names.into_iter().enumerate().filter_map(|(i, name)| Some((i, candidate(name)?)));
        let best = candidates.min_by_key(|&(_, (misfit, priority, _))| (misfit, priority));
        best.map(|(position, (.., hint))| (position, hint))
    }
}
