//! The orders of text.

use std::cmp::Ordering;
use std::sync::LazyLock;

use icu_collator::options::{CollatorOptions, Strength};
use icu_collator::preferences::CollationNumericOrdering;
use icu_collator::{CollatorBorrowed, CollatorPreferences};

static ROOT: LazyLock<CollatorBorrowed<'static>> =
    LazyLock::new(|| collator(CollationNumericOrdering::False, Strength::Tertiary));
static NATURAL: LazyLock<CollatorBorrowed<'static>> =
    LazyLock::new(|| collator(CollationNumericOrdering::True, Strength::Primary));

fn collator(numeric: CollationNumericOrdering, strength: Strength) -> CollatorBorrowed<'static> {
    let (mut preferences, mut options) = (CollatorPreferences::default(), CollatorOptions::default());
    preferences.numeric_ordering = Some(numeric);
    options.strength = Some(strength);
    CollatorBorrowed::try_new(preferences, options).expect("the root collation is compiled in")
}

/// The Unicode collation, as JavaScript's `localeCompare` has it in English.
pub(super) fn collated(left: &str, right: &str) -> Ordering {
    if left == right { Ordering::Equal } else { ROOT.compare(left, right) }
}

/// Whether [`collated`] ties them. Printable ASCII ties only with itself.
pub(super) fn collate_alike(left: &str, right: &str) -> bool {
    let printable = |text: &str| text.bytes().all(|byte| (b' '..=b'~').contains(&byte));
    left == right || !(printable(left) && printable(right)) && ROOT.compare(left, right).is_eq()
}

/// The collation without case and accents, and with runs of digits as numbers.
pub(super) fn natural(left: &str, right: &str) -> Ordering {
    if left == right { Ordering::Equal } else { NATURAL.compare(left, right) }
}

/// By UTF-16 units, as JavaScript's `<` has it.
pub(super) fn by_units(left: &str, right: &str) -> Ordering {
    if left.is_ascii() || right.is_ascii() { left.cmp(right) } else { left.encode_utf16().cmp(right.encode_utf16()) }
}
