use std::fmt;

/// One of the eight translation planes of order 16 (Dempwolff and Reifart, 1983).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Plane {
    /// PG(2, 16).
    Desarguesian,
    /// Hall's plane, the only other André plane of this order.
    Hall,
    /// The semifield plane with the kernel GF(2).
    Semifield2,
    /// The semifield plane with the kernel GF(4).
    Semifield4,
    /// The derived semifield plane.
    DerivedSemifield,
    /// Dempwolff's plane.
    Dempwolff,
    /// The Lorimer-Rahilly plane, whose incidence matrix has the 2-rank 106.
    Twin106,
    /// The Johnson-Walker plane, with the 2-rank 100.
    Twin100,
}

impl Plane {
    /// All eight.
    pub const ALL: &[Self] = &[
        Self::Desarguesian,
        Self::Hall,
        Self::Semifield2,
        Self::Semifield4,
        Self::DerivedSemifield,
        Self::Dempwolff,
        Self::Twin106,
        Self::Twin100,
    ];

    /// Its name in the literature, for tables and reports.
    pub fn title(self) -> &'static str {
        match self {
            Self::Twin106 => "lorimer-rahilly",
            Self::Twin100 => "johnson-walker",
            other => other.name(),
        }
    }

    /// The plane with this title or this name.
    pub fn named(text: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|plane| [plane.title(), plane.name()].contains(&text))
    }

    /// The name that stands for it in JSON and in stored tables.
    pub fn name(self) -> &'static str {
        match self {
            Self::Desarguesian => "desarguesian",
            Self::Hall => "hall",
            Self::Semifield2 => "semifield-2",
            Self::Semifield4 => "semifield-4",
            Self::DerivedSemifield => "derived-semifield",
            Self::Dempwolff => "dempwolff",
            Self::Twin106 => "lorimer-rahilly-or-johnson-walker-106",
            Self::Twin100 => "lorimer-rahilly-or-johnson-walker-100",
        }
    }
}

impl fmt::Display for Plane {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
