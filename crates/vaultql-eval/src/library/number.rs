//! Functions of numbers.

use std::hash::{BuildHasher, RandomState};

use vaultql_core::builtin::NumberFn;
use vaultql_core::{Fault, Outcome, Value, number};

use super::{Arguments, currency};

pub(super) fn call(function: NumberFn, arguments: Arguments<'_>) -> Outcome {
    let digits = arguments.get(1).as_number().unwrap_or(0.0);
    let fixed = || match digits {
        -0.99..=100.99 => Ok(number::to_fixed(arguments.number(0)?, digits as u8)),
        _ => Err(Fault::mismatch("the number of decimals must lie between 0 and 100")),
    };
    Ok(match function {
        NumberFn::Abs => arguments.number(0)?.abs().into(),
        NumberFn::Ceil => arguments.number(0)?.ceil().into(),
        NumberFn::Floor => arguments.number(0)?.floor().into(),
        NumberFn::Trunc => arguments.number(0)?.trunc().into(),
        NumberFn::Round => rounded(arguments.number(0)?, digits).into(),
        NumberFn::RoundExact if digits <= 0.0 => number::round(arguments.number(0)?).into(),
        NumberFn::RoundExact => number::coerce(&fixed()?).into(),
        NumberFn::ToFixed => fixed()?.into(),
        NumberFn::Currency => {
            currency::format(arguments.number(0)?, arguments.get(1).as_str().unwrap_or("USD"))?.into()
        }
        NumberFn::Random => ((RandomState::new().hash_one(()) >> 11) as f64 / (1_u64 << 53) as f64).into(),
        NumberFn::Find => arguments.get(0).as_str().map_or(arguments.get(0).as_number(), number::find_decimal).into(),
        NumberFn::ParseOrNan => parsed(arguments.get(0)).unwrap_or(f64::NAN).into(),
        NumberFn::Parse => match (parsed(arguments.get(0)), arguments.get(0)) {
            (Some(number), _) => number.into(),
            (None, Value::Text(text)) => return Err(Fault::mismatch(format!("{text:?} is not a number"))),
            (None, other) => return Err(Fault::mismatch(format!("{} cannot become a number", other.kind()))),
        },
    })
}

pub(super) fn rounded(number: f64, digits: f64) -> f64 {
    let scale = 10_f64.powi(digits.max(0.0) as i32);
    number::round(number * scale) / scale
}

fn parsed(value: &Value) -> Option<f64> {
    match value {
        Value::Number(number) => Some(*number),
        Value::Bool(flag) => Some(f64::from(*flag)),
        Value::Date(date) => Some(date.millis() as f64),
        _ => number::parse_float_start(value.as_str()?).map(|(number, _)| number),
    }
}
