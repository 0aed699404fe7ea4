//! The kinds of text that are told apart by colour.

/// What a stretch of text is. A capture that is more specific than any of these counts as its parent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Capture {
    Keyword,
    Operator,
    Punctuation,
    Function,
    Method,
    Variable,
    Builtin,
    Parameter,
    Property,
    Type,
    Module,
    String,
    Regex,
    Time,
    Number,
    Boolean,
    Constant,
    Link,
    Tag,
    Comment,
}

/// In the order of the variants.
pub(crate) const NAMED: [(Capture, &str); 20] = [
    (Capture::Keyword, "keyword"),
    (Capture::Operator, "operator"),
    (Capture::Punctuation, "punctuation"),
    (Capture::Function, "function"),
    (Capture::Method, "function.method"),
    (Capture::Variable, "variable"),
    (Capture::Builtin, "variable.builtin"),
    (Capture::Parameter, "variable.parameter"),
    (Capture::Property, "property"),
    (Capture::Type, "type"),
    (Capture::Module, "module"),
    (Capture::String, "string"),
    (Capture::Regex, "string.regexp"),
    (Capture::Time, "string.special"),
    (Capture::Number, "number"),
    (Capture::Boolean, "boolean"),
    (Capture::Constant, "constant"),
    (Capture::Link, "markup.link"),
    (Capture::Tag, "tag"),
    (Capture::Comment, "comment"),
];

impl Capture {
    /// Its name in `highlights.scm`, such as `function.method`.
    pub fn name(self) -> &'static str {
        NAMED[self as usize].1
    }
}
