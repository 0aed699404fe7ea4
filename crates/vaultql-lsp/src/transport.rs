//! The protocol's framing. `lsp_server`'s own ends at the first malformed message; this one finds the next.

use std::io::{self, BufRead, BufReader, Read, Write};

use lsp_server::{ErrorCode, Message};
use serde_json::Value;

const MAX_MESSAGE_BYTES: u64 = 256 << 20;

/// A message that cannot be understood.
pub struct Malformed {
    /// Its id, or null.
    pub id: Value,
    pub code: ErrorCode,
    pub cause: String,
}

pub type Incoming = Result<Message, Malformed>;

pub struct Reader<R>(BufReader<R>);

impl<R: Read> Reader<R> {
    pub fn new(input: R) -> Self {
        Self(BufReader::new(input))
    }

    /// Whether more has arrived already.
    pub fn has_pending(&self) -> bool {
        !self.0.buffer().trim_ascii().is_empty()
    }

    /// The next message; none at the end of the stream.
    pub fn next(&mut self) -> io::Result<Option<Incoming>> {
        let (mut length, mut has_header) = (None, false);
        loop {
            let mut line = Vec::new();
            if self.0.by_ref().take(MAX_MESSAGE_BYTES).read_until(b'\n', &mut line)? == 0 {
                return Ok(None);
            }
            match line.trim_ascii() {
                [] if has_header => break,
                [] => {}
                header => (length, has_header) = (content_length(header).or(length), true),
            }
        }
        let Some(length) = length else {
            return Ok(Some(Err(unparsed("the header has no valid Content-Length".to_owned()))));
        };
        let mut body = Vec::new();
        let read = self.0.by_ref().take(length).read_to_end(&mut body)?;
        Ok((read as u64 == length).then(|| decode(&body)))
    }
}

/// The name is sought anywhere in the line, since the body behind a faulty header runs into the next header.
fn content_length(line: &[u8]) -> Option<u64> {
    let line = String::from_utf8_lossy(line).to_ascii_lowercase();
    line.rsplit_once("content-length:")?.1.trim().parse().ok().filter(|&length| length <= MAX_MESSAGE_BYTES)
}

fn unparsed(cause: String) -> Malformed {
    Malformed { id: Value::Null, code: ErrorCode::ParseError, cause }
}

fn decode(body: &[u8]) -> Incoming {
    let json: Value =
        serde_json::from_slice(body).map_err(|error| unparsed(format!("the message is no JSON: {error}")))?;
    let (id, is_object) = (json.get("id").cloned().unwrap_or_default(), json.is_object());
    match serde_json::from_value(json) {
        Ok(message) if is_object && (id.is_null() || !matches!(message, Message::Notification(_))) => Ok(message),
        _ => Err(Malformed {
            id: if id.is_number() || id.is_string() { id } else { Value::Null },
            code: ErrorCode::InvalidRequest,
            cause: "the message is no request, response or notification".to_owned(),
        }),
    }
}

pub fn write(output: &mut impl Write, message: &Value) -> io::Result<()> {
    let body = message.to_string();
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}
