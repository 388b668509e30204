//! What printpdf leaves undone: nested bookmarks, the language, and bytes that never vary.

use icsdesk_forms::Lang;
use lopdf::{Dictionary, Document, Object, ObjectId, StringFormat, dictionary, text_string};
use sha2::{Digest, Sha256};

use super::Bookmark;
use crate::text::is_invisible;

pub fn finish(mut file: Document, title: &str, bookmarks: &[Bookmark], lang: Lang) -> lopdf::Result<Vec<u8>> {
    // No dates: they would make two prints of one plan differ.
    let info = dictionary! { "Title" => one_line(title), "Producer" => text_string("ICS Desk") };
    let info_id = file.trailer.get(b"Info")?.as_reference()?;
    file.set_object(info_id, info);

    let pages: Vec<ObjectId> = file.page_iter().collect();
    let outline = (!bookmarks.is_empty()).then(|| {
        let root = file.new_object_id();
        let mut outline = level(&mut file, root, bookmarks, &pages);
        outline.set("Type", "Outlines");
        file.set_object(root, outline);
        root
    });
    let catalog = file.catalog_mut()?;
    catalog.set("Lang", text_string(&format!("{}-CA", lang.code())));
    catalog.set("ViewerPreferences", dictionary! { "DisplayDocTitle" => true });
    if let Some(outline) = outline {
        catalog.set("Outlines", outline);
        catalog.set("PageMode", "UseOutlines");
    }

    let mut content = Sha256::new();
    file.objects
        .values()
        .filter_map(|object| object.as_stream().ok())
        .for_each(|stream| content.update(&stream.content));
    let id = Object::String(content.finalize()[..16].to_vec(), StringFormat::Hexadecimal);
    file.trailer.set("ID", vec![id.clone(), id]);
    file.version = "1.7".to_owned();
    file.objects.values_mut().filter_map(|object| object.as_stream_mut().ok()).try_for_each(deflate)?;
    let mut bytes = Vec::new();
    file.save_to(&mut bytes)?;
    Ok(bytes)
}

fn one_line(text: &str) -> Object {
    text_string(&text.replace(|letter: char| letter.is_control() || is_invisible(letter), " "))
}

fn count(bookmarks: &[Bookmark]) -> i64 {
    bookmarks.iter().map(|bookmark| 1 + count(&bookmark.children)).sum()
}

/// Writes one level of bookmarks. Returns the entries by which their parent points to them.
fn level(file: &mut Document, parent: ObjectId, bookmarks: &[Bookmark], pages: &[ObjectId]) -> Dictionary {
    let ids: Vec<ObjectId> = bookmarks.iter().map(|_| file.new_object_id()).collect();
    for (index, (bookmark, id)) in bookmarks.iter().zip(&ids).enumerate() {
        let mut entry = level(file, *id, &bookmark.children, pages);
        entry.set("Title", one_line(&bookmark.title));
        entry.set("Parent", parent);
        let page = bookmark.page.checked_sub(1).and_then(|index| pages.get(index));
        let neighbours = [("Prev", index.checked_sub(1)), ("Next", Some(index + 1))];
        page.into_iter().for_each(|page| entry.set("Dest", vec![Object::from(*page), "Fit".into()]));
        for (key, id) in neighbours.into_iter().filter_map(|(key, index)| Some((key, *ids.get(index?)?))) {
            entry.set(key, id);
        }
        file.set_object(*id, entry);
    }
    match ids.first().zip(ids.last()) {
        Some((first, last)) => {
            dictionary! { "First" => *first, "Last" => *last, "Count" => count(bookmarks) }
        }
        None => Dictionary::new(),
    }
}

/// lopdf's own compression is the slowest level, which took an eighth of the time of a long log.
fn deflate(stream: &mut lopdf::Stream) -> std::io::Result<()> {
    if stream.allows_compression && !stream.dict.has(b"Filter") {
        let mut encoder = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::new(2));
        std::io::Write::write_all(&mut encoder, &stream.content)?;
        stream.dict.set("Filter", "FlateDecode");
        stream.set_content(encoder.finish()?);
    }
    Ok(())
}
