//! Translates one query, and judges the translation by running both.

use serde::Serialize;
use vaultql::{Diagnostic, Dialect, Fidelity, Options, Query, Translation, Translator, Vault};
use vaultql_vault::finder::Kind;

use super::mismatch::Mismatch;
use super::{Arguments, blocks};
use crate::survey::splice::Edit;
use crate::survey::{Document, Site, Survey, about_query};

/// What a translation is worth.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// It means the same.
    Exact,
    /// It gives the same result on this vault, with known differences elsewhere.
    Verified,
    /// It gives another result.
    Differs,
    /// There is none.
    Stays,
}

/// A query that is not yet in the target dialect, and what becomes of it.
pub struct Case<'s> {
    pub document: &'s Document,
    pub site: &'s Site,
    pub verdict: Verdict,
    /// The known differences, the mismatch, or why there is no translation. Spans lie in the document.
    pub reasons: Vec<Diagnostic>,
    /// The query and its options, if it compiles.
    pub original: Option<(&'s Query, Options)>,
    pub translated: Option<Translated>,
}

/// A translation, ready to be written.
pub struct Translated {
    pub translation: Translation,
    pub edit: Edit,
}

impl<'s> Case<'s> {
    /// Translates the query at a site, learning the properties from `vault`. Nothing if it is in the target dialect.
    pub fn open(
        survey: &'s Survey,
        vault: &Vault,
        (document, site): (&'s Document, &'s Site),
        asked: &Arguments,
        clock: &Options,
    ) -> Option<Self> {
        if is_in_dialect(site, asked.to) {
            return None;
        }
        let mut case =
            Self { document, site, verdict: Verdict::Stays, reasons: Vec::new(), original: None, translated: None };
        let options = document.options(clock);
        match (&site.compiled, survey.embedded(document, site)) {
            (Some(Ok(query)), _) => case.original = Some((query, options)),
            (Some(Err(error)), _) => case.fail(error.diagnostics()),
            (None, Some(Ok(base))) => {
                let view = base.view.or_else(|| base.query.program().queries().first()?.name.as_deref());
                case.original = Some((base.query, view.into_iter().fold(options, Options::view)));
            }
            (None, Some(Err(fault))) => case.reasons.push(fault),
            (None, None) => case.stay("dataviewjs", "vaultql does not translate JavaScript"),
        }
        let to = asked.to.inner();
        match site.found.kind {
            _ if case.original.is_none() => {}
            Kind::Inline => case.stay("no_counterpart", format!("{to} has no inline queries")),
            _ if document.is_base() => {
                case.stay("no_counterpart", format!("{to} has no query files; the embeds of this one are translated"));
            }
            _ if site.found.in_table => case.stay("no_room", "a table's cell cannot hold a block"),
            _ => case.translate(vault, asked),
        }
        Some(case)
    }

    fn translate(&mut self, vault: &Vault, asked: &Arguments) {
        let Some((query, options)) = self.original.clone() else { return };
        let translator = Translator::new(asked.to).vault(vault).options(options).idiomatic(asked.idiomatic);
        let mut translation = match translator.query(query) {
            Ok(translation) if translation.output.is_some() => translation,
            Ok(translation) => return self.fail(&translation.diagnostics),
            Err(error) => return self.fail(error.diagnostics()),
        };
        if self.site.compiled.is_none() {
            // An embed shows one view, even if that has no name to be chosen by.
            translation.views.truncate(1);
        }
        match blocks::replacement(&self.document.text, &self.site.found, &translation, asked) {
            Ok(edit) => self.translated = Some(Translated { translation, edit }),
            Err(cause) => self.stay("no_room", cause),
        }
    }

    /// Runs the original on `before` and the translation on `after`, where the `lifted` fields are in frontmatter.
    pub fn verify(&mut self, before: &Vault, after: &Vault, lifted: bool, to: Dialect) {
        let (Some((query, options)), Some(Translated { translation, .. })) = (&self.original, &self.translated) else {
            return;
        };
        let lifted = lifted && !translation.inline_fields.is_empty();
        // After a lift, Dataview would see each lifted value twice.
        let translator = Translator::new(to).vault(if lifted { before } else { after }).options(options.clone());
        let views = translator.verify_on(after, query, translation);
        let compared = views.map(|views| views.iter().find_map(|view| Mismatch::of(view).describe()));
        let is_moot = |code: &str| code == "vault_mismatch" || lifted && code == "inline_field";
        let known = translation.diagnostics.iter().filter(|known| !is_moot(&known.code));
        self.reasons = known.map(|known| self.site.place(self.document, known)).collect();
        let is_exact = translation.fidelity == Fidelity::Exact || lifted;
        match compared {
            Ok(None) if is_exact && self.reasons.is_empty() => self.verdict = Verdict::Exact,
            Ok(None) => self.verdict = Verdict::Verified,
            Ok(Some(mismatch)) => {
                self.verdict = Verdict::Differs;
                self.reasons.insert(0, self.site.warning(self.document, "vault_mismatch", mismatch));
            }
            Err(error) => match query.run(before, options) {
                Err(own) => self.fail(own.diagnostics()),
                Ok(_) => self.stay("vault_mismatch", format!("the translation fails on this vault: {error}")),
            },
        }
    }

    /// Whether the query is replaced.
    pub fn is_admitted(&self, asked: &Arguments) -> bool {
        self.verdict <= if asked.allow_differences { Verdict::Differs } else { Verdict::Verified }
    }

    /// The inline fields that the translation cannot see.
    pub fn inline_fields(&self) -> &[String] {
        self.translated.as_ref().map_or(&[], |translated| &translated.translation.inline_fields)
    }

    /// Leaves the query as it is.
    pub fn stay(&mut self, code: &'static str, cause: impl Into<String>) {
        (self.verdict, self.reasons) = (Verdict::Stays, vec![self.site.warning(self.document, code, cause)]);
    }

    fn fail(&mut self, diagnostics: &[Diagnostic]) {
        let errors = about_query(diagnostics).filter(|found| found.is_error());
        self.reasons = errors.map(|error| self.site.place(self.document, error)).collect();
        self.verdict = Verdict::Stays;
    }
}

fn is_in_dialect(site: &Site, dialect: Dialect) -> bool {
    match (&site.found.kind, dialect) {
        (Kind::Base | Kind::Embed { .. }, Dialect::Bases | Dialect::BasesSpec) => true,
        (Kind::Dataview | Kind::Inline | Kind::DataviewJs | Kind::InlineJs, Dialect::Dataview) => true,
        (Kind::Query, Dialect::SilverBullet | Dialect::ObsidianSearch) => {
            // Both use one fence, so a block that an earlier run wrote is read as the other until the vault moves.
            let text = site.found.text();
            let is_silverbullet =
                Dialect::of_query(text) == [Dialect::SilverBullet] || ["page", "task"].contains(&text.trim());
            match &site.compiled {
                Some(Ok(query)) if query.dialect() == dialect => true,
                _ => is_silverbullet == (dialect == Dialect::SilverBullet),
            }
        }
        _ => false,
    }
}
