//! Any value as text.

use std::borrow::Cow;

use chrono::Timelike;

use super::Semantics;
use crate::rules::TextForm::{Plain, Prose, Script};
use crate::time::{DateFormat, FormatTokens};
use crate::value::Widget;
use crate::{Value, number};

impl Semantics {
    /// The value as text.
    pub fn text(self, value: &Value) -> Cow<'_, str> {
        value.as_str().map_or_else(|| self.spell(value, false).into(), Cow::Borrowed)
    }

    fn spell(self, value: &Value, nested: bool) -> String {
        let inner = |value: &Value| self.spell(value, true);
        match (value, self.rules.text_form) {
            (Value::Text(_) | Value::Tag(_), _) => value.as_str().unwrap_or_default().to_owned(),
            (Value::Bool(flag), _) => flag.to_string(),
            (Value::Number(number), _) => number::to_text(*number),
            (Value::Null | Value::Undefined, Prose) => r"\-".to_owned(),
            (Value::Null, Script) if !nested => "null".to_owned(),
            (Value::Undefined, Script) if !nested => "undefined".to_owned(),
            (Value::Null | Value::Undefined, _) => String::new(),
            (Value::Date(date), Prose) => {
                let midnight = date.wall().num_seconds_from_midnight() == 0;
                DateFormat::parse(
                    if midnight { "MMMM dd, yyyy" } else { "h:mm a - MMMM dd, yyyy" },
                    FormatTokens::Luxon,
                )
                .write(*date)
            }
            (Value::Date(date), _) => date.local_iso(),
            (Value::Duration(duration), Prose) => duration.normalized().spelled(),
            (Value::Duration(duration), _) => duration.humanized(),
            (Value::Link(link), Prose) => {
                format!(
                    "{}[[{}|{}]]",
                    if link.embed { "!" } else { "" },
                    link.target().replace('|', r"\|"),
                    link.label()
                )
            }
            (Value::Link(link), _) => match &link.display {
                Some(display) => format!("[[{}|{display}]]", link.target()),
                None => format!("[[{}]]", link.target()),
            },
            (Value::List(items), form) => {
                let joined = items.iter().map(inner).collect::<Vec<_>>().join(if form == Prose { ", " } else { "," });
                if nested && form == Prose { format!("[{joined}]") } else { joined }
            }
            (Value::Object(object), Prose | Plain) => {
                format!(
                    "{{ {} }}",
                    object.iter().map(|(key, value)| format!("{key}: {}", inner(value))).collect::<Vec<_>>().join(", ")
                )
            }
            (Value::Regex(regex), Script) => format!("{},{}", regex.pattern(), regex.flags()),
            (Value::Regex(regex), _) => regex.to_string(),
            (Value::Widget(widget), _) => match &**widget {
                Widget::Url(address, display) => format!("[{display}]({address})"),
                Widget::Image(source) if source.contains("://") => format!("![]({source})"),
                Widget::Image(source) => format!("![[{source}]]"),
                Widget::Icon(text) | Widget::Html(text) => text.to_string(),
            },
            (Value::Function(_), _) => "<function>".to_owned(),
            (Value::Error(message), _) => message.to_string(),
            _ => "[object Object]".to_owned(),
        }
    }
}
