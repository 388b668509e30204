//! Answers as text: results on standard output, notes on standard error.

use std::io::{ErrorKind, Write};

use icsdesk_desk::commands::{Checked, FormInfo, HistoryEntry, PartView};
use icsdesk_desk::{Difference, Finding, Lang, Message, Result, Severity};
use serde_json::{Value, json};

/// A reader that stops early, as `head` does, is no failure.
pub fn output(text: &str) -> Result<()> {
    let mut out = std::io::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Message::new("file-failed").with("detail", error).in_file("stdout"))
        }
        _ => Ok(()),
    }
}

pub fn output_lines(lines: impl IntoIterator<Item = String>) -> Result<()> {
    output(&lines.into_iter().map(|line| line + "\n").collect::<String>())
}

pub fn note(text: &str) {
    // With standard error gone there is nowhere left to complain.
    let _ = writeln!(std::io::stderr(), "icsdesk: {text}");
}

pub fn forms(forms: &[FormInfo], as_json: bool) -> String {
    match as_json {
        true => format!("{:#}\n", json!(forms)),
        false => forms.iter().map(|form| format!("{:<6} {}\n", form.code, form.title)).collect(),
    }
}

pub fn findings(Checked { lang, findings }: &Checked, as_json: bool) -> String {
    if as_json {
        let public = |Finding {
                          id,
                          code,
                          severity,
                          form,
                          block,
                          message,
                          pointer,
                          fixes,
                          acknowledged,
                          ..
                      }: &Finding| {
            let fixes: Vec<&str> = fixes.iter().map(|(label, _)| label.as_str()).collect();
            json!({
                "code": code, "severity": severity, "form": form, "block": block, "message": message, "pointer": pointer,
                "id": id, "fixes": fixes, "acknowledged": acknowledged,
            })
        };
        return format!("{:#}\n", findings.iter().map(public).collect::<Value>());
    }
    let errors = findings.iter().filter(|finding| finding.severity == Severity::Error).count();
    let summary =
        Message::new("check-summary").with("errors", errors).with("warnings", findings.len() - errors);
    findings.iter().map(|own| finding(own, *lang)).chain([summary.text(*lang) + "\n"]).collect()
}

pub fn finding(finding: &Finding, lang: Lang) -> String {
    let Finding { id, place, message, pointer, .. } = finding;
    let severity = match finding.severity {
        _ if finding.acknowledged => Message::new("finding-acknowledged"),
        Severity::Error => Message::new("severity-error"),
        Severity::Warning => Message::new("severity-warning"),
    };
    let fixes: String = finding
        .fixes
        .iter()
        .zip(1..)
        .map(|((label, _), number)| format!("    {number}) {label}\n"))
        .collect();
    format!(
        "{} [{}] {place}\n    {message}\n    {pointer}  id {id}\n{fixes}",
        severity.text(lang),
        json!(finding.code).as_str().unwrap_or_default()
    )
}

pub fn difference(Difference { place, text }: &Difference) -> String {
    format!("[{place}] {text}")
}

pub fn part(part: &PartView) -> String {
    let pages = part.pages.map(|(first, last)| format!("{first}-{last}")).unwrap_or_default();
    let code = part.doc.as_ref().and_then(|doc| doc.code()).unwrap_or_default();
    format!(
        "[{}] {pages:<7} {:<24} {}",
        if part.wanted { 'x' } else { ' ' },
        part.id,
        format!("{code} {}", part.title).trim()
    )
}

pub fn history(entries: &[HistoryEntry], as_json: bool) -> String {
    let public = |entry: &HistoryEntry| {
        let HistoryEntry { id, time, author, period, place, field, value, .. } = entry;
        json!({
            "id": id, "time": time, "author": author, "period": period,
            "place": place, "field": field, "value": value,
        })
    };
    let line = |HistoryEntry { id, time, author, place, field, value, .. }: &HistoryEntry| {
        format!("{id}  {time}  {author}  [{place}] {field} = {}\n", value.replace('\n', " / "))
    };
    if as_json {
        format!("{:#}\n", entries.iter().map(public).collect::<Value>())
    } else {
        entries.iter().map(line).collect()
    }
}
