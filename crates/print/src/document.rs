//! A laid-out document: its parts in order, their page numbers, and its PDF.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use icsdesk_forms::{Lang, Message, Result};
use icsdesk_incident::DocId;

use crate::layout::{Margins, margins};
use crate::page::Page;
use crate::pdf::{self, Bookmark, Layer, Sheet};
use crate::{Blobs, Paper, tile};

/// One form, one attachment, or the plan's cover or contents.
#[derive(Clone, Default)]
pub struct Part {
    /// Its id in the plan.
    pub id: String,
    pub doc: Option<DocId>,
    /// "SGC 204", or nothing for what is not a form.
    pub code: String,
    /// A part without one gets no bookmark.
    pub title: String,
    /// What tells it from other forms of its code.
    pub name: String,
    /// The bookmark that it goes under, in a document of several periods or packets.
    pub chapter: String,
    /// The number of its first page in the plan, and how many pages the plan has.
    pub in_plan: Option<(usize, usize)>,
    /// "DRAFT", in the corner of each page.
    pub stamp: Option<String>,
    /// Who approved it, under each page.
    pub note: String,
    pub(crate) pages: Arc<[Page]>,
}

impl Part {
    pub fn page_count(&self) -> usize {
        self.pages.len()
    }

    fn sheet<'p>(&self, index: usize, page: &'p Page, lang: Lang) -> Sheet<'p> {
        let numbered = |message: Message, page: usize, count: usize| {
            message.with("page", page).with("count", count).text(lang)
        };
        let own = (self.pages.len() > 1 && page.foreign.is_none())
            .then(|| numbered(Message::new("form-page"), index + 1, self.pages.len()));
        let in_plan =
            self.in_plan.map(|(first, count)| numbered(Message::new("plan-page"), first + index, count));
        let footer = [self.code.clone(), own.unwrap_or_default(), in_plan.unwrap_or_default()];
        let words = Margins {
            stamp: self.stamp.clone(),
            footer,
            note: self.note.clone(),
            over_content: page.foreign.is_some(),
        };
        let mut layer = Layer { scale: page.scale, ..Layer::owning(margins(page.paper, &words), page.paper) };
        layer.marks.splice(0..0, page.marks.iter().map(Cow::Borrowed));
        Sheet { paper: page.paper.scaled(page.scale), layers: vec![layer], foreign: page.foreign.clone() }
    }
}

pub struct Document {
    pub title: String,
    pub lang: Lang,
    pub parts: Vec<Part>,
    /// Each page that is larger is printed as sheets of this paper, to be taped together.
    pub tile: Option<Paper>,
}

impl Document {
    pub(crate) fn new(title: String, lang: Lang, parts: Vec<Part>) -> Self {
        Self { title, lang, parts, tile: None }
    }

    pub fn page_count(&self) -> usize {
        if self.tile.is_some() {
            self.sheets().count()
        } else {
            self.parts.iter().map(Part::page_count).sum()
        }
    }

    pub fn pdf(&self, blobs: Blobs) -> Result<Vec<u8>> {
        let bookmarks = if self.tile.is_some() { Vec::new() } else { self.bookmarks() };
        pdf::write(&self.sheets().collect::<Vec<_>>(), &self.title, &bookmarks, self.lang, blobs)
    }

    /// Some of the pages, counted from 0, exactly as they are in the whole.
    pub fn pdf_of(&self, pages: Range<usize>, blobs: Blobs) -> Result<Vec<u8>> {
        pdf::write(
            &self.sheets().skip(pages.start).take(pages.len()).collect::<Vec<_>>(),
            &self.title,
            &[],
            self.lang,
            blobs,
        )
    }

    fn sheets(&self) -> impl Iterator<Item = Sheet<'_>> {
        let pages = self
            .parts
            .iter()
            .flat_map(|part| part.pages.iter().enumerate().map(move |(index, page)| (part, index, page)));
        pages.flat_map(|(part, index, page)| {
            let sheet = part.sheet(index, page, self.lang);
            let is_larger = |tile: &Paper| {
                sheet.paper.width.min(sheet.paper.height) > tile.width + 1.0
                    || sheet.paper.width.max(sheet.paper.height) > tile.height + 1.0
            };
            match self.tile.filter(|tile| is_larger(tile) && sheet.foreign.is_none()) {
                Some(paper) => {
                    tile::tiles(&sheet, paper, format!("{} {}", part.code, part.name).trim(), self.lang)
                }
                None => vec![sheet],
            }
        })
    }

    /// One for each code, with the named forms of that code beneath it, all under their chapter.
    fn bookmarks(&self) -> Vec<Bookmark> {
        let mut next_page = 1;
        let mut family = |family: &[Part]| {
            let page = next_page;
            let members = family.iter().map(|part| {
                next_page += part.page_count();
                Bookmark {
                    title: part.name.clone(),
                    page: next_page - part.page_count(),
                    children: Vec::new(),
                }
            });
            let children = members.filter(|member| !member.title.is_empty()).collect();
            Some(Bookmark {
                title: format!("{} {}", family[0].code, family[0].title).trim().to_owned(),
                page,
                children,
            })
            .filter(|_| !family[0].title.is_empty())
        };
        let chapters = self.parts.chunk_by(|one, other| one.chapter == other.chapter).flat_map(|chapter| {
            let families = chapter.chunk_by(|one, other| !one.code.is_empty() && one.code == other.code);
            let children: Vec<Bookmark> = families.filter_map(&mut family).collect();
            match children.first().filter(|_| !chapter[0].chapter.is_empty()) {
                Some(first) => {
                    vec![Bookmark { title: chapter[0].chapter.clone(), page: first.page, children }]
                }
                None => children,
            }
        });
        chapters.collect()
    }
}
