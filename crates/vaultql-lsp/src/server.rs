//! The server's life cycle, and which message goes where.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind};

use lsp_server::{ErrorCode, Message, Notification, Request};
use lsp_types::{
    CodeActionParams, DidChangeTextDocumentParams, DidChangeWatchedFilesParams, DidChangeWorkspaceFoldersParams,
    DidCloseTextDocumentParams, DidOpenTextDocumentParams, MessageType, PublishDiagnosticsParams, SemanticTokensParams,
    TextDocumentPositionParams, Uri,
};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::capabilities::Client;
use crate::document::{Context, Document};
use crate::transport::Incoming;
use crate::workspace::{self, Workspace};
use crate::{Ending, actions, completion, diagnostics, explain, semantic};

/// The id of the only request that the server sends.
const WATCH: &str = "watch";
/// Files that change all the time, and that no query reads.
const RESTLESS: [&str; 3] = ["/.git/", "/.obsidian/workspace", "/.silverbullet.db-"];

type Failure = (ErrorCode, String);

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Phase {
    #[default]
    Starting,
    Serving,
    ShutDown,
}

#[derive(Default)]
pub struct Server {
    phase: Phase,
    client: Client,
    documents: BTreeMap<Uri, Document>,
    workspace: Workspace,
    /// The documents whose diagnostics are out of date.
    unchecked: BTreeSet<Uri>,
    outgoing: Vec<Value>,
}

fn parse<P: DeserializeOwned>(params: Value) -> Result<P, Failure> {
    serde_json::from_value(params).map_err(|error| (ErrorCode::InvalidParams, format!("invalid parameters: {error}")))
}

impl Server {
    /// Handles a message, and breaks if it is `exit`.
    pub fn receive(&mut self, incoming: Incoming) -> ControlFlow<()> {
        match incoming {
            Err(malformed) => self.respond(malformed.id, Err((malformed.code, malformed.cause))),
            Ok(Message::Request(Request { id, method, params })) => {
                self.publish_diagnostics();
                let answer = self.guarded(|server| server.request(&method, params));
                self.respond(json!(id), answer);
            }
            Ok(Message::Notification(Notification { method, .. })) if method == "exit" => return ControlFlow::Break(()),
            Ok(Message::Notification(Notification { method, params })) if self.phase == Phase::Serving => {
                if let Err((_, cause)) = self.guarded(|server| server.notification(&method, params)) {
                    self.log(&format!("{method}: {cause}"));
                }
            }
            Ok(Message::Response(response)) if json!(response.id) == WATCH => {
                self.workspace.is_watched = response.response_result.is_ok();
            }
            Ok(_) => {}
        }
        ControlFlow::Continue(())
    }

    pub fn take_outgoing(&mut self) -> Vec<Value> {
        std::mem::take(&mut self.outgoing)
    }

    pub fn ending(&self) -> Ending {
        if self.phase == Phase::ShutDown { Ending::Orderly } else { Ending::Abrupt }
    }

    pub fn publish_diagnostics(&mut self) {
        for uri in std::mem::take(&mut self.unchecked) {
            let version = self.documents.get(&uri).map(|document| document.version);
            match self.guarded(|server| Ok(server.context(&uri).map(|context| diagnostics::of(&context)))) {
                Ok(found) => {
                    let params = PublishDiagnosticsParams { uri, diagnostics: found.unwrap_or_default(), version };
                    self.notify("textDocument/publishDiagnostics", &json!(params));
                }
                Err((_, cause)) => self.log(&format!("{}: {cause}", uri.as_str())),
            }
        }
    }

    /// A bug in one feature must not cost the editor all the others.
    fn guarded<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T, Failure>) -> Result<T, Failure> {
        catch_unwind(AssertUnwindSafe(|| work(self)))
            .unwrap_or_else(|_| Err((ErrorCode::InternalError, "an internal error: see standard error".to_owned())))
    }

    fn request(&mut self, method: &str, params: Value) -> Result<Value, Failure> {
        match (self.phase, method) {
            (Phase::Starting, "initialize") => self.initialize(&params),
            (Phase::Starting, _) => Err((ErrorCode::ServerNotInitialized, "send `initialize` first".to_owned())),
            (Phase::ShutDown, _) => Err((ErrorCode::InvalidRequest, "the server has shut down".to_owned())),
            (_, "initialize") => Err((ErrorCode::InvalidRequest, "the server is initialized already".to_owned())),
            (_, "shutdown") => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            (_, "textDocument/completion") => self.at(params, |context, at| json!(completion::complete(context, at))),
            (_, "textDocument/hover") => self.at(params, |context, at| json!(explain::hover(context, at))),
            (_, "textDocument/signatureHelp") => self.at(params, |context, at| json!(explain::signature(context, at))),
            (_, "textDocument/semanticTokens/full") => {
                let SemanticTokensParams { text_document, .. } = parse(params)?;
                Ok(json!(self.context(&text_document.uri).map(|context| semantic::tokens(&context))))
            }
            (_, "textDocument/codeAction") => {
                let params: CodeActionParams = parse(params)?;
                Ok(json!(self.context(&params.text_document.uri).map(|context| actions::offer(&context, &params))))
            }
            _ => Err((ErrorCode::MethodNotFound, format!("there is no method `{method}`"))),
        }
    }

    fn initialize(&mut self, params: &Value) -> Result<Value, Failure> {
        if !params.is_object() {
            return Err((ErrorCode::InvalidParams, "the parameters must be an object".to_owned()));
        }
        (self.client, self.phase) = (Client::new(params), Phase::Serving);
        Ok(self.client.greeting())
    }

    fn notification(&mut self, method: &str, params: Value) -> Result<(), Failure> {
        match method {
            "initialized" if self.client.watches_files => self.ask_to_watch(),
            "textDocument/didOpen" => {
                let DidOpenTextDocumentParams { text_document } = parse(params)?;
                let uri = text_document.uri.clone();
                self.documents.insert(uri.clone(), Document::open(text_document, &self.client));
                self.edited(uri);
            }
            "textDocument/didChange" => {
                let DidChangeTextDocumentParams { text_document, content_changes } = parse(params)?;
                let not_open = || (ErrorCode::InvalidParams, "the document is not open".to_owned());
                let document = self.documents.get_mut(&text_document.uri).ok_or_else(not_open)?;
                document.change(text_document.version, content_changes, self.client.encoding);
                self.edited(text_document.uri);
            }
            "textDocument/didClose" => {
                let DidCloseTextDocumentParams { text_document } = parse(params)?;
                if let Some(place) = self.documents.remove(&text_document.uri).and_then(|document| document.place) {
                    self.workspace.set_buffer(&place, None);
                }
                self.unchecked.extend(self.documents.keys().cloned().chain([text_document.uri]));
            }
            "textDocument/didSave" => self.vaults_changed(),
            "workspace/didChangeWatchedFiles" => {
                let DidChangeWatchedFilesParams { changes } = parse(params)?;
                let is_noise = |uri: &Uri| RESTLESS.iter().any(|part| uri.as_str().contains(part));
                if !changes.iter().all(|change| is_noise(&change.uri)) {
                    self.vaults_changed();
                }
            }
            "workspace/didChangeWorkspaceFolders" => {
                let DidChangeWorkspaceFoldersParams { event } = parse(params)?;
                let path = |folder: &lsp_types::WorkspaceFolder| workspace::file_path(folder.uri.as_str());
                self.client.folders.retain(|kept| !event.removed.iter().filter_map(path).any(|gone| gone == *kept));
                self.client.folders.extend(event.added.iter().filter_map(path));
            }
            _ => {}
        }
        Ok(())
    }

    fn edited(&mut self, uri: Uri) {
        if let Some(Document { place: Some(place), text, .. }) = self.documents.get(&uri) {
            self.workspace.set_buffer(place, Some(text));
        }
        self.unchecked.insert(uri);
    }

    fn vaults_changed(&mut self) {
        self.workspace.outdate();
        self.unchecked.extend(self.documents.keys().cloned());
    }

    fn context(&self, uri: &Uri) -> Option<Context<'_>> {
        Some(Context::new(self.documents.get(uri)?, &self.client, &self.workspace))
    }

    /// Answers a request about a position, with null for a document that is not open.
    fn at(&self, params: Value, answer: impl FnOnce(&Context<'_>, usize) -> Value) -> Result<Value, Failure> {
        let TextDocumentPositionParams { text_document, position } = parse(params)?;
        let context = self.context(&text_document.uri);
        Ok(context.map(|context| answer(&context, context.lines.offset(position))).unwrap_or_default())
    }

    fn ask_to_watch(&mut self) {
        let registration = json!({
            "id": WATCH,
            "method": "workspace/didChangeWatchedFiles",
            "registerOptions": { "watchers": [{ "globPattern": "**/*" }] },
        });
        let params = json!({ "registrations": [registration] });
        self.outgoing
            .push(json!({ "jsonrpc": "2.0", "id": WATCH, "method": "client/registerCapability", "params": params }));
    }

    fn respond(&mut self, id: Value, answer: Result<Value, Failure>) {
        self.outgoing.push(match answer {
            Ok(result) => json!({ "jsonrpc": "2.0", "id": id, "result": result }),
            Err((code, message)) => {
                json!({ "jsonrpc": "2.0", "id": id, "error": { "code": code as i32, "message": message } })
            }
        });
    }

    fn notify(&mut self, method: &str, params: &Value) {
        self.outgoing.push(json!({ "jsonrpc": "2.0", "method": method, "params": params }));
    }

    fn log(&mut self, message: &str) {
        self.notify("window/logMessage", &json!({ "type": MessageType::ERROR, "message": message }));
    }
}
