//! The organization chart. One that does not fit its page in legible type is broken into an
//! overview and a page for each large section or branch.

use icsdesk_forms::Result;

use super::block::{Block, Look, Stack};
use super::chart_fit::fit;
use super::element::{Element, allow, elements, flag, misplaced, name};
use super::measure::Setting;
use crate::text::{Span, Style};

#[derive(Clone)]
pub struct Post {
    pub title: String,
    pub names: Vec<String>,
    pub beside: bool,
    pub below: Vec<Post>,
}

impl Post {
    fn read(element: Element) -> Result<Self> {
        allow(element, &[&["title", "beside"]])?;
        let title = element.attribute("title").unwrap_or_default().to_owned();
        let mut post = Post {
            title,
            names: Vec::new(),
            beside: flag(element, "beside")?.unwrap_or_default(),
            below: Vec::new(),
        };
        for child in elements(element)? {
            match name(child) {
                "name" => post.names.push(child.text().unwrap_or_default().to_owned()),
                "post" if child.ancestors().count() < 40 => post.below.push(Post::read(child)?),
                _ => return Err(misplaced(child)),
            }
        }
        Ok(post)
    }

    fn count(&self) -> usize {
        1 + self.below.iter().map(Post::count).sum::<usize>()
    }
}

pub fn lay_out(element: Element, setting: &Setting) -> Result<Stack> {
    allow(element, &[&["elsewhere"]])?;
    let mut pages = Stack::new(setting.x, setting.width, Look::default());
    for top in elements(element)? {
        let elsewhere = element.attribute("elsewhere").unwrap_or_default();
        draw(Post::read(top)?, setting, elsewhere).into_iter().for_each(|block| pages.push(block));
    }
    Ok(pages)
}

/// `elsewhere` is written in the box of a post whose subordinates are on a later page.
fn draw(mut top: Post, setting: &Setting, elsewhere: &str) -> Vec<Block> {
    let mut later = Vec::new();
    let mut blocks = loop {
        if let Some(drawing) = fit(&top, setting.x, setting.width, setting.tallest) {
            break vec![drawing];
        }
        let largest =
            top.below.iter_mut().filter(|post| !post.below.is_empty()).max_by_key(|post| post.count());
        if let Some(post) = largest {
            later.push(post.clone());
            post.below.clear();
            post.names.push(elsewhere.to_owned());
        } else if top.below.len() > 1 {
            let rest = top.below.split_off(top.below.len().div_ceil(2));
            later.push(Post { below: rest, ..top.clone() });
        } else {
            // A single box is taller than the page. As plain text it can run on.
            let posts = [&top].into_iter().chain(&top.below);
            let lines = posts.flat_map(|post| {
                [(&post.title, true)].into_iter().chain(post.names.iter().map(|name| (name, false)))
            });
            break lines
                .map(|(text, bold)| {
                    setting.paragraph(&[Span::Text(text.clone(), Style { size: 9.0, bold })]).into()
                })
                .collect();
        }
    };
    let rank = |post: &Post| top.below.iter().position(|own| own.title == post.title);
    later.reverse();
    later.sort_by_key(rank);
    blocks.extend(later.into_iter().flat_map(|post| draw(post, setting, elsewhere)));
    blocks
}
