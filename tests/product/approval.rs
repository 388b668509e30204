//! Approved revisions: frozen, signed, co-signed, copied, verified and made public.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use icsdesk_tests::{Pdf, Run, Sandbox, flood, put, squeezed};
use serde_json::{Value, json};

const PASSPHRASE: &str = "rivière en crue";
const APPROVE: [&str; 4] = ["approve", "f.incident", "--name", "H. Gagnon"];
const COSIGN: [&str; 4] = ["cosign", "f.incident", "--name", "F. Diallo"];
const VERIFY: [&str; 4] = ["verify", "f.incident", "--lang", "en"];

fn with_passphrase(sandbox: &Sandbox, passphrase: &str, args: &[&str]) -> Run {
    let mut command = sandbox.command(Sandbox::program("icsdesk"));
    let output = command.env("ICSDESK_PASSPHRASE", passphrase).args(args).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

/// Gives the short fingerprint.
#[track_caller]
fn sign(sandbox: &Sandbox, args: &[&str]) -> String {
    let run = with_passphrase(sandbox, PASSPHRASE, args);
    assert_eq!(run.status, 0, "{run:?}");
    run.out.split_whitespace().last().unwrap().to_owned()
}

fn plan(sandbox: &Sandbox, more: &[&str]) -> Vec<u8> {
    sandbox.ok(&[&["plan", "f.incident", "-o", "out.pdf"], more].concat());
    sandbox.read("out.pdf")
}

#[test]
fn an_approved_pdf_comes_back_byte_for_byte() {
    let sandbox = Sandbox::with(&flood());
    let fingerprint = sign(&sandbox, &APPROVE);
    let first = sandbox.pdf(&["plan", "f.incident"]);
    for page in &first.pages {
        assert!(["Révision 1", "H. Gagnon", &fingerprint].iter().all(|word| page.text.contains(word)));
    }
    sandbox.set("/periods/0/forms/2/work", "Tout autre chose.");
    sandbox.set("/incident/language", "en");
    sandbox.set("/incident/paper", "a4");
    assert!(sandbox.ok(&["plan", "f.incident", "-o", "out.pdf"]).err.contains("has changed"));
    assert!(sandbox.read("out.pdf") == first.bytes);
    let draft = sandbox.pdf(&["plan", "f.incident", "--draft"]);
    draft.assert_holds(&["Tout autre chose.", "DRAFT"]);
    assert!(!draft.holds(&fingerprint));

    assert_ne!(sign(&sandbox, &APPROVE), fingerprint);
    let second = sandbox.pdf(&["plan", "f.incident"]);
    second.assert_holds(&["Revision 2", "Tout autre chose."]);
    let elsewhere = Sandbox::with(&sandbox.export());
    assert!(plan(&elsewhere, &[]) == second.bytes);
    assert!(plan(&elsewhere, &["--revision", "1"]) == first.bytes);
    assert!(plan(&elsewhere, &["--revision", &fingerprint]) == first.bytes);
    elsewhere.refused(&["plan", "f.incident", "--revision", "3", "-o", "no.pdf"], &["3", &fingerprint]);
    assert_eq!(elsewhere.ok(&VERIFY).out.matches("intact").count(), 2);
}

#[test]
fn errors_refuse_approval_unless_overridden_with_a_reason() {
    let mut source = flood();
    put(&mut source, "/periods/0/forms/3/work", json!(""));
    let sandbox = Sandbox::with(&source);
    let run = with_passphrase(&sandbox, PASSPHRASE, &APPROVE);
    assert!(run.status == 1 && run.err.contains("Division B") && run.err.contains("--override"), "{run:?}");
    sandbox.refused(&[&APPROVE[..], &["--on-paper", "--override", " "]].concat(), &["reason"]);

    let reason = "Consignes données de vive voix.";
    sandbox.ok(&[&APPROVE[..], &["--on-paper", "--override", reason]].concat());
    let revisions = &sandbox.export()["periods"][0]["plan"]["revisions"];
    assert_eq!(revisions.as_array().unwrap().len(), 1);
    assert_eq!((&revisions[0]["override_reason"], &revisions[0]["key"]), (&json!(reason), &Value::Null));
    let pdf = sandbox.pdf(&["plan", "f.incident"]);
    pdf.assert_holds(&[reason, "sur papier"]);
    assert!(!pdf.holds("électroniquement") && !sandbox.path("home/keys").exists());
    assert!(sandbox.ok(&VERIFY).out.contains("H. Gagnon (on paper)"));
}

#[test]
fn the_key_needs_its_passphrase_and_stays_out_of_the_incident() {
    let sandbox = Sandbox::with(&flood());
    assert_eq!(with_passphrase(&sandbox, "", &APPROVE).status, 2);
    sign(&sandbox, &APPROVE);
    let before = sandbox.read("f.incident");
    let run = with_passphrase(&sandbox, "autre chose", &APPROVE);
    assert!(run.status == 2 && run.err.contains("not the passphrase of H. Gagnon"), "{run:?}");
    assert!(sandbox.read("f.incident") == before);

    let key_file = sandbox.path("home/keys").read_dir().unwrap().next().unwrap().unwrap().path();
    let key_text = std::fs::read_to_string(key_file).unwrap();
    let key: Value = serde_json::from_str(&key_text).unwrap();
    let export = sandbox.export();
    assert_eq!(export["periods"][0]["plan"]["revisions"][0]["key"], key["public_key"]);
    assert!(!key_text.contains(PASSPHRASE));
    for secret in [key["sealed"].as_str().unwrap(), key["salt"].as_str().unwrap(), PASSPHRASE] {
        assert!(!String::from_utf8_lossy(&before).contains(secret) && !export.to_string().contains(secret));
    }
}

#[test]
fn cosigning_leaves_the_pdf_and_adds_a_sheet() {
    let sandbox = Sandbox::with(&flood());
    sandbox.refused(&[&COSIGN[..], &["--on-paper"]].concat(), &["no approved revision"]);
    let fingerprint = sign(&sandbox, &APPROVE);
    let approved = sandbox.pdf(&["plan", "f.incident"]);
    sign(&sandbox, &COSIGN);
    sandbox.ok(&["cosign", "f.incident", "--name", "L. Tiers", "--on-paper"]);
    sandbox.refused(&[&COSIGN[..], &["--on-paper"]].concat(), &["F. Diallo", "already"]);
    assert!(plan(&sandbox, &[]) == approved.bytes);

    let signed = sandbox.pdf(&["plan", "f.incident", "--with-signatures"]);
    let (sheet, pages) = signed.pages.split_last().unwrap();
    assert!(pages.iter().map(|page| &page.text).eq(approved.pages.iter().map(|page| &page.text)));
    for words in ["H. Gagnon", "F. Diallo", "L. Tiers", "sur papier", &fingerprint] {
        assert!(squeezed(&sheet.text).contains(&squeezed(words)), "{words}: {}", sheet.text);
    }
}

#[test]
fn another_language_or_paper_is_a_marked_copy_of_the_frozen_values() {
    let sandbox = Sandbox::with(&flood());
    let fingerprint = sign(&sandbox, &APPROVE);
    sandbox.set("/resources/0/leader", "Q. Relève");
    for (option, value, stamp, width) in [("--lang", "en", "COPY", 612.0), ("--paper", "a4", "COPIE", 595.0)]
    {
        let copy = sandbox.pdf(&["plan", "f.incident", option, value]);
        assert!(copy.pages.iter().all(|page| page.text.contains(stamp) && page.text.contains(&fingerprint)));
        assert!(copy.holds("M. Côté") && !copy.holds("Q. Relève"));
        assert_eq!(copy.pages[0].size.0.round(), width);
    }
    assert!(!sandbox.pdf(&["plan", "f.incident", "--lang", "fr", "--paper", "letter"]).holds("COPIE"));
}

/// Two revisions with an attachment, of which the first is co-signed.
fn twice_approved() -> Sandbox {
    let sandbox = Sandbox::with(&flood());
    sandbox.ok(&["blank", "208", "-o", "map.pdf"]);
    sandbox.ok(&["attach", "f.incident", "map.pdf"]);
    sign(&sandbox, &APPROVE);
    sign(&sandbox, &COSIGN);
    sandbox.set("/periods/0/forms/2/work", "Tout autre chose.");
    sign(&sandbox, &APPROVE);
    sandbox
}

#[test]
fn verify_finds_each_alteration() {
    let sandbox = twice_approved();
    let export = sandbox.export();
    let record = &export["periods"][0]["plan"];
    let [first, second] = [0, 1].map(|index| &record["revisions"][index]);

    // The import writes a sound history, so only the revision's own proofs can tell.
    let mut alterations = vec![
        ("/0/name".to_owned(), json!("X. Autre")),
        ("/0/at".to_owned(), json!("2026-05-01T22:00")),
        ("/0/override_reason".to_owned(), json!("Ajoutée")),
        ("/0/key".to_owned(), Value::Null),
        ("/0/cosigners/0/name".to_owned(), json!("X. Autre")),
        ("/1/cosigners".to_owned(), first["cosigners"].clone()),
        (String::new(), json!([second])),
    ];
    alterations.extend(["pdf", "values", "proof"].map(|key| (format!("/0/{key}"), second[key].clone())));
    for (path, value) in alterations {
        let mut altered = export.clone();
        put(&mut altered, &format!("/periods/0/plan/revisions{path}"), value);
        let run = Sandbox::with(&altered).run(&VERIFY);
        assert_eq!(run.status, 1, "{path}: {run:?}");
    }

    let sound = sandbox.read("f.incident");
    let spoil = |name: &Value| {
        format!("UPDATE blobs SET bytes = zeroblob(9) WHERE sha256 = '{}'", name.as_str().unwrap())
    };
    let statements = [
        (spoil(&first["pdf"]), "PDF"),
        (spoil(&first["values"]), "values"),
        (spoil(&first["schemas"]), "schemas"),
        (spoil(&record["attachments"][0]["file"]), "map"),
        (format!("DELETE FROM rows WHERE path = 'revisions/{}'", second["uid"].as_str().unwrap()), "history"),
    ];
    for (statement, word) in statements {
        let copy = Sandbox::default();
        copy.write("f.incident", &sound);
        assert_eq!(
            rusqlite::Connection::open(copy.path("f.incident")).unwrap().execute(&statement, []),
            Ok(1)
        );
        let run = copy.run(&VERIFY);
        assert!(run.status == 1 && run.out.contains(word), "{statement}: {run:?}");
    }

    let mut altered = export.clone();
    altered["files"][first["pdf"].as_str().unwrap()] = json!(BASE64_STANDARD.encode("%PDF-1.7"));
    sandbox.write("altered.json", altered.to_string());
    sandbox.refused(&["import", "g.incident", "altered.json"], &["altered.json"]);
    sandbox.refused(&["set", "f.incident", "/periods/0/plan/revisions/0/name", "X. Autre"], &[]);
}

#[test]
fn an_altered_revision_is_not_printed_as_approved() {
    let sandbox = Sandbox::with(&flood());
    sign(&sandbox, &APPROVE);
    let mut altered = sandbox.export();
    put(&mut altered, "/periods/0/plan/revisions/0/name", json!("X. Autre"));
    let altered = Sandbox::with(&altered);
    for option in ["--public", "--with-signatures"] {
        altered.refused(&["plan", "f.incident", option, "-o", "out.pdf"], &["not as it was approved"]);
    }
}

/// What the pages show, and every string and stream that the file holds.
fn everything_in(sandbox: &Sandbox, pdf: &Pdf) -> String {
    let args = ["--qdf", "--object-streams=disable", "--preserve-unreferenced", "out.pdf", "-"];
    let unpacked = sandbox.command("qpdf").args(args).output().unwrap().stdout;
    squeezed(&format!("{}{}{}", pdf.text(), pdf.structure, String::from_utf8_lossy(&unpacked)))
}

#[test]
fn the_public_copy_has_nothing_sensitive_anywhere() {
    let mut source = flood();
    let narrative =
        "Joindre le 418 555-0171, (581) 555-0172 ou 555-0173. Repli sur 154,295 ou 453.2125 MHz. 800 sacs.";
    let contacts = json!([{"role": "Usine", "name": "J. Allard", "contact": "418-555-0150"}]);
    let changes = [
        ("forms/2/work", json!(narrative)),
        ("forms/0/objectives/-", json!("Rappeler le +1 418 555 0174.")),
        ("forms/3/resources/0/remarks", json!("Cellulaire 418.555.0175")),
        ("forms/3/contacts", json!([{"name": "Garage 418-555-0176", "contact": "418-555-0177"}])),
        ("forms/-", json!({"form": "205A", "contacts": contacts, "prepared_by": {"name": "T. Vu"}})),
        ("plan", json!({"cover_message": "Info : 418-555-0178"})),
    ];
    changes.into_iter().for_each(|(path, value)| put(&mut source, &format!("/periods/0/{path}"), value));
    let sandbox = Sandbox::with(&source);
    sandbox.ok(&["arrange", "f.incident", "205A", "--included", "true"]);
    sandbox.ok(&["blank", "213", "--lang", "en", "-o", "private.pdf"]);
    sandbox.ok(&["blank", "214", "--lang", "en", "-o", "open.pdf"]);
    sandbox.ok(&["attach", "f.incident", "private.pdf", "--title", "Personnes vulnérables"]);
    sandbox.ok(&["attach", "f.incident", "open.pdf", "--public", "--title", "Carte 418-555-0179"]);
    let drawing = "20,85 34,16 50,27 30,52 58,78";
    sandbox.ok(&["sign", "f.incident", "/periods/0/forms/0/prepared_by", "--drawing", drawing]);
    sign(&sandbox, &[&APPROVE[..], &["--override", "Confirmé au 418-555-0180"]].concat());

    let full = sandbox.pdf(&["plan", "f.incident"]);
    let all = everything_in(&sandbox, &full).to_lowercase();
    let public = sandbox.pdf(&["plan", "f.incident", "--public"]);
    let left = everything_in(&sandbox, &public).to_lowercase();
    let secrets = [
        "555-01",
        "5550174",
        "555.0175",
        "154,295",
        "154.0700",
        "158.8500",
        "153.8300",
        "154.2650",
        "453.2125",
        "458.2125",
        "/d172",
        "j.allard",
        "sgc205a",
        "vulnérables",
        "generalmessage",
    ];
    for secret in secrets {
        assert!(all.contains(secret), "{secret} is not even in the full plan");
        assert!(!left.contains(secret), "{secret} is in the public copy:\n{}", public.text());
    }
    public.assert_holds(&["Copie publique", "Joindre le", "800 sacs", "TAC-2", "Carte"]);
    assert!(left.contains("activitylog"));

    // A drawn signature is the only slanted stroke on the 202, besides the crosses of its boxes.
    let slanted = |pdf: &Pdf| {
        let long = |[x, y, to_x, to_y]: &&[f64; 4]| {
            let (across, down) = ((x - to_x).abs(), (y - to_y).abs());
            across.min(down).min((across - down).abs()) > 0.2
        };
        pdf.pages[2].strokes.iter().filter(long).count()
    };
    assert!(slanted(&full) > 0);
    assert_eq!(slanted(&public), 0);
    sandbox.refused(&["print", "f.incident", "--form", "205A", "--public", "-o", "no.pdf"], &["205A"]);
}
