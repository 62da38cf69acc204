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
    /// Of the Lorimer-Rahilly and the Johnson-Walker plane, the one whose incidence matrix has the
    /// 2-rank 106. Which of the two that is has not been established.
    Twin106,
    /// The other of the two, with the 2-rank 100.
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

    /// The name used on the command line.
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
