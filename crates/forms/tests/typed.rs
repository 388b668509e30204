//! Reading what people type.

use chrono::TimeZone;
use icsdesk_forms::Lang;
use icsdesk_forms::schema::{Field, Kind};
use icsdesk_forms::typed::{Anchor, DateOrder, Locale, read};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const ZONE: chrono_tz::Tz = chrono_tz::America::Toronto;
const FRENCH: Locale = Locale { lang: Lang::Fr, zone: ZONE, date_order: DateOrder::YearFirst };

fn stored(kind: Kind, typed: &str, locale: Locale, anchor: Anchor) -> Option<String> {
    read(&Field::of_kind(kind), typed, locale, anchor).ok().map(|value| value.stored())
}

#[track_caller]
fn assert_reads(kind: Kind, good: &[(&str, &str)], bad: &[&str]) {
    for (typed, expected) in good {
        assert_eq!(stored(kind, typed, FRENCH, Anchor::None).as_deref(), Some(*expected), "{typed}");
    }
    bad.iter().for_each(|typed| assert_eq!(stored(kind, typed, FRENCH, Anchor::None), None, "{typed}"));
}

#[test]
fn times() {
    let good = [
        ("0600", "06:00"),
        ("600", "06:00"),
        ("6h", "06:00"),
        ("6 h 05", "06:05"),
        ("14:30", "14:30"),
        ("1454L", "14:54"),
        ("2400", "00:00"),
    ];
    assert_reads(Kind::Time, &good, &["6", "25:00", "12:60", "6h5", "6 pm", "é12", "h30"]);
}

#[test]
fn dates_are_never_guessed() {
    let good = [
        ("2026/5/2", "2026-05-02"),
        ("1er août 2026", "2026-08-01"),
        ("May 2, 2026", "2026-05-02"),
        ("13/04/2026", "2026-04-13"),
    ];
    assert_reads(Kind::Date, &good, &["03/04/2026", "2026-02-29", "26-05-02", "2 jui 2026", "demain"]);
    let day_first = Locale { date_order: DateOrder::DayFirst, ..FRENCH };
    assert_eq!(stored(Kind::Date, "03/04/2026", day_first, Anchor::None).as_deref(), Some("2026-04-03"));
}

#[test]
fn moments() {
    let good = [
        ("2 mai 2026 à 14 h 05", "2026-05-02T14:05"),
        ("2026-05-02 24:00", "2026-05-03T00:00"),
        ("2026-05-02T10:00:30.250Z", "2026-05-02T06:00:30"),
        ("2026-11-01 01:30 (UTC-05:00)", "2026-11-01T01:30-05:00"),
    ];
    assert_reads(Kind::DateTime, &good, &["2026-05-02", "0600", "2026-03-08 02:30"]);
}

#[test]
fn a_lone_time_falls_in_a_night_period() {
    let at = |day, hour| ZONE.with_ymd_and_hms(2026, 5, day, hour, 0, 0).earliest().expect("a real time");
    let night = |typed| {
        stored(Kind::DateTime, typed, FRENCH, Anchor::Within(at(2, 18), at(3, 6))).unwrap_or_default()
    };
    assert_eq!(
        ["2350", "0010", "1745", "0615"].map(night),
        ["2026-05-02T23:50", "2026-05-03T00:10", "2026-05-02T17:45", "2026-05-03T06:15"]
    );
}

#[test]
fn numbers() {
    assert_reads(
        Kind::Integer,
        &[("1\u{202f}200", "1200"), ("4.0", "4"), ("-0", "0")],
        &["4.5", "1e3", "inf", "1 2", "1,000", "99999999999999999999"],
    );
    assert_reads(
        Kind::Decimal,
        &[("3,82", "3.82"), ("1,234,567.5", "1234567.5"), ("1,250", "1.25")],
        &["1.2.3", "."],
    );
    assert_eq!(stored(Kind::Decimal, "1,250", Locale { lang: Lang::En, ..FRENCH }, Anchor::None), None);
}

#[test]
fn frequencies_lose_no_digit() {
    let good = [
        ("154,07", "154.0700"),
        ("154.07125 MHz", "154.07125"),
        ("146.880000", "146.8800"),
        ("7268 kHz", "7.2680"),
        ("154.07n", "154.0700 N"),
    ];
    assert_reads(Kind::Frequency, &good, &["0", "-154", "154.07.1", "VHF", "1540700"]);
}

#[test]
fn phones() {
    let good =
        ["418-555-0100", "(418) 555-0100, poste 12", "+213 21 23 45 67", "911"].map(|phone| (phone, phone));
    assert_reads(Kind::Phone, &good, &["418-555-010", "TAC-1", "12"]);
}

#[test]
fn coordinates() {
    assert_reads(
        Kind::Latitude,
        &[("48,45", "48.45"), ("48°27′00″ N", "48.45"), ("S 33-30.0", "-33.5")],
        &["91", "48 61", "-48 S", "48 W"],
    );
    assert_reads(
        Kind::Longitude,
        &[("−68.53", "-68.53"), ("68°31.8' O", "-68.53"), ("-68 30", "-68.5")],
        &["181", "68.5 30"],
    );
}

proptest! {
    #![proptest_config(Config { cases: 3000, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() })]

    #[test]
    fn what_is_stored_or_shown_reads_back_the_same(typed in "(2026-11-01[T ])?[0-9]{0,4}[:h.,° é-]?[0-9]{0,4}(Z| N|-05:00|\\PC)?") {
        for kind in [Kind::Integer, Kind::Decimal, Kind::Date, Kind::Time, Kind::DateTime, Kind::Frequency, Kind::Latitude, Kind::Phone] {
            if let Ok(value) = read(&Field::of_kind(kind), &typed, FRENCH, Anchor::None) {
                prop_assert_eq!(stored(kind, &value.stored(), FRENCH, Anchor::None), Some(value.stored()));
                prop_assert_eq!(stored(kind, &value.shown(FRENCH), FRENCH, Anchor::None), Some(value.stored()));
            }
        }
    }
}

#[test]
fn money_is_grouped_and_reads_back_the_same() {
    let amounts = [
        (1700.0, "1700"),
        (12_500.5, "12 500,50"),
        (-125_000.0, "-125 000"),
        (1_250_000.125, "1 250 000,125"),
    ];
    for (amount, expected) in amounts {
        let shown = icsdesk_forms::typed::Scalar::Number(amount).shown_as_money(FRENCH);
        assert_eq!(shown, expected.replace(' ', "\u{a0}"));
        assert_reads(Kind::Decimal, &[(&shown, &amount.to_string())], &[]);
    }
}
