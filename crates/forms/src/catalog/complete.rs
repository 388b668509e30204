//! Fills in what a schema leaves implicit: signatures' members, and drawn fields' keys and types.

use std::sync::Arc;

use super::Catalog;
use super::shape::Scope;
use crate::schema::{Field, Kind};

pub fn complete(catalog: &mut Catalog) {
    let shared = [
        (Kind::Signature, catalog.records.signature.clone()),
        (Kind::Sketch, catalog.records.sketch.clone()),
    ];
    let records = &mut catalog.records;
    let tables = [
        &mut records.incident,
        &mut records.periods,
        &mut records.resources,
        &mut records.channels,
        &mut records.organization,
        &mut records.divisions,
        &mut records.plan,
    ];
    for field in tables.into_iter().chain(catalog.forms.iter_mut().flat_map(|form| &mut form.fields)) {
        expand(field, &shared);
    }
    // A field can be drawn from another drawn field, so each round settles those one step further.
    loop {
        let mut found = Vec::new();
        for (index, form) in catalog.forms.iter().enumerate() {
            find_sources(&mut Scope::new(catalog, &form.fields), &mut vec![index], &mut found);
        }
        if found.is_empty() {
            return;
        }
        for (trail, source) in found {
            let top = &mut catalog.forms[trail[0]].fields[trail[1]];
            inherit(trail[2..].iter().fold(top, |field, index| &mut field.fields[*index]), source);
        }
    }
}

fn expand(field: &mut Field, shared: &[(Kind, Vec<Field>)]) {
    if let (true, Some(last)) = (field.key.is_empty(), field.from.as_ref().and_then(|path| path.steps.last()))
    {
        field.key = last.clone();
    }
    if let Some((_, members)) = shared.iter().find(|(kind, _)| field.kind == Some(*kind)) {
        field.fields.splice(0..0, members.iter().cloned());
    }
    for (rank, choice) in field.choices.iter_mut().enumerate() {
        Arc::make_mut(choice).rank = rank;
    }
    let alone = field.bare && field.fields.len() == 1;
    for member in &mut field.fields {
        if alone && member.label.is_none() {
            member.label.clone_from(&field.label);
        }
        expand(member, shared);
    }
}

/// Finds each untyped field whose source has a type, by its trail of indexes. Errors are left for
/// verification to report.
fn find_sources(scope: &mut Scope, trail: &mut Vec<usize>, found: &mut Vec<(Vec<usize>, Field)>) {
    let fields = scope.levels.last().map_or(&[][..], |level| level.fields);
    for (index, field) in fields.iter().enumerate() {
        trail.push(index);
        if let (Some(path), None) = (&field.from, field.kind) {
            let source = scope.path(path, None).ok().and_then(|shape| shape.field);
            let typed = source.filter(|source| source.kind.is_some_and(|kind| !kind.is_container()));
            found.extend(typed.map(|source| (trail.clone(), source.clone())));
        } else if let Ok(level) = scope.level_inside(field) {
            scope.levels.push(level);
            find_sources(scope, trail, found);
            scope.levels.pop();
        }
        trail.pop();
    }
}

fn inherit(field: &mut Field, source: Field) {
    field.kind = source.kind;
    field.label = field.label.take().or(source.label);
    field.help = field.help.take().or(source.help);
    field.width = field.width.or(source.width);
    field.sensitive |= source.sensitive;
    field.choices = source.choices;
    field.suggests = source.suggests || source.suggest.is_some();
    field.record = source.record;
    field.open = source.open;
    field.scale |= source.scale;
    field.in_period |= source.in_period;
    field.money |= source.money;
}
