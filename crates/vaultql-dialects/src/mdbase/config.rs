//! A collection's `mdbase.yaml`.

use globset::{Glob, GlobBuilder, GlobSet, GlobSetBuilder};
use vaultql_core::time::Zone;
use vaultql_core::{Diagnostic, Kind, Object, Span, Text, Value};
use vaultql_vault::Vault;

const FILE: &str = "mdbase.yaml";

const KINDS: [(&str, Kind); 8] = [
    ("extensions", Kind::List),
    ("exclude", Kind::List),
    ("explicit_type_keys", Kind::List),
    ("include_subfolders", Kind::Bool),
    ("types_folder", Kind::Text),
    ("cache_folder", Kind::Text),
    ("id_field", Kind::Text),
    ("timezone", Kind::Text),
];

/// The settings that reading depends on. A vault without the file has the defaults.
pub(super) struct Config {
    pub extensions: Vec<Text>,
    pub types_folder: Text,
    pub type_keys: Vec<Text>,
    pub id_field: Text,
    pub zone: Option<Zone>,
    include_subfolders: bool,
    excluded: GlobSet,
    /// The folders that hold no records, each with its slash.
    foreign: Vec<String>,
}

/// A fault in one of the collection's own files, which has no place in the query.
pub(super) fn fault(code: &'static str, path: &str, message: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::error(code, Span::default(), format!("{path}: {message}"))
}

pub(super) fn texts(value: &Value) -> Vec<Text> {
    value.items().iter().filter_map(Value::as_str).map(Text::from).collect()
}

/// A glob whose `*` stays inside one folder.
pub(super) fn glob(pattern: &str) -> Result<Glob, globset::Error> {
    GlobBuilder::new(pattern).literal_separator(true).build()
}

fn settings(vault: &Vault) -> Result<Object, Diagnostic> {
    let Some(text) = vault.config(FILE) else { return Ok(Object::new()) };
    let invalid = |message: String| fault("invalid_config", FILE, message);
    let parsed = vaultql_vault::yaml::parse(&text)
        .map_err(|error| invalid(format!("line {}: {}", error.span.line_and_column(&text).0, error.message)))?;
    let Value::Object(config) = parsed else {
        return Err(invalid("it must be a mapping with `spec_version`".to_owned()));
    };
    let version = match config.get("spec_version") {
        Some(Value::Text(version)) => version.to_string(),
        Some(Value::Number(version)) => version.to_string(),
        _ => return Err(invalid("`spec_version` is missing".to_owned()).help("add `spec_version: \"0.2.1\"`")),
    };
    if !["0.1", "0.2"].iter().any(|known| version == *known || version.starts_with(&format!("{known}."))) {
        return Err(fault("unsupported_version", FILE, format!("version {version} is not supported"))
            .help("vaultql reads versions 0.1 and 0.2"));
    }
    match config.get("settings") {
        Some(Value::Object(settings)) => {
            let misfit = KINDS
                .iter()
                .find(|(key, kind)| settings.get(key).is_some_and(|value| !value.is_null() && value.kind() != *kind));
            misfit.map_or_else(
                || Ok(Object::clone(settings)),
                |(key, kind)| Err(invalid(format!("`{key}` must be of the type {kind}"))),
            )
        }
        None | Some(Value::Null) => Ok(Object::new()),
        Some(_) => Err(invalid("`settings` must be a mapping".to_owned())),
    }
}

impl Config {
    pub fn read(vault: &Vault) -> Result<Self, Diagnostic> {
        let settings = settings(vault)?;
        let invalid = |message: String| fault("invalid_config", FILE, message);
        let list = |key: &str, default: &[&str]| {
            settings.get(key).map_or_else(|| default.iter().map(|&text| text.into()).collect(), texts)
        };
        let text = |key: &str, default: &str| {
            Text::from(settings.get(key).and_then(Value::as_str).unwrap_or(default).trim_matches('/'))
        };
        let mut excluded = GlobSetBuilder::new();
        for pattern in list("exclude", &["node_modules"]) {
            let pattern = pattern.trim_matches('/');
            let anywhere = if pattern.contains('/') { "" } else { "**/" };
            for inside in ["", "/**"] {
                excluded
                    .add(glob(&format!("{anywhere}{pattern}{inside}")).map_err(|error| invalid(error.to_string()))?);
            }
        }
        let zone = settings
            .get("timezone")
            .and_then(Value::as_str)
            .map(|name| Zone::named(name).ok_or_else(|| invalid(format!("`{name}` is no time zone"))));
        let types_folder = text("types_folder", "_types");
        let nested = vault.ids().filter_map(|file| {
            vault.note(file).path().strip_suffix(FILE).filter(|folder| folder.ends_with('/')).map(str::to_owned)
        });
        Ok(Self {
            extensions: list("extensions", &[])
                .iter()
                .map(|extension| extension.trim_start_matches('.').into())
                .collect(),
            type_keys: list("explicit_type_keys", &["type", "types"]),
            id_field: text("id_field", "id"),
            zone: zone.transpose()?,
            include_subfolders: settings.get("include_subfolders") != Some(&Value::Bool(false)),
            excluded: excluded.build().map_err(|error| invalid(error.to_string()))?,
            foreign: nested
                .chain([format!("{types_folder}/"), format!("{}/", text("cache_folder", ".mdbase"))])
                .collect(),
            types_folder,
        })
    }

    /// Whether the file at a path is a record.
    pub fn holds(&self, path: &str) -> bool {
        let extension = path.rsplit_once('.').map_or("", |(_, extension)| extension);
        (extension == "md" || self.extensions.iter().any(|other| other == extension))
            && (self.include_subfolders || !path.contains('/'))
            && !self.foreign.iter().any(|folder| path.starts_with(folder))
            && !self.excluded.is_match(path)
    }
}
