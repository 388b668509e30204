//! What a path or a calculation will give, known from the schemas alone.

use std::cell::{Cell, RefCell};

use super::Catalog;
use crate::schema::{Expr, Field, Kind, Op, Path, Root};
use crate::{Message, Result};

#[derive(Clone, Copy, Default)]
pub struct Shape<'a> {
    /// The field that the value comes from, if it comes from one.
    pub field: Option<&'a Field>,
    /// Unknown where the branches of a calculation differ.
    pub kind: Option<Kind>,
    /// The fields that a path can step into.
    pub members: &'a [Field],
    pub many: bool,
}

/// One level of nesting: a form, a group or a table's row.
#[derive(Clone, Copy)]
pub struct Level<'a> {
    pub fields: &'a [Field],
    pub item: Option<Shape<'a>>,
}

/// The levels around a field, outermost first, and a note of what its calculations read.
pub struct Scope<'a> {
    pub catalog: &'a Catalog,
    pub levels: Vec<Level<'a>>,
    pub read: RefCell<Vec<&'a Field>>,
    pub looks_back: Cell<bool>,
}

impl<'a> Shape<'a> {
    pub fn of_kind(kind: Kind) -> Self {
        Self { kind: Some(kind), ..Self::default() }
    }

    fn row(members: &'a [Field], many: bool) -> Self {
        Self { kind: Some(Kind::Group), members, many, field: None }
    }

    fn list(self) -> Self {
        Self { many: true, ..self }
    }
}

impl<'a> Scope<'a> {
    pub fn new(catalog: &'a Catalog, fields: &'a [Field]) -> Self {
        Self {
            catalog,
            levels: vec![Level { fields, item: None }],
            read: RefCell::default(),
            looks_back: Cell::default(),
        }
    }

    /// The level that the members of a group or the columns of a table are on.
    pub fn level_inside(&self, field: &'a Field) -> Result<Level<'a>> {
        let item = match &field.each {
            Some(each) => Some(Shape { many: false, ..self.expr(each, None)? }),
            None => (!field.rows.is_empty()).then(|| Shape::of_kind(Kind::Text)),
        };
        Ok(Level { fields: &field.fields, item })
    }

    fn of_field(&self, field: &'a Field, many: bool) -> Shape<'a> {
        let members = field.record.map_or(&field.fields, |kind| &self.catalog.records.get(kind).fields);
        Shape { field: Some(field), kind: field.kind, members, many: many || field.kind == Some(Kind::Table) }
    }

    pub fn path(&self, path: &Path, it: Option<Shape<'a>>) -> Result<Shape<'a>> {
        let unknown =
            |key: &str| Message::new("schema-path-unknown").with("path", &path.written).with("key", key);
        let records = &self.catalog.records;
        let mut levels = self.levels.iter().rev();
        let note = |field: &'a Field, many| {
            // The form before this one is complete in itself, so reading it closes no circle.
            if path.root != Root::Previous {
                self.read.borrow_mut().push(field);
            }
            self.of_field(field, many)
        };
        let mut shape = match &path.root {
            Root::Field(key) => {
                let field = levels.flat_map(|level| level.fields).find(|field| field.key == *key);
                note(field.ok_or_else(|| unknown(key))?, false)
            }
            Root::Item => levels.find_map(|level| level.item).ok_or_else(|| unknown("item"))?,
            Root::It => it.ok_or_else(|| unknown("it"))?,
            Root::Period => Shape::row(&records.periods.fields, false),
            Root::Records(kind) => Shape::row(&records.get(*kind).fields, !kind.is_single()),
            Root::Forms(code) => {
                Shape::row(&self.catalog.form(code).ok_or_else(|| unknown(code))?.fields, true)
            }
            Root::Now => Shape::of_kind(Kind::DateTime),
            Root::This => Shape::row(levels.next().map_or(&[], |level| level.fields), false),
            Root::All => {
                self.looks_back.set(true);
                Shape::row(self.levels[0].fields, true)
            }
            Root::Previous => {
                self.looks_back.set(true);
                Shape::row(levels.next().map_or(&[], |level| level.fields), false)
            }
        };
        for key in &path.steps {
            shape = match shape.members.iter().find(|field| field.key == *key) {
                Some(field) => note(field, shape.many),
                None if shape.kind == Some(Kind::Choice) && matches!(key.as_str(), "short" | "group") => {
                    Shape { many: shape.many, ..Shape::of_kind(Kind::Text) }
                }
                None => return Err(unknown(key)),
            };
        }
        Ok(shape)
    }

    pub fn expr(&self, expr: &Expr, it: Option<Shape<'a>>) -> Result<Shape<'a>> {
        match expr {
            Expr::Path(path) => self.path(path, it),
            Expr::Number(_) => Ok(Shape::of_kind(Kind::Decimal)),
            Expr::Bool(_) => Ok(Shape::of_kind(Kind::YesNo)),
            Expr::Op(op) => self.operation(op, it),
        }
    }

    fn all<'e>(
        &self,
        exprs: impl IntoIterator<Item = &'e Expr>,
        it: Option<Shape<'a>>,
    ) -> Result<Vec<Shape<'a>>> {
        exprs.into_iter().map(|expr| self.expr(expr, it)).collect()
    }

    fn operation(&self, op: &Op, it: Option<Shape<'a>>) -> Result<Shape<'a>> {
        let gives = |kind, operands: Result<Vec<Shape>>| operands.map(|_| Shape::of_kind(kind));
        let roles = self
            .catalog
            .records
            .plan
            .fields
            .iter()
            .flat_map(|table| &table.fields)
            .flat_map(|column| &column.choices);
        let known_form = |code: &String| match roles.clone().any(|role| role.value == *code) {
            true => Ok(()),
            false => self.catalog.known_form(code).map(|_| ()),
        };
        match op {
            Op::Words(words) if words.lacks_a_language() => Err(Message::new("schema-language-missing")),
            Op::Text(_) | Op::Words(_) => Ok(Shape::of_kind(Kind::Text)),
            Op::Filled(expr) | Op::Not(expr) => gives(Kind::YesNo, self.all([expr], it)),
            Op::All(exprs) | Op::Any(exprs) => gives(Kind::YesNo, self.all(exprs, it)),
            Op::Same(one, other) => gives(Kind::YesNo, self.all([one, other], it)),
            Op::Is(expr, texts) => among_choices(self.expr(expr, it)?, texts),
            Op::Less(one, other) => gives(Kind::YesNo, self.all([one, other], it).and_then(comparable)),
            Op::If(condition, yes, no) => self.expr(condition, it).and(self.all([yes, no], it)).map(common),
            Op::List(exprs) => Ok(self.all(exprs, it)?.first().copied().unwrap_or_default().list()),
            Op::DaysBetween(from, to) => gives(Kind::Integer, self.all([from, to], it)),
            Op::InPeriod(expr) => gives(Kind::YesNo, self.all([expr], it)),
            Op::Meaning(pack, message) => gives(Kind::Text, self.all([pack, message], it)),
            Op::Mentions(text, part) => gives(Kind::YesNo, self.all([text, part], it)),
            Op::Surname(expr) | Op::DegreesMinutes(expr, ..) => gives(Kind::Text, self.all([expr], it)),
            Op::Sunrise(latitude, longitude, day) | Op::Sunset(latitude, longitude, day) => gives(
                Kind::Time,
                self.expr(day, it).and(self.all([latitude, longitude], it)).and_then(numeric),
            ),
            Op::First(exprs) | Op::Last(exprs) => Ok(Shape { many: false, ..common(self.all(exprs, it)?) }),
            Op::Distinct(exprs) => Ok(common(self.all(exprs, it)?).list()),
            Op::Sum(exprs) | Op::Max(exprs) | Op::Multiply(exprs) => {
                gives(Kind::Decimal, self.all(exprs, it).and_then(numeric))
            }
            Op::Subtract(from, less) => gives(Kind::Decimal, self.all([from, less], it).and_then(numeric)),
            Op::Count(expr) => gives(Kind::Integer, self.all([expr], it)),
            Op::Join(join) => gives(Kind::Text, self.all(&join.parts, it)),
            Op::DateOf(expr) | Op::TimeOf(expr) => match self.expr(expr, it)?.kind {
                Some(Kind::DateTime) => {
                    Ok(Shape::of_kind(if matches!(op, Op::DateOf(_)) { Kind::Date } else { Kind::Time }))
                }
                _ => Err(Message::new("schema-needs-date-time")),
            },
            Op::InPlan(code) => known_form(code).map(|()| Shape::of_kind(Kind::YesNo)),
            Op::PlanBesides(codes) => {
                codes.iter().try_for_each(known_form).map(|()| Shape::of_kind(Kind::Text).list())
            }
            Op::Lookup(rows, key, value) => {
                let found = self.expr(value, it).and(self.path(rows, None))?;
                let anchored = matches!(rows.root, Root::Forms(_) | Root::Records(_));
                let column = found.members.iter().find(|column| anchored && column.key == *key);
                self.read
                    .borrow_mut()
                    .push(column.ok_or_else(|| Message::new("schema-key-unknown").with("key", key))?);
                Ok(found.list())
            }
            Op::Pick(pick) => {
                let row = Shape { many: false, ..self.expr(&pick.from, it)? };
                self.all(&pick.filter, Some(row))?;
                Ok(self.all(&pick.take, Some(row))?.pop().unwrap_or(row).list())
            }
        }
    }
}

/// What alternatives have in common.
fn common(shapes: Vec<Shape<'_>>) -> Shape<'_> {
    let first = shapes.first().copied().unwrap_or_default();
    let alike = |shape: &Shape| shape.kind == first.kind && std::ptr::eq(shape.members, first.members);
    let many = shapes.iter().any(|shape| shape.many);
    if shapes.iter().all(alike) { Shape { many, ..first } } else { Shape { many, ..Shape::default() } }
}

fn numeric(shapes: Vec<Shape<'_>>) -> Result<Vec<Shape<'_>>> {
    let all_numbers = shapes.iter().all(|shape| shape.kind.is_none_or(Kind::is_number));
    if all_numbers { Ok(shapes) } else { Err(Message::new("schema-needs-numbers")) }
}

fn comparable(shapes: Vec<Shape<'_>>) -> Result<Vec<Shape<'_>>> {
    match shapes[..] {
        [one, other]
            if one.kind == other.kind
                && matches!(one.kind, Some(Kind::Date | Kind::Time | Kind::DateTime)) =>
        {
            Ok(shapes)
        }
        _ => numeric(shapes),
    }
}

/// A misspelt choice would make a condition that never holds.
fn among_choices<'a>(shape: Shape<'a>, texts: &[String]) -> Result<Shape<'a>> {
    let choices = shape.field.map_or(&[][..], |field| &field.choices);
    let unknown =
        texts.iter().find(|text| !choices.is_empty() && choices.iter().all(|choice| choice.value != **text));
    match unknown {
        Some(text) => Err(Message::new("schema-choice-unknown").with("value", text)),
        None => Ok(Shape::of_kind(Kind::YesNo)),
    }
}
