//! Parses JSON, refusing a key given twice, of which an ordinary parser would lose one in silence.

use std::collections::HashSet;

use icsdesk_forms::{Message, Result};
use serde::Deserialize;
use serde::de::{Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::Value;
use serde_json::error::Category;

pub fn parse(text: &str) -> Result<Value> {
    let refuse = |error: serde_json::Error| {
        let detail = error.to_string();
        let detail = detail.split(" at line ").next().unwrap_or_default();
        let message = match error.classify() {
            _ if text.trim().is_empty() => Message::new("json-empty"),
            Category::Eof => Message::new("json-cut-short"),
            Category::Data => Message::new("json-key-twice").quoting("key", detail),
            Category::Syntax | Category::Io => Message::new("json-malformed").with("detail", detail),
        };
        message.with("line", error.line()).with("column", error.column())
    };
    serde_json::from_str::<UniqueKeys>(text).map_err(refuse)?;
    serde_json::from_str(text).map_err(refuse)
}

struct UniqueKeys;

impl<'de> Deserialize<'de> for UniqueKeys {
    fn deserialize<D: Deserializer<'de>>(source: D) -> std::result::Result<Self, D::Error> {
        source.deserialize_any(UniqueKeys)
    }
}

macro_rules! accept {
    ($($visit:ident($($kind:ty)?)),*) => {
        $(fn $visit<E>(self $(, _: $kind)?) -> std::result::Result<Self, E> { Ok(self) })*
    };
}

impl<'de> Visitor<'de> for UniqueKeys {
    type Value = Self;

    fn expecting(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str("JSON")
    }

    accept!(visit_unit(), visit_bool(bool), visit_i64(i64), visit_u64(u64), visit_f64(f64), visit_str(&str));

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> std::result::Result<Self, A::Error> {
        while items.next_element::<Self>()?.is_some() {}
        Ok(self)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> std::result::Result<Self, A::Error> {
        let mut seen = HashSet::new();
        while let Some(key) = entries.next_key::<String>()? {
            if let Some(key) = seen.replace(key) {
                return Err(A::Error::custom(key));
            }
            entries.next_value::<Self>()?;
        }
        Ok(self)
    }
}
