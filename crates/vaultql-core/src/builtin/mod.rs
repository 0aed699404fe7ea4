//! The core functions. Each exists once, whatever the languages call it.

mod notes;
mod values;

pub use notes::{FileField, LinkFn, ScriptFn, SearchFn, Stretch};
pub use values::{
    Aggregate, AnyFn, Case, Containment, DatePart, ListFn, NumberFn, PatternFn, Quantifier, TextFn, TimeFn,
};

/// A core function, by the family that implements it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Builtin {
    Any(AnyFn),
    Text(TextFn),
    Pattern(PatternFn),
    Number(NumberFn),
    List(ListFn),
    Aggregate(Aggregate),
    Time(TimeFn),
    Link(LinkFn),
    File(FileField),
    Script(ScriptFn),
    Search(SearchFn),
}

macro_rules! families {
    ($($variant:ident($family:ty)),*) => {$(
        impl From<$family> for Builtin {
            fn from(function: $family) -> Self {
                Self::$variant(function)
            }
        }
    )*};
}

families!(
    Any(AnyFn),
    Text(TextFn),
    Pattern(PatternFn),
    Number(NumberFn),
    List(ListFn),
    Aggregate(Aggregate),
    Time(TimeFn),
    Link(LinkFn),
    File(FileField),
    Script(ScriptFn),
    Search(SearchFn)
);
