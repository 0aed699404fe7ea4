//! What the client can do, and what the server tells it that it does.

use std::path::PathBuf;

use serde_json::{Value, json};

use crate::lines::Encoding;
use crate::{semantic, workspace};

/// What the client said of itself.
#[derive(Debug, Default)]
pub struct Client {
    pub encoding: Encoding,
    pub folders: Vec<PathBuf>,
    pub watches_files: bool,
    pub shows_markdown: bool,
    pub shows_disabled_actions: bool,
}

impl Client {
    /// Reads only the keys that matter, so that a client's oddity elsewhere does not keep the server from starting.
    pub fn new(params: &Value) -> Self {
        let capabilities = &params["capabilities"];
        let lists = |list: &Value, wanted: &str| list.as_array().is_some_and(|list| list.contains(&json!(wanted)));
        let folders = params["workspaceFolders"].as_array().into_iter().flatten().map(|folder| &folder["uri"]);
        let has_utf8 = lists(&capabilities["general"]["positionEncodings"], "utf-8");
        Self {
            encoding: if has_utf8 { Encoding::Utf8 } else { Encoding::Utf16 },
            folders: folders
                .chain([&params["rootUri"]])
                .filter_map(|uri| workspace::file_path(uri.as_str()?))
                .collect(),
            watches_files: capabilities["workspace"]["didChangeWatchedFiles"]["dynamicRegistration"] == true,
            shows_markdown: lists(&capabilities["textDocument"]["hover"]["contentFormat"], "markdown"),
            shows_disabled_actions: capabilities["textDocument"]["codeAction"]["disabledSupport"] == true,
        }
    }

    /// The answer to `initialize`.
    pub fn greeting(&self) -> Value {
        json!({
            "serverInfo": { "name": "vaultql", "version": env!("CARGO_PKG_VERSION") },
            "capabilities": {
                "positionEncoding": if self.encoding == Encoding::Utf8 { "utf-8" } else { "utf-16" },
                "textDocumentSync": {
                    "openClose": true,
                    "change": lsp_types::TextDocumentSyncKind::INCREMENTAL,
                    "save": { "includeText": false },
                },
                "completionProvider": { "triggerCharacters": [".", "#", "\"", "'", "[", ":", "/", "@"] },
                "hoverProvider": true,
                "signatureHelpProvider": { "triggerCharacters": ["(", ","] },
                "semanticTokensProvider": { "legend": semantic::legend(), "full": true },
                "codeActionProvider": { "codeActionKinds": [lsp_types::CodeActionKind::REFACTOR_REWRITE] },
                "workspace": { "workspaceFolders": { "supported": true, "changeNotifications": true } },
            },
        })
    }
}
