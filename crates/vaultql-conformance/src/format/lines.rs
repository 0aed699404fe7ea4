//! The line on which each case starts, which serde does not tell.

use saphyr_parser::{Event, Parser};

/// The line of each item under the file's `cases`, which is its only list at the top.
pub fn case_lines(text: &str) -> Vec<usize> {
    let (mut lines, mut open_lists) = (Vec::new(), Vec::new());
    for (event, span) in Parser::new_from_str(text).map_while(Result::ok) {
        if open_lists == [false, true] && matches!(event, Event::MappingStart(..) | Event::Alias(_)) {
            lines.push(span.start.line());
        }
        match event {
            Event::MappingStart(..) => open_lists.push(false),
            Event::SequenceStart(..) => open_lists.push(true),
            Event::MappingEnd | Event::SequenceEnd => drop(open_lists.pop()),
            _ => {}
        }
    }
    lines
}
