//! Everything about a schema that its JSON Schema cannot say.

use super::cycles::Dependencies;
use super::shape::Scope;
use super::{Catalog, Checked, Flaw, RECORDS_FILE, actions};
use crate::names::is_identifier;
use crate::schema::{Expr, Field, Form, Kind, Per, RecordKind};
use crate::{Message, Result, Words};

/// Keys that mean something else in JSON, paths or templates.
const RESERVED_KEYS: [&str; 7] = ["uid", "uids", "unconfirmed", "form", "raw", "item", "it"];

/// Checks every schema. Returns, for each form, whether it reads `$previous`.
pub fn verify(catalog: &Catalog) -> Result<Vec<bool>> {
    let mut dependencies = Dependencies::default();
    for kind in RecordKind::ALL {
        let field = catalog.records.get(kind);
        let scope = Scope::new(catalog, std::slice::from_ref(field));
        let mut verifier = Verifier { scope, file: RECORDS_FILE, dependencies: &mut dependencies };
        verifier.field(field, &format!("/{}", kind.key())).map_err(|flaw| flaw.in_file(RECORDS_FILE))?;
    }
    let mut looks_back = Vec::new();
    for (form, file) in catalog.forms.iter().zip(&catalog.files) {
        let mut verifier =
            Verifier { scope: Scope::new(catalog, &form.fields), file, dependencies: &mut dependencies };
        verifier.form(form).map_err(|flaw| flaw.in_file(verifier.file))?;
        looks_back.push(verifier.scope.looks_back.get());
    }
    match dependencies.first_circular() {
        Some((file, place)) => Err(Flaw::at(place, Message::new("schema-circular")).in_file(file)),
        None => Ok(looks_back),
    }
}

struct Verifier<'a, 'v> {
    scope: Scope<'a>,
    file: &'a str,
    dependencies: &'v mut Dependencies,
}

pub(super) fn ensure(holds: bool, place: &str, property: &str, cause: impl FnOnce() -> Message) -> Checked {
    if holds { Ok(()) } else { Err(Flaw::at(format!("{place}/{property}"), cause())) }
}

pub(super) fn bilingual<'w>(
    texts: impl IntoIterator<Item = &'w Words>,
    place: &str,
    property: &str,
) -> Checked {
    let complete = !texts.into_iter().any(Words::lacks_a_language);
    ensure(complete, place, property, || Message::new("schema-language-missing"))
}

fn unique<'t>(texts: impl IntoIterator<Item = &'t String>, place: &str, property: &str) -> Checked {
    let mut seen = std::collections::HashSet::new();
    let twice = texts.into_iter().find(|text| !seen.insert(*text));
    ensure(twice.is_none(), place, property, || {
        Message::new("schema-twice").with("name", twice.map_or("", |text| text))
    })
}

fn good_key(key: &str, place: &str, property: &str) -> Checked {
    let letters = key.bytes().all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit() || byte == b'_');
    let good =
        letters && key.starts_with(|first: char| first.is_ascii_lowercase()) && !RESERVED_KEYS.contains(&key);
    ensure(good, place, property, || {
        Message::new("schema-key").with("key", key).with("reserved", RESERVED_KEYS.join(", "))
    })
}

impl<'a> Verifier<'a, '_> {
    fn form(&mut self, form: &'a Form) -> Checked {
        let own_file = self.file;
        ensure(is_identifier(&form.code), "", "code", || Message::new("schema-code"))?;
        bilingual([&form.title], "", "title")?;
        bilingual([&form.short_title], "", "short_title")?;
        bilingual([&form.help], "", "help")?;
        bilingual(form.words.values(), "", "words")?;
        ensure(!form.blocks.is_empty(), "", "blocks", || Message::new("schema-property-missing"))?;
        unique(form.blocks.iter().flat_map(|block| &block.number), "", "blocks")?;
        let has_division = form.per != Per::Division || form.division_field().is_some();
        ensure(has_division, "", "per", || Message::new("schema-needs-division"))?;
        for block in &form.blocks {
            self.file = block.written_at.0.as_deref().unwrap_or(own_file);
            let place = block.written_at.1.clone();
            bilingual([&block.title], &place, "title")?;
            bilingual([&block.help], &place, "help")?;
            ensure(!block.span.is_empty(), &place, "fields", || Message::new("schema-property-missing"))?;
            unique(form.fields[..block.span.end].iter().map(|field| &field.key), &place, "fields")?;
            if let Some(see) = block.see.as_ref().filter(|see| RecordKind::from_key(see).is_none()) {
                self.scope
                    .catalog
                    .known_form(see)
                    .map_err(|cause| Flaw::at(format!("{place}/see"), cause))?;
            }
            self.fields(form.fields_of(block), &place)?;
        }
        self.file = own_file;
        unique(form.actions.iter().map(|action| &action.key), "", "actions")?;
        actions::verify(&self.scope, &form.actions, "/actions")?;
        if let Some(log) = &form.log {
            let has = |fields: &[Field], key: &String| {
                ensure(fields.iter().any(|field| field.key == *key && field.is_stored()), "", "log", || {
                    unknown_key(key)
                })
            };
            [&log.name, &log.lines]
                .into_iter()
                .chain(&log.pack)
                .chain(&log.keeper)
                .try_for_each(|key| has(&form.fields, key))?;
            let columns = form
                .fields
                .iter()
                .find(|field| field.key == log.lines)
                .map_or(&[][..], |lines| &lines.fields);
            let parties = log.parties.iter().flat_map(|(from, to)| [from, to]);
            [&log.time, &log.text].into_iter().chain(parties).try_for_each(|key| has(columns, key))?;
        }
        self.exprs(&[("name", &form.name)], "")
    }

    fn fields(&mut self, fields: &'a [Field], place: &str) -> Checked {
        fields
            .iter()
            .enumerate()
            .try_for_each(|(index, field)| self.field(field, &format!("{place}/fields/{index}")))
    }

    fn exprs(&self, exprs: &[(&str, &Option<Expr>)], place: &str) -> Checked {
        exprs.iter().try_for_each(|(property, expr)| {
            expr.iter().try_for_each(|expr| self.expr(expr, place, property))
        })
    }

    fn expr(&self, expr: &Expr, place: &str, property: &str) -> Checked {
        self.scope
            .expr(expr, None)
            .map(|_| ())
            .map_err(|cause| Flaw::at(format!("{place}/{property}"), cause))
    }

    fn field(&mut self, field: &'a Field, place: &str) -> Checked {
        good_key(&field.key, place, "key")?;
        self.scope.read.take();
        self.source(field, place)?;
        self.exprs(&[("value", &field.value), ("default", &field.default), ("when", &field.when)], place)?;
        properties_suit_type(field, place)?;
        wording(field, place)?;
        let inside =
            self.scope.level_inside(field).map_err(|cause| Flaw::at(format!("{place}/each"), cause))?;
        self.scope.levels.push(inside);
        self.exprs(&[("where", &field.filter), ("order_by", &field.order_by)], place)?;
        // Only what is above makes the value. Rules may read their own field.
        self.dependencies.add(field, &self.scope.read.take(), self.file, place);
        self.exprs(&[("summary", &field.summary)], place)?;
        unique(field.fields.iter().map(|member| &member.key), place, "fields")?;
        self.fields(&field.fields, place)?;
        actions::verify(&self.scope, &field.actions, &format!("{place}/actions"))?;
        self.scope.levels.pop();
        self.table(field, place)?;
        self.rules(field, place)
    }

    fn source(&self, field: &Field, place: &str) -> Checked {
        let Some(path) = &field.from else { return Ok(()) };
        let shape = self.scope.path(path, None).map_err(|cause| Flaw::at(format!("{place}/from"), cause))?;
        let single = !shape.many && shape.field.is_some_and(|source| !source.kind().is_container());
        ensure(single, place, "from", || Message::new("schema-needs-one-value"))?;
        ensure(shape.kind.is_some(), place, "from", || Message::new("schema-circular"))?;
        ensure(shape.kind == field.kind, place, "type", || Message::new("schema-property-misplaced"))
    }

    fn rules(&self, field: &Field, place: &str) -> Checked {
        let rules = [("required", &field.required), ("advised", &field.advised)];
        self.exprs(&rules, place)?;
        self.exprs(
            &[("suggest", &field.suggest), ("after", &field.after), ("initial", &field.initial)],
            place,
        )?;
        for (index, check) in field.checks.iter().enumerate() {
            let place = format!("{place}/checks/{index}");
            self.expr(&check.when, &place, "when")?;
            check.with.values().try_for_each(|expr| self.expr(expr, &place, "with"))?;
            bilingual([&check.message], &place, "message")?;
            actions::verify(&self.scope, &check.fixes, &format!("{place}/fixes"))?;
            for piece in
                [&check.message.fr, &check.message.en].into_iter().flat_map(|text| text.split('{').skip(1))
            {
                let name = piece.split_once('}').map_or(piece, |(name, _)| name);
                ensure(check.with.contains_key(name), &place, "message", || unknown_key(name))?;
            }
        }
        let is_top = |key: &String| self.scope.levels[0].fields.iter().any(|top| top.key == *key);
        field.covers.iter().try_for_each(|key| ensure(is_top(key), place, "covers", || unknown_key(key)))?;
        let positions =
            self.scope.catalog.records.organization.fields.iter().flat_map(|column| &column.choices);
        field.signers.iter().try_for_each(|signer| {
            let known = positions.clone().any(|choice| choice.value == *signer);
            ensure(known, place, "signers", || Message::new("schema-choice-unknown").with("value", signer))
        })
    }

    fn table(&self, field: &Field, place: &str) -> Checked {
        let stored = field.fields.iter().filter(|column| column.is_stored());
        let one_value =
            stored.clone().count() == 1 && stored.clone().all(|column| !column.kind().is_container());
        ensure(!field.bare || one_value, place, "bare", || Message::new("schema-bare"))?;
        for (property, keys) in [("originals", field.originals.as_slice()), ("library", &field.library)] {
            keys.iter().try_for_each(|key| {
                ensure(field.field(key).is_some_and(Field::is_stored), place, property, || unknown_key(key))
            })?;
        }
        if let Some(key) = &field.named_by {
            ensure(field.field(key).is_some(), place, "named_by", || unknown_key(key))?;
        }
        let Some(preset) = &field.adds else { return Ok(()) };
        let records = field.adds_to().map(|kind| self.scope.catalog.records.get(kind));
        let records =
            records.ok_or_else(|| Flaw::at(format!("{place}/adds"), Message::new("schema-adds")))?;
        preset
            .keys()
            .try_for_each(|key| ensure(records.field(key).is_some(), place, "adds", || unknown_key(key)))?;
        field.offer.iter().try_for_each(|key| {
            let is_choice = records.field(key).is_some_and(|column| column.kind() == Kind::Choice);
            ensure(is_choice, place, "offer", || unknown_key(key))
        })
    }
}

pub(super) fn unknown_key(key: &str) -> Message {
    Message::new("schema-key-unknown").with("key", key)
}

fn wording(field: &Field, place: &str) -> Checked {
    ensure(field.label.is_some(), place, "label", || Message::new("schema-property-missing"))?;
    bilingual(&field.label, place, "label")?;
    bilingual(&field.help, place, "help")?;
    bilingual(&field.accepts, place, "accepts")?;
    bilingual(
        field.choices.iter().flat_map(|choice| [&choice.label].into_iter().chain(&choice.short)),
        place,
        "choices",
    )?;
    unique(field.choices.iter().map(|choice| &choice.value), place, "choices")?;
    bilingual(field.rows.iter().map(|row| &row.label), place, "rows")?;
    unique(field.rows.iter().map(|row| &row.key), place, "rows")?;
    field.rows.iter().try_for_each(|row| good_key(&row.key, place, "rows"))
}

/// A property that its field would ignore is a mistake, and so is one that it cannot do without.
fn properties_suit_type(field: &Field, place: &str) -> Checked {
    let kind = field.kind();
    let table = kind == Kind::Table;
    let needed = [
        ("type", field.kind.is_some()),
        ("choices", kind != Kind::Choice || !field.choices.is_empty()),
        ("record", kind != Kind::Reference || field.record.is_some()),
        ("fields", !kind.is_container() || !field.fields.is_empty()),
    ];
    for (property, present) in needed {
        ensure(present, place, property, || Message::new("schema-property-missing"))?;
    }
    let listed = |record| !RecordKind::is_single(record) && record != RecordKind::Periods;
    let allowed = [
        ("value", field.value.is_some(), !kind.is_container() && field.from.is_none()),
        ("default", field.default.is_some(), !kind.is_container() && field.is_stored()),
        ("min", field.min.is_some(), matches!(kind, Kind::Integer | Kind::Decimal)),
        ("max", field.max.is_some(), matches!(kind, Kind::Integer | Kind::Decimal) && field.min <= field.max),
        ("choices", !field.choices.is_empty(), kind == Kind::Choice),
        ("record", field.record.is_some(), kind == Kind::Reference && field.record.is_some_and(listed)),
        ("open", field.open, matches!(kind, Kind::Choice | Kind::Reference | Kind::Phone)),
        ("accepts", !field.accepts.is_empty(), kind == Kind::Reference),
        ("signers", !field.signers.is_empty(), kind == Kind::Signature),
        ("covers", !field.covers.is_empty(), kind == Kind::Signature),
        ("scale", field.scale, kind == Kind::Choice),
        ("initial", field.initial.is_some(), !kind.is_container() && field.is_stored()),
        ("after", field.after.is_some(), kind == Kind::DateTime),
        ("money", field.money, kind == Kind::Decimal),
        ("in_period", field.in_period, kind == Kind::DateTime),
        ("fields", !field.fields.is_empty(), kind.is_container()),
        ("bare", field.bare, table && !field.has_given_rows()),
        ("rows", !field.rows.is_empty(), table && field.each.is_none()),
        ("each", field.each.is_some(), table),
        ("where", field.filter.is_some(), field.each.is_some()),
        ("order_by", field.order_by.is_some(), field.each.is_some()),
        ("offer", field.offer.is_some(), field.adds.is_some()),
        ("print_only", field.print_only, !field.is_stored()),
    ];
    allowed.into_iter().try_for_each(|(property, present, suits)| {
        ensure(!present || suits, place, property, || Message::new("schema-property-misplaced"))
    })
}
