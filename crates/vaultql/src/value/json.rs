//! Values in serde's data model, with a `$` tag for each type that JSON lacks.

use serde::de::Error;
use serde::ser::SerializeMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value as Json;
use vaultql_core::number;

use super::{Date, Duration, Link, Object, Value};

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        const EXACT_INTEGERS: f64 = 9_007_199_254_740_992.0;
        let tagged = |serializer: S, tag: &str, text: &str| serializer.collect_map([(tag, text)]);
        match self {
            Self::Null => serializer.serialize_unit(),
            Self::Bool(flag) => serializer.serialize_bool(*flag),
            Self::Number(value) if !value.is_finite() => tagged(serializer, "$number", &number::to_text(*value)),
            Self::Number(value) if value.fract() == 0.0 && value.abs() <= EXACT_INTEGERS => {
                serializer.serialize_i64(*value as i64)
            }
            Self::Number(value) => serializer.serialize_f64(*value),
            Self::Text(text) => serializer.serialize_str(text),
            Self::List(items) => serializer.collect_seq(items),
            Self::Object(object) => object.serialize(serializer),
            Self::Date(date) => tagged(serializer, "$date", &date.to_string()),
            Self::Duration(duration) => tagged(serializer, "$duration", &duration.to_string()),
            Self::Link(link) => link.serialize_as("$link", serializer),
            Self::Url(link) => link.serialize_as("$url", serializer),
            Self::Regex(text) => tagged(serializer, "$regex", text),
            Self::Image(text) => tagged(serializer, "$image", text),
            Self::Icon(text) => tagged(serializer, "$icon", text),
            Self::Html(text) => tagged(serializer, "$html", text),
            Self::Error(text) => tagged(serializer, "$error", text),
        }
    }
}

impl Link {
    fn serialize_as<S: Serializer>(&self, tag: &str, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        for (key, text) in
            [(tag, Some(&self.path)), ("subpath", self.subpath.as_ref()), ("display", self.display.as_ref())]
        {
            text.map(|text| map.serialize_entry(key, text)).transpose()?;
        }
        self.embed.then(|| map.serialize_entry("embed", &true)).transpose()?;
        map.end()
    }
}

impl Serialize for Object {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter())
    }
}

impl<'de> Deserialize<'de> for Value {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        from_json(&Json::deserialize(deserializer)?).map_err(D::Error::custom)
    }
}

impl<'de> Deserialize<'de> for Object {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        entries(&serde_json::Map::deserialize(deserializer)?).map_err(D::Error::custom)
    }
}

fn entries(map: &serde_json::Map<String, Json>) -> Result<Object, String> {
    map.iter().map(|(key, value)| Ok((key.as_str(), from_json(value)?))).collect()
}

fn from_json(json: &Json) -> Result<Value, String> {
    let map = match json {
        Json::Null => return Ok(Value::Null),
        Json::Bool(flag) => return Ok(Value::Bool(*flag)),
        Json::Number(number) => return Ok(Value::Number(number.as_f64().unwrap_or(f64::NAN))),
        Json::String(text) => return Ok(text.as_str().into()),
        Json::Array(items) => return items.iter().map(from_json).collect::<Result<_, _>>().map(Value::List),
        Json::Object(map) => map,
    };
    let text = |key: &str| json[key].as_str().map(str::to_owned);
    let link = |path| {
        Box::new(Link { path, subpath: text("subpath"), display: text("display"), embed: json["embed"] == true })
    };
    // A note's own object may have a key such as `$date` too, beside others.
    let mut own_keys = map.keys().filter(|key| !["subpath", "display", "embed"].contains(&key.as_str()));
    let tagged = own_keys.next().filter(|_| own_keys.next().is_none()).and_then(|tag| Some((tag.as_str(), text(tag)?)));
    Ok(match tagged {
        Some(("$date", text)) => Date::parse(&text).ok_or(format!("`{text}` is no ISO 8601 date"))?.into(),
        Some(("$duration", text)) => Duration::parse(&text).ok_or(format!("`{text}` is no ISO 8601 duration"))?.into(),
        Some(("$number", text)) => number::coerce(&text).into(),
        Some(("$link", path)) => Value::Link(link(path)),
        Some(("$url", address)) => Value::Url(link(address)),
        Some(("$regex", text)) => Value::Regex(text),
        Some(("$image", text)) => Value::Image(text),
        Some(("$icon", text)) => Value::Icon(text),
        Some(("$html", text)) => Value::Html(text),
        Some(("$error", text)) => Value::Error(text),
        _ => entries(map)?.into(),
    })
}
