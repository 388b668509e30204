//! Other people's PDFs. Their pages go in as they are, with their size, rotation, layers, map
//! references and filled fields, and our page number is laid over them.

use std::collections::BTreeMap;

use icsdesk_forms::{Message, Result};
use lopdf::{Dictionary, Document, LoadOptions, Object, ObjectId, Stream, dictionary, text_string};

use super::failed;
use crate::page::Foreign;
use crate::{Blobs, Paper};

/// A stream that unpacks to more than this is an attack, not a map.
const LARGEST_STREAM: usize = 300 << 20;
const INHERITED: [&[u8]; 4] = [b"Resources", b"MediaBox", b"CropBox", b"Rotate"];

fn damaged(detail: impl ToString) -> Message {
    Message::new("attachment-damaged").with("detail", detail)
}

fn load(bytes: &[u8]) -> Result<Document> {
    let is_locked = || bytes.windows(8).any(|window| window == b"/Encrypt");
    let options = LoadOptions { max_decompressed_size: Some(LARGEST_STREAM), ..LoadOptions::default() };
    match Document::load_mem_with_options(bytes, options) {
        Ok(file) if !file.is_encrypted() && file.page_iter().next().is_some() => Ok(file),
        _ if is_locked() => Err(Message::new("attachment-locked")),
        Ok(_) => Err(Message::new("attachment-no-pages")),
        Err(error) => Err(damaged(error)),
    }
}

fn inherited<'f>(file: &'f Document, page: ObjectId, key: &[u8]) -> Option<&'f Object> {
    let parent =
        |node: &&'f Dictionary| file.get_dictionary(node.get(b"Parent").ok()?.as_reference().ok()?).ok();
    std::iter::successors(file.get_dictionary(page).ok(), parent).take(64).find_map(|node| node.get(key).ok())
}

/// A page's visible rectangle (left, bottom, width, height) and its quarter turns clockwise.
fn geometry(file: &Document, page: ObjectId) -> Option<([f64; 4], i64)> {
    let value = |key| {
        inherited(file, page, key).and_then(|value| file.dereference(value).ok()).map(|(_, value)| value)
    };
    let corners = |key| {
        let numbers = value(key)?
            .as_array()
            .ok()?
            .iter()
            .map(|number| file.dereference(number).ok()?.1.as_float().ok().map(f64::from));
        let [x, y, other_x, other_y] = numbers.collect::<Option<Vec<f64>>>()?[..] else { return None };
        Some([x.min(other_x), y.min(other_y), x.max(other_x), y.max(other_y)])
    };
    let media = corners(b"MediaBox")?;
    let crop = corners(b"CropBox").unwrap_or(media);
    let (left, bottom) = (media[0].max(crop[0]), media[1].max(crop[1]));
    let (width, height) = (media[2].min(crop[2]) - left, media[3].min(crop[3]) - bottom);
    let turns = value(b"Rotate").and_then(|turn| turn.as_i64().ok()).unwrap_or_default().rem_euclid(360) / 90;
    (width >= 3.0 && height >= 3.0).then_some(([left, bottom, width, height], turns))
}

/// The size at which each page is seen. Refuses a file that would lose a page or its content.
pub fn page_sizes(bytes: &[u8]) -> Result<Vec<Paper>> {
    let file = load(bytes)?;
    // The reader recovers what it can of a file that was cut short, without its fonts or pictures.
    let end = bytes.iter().rposition(|byte| *byte != 0).map_or(0, |last| last + 1);
    if !bytes[end.saturating_sub(1024)..end].windows(5).any(|window| window == b"%%EOF") {
        return Err(damaged("%%EOF"));
    }
    let tree = file
        .catalog()
        .and_then(|catalog| catalog.get_deref(b"Pages", &file))
        .and_then(Object::as_dict)
        .map_err(damaged)?;
    let promised = tree.get_deref(b"Count", &file).and_then(Object::as_i64).unwrap_or_default();
    if promised != file.page_iter().count() as i64 {
        return Err(Message::new("attachment-page-damaged").with("page", file.page_iter().count() + 1));
    }
    let size = |(page, number): (ObjectId, usize)| {
        let readable = |id: &ObjectId| {
            let stream = file.get_object(*id).and_then(Object::as_stream);
            stream.is_ok_and(|stream| {
                !stream.dict.has(b"Filter")
                    || stream.content.is_empty()
                    || stream
                        .decompressed_content_with_limit(LARGEST_STREAM)
                        .is_ok_and(|content| !content.is_empty() || stream.content.len() < 20)
            })
        };
        let sound = geometry(&file, page).filter(|_| file.get_page_contents(page).iter().all(readable));
        let ([.., width, height], turns) =
            sound.ok_or_else(|| Message::new("attachment-page-damaged").with("page", number))?;
        Ok(if turns % 2 == 1 { Paper { width: height, height: width } } else { Paper { width, height } })
    };
    file.page_iter().zip(1..).map(size).collect()
}

/// Moves all of another file's objects into this one. Returns its pages, each whole in itself.
fn adopt(file: &mut Document, mut other: Document) -> lopdf::Result<Vec<ObjectId>> {
    other.renumber_objects_with(file.max_id + 1);
    let (pages, tree) = (other.page_iter().collect::<Vec<_>>(), file.catalog()?.get(b"Pages")?.clone());
    for id in &pages {
        let own: Vec<_> = INHERITED
            .into_iter()
            .filter_map(|key| Some((key, inherited(&other, *id, key)?.clone())))
            .collect();
        let page = other.get_dictionary_mut(*id)?;
        own.into_iter().for_each(|(key, value)| page.set(key, value));
        page.set("Parent", tree.clone());
        for key in [&b"AA"[..], b"B", b"StructParents"] {
            page.remove(key);
        }
    }
    let part = |key: &[u8]| other.catalog().ok()?.get_deref(key, &other).ok()?.as_dict().ok().cloned();
    let (layers, form) = (part(b"OCProperties"), part(b"AcroForm"));
    // An attachment is there to be printed: nothing in it may run when the plan is opened.
    other.objects.values_mut().for_each(|object| disarm(object, 0));
    file.max_id = other.max_id.max(file.max_id);
    file.objects.extend(other.objects);
    layers.map_or(Ok(()), |layers| keep_layers(file, &layers))?;
    form.map_or(Ok(()), |form| keep_fields(file, form))?;
    Ok(pages)
}

fn disarm(object: &mut Object, depth: usize) {
    match object {
        Object::Dictionary(entries) if depth < 50 => {
            if entries.has(b"JS")
                || entries
                    .get(b"S")
                    .and_then(Object::as_name)
                    .is_ok_and(|kind| matches!(kind, b"Launch" | b"SubmitForm" | b"ImportData"))
            {
                *entries = Dictionary::new();
            }
            entries.remove(b"AA");
            entries.iter_mut().for_each(|(_, value)| disarm(value, depth + 1));
        }
        Object::Array(items) if depth < 50 => items.iter_mut().for_each(|item| disarm(item, depth + 1)),
        _ => {}
    }
}

fn listed(file: &Document, entries: &Dictionary, key: &[u8]) -> Vec<Object> {
    entries.get_deref(key, file).and_then(Object::as_array).cloned().unwrap_or_default()
}

/// Without this, the layers that a map hides would all show.
fn keep_layers(file: &mut Document, theirs: &Dictionary) -> lopdf::Result<()> {
    let ours = file.catalog()?.get(b"OCProperties").and_then(Object::as_dict).cloned().unwrap_or_default();
    let hidden = |layers: &Dictionary| {
        let state = layers.get_deref(b"D", file).and_then(Object::as_dict).cloned().unwrap_or_default();
        match state.get(b"BaseState").and_then(Object::as_name) {
            Ok(b"OFF") => listed(file, layers, b"OCGs")
                .into_iter()
                .filter(|layer| !listed(file, &state, b"ON").contains(layer))
                .collect(),
            _ => listed(file, &state, b"OFF"),
        }
    };
    let all = [listed(file, &ours, b"OCGs"), listed(file, theirs, b"OCGs")].concat();
    let state = dictionary! { "Order" => all.clone(), "OFF" => [hidden(&ours), hidden(theirs)].concat() };
    file.catalog_mut()?.set("OCProperties", dictionary! { "OCGs" => all, "D" => state });
    Ok(())
}

/// Each attachment's fields go under a name of their own, or two copies of one form would share values.
fn keep_fields(file: &mut Document, theirs: Dictionary) -> lopdf::Result<()> {
    let mut ours = file.catalog()?.get(b"AcroForm").and_then(Object::as_dict).cloned().unwrap_or_default();
    let (mut fields, kids) = (listed(file, &ours, b"Fields"), listed(file, &theirs, b"Fields"));
    let parent = file.add_object(dictionary! { "T" => text_string(&format!("attachment{}", fields.len() + 1)), "Kids" => kids.clone() });
    for kid in kids.iter().filter_map(|kid| kid.as_reference().ok()) {
        file.get_dictionary_mut(kid).into_iter().for_each(|field| field.set("Parent", parent));
    }
    for (key, value) in
        theirs.iter().filter(|(key, _)| matches!(&key[..], b"DA" | b"DR" | b"NeedAppearances"))
    {
        if !ours.has(key) || value == &Object::Boolean(true) {
            ours.set(key.clone(), value.clone());
        }
    }
    fields.push(parent.into());
    ours.set("Fields", fields);
    file.catalog_mut()?.set("AcroForm", ours);
    Ok(())
}

fn set_pages(file: &mut Document, pages: &[ObjectId]) -> lopdf::Result<()> {
    let tree = file.get_dictionary_mut(file.catalog()?.get(b"Pages")?.as_reference()?)?;
    tree.set("Kids", pages.iter().copied().map(Object::from).collect::<Vec<_>>());
    tree.set("Count", pages.len() as i64);
    file.prune_objects();
    file.max_id = file.objects.keys().next_back().map_or(0, |id| id.0);
    Ok(())
}

/// Puts each attachment's page in the place of the page that stood for it, which becomes its overlay.
pub fn replace_pages(file: &mut Document, foreign: &[Option<Foreign>], blobs: Blobs) -> Result<()> {
    if foreign.iter().all(Option::is_none) {
        return Ok(());
    }
    let mut pages: Vec<ObjectId> = file.page_iter().collect();
    let (mut adopted, mut replaced): ((String, Vec<ObjectId>), BTreeMap<ObjectId, ObjectId>) =
        Default::default();
    for (page, Foreign { file: name, index }) in
        pages.iter_mut().zip(foreign).filter_map(|(page, foreign)| Some((page, foreign.as_ref()?)))
    {
        if adopted.0 != *name || *index == 0 {
            let bytes =
                blobs(name)?.ok_or_else(|| Message::new("attachment-missing").quoting("name", name))?;
            adopted = (name.clone(), adopt(file, load(&bytes)?).map_err(failed)?);
        }
        let theirs = *adopted
            .1
            .get(*index)
            .ok_or_else(|| Message::new("attachment-page-damaged").with("page", index + 1))?;
        overlay(file, theirs, *page).map_err(failed)?;
        replaced.insert(std::mem::replace(page, theirs), theirs);
    }
    // The contents' links follow.
    file.traverse_objects(|object| {
        if let Object::Reference(id) = object {
            *id = replaced.get(id).copied().unwrap_or(*id);
        }
    });
    set_pages(file, &pages).map_err(failed)
}

fn overlay(file: &mut Document, theirs: ObjectId, ours: ObjectId) -> lopdf::Result<()> {
    let ([x, y, width, height], turns) = geometry(file, theirs).unwrap_or(([0.0, 0.0, 612.0, 792.0], 0));
    let matrix = match turns {
        1 => [0.0, 1.0, -1.0, 0.0, x + width, y],
        2 => [-1.0, 0.0, 0.0, -1.0, x + width, y + height],
        3 => [0.0, -1.0, 1.0, 0.0, x, y + height],
        _ => [1.0, 0.0, 0.0, 1.0, x, y],
    };
    let own = file.get_dictionary(ours)?;
    let form = dictionary! {
        "Type" => "XObject", "Subtype" => "Form", "BBox" => own.get(b"MediaBox")?.clone(), "Resources" => own.get(b"Resources")?.clone(),
        "Matrix" => matrix.map(|number| Object::Real(number as f32)).to_vec(),
    };
    let content = file.get_page_content_with_limit(ours, LARGEST_STREAM)?;
    let form = file.add_object(Stream::new(form, content));
    let copy_of = |holder: &Dictionary, key: &[u8]| {
        holder.get_deref(key, file).and_then(Object::as_dict).cloned().unwrap_or_default()
    };
    // Pages often share their resources, so this one gets a copy.
    let mut resources = copy_of(file.get_dictionary(theirs)?, b"Resources");
    let mut drawings = copy_of(&resources, b"XObject");
    let name = format!("IcsDesk{}", form.0);
    drawings.set(name.as_str(), form);
    resources.set("XObject", drawings);
    let [before, after] = ["q\n".to_owned(), format!("\nQ /{name} Do\n")]
        .map(|text| file.add_object(Stream::new(Dictionary::new(), text.into_bytes())));
    let contents: Vec<Object> =
        [before].into_iter().chain(file.get_page_contents(theirs)).chain([after]).map(Object::from).collect();
    let page = file.get_dictionary_mut(theirs)?;
    page.set("Resources", resources);
    page.set("Contents", contents);
    Ok(())
}

/// One PDF with another's pages after its own. The first keeps its bookmarks and links.
pub fn append(first: &[u8], second: &[u8]) -> Result<Vec<u8>> {
    let mut file = load(first)?;
    let mut pages: Vec<ObjectId> = file.page_iter().collect();
    pages.extend(adopt(&mut file, load(second)?).map_err(failed)?);
    let mut bytes = Vec::new();
    set_pages(&mut file, &pages).map_err(failed)?;
    file.save_to(&mut bytes).map_err(failed)?;
    Ok(bytes)
}
