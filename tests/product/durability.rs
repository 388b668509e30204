//! Nothing acknowledged is lost to a kill, a full disk, damage or another writer.

use std::process::{Child, Stdio};
use std::time::Duration;

use icsdesk_tests::{Sandbox, flood};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

const WEATHER: &str = "/periods/0/forms/0/weather";
const NEW_OBJECTIVE: &str = "/periods/0/forms/0/objectives/-";

fn start_setting(sandbox: &Sandbox, pointer: &str, value: &str) -> Child {
    let mut command = sandbox.command(Sandbox::program("icsdesk"));
    command.args(["set", "f.incident", pointer, value]).stderr(Stdio::piped()).spawn().unwrap()
}

fn added_objectives(sandbox: &Sandbox) -> Vec<String> {
    let all = sandbox.export()["periods"][0]["forms"][0]["objectives"].take();
    serde_json::from_value::<Vec<String>>(all).unwrap().split_off(4)
}

/// `ICSDESK_KILLS=1000` makes the long run.
#[test]
fn a_kill_while_writing_leaves_every_acknowledged_edit_and_no_half_of_one() {
    let kills = std::env::var("ICSDESK_KILLS").map_or(30, |kills| kills.parse().unwrap());
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[8; 32]);
    let sandbox = Sandbox::with(&flood());
    let journal = sandbox.path("f.incident-journal");
    let journal_state = || journal.metadata().and_then(|file| file.modified()).ok();
    let (mut kept, mut interrupted) = (Vec::new(), 0);
    for round in 0..kills {
        if round % 6 == 0 {
            kept.push(format!("acknowledged {round}"));
            sandbox.set(NEW_OBJECTIVE, kept.last().unwrap());
        }
        // The journal appears with the first write. One that was never synced may still be there.
        let (value, stale) = (format!("killed {round}"), journal_state());
        let mut child = start_setting(&sandbox, NEW_OBJECTIVE, &value);
        while journal_state() == stale && child.try_wait().unwrap().is_none() {
            std::thread::sleep(Duration::from_micros(100));
        }
        // Spread over orders of magnitude, since disks differ that much.
        let longest = 250 << (random.next_u32() % 8);
        std::thread::sleep(Duration::from_micros(random.next_u64() % longest));
        child.kill().unwrap();
        let acknowledged = child.wait().unwrap().success();
        interrupted += usize::from(journal_state().is_some_and(|time| Some(time) != stale));
        let found = added_objectives(&sandbox);
        if acknowledged || found.len() > kept.len() {
            kept.push(value);
        }
        assert_eq!(found, kept, "round {round}");
    }
    println!("{interrupted} of {kills} kills fell inside a transaction");
    sandbox.ok(&["verify", "f.incident"]);
}

/// Runs the program with no file allowed past a size, which fails writes as a full disk does.
#[cfg(unix)]
fn refused_for_room(sandbox: &Sandbox, bytes: usize, args: &[&str]) -> String {
    let before = (sandbox.files(), sandbox.read("f.incident"));
    let script = format!("trap '' XFSZ; ulimit -f {}; exec \"$0\" \"$@\"", bytes / 512);
    let output = sandbox
        .command("sh")
        .args(["-c", &script])
        .arg(Sandbox::program("icsdesk"))
        .args(args)
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(2), "{output:?}");
    assert!(before == (sandbox.files(), sandbox.read("f.incident")), "{} changed something", args[0]);
    String::from_utf8(output.stderr).unwrap()
}

#[cfg(unix)]
#[test]
fn a_full_disk_changes_nothing_and_says_so() {
    let sandbox = Sandbox::with(&flood());
    let (size, long) = (sandbox.read("f.incident").len(), "Pluie. ".repeat(15_000));
    // No room for the journal, then room for it but none for the file to grow.
    for room in [512, size] {
        let message = refused_for_room(&sandbox, room, &["set", "f.incident", WEATHER, &long]);
        // SQLite tells a full disk from other failures to write only when the system says ENOSPC.
        assert!(
            message.contains("f.incident") && message.contains("could not be read or written"),
            "{message}"
        );
    }
    assert!(
        refused_for_room(&sandbox, 8192, &["copy", "f.incident", "stick.incident"])
            .contains("stick.incident")
    );
    let message = refused_for_room(&sandbox, 512, &["export", "f.incident", "-o", "source.json"]);
    assert!(message.contains("source.json") && message.contains("disk is full"), "{message}");
    assert_eq!(sandbox.read("source.json"), flood().to_string().into_bytes());
    sandbox.set(WEATHER, "Neige");
    sandbox.ok(&["verify", "f.incident"]);
}

#[cfg(target_os = "linux")]
#[test]
fn a_read_only_folder_is_read_and_refuses_a_change_by_name() {
    use std::os::unix::fs::PermissionsExt;
    let sandbox = Sandbox::with(&flood());
    sandbox.write("stick/f.incident", sandbox.read("f.incident"));
    let allow =
        |mode| std::fs::set_permissions(sandbox.path("stick"), PermissionsExt::from_mode(mode)).unwrap();
    allow(0o555);
    // Root writes anywhere, until it gives that up.
    let is_root = std::fs::create_dir(sandbox.path("stick/trial")).is_ok();
    let as_user: &[&str] = if is_root { &["setpriv", "--bounding-set=-dac_override"] } else { &[] };
    let run = |args: &[&str]| {
        sandbox.command("env").args(as_user).arg(Sandbox::program("icsdesk")).args(args).output().unwrap()
    };

    assert!(run(&["merge", "f.incident", "stick/f.incident"]).status.success());
    for args in
        [&["set", "stick/f.incident", WEATHER, "Neige"][..], &["copy", "f.incident", "stick/g.incident"]]
    {
        let output = run(args);
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(
            output.status.code() == Some(2) && message.contains("stick/") && message.contains("read-only"),
            "{message}"
        );
    }
    assert!(sandbox.read("stick/f.incident") == sandbox.read("f.incident"));
    allow(0o755);
}

#[test]
fn a_damaged_file_is_named_and_left_alone_and_its_backup_recovers() {
    let sandbox = Sandbox::with(&flood());
    // Without the import's backup, the next edit is due for one at once.
    std::fs::remove_dir_all(sandbox.path("home/backups")).unwrap();
    sandbox.refused(&["recover", "f.incident", "new.incident"], &["f.incident", "no good backup"]);
    sandbox.set(WEATHER, "Neige");
    let (good, export) = (sandbox.read("f.incident"), sandbox.export());
    sandbox.write("sound.incident", &good);
    // The second page is the root of the history, which opening a file does not read.
    let mut overwritten = good.clone();
    overwritten[4096..8192].fill(0xA5);
    let cases = [
        (&good[..good.len() / 2], "damaged"),
        (&overwritten[..], "damaged"),
        (&good[..0], "not an ICS Desk incident"),
    ];
    for (bytes, verdict) in cases {
        sandbox.write("f.incident", bytes);
        sandbox
            .refused(&["set", "f.incident", WEATHER, "Verglas"], &["f.incident", verdict, "icsdesk recover"]);
        sandbox.refused(&["merge", "sound.incident", "f.incident"], &["f.incident", verdict]);
    }
    sandbox.refused(&["recover", "f.incident", "sound.incident"], &["sound.incident"]);
    sandbox.ok(&["recover", "f.incident", "new.incident"]);
    std::fs::rename(sandbox.path("new.incident"), sandbox.path("f.incident")).unwrap();
    assert_eq!(sandbox.export(), export);
}

#[test]
fn a_file_that_lacks_only_its_last_bytes_is_damaged_too() {
    let sandbox = Sandbox::with(&flood());
    let good = sandbox.read("f.incident");
    sandbox.write("f.incident", &good[..good.len() - 100]);
    sandbox.refused(&["set", "f.incident", WEATHER, "Verglas"], &["f.incident", "damaged"]);
}

#[test]
fn a_new_incident_at_an_old_path_does_not_recover_as_the_old_one() {
    let sandbox = Sandbox::with(&flood());
    std::fs::remove_file(sandbox.path("f.incident")).unwrap();
    sandbox.ok(&["import", "f.incident", "source.json"]);
    let uid = sandbox.export()["incident"]["uid"].take();
    std::fs::remove_file(sandbox.path("f.incident")).unwrap();
    sandbox.ok(&["recover", "f.incident", "f.incident"]);
    assert_eq!(sandbox.export()["incident"]["uid"], uid);
}

#[test]
fn a_newer_format_is_refused_untouched() {
    let sandbox = Sandbox::with(&flood());
    sandbox.write("older.incident", sandbox.read("f.incident"));
    let file = rusqlite::Connection::open(sandbox.path("f.incident")).unwrap();
    file.execute_batch("PRAGMA user_version = 2").unwrap();
    file.close().unwrap();
    let commands: [&[&str]; 4] = [
        &["export", "f.incident"],
        &["set", "f.incident", WEATHER, "Neige"],
        &["merge", "older.incident", "f.incident"],
        &["copy", "older.incident", "f.incident"],
    ];
    for args in commands {
        sandbox.refused(args, &["f.incident", "format 2", "newer"]);
    }
}

#[test]
fn writers_at_once_lose_nothing() {
    let sandbox = Sandbox::with(&flood());
    // The cells of one row are stored together, so these would overwrite one another if any could.
    let fields = ["leader", "agency", "kind", "remarks"].map(|key| format!("/resources/0/{key}"));
    let edits = fields.iter().map(|pointer| (pointer.as_str(), pointer.as_str()));
    let edits = edits.chain(["one", "three", "two"].map(|value| (NEW_OBJECTIVE, value)));
    let writers: Vec<Child> = edits.map(|(pointer, value)| start_setting(&sandbox, pointer, value)).collect();
    for writer in writers {
        let output = writer.wait_with_output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    }
    let export = sandbox.export();
    fields.iter().for_each(|pointer| assert_eq!(export.pointer(pointer).unwrap(), pointer));
    let mut added = added_objectives(&sandbox);
    added.sort();
    assert_eq!(added, ["one", "three", "two"]);
    sandbox.ok(&["verify", "f.incident"]);
}
