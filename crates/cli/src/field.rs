//! Running the incident: the size-up, the logs, the resource board and the library.

use clap::Subcommand;
use icsdesk_desk::commands::*;
use icsdesk_desk::{Message, Result};

use crate::args::Target;
use crate::report::{note, output_lines};
use crate::{Answer, Run};

#[derive(Subcommand)]
pub enum Action {
    /// Add a line to the radio log (309) of the period that holds its time
    Log {
        #[command(flatten)]
        target: Target,
        #[arg(long, value_name = "X", required_unless_present = "unit")]
        from: Option<String>,
        #[arg(long, value_name = "Y", required_unless_present = "unit")]
        to: Option<String>,
        /// 14:05, or 2026-05-02T14:05 [default: now]
        #[arg(long, value_name = "T")]
        time: Option<String>,
        /// The log's radio net [default: the first log]
        #[arg(long, value_name = "NAME")]
        net: Option<String>,
        /// Add it to this unit's activity log (214) instead
        #[arg(long, value_name = "NAME", conflicts_with_all = ["from", "to", "net", "apply"])]
        unit: Option<String>,
        /// Accept the status change that its radio code implies
        #[arg(long)]
        apply: bool,
        #[arg(allow_hyphen_values = true)]
        message: String,
    },
    /// Show the radio log's latest lines, what their codes mean, and what is due
    Traffic {
        #[command(flatten)]
        target: Target,
        #[arg(long, value_name = "NAME")]
        net: Option<String>,
        /// Only the lines from, to or about this unit
        #[arg(long, default_value = "", hide_default_value = true)]
        unit: String,
        #[arg(long, value_name = "N", default_value_t = 50)]
        last: u32,
    },
    /// List the agency packs
    Packs,
    /// Look a call up in a pack
    Dispatch {
        #[arg(long, value_name = "P")]
        pack: String,
        /// A call such as INCEND, or a medical priority such as P3
        #[arg(long, value_name = "C")]
        call: String,
        #[arg(long, value_name = "R")]
        risk: Option<String>,
        #[arg(long, value_name = "S")]
        station: Option<String>,
        /// A zone code such as 2012, which gives the risk and the station
        #[arg(long, value_name = "Z")]
        zone: Option<String>,
        /// Order the card's units on this incident's 201
        #[arg(long, value_name = "FILE")]
        order: Option<std::path::PathBuf>,
        #[arg(long)]
        json: bool,
    },
    /// Write the size-up on the 201, and give the report to read on the air
    SizeUp {
        #[command(flatten)]
        target: Target,
        /// Such as unit=201 location="12 rue des Aulnes" commander="M. Côté"
        #[arg(value_name = "KEY=ANSWER", value_parser = pair)]
        answers: Vec<(String, String)>,
    },
    /// Transfer command to an officer who is on scene
    Transfer {
        #[command(flatten)]
        target: Target,
        #[arg(long, value_name = "NAME")]
        to: String,
        /// Who hands over, under unified command
        #[arg(long, value_name = "NAME")]
        from: Option<String>,
        /// [default: now]
        #[arg(long, value_name = "T")]
        time: Option<String>,
        /// The briefing: conditions=… actions=… needs=…
        #[arg(value_name = "HEADING=TEXT", value_parser = pair)]
        briefing: Vec<(String, String)>,
    },
    /// Show the resource board
    Board {
        #[command(flatten)]
        target: Target,
        #[arg(long)]
        json: bool,
    },
    /// Check a resource in
    CheckIn {
        #[command(flatten)]
        target: Target,
        /// Its identifier and whatever else is known: "AP-263, Pumper, M. Côté, 4, 418 555-0101"
        line: String,
    },
    /// Give a resource and its members another status or place
    Move {
        #[command(flatten)]
        target: Target,
        resource: String,
        #[arg(long, required_unless_present = "to")]
        status: Option<String>,
        /// A division or group, whose 204 then lists it; another place; or "" for none
        #[arg(long, value_name = "PLACE")]
        to: Option<String>,
    },
    /// Put resources in a strike team or task force, or take them out of theirs
    Team {
        #[command(flatten)]
        target: Target,
        #[arg(required = true, value_name = "RESOURCE")]
        resources: Vec<String>,
        /// The team's identifier; it is created if it is new
        #[arg(long, value_name = "TEAM", required_unless_present = "leave")]
        join: Option<String>,
        #[arg(long, conflicts_with = "join")]
        leave: bool,
    },
    /// List, save or reuse the library's channels, hospitals, people or units
    Library {
        #[command(flatten)]
        target: Target,
        /// The table, as a JSON Pointer such as /channels
        pointer: String,
        /// Save the table's rows
        #[arg(long)]
        save: bool,
        /// Add this row to the table; repeat it for several
        #[arg(long, value_name = "NAME", conflicts_with_all = ["save", "forget"])]
        take: Vec<String>,
        /// Take this row out of the library
        #[arg(long, value_name = "NAME")]
        forget: Vec<String>,
    },
}

fn pair(text: &str) -> std::result::Result<(String, String), &'static str> {
    text.split_once('=').map(|(key, text)| (key.to_owned(), text.to_owned())).ok_or("write KEY=TEXT")
}

impl Action {
    pub fn run(self, run: &Run) -> Result<Answer> {
        let desk = &run.desk;
        let shown = |lines: Vec<String>| output_lines(lines).map(|()| Answer::Done);
        match self {
            Action::Log { target, from, to, time, net, unit, apply, message } => {
                let in_period = target.period.is_some();
                let viewpoint = run.open(target)?;
                let code = unit.as_ref().map(|_| desk.run(UnitLogCode, viewpoint)).transpose()?;
                let (from, to) = (from.unwrap_or_default(), to.unwrap_or_default());
                let filed = desk.run(
                    AddLine {
                        code,
                        name: unit.or(net.filter(|net| !net.trim().is_empty())),
                        time,
                        from,
                        to,
                        text: message,
                        apply,
                        in_period,
                    },
                    viewpoint,
                )?;
                filed.notes.iter().for_each(|text| note(text));
                run.tell(filed.applied)
            }
            Action::Traffic { target, net, unit, last } => {
                let (current, from) = (target.period.is_none(), run.open(target)?);
                let log = desk.run(
                    GetLog { code: None, name: net.clone(), unit, limit: last as usize, current },
                    from,
                )?;
                if let Some(net) = net.filter(|_| log.table.is_none()) {
                    return Err(Message::new("log-unknown")
                        .quoting("name", &net)
                        .counting("count", log.names.len())
                        .with("names", log.names.join(", ")));
                }
                let due = desk.run(GetDue { period: log.period }, from)?;
                let due = due
                    .iter()
                    .filter(|due| due.net == log.name)
                    .map(|due| format!("{} {}  {}", if due.overdue { '!' } else { '·' }, due.time, due.text));
                return shown(log.lines.iter().map(line).chain(due).collect());
            }
            Action::Packs => {
                return shown(
                    desk.run(ListPacks {}, run.anywhere())?
                        .iter()
                        .map(|pack| format!("{:<14} {} ({})", pack.id, pack.name, pack.source))
                        .collect(),
                );
            }
            Action::Dispatch { pack, call, risk, station, zone, order, json } => {
                let call = Call { pack, call, risk, station, zone };
                let found = desk.run(call.clone(), run.anywhere())?;
                if let Some(file) = order {
                    desk.open(file)?;
                    note(&desk.run(OrderRunCard { call }, run.anywhere())?);
                }
                return shown(vec![if json {
                    format!("{:#}", found.to_json(run.language()))
                } else {
                    found.to_text(run.language())
                }]);
            }
            Action::SizeUp { target, answers } => run
                .tell([desk.run(WriteSizeUp { answers: answers.into_iter().collect() }, run.open(target)?)?]),
            Action::Transfer { target, to, from, time, briefing } => {
                let transfer = TransferCommand { from, to, time, briefing: briefing.into_iter().collect() };
                desk.run(transfer, run.open(target)?)?.iter().for_each(|text| note(text))
            }
            Action::Board { target, json } => {
                let board = desk.run(GetBoard {}, run.open(target)?)?;
                return shown(if json {
                    vec![format!("{:#}", serde_json::json!(board.cards))]
                } else {
                    columns(&board)
                });
            }
            Action::CheckIn { target, line } => run.tell([desk.run(CheckIn { line }, run.open(target)?)?]),
            Action::Move { target, resource, status, to } => {
                desk.run(MoveCard { resource, status, place: to }, run.open(target)?)?
            }
            Action::Team { target, resources, join, .. } => {
                desk.run(SetTeam { resources, team: join.unwrap_or_default() }, run.open(target)?)?
            }
            Action::Library { target, pointer, save, take, forget } => {
                let (from, table) = (run.open(target)?, || TableRef::Pointer(pointer.clone()));
                desk.run(TakeFromLibrary { table: table(), names: take }, from)?;
                let save =
                    if save { desk.run(GetLibrary { table: table() }, from)?.here } else { Vec::new() };
                if !(save.is_empty() && forget.is_empty()) {
                    desk.run(Shelve { table: table(), save, forget }, from)?;
                }
                run.tell(desk.run(GetLibrary { table: table() }, from)?.shelved)
            }
        }
        Ok(Answer::Changed)
    }
}

fn line(LineView { time, from, to, text, meanings, original, urgent, .. }: &LineView) -> String {
    let asides: String = meanings
        .iter()
        .map(String::as_str)
        .chain(original.lines())
        .map(|aside| format!("  [{aside}]"))
        .collect();
    format!("{} {time}  {from} → {to}  {text}{asides}", if *urgent { '!' } else { ' ' })
}

fn columns(board: &Board) -> Vec<String> {
    let column = |(status, label): &(String, String)| {
        let cards = board.cards.iter().filter(|card| card.status == *status).map(|card| {
            let availability =
                card.availability.as_ref().map(|(words, _)| words.as_str()).unwrap_or_default();
            format!(
                "  {:<14} {:<28} {:<22} {} {availability}",
                card.id, card.about, card.place, card.last_work_day
            )
            .trim_end()
            .to_owned()
        });
        let cards: Vec<String> = cards.collect();
        [format!("{label} ({})", cards.len())].into_iter().chain(cards)
    };
    board.statuses.iter().flat_map(column).collect()
}
