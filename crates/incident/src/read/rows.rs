//! The rows of a table: those users added, those the schema fixes, or one for each of something.

use icsdesk_forms::calc::{Place, Value, evaluate, holds};
use icsdesk_forms::schema::Field;
use icsdesk_forms::typed::Scalar;

use super::{Node, Uids};
use crate::Row;

impl<'r> Node<'r> {
    /// The uids of the rows kept in the document, empty ones too.
    pub fn stored_uids(&self, table: &Field) -> Uids {
        self.data().map(|_| self.reader().uids(&self.address(table))).unwrap_or_default()
    }

    pub fn stored_rows(&self, table: &'r Field) -> Vec<Self> {
        self.stored_uids(table).iter().map(|uid| self.row(table, uid)).collect()
    }

    /// The stored rows from the last to the first. Only those that are reached cost anything.
    pub fn latest_rows(&self, table: &'r Field) -> impl Iterator<Item = Self> {
        let uids = self.stored_uids(table);
        (0..uids.len()).rev().map(move |index| self.row(table, &uids[index]))
    }

    /// Every row that the editor shows, including empty and offered ones.
    pub fn rows(&self, table: &'r Field) -> Vec<Self> {
        if !table.has_given_rows() {
            return self.stored_rows(table);
        }
        if let Some(keys) = self.frozen_rows(table) {
            return keys.into_iter().map(|key| self.row(table, key)).collect();
        }
        let fixed = table.rows.iter().map(|row| (row.key.clone(), Value::One(Scalar::Text(row.key.clone()))));
        let items = fixed.chain(self.items(table).into_iter().map(|item| (item.identity(), item)));
        let mut rows: Vec<Self> =
            items.map(|(key, item)| self.row_with(table, &key, Some(item), Row::new())).collect();
        rows.retain(|row| table.filter.is_none() || holds(table.filter.as_ref(), row));
        let Some(order) = &table.order_by else { return rows };
        let mut ranked: Vec<_> = rows.into_iter().map(|row| (evaluate(order, &row), row)).collect();
        ranked.sort_by(|(one, _), (other, _)| one.order(other));
        ranked.into_iter().map(|(_, row)| row).collect()
    }

    /// The rows that count in calculations and checks.
    pub fn filled_rows(&self, table: &'r Field) -> Vec<Self> {
        let mut rows = self.rows(table);
        rows.retain(|row| !table.rows.is_empty() || !row.is_empty());
        rows
    }

    /// Whether a field would apply on a record added through this table with these cells.
    pub fn would_apply(&self, table: &Field, field: &Field, preset: &Row) -> bool {
        table.adds_to().is_some_and(|kind| {
            let list = self.reader().catalog.records.get(kind);
            self.reader()
                .records(kind, self.period())
                .row_with(list, "_new", None, preset.clone())
                .applies(field)
        })
    }

    fn items(&self, table: &'r Field) -> Vec<Value<Self>> {
        let Some(kind) = table.adds_to() else {
            return table.each.as_ref().map(|each| evaluate(each, self).items()).unwrap_or_default();
        };
        let list = self.reader().catalog.records.get(kind);
        let top = self.reader().records(kind, self.period());
        let mut records = top.stored_rows(list);
        if let Some(column) = table.offer.as_ref().and_then(|key| list.field(key)) {
            let taken = |value: &str| records.iter().any(|record| record.stored(column) == Some(value));
            let vacant = column.choices.iter().filter(|choice| !choice.rare && !taken(&choice.value));
            let offered: Vec<Self> = vacant.map(|choice| top.offered(list, column, &choice.value)).collect();
            records.extend(offered);
        }
        records.into_iter().map(Value::Row).collect()
    }

    /// A record that does not exist yet. Its uid is the same on every laptop and after it is
    /// started, so that it is not doubled by a merge and keeps the focus in the window.
    fn offered(&self, list: &'r Field, column: &Field, value: &str) -> Self {
        let mut uid = derived_uid(value);
        while self.data().is_some_and(|doc| doc.rows().contains_key(&self.address(list).row_path(&uid))) {
            uid = derived_uid(&uid);
        }
        self.row_with(list, &uid, None, Row::from([(column.key.clone(), value.to_owned())]))
    }
}

fn derived_uid(seed: &str) -> String {
    format!("d{}", &crate::sha256(seed.as_bytes())[..12])
}
