//! Approximate matching, with the threshold and scores of Fuse.js as Raycast's search sets it up.

const THRESHOLD: f64 = 0.35;
const CHUNK: usize = 32;

/// How far the nearest part of `text` is from `pattern`, if one is near: lower for fewer edits, then for fewer words.
pub(super) fn distance(text: &str, pattern: &str) -> Option<f64> {
    let words = text.split(' ').filter(|word| !word.is_empty()).count();
    let [text, pattern]: [Vec<u16>; 2] = [text, pattern].map(|text| text.to_lowercase().encode_utf16().collect());
    let base = if text == pattern && words > 0 {
        f64::EPSILON
    } else {
        let starts = (0..pattern.len()).step_by(CHUNK).map(|start| start.min(pattern.len().saturating_sub(CHUNK)));
        let scores: Vec<_> =
            starts.map(|start| chunk_score(&text, &pattern[start..pattern.len().min(start + CHUNK)])).collect();
        scores
            .iter()
            .any(Option::is_some)
            .then(|| scores.iter().map(|score| score.unwrap_or(1.0)).sum::<f64>() / scores.len() as f64)?
    };
    Some(base.powf((1000.0 / (words.max(1) as f64).sqrt()).round() / 1000.0))
}

fn chunk_score(text: &[u16], pattern: &[u16]) -> Option<f64> {
    text.windows(2).find(|pair| pair.iter().all(|unit| pattern.contains(unit)))?;
    Some(fewest_edits(text, pattern) as f64 / pattern.len() as f64)
        .filter(|share| *share <= THRESHOLD)
        .map(|share| share.max(0.001))
}

/// The least edit distance between the pattern and any part of the text, by Myers's bit-parallel method.
fn fewest_edits(text: &[u16], pattern: &[u16]) -> usize {
    let mask_of = |unit: u16| pattern.iter().rev().fold(0_u64, |mask, &other| mask << 1 | u64::from(other == unit));
    let mut ascii = [0; 128];
    pattern.iter().filter(|&&unit| unit < 128).for_each(|&unit| ascii[usize::from(unit)] = mask_of(unit));
    let last = 1 << (pattern.len() - 1);
    let (mut rising, mut falling, mut edits, mut fewest) = (u64::MAX, 0, pattern.len(), pattern.len());
    for &unit in text {
        let equal = ascii.get(usize::from(unit)).copied().unwrap_or_else(|| mask_of(unit));
        let level = ((equal & rising).wrapping_add(rising) ^ rising) | equal | falling;
        let (up, down) = (falling | !(level | rising), rising & level);
        edits = edits + usize::from(up & last != 0) - usize::from(down & last != 0);
        (rising, falling) = (down << 1 | !(level | up << 1), level & up << 1);
        fewest = fewest.min(edits);
    }
    fewest
}
