//! Numbers to text and back, as JavaScript does it.

/// The shortest text that reads back as the number.
pub fn to_text(number: f64) -> String {
    ryu_js::Buffer::new().format(number).to_owned()
}

/// The number with exactly so many decimals.
pub fn to_fixed(number: f64, decimals: u8) -> String {
    ryu_js::Buffer::new().format_to_fixed(number, decimals).to_owned()
}

/// The nearest whole number; a half goes up, also below zero.
pub fn round(number: f64) -> f64 {
    let below = number.floor();
    if number - below >= 0.5 { below + 1.0 } else { below }
}

/// The number with commas between thousands and from `fewest` to `most` decimals.
pub fn grouped(number: f64, fewest: usize, most: usize) -> String {
    let sign = if number < 0.0 { "-" } else { "" };
    if !number.is_finite() {
        return if number.is_nan() { "NaN".to_owned() } else { format!("{sign}∞") };
    }
    // ICU rounds the shortest decimal spelling, halves away from zero, so the point moves in text.
    let scaled: f64 = format!("{}e{most}", number.abs()).parse().unwrap_or_default();
    let digits = format!("{:0>1$}", scaled.round().to_string(), most + 1);
    let (whole, fraction) = digits.split_at(digits.len() - most);
    let thousands: Vec<_> = whole.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    let fraction = &fraction[..fraction.trim_end_matches('0').len().max(fewest)];
    format!("{sign}{}{}{fraction}", thousands.join(","), if fraction.is_empty() { "" } else { "." })
}

fn digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// Digits with an optional minus and decimals at the start of `text`, and the text after them.
pub fn parse_decimal_start(text: &str) -> Option<(f64, &str)> {
    let sign = usize::from(text.starts_with('-'));
    let whole = sign + Some(digits(&text[sign..])).filter(|&count| count > 0)?;
    let decimals = text[whole..].strip_prefix('.').map_or(0, digits);
    let (number, rest) = text.split_at(if decimals > 0 { whole + 1 + decimals } else { whole });
    Some((number.parse().ok()?, rest))
}

/// The first run of digits anywhere in `text`, with its minus and decimals.
pub fn find_decimal(text: &str) -> Option<f64> {
    let first = text.find(|c: char| c.is_ascii_digit())?;
    parse_decimal_start(&text[first - usize::from(text[..first].ends_with('-'))..]).map(|(number, _)| number)
}

/// The number at the start of `text` and the text after it, as `parseFloat` reads it.
pub fn parse_float_start(text: &str) -> Option<(f64, &str)> {
    let text = text.trim_start();
    let mut end = usize::from(text.starts_with(['+', '-']));
    if text[end..].starts_with("Infinity") {
        end += "Infinity".len();
    } else {
        end += digits(&text[end..]);
        end += text[end..].strip_prefix('.').map_or(0, |rest| 1 + digits(rest));
        if let Some(exponent) = text[end..].strip_prefix(['e', 'E']) {
            let sign = usize::from(exponent.starts_with(['+', '-']));
            end += Some(digits(&exponent[sign..])).filter(|&count| count > 0).map_or(0, |count| 1 + sign + count);
        }
    }
    Some((text[..end].parse().ok()?, &text[end..]))
}

/// All of `text` as a number, as `Number` reads it: blank text is 0, and anything else that is no number is NaN.
pub fn coerce(text: &str) -> f64 {
    let text = text.trim();
    let radix = [("0x", 16), ("0X", 16), ("0o", 8), ("0b", 2)].into_iter().find(|(prefix, _)| text.starts_with(prefix));
    match (radix, parse_float_start(text)) {
        _ if text.is_empty() => 0.0,
        (Some((_, radix)), _) => u128::from_str_radix(&text[2..], radix).map_or(f64::NAN, |number| number as f64),
        (None, Some((number, ""))) => number,
        _ => f64::NAN,
    }
}
