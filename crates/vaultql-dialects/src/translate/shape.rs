//! The types that a property has, and sample values of them.

use vaultql_core::time::{DateSyntax, DurationSyntax};
use vaultql_core::{Kind, Object, Text, Value, number};
use vaultql_eval::Context;
use vaultql_vault::WrittenLink;

/// Days on which calendars disagree: month ends, a leap day, a Sunday on which the clocks change, a Monday.
pub(super) const DAYS: [&str; 6] = ["2024-03-05", "2024-01-31", "2024-02-29", "2024-03-31", "2024-04-01", "2025-12-31"];

/// The notes that sample links lead to.
pub(super) const LINKED: [&str; 2] = ["Plan 9", "plan 10"];

/// For the original's language and the target's, whether it recognises a type; if not, it sees text.
pub(super) type Recognised = [bool; 2];

/// One type of a property.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Shape {
    Bool(Recognised),
    Number(Recognised),
    Text,
    Tag(Recognised),
    Day(Recognised),
    Instant(Recognised),
    Duration(Recognised),
    Link(Recognised),
    /// A link to a heading.
    Section(Recognised),
    /// A list, with the types of its items. A language that does not recognise it sees its one item.
    List(Recognised, Vec<Shape>),
    Object(Vec<(Text, Vec<Shape>)>),
    /// Null as an item of a list.
    Null,
}

/// Adds a shape to a set, merging lists with lists and objects with objects.
pub(super) fn merge(shapes: &mut Vec<Shape>, shape: Shape) {
    const MOST_FIELDS: usize = 24;
    for known in shapes.iter_mut() {
        match (known, &shape) {
            (Shape::List(known_sides, known), Shape::List(sides, items)) if known_sides == sides => {
                return items.iter().for_each(|item| merge(known, item.clone()));
            }
            (Shape::Object(known), Shape::Object(fields)) => {
                for (name, kinds) in fields {
                    match known.iter().position(|field| field.0 == *name) {
                        Some(at) => kinds.iter().for_each(|kind| merge(&mut known[at].1, kind.clone())),
                        None if known.len() < MOST_FIELDS => known.push((name.clone(), kinds.clone())),
                        None => {}
                    }
                }
                return;
            }
            (known, shape) if known == shape => return,
            _ => {}
        }
    }
    shapes.push(shape);
}

impl Shape {
    /// The type of one value as the two languages see it.
    pub fn of(original: &Value, translated: &Value) -> Self {
        let sides = |kind: Kind| [original.kind() == kind, translated.kind() == kind];
        let typed =
            [original, translated].into_iter().find(|value| !matches!(value, Value::Text(_))).unwrap_or(original);
        match typed {
            _ if sides(Kind::List).contains(&true) => {
                let mut items = Vec::new();
                original
                    .items()
                    .iter()
                    .zip(translated.items())
                    .for_each(|(left, right)| merge(&mut items, Self::of(left, right)));
                Self::List(sides(Kind::List), items)
            }
            Value::Object(object) => {
                let other = |key: &str, own| {
                    if let Value::Object(other) = translated { other.get(key).unwrap_or(own) } else { own }
                };
                let mut shapes = vec![Self::Object(Vec::new())];
                merge(
                    &mut shapes,
                    Self::Object(
                        object
                            .iter()
                            .map(|(key, value)| (key.clone(), vec![Self::of(value, other(key, value))]))
                            .collect(),
                    ),
                );
                shapes.remove(0)
            }
            Value::Bool(_) => Self::Bool(sides(Kind::Bool)),
            Value::Number(_) => Self::Number(sides(Kind::Number)),
            Value::Tag(_) => Self::Tag([original, translated].map(|value| matches!(value, Value::Tag(_)))),
            Value::Date(date) if date.has_time() => Self::Instant(sides(Kind::Date)),
            Value::Date(_) => Self::Day(sides(Kind::Date)),
            Value::Duration(_) => Self::Duration(sides(Kind::Duration)),
            Value::Link(link) if link.subpath.is_some() => Self::Section(sides(Kind::Link)),
            Value::Link(_) => Self::Link(sides(Kind::Link)),
            Value::Text(_) => Self::Text,
            _ => Self::Null,
        }
    }

    /// Sample values as frontmatter would hold them, among them some near each literal.
    pub fn samples(&self, literals: &[Value], accents: bool) -> Vec<Value> {
        let texts = || literals.iter().filter_map(Value::as_str).filter(|text| !text.is_empty());
        let list = |fixed: &[&str], near: Vec<String>| {
            fixed.iter().map(|&text| text.into()).chain(near.into_iter().map(Value::from)).collect()
        };
        let near_texts = |accents| texts().flat_map(move |text| variants(text, accents));
        let days = || {
            texts()
                .filter(|text| DateSyntax::Offset.parse(text, vaultql_core::time::Zone::UTC).is_some())
                .map(|text| text[..10].to_owned())
        };
        let links = |suffix: &str| {
            let named = literals.iter().filter_map(|literal| {
                if let Value::Link(link) = literal {
                    Some(link.written.to_string())
                } else {
                    Some(WrittenLink::wiki(literal.as_str()?)?.target.to_string())
                }
            });
            LINKED
                .iter()
                .map(|&name| name.to_owned())
                .chain(named)
                .map(|name| format!("[[{name}{suffix}]]"))
                .collect::<Vec<_>>()
        };
        match self {
            Self::Null => vec![Value::Null],
            Self::Bool(_) => vec![true.into(), false.into()],
            Self::Number(_) => {
                let near = literals
                    .iter()
                    .filter_map(|literal| literal.as_number().or_else(|| Some(number::coerce(literal.as_str()?))))
                    .filter(|number| number.is_finite());
                [1.0, 0.0, 2.5, -3.0, 10.0]
                    .into_iter()
                    .chain(near.flat_map(|number| [number, number + 1.0, number - 1.0]))
                    .map(Value::from)
                    .collect()
            }
            Self::Text => {
                let numerals = literals.iter().filter_map(Value::as_number).map(number::to_text);
                list(&["plan 10", "Plan 9", "é-b, c", "42", ""], near_texts(accents).chain(numerals).collect())
            }
            Self::Tag(_) => list(
                &["plan"],
                near_texts(false)
                    .chain(texts().map(|tag| format!("{tag}/part")))
                    .map(|tag| tag.replace('#', ""))
                    .collect(),
            ),
            Self::Day(_) => list(&DAYS, days().flat_map(around).collect()),
            Self::Instant(_) => list(
                &["2024-03-05T14:30:00", "2024-03-31T09:00:00", "2025-12-31T23:59:00"],
                days().flat_map(around).map(|day| format!("{day}T08:00:00")).collect(),
            ),
            Self::Duration(_) => list(&["3 days", "90 minutes", "2 months"], Vec::new()),
            Self::Link(_) => list(&["[[Nowhere]]"], links("")),
            Self::Section(_) => list(&[], links("#Part")),
            Self::List([true, true], items) => {
                let items: Vec<Value> = items
                    .iter()
                    .chain(items.is_empty().then_some(&Self::Text))
                    .flat_map(|item| item.samples(literals, accents))
                    .collect();
                let several = [
                    Value::list(items.iter().take(3).cloned()),
                    Value::list(items.iter().rev().take(2).chain(items.last()).cloned()),
                ];
                items.iter().map(|item| Value::list([item.clone()])).chain(several).chain([Value::list([])]).collect()
            }
            Self::List(_, items) => items.iter().flat_map(|item| item.samples(literals, accents)).collect(),
            Self::Object(fields) => {
                let columns: Vec<Vec<Value>> = fields
                    .iter()
                    .map(|(_, shapes)| shapes.iter().flat_map(|shape| shape.samples(literals, accents)).collect())
                    .collect();
                let row = |at: usize| {
                    fields
                        .iter()
                        .zip(&columns)
                        .filter_map(|(field, column)| Some((field.0.clone(), column.get(at)?.clone())))
                        .collect::<Object>()
                        .into()
                };
                (0..columns.iter().map(Vec::len).max().unwrap_or(0))
                    .map(row)
                    .chain([Object::from_iter([("other", 1.0.into())]).into()])
                    .collect()
            }
        }
    }

    /// A sample as one side sees it; none if it is not of this shape.
    pub fn read(&self, sample: &Value, side: usize, context: &Context<'_>) -> Option<Value> {
        let any = |shapes: &[Self], value: &Value| {
            shapes.iter().find_map(|shape| shape.read(value, side, context)).unwrap_or_else(|| value.clone())
        };
        let text = sample.as_str();
        let (sides, typed): (&Recognised, Value) = match (self, sample) {
            (Self::List([true, true], items), Value::List(values)) => {
                return Some(Value::list(values.iter().map(|value| any(items, value))));
            }
            (Self::List([true, true], _), _) => return None,
            (Self::List(sides, items), _) => {
                return Some(if sides[side] { Value::list([any(items, sample)]) } else { any(items, sample) });
            }
            (Self::Object(fields), Value::Object(object)) => {
                let field = |key: &Text, value| {
                    fields
                        .iter()
                        .find(|field| field.0 == *key)
                        .map_or_else(|| Value::clone(value), |field| any(&field.1, value))
                };
                return Some(
                    object.iter().map(|(key, value)| (key.clone(), field(key, value))).collect::<Object>().into(),
                );
            }
            (Self::Bool(sides), Value::Bool(_)) | (Self::Number(sides), Value::Number(_)) => (sides, sample.clone()),
            (Self::Tag(sides), _) => (sides, Value::Tag(format!("#{}", text?).into())),
            (Self::Day(sides) | Self::Instant(sides), _) => {
                (sides, DateSyntax::Offset.parse(text?, context.clock.zone())?.into())
            }
            (Self::Duration(sides), _) => (sides, DurationSyntax::Words.parse(text?)?.into()),
            (Self::Link(sides) | Self::Section(sides), _) => match context.view.interpret("", sample, None) {
                link @ Value::Link(_) => (sides, link),
                _ => (sides, context.view.link(&WrittenLink::wiki(text?)?, None).into()),
            },
            _ => return None,
        };
        Some(if sides[side] { typed } else { Value::text(context.semantics.text(sample)) })
    }
}

/// A day with the days before and after it.
fn around(day: String) -> Vec<String> {
    let parsed = day.parse::<chrono::NaiveDate>().ok();
    let others =
        parsed.into_iter().flat_map(|day| [day.pred_opt(), day.succ_opt()]).flatten().map(|day| day.to_string());
    std::iter::once(day).chain(others).collect()
}

/// The text in the other case.
pub(super) fn other_case(text: &str) -> String {
    if text.to_uppercase() == text { text.to_lowercase() } else { text.to_uppercase() }
}

/// A text, and some that a careless match would take for it.
pub(super) fn variants(text: &str, accents: bool) -> Vec<String> {
    let first = text.chars().next().map_or(0, char::len_utf8);
    let accented = (accents && text.starts_with(char::is_alphabetic))
        .then(|| format!("{}\u{301}{}", &text[..first], &text[first..]));
    [text.to_owned(), other_case(text), format!("{text}s"), format!("pre{text}")].into_iter().chain(accented).collect()
}
