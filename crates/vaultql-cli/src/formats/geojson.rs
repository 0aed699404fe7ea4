//! A map view as a GeoJSON collection of points.

use serde::Serialize;
use serde_json::{Map, Value as Json, json};
use vaultql::{Table, Value};

use super::shape;

/// The rows that have a place, each as a point. Features are made as they are written.
pub fn collection(table: &Table) -> impl Serialize {
    Collection { r#type: "FeatureCollection", features: Features(table) }
}

#[derive(Serialize)]
struct Collection<'t> {
    r#type: &'static str,
    features: Features<'t>,
}

struct Features<'t>(&'t Table);

impl Serialize for Features<'_> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(shape::places(self.0).map(|place| {
            let mut properties = Map::new();
            properties.insert("title".to_owned(), place.title.into());
            properties.insert("path".to_owned(), shape::file(self.0, place.row).into());
            for (heading, value) in self.0.columns.iter().zip(&self.0.rows[place.row]) {
                properties.insert(heading.clone(), plain(value));
            }
            let geometry = json!({ "type": "Point", "coordinates": [place.longitude, place.latitude] });
            json!({ "type": "Feature", "geometry": geometry, "properties": properties })
        }))
    }
}

/// Map tools show properties as they are, so a value that JSON lacks is text and has no tag.
fn plain(value: &Value) -> Json {
    match value {
        Value::Null | Value::Error(_) => Json::Null,
        Value::Bool(_) => json!(value),
        Value::Number(number) if number.is_finite() => json!(value),
        Value::Date(date) => date.to_string().into(),
        Value::Url(link) => link.path.as_str().into(),
        Value::List(items) => items.iter().map(plain).collect(),
        Value::Object(object) => object.iter().map(|(key, value)| (key, plain(value))).collect(),
        other => other.to_string().into(),
    }
}
