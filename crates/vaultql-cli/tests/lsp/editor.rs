//! An editor on a small vault, as far as the server can tell.

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};
use tempfile::TempDir;

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'.');
const NOTES: [(&str, &str); 3] = [
    (".obsidian/app.json", "{}"),
    (
        "Books/Dune.md",
        "---\nrating: 5\nauthor: Herbert\nDate Added: 2025-01-31\ntags: [book/scifi]\n---\nmood:: calm\n",
    ),
    ("Ada's work/Plan.md", "---\ndue: 2025-02-01\n---\n- [ ] write #project\n"),
];

pub struct Editor {
    pub folder: TempDir,
    server: Child,
    output: BufReader<ChildStdout>,
    /// The latest diagnostics for each URI.
    published: HashMap<String, Value>,
    /// The answer to `initialize`.
    pub greeting: Value,
}

/// A text without its `‸`, and the UTF-16 position of that mark.
pub fn unmarked(marked: &str) -> (String, Value) {
    let (before, after) = marked.split_once('‸').unwrap();
    let line = before.rsplit('\n').next().unwrap();
    (
        [before, after].concat(),
        json!({ "line": before.matches('\n').count(), "character": line.encode_utf16().count() }),
    )
}

pub fn range(line: usize, start: usize, end: usize) -> Value {
    json!({ "start": { "line": line, "character": start }, "end": { "line": line, "character": end } })
}

/// A text after an edit whose columns count UTF-16 units.
pub fn apply(text: &str, edit: &Value) -> String {
    let units: Vec<u16> = text.encode_utf16().collect();
    let [start, end] = ["start", "end"].map(|side| {
        let [line, column] = ["line", "character"].map(|key| edit["range"][side][key].as_u64().unwrap() as usize);
        units.split_inclusive(|&unit| unit == u16::from(b'\n')).take(line).map(<[u16]>::len).sum::<usize>() + column
    });
    let [before, after] = [&units[..start], &units[end..]].map(|part| String::from_utf16(part).unwrap());
    [&before, edit["newText"].as_str().unwrap(), &after].concat()
}

impl Editor {
    /// A server that has been told nothing.
    pub fn spawn() -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_vaultql"));
        let mut server = command.arg("lsp").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let output = BufReader::new(server.stdout.take().unwrap());
        let folder = tempfile::Builder::new().prefix("筆記 vault").tempdir().unwrap();
        let editor = Self { folder, server, output, published: HashMap::new(), greeting: Value::Null };
        NOTES.iter().for_each(|(path, text)| editor.write(path, text));
        editor
    }

    pub fn new() -> Self {
        Self::with(&json!({}))
    }

    pub fn with(capabilities: &Value) -> Self {
        let mut editor = Self::spawn();
        editor.greeting =
            editor.result("initialize", json!({ "rootUri": editor.uri(""), "capabilities": capabilities }));
        editor.notify("initialized", json!({}));
        editor
    }

    /// An editor on a SilverBullet space.
    pub fn in_space() -> Self {
        let editor = Self::new();
        editor.write(".silverbullet.db", "");
        editor
    }

    pub fn write(&self, path: &str, text: &str) {
        let path = self.folder.path().join(path);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }

    pub fn uri(&self, path: &str) -> String {
        let path = self.folder.path().join(path).to_str().unwrap().replace('\\', "/");
        format!("file:///{}", utf8_percent_encode(path.trim_start_matches('/'), ESCAPED))
    }

    pub fn send_bytes(&mut self, bytes: &[u8]) {
        self.server.stdin.as_mut().unwrap().write_all(bytes).unwrap();
    }

    pub fn send(&mut self, body: impl ToString) {
        let body = body.to_string();
        self.send_bytes(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes());
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({ "jsonrpc": "2.0", "method": method, "params": params }));
    }

    pub fn receive(&mut self) -> Value {
        let mut header = String::new();
        while !header.ends_with("\r\n\r\n") {
            assert_ne!(self.output.read_line(&mut header).unwrap(), 0, "the server has ended");
        }
        let mut body = vec![0; header.strip_prefix("Content-Length: ").unwrap().trim().parse().unwrap()];
        self.output.read_exact(&mut body).unwrap();
        let message: Value = serde_json::from_slice(&body).unwrap();
        if message["method"] == "textDocument/publishDiagnostics" {
            let params = &message["params"];
            self.published.insert(params["uri"].as_str().unwrap().to_owned(), params["diagnostics"].clone());
        }
        message
    }

    pub fn request(&mut self, method: &str, params: Value) -> Value {
        self.send(json!({ "jsonrpc": "2.0", "id": 7, "method": method, "params": params }));
        std::iter::repeat_with(|| self.receive()).find(|message| message["id"] == 7).unwrap()
    }

    pub fn result(&mut self, method: &str, params: Value) -> Value {
        let response = self.request(method, params);
        response.get("result").unwrap_or_else(|| panic!("{response}")).clone()
    }

    pub fn open(&mut self, path: &str, text: &str) {
        let document = json!({ "uri": self.uri(path), "languageId": "", "version": 1, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
    }

    pub fn close(&mut self, path: &str) {
        self.notify("textDocument/didClose", json!({ "textDocument": { "uri": self.uri(path) } }));
    }

    /// What has been published for a file, once the server has dealt with all that was sent.
    pub fn diagnostics(&mut self, path: &str) -> Vec<Value> {
        self.request("$/anything", Value::Null);
        self.published[&self.uri(path)].as_array().unwrap().clone()
    }

    /// Opens a text, and gives the parameters for any request about the place of its `‸`.
    pub fn open_at(&mut self, path: &str, marked: &str) -> Value {
        let (text, position) = unmarked(marked);
        self.open(path, &text);
        json!({
            "textDocument": { "uri": self.uri(path) },
            "position": position,
            "range": { "start": position, "end": position },
            "context": { "diagnostics": [] },
        })
    }

    pub fn ask(&mut self, feature: &str, path: &str, marked: &str) -> Value {
        let params = self.open_at(path, marked);
        self.result(&format!("textDocument/{feature}"), params)
    }

    pub fn labels(&mut self, path: &str, marked: &str) -> Vec<String> {
        let items = self.ask("completion", path, marked);
        items.as_array().into_iter().flatten().map(|item| item["label"].as_str().unwrap().to_owned()).collect()
    }

    /// Closes the server's input, and gives its exit status.
    pub fn hang_up(mut self) -> Option<i32> {
        self.server.wait().unwrap().code()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        drop(self.server.kill().and_then(|()| self.server.wait()));
    }
}
