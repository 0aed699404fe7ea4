//! The life cycle, and messages that are malformed or unknown.

use serde_json::{Value, json};

use crate::editor::Editor;

#[test]
fn the_exit_status_tells_whether_shutdown_came_first() {
    for (shuts_down, exits, status) in [(true, true, 0), (true, false, 0), (false, true, 1), (false, false, 1)] {
        let mut editor = Editor::new();
        if shuts_down {
            assert_eq!(editor.result("shutdown", Value::Null), Value::Null);
            assert_eq!(editor.request("textDocument/hover", json!({}))["error"]["code"], -32600);
        }
        if exits {
            editor.notify("exit", Value::Null);
        }
        assert_eq!(editor.hang_up(), Some(status));
    }
}

#[test]
fn initialize_comes_first_and_once() {
    let mut editor = Editor::spawn();
    assert_eq!(editor.request("shutdown", Value::Null)["error"]["code"], -32002);
    assert_eq!(editor.request("initialize", json!([]))["error"]["code"], -32602);
    assert_eq!(editor.result("initialize", json!({}))["serverInfo"]["name"], "vaultql");
    assert_eq!(editor.request("initialize", json!({}))["error"]["code"], -32600);
}

#[test]
fn a_malformed_message_is_answered_and_passed_over() {
    let mut editor = Editor::new();
    let frames: [(&[u8], i32); 10] = [
        (b"Content-Length: 5\r\n\r\n{nope", -32700),
        (b"Content-Length: 2\r\n\r\n\xff\xfe", -32700),
        (b"Content-Length: 0\r\n\r\n", -32700),
        (b"Content-Length: many\r\n\r\n{}", -32700),
        (b"Content-Length: 99999999999999\r\n\r\n{}", -32700),
        (b"Content-Type: text\r\n\r\n{\"id\": 1}", -32700),
        (b"\xff garbage\n\n", -32700),
        (b"Content-Length: 3\r\n\r\n{\"method\": \"cut short\"}", -32700),
        (b"Content-Length: 8\r\n\r\n[\"exit\"]", -32600),
        (b"content-length: 23\r\n\r\n{\"id\":[],\"method\":\"hi\"}", -32600),
    ];
    for (frame, code) in frames {
        editor.send_bytes(frame);
        let answer = editor.receive();
        assert_eq!((&answer["id"], &answer["error"]["code"]), (&Value::Null, &json!(code)), "{}", frame.escape_ascii());
        assert_eq!(editor.request("no/such", Value::Null)["error"]["code"], -32601);
    }
}

#[test]
fn bad_parameters_and_unknown_notifications_do_no_harm() {
    let mut editor = Editor::new();
    assert_eq!(editor.request("textDocument/completion", json!({ "position": 1 }))["error"]["code"], -32602);
    editor.notify("no/such", Value::Null);
    editor.send(json!({ "jsonrpc": "2.0", "id": 99, "result": null }));
    editor.notify("textDocument/didOpen", json!({ "textDocument": 1 }));
    assert_eq!(editor.receive()["method"], "window/logMessage");
    let nowhere = json!({ "textDocument": { "uri": editor.uri("a.dql") }, "position": { "line": 9, "character": 99 } });
    assert_eq!(editor.result("textDocument/hover", nowhere.clone()), Value::Null);
    editor.open("a.dql", "");
    assert_eq!(editor.result("textDocument/completion", nowhere)[0]["label"], "TABLE");
}

#[test]
fn every_request_is_answered_at_every_keystroke() {
    let mut editor = Editor::new();
    let texts = [
        (
            "a.md",
            "> ```dataview\r\n> LIST a(\"😀\", [[é]]).b FROM #書 // c\r\n> ```\n`= 1.5`\n```query\n-[\"é\":a] tag:#b",
        ),
        (
            "a.base",
            "\u{feff}filters:\n  or: ['é''.(', \"/(/.a(\\\"😀\"]\nformulas:\n  a: |\n    if(b,\nviews:\n\t- &a *a",
        ),
    ];
    for (path, text) in texts {
        for (end, _) in text.char_indices() {
            let params = editor.open_at(path, &format!("{}‸", &text[..end]));
            for feature in ["completion", "hover", "signatureHelp", "semanticTokens/full"] {
                editor.result(&format!("textDocument/{feature}"), params.clone());
            }
        }
    }
    assert_eq!(editor.result("shutdown", Value::Null), Value::Null);
}
