//! Winlink's form attachments: flat XML.

use chrono::{DateTime, Utc};
use icsdesk_forms::{Message, Result};
use quick_xml::escape::partial_escape;
use quick_xml::events::Event;
use roxmltree::{Document, Node, ParsingOptions};

use super::{Map, Pairs};
use crate::limits::{ROWS, XML_DEPTH};

const ROOT: &str = "RMS_Express_Form";

/// The viewer's name and the variables, in lower case.
pub fn read(text: &str) -> Result<(String, Pairs)> {
    check_depth(text)?;
    let options = ParsingOptions { nodes_limit: ROWS as u32, ..Default::default() };
    let document = Document::parse_with_options(text, options).map_err(damaged)?;
    let is = |node: &Node, name: &str| node.tag_name().name().eq_ignore_ascii_case(name);
    let root = Some(document.root_element()).filter(|root| is(root, ROOT));
    let viewer = root.and_then(|root| root.descendants().find(|node| is(node, "display_form"))?.text());
    let variables = root.and_then(|root| root.children().find(|node| is(node, "variables")));
    let (viewer, variables) = viewer.zip(variables).ok_or_else(|| Message::new("import-unknown-format"))?;
    let pair = |node: Node| {
        let text: String = node.descendants().filter(Node::is_text).filter_map(|text| text.text()).collect();
        // A placeholder that the sender's program never filled is no value.
        let is_placeholder = text
            .trim()
            .strip_prefix("{var ")
            .is_some_and(|rest| rest.find('}').is_some_and(|end| end + 1 == rest.len()));
        (!is_placeholder).then(|| (node.tag_name().name().to_lowercase(), text.replace("\r\n", "\n")))
    };
    Ok((viewer.trim().to_owned(), variables.children().filter(Node::is_element).filter_map(pair).collect()))
}

fn damaged(detail: impl ToString) -> Message {
    Message::new("import-damaged").quoting("detail", &detail.to_string())
}

/// The tree is built by recursion, so its depth is measured first by a parser that has none.
fn check_depth(text: &str) -> Result<()> {
    let (mut reader, mut depth) = (quick_xml::Reader::from_str(text), 0usize);
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(_) if depth == XML_DEPTH => {
                return Err(Message::new("import-too-deep").with("most", XML_DEPTH));
            }
            Event::Start(_) => depth += 1,
            Event::End(_) => depth = depth.saturating_sub(1),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

/// Winlink finds the viewer by this name.
pub fn file_name(viewer: &str) -> String {
    format!("{ROOT}_{}.xml", viewer.trim_end_matches(".html"))
}

pub fn write(map: &Map, viewer: &str, pairs: &Pairs, now: DateTime<Utc>) -> String {
    let element = |name: &str, text: &str| format!("    <{name}>{}</{name}>\n", partial_escape(text));
    let parameters = [
        element("xml_file_version", "1.0"),
        element("rms_express_version", concat!("ICS Desk ", env!("CARGO_PKG_VERSION"))),
        element("submission_datetime", &now.format("%Y%m%d%H%M%S").to_string()),
        element("senders_callsign", ""),
        element("grid_square", ""),
        element("display_form", viewer),
        element("reply_template", &map.reply_template),
    ]
    .concat();
    // Blank variables are written too, or the viewer would show their placeholders.
    let blanks = map.blank.iter().map(|name| element(name, ""));
    let variables: String = pairs.iter().map(|(name, text)| element(name, text)).chain(blanks).collect();
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<{ROOT}>\n  <form_parameters>\n{parameters}  </form_parameters>\n  <variables>\n{variables}  </variables>\n</{ROOT}>\n"
    )
}
