//! Puts an adaptation's blocks into a form's usual template, so that adapting needs no template.

use icsdesk_forms::schema::{Form, Origin};
use icsdesk_forms::{Lang, Result};
use roxmltree::Document;

use crate::context::heading;
use crate::templates::{ADDED_BLOCK, ANNEX, Context, Templates};

pub fn complete(
    mut markup: String,
    form: &Form,
    lang: Lang,
    templates: &Templates,
    context: &Context,
) -> Result<String> {
    if form.blocks.iter().all(|block| block.origin == Origin::Standard) {
        return Ok(markup);
    }
    let mut context = context.clone();
    let mut annexed = Vec::new();
    // From the last, so that 2A and 2B, each put straight after block 2, end up in order.
    for (index, block) in form.blocks.iter().enumerate().rev() {
        let base = match &block.origin {
            _ if end_of_band(&markup, &heading(block, lang)).is_some() => continue,
            Origin::Standard | Origin::Omitted => continue,
            Origin::AddedAfter(number) => {
                form.blocks.iter().find(|base| base.number.as_ref() == Some(number))
            }
            Origin::Annex => None,
        };
        match base.and_then(|base| end_of_band(&markup, &heading(base, lang))) {
            Some(at) => {
                context.insert("index", &index);
                markup.insert_str(at, &templates.render(ADDED_BLOCK, &context)?);
            }
            None => annexed.insert(0, index),
        }
    }
    if annexed.is_empty() {
        return Ok(markup);
    }
    context.insert("indexes", &annexed);
    context.insert("annex", form.annex.as_ref().map_or("", |title| title.get(lang)));
    let own = markup.trim();
    let own = own.strip_prefix("<pages>").and_then(|rest| rest.strip_suffix("</pages>")).unwrap_or(own);
    Ok(format!("<pages>{own}{}</pages>", templates.render(ANNEX, &context)?))
}

/// Where the first full-width band of the page that has this heading ends. A band of the repeated
/// head gives the end of the head, so that an addition is printed once.
fn end_of_band(markup: &str, heading: &str) -> Option<usize> {
    let document = Document::parse(markup).ok()?;
    let has_heading = |node: &roxmltree::Node| {
        node.attribute("label")
            .or(node.text())
            .is_some_and(|text| text.trim().trim_start_matches('*') == heading)
    };
    let found = document.descendants().find(has_heading)?;
    let band =
        found.ancestors().find(|node| node.parent().is_some_and(|parent| parent.has_tag_name("page")))?;
    Some(if band.has_tag_name("foot") { band.range().start } else { band.range().end })
}
