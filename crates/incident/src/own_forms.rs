//! The user's own schemas and templates that an incident uses, kept inside it so that it opens
//! whole on any laptop.

use icsdesk_forms::SourceFile;

use crate::{Address, DocId, Edit, Incident};

pub const DOC: &str = "own_forms";

/// A form's schema, its template, or both.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct OwnForm {
    pub code: String,
    pub schema: Option<String>,
    pub template: Option<String>,
}

impl OwnForm {
    pub fn schema_file(&self) -> Option<SourceFile> {
        self.schema.clone().map(|text| SourceFile { path: format!("{}.json", self.code), text })
    }

    pub fn template_file(&self) -> Option<SourceFile> {
        self.template.clone().map(|text| SourceFile { path: format!("{}.xml", self.code), text })
    }
}

impl Incident {
    pub fn own_forms(&self) -> Vec<OwnForm> {
        let rows = self.doc(&DocId(DOC.to_owned())).rows_under("forms");
        rows.map(|(code, cells)| OwnForm {
            code: code.to_owned(),
            schema: cells.get("schema").cloned(),
            template: cells.get("template").cloned(),
        })
        .collect()
    }
}

impl Edit<'_> {
    pub fn keep_own_form(&mut self, form: &OwnForm) {
        for (key, text) in [("schema", &form.schema), ("template", &form.template)] {
            self.put(
                Address::new(&DocId(DOC.to_owned()), &format!("forms/{}", form.code), key),
                text.clone(),
            );
        }
    }
}
