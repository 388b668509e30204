//! The transfer of command. What it writes on other forms is declared by the `size-up` schema.

use std::collections::BTreeMap;

use icsdesk_forms::calc::Place;
use icsdesk_forms::names::{fold, is_blank};
use icsdesk_forms::schema::RecordKind;
use icsdesk_incident::{Address, Node, Reader, chart};
use icsdesk_packs::format;
use serde::Deserialize;
use ts_rs::TS;

use super::act::row_action;
use super::log::when;
use super::size_up::{Sheet, set_all};
use crate::loaded::Span;
use crate::resources::chosen;
use crate::session::Step;
use crate::{Command, Desk, Message, Result, Viewpoint};

/// The units on scene, their leaders, and whoever holds a post or has just handed over command and
/// is not with a unit still away.
pub(super) fn officers_on_scene(sheet: &Sheet) -> Vec<String> {
    let (reader, period) = (sheet.top.reader(), sheet.top.period());
    let is_here = |unit: &Node| {
        unit.get("is_on_scene").holds() && !matches!(chosen(unit, "status").as_str(), "ordered" | "en_route")
    };
    let (here, away): (Vec<Node>, Vec<Node>) =
        reader.list(RecordKind::Resources, period).into_iter().partition(is_here);
    let transfers =
        sheet.top.field("transfers").map(|table| sheet.top.stored_rows(table)).unwrap_or_default();
    let posted = reader.list(RecordKind::Organization, period).into_iter().map(|post| post.name());
    let posted = posted.chain(
        reader.list(RecordKind::Divisions, period).into_iter().map(|division| division.text_of("supervisor")),
    );
    let posted = posted.chain(transfers.last().map(|transfer| transfer.text_of("from")));
    let posted = posted.filter(|name| away.iter().all(|unit| fold(&unit.text_of("leader")) != fold(name)));
    let mut names: Vec<String> = here
        .iter()
        .flat_map(|unit| [unit.text_of("leader"), unit.name()])
        .chain(posted)
        .filter(|name| !is_blank(name))
        .collect();
    names.sort();
    names.dedup();
    names
}

/// The posts that someone holds, but for that of commander.
fn other_posts(reader: &Reader, period: Option<&str>, name: &str) -> Vec<String> {
    let is_theirs = |node: &Node, key| fold(&node.text_of(key)) == fold(name);
    let (posts, divisions) =
        (reader.list(RecordKind::Organization, period), reader.list(RecordKind::Divisions, period));
    let posts = posts
        .iter()
        .filter(|post| is_theirs(post, "name") && chosen(post, "position") != "incident_commander");
    let divisions = divisions.iter().filter(|division| is_theirs(division, "supervisor"));
    posts
        .map(|post| post.text_of("position"))
        .chain(divisions.map(|division| division.text_of("title")))
        .collect()
}

/// The numbers of the periods after this one in which someone commands.
fn later_commands(reader: &Reader, period: Option<&str>, name: &str) -> Vec<String> {
    let later = reader.incident.periods().into_iter().skip(period.map_or(0, |uid| reader.period_number(uid)));
    let commands =
        |uid: &&str| chart::commanders(reader, Some(uid)).iter().any(|own| fold(&own.name()) == fold(name));
    later.filter(commands).map(|uid| reader.period_number(uid).to_string()).collect()
}

/// Answers with notes on the posts that are left to fill.
#[derive(Deserialize, TS)]
pub struct TransferCommand {
    /// May be absent unless command is unified.
    pub from: Option<String>,
    pub to: String,
    /// Now if absent.
    pub time: Option<String>,
    /// By the keys of the pack's headings.
    pub briefing: BTreeMap<String, String>,
}

impl TransferCommand {
    /// Who hands over, and the briefing in words.
    fn checked(&self, sheet: &Sheet) -> Result<(String, String)> {
        let (reader, period, procedure) = (sheet.top.reader(), sheet.top.period(), &sheet.command.transfer);
        let commanders: Vec<String> = chart::commanders(reader, period).iter().map(Place::name).collect();
        let among = |names: &[String], name: &str| names.iter().find(|own| fold(own) == fold(name)).cloned();
        if among(&commanders, &self.to).is_some() {
            return Err(Message::new("transfer-same").quoting("name", &self.to));
        }
        if is_blank(&self.to)
            || (procedure.on_scene_only && among(&officers_on_scene(sheet), &self.to).is_none())
        {
            return Err(Message::new("transfer-not-on-scene").quoting("name", &self.to));
        }
        let outgoing = match (&self.from, &commanders[..]) {
            (_, []) => Some(String::new()),
            (None, [only]) => Some(only.clone()),
            (from, _) => from.as_ref().and_then(|from| among(&commanders, from)),
        };
        let keys: Vec<&str> = procedure.briefing.iter().map(|heading| heading.key.as_str()).collect();
        if let Some(key) = self.briefing.keys().find(|key| !keys.contains(&key.as_str())) {
            return Err(Message::new("transfer-unknown-heading")
                .quoting("key", key)
                .with("keys", keys.join(", ")));
        }
        let line = |heading: &format::Heading| {
            let text = self.briefing.get(&heading.key).filter(|text| !is_blank(text));
            let text = text.ok_or_else(|| {
                Message::new("transfer-needs-briefing").with_words("heading", &heading.name)
            })?;
            Ok(Message::new("labelled")
                .with_words("label", &heading.name)
                .with("value", text.trim())
                .text(reader.lang()))
        };
        let outgoing = outgoing
            .ok_or_else(|| Message::new("transfer-from-whom").with("names", commanders.join(", ")))?;
        Ok((outgoing, procedure.briefing.iter().map(line).collect::<Result<Vec<_>>>()?.join("\n")))
    }
}

impl Command for TransferCommand {
    type Output = Vec<String>;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Vec<String>> {
        let (time, under_way) = when(desk, Viewpoint { period: None, ..from }, self.time.as_deref())?;
        let from = Viewpoint { period: from.period.or(under_way), ..from };
        desk.edit_with(from, Span::Whole, Step::Own, |edit, period, kit, _| {
            let (doc, (outgoing, briefing)) = {
                let reader = edit.reader_in(None);
                let sheet = Sheet::open(kit, &reader, period)?;
                (sheet.top.doc().clone(), self.checked(&sheet)?)
            };
            let (table, uid) = (Address::new(&doc, "", "transfers"), edit.new_uid());
            let cells = [
                ("time", time.as_str()),
                ("from", &outgoing),
                ("to", self.to.trim()),
                ("briefing", &briefing),
            ];
            set_all(edit, &doc, &table.row_path(&uid), period, cells)?;
            let record = row_action(edit, &table, "record", period)?;
            edit.act_logging_in(under_way.and(period), (&doc, &table.row_path(&uid)), &record, period)?;
            let (reader, name) = (edit.reader(), self.to.trim());
            let (posts, later) =
                (other_posts(&reader, period, name), later_commands(&reader, period, &outgoing));
            let notes = [
                (!posts.is_empty()).then(|| {
                    Message::new("transfer-other-posts").quoting("name", name).with("posts", posts.join(", "))
                }),
                (!later.is_empty()).then(|| {
                    Message::new("transfer-later-periods")
                        .quoting("name", &outgoing)
                        .with("periods", later.join(", "))
                }),
            ];
            Ok(notes.iter().flatten().map(|note| note.text(reader.lang())).collect())
        })
    }
}
