//! Writes a search. Its terms are not built from parts, so each is offered whole and tried.

use vaultql_core::builtin::{AnyFn, Builtin, FileField, LinkFn, SearchFn, TextFn};
use vaultql_core::ir::{Expr, ExprKind, Layout, Operator, Reads};
use vaultql_core::regex::Regex;
use vaultql_core::{Diagnostic, Text, Value, number};

use crate::bases::spelling::between_slashes;
use crate::translate::plan::{Definition, Plan};
use crate::translate::target::{Abilities, Definitions, Grouping, Op, Probe, Shown, Target};
use crate::translate::term::Printed;

/// The emitter, for Obsidian's search or for the extension's.
pub(crate) struct Emitter {
    pub obsidian: bool,
}

fn phrase(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\""))
}

fn word(text: &str) -> String {
    let is_word =
        text.starts_with(char::is_alphanumeric) && text.chars().all(|c| c.is_alphanumeric() || "_-/.".contains(c));
    if is_word && !["and", "or", "any", "null"].contains(&text.to_lowercase().as_str()) {
        text.to_owned()
    } else {
        phrase(text)
    }
}

/// Whether a search could say something like it: one test, with nothing computed but a change of case.
fn is_simple(expr: &Expr, outermost: bool) -> bool {
    let inner = || expr.children().into_iter().all(|child| is_simple(child, false));
    match &expr.kind {
        ExprKind::Not(operand) => is_simple(operand, outermost),
        ExprKind::Chain(_, rest) => outermost && rest.len() == 1 && rest[0].0.is_comparison() && inner(),
        ExprKind::Call(call) => {
            (outermost
                || matches!(
                    call.builtin(),
                    Builtin::File(_)
                        | Builtin::Text(TextFn::Lowercase)
                        | Builtin::List(vaultql_core::builtin::ListFn::Wrap)
                        | Builtin::Any(AnyFn::IsTruthy)
                ))
                && inner()
        }
        ExprKind::Member(object, ..) => matches!(object.kind, ExprKind::File | ExprKind::Properties),
        ExprKind::List(items) => items.iter().all(|item| item.as_literal().is_none()) && inner(),
        kind => matches!(
            kind,
            ExprKind::Literal(_) | ExprKind::Date(_) | ExprKind::Link(_) | ExprKind::Property(_) | ExprKind::File
        ),
    }
}

impl Emitter {
    /// The operators that may search what a condition reads of a file.
    fn file_operators(&self, condition: &Expr) -> Vec<&'static str> {
        let mut reads = Reads::default();
        reads.add(condition, &[]);
        let calls = |wanted: LinkFn| {
            condition
                .any(&|inner| matches!(&inner.kind, ExprKind::Call(call) if call.builtin() == Builtin::Link(wanted)))
        };
        let mut operators: Vec<&str> = [(LinkFn::HasTag, "tag:"), (LinkFn::InFolder, "path:")]
            .into_iter()
            .filter(|entry| calls(entry.0))
            .map(|entry| entry.1)
            .collect();
        operators.extend(reads.file_fields.iter().flat_map(|field| match (field, self.obsidian) {
            (FileField::Stem | FileField::Title | FileField::Name, true) => &["file:"][..],
            (FileField::Stem | FileField::Title | FileField::Name, false) => &["", "path:"],
            (FileField::Path | FileField::PageName | FileField::Folder | FileField::FolderOrSlash, _) => &["path:"],
            (FileField::Tags | FileField::TagsWithParents, true) => &["tag:"],
            (FileField::Tags | FileField::TagsWithParents, false) => &["tag:", "tags:"],
            (FileField::Contents | FileField::Body, true) => &["content:", ""],
            (FileField::Contents | FileField::Body, false) => &["content:", "full:"],
            (FileField::Bookmarked, false) => &["bookmarked:"],
            _ => &[],
        }));
        operators
    }

    /// What may follow an operator, for a test against a text.
    fn values(&self, text: &str, is_pattern: bool) -> Vec<String> {
        let escaped = Regex::escape(text.trim_start_matches('#'));
        let patterns = match is_pattern {
            true => vec![text.to_owned(), format!("^{text}$")],
            false => {
                ["^§$", "§", "^§", "§$", r"^§\/", r"^§(\/|$)", r"^§\/[^\/]*$", r"^§\.md$", r"^§.*\.md$", r"§\.md$"]
                    .map(|form| form.replace('§', &escaped))
                    .into()
            }
        };
        let patterns =
            patterns.iter().filter_map(|pattern| Regex::new(pattern, "").ok()).map(|regex| between_slashes(&regex));
        let regexes = patterns.flat_map(|pattern| {
            if self.obsidian {
                [format!("/{pattern}/"), format!("match-case:/{pattern}/")]
            } else {
                [format!("/{pattern}/"), format!("/{pattern}/i")]
            }
        });
        let plain = [word(text), phrase(text), word(text.trim_start_matches('#'))]
            .into_iter()
            .chain(self.obsidian.then(|| format!("match-case:{}", word(text))));
        plain.filter(|_| !is_pattern).chain(regexes).collect()
    }

    /// What may follow an operator, for the whole of a condition.
    fn operands(&self, condition: &Expr) -> Vec<String> {
        let (mut literals, mut orders, mut is_pattern) = (Vec::new(), false, false);
        condition.walk(&mut |inner| match &inner.kind {
            ExprKind::Literal(Value::Regex(regex)) => (literals, is_pattern) = (vec![regex.pattern().to_owned()], true),
            ExprKind::Literal(Value::Text(text)) | ExprKind::Date(text) => literals.push(text.to_string()),
            ExprKind::Literal(Value::Number(value)) => literals.push(number::to_text(*value)),
            ExprKind::Literal(Value::Bool(flag)) => literals.push(flag.to_string()),
            ExprKind::Link(link) => literals.push(format!("[[{}", link.written)),
            ExprKind::Chain(_, rest) => orders |= !matches!(rest[0].0, Operator::Equal | Operator::NotEqual),
            ExprKind::Call(call) => {
                orders |= matches!(call.builtin(), Builtin::Search(SearchFn::Below | SearchFn::Above));
                is_pattern |= matches!(call.builtin(), Builtin::Pattern(function) if function != vaultql_core::builtin::PatternFn::ContainsWord);
            }
            _ => {}
        });
        match (&literals[..], orders, self.obsidian) {
            ([bound], true, true) => {
                ["<§", ">§", "<§ OR \"§\"", ">§ OR \"§\""].map(|form| form.replace('§', bound)).into()
            }
            ([], false, true) => ["", r"/\S/", "-null", "true", r"/^(?!0$|false$)./"].map(str::to_owned).into(),
            ([], false, false) => ["", "any", "true", r"/^(?!0$|false$)./"].map(str::to_owned).into(),
            ([text], false, _) => self.values(text, is_pattern),
            _ => Vec::new(),
        }
    }
}

impl Target for Emitter {
    fn abilities(&self) -> Abilities {
        Abilities {
            definitions: Definitions::Inline,
            grouping: Grouping::None,
            shown: Shown::Path,
            layouts: &[Layout::List],
            attachments: false,
            caps_rows: false,
            renders_markdown: false,
            skips: false,
            eager: false,
            implicit_parameters: false,
        }
    }

    fn operator(&self, operator: Operator) -> &'static str {
        if operator == Operator::Or { "OR" } else { "" }
    }

    fn idioms(&self, _op: Op) -> &'static [&'static str] {
        &[]
    }

    fn conditional(&self) -> &'static str {
        ""
    }

    fn fallback(&self, _lists: bool) -> &'static str {
        ""
    }

    fn literals(&self, _value: &Value) -> Vec<Printed> {
        Vec::new()
    }

    fn property(&self, name: &str) -> String {
        name.to_owned()
    }

    fn member(&self, name: &str) -> String {
        name.to_owned()
    }

    fn parameters(&self, _original: &[Text], _folds: bool, _depth: usize) -> Option<Vec<Text>> {
        None
    }

    fn sources(&self, probe: &Probe<'_>) -> Vec<String> {
        let property = |key: &str, value: &str| match (self.obsidian, value) {
            (true, "") => format!("[{}]", phrase(key)),
            (true, _) => format!("[{}:{value}]", phrase(key)),
            (false, _) => format!("{key}:{value}"),
        };
        let asks_for_key = matches!(&probe.condition.kind, ExprKind::Call(call) if call.builtin() == Builtin::Link(LinkFn::HasProperty));
        let operands = if is_simple(probe.condition, true) { self.operands(probe.condition) } else { Vec::new() };
        let terms: Vec<String> = match probe.property {
            _ if probe.condition.as_literal().is_some() => vec!["path:/./".to_owned()],
            Some(key) => operands.iter().map(|value| property(key, value)).collect(),
            None if asks_for_key => {
                probe.literals.iter().filter_map(Value::as_str).map(|key| property(key, "")).collect()
            }
            None => self
                .file_operators(probe.condition)
                .into_iter()
                .flat_map(|operator| operands.iter().map(move |value| format!("{operator}{value}")))
                .filter(|term| !term.is_empty())
                .collect(),
        };
        terms.iter().cloned().chain(terms.iter().map(|term| format!("-{term}"))).collect()
    }

    /// Obsidian's search finds nothing without a term, and other files than notes by their name or by a negation.
    fn write(&self, plans: &[Plan], _definitions: &[Definition]) -> Result<String, Diagnostic> {
        let terms = plans[0].filter.clone().unwrap_or_default();
        let finds_others =
            self.obsidian && (terms.is_empty() || ["file:", "path:", "-"].iter().any(|mark| terms.contains(mark)));
        Ok(match finds_others {
            true if terms.contains(" OR ") => format!("({terms}) file:/\\.md$/\n"),
            true => format!("{terms} file:/\\.md$/\n").trim_start().to_owned(),
            false => terms + "\n",
        })
    }

    fn heading(&self, _name: &str) -> Option<String> {
        Some(String::new())
    }
}
