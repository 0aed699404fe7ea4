//! The types that the core schema gives to unquoted scalars.

use vaultql_core::Value;

pub(super) fn resolve(plain: &str) -> Value {
    match plain {
        "" | "~" | "null" | "Null" | "NULL" => Value::Null,
        "true" | "True" | "TRUE" => Value::Bool(true),
        "false" | "False" | "FALSE" => Value::Bool(false),
        ".nan" | ".NaN" | ".NAN" => Value::Number(f64::NAN),
        _ => number(plain).map_or_else(|| Value::text(plain), Value::Number),
    }
}

fn number(plain: &str) -> Option<f64> {
    let unsigned = plain.strip_prefix(['+', '-']).unwrap_or(plain);
    // Rust would also take `inf` and `nan`.
    if !unsigned.starts_with(|c: char| c.is_ascii_digit() || c == '.') {
        return None;
    }
    if matches!(unsigned, ".inf" | ".Inf" | ".INF") {
        return Some(if plain.starts_with('-') { f64::NEG_INFINITY } else { f64::INFINITY });
    }
    let (digits, radix) = match plain.split_at_checked(2) {
        Some(("0x", digits)) if !digits.is_empty() => (digits, 16),
        Some(("0o", digits)) if !digits.is_empty() => (digits, 8),
        _ => return plain.parse().ok(),
    };
    digits.chars().try_fold(0.0, |sum, digit| Some(sum * f64::from(radix) + f64::from(digit.to_digit(radix)?)))
}
