//! What makes up a period's Incident Action Plan, and what is still to be started.

use icsdesk_forms::calc::Place;
use icsdesk_forms::schema::{Form, InPlan, Per, RecordKind};

use crate::{Node, Reader};

/// The forms that print in the plan, in order.
pub fn forms<'r>(reader: &'r Reader<'r>, period: &str) -> Vec<Node<'r>> {
    let candidates = reader.catalog.forms.iter().filter(|form| form.plan != InPlan::Never);
    candidates.flat_map(|form| reader.forms(Some(period), form)).filter(includes).collect()
}

pub fn includes(form: &Node) -> bool {
    match form.form().map(|schema| schema.plan) {
        Some(InPlan::Required) => form.exists(),
        Some(InPlan::IfFilled) => !form.is_empty(),
        Some(InPlan::Optional | InPlan::Never) | None => false,
    }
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
