//! `vaultql run`: a query's result, in one of the formats.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use vaultql::{Dialect, Layout, Options, Query};

use crate::arguments::{self, ClockArguments, CompilerArguments, SourceArguments};
use crate::failure::{Failure, Outcome, Status};
use crate::formats::html::Page;
use crate::formats::table::Screen;
use crate::formats::{self, Links};
use crate::location::Location;
use crate::output;
use crate::source::{Kind, Source};

const EXAMPLES: &str = "\
Examples:
  vaultql run 'TABLE due FROM #project WHERE due < date(today) SORT due'
  vaultql run --file Books.base --view Unread --format html > books.html
  vaultql run 'page where name =~ /^Journal/' --vault ~/Space --format csv
  vaultql run '-tag:done soup' --dialect search --format json";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    #[command(flatten)]
    source: SourceArguments,
    /// The query's language [default: what the file's name or the text shows]
    #[arg(long, value_parser = arguments::dialect())]
    dialect: Option<Dialect>,
    /// The folder of notes [default: the nearest enclosing vault, else the current folder]
    #[arg(long, value_name = "DIR")]
    vault: Option<PathBuf>,
    /// The note that holds the query: `this`, or `@page`
    #[arg(long, value_name = "NOTE")]
    this: Option<String>,
    /// The view of a base [default: the first]
    #[arg(long, value_name = "NAME")]
    view: Option<String>,
    /// How to write the result
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    compiler: CompilerArguments,
    #[command(flatten)]
    clock: ClockArguments,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
enum Format {
    #[default]
    Table,
    Json,
    Markdown,
    Csv,
    Html,
    Geojson,
}

impl Arguments {
    pub fn execute(&self) -> Outcome {
        let source = self.source.read()?;
        self.run(&source).map_err(|failure| failure.within(source))
    }

    fn run(&self, source: &Source) -> Outcome {
        let dialect =
            self.dialect.map_or_else(|| source.detect(Kind::Query, "--dialect", self.vault.as_deref()), Ok)?;
        let options = self.view.iter().fold(self.clock.options()?, Options::view);
        let query = self.compiler.compiler(dialect).query(source.text())?;
        let location = Location::find(self.vault.as_deref(), source);
        let vault = location.open()?;
        // Freeing a large result takes longer than printing it.
        let table = Box::leak(Box::new(query.run(vault, &location.place(options, source, self.this.as_deref()))?));
        let this = self.this.as_deref().map(|name| location.note(name));
        let links = Links::new(vault, this.as_deref());
        match self.format {
            Format::Json => {
                table.diagnostics = source.in_bytes(&table.diagnostics);
                return formats::json::print(table).map(|()| Status::Done);
            }
            Format::Table => output::print(|out| formats::table::write(out, table, &links, Screen::standard()))?,
            Format::Markdown => output::print(|out| formats::markdown::write(out, table, &links))?,
            Format::Csv => output::print(|out| formats::csv::write(out, table, output::is_terminal()))?,
            Format::Html => {
                let page = Page { title: &self.title(&query, source), query: source.text(), root: &location.root };
                output::print(|out| formats::html::write(out, table, &links, &page))?;
            }
            Format::Geojson if table.layout == Layout::Map => {
                formats::json::print(&formats::geojson::collection(table))?
            }
            Format::Geojson => {
                return Err(Failure::usage("not_a_map", "only a map view can be written as GeoJSON")
                    .help("choose a view of a base that has `type: map` with `--view`"));
            }
        }
        if self.format == Format::Table && table.rows.is_empty() {
            output::tell("No results.");
        }
        source.report(&table.diagnostics);
        Ok(Status::Done)
    }

    /// The names of the query's file and view, as far as it has them.
    fn title(&self, query: &Query, source: &Source) -> String {
        let file = source.path().and_then(|path| path.file_stem()?.to_str());
        let mut names: Vec<&str> =
            file.into_iter().chain(self.view.as_deref().or(query.views().first().copied())).collect();
        names.dedup();
        if names.is_empty() { "Query results".to_owned() } else { names.join(" · ") }
    }
}
