//! Evaluates conditions and calculations at some place in a form.

mod formulas;
mod value;

pub use value::Value;
use value::shown_together;

use crate::names::{fold, surname};
use crate::schema::{Expr, Op, Path, Pick, Root};
use crate::typed::{Locale, Moment, Scalar};

/// A form, a group, a row or a record: anything whose fields can be read by key.
pub trait Place: Clone {
    /// The value of one of its own fields.
    fn get(&self, key: &str) -> Value<Self>;
    /// The value at which a path written here starts.
    fn start(&self, root: &Root) -> Value<Self>;
    /// What people call it.
    fn name(&self) -> String;
    /// Its uid.
    fn key(&self) -> String;
    fn is_same(&self, other: &Self) -> bool;
    fn is_empty(&self) -> bool;
    fn locale(&self) -> Locale;
    /// Counts steps of work. False once there have been too many.
    fn spend(&self, steps: usize) -> bool;
    /// The code and title of each form in the period's plan.
    fn plan(&self) -> Vec<(String, String)>;
    /// The rows at a path whose field `key` has a value of this identity.
    fn lookup(&self, rows: &Path, key: &str, identity: &str) -> Vec<Self>;
    /// Whether a moment falls to this place's period.
    fn period_has(&self, at: Moment) -> bool;
    /// What a message's radio codes mean in a pack.
    fn meaning(&self, pack: &str, message: &str) -> String;
}

pub fn evaluate<P: Place>(expr: &Expr, place: &P) -> Value<P> {
    Calc { place, it: None }.value(expr)
}

/// Evaluates with a value for `it`.
pub fn evaluate_with<P: Place>(expr: &Expr, place: &P, it: &Value<P>) -> Value<P> {
    Calc { place, it: Some(it) }.value(expr)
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

    fn day(&self, expr: &Expr) -> Option<chrono::NaiveDate> {
        match self.value(expr) {
            Value::One(Scalar::Date(day)) => Some(day),
            Value::One(Scalar::Moment(at)) => Some(at.date_naive()),
            _ => None,
        }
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
            Op::Last(exprs) => self.items(exprs).pop().unwrap_or(Value::BLANK),
            Op::List(exprs) => Value::List(self.items(exprs)),
            Op::Multiply(exprs) => number(exprs.iter().map(|expr| self.value(expr).magnitude()).product()),
            Op::DaysBetween(from, to) => {
                number(self.day(from).zip(self.day(to)).map(|(from, to)| (to - from).num_days() as f64))
            }
            Op::InPeriod(expr) => {
                truth(matches!(self.value(expr), Value::One(Scalar::Moment(at)) if self.place.period_has(at)))
            }
            Op::Sunrise(latitude, longitude, day) | Op::Sunset(latitude, longitude, day) => {
                let position = self.value(latitude).magnitude().zip(self.value(longitude).magnitude());
                let rising = matches!(op, Op::Sunrise(..));
                let time = position
                    .zip(self.day(day))
                    .and_then(|(position, day)| formulas::sun(rising, position, day, locale.zone));
                Value::One(time.map_or(Scalar::Blank, Scalar::Time))
            }
            Op::DegreesMinutes(expr, positive, negative) => match self.value(expr) {
                Value::One(Scalar::Degrees(degrees)) => {
                    Value::text(formulas::degrees_minutes(degrees, positive, negative))
                }
                other => other,
            },
            Op::Surname(expr) => Value::text(surname(&self.value(expr).shown(locale))),
            Op::Meaning(pack, message) => {
                let pack = if let Value::One(id) = self.value(pack) { id.stored() } else { String::new() };
                let message = self.value(message).shown(locale);
                Value::text(self.place.meaning(&pack, &message))
            }
            Op::Mentions(text, part) => {
                let [text, part] = [text, part].map(|expr| self.value(expr).shown(locale));
                truth(crate::names::mentions(&text, &part))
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
                    self.items(exprs).into_iter().filter(|value| seen.insert(value.identity())).collect(),
                )
            }
            Op::Lookup(rows, key, value) => {
                let wanted = self.value(value).items().into_iter();
                Value::List(
                    wanted
                        .flat_map(|value| self.place.lookup(rows, key, &value.identity()))
                        .map(Value::Row)
                        .collect(),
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
        let items = self.value(&pick.from).items();
        // Picks within picks multiply, and need not read a single field.
        if !self.place.spend(items.len()) {
            return Value::BLANK;
        }
        let picked = items.into_iter().filter_map(|item| {
            let inner = Calc { place: self.place, it: Some(&item) };
            let kept = pick.filter.as_ref().is_none_or(|filter| inner.value(filter).holds());
            kept.then(|| pick.take.as_ref().map_or_else(|| item.clone(), |take| inner.value(take)))
        });
        Value::List(picked.collect())
    }
}
