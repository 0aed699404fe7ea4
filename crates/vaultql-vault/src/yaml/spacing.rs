//! No-break spaces, which look like the spaces that YAML needs.

use vaultql_core::Span;

use super::YamlError;

const NO_BREAK_SPACES: [char; 2] = ['\u{a0}', '\u{202f}'];

/// The error to give instead of one at `offset`, if a no-break space up to that line stands where YAML needs a plain
/// one. The parser takes it for text, and so stumbles only later.
pub fn misplaced_no_break_space(text: &str, offset: usize) -> Option<YamlError> {
    let mut start = 0;
    let lines = text.split_inclusive('\n').map(|line| {
        start += line.len();
        (start - line.len(), line)
    });
    let at = lines.take_while(|(start, _)| *start <= offset).find_map(|(start, line)| {
        let (before, _) = line.split_once(NO_BREAK_SPACES)?;
        let unmarked = before.trim_start_matches([' ', '-']);
        let follows_key = unmarked.split_once(':').is_some_and(|(_, value)| value.is_empty());
        (unmarked.is_empty() || follows_key).then_some(start + before.len())
    })?;
    Some(YamlError {
        message: "a no-break space stands where YAML needs an ordinary space".into(),
        span: Span::new(at, text.ceil_char_boundary(at + 1)),
    })
}
