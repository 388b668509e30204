//! Checks that an action reads and writes fields that exist.

use super::shape::{Level, Scope, Shape};
use super::verify::{bilingual, unknown_key};
use super::{Checked, Flaw};
use crate::schema::{Action, Destination, Expr, Kind, Path, Step};
use crate::{Message, Result};

pub fn verify(scope: &Scope, actions: &[Action], place: &str) -> Checked {
    actions.iter().enumerate().try_for_each(|(index, action)| {
        let place = format!("{place}/{index}");
        bilingual([&action.label].into_iter().chain(&action.help), &place, "label")?;
        for (name, expr) in [("when", &action.when), ("missing", &action.missing)] {
            let checked = expr.iter().try_for_each(|expr| scope.expr(expr, None).map(|_| ()));
            checked.map_err(|cause| Flaw::at(format!("{place}/{name}"), cause))?;
        }
        steps(&action.steps, scope, scope, &format!("{place}/do"))
    })
}

fn steps<'a>(list: &[Step], source: &Scope<'a>, destination: &Scope<'a>, place: &str) -> Checked {
    let read = |expr: &Expr| source.expr(expr, Some(Shape::of_kind(Kind::Integer)));
    list.iter().enumerate().try_for_each(|(index, step)| {
        let place = format!("{place}/{index}");
        let here = |cause| Flaw::at(&place, cause);
        match step {
            Step::Each(rows, inner) => {
                let row = read(rows).map_err(here)?;
                steps(inner, &inside(source, row, true), destination, &format!("{place}/each/1"))
            }
            Step::If(condition, inner) => read(condition)
                .map_err(here)
                .and_then(|_| steps(inner, source, destination, &format!("{place}/if/1"))),
            Step::In(found, inner) => {
                found
                    .with
                    .values()
                    .chain(&found.new)
                    .try_for_each(|expr| read(expr).map(|_| ()))
                    .map_err(here)?;
                steps(inner, source, &enter(found, destination).map_err(here)?, &format!("{place}/in/1"))
            }
            Step::Set(path, value) | Step::Fill(path, value) | Step::Append(path, value) => {
                read(value).and_then(|_| settable(path, destination)).map_err(here)
            }
            Step::Remove(rows) => read(rows).map(|_| ()).map_err(here),
        }
    })
}

/// The scope at a row. As a source, a row of the form's own also sees what surrounds it.
fn inside<'a>(scope: &Scope<'a>, row: Shape<'a>, sees_around: bool) -> Scope<'a> {
    let mut inner = Scope::new(scope.catalog, row.members);
    if sees_around {
        inner.levels = [&scope.levels[..], &[Level { fields: row.members, item: None }]].concat();
    }
    inner
}

fn enter<'a>(found: &Destination, scope: &Scope<'a>) -> Result<Scope<'a>> {
    let inner = match (&found.form, &found.table) {
        (Some(code), None) => Scope::new(scope.catalog, &scope.catalog.known_form(code)?.fields),
        (None, Some(path)) => {
            let table = Some(scope.path(path, None)?).filter(|table| table.many && !table.members.is_empty());
            inside(scope, table.ok_or_else(|| unknown_key(&path.written))?, false)
        }
        _ => return Err(Message::new("schema-destination")),
    };
    let stored =
        |key: &&String| inner.levels[0].fields.iter().any(|field| field.key == **key && field.is_stored());
    found.with.keys().find(|key| !stored(key)).map_or(Ok(()), |key| Err(unknown_key(key)))?;
    Ok(inner)
}

fn settable(path: &Path, scope: &Scope) -> Result<()> {
    let shape = scope.path(path, None)?;
    let one_value =
        !shape.many && shape.field.is_some_and(|field| field.value.is_none() && !field.kind().is_container());
    if one_value { Ok(()) } else { Err(Message::new("schema-needs-one-value")) }
}
