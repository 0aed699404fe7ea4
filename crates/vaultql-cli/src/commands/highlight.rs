//! `vaultql highlight`: a query in colour or as HTML.

use std::io::Write;

use clap::{Args, ValueEnum};
use vaultql::{Dialect, TranslatedView};
use vaultql_highlight::Highlighted;

use crate::arguments::{self, SourceArguments};
use crate::failure::{Failure, Outcome, Status};
use crate::output;
use crate::source::Kind;

const EXAMPLES: &str = "\
Examples:
  vaultql highlight 'TABLE due FROM #project SORT due'
  vaultql highlight --file Books.base | less -R
  vaultql highlight 'price * 2' --dialect bases --expression --format html

A query with faults is coloured too. `check` finds them.";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    #[command(flatten)]
    source: SourceArguments,
    /// The text's language [default: what the file's name or the text shows]
    #[arg(long, value_parser = arguments::dialect())]
    dialect: Option<Dialect>,
    /// The text is one expression, not a whole query
    #[arg(long)]
    expression: bool,
    /// How to write the colours
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    /// A terminal's colour codes, into a pipe too
    #[default]
    #[value(alias = "color", alias = "colour")]
    Ansi,
    /// A `style` element and a `pre` element
    Html,
}

impl Arguments {
    pub fn execute(&self) -> Outcome {
        let (source, kind) = (self.source.read()?, Kind::from_flag(self.expression));
        let dialect = self.dialect.map_or_else(|| source.detect(kind, "--dialect", None), Ok)?;
        let text = source.text().strip_suffix('\n').unwrap_or(source.text());
        let shown = match self.format {
            Format::Ansi => highlighted(&output::neutralize(text), dialect, kind).ansi(),
            Format::Html => format!(
                "<style>\n{}</style>\n<pre class=\"vaultql\"><code>{}</code></pre>",
                vaultql_highlight::stylesheet(),
                highlighted(text, dialect, kind).html()
            ),
        };
        output::print(|out| writeln!(out, "{shown}")).map(|()| Status::Done)
    }
}

fn highlighted(text: &str, dialect: Dialect, kind: Kind) -> Highlighted<'_> {
    match kind {
        Kind::Query => vaultql_highlight::query(text, dialect),
        Kind::Expression => vaultql_highlight::expression(text, dialect),
    }
}

/// Prints a translation, in colour on a terminal that takes it. Where it is several queries, each is coloured alone.
pub fn print_translation(text: &str, views: &[TranslatedView], dialect: Dialect, kind: Kind) -> Result<(), Failure> {
    if !output::is_terminal() || !output::is_colored() {
        return output::print_text(text);
    }
    let paint = |query: &str| highlighted(&output::neutralize(query), dialect, kind).ansi();
    let text = text.trim_end_matches('\n');
    let each_alone = || {
        let (mut painted, mut rest) = (String::new(), text);
        for query in views.iter().map(|view| view.output.trim_end_matches('\n')) {
            let (before, after) = rest.split_once(query)?;
            painted.extend([&*output::neutralize(before), &paint(query)]);
            rest = after;
        }
        Some(painted + &output::neutralize(rest))
    };
    let painted = (views.len() > 1).then(each_alone).flatten().unwrap_or_else(|| paint(text));
    output::print(|out| writeln!(out, "{painted}"))
}
