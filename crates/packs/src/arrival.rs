//! Whether the force that a card calls for is on scene.

use serde::Serialize;

use crate::format::{CardLine, Pack};
use crate::{RunCard, same};

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Arrival {
    /// One for each of the card's `units`. Those sent on request do not count.
    pub lines: Vec<LineArrival>,
    pub complete: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct LineArrival {
    pub line: CardLine,
    /// How many of the line's count are there.
    pub arrived: u8,
    pub units: Vec<String>,
    pub met: bool,
}

/// For each unit, the line and the series that it fills.
type Places = Vec<Option<(usize, u32)>>;

impl Pack {
    /// No unit counts for two lines.
    pub fn arrived(&self, card: &RunCard, on_scene: &[&str]) -> Arrival {
        let mut units: Vec<&str> = Vec::new();
        for unit in on_scene {
            if !units.iter().any(|other| same(other, unit)) {
                units.push(unit);
            }
        }
        let mut places: Places = vec![None; units.len()];
        let mut counts = vec![0; card.units.len()];
        // Lines with no choice go first, so that a choice never takes the only unit they could use.
        let mut order: Vec<_> = card.units.iter().enumerate().collect();
        order.sort_by_key(|(_, line)| line.any_of.len());
        for (index, line) in order {
            for _ in 0..line.count {
                let filled = line.any_of.iter().find_map(|choice| {
                    let mut trial = places.clone();
                    let place =
                        |series: &u32| self.place((index, *series), &units, &mut trial, &mut Vec::new());
                    choice.iter().all(place).then_some(trial)
                });
                let Some(filled) = filled else { break };
                places = filled;
                counts[index] += 1;
            }
        }
        let line = |(index, (line, arrived)): (usize, (&CardLine, u8))| {
            let here =
                units.iter().zip(&places).filter(|(_, place)| place.is_some_and(|(at, _)| at == index));
            let units = here.map(|(unit, _)| (*unit).to_owned()).collect();
            LineArrival { line: line.clone(), arrived, units, met: arrived == line.count }
        };
        let lines: Vec<_> = card.units.iter().zip(counts).enumerate().map(line).collect();
        Arrival { complete: lines.iter().all(|line| line.met), lines }
    }

    /// Finds a unit for a place, moving one that is taken if another can stand in for it.
    fn place(
        &self,
        place: (usize, u32),
        units: &[&str],
        places: &mut Places,
        tried: &mut Vec<usize>,
    ) -> bool {
        for (index, unit) in units.iter().enumerate() {
            let fits = self.unit_kinds.iter().any(|kind| kind.series == place.1 && kind.holds(unit));
            if !fits || tried.contains(&index) {
                continue;
            }
            tried.push(index);
            if places[index].is_none_or(|held| self.place(held, units, places, tried)) {
                places[index] = Some(place);
                return true;
            }
        }
        false
    }
}
