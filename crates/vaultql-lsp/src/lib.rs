//! A language server for the queries in Markdown notes and in `.base` files.
//!
//! This crate is internal: its interface may change in any release. Run `vaultql lsp`.

mod actions;
mod capabilities;
mod completion;
mod cursor;
mod diagnostics;
mod document;
mod explain;
mod lines;
mod semantic;
mod server;
mod transport;
mod workspace;

use std::io::{self, Read, Write};

/// How a client left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// After asking for a shutdown. The protocol's exit status is 0.
    Orderly,
    /// Without asking. The protocol's exit status is 1.
    Abrupt,
}

/// Serves one client until it says `exit` or closes its stream. Fails only if a stream does.
pub fn serve(input: impl Read, mut output: impl Write) -> io::Result<Ending> {
    let (mut reader, mut server) = (transport::Reader::new(input), server::Server::default());
    while let Some(incoming) = reader.next()? {
        let goes_on = server.receive(incoming).is_continue();
        // Edits that arrive together are checked once.
        if goes_on && !reader.has_pending() {
            server.publish_diagnostics();
        }
        server.take_outgoing().iter().try_for_each(|message| transport::write(&mut output, message))?;
        if !goes_on {
            break;
        }
    }
    Ok(server.ending())
}
