//! Reading the markup's elements and attributes, with errors that say where.

use icsdesk_forms::{Message, Result};
use roxmltree::Node;

use crate::page::Colour;

pub type Element<'x> = Node<'x, 'x>;

pub fn name<'x>(element: Element<'x>) -> &'x str {
    element.tag_name().name()
}

pub fn flaw(element: Element, cause: Message) -> Message {
    let trail: Vec<String> = element
        .ancestors()
        .filter(Node::is_element)
        .map(|step| {
            let rank = step.prev_siblings().filter(|other| other.tag_name() == step.tag_name()).count();
            format!("{}[{rank}]", name(step))
        })
        .collect();
    let place = trail.into_iter().rev().collect::<Vec<_>>().join("/");
    Message::new("markup-broken").with("place", place).with_message("cause", cause)
}

pub fn misplaced(element: Element) -> Message {
    flaw(element, Message::new("markup-misplaced"))
}

/// The child elements. Text between them would be lost, so it is refused.
pub fn elements<'x>(parent: Element<'x>) -> Result<Vec<Element<'x>>> {
    let stray = parent
        .children()
        .any(|child| child.is_text() && child.text().is_some_and(|text| !text.trim().is_empty()));
    if stray {
        Err(flaw(parent, Message::new("markup-stray-text")))
    } else {
        Ok(parent.children().filter(Node::is_element).collect())
    }
}

pub fn allow(element: Element, known: &[&[&str]]) -> Result<()> {
    match element.attributes().find(|attribute| !known.iter().any(|names| names.contains(&attribute.name())))
    {
        Some(unknown) => {
            Err(flaw(element, Message::new("markup-attribute-unknown").with("attribute", unknown.name())))
        }
        None => Ok(()),
    }
}

fn bad_value(element: Element, attribute: &str, expected: String) -> Message {
    flaw(
        element,
        Message::new("markup-attribute-value").with("attribute", attribute).with("expected", expected),
    )
}

/// Numbers separated by spaces, each within bounds.
pub fn numbers(element: Element, attribute: &str, least: f64, most: f64) -> Result<Vec<f64>> {
    let read = |word: &str| word.parse().ok().filter(|number| (least..=most).contains(number));
    let words = element.attribute(attribute).unwrap_or_default().split_whitespace();
    words
        .map(read)
        .collect::<Option<_>>()
        .ok_or_else(|| bad_value(element, attribute, format!("{least}…{most}")))
}

pub fn number(element: Element, attribute: &str, least: f64, most: f64) -> Result<Option<f64>> {
    Ok(numbers(element, attribute, least, most)?.first().copied())
}

pub fn keyword<T: Copy>(element: Element, attribute: &str, choices: &[(&str, T)]) -> Result<Option<T>> {
    let Some(given) = element.attribute(attribute) else { return Ok(None) };
    let found = choices.iter().find(|(word, _)| *word == given).map(|(_, value)| Some(*value));
    found.ok_or_else(|| {
        bad_value(element, attribute, choices.iter().map(|(word, _)| *word).collect::<Vec<_>>().join(", "))
    })
}

pub fn flag(element: Element, attribute: &str) -> Result<Option<bool>> {
    keyword(element, attribute, &[("true", true), ("false", false)])
}

/// `true` is a light grey, `false` or nothing is none, and `#rrggbb` is itself.
pub fn colour(element: Element, attribute: &str) -> Result<Option<Colour>> {
    let hex = |digits: &str| u32::from_str_radix(digits, 16).ok().filter(|_| digits.len() == 6);
    match element.attribute(attribute).unwrap_or_default() {
        "" | "false" => Ok(None),
        "true" => Ok(Some([0.91; 3])),
        given => match given.strip_prefix('#').and_then(hex) {
            Some(rgb) => Ok(Some([16, 8, 0].map(|shift| ((rgb >> shift) & 255) as f32 / 255.0))),
            None => Err(bad_value(element, attribute, "true, false, #rrggbb".to_owned())),
        },
    }
}
