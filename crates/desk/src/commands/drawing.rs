//! Signatures and pictures.

use std::path::{Path, PathBuf};

use base64::prelude::{BASE64_STANDARD, Engine};
use icsdesk_incident::{Address, Edit, Typed};
use icsdesk_print::check_picture;
use serde::Deserialize;
use ts_rs::TS;

use crate::loaded::Span;
use crate::session::Step;
use crate::{Command, Desk, Message, Result, Viewpoint, files};

/// Signs a signature block over what its form shows now.
#[derive(Deserialize, TS)]
pub struct Sign {
    pub at: Address,
    /// Empty when the signature is made in ink, on the printed page.
    pub drawing: String,
}

impl Command for Sign {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        desk.edit(from, Span::Period, Step::Own, |edit, period| edit.sign(&self.at, &self.drawing, period))
    }
}

/// Like [`Sign`], for the signature block at a JSON Pointer.
#[derive(Deserialize, TS)]
pub struct SignPointer {
    pub pointer: String,
    pub name: Option<String>,
    pub drawing: String,
}

impl Command for SignPointer {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        desk.edit(from, Span::Whole, Step::Own, |edit, period| {
            let signed = edit.locate(&self.pointer, "").and_then(|at| {
                let at = at.ok_or_else(|| Message::new("sign-not-a-signature"))?;
                let name = Address { key: format!("{}.name", at.key), ..at.clone() };
                let named =
                    self.name.iter().try_for_each(|text| edit.set(&Typed::plain(&name, text, period)));
                named.map_err(|_| Message::new("sign-not-a-signature"))?;
                edit.sign(&at, &self.drawing, period)
            });
            signed.map_err(|cause| cause.in_file(&self.pointer))
        })
    }
}

/// Puts a PNG or a JPEG in a picture field.
#[derive(Deserialize, TS)]
pub struct SetPicture {
    pub at: Address,
    pub path: PathBuf,
}

impl Command for SetPicture {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        desk.edit(from, Span::Period, Step::Own, |edit, period| {
            let name = keep_picture(edit, &self.path)?;
            edit.set(&Typed::plain(&self.at, &name, period))
        })
    }
}

pub(super) fn keep_picture(edit: &mut Edit, path: &Path) -> Result<String> {
    let bytes = files::read(path)?;
    check_picture(&bytes).map_err(|cause| cause.in_file(path.display()))?;
    Ok(edit.add_blob(bytes))
}

/// A picture that the incident keeps, as a `data:` URL.
#[derive(Deserialize, TS)]
pub struct GetPicture {
    pub name: String,
}

impl Command for GetPicture {
    type Output = String;

    fn run(self, desk: &Desk, _: Viewpoint) -> Result<String> {
        let bytes = desk
            .blob(&self.name)?
            .ok_or_else(|| Message::new("picture-missing").quoting("name", &self.name))?;
        let kind = if bytes.starts_with(b"\x89PNG") { "png" } else { "jpeg" };
        Ok(format!("data:image/{kind};base64,{}", BASE64_STANDARD.encode(bytes)))
    }
}
