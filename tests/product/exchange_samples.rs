//! Real files, whose licences keep them out of the project.

use icsdesk_tests::Sandbox;

use crate::exchange::{CHANNEL, bare, forms, import, rows, says};

#[test]
#[ignore = "needs ICSDESK_SAMPLES"]
fn real_files_import_with_the_right_values_and_only_once() {
    let folder = std::path::PathBuf::from(
        std::env::var("ICSDESK_SAMPLES").expect("ICSDESK_SAMPLES names their folder"),
    );
    let imported = |name: &str, flags: &[&str], added: usize| {
        let (sandbox, bytes) = (bare(), std::fs::read(folder.join(name)).unwrap());
        says(&import(&sandbox, &bytes, flags), &[&format!(": {added} added, 0 updated")]);
        says(&import(&sandbox, &bytes, flags), &[": 0 added, 0 updated"]);
        sandbox
    };
    let channel = |sandbox: Sandbox| rows(&sandbox.export()["channels"], CHANNEL).remove(0);
    let seattle = imported("channels/seattle-217a.csv", &["--as", "217A"], 243);
    assert_eq!(channel(seattle), "V01PSR|146.9600 W|CSQ†|146.3600 W|103.5");
    assert_eq!(channel(imported("channels/chirp-ottawa.csv", &[], 9)), "N0CAA|146.8800|136.5|146.2800|136.5");
    assert_eq!(channel(imported("channels/chirp-marine.csv", &[], 57)), "SEA 01|160.6500||156.0500|");
    assert_eq!(channel(imported("channels/chirp-seattle.csv", &[], 46)), "V01PSR|146.9600||146.3600|103.5");
    assert_eq!(
        channel(imported("winlink/pat-205.xml", &[], 2)),
        "DRILL CMD|146.5200 W|100.0|146.5200 W|100.0"
    );
    assert_eq!(
        channel(imported("flmsg/every-key.205", &[], 20)),
        "V_chan00_|V_rxfq00_|V_rxtn00_|V_txfq00_|V_txtn00_"
    );

    for (name, expected) in [
        ("flmsg/every-key.213", "V_to_|V_d1_ V_t1_|V_sb_|V_rp_"),
        ("flmsg/windows.213", "Sample Example|2026-11-18T14:38|Test Msg #1|"),
        ("winlink/express-213.xml", "MIRO Net Control|2020-11-28T12:01|Weekly Net|"),
        ("winlink/pat-213.xml", "Logistics Section Chief|2026-11-17T11:15|Cots and water needed|"),
    ] {
        assert_eq!(rows(&forms(&imported(name, &[], 1), "213"), "to at subject reply"), [expected]);
    }
    for (name, code, added, expected) in [
        ("flmsg/every-key.309", "309", 34, "V_tm1_|V_fm1_|V_msg1_|"),
        ("flmsg/windows.309", "309", 3, "2026-11-18T14:55|ic|need water & towels|"),
        ("flmsg/every-key.214", "214", 32, "V_at1_|||V_ev1_"),
        ("winlink/pat-214.xml", "214", 5, "2026-11-17T18:40|||Sent ICS-213RR for cots & radios <test>."),
    ] {
        let entries = &forms(&imported(name, &[], added), code)[0]["entries"];
        assert_eq!(rows(entries, "time from message text")[1], expected);
    }

    let (sandbox, roster) = (bare(), std::fs::read(folder.join("rosters/search-team-masked.csv")).unwrap());
    import(&sandbox, &roster, &["--as", "211"]);
    says(&import(&sandbox, &roster, &["--as", "211"]), &[": 0 added, 0 updated"]);
    let people = rows(&sandbox.export()["resources"], "id contact qualifications");
    assert_eq!(people[1], "Xxxxxxxxx, Xxxxxxxxx|999-999-9999|EMT");
    assert!(people.iter().all(|person| !person.starts_with("XX")), "a legend is not a person");
}
