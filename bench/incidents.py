"""Fictional incidents of any size, the same on every run."""

import random
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

Json = dict[str, Any]

FIRST_SHIFT = datetime(2026, 7, 1, 6)
SHIFT = timedelta(hours=12)
MOST_PER_DIVISION = 20
VOCABULARY = (
    "flanc est tête du feu ligne d’arrêt boyau motopompe relève à l’héliport chicots près de la route "
    "fumée dense vérifier éteindre les points chauds équipe citerne ravitailler chalets évacués vent d’ouest"
).split()
POSTS = ["incident_commander", "safety_officer", "operations_chief", "planning_chief", "logistics_chief"]


@dataclass(frozen=True)
class Size:
    divisions: int
    resources: int
    periods: int
    lines_per_period: int


TYPICAL = Size(8, 150, 14, 100)
LARGE = Size(40, 1500, 70, 200)


def incident(size: Size) -> Json:
    chance = random.Random(1)

    def prose(words: int) -> str:
        return " ".join(chance.choices(VOCABULARY, k=chance.randint(words // 2, words * 3 // 2))).capitalize() + "."

    def person() -> str:
        return f"{chance.choice('ABDÉFM')}. {chance.choice(['Dubé', 'Fortin', 'Ouellet', 'Tran', 'St-Pierre'])}"

    def minute(moment: datetime) -> str:
        return moment.isoformat(timespec="minutes")

    units = [f"U-{number:04d}" for number in range(1, size.resources + 1)]
    tactical = [f"TAC-{number}" for number in range(1, min(size.divisions, 12) + 1)]
    divisions = [f"D{number}" for number in range(1, size.divisions + 1)]

    def period(start: datetime) -> Json:
        step = SHIFT / max(size.lines_per_period, 1)
        lines = [
            {"time": minute(start + step * index), "from": chance.choice(units), "to": "PC", "message": prose(18)}
            for index in range(size.lines_per_period)
        ]
        assignments = [
            {
                "form": "204",
                "division": division,
                "work": prose(40),
                "special_instructions": prose(16),
                "resources": [
                    {"resource": unit, "remarks": prose(6)} for unit in units[index :: size.divisions][:MOST_PER_DIVISION]
                ],
                "channels": ["CMD", tactical[index % len(tactical)]],
            }
            for index, division in enumerate(divisions)
        ]
        radio = [{"channel": name, "function": "tactical", "assignment": "Divisions"} for name in tactical]
        forms: list[Json] = [
            {"form": "202", "objectives": [prose(14) for _ in range(5)], "weather": prose(25), "safety_message": prose(25)},
            {"form": "203"},
            *assignments,
            {"form": "205", "channels": [{"channel": "CMD", "function": "command", "assignment": "PC"}, *radio]},
            {
                "form": "206",
                "ambulances": [{"name": "Ambulances du Nord", "location": "Base", "contact": "418-555-0100"}],
                "hospitals": [{"name": "Hôpital du Nord", "contact": "418-555-0101"}],
                "procedures": prose(30),
            },
            {"form": "309", "operator": person(), "codes": "caureq-fire", "entries": lines},
        ]
        return {
            "from": minute(start),
            "to": minute(start + SHIFT),
            "organization": [{"position": post, "name": person(), "contact": "418-555-0102"} for post in POSTS],
            "divisions": [
                {"name": name, "kind": "division", "branch": f"B{index // 5 + 1}", "supervisor": person()}
                for index, name in enumerate(divisions)
            ],
            "forms": [{**form, "prepared_by": {"name": person(), "at": minute(start)}} for form in forms],
        }

    arrival = {"kind": "Équipe", "persons": 4, "contact": "418-555-0103", "checked_in": minute(FIRST_SHIFT)}
    return {
        "incident": {"name": "Feu d’essai (fictif)", "time_zone": "America/Toronto", "language": "fr"},
        "resources": [{"id": unit, "leader": person(), **arrival} for unit in units],
        "channels": [{"name": name, "rx": "154.2650", "tx": "154.2650", "mode": "A"} for name in ["CMD", *tactical]],
        "periods": [period(FIRST_SHIFT + SHIFT * index) for index in range(size.periods)],
    }
