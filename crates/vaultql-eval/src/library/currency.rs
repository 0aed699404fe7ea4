//! Amounts of money in American English, after the Unicode CLDR.

use vaultql_core::{Fault, Outcome, number};

const SYMBOLS: &[(&str, &str)] = &[
    ("AUD", "A$"),
    ("BRL", "R$"),
    ("CAD", "CA$"),
    ("CNY", "CN¥"),
    ("EUR", "€"),
    ("GBP", "£"),
    ("HKD", "HK$"),
    ("ILS", "₪"),
    ("INR", "₹"),
    ("JPY", "¥"),
    ("KRW", "₩"),
    ("MXN", "MX$"),
    ("NZD", "NZ$"),
    ("PHP", "₱"),
    ("TWD", "NT$"),
    ("USD", "$"),
    ("VND", "₫"),
    ("XAF", "FCFA\u{a0}"),
    ("XCD", "EC$"),
    ("XOF", "F\u{202f}CFA\u{a0}"),
    ("XPF", "CFPF\u{a0}"),
];
const WITHOUT_DECIMALS: &str = "AFN ALL BIF CLP DJF GNF IQD IRR ISK JPY KMF KPW KRW LAK LBP MGA MMK PYG RSD RWF SOS SYP UGX VND VUV XAF XOF XPF YER";
const WITH_THREE_DECIMALS: &str = "BHD JOD KWD LYD OMR TND";

pub(super) fn format(amount: f64, code: &str) -> Outcome<String> {
    if code.len() != 3 || !code.bytes().all(|letter| letter.is_ascii_alphabetic()) {
        return Err(Fault::mismatch(format!("{code:?} is not a currency code such as \"EUR\"")));
    }
    let code = code.to_ascii_uppercase();
    let symbol = SYMBOLS
        .iter()
        .find(|entry| entry.0 == code)
        .map_or_else(|| format!("{code}\u{a0}"), |entry| entry.1.to_owned());
    let decimals =
        if WITHOUT_DECIMALS.contains(&code) { 0 } else { 2 + usize::from(WITH_THREE_DECIMALS.contains(&code)) };
    Ok(format!("{}{symbol}{}", if amount < 0.0 { "-" } else { "" }, number::grouped(amount.abs(), decimals, decimals)))
}
