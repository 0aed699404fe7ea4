//! When an answer's value equals the stated one. It shares no code with the engine that it judges.

use chrono::{DateTime, NaiveDate, NaiveDateTime, TimeZone};
use chrono_tz::Tz;
use serde_json::{Map, Value as Json};

const DAY: f64 = 86_400.0;

/// Whether a value equals the stated one. Dates compare as instants, durations by length.
pub fn same(expected: &Json, actual: &Json, zone: Tz) -> bool {
    match (expected, actual) {
        (Json::Array(expected), Json::Array(actual)) => {
            expected.len() == actual.len() && expected.iter().zip(actual).all(|(left, right)| same(left, right, zone))
        }
        (Json::Object(expected), Json::Object(actual)) => same_object(expected, actual, zone),
        (Json::Number(expected), Json::Number(actual)) => (expected.as_f64().zip(actual.as_f64()))
            .is_some_and(|(left, right)| (left - right).abs() <= 1e-12 * left.abs().max(right.abs())),
        _ => expected == actual,
    }
}

fn same_object(expected: &Map<String, Json>, actual: &Map<String, Json>, zone: Tz) -> bool {
    let texts = |tag: &str| expected.get(tag)?.as_str().zip(actual.get(tag)?.as_str());
    if let Some((left, right)) = texts("$date") {
        left == right || instant(left, zone).is_some_and(|left| Some(left) == instant(right, zone))
    } else if let Some((left, right)) = texts("$duration") {
        seconds(left).zip(seconds(right)).is_some_and(|(left, right)| (left - right).abs() < 0.001)
    } else if expected.contains_key("$error") {
        actual.contains_key("$error")
    } else if expected.contains_key("$link") {
        let at = |link: &Map<String, Json>, key: &str| link.get(key).cloned().unwrap_or_default();
        expected.keys().map(String::as_str).chain(["subpath"]).all(|key| at(expected, key) == at(actual, key))
    } else {
        expected.len() == actual.len()
            && expected.iter().all(|(key, left)| actual.get(key).is_some_and(|right| same(left, right, zone)))
    }
}

/// Milliseconds since the epoch.
fn instant(text: &str, zone: Tz) -> Option<i64> {
    if let Ok(instant) = DateTime::parse_from_rfc3339(text).or_else(|_| DateTime::parse_from_str(text, "%FT%R%#z")) {
        return Some(instant.timestamp_millis());
    }
    let timed = ["%FT%T%.f", "%FT%R"].iter().find_map(|format| NaiveDateTime::parse_from_str(text, format).ok());
    let wall = timed.or_else(|| text.parse::<NaiveDate>().ok().map(NaiveDateTime::from))?;
    zone.from_local_datetime(&wall).earliest().map(|instant| instant.timestamp_millis())
}

/// The length of an ISO 8601 duration, whose parts may be negative or fractional.
fn seconds(text: &str) -> Option<f64> {
    let (sign, text) = text.strip_prefix('-').map_or((1.0, text), |rest| (-1.0, rest));
    let parts = text.strip_prefix('P')?;
    let (days, time) = parts.split_once('T').unwrap_or((parts, ""));
    let total = |mut rest: &str, units: &[(char, f64)]| {
        let mut sum = 0.0;
        for (letter, length) in units {
            if let Some((count, after)) = rest.split_once(*letter) {
                sum += count.parse::<f64>().ok()? * length;
                rest = after;
            }
        }
        rest.is_empty().then_some(sum)
    };
    let days = total(days, &[('Y', 365.0 * DAY), ('M', 30.0 * DAY), ('W', 7.0 * DAY), ('D', DAY)])?;
    Some(sign * (days + total(time, &[('H', 3600.0), ('M', 60.0), ('S', 1.0)])?))
}

/// The first place where two values part, such as `rows[2][0]`, with what each has there.
pub fn difference<'v>(
    place: String,
    expected: &'v Json,
    actual: &'v Json,
    zone: Tz,
) -> Option<(String, &'v Json, &'v Json)> {
    match (expected, actual) {
        (Json::Array(left), Json::Array(right)) if left.len() == right.len() => (left.iter().zip(right).enumerate())
            .find_map(|(at, (left, right))| difference(format!("{place}[{at}]"), left, right, zone)),
        _ => (!same(expected, actual, zone)).then_some((place, expected, actual)),
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn equal(expected: Json, actual: Json) -> bool {
        same(&expected, &actual, Tz::Europe__Berlin)
    }

    #[test]
    fn dates_are_instants_in_the_zone() {
        assert!(equal(json!({"$date": "2025-01-31"}), json!({"$date": "2025-01-30T23:00:00Z"})));
        assert!(equal(json!({"$date": "2025-01-31T14:30"}), json!({"$date": "2025-01-31T14:30:00.000+01:00"})));
        assert!(!equal(json!({"$date": "2025-01-31"}), json!({"$date": "2025-01-31T00:00:00Z"})));
        assert!(!equal(json!({"$date": "2025-01-31"}), json!("2025-01-31")));
    }

    #[test]
    fn durations_are_lengths() {
        assert!(equal(json!({"$duration": "P1M"}), json!({"$duration": "P4W1DT24H"})));
        assert!(equal(json!({"$duration": "-PT1H30M"}), json!({"$duration": "PT-1.5H"})));
        assert!(!equal(json!({"$duration": "P1M"}), json!({"$duration": "PT1M"})));
        assert!(!equal(json!({"$duration": "PT0S"}), json!({"$duration": "Pother"})));
    }

    #[test]
    fn a_link_may_add_a_display_but_no_subpath() {
        assert!(equal(json!({"$link": "A.md"}), json!({"$link": "A.md", "display": "a"})));
        assert!(!equal(json!({"$link": "A.md"}), json!({"$link": "A.md", "subpath": "Top"})));
        assert!(!equal(json!({"$link": "A.md", "display": "a"}), json!({"$link": "A.md"})));
    }

    #[test]
    fn types_are_kept_apart() {
        assert!(equal(json!(0.3), json!(0.1 + 0.2)));
        assert!(equal(json!({"a": 1, "b": 2}), json!({"b": 2.0, "a": 1})));
        assert!(!equal(json!(1), json!(true)));
        assert!(!equal(json!(0), json!(1e-300)));
        assert!(!equal(json!({"a": null}), json!({"b": null})));
    }
}
