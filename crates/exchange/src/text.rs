//! Bytes to text, however the file was saved.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use icsdesk_forms::{Message, Result};

/// The text, and a note if its encoding had to be assumed.
pub fn decode(bytes: &[u8]) -> Result<(String, Option<Message>)> {
    let (encoding, body) = match (Encoding::for_bom(bytes), bytes) {
        (Some((encoding, mark)), _) => (encoding, &bytes[mark..]),
        (None, [1..=127, 0, ..]) => (UTF_16LE, bytes),
        (None, [0, 1..=127, ..]) => (UTF_16BE, bytes),
        (None, _) => (UTF_8, bytes),
    };
    if let Some(text) = encoding.decode_without_bom_handling_and_without_replacement(body) {
        return Ok((text.into_owned(), None));
    }
    // Accents that read as UTF-8 beside bytes that do not mean damage, and not an older encoding.
    let partly_utf8 = body.utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
    if encoding != UTF_8 || body.len() != bytes.len() || partly_utf8 {
        return Err(Message::new("text-damaged").with("encoding", encoding.name()));
    }
    Ok((
        WINDOWS_1252.decode_without_bom_handling(body).0.into_owned(),
        Some(Message::new("text-assumed-1252")),
    ))
}
