//! Conditions and calculations: a closed set of operations written as JSON.

use std::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::Deserialize;
use serde::de::{self, Deserializer, MapAccess, Visitor};

use super::RecordKind;
use crate::Words;

/// A path to a value (a string), a number, `true`, `false`, or an operation.
#[derive(Debug, Clone, JsonSchema)]
#[serde(untagged)]
pub enum Expr {
    Path(Path),
    Number(f64),
    Bool(bool),
    Op(Box<Op>),
}

#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Op {
    /// This very text.
    Text(String),
    /// This text, in the language being shown.
    Words(Words),
    /// Whether there is a value, or for a table a row.
    Filled(Expr),
    Not(Expr),
    All(Vec<Expr>),
    Any(Vec<Expr>),
    /// Whether a value, or any value of a list, is one of the given texts.
    Is(Expr, Vec<String>),
    /// Whether two values are the same and not blank. A list is the same if any of it is.
    Same(Expr, Expr),
    /// Whether the first number, date or time comes before the second. False if either is blank.
    Less(Expr, Expr),
    /// The second value if the first holds, else the third.
    If(Expr, Expr, Expr),
    /// The first value that is not blank.
    First(Vec<Expr>),
    /// The last value that is not blank.
    Last(Vec<Expr>),
    /// The product of numbers. Blank if any is.
    Multiply(Vec<Expr>),
    /// The total of numbers and lists of numbers. Blank if all are.
    Sum(Vec<Expr>),
    /// The first number less the second, which counts as 0 if blank.
    Subtract(Expr, Expr),
    /// The greatest of numbers and lists of numbers.
    Max(Vec<Expr>),
    /// How many values or rows a list has.
    Count(Expr),
    /// The values of these lists, each once, without blanks.
    Distinct(Vec<Expr>),
    /// These lists, one after the other. Paths into it are checked against the first.
    List(Vec<Expr>),
    Pick(Pick),
    /// The rows of a list, such as `$form.204.resources`, whose field with this key has this value.
    /// Much quicker than `pick` on a long list.
    Lookup(Path, String, Expr),
    Join(Join),
    DateOf(Expr),
    TimeOf(Expr),
    /// The days from one date or date-time to another.
    DaysBetween(Expr, Expr),
    /// Whether a date-time falls to this period: within it, or in no period and after its start
    /// with no later period started. What comes before every period falls to the first.
    InPeriod(Expr),
    /// The local time of sunrise at a latitude and longitude on a date.
    Sunrise(Expr, Expr, Expr),
    Sunset(Expr, Expr, Expr),
    /// A coordinate as `48-27.6000`, followed by the first text if positive, else the second.
    DegreesMinutes(Expr, String, String),
    /// The family name in a person's name, to sort by.
    Surname(Expr),
    /// In plain words, the radio codes of a pack (the first) that a message (the second) has.
    Meaning(Expr, Expr),
    /// Whether the first text has the second within it, whatever their case and accents.
    Mentions(Expr, Expr),
    /// Whether the period's plan includes the form with this code, or an attachment with this role.
    InPlan(String),
    /// The titles of what the plan includes besides the forms with these codes.
    PlanBesides(Vec<String>),
}

/// Some rows of a list, or a value of each. `where` and `take` read the row as `it`.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Pick {
    pub from: Expr,
    #[serde(rename = "where", default)]
    pub filter: Option<Expr>,
    #[serde(default)]
    pub take: Option<Expr>,
}

/// Values as one text. Blank ones are left out.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Join {
    pub parts: Vec<Expr>,
    pub with: String,
}

/// Keys joined by dots, which step into groups, tables and the records that references name.
#[derive(Debug, Clone)]
pub struct Path {
    pub root: Root,
    pub steps: Vec<String>,
    pub written: String,
}

/// Where a path starts.
#[derive(Debug, Clone, PartialEq)]
pub enum Root {
    /// A field of the same row, or else of what surrounds it.
    Field(String),
    /// `item`: what a table's row stands for.
    Item,
    /// `$this`: the row or form itself.
    This,
    /// `it`: the row that a `pick` is considering.
    It,
    /// `$incident`, `$resources` and the like.
    Records(RecordKind),
    /// `$period`: the form's own operational period.
    Period,
    /// `$form.CODE`: the period's forms with that code.
    Forms(String),
    /// `$previous`: the same place on the form of this code that came before.
    Previous,
    /// `$all`: the forms of this code, in every period.
    All,
    /// `$now`: the time, for `initial` values and actions.
    Now,
}

impl Path {
    fn parse(written: &str) -> Result<Self, String> {
        let mut keys = written.split('.').map(str::to_owned);
        let first = keys.next().unwrap_or_default();
        let root = match first.as_str() {
            "item" => Root::Item,
            "it" => Root::It,
            "$period" => Root::Period,
            "$previous" => Root::Previous,
            "$all" => Root::All,
            "$now" => Root::Now,
            "$this" => Root::This,
            "$form" => Root::Forms(keys.next().unwrap_or_default()),
            key => match key.strip_prefix('$').map(RecordKind::from_key) {
                Some(Some(kind)) => Root::Records(kind),
                Some(None) => return Err(format!("unknown start of path `{key}`")),
                None => Root::Field(first),
            },
        };
        Ok(Self { root, steps: keys.collect(), written: written.to_owned() })
    }

    /// The records, if the path is exactly one of their lists.
    pub fn whole_list(&self) -> Option<RecordKind> {
        match self.root {
            Root::Records(kind) if self.steps.is_empty() && !kind.is_single() => Some(kind),
            _ => None,
        }
    }
}

impl<'de> Deserialize<'de> for Path {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        Path::parse(&String::deserialize(source)?).map_err(de::Error::custom)
    }
}

impl JsonSchema for Path {
    fn schema_name() -> Cow<'static, str> {
        "Path".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        schemars::json_schema!({
            "type": "string",
            "description": "Keys joined by dots. Starts at a nearby field, `item`, `it`, `$incident`, \
                `$period`, `$periods`, `$resources`, `$channels`, `$organization`, `$divisions`, \
                `$form.CODE`, `$previous`, `$all`, `$this` or `$now`.",
        })
    }
}

// Written out because an untagged enum would hide which operation is wrong, and where.
impl<'de> Deserialize<'de> for Expr {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        source.deserialize_any(ExprVisitor)
    }
}

struct ExprVisitor;

impl<'de> Visitor<'de> for ExprVisitor {
    type Value = Expr;

    fn expecting(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str("a path, a number, true, false or an operation")
    }

    fn visit_bool<E>(self, value: bool) -> Result<Expr, E> {
        Ok(Expr::Bool(value))
    }

    fn visit_i64<E>(self, value: i64) -> Result<Expr, E> {
        Ok(Expr::Number(value as f64))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Expr, E> {
        Ok(Expr::Number(value as f64))
    }

    fn visit_f64<E>(self, value: f64) -> Result<Expr, E> {
        Ok(Expr::Number(value))
    }

    fn visit_str<E: de::Error>(self, written: &str) -> Result<Expr, E> {
        Path::parse(written).map(Expr::Path).map_err(E::custom)
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Expr, A::Error> {
        let op = Op::deserialize(de::value::MapAccessDeserializer::new(map))?;
        Ok(Expr::Op(Box::new(op)))
    }
}
