//! The arithmetic behind the operations that are more than a line.

use chrono::{NaiveDate, NaiveTime, TimeDelta, Timelike};
use chrono_tz::Tz;
use sunrise::{Coordinates, SolarDay, SolarEvent};

/// To the nearest minute. `None` where the sun does not rise or set that day.
pub fn sun(rising: bool, (latitude, longitude): (f64, f64), day: NaiveDate, zone: Tz) -> Option<NaiveTime> {
    let event = if rising { SolarEvent::Sunrise } else { SolarEvent::Sunset };
    let at = SolarDay::new(Coordinates::new(latitude, longitude)?, day).event_time(event)?;
    (at + TimeDelta::seconds(30)).with_timezone(&zone).time().with_second(0)?.with_nanosecond(0)
}

pub fn degrees_minutes(degrees: f64, positive: &str, negative: &str) -> String {
    // In whole ten-thousandths of a minute, so that 59.99996 carries into the degrees.
    let parts = (degrees.abs() * 600_000.0).round() as u64;
    let hemisphere = if degrees < 0.0 { negative } else { positive };
    format!("{:02}-{:02}.{:04} {hemisphere}", parts / 600_000, parts % 600_000 / 10_000, parts % 10_000)
}
