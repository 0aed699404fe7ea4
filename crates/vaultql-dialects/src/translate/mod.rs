//! Translation: IR to the text of another dialect.
//!
//! No code here knows a pair of dialects. For each operation the target offers idioms, and each is run beside the
//! original on samples of the operands' types. The first that always agrees is written; failing that, guards are
//! tried; failing that, the nearest is written, and the sample on which it parts becomes the warning.

mod adapters;
mod blame;
mod choice;
mod condition;
mod existence;
mod expression;
mod flaw;
mod functions;
mod grouping;
mod guards;
mod inference;
mod leaf;
mod names;
pub(crate) mod neutral;
mod order;
mod output;
pub(crate) mod plan;
mod planner;
mod probing;
mod profile;
mod request;
mod shape;
mod survey;
pub(crate) mod target;
mod template;
pub(crate) mod term;
mod trial;
mod witness;
mod writer;
pub(crate) mod yaml;

pub use request::{Emitted, Request, Translated};
use vaultql_core::ir::{Body, Program, Reads};
use vaultql_core::time::{Clock, DateSyntax, Zone};
use vaultql_core::{Diagnostic, Span};
use vaultql_eval::{Context, Row};

use self::neutral::Rewriting;
use self::profile::{Profile, Surveyor};
use self::survey::Survey;
use self::target::Shown;
use self::term::Need;
use self::writer::{Setting, Writer};
use crate::lower::Lowered;
use crate::{Dialect, Entry, Settings};

/// Translates a program.
pub fn translate(request: &Request<'_>) -> Translated {
    let mut translated = Translated::default();
    if let Err(refusal) = translate_into(request, &mut translated) {
        translated = Translated { diagnostics: vec![refusal], ..Translated::default() };
    }
    let mut seen = rustc_hash::FxHashSet::default();
    translated.diagnostics.retain(|diagnostic| seen.insert((diagnostic.code, diagnostic.span)));
    translated.diagnostics.sort_by_key(|diagnostic| diagnostic.span);
    translated.inline_fields.sort();
    translated.inline_fields.dedup();
    translated
}

fn translate_into(request: &Request<'_>, translated: &mut Translated) -> Lowered<()> {
    let (from, to) = (request.from, request.to);
    let body = if request.queries.is_empty() {
        request.program.body.clone()
    } else {
        Body::Queries(request.queries.iter().map(|&query| query.clone()).collect())
    };
    let mut program = Program { body, formulas: request.program.formulas.clone(), ..*request.program };
    let reads = request.vault.map(|_| Survey::new(&program).reads).unwrap_or_default();
    let views = request
        .vault
        .map(|vault| Lowered::Ok((from.view(vault, &reads, request.clock)?, to.view(vault, &reads, request.clock)?)))
        .transpose()?;
    let real = views.as_ref().map(|(original, target)| {
        (
            Context::of(&program, &*original.view, original.clock, request.this),
            Context::new(to.rules(), to.table(), &*target.view, target.clock, request.this),
        )
    });
    from.neutralize(
        &mut program,
        &mut Rewriting { vault: real.as_ref().map(|real| &real.0), diagnostics: &mut translated.diagnostics },
    );
    let survey = Survey::new(&program);
    let profile =
        real.as_ref().map_or_else(Profile::unknown, |(from, to)| survey.profile(&Surveyor { request, from, to }));
    with_writer(request, &program, &survey, &profile, |writer| {
        write(writer, &program, translated)?;
        translated.diagnostics.append(&mut writer.diagnostics);
        translated.inline_fields.append(&mut writer.inline_fields);
        Ok(())
    })
}

/// The made-up vault's zone. It has summer time, so that the output holds in any zone.
pub(crate) fn witness_zone() -> Zone {
    Zone::named("Europe/Vaduz").unwrap_or(Zone::UTC)
}

/// Sets both languages up on the made-up vault.
fn with_writer(
    request: &Request<'_>,
    program: &Program,
    survey: &Survey<'_>,
    profile: &Profile,
    work: impl FnOnce(&mut Writer<'_>) -> Lowered<()>,
) -> Lowered<()> {
    let (from, to, target) = (request.from, request.to, request.to.target());
    let abilities = target.abilities();
    let zone = witness_zone();
    let clocks: Vec<Clock> = shape::DAYS
        .iter()
        .filter_map(|day| Some(Clock { now: DateSyntax::Local.parse(&format!("{day}T10:30:00"), zone)? }))
        .collect();
    let witness =
        survey.witness(profile, abilities.shown == Shown::Path, from == Dialect::Search || to == Dialect::Search);
    let (reads, this) = (Reads::default(), witness.vault.find(witness::THIS));
    let views = (from.view(&witness.vault, &reads, clocks[0])?, to.view(&witness.vault, &reads, clocks[0])?);
    let of_target = |rules| Context::new(rules, to.table(), &*views.1.view, clocks[0], this);
    let (original, translated, doubting) =
        (Context::of(program, &*views.0.view, clocks[0], this), of_target(to.rules()), target.doubts().map(of_target));
    let setting = Setting {
        request,
        target,
        abilities,
        witness: &witness,
        profile,
        inference: &survey.inference,
        formulas: &program.formulas,
        uses: &survey.uses,
        from: &original,
        to: &translated,
        doubting: doubting.as_ref(),
        clocks: &clocks,
        no_row: &Row::empty(),
    };
    work(&mut Writer::new(setting, survey.names(profile)))
}

fn write(writer: &mut Writer<'_>, program: &Program, translated: &mut Translated) -> Lowered<()> {
    let (target, to) = (writer.target, writer.request.to);
    if let Body::Expression(expr) = &program.body {
        let text = if writer.abilities.shown == Shown::Path {
            writer.logical(expr, Need::Truth)
        } else {
            writer.root(expr, Need::Value)
        };
        let text = checked(to, writer.commit(&text?).printed.text, Entry::Expression)?;
        (translated.output, translated.parts) =
            (Some(text.clone()), vec![Emitted { view: None, text, columns: vec![(0, 0)] }]);
        return Ok(());
    }
    let has_views = target.heading("").is_none();
    let mut plans = Vec::new();
    for query in program.queries() {
        if !has_views {
            writer.definitions.clear();
            writer.defined.clear();
            writer.translated_formulas.clear();
        }
        let (plan, columns) = writer.plan(query)?;
        let text = if has_views {
            String::new()
        } else {
            checked(to, target.write(std::slice::from_ref(&plan), &writer.definitions)?, Entry::Query)?
        };
        translated.parts.push(Emitted { view: query.name.clone(), text, columns });
        plans.push(plan);
    }
    if has_views {
        let text = checked(to, target.write(&plans, &writer.definitions)?, Entry::Query)?;
        translated.parts.iter_mut().for_each(|part| part.text.clone_from(&text));
    }
    let headed = |(at, part): (usize, &Emitted)| {
        let name =
            part.view.as_ref().map_or_else(|| format!("View {}", at + 1), |name| name.replace(['\n', '\r'], " "));
        format!("{}{}\n", target.heading(&name).unwrap_or_default(), part.text.trim_end())
    };
    translated.output = Some(match &translated.parts[..] {
        [first, rest @ ..] if rest.is_empty() || has_views => first.text.clone(),
        parts => parts.iter().enumerate().map(headed).collect::<Vec<_>>().join("\n"),
    });
    Ok(())
}

/// The text, unless the target's own compiler refuses it, as it does one that passes its limits.
fn checked(to: Dialect, text: String, entry: Entry) -> Lowered<String> {
    let diagnostics = to
        .compile(&text, entry, &Settings::default())
        .map_or_else(|diagnostics| diagnostics, |compiled| compiled.diagnostics);
    match diagnostics.into_iter().find(|diagnostic| diagnostic.is_error() || diagnostic.code == "not_in_obsidian") {
        Some(fault) => Err(Diagnostic::error(
            "unsupported_expression",
            Span::default(),
            format!("{to} would refuse the translation: {}", fault.message),
        )),
        None => Ok(text),
    }
}
