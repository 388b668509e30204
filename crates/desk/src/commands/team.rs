//! Forming strike teams and task forces.

use icsdesk_forms::calc::Place;
use icsdesk_forms::names::{fold, is_blank};
use icsdesk_forms::schema::RecordKind;
use icsdesk_incident::{Edit, Node, Row};
use serde::Deserialize;
use ts_rs::TS;

use crate::loaded::Span;
use crate::resources::{self, Resource, chosen, members, persons};
use crate::session::Step;
use crate::{Command, Desk, Message, Result, Viewpoint};

/// Puts resources in a team, which is created if it is new, or takes them out of theirs.
#[derive(Deserialize, TS)]
pub struct SetTeam {
    /// Identifiers or uids.
    pub resources: Vec<String>,
    /// Blank for none.
    pub team: String,
}

impl Command for SetTeam {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        desk.edit(from, Span::Period, Step::Own, |edit, period| {
            self.resources.iter().try_for_each(|name| {
                let uid = resources::named(&edit.reader(), period, name)?.uid().to_owned();
                leave(edit, period, &uid)?;
                if is_blank(&self.team) { Ok(()) } else { join(edit, period, &uid, self.team.trim()) }
            })
        })
    }
}

fn leave(edit: &mut Edit, period: Option<&str>, uid: &str) -> Result<()> {
    let mut unit = Resource::of(edit, period, uid.to_owned());
    let left = unit.read(|unit| resources::team(unit).map(|team| (team.uid().to_owned(), persons(unit))));
    unit.set("member_of", "")?;
    left.map_or(Ok(()), |(team, gone)| recount(Resource::of(edit, period, team), gone))
}

fn join(edit: &mut Edit, period: Option<&str>, uid: &str, name: &str) -> Result<()> {
    let reader = edit.reader_in(None);
    let (unit, team) = (
        reader.record(RecordKind::Resources, period, uid),
        reader.named(RecordKind::Resources, period, name),
    );
    if team.as_ref().is_some_and(|team| team.uid() == uid) || !members(&unit).is_empty() {
        return Err(Message::new("team-within-team").quoting("name", &unit.name()));
    }
    if let Some(team) = team.as_ref().filter(|team| resources::team(team).is_some()) {
        return Err(Message::new("team-is-member").quoting("name", &team.name()));
    }
    // It would lose its own persons, and its place on the 209.
    let is_a_unit = |team: &&Node| {
        chosen(team, "formation") == "single"
            && members(team).is_empty()
            && (team.get("kind").is_filled() || persons(team) > 0.0)
    };
    if let Some(team) = team.as_ref().filter(is_a_unit) {
        return Err(Message::new("team-is-single").quoting("name", &team.name()));
    }
    // A new team stands where its first member does, with no change of status to log.
    let like_it = ["status", "checked_in", "assignment"].into_iter();
    let mut first: Row =
        like_it.filter_map(|key| Some((key.to_owned(), unit.stored(unit.field(key)?)?.to_owned()))).collect();
    first.insert("id".to_owned(), name.to_owned());
    let (table, known) =
        (reader.table_of(RecordKind::Resources, period), team.map(|team| team.uid().to_owned()));
    drop(unit);
    let team = known.clone().unwrap_or_else(|| edit.new_uid());
    if known.is_none() {
        edit.start_rows(&table.doc, &table.row_path(&team), &first, period)?;
    }
    Resource::of(edit, period, uid.to_owned()).set("member_of", &team)?;
    recount(Resource::of(edit, period, team), 0.0)
}

/// A team has at least its members' persons, and is a strike team only while they are of one kind.
fn recount(mut team: Resource, gone: f64) -> Result<()> {
    let (count, formation) = team.read(|team| {
        let members = members(team);
        let kind = |member: &Node| fold(&member.text_of("kind"));
        let is_alike = members.windows(2).all(|pair| kind(&pair[0]) == kind(&pair[1]));
        let formation =
            if is_alike && chosen(team, "formation") != "task_force" { "strike_team" } else { "task_force" };
        (members.iter().map(persons).sum::<f64>().max(persons(team) - gone), formation)
    });
    team.set("formation", formation)?;
    team.set("persons", &if count > 0.0 { count.to_string() } else { String::new() })
}
