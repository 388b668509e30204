//! A laid-out document: its parts in order, their page numbers, and its PDF.

use std::ops::Range;
use std::sync::Arc;

use icsdesk_forms::{Lang, Message, Result};
use icsdesk_incident::DocId;

use crate::Blobs;
use crate::layout::{Margins, margins};
use crate::page::Page;
use crate::pdf::{self, Bookmark, Sheet};

/// One form, or the plan's cover or contents.
#[derive(Clone)]
pub struct Part {
    pub doc: Option<DocId>,
    /// "SGC 204", or nothing for the cover and contents.
    pub code: String,
    pub title: String,
    /// What tells it from other forms of its code.
    pub name: String,
    /// The number of its first page in the plan, and how many pages the plan has.
    pub in_plan: Option<(usize, usize)>,
    pub draft: bool,
    pub(crate) pages: Arc<[Page]>,
}

impl Part {
    pub fn page_count(&self) -> usize {
        self.pages.len()
    }

    fn margins(&self, index: usize, lang: Lang) -> Margins {
        let numbered = |message: Message, page: usize, count: usize| {
            message.with("page", page).with("count", count).text(lang)
        };
        let own =
            (self.pages.len() > 1).then(|| numbered(Message::new("form-page"), index + 1, self.pages.len()));
        let in_plan =
            self.in_plan.map(|(first, count)| numbered(Message::new("plan-page"), first + index, count));
        Margins {
            stamp: self.draft.then(|| Message::new("draft-stamp").text(lang)),
            footer: [self.code.clone(), own.unwrap_or_default(), in_plan.unwrap_or_default()],
        }
    }
}

pub struct Document {
    pub title: String,
    pub lang: Lang,
    pub parts: Vec<Part>,
}

impl Document {
    pub fn page_count(&self) -> usize {
        self.parts.iter().map(Part::page_count).sum()
    }

    pub fn pdf(&self, blobs: Blobs) -> Result<Vec<u8>> {
        self.write(0..self.page_count(), &self.bookmarks(), blobs)
    }

    /// Some of the pages, counted from 0, exactly as they are in the whole.
    pub fn pdf_of(&self, pages: Range<usize>, blobs: Blobs) -> Result<Vec<u8>> {
        self.write(pages, &[], blobs)
    }

    fn write(&self, range: Range<usize>, bookmarks: &[Bookmark], blobs: Blobs) -> Result<Vec<u8>> {
        let all = self
            .parts
            .iter()
            .flat_map(|part| part.pages.iter().enumerate().map(move |(index, page)| (part, index, page)));
        let chosen = all.skip(range.start).take(range.len());
        let pages: Vec<_> = chosen
            .map(|(part, index, page)| (page, margins(page.paper, &part.margins(index, self.lang))))
            .collect();
        let sheets = pages.iter().map(|(page, margins)| Sheet {
            paper: page.paper,
            marks: page.marks.iter().chain(margins).collect(),
        });
        pdf::write(&sheets.collect::<Vec<_>>(), &self.title, bookmarks, self.lang, blobs)
    }

    /// One for each code, with the named forms of that code beneath it.
    fn bookmarks(&self) -> Vec<Bookmark> {
        let mut next_page = 1;
        let families =
            self.parts.chunk_by(|one, other| (&one.code, &one.title) == (&other.code, &other.title));
        let bookmarks = families.map(|family| {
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
            Bookmark {
                title: format!("{} {}", family[0].code, family[0].title).trim().to_owned(),
                page,
                children,
            }
        });
        bookmarks.collect()
    }
}
