//! Writes coloured text for a terminal or as HTML.

use anstyle::{AnsiColor, Style};

use crate::capture::NAMED;
use crate::{Capture, Highlighted};

/// A colour in a terminal's own palette, on a light page, and on a dark one.
fn colour(capture: Capture) -> Option<(AnsiColor, &'static str, &'static str)> {
    use Capture::*;
    Some(match capture {
        Keyword | Operator => (AnsiColor::Magenta, "#a12a9c", "#d699f0"),
        Function | Method => (AnsiColor::Blue, "#1f5bd0", "#7db4ff"),
        Property | Link | Tag => (AnsiColor::Cyan, "#0b7285", "#6fd3de"),
        Builtin | Type | Module => (AnsiColor::Red, "#c0362c", "#f4918a"),
        String | Regex => (AnsiColor::Green, "#2b7a2e", "#a3d68b"),
        Time | Number | Boolean | Constant => (AnsiColor::Yellow, "#95600a", "#ecc178"),
        Comment => (AnsiColor::BrightBlack, "#6b7280", "#8d95a5"),
        Variable | Parameter | Punctuation => return None,
    })
}

fn class(capture: Capture) -> String {
    capture.name().replace('.', "-")
}

/// The CSS for [`Highlighted::html`] inside an element of the class `vaultql`. It follows the page's `color-scheme`.
pub fn stylesheet() -> String {
    let rule = |(capture, _)| {
        let (_, light, dark) = colour(capture)?;
        Some(format!(".vaultql .{} {{ color: light-dark({light}, {dark}); }}\n", class(capture)))
    };
    NAMED.into_iter().filter_map(rule).collect()
}

impl Highlighted<'_> {
    /// The whole text in order, each piece with its capture if it has one.
    fn pieces(&self) -> Vec<(&str, Option<Capture>)> {
        let (mut pieces, mut end) = (Vec::new(), 0);
        for span in &self.spans {
            pieces.push((&self.text[end..span.bytes.start], None));
            pieces.push((&self.text[span.bytes.clone()], Some(span.capture)));
            end = span.bytes.end;
        }
        pieces.push((&self.text[end..], None));
        pieces
    }

    /// The text with a terminal's colour codes.
    pub fn ansi(&self) -> String {
        let paint = |(text, capture): (&str, Option<Capture>)| {
            let style = Style::new().fg_color(capture.and_then(colour).map(|(colour, ..)| colour.into()));
            format!("{style}{text}{style:#}")
        };
        self.pieces().into_iter().map(paint).collect()
    }

    /// The text escaped for the inside of a `pre` element. A span's class is its capture, such as `function-method`.
    pub fn html(&self) -> String {
        let mark = |(text, capture): (&str, Option<Capture>)| {
            let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
            capture.map_or_else(|| text.clone(), |capture| format!("<span class=\"{}\">{text}</span>", class(capture)))
        };
        self.pieces().into_iter().map(mark).collect()
    }
}
