//! Applies an adaptation under the manual's four rules: the title says for whom it is adapted,
//! added sub-blocks take a letter, the essential blocks stay, and an annex numbers on from the last.

use super::verify::{bilingual, ensure, unknown_key};
use super::{Checked, Flaw, SourceFile};
use crate::schema::{Adaptation, Block, Code, Expr, Field, Form, Origin};
use crate::{Lang, Message, Words};

pub fn is_adaptation(file: &SourceFile) -> bool {
    let json = serde_json::from_str::<serde_json::Value>(file.text.trim_start_matches('\u{feff}'));
    json.is_ok_and(|json| json.get("extends").is_some())
}

fn in_both(message: Message) -> Words {
    Words { fr: message.text(Lang::Fr), en: message.text(Lang::En) }
}

pub fn apply(form: &mut Form, adaptation: Adaptation, file: &str) -> Checked {
    bilingual([&adaptation.adapted_for], "", "adapted_for")?;
    let last = form
        .blocks
        .iter()
        .filter_map(|block| block.number.as_ref()?.parse::<u32>().ok())
        .max()
        .unwrap_or_default();
    for (index, number) in adaptation.omit.iter().enumerate() {
        let place = format!("/omit/{index}");
        let block = form.blocks.iter_mut().find(|block| block.number.as_ref() == Some(number));
        let block = block.ok_or_else(|| Flaw::at(&place, unknown_key(number)))?;
        if block.fields.iter().any(is_essential) {
            return Err(Flaw::at(place, Message::new("adapt-essential").with("number", number)));
        }
        block.origin = Origin::Omitted;
        block.fields.iter_mut().for_each(|field| field.when = Some(Expr::Bool(false)));
    }
    for (index, mut block) in adaptation.blocks.into_iter().enumerate() {
        let place = format!("/blocks/{index}");
        let number = block.number.clone().unwrap_or_default();
        let base =
            number.strip_suffix(|letter: char| letter.is_ascii_uppercase()).unwrap_or_default().to_owned();
        let family = |other: &Block| {
            other.number.as_ref() == Some(&base) || other.origin == Origin::AddedAfter(base.clone())
        };
        let after = form.blocks.iter().rposition(family);
        let after = after.ok_or_else(|| {
            Flaw::at(format!("{place}/number"), Message::new("adapt-letter").with("number", &number))
        })?;
        let free = form.blocks.iter().all(|other| other.number != block.number);
        ensure(free, &place, "number", || Message::new("schema-twice").with("name", &number))?;
        (block.origin, block.written_at) = (Origin::AddedAfter(base), (Some(file.to_owned()), place));
        form.blocks.insert(after + 1, block);
    }
    if let Some(annex) = adaptation.annex {
        bilingual([&annex.title], "/annex", "title")?;
        for ((index, mut block), expected) in annex.blocks.into_iter().enumerate().zip(last + 1..) {
            let place = format!("/annex/blocks/{index}");
            let follows = block.number == Some(expected.to_string());
            ensure(follows, &place, "number", || {
                Message::new("adapt-annex-number").with("expected", expected)
            })?;
            (block.origin, block.written_at) = (Origin::Annex, (Some(file.to_owned()), place));
            form.blocks.push(block);
        }
        form.annex = Some(annex.title);
    }
    form.title = in_both(
        Message::new("adapted-title")
            .with_words("title", &form.title)
            .with_words("agency", &adaptation.adapted_for),
    );
    Ok(())
}

/// Mandatory, or the heading that says which incident and period the form is for.
fn is_essential(field: &Field) -> bool {
    let mandatory = matches!(field.required, Some(Expr::Bool(true)))
        || field.checks.iter().any(|check| check.code == Code::Required);
    mandatory || field.from.is_some() || (field.kind().is_group() && field.fields.iter().any(is_essential))
}
