//! Evaluates conditions and calculations at some place in a form.

use std::cmp::Ordering;

use crate::names::{fold, plain};
use crate::schema::{Expr, Op, Path, Pick, Root};
use crate::typed::{Locale, Scalar};

/// A form, a group, a row or a record: anything whose fields can be read by key.
pub trait Place: Clone {
    /// The value of one of its own fields.
    fn get(&self, key: &str) -> Value<Self>;
    /// The value at which a path written here starts.
    fn start(&self, root: &Root) -> Value<Self>;
    /// What people call it.
    fn name(&self) -> String;
    fn is_same(&self, other: &Self) -> bool;
    fn is_empty(&self) -> bool;
    fn locale(&self) -> Locale;
    /// The code and title of each form in the period's plan.
    fn plan(&self) -> Vec<(String, String)>;
}

#[derive(Debug, Clone)]
pub enum Value<P> {
    One(Scalar),
    Row(P),
    List(Vec<Value<P>>),
}

impl<P: Place> Value<P> {
    pub const BLANK: Self = Value::One(Scalar::Blank);

    fn text(text: impl Into<String>) -> Self {
        let text = text.into();
        if text.is_empty() { Self::BLANK } else { Value::One(Scalar::Text(text)) }
    }

    pub fn is_filled(&self) -> bool {
        match self {
            Value::One(scalar) => *scalar != Scalar::Blank,
            Value::Row(row) => !row.is_empty(),
            Value::List(items) => items.iter().any(Value::is_filled),
        }
    }

    /// As a condition: anything filled but "no", or a value that could not be read.
    pub fn holds(&self) -> bool {
        match self {
            Value::One(Scalar::Bool(value)) => *value,
            Value::One(Scalar::Invalid(_)) => false,
            Value::List(items) => items.iter().any(Value::holds),
            other => other.is_filled(),
        }
    }

    /// The value as a flat list without blanks.
    pub fn items(self) -> Vec<Self> {
        match self {
            Value::List(items) => items.into_iter().flat_map(Value::items).collect(),
            Value::One(Scalar::Blank) => Vec::new(),
            one => vec![one],
        }
    }

    pub fn shown(&self, locale: Locale) -> String {
        match self {
            Value::One(scalar) => scalar.shown(locale),
            Value::Row(row) => row.name(),
            Value::List(_) => shown_together(self.clone().items(), ", ", locale),
        }
    }

    /// Steps into a field. From a list, it steps into every item.
    pub fn step(self, key: &str, locale: Locale) -> Self {
        match (self, key) {
            (Value::Row(row), _) => row.get(key),
            (Value::List(items), _) => {
                Value::List(items.into_iter().map(|item| item.step(key, locale)).collect())
            }
            (Value::One(Scalar::Choice(choice)), "group") => {
                Self::text(choice.group.clone().unwrap_or_default())
            }
            (Value::One(Scalar::Choice(choice)), "short") => {
                Self::text(choice.short.as_ref().unwrap_or(&choice.label).get(locale.lang))
            }
            _ => Self::BLANK,
        }
    }

    fn is_same(&self, other: &Self) -> bool {
        match (self, other) {
            (Value::List(items), one) | (one, Value::List(items)) => {
                items.iter().any(|item| item.is_same(one))
            }
            (Value::One(Scalar::Blank), _) | (_, Value::One(Scalar::Blank)) => false,
            (Value::Row(one), Value::Row(other)) => one.is_same(other),
            (one, other) => one.folded() == other.folded(),
        }
    }

    /// A spelling that is equal for values that are the same.
    pub fn folded(&self) -> String {
        match self {
            Value::One(scalar) => fold(&scalar.stored()),
            Value::Row(row) => fold(&row.name()),
            Value::List(items) => items.iter().map(Value::folded).collect::<Vec<_>>().join(","),
        }
    }

    /// The place of a number, date, time or choice among its kind.
    fn magnitude(&self) -> Option<f64> {
        use chrono::{Datelike, Timelike};
        match self {
            Value::One(Scalar::Number(number) | Scalar::Degrees(number)) => Some(*number),
            Value::One(Scalar::Date(date)) => Some(date.num_days_from_ce().into()),
            Value::One(Scalar::Time(time)) => Some(time.num_seconds_from_midnight().into()),
            Value::One(Scalar::Moment(at)) => Some(at.timestamp() as f64),
            Value::One(Scalar::Choice(choice)) => Some(choice.rank as f64),
            Value::List(items) if items.len() == 1 => items[0].magnitude(),
            _ => None,
        }
    }

    /// The order of table rows: by magnitude, then texts alphabetically, then blanks.
    pub fn order(&self, other: &Self) -> Ordering {
        match (self.magnitude(), other.magnitude()) {
            (Some(one), Some(other)) => one.total_cmp(&other),
            (one, another) => {
                let key = |value: &Self, size: Option<f64>| {
                    (size.is_none(), !value.is_filled(), plain(&value.folded()))
                };
                key(self, one).cmp(&key(other, another))
            }
        }
    }
}

fn shown_together<P: Place>(values: Vec<Value<P>>, separator: &str, locale: Locale) -> String {
    let texts = values.iter().map(|value| value.shown(locale)).filter(|text| !text.is_empty());
    texts.collect::<Vec<_>>().join(separator)
}

pub fn evaluate<P: Place>(expr: &Expr, place: &P) -> Value<P> {
    Calc { place, it: None }.value(expr)
}

/// Whether an optional condition is present and holds.
pub fn holds<P: Place>(condition: Option<&Expr>, place: &P) -> bool {
    condition.is_some_and(|condition| evaluate(condition, place).holds())
}

pub fn follow<P: Place>(root: &Root, steps: &[String], place: &P) -> Value<P> {
    steps.iter().fold(place.start(root), |value, key| value.step(key, place.locale()))
}

struct Calc<'a, P> {
    place: &'a P,
    it: Option<&'a Value<P>>,
}

impl<P: Place> Calc<'_, P> {
    fn value(&self, expr: &Expr) -> Value<P> {
        match expr {
            Expr::Path(path) => self.path(path),
            Expr::Number(number) => Value::One(Scalar::Number(*number)),
            Expr::Bool(value) => Value::One(Scalar::Bool(*value)),
            Expr::Op(op) => self.operation(op),
        }
    }

    fn path(&self, path: &Path) -> Value<P> {
        match (&path.root, self.it) {
            (Root::It, Some(it)) => {
                path.steps.iter().fold(it.clone(), |value, key| value.step(key, self.place.locale()))
            }
            (root, _) => follow(root, &path.steps, self.place),
        }
    }

    fn items(&self, exprs: &[Expr]) -> Vec<Value<P>> {
        exprs.iter().flat_map(|expr| self.value(expr).items()).collect()
    }

    fn numbers(&self, exprs: &[Expr]) -> impl Iterator<Item = f64> {
        self.items(exprs).into_iter().filter_map(|value| value.magnitude())
    }

    fn operation(&self, op: &Op) -> Value<P> {
        let truth = |value| Value::One(Scalar::Bool(value));
        let number = |value: Option<f64>| Value::One(value.map_or(Scalar::Blank, Scalar::Number));
        let holds = |expr| self.value(expr).holds();
        let locale = self.place.locale();
        match op {
            Op::Text(text) => Value::text(text),
            Op::Words(words) => Value::text(words.get(locale.lang)),
            Op::Filled(expr) => truth(self.value(expr).is_filled()),
            Op::Not(expr) => truth(!holds(expr)),
            Op::All(exprs) => truth(exprs.iter().all(holds)),
            Op::Any(exprs) => truth(exprs.iter().any(holds)),
            Op::Is(expr, texts) => {
                let values = self.value(expr).items();
                truth(
                    values
                        .iter()
                        .map(Value::folded)
                        .any(|value| texts.iter().any(|text| fold(text) == value)),
                )
            }
            Op::Same(one, other) => truth(self.value(one).is_same(&self.value(other))),
            Op::Less(one, other) => {
                let pair = self.value(one).magnitude().zip(self.value(other).magnitude());
                truth(pair.is_some_and(|(one, other)| one < other))
            }
            Op::If(condition, yes, no) => self.value(if holds(condition) { yes } else { no }),
            Op::First(exprs) => {
                let mut values = exprs.iter().flat_map(|expr| self.value(expr).items());
                values.next().unwrap_or(Value::BLANK)
            }
            Op::Sum(exprs) => number(self.numbers(exprs).reduce(|sum, term| sum + term)),
            Op::Max(exprs) => number(self.numbers(exprs).reduce(f64::max)),
            Op::Subtract(from, less) => {
                let less = self.value(less).magnitude().unwrap_or_default();
                number(self.value(from).magnitude().map(|from| from - less))
            }
            Op::Count(expr) => number(Some(self.value(expr).items().len() as f64)),
            Op::Distinct(exprs) => {
                let mut seen = std::collections::HashSet::new();
                Value::List(
                    self.items(exprs).into_iter().filter(|value| seen.insert(value.folded())).collect(),
                )
            }
            Op::Pick(pick) => self.pick(pick),
            Op::Join(join) => Value::text(shown_together(self.items(&join.parts), &join.with, locale)),
            Op::DateOf(expr) | Op::TimeOf(expr) => match (self.value(expr), op) {
                (Value::One(Scalar::Moment(at)), Op::DateOf(_)) => Value::One(Scalar::Date(at.date_naive())),
                (Value::One(Scalar::Moment(at)), _) => Value::One(Scalar::Time(at.time())),
                // What could not be read still reaches the page, once.
                (typed @ Value::One(Scalar::Invalid(_)), Op::DateOf(_)) => typed,
                _ => Value::BLANK,
            },
            Op::InPlan(code) => truth(self.place.plan().iter().any(|(included, _)| included == code)),
            Op::PlanBesides(codes) => {
                let mut parts = self.place.plan();
                parts.retain(|(code, _)| !codes.contains(code));
                parts.dedup();
                Value::List(parts.into_iter().map(|(_, title)| Value::text(title)).collect())
            }
        }
    }

    fn pick(&self, pick: &Pick) -> Value<P> {
        let picked = self.value(&pick.from).items().into_iter().filter_map(|item| {
            let inner = Calc { place: self.place, it: Some(&item) };
            let kept = pick.filter.as_ref().is_none_or(|filter| inner.value(filter).holds());
            kept.then(|| pick.take.as_ref().map_or_else(|| item.clone(), |take| inner.value(take)))
        });
        Value::List(picked.collect())
    }
}
