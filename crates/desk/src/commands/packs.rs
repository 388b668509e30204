//! The agency packs, and looking a call up in one.

use icsdesk_packs::{Dispatch, Pack};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Command, Desk, Result, Viewpoint};

#[derive(Deserialize, TS)]
pub struct ListPacks {}

#[derive(Serialize, TS)]
pub struct PackView {
    pub id: String,
    pub name: String,
    pub source: String,
    pub notice: String,
    pub notes: Vec<String>,
    /// Each a term and its meaning.
    pub codes: Vec<(String, String)>,
    pub units: Vec<(String, String)>,
    pub alphabet: Vec<String>,
    pub calls: Vec<(String, String)>,
    pub risks: Vec<(String, String)>,
    pub stations: Vec<String>,
    pub has_command: bool,
}

impl Command for ListPacks {
    type Output = Vec<PackView>;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Vec<PackView>> {
        let lang = desk.lang(from);
        let view = |pack: &Pack| {
            let codes = pack
                .radio
                .iter()
                .flat_map(|radio| &radio.codes)
                .map(|code| (code.code.clone(), code.meaning.get(lang).to_owned()));
            let priorities = pack.priorities().iter().map(|own| {
                (own.code.clone(), format!("{} – {}", own.meaning.get(lang), own.target.get(lang)))
            });
            let cards = || pack.run_cards.iter();
            PackView {
                id: pack.id.clone(),
                name: pack.name.get(lang).to_owned(),
                source: format!(
                    "{}, {}, {}",
                    pack.source.publisher,
                    pack.source.title,
                    pack.source.date.get(lang)
                ),
                notice: pack.notice.get(lang).to_owned(),
                notes: pack.notes.iter().map(|note| note.get(lang).to_owned()).collect(),
                codes: codes.chain(priorities).collect(),
                units: pack
                    .unit_kinds
                    .iter()
                    .map(|kind| (format!("{}–{}", kind.series, kind.last), kind.name.get(lang).to_owned()))
                    .collect(),
                alphabet: ('A'..='Z')
                    .filter(|_| !pack.alphabet.is_empty())
                    .map(|letter| pack.spell(&letter.to_string(), lang))
                    .collect(),
                calls: cards()
                    .flat_map(|cards| &cards.calls)
                    .map(|call| (call.code.clone(), call.name.get(lang).to_owned()))
                    .collect(),
                risks: cards()
                    .flat_map(|cards| &cards.risks)
                    .map(|risk| (risk.id.clone(), risk.name.get(lang).to_owned()))
                    .collect(),
                stations: cards().flat_map(|cards| cards.stations()).cloned().collect(),
                has_command: pack.command.is_some(),
            }
        };
        Ok(desk.kit().packs.all().iter().map(view).collect())
    }
}

#[derive(Clone, Deserialize, TS)]
pub struct Call {
    pub pack: String,
    pub call: String,
    pub risk: Option<String>,
    pub station: Option<String>,
    /// Gives the risk and the station where they are absent.
    pub zone: Option<String>,
}

impl Call {
    /// With what its zone code says.
    pub(super) fn completed(self, pack: &Pack) -> Result<Self> {
        let Some(zone) = self.zone.as_deref().map(|code| pack.zone(code)).transpose()? else {
            return Ok(self);
        };
        Ok(Self {
            risk: self.risk.or(Some(zone.risk.id)),
            station: self.station.or(zone.stations.into_iter().next()),
            zone: None,
            ..self
        })
    }
}

impl Command for Call {
    type Output = Dispatch;

    fn run(self, desk: &Desk, _: Viewpoint) -> Result<Dispatch> {
        let kit = desk.kit();
        let pack = kit.packs.get(&self.pack)?;
        let Self { call, risk, station, .. } = self.completed(pack)?;
        pack.dispatch(&call, risk.as_deref(), station.as_deref())
    }
}

/// A call's run card or priority, in words, without ordering anything.
#[derive(Deserialize, TS)]
pub struct LookUp {
    pub call: Call,
}

impl Command for LookUp {
    type Output = String;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<String> {
        Ok(desk.run(self.call, from)?.to_text(desk.lang(from)))
    }
}
