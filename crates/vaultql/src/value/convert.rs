//! Between the public values and the core's.

use vaultql_core as core;
use vaultql_core::regex::Regex;
use vaultql_core::time::Zone;
use vaultql_core::value::Widget;

use super::{Date, Duration, Link, Object, Value};

pub(super) fn core_link(link: &Link) -> core::Link {
    let subpath = link.subpath.as_ref().map(|subpath| {
        subpath
            .strip_prefix('^')
            .map_or_else(|| core::Subpath::Heading(subpath.into()), |id| core::Subpath::Block(id.into()))
    });
    let path = core::Text::from(&link.path);
    core::Link {
        written: path.clone(),
        path,
        file: None,
        subpath,
        display: link.display.as_ref().map(Into::into),
        embed: link.embed,
    }
}

impl Object {
    pub(crate) fn from_core(object: &core::Object) -> Self {
        object.iter().map(|(key, value)| (key.as_str(), Value::from_core(value))).collect()
    }
}

impl Value {
    /// Records and files have been read by now. A function shows as its name.
    pub(crate) fn from_core(value: &core::Value) -> Self {
        match value {
            core::Value::Bool(flag) => Self::Bool(*flag),
            core::Value::Number(number) => Self::Number(*number),
            core::Value::Date(date) => Self::Date(Date(*date)),
            core::Value::Duration(duration) => Self::Duration(Duration(Box::new(**duration))),
            core::Value::List(items) => Self::List(items.iter().map(Self::from_core).collect()),
            core::Value::Object(object) => Self::Object(Object::from_core(object)),
            core::Value::Link(link) => Link {
                path: link.path.to_string(),
                subpath: link.subpath_text(),
                display: link.display.as_ref().map(ToString::to_string),
                embed: link.embed,
            }
            .into(),
            core::Value::Regex(regex) => Self::Regex(regex.to_string()),
            core::Value::Widget(widget) => match &**widget {
                Widget::Url(address, display) => {
                    Self::Url(Box::new(Link { display: Some(display.to_string()), ..Link::new(address.as_str()) }))
                }
                Widget::Image(source) => Self::Image(source.to_string()),
                Widget::Icon(name) => Self::Icon(name.to_string()),
                Widget::Html(html) => Self::Html(html.to_string()),
            },
            core::Value::Function(_) => "<function>".into(),
            core::Value::Error(cause) => Self::Error(cause.to_string()),
            other => other.as_str().map_or(Self::Null, Self::from),
        }
    }

    /// A day is taken in the local zone, if that is known.
    pub(crate) fn to_core(&self, zone: Option<Zone>) -> core::Value {
        match self {
            Self::Null | Self::Error(_) => core::Value::Null,
            Self::Bool(flag) => (*flag).into(),
            Self::Number(number) => (*number).into(),
            Self::Text(text) => text.as_str().into(),
            Self::Date(Date(date)) => zone
                .filter(|_| !date.has_time())
                .map_or(Some(*date), |zone| core::time::Date::on(date.wall().date(), zone))
                .into(),
            Self::Duration(duration) => (*duration.0).into(),
            Self::Link(link) => core_link(link).into(),
            Self::Url(link) => {
                Widget::Url(link.path.as_str().into(), link.display.as_ref().unwrap_or(&link.path).into()).into()
            }
            Self::List(items) => core::Value::list(items.iter().map(|item| item.to_core(zone))),
            Self::Object(object) => {
                object.iter().map(|(key, value)| (key, value.to_core(zone))).collect::<core::Object>().into()
            }
            Self::Regex(text) => text
                .get(1..)
                .and_then(|text| text.rsplit_once('/'))
                .and_then(|(pattern, flags)| Regex::new(pattern, flags).ok())
                .into(),
            Self::Image(source) => Widget::Image(source.into()).into(),
            Self::Icon(name) => Widget::Icon(name.into()).into(),
            Self::Html(html) => Widget::Html(html.into()).into(),
        }
    }
}
