//! What makes up a period's Incident Action Plan, and what is still to be started.

use icsdesk_forms::calc::{Place, Value};
use icsdesk_forms::schema::{Form, InPlan, Per, RecordKind};
use icsdesk_forms::typed::Scalar;

use crate::{DocId, Node, Reader};

pub const COVER: &str = "cover";
pub const CONTENTS: &str = "contents";

/// Something that a plan has or could have.
#[derive(Clone)]
pub struct Part<'r> {
    /// The same from one period to the next, so that the order is carried forward.
    pub id: String,
    pub content: Content<'r>,
    /// Nobody has left it out, or someone has put it in.
    pub wanted: bool,
}

#[derive(Clone)]
pub enum Content<'r> {
    Cover,
    Contents,
    /// Which may not be started yet.
    Form(Node<'r>),
    Attachment(Node<'r>),
}

impl<'r> Part<'r> {
    pub fn form(&self) -> Option<&Node<'r>> {
        if let Content::Form(form) = &self.content { Some(form) } else { None }
    }

    pub fn is_printed(&self) -> bool {
        self.wanted
            && match &self.content {
                Content::Form(top) => top.form().is_some_and(|form| {
                    let filled = if form.plan == InPlan::IfFilled {
                        !top.is_empty()
                    } else {
                        top.exists() || form.always
                    };
                    filled && !(form.sensitive && top.reader().is_public())
                }),
                Content::Attachment(row) => !row.reader().is_public() || row.get("public").holds(),
                Content::Cover | Content::Contents => true,
            }
    }
}

/// The forms of a code that were written before the first period, if this is it. They are listed,
/// printed and exported with it, or nothing would reach them.
pub fn earlier<'r>(reader: &'r Reader<'r>, period: Option<&str>, form: &Form) -> Vec<Node<'r>> {
    let is_first = period.is_some() && reader.incident.periods().first().copied() == period;
    if is_first && form.per == Per::Many { reader.forms(None, form) } else { Vec::new() }
}

/// Every part, in the plan's order.
pub fn parts<'r>(reader: &'r Reader<'r>, period: &str) -> Vec<Part<'r>> {
    let plan = reader.records(RecordKind::Plan, Some(period));
    let mut usual =
        vec![(COVER.to_owned(), Content::Cover, true), (CONTENTS.to_owned(), Content::Contents, true)];
    for form in reader.catalog.forms.iter().filter(|form| form.plan != InPlan::Never) {
        for top in slots(reader, Some(period), form) {
            let subject =
                top.division().map_or_else(|| top.uid().to_owned(), |division| division.uid().to_owned());
            let mut id = if matches!(form.per, Per::Incident | Per::Period) {
                format!("f{}", form.code)
            } else {
                format!("f{}-{subject}", form.code)
            };
            // A second form where one is expected is kept, and printed.
            if usual.iter().any(|(taken, ..)| *taken == id) {
                id = format!("f{}-{}", form.code, top.uid());
            }
            usual.push((id, Content::Form(top), form.plan != InPlan::Optional));
        }
    }
    let attachments = plan.field("attachments").map(|table| plan.filled_rows(table)).unwrap_or_default();
    usual.extend(
        attachments.into_iter().map(|row| (format!("a{}", row.uid()), Content::Attachment(row), true)),
    );

    // A part that nobody has placed follows the one that it usually follows.
    let (mut last_rank, mut ranked) = (f64::MIN, Vec::new());
    for (id, content, usually) in usual {
        let choices = plan.field("parts").map(|table| plan.row(table, &id));
        let chosen = |key| choices.as_ref().map_or(Value::BLANK, |choices| choices.get(key));
        let rank = match (chosen("rank"), &content) {
            (Value::One(Scalar::Number(rank)), _) => rank,
            (_, Content::Attachment(_)) => f64::MAX,
            _ => last_rank,
        };
        // A public copy must say that it is one.
        let must_stay = matches!(content, Content::Cover) && reader.is_public();
        let wanted = if let Value::One(Scalar::Bool(included)) = chosen("included") {
            included || must_stay
        } else {
            usually
        };
        ranked.push((rank, Part { id, content, wanted }));
        last_rank = rank;
    }
    ranked[2..].sort_by(|(one, _), (other, _)| one.total_cmp(other));
    ranked.into_iter().map(|(_, part)| part).collect()
}

/// The forms that print in the plan, in order.
pub fn forms<'r>(reader: &'r Reader<'r>, period: &str) -> Vec<Node<'r>> {
    parts(reader, period).iter().filter(|part| part.is_printed()).filter_map(Part::form).cloned().collect()
}

/// Which forms print in the plan.
pub fn printed(reader: &Reader, period: Option<&str>) -> Vec<DocId> {
    let list = |period| forms(reader, period).iter().map(|top| top.doc().clone()).collect();
    reader.recall("printed forms", period, || period.map(list).unwrap_or_default())
}

/// The code and title of each form that prints, and the role and title of each attachment.
pub(crate) fn listing(reader: &Reader, period: &str) -> Vec<(String, String)> {
    let entry = |part: &Part| match &part.content {
        Content::Form(top) => top.form().map(|form| {
            (form.code.clone(), format!("{} ({})", form.title.get(reader.lang()), reader.form_code(form)))
        }),
        Content::Attachment(row) => Some((row.get("role").folded(), row.name())),
        Content::Cover | Content::Contents => None,
    };
    parts(reader, period).iter().filter(|part| part.is_printed()).filter_map(entry).collect()
}

/// The forms of one code in a period, with an unstarted one wherever one is expected.
pub fn slots<'r>(reader: &'r Reader<'r>, period: Option<&str>, form: &Form) -> Vec<Node<'r>> {
    let mut started = reader.forms(period, form);
    let unstarted = |division| reader.open(&reader.unstarted(period, form, division), period);
    match form.per {
        Per::Incident if started.is_empty() => unstarted(None).into_iter().collect(),
        Per::Period if started.is_empty() && (period.is_some() || form.always) => {
            unstarted(None).into_iter().collect()
        }
        Per::Division => {
            let mut slots = Vec::new();
            for division in reader.list(RecordKind::Divisions, period) {
                // Started forms are already in the divisions' order.
                let own = started
                    .iter()
                    .take_while(|form| form.division().is_some_and(|own| own.is_same(&division)))
                    .count();
                match own {
                    0 => slots
                        .extend(reader.open(&reader.unstarted(period, form, Some(division.uid())), period)),
                    _ => slots.extend(started.drain(..own)),
                }
            }
            slots.append(&mut started);
            slots
        }
        _ => started,
    }
}
