//! Compile, run and translate the languages in which people query their Markdown notes.

mod clock;
mod diagnostic;
mod dialect;
mod expression;
mod options;
mod query;
mod table;
mod translation;
mod value;
mod vault;
mod verification;

pub use clock::Clock;
pub use diagnostic::{Diagnostic, Error, ErrorKind, Severity, Span};
pub use dialect::Dialect;
pub use expression::{Evaluation, Expression};
pub use options::Options;
pub use query::{Compiler, Property, Query};
pub use table::{Group, Layout, Origin, Table};
pub use translation::{Fidelity, TranslatedView, Translation, Translator};
pub use value::{Date, Duration, Link, Object, Value};
pub use vault::{Metadata, Source, Vault};
pub use verification::{Difference, Verification};
