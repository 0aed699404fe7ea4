//! White space that looks right and that YAML does not take: tabs inside brackets, and no-break spaces.

use saphyr_parser::{Event, Parser};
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

/// The text with a space for each tab that opens a line, if all such lines are inside `[…]` or `{…}`. Indentation
/// means nothing there, and Obsidian lets them pass.
pub(super) fn without_tabs_in_brackets(text: &str) -> Option<String> {
    let (mut spaced, mut tabbed_lines) = (String::with_capacity(text.len()), Vec::new());
    for (number, line) in (1..).zip(text.split_inclusive('\n')) {
        let rest = line.trim_start_matches('\t');
        if rest.len() < line.len() && !rest.trim().is_empty() {
            tabbed_lines.push(number);
        }
        spaced.extend(std::iter::repeat_n(' ', line.len() - rest.len()));
        spaced.push_str(rest);
    }
    if tabbed_lines.is_empty() {
        return None;
    }
    let characters: Vec<char> = spaced.chars().collect();
    let mut tabbed_lines = tabbed_lines.into_iter().peekable();
    // For each open collection, whether it is in brackets.
    let mut open = Vec::new();
    for event in Parser::new_from_str(&spaced) {
        let (event, span) = event.ok()?;
        while tabbed_lines.next_if(|&line| line <= span.end.line()).is_some() {
            open.last().filter(|&&is_bracketed| is_bracketed)?;
        }
        match event {
            Event::SequenceStart(..) | Event::MappingStart(..) => {
                let has_bracket = !span.is_empty() && matches!(characters.get(span.start.index()), Some('[' | '{'));
                open.push(has_bracket || open.last() == Some(&true));
            }
            Event::SequenceEnd | Event::MappingEnd => drop(open.pop()),
            _ => {}
        }
    }
    Some(spaced)
}
