//! `vaultql translate`: a query in another dialect, and the proof that it means the same.

use std::path::PathBuf;

use clap::Args;
use serde_json::json;
use vaultql::{
    Diagnostic, Dialect, Error, ErrorKind, Expression, Fidelity, Options, Query, Translation, Translator, Vault,
    Verification,
};

use crate::arguments::{self, ClockArguments, CompilerArguments, SourceArguments, TextOrJson};
use crate::failure::{Failure, Outcome, Status};
use crate::formats::{self, Links};
use crate::location::Location;
use crate::output;
use crate::source::{Kind, Source};

const EXAMPLES: &str = "\
Examples:
  vaultql translate 'TABLE due FROM #project SORT due' --to bases > Projects.base
  vaultql translate 'LIST WHERE due < date(today)' --to bases --vault ~/Notes --verify
  vaultql translate --file Books.base --view Unread --to dataview
  vaultql translate 'lower(title)' --expression --from dataview --to bases

Standard output holds the translation alone; warnings, the fidelity and the verification go to standard error.";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    #[command(flatten)]
    source: SourceArguments,
    /// The text's language [default: what the file's name or the text shows]
    #[arg(long, value_name = "DIALECT", value_parser = arguments::dialect(), alias = "dialect")]
    from: Option<Dialect>,
    /// The language to write
    #[arg(long, value_name = "DIALECT", value_parser = arguments::dialect())]
    to: Dialect,
    /// The text is one expression, not a whole query
    #[arg(long)]
    expression: bool,
    /// Learn each property's types, spelling and place from this folder of notes
    #[arg(long, value_name = "DIR")]
    vault: Option<PathBuf>,
    /// The note that holds the query: `this`, or `@page`
    #[arg(long, value_name = "NOTE")]
    this: Option<String>,
    /// The note whose properties an expression's bare names read when it is verified
    #[arg(long, value_name = "NOTE", requires = "expression")]
    note: Option<String>,
    /// The view of a base [default: all of them]
    #[arg(long, value_name = "NAME")]
    view: Option<String>,
    /// Run both on the vault, and fail if their rows differ
    #[arg(long)]
    verify: bool,
    /// Fail unless the translation is exact
    #[arg(long)]
    strict: bool,
    /// Leave out guards that matter only at the edges, and warn instead
    #[arg(long)]
    idiomatic: bool,
    /// How to write the outcome
    #[arg(long, value_enum, default_value_t)]
    format: TextOrJson,
    #[command(flatten)]
    compiler: CompilerArguments,
    #[command(flatten)]
    clock: ClockArguments,
}

/// The compiled source.
enum Original {
    Query(Query),
    Expression(Expression),
}

impl Original {
    fn translate(&self, translator: &Translator<'_>) -> Result<Translation, Error> {
        match self {
            Self::Query(query) => translator.query(query),
            Self::Expression(expression) => translator.expression(expression),
        }
    }

    fn verify(&self, translator: &Translator<'_>, translation: &Translation) -> Result<Vec<Verification>, Error> {
        match self {
            Self::Query(query) => translator.verify(query, translation),
            Self::Expression(expression) => translator.verify_expression(expression, translation),
        }
    }
}

impl Arguments {
    pub fn execute(&self) -> Outcome {
        let source = self.source.read()?;
        self.translate(&source).map_err(|failure| failure.within(source))
    }

    fn translate(&self, source: &Source) -> Outcome {
        let kind = Kind::from_flag(self.expression);
        let from = self.from.map_or_else(|| source.detect(kind, "--from", self.vault.as_deref()), Ok)?;
        let mut options = self.view.iter().fold(self.clock.options()?, Options::view);
        let compiler = self.compiler.compiler(from);
        let compiled = match kind {
            Kind::Query => compiler.query(source.text()).map(Original::Query),
            Kind::Expression => compiler.expression(source.text()).map(Original::Expression),
        };
        let original = match compiled {
            Err(error) if self.format == TextOrJson::Json => {
                let diagnostics = source.in_bytes(error.diagnostics());
                let refusal = json!({ "fidelity": Fidelity::Unsupported, "output": null, "diagnostics": diagnostics });
                return formats::json::print(&refusal).map(|()| Status::Fault);
            }
            compiled => compiled?,
        };
        let mut vault = None;
        if self.vault.is_some() || self.verify {
            let location = Location::find(self.vault.as_deref(), source);
            options = location.place(options, source, self.this.as_deref());
            options = self.note.iter().map(|name| location.note(name)).fold(options, Options::note);
            vault = Some(location.open()?);
        }
        let translator = Translator::new(self.to).options(options).idiomatic(self.idiomatic);
        let translator = vault.into_iter().fold(translator, Translator::vault);
        let mut translation = original.translate(&translator)?;
        let mut verifications = None;
        if self.verify && translation.output.is_some() {
            match original.verify(&translator, &translation) {
                Ok(views) => verifications = Some(views),
                Err(error) if error.kind() == ErrorKind::Query => translation.diagnostics.push(unverifiable(&error)),
                Err(error) => return Err(error.into()),
            }
        }
        self.judge(&mut translation, verifications.as_deref());
        let faulty = translation.output.is_none() || translation.diagnostics.iter().any(Diagnostic::is_error);
        match self.format {
            TextOrJson::Json => print_json(source, translation, verifications.as_deref())?,
            TextOrJson::Text => self.print_text(source, from, &translation, verifications.as_deref().zip(vault))?,
        }
        Ok(Status::fault_if(faulty))
    }

    /// Adds an error for each promise that the options asked for and the translation does not keep.
    fn judge(&self, translation: &mut Translation, verifications: Option<&[Verification]>) {
        if verifications.is_some_and(|views| !views.iter().all(Verification::matches)) {
            translation.fidelity = Fidelity::Differs;
            translation.diagnostics.retain(|diagnostic| diagnostic.code != "vault_mismatch");
            translation
                .diagnostics
                .push(error("verify_mismatch", "on this vault the translation gives another result"));
        }
        if self.strict && translation.fidelity == Fidelity::Differs {
            translation.diagnostics.push(error("not_exact", "the translation is not exact, which `--strict` demands"));
        }
    }

    fn print_text(
        &self,
        source: &Source,
        from: Dialect,
        translation: &Translation,
        verified: Option<(&[Verification], &Vault)>,
    ) -> Result<(), Failure> {
        if let Some(text) = &translation.output {
            super::highlight::print_translation(text, &translation.views, self.to, Kind::from_flag(self.expression))?;
            if output::is_terminal() {
                output::tell("");
            }
        }
        source.report(&translation.diagnostics);
        let verdict = match translation.fidelity {
            Fidelity::Exact => "exact",
            Fidelity::Differs => "differs",
            _ => "unsupported",
        };
        let bold = anstyle::Style::new().bold();
        output::tell(&format!("{bold}fidelity: {verdict}{bold:#} ({from} to {})", self.to));
        if let Some((views, vault)) = verified {
            let links = Links::new(vault, None);
            views.iter().for_each(|view| output::tell(formats::comparison::render(view, &links).trim_end()));
        }
        Ok(())
    }
}

fn print_json(
    source: &Source,
    mut translation: Translation,
    verifications: Option<&[Verification]>,
) -> Result<(), Failure> {
    translation.diagnostics = source.in_bytes(&translation.diagnostics);
    let mut object = json!(translation);
    if let Some(views) = verifications {
        let summary = |view: &Verification| {
            json!({
                "view": view.view,
                "matches": view.matches(),
                "rows": view.original.rows.len(),
                "reordered": view.reordered,
                "differences": view.differences,
            })
        };
        object["verification"] = views.iter().map(summary).collect();
    }
    formats::json::print(&object)
}

fn error(code: &'static str, message: impl Into<String>) -> Diagnostic {
    Diagnostic::placed(vaultql_core::Diagnostic::error(code, Default::default(), message.into()), "")
}

/// The failure has no place, since its span may lie in either text.
fn unverifiable(failure: &Error) -> Diagnostic {
    let cause = failure.diagnostics().iter().find(|diagnostic| diagnostic.is_error()).map_or("", Diagnostic::cause);
    error("verify_failed", format!("the query or its translation fails on this vault: {cause}"))
}
