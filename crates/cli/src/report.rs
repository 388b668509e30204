//! Answers as text: results on standard output, notes on standard error.

use std::io::{ErrorKind, Write};

use icsdesk_desk::commands::{Checked, FormInfo};
use icsdesk_desk::{Finding, Message, Result, Severity};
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
        let public = |Finding { code, severity, form, block, message, pointer, .. }: &Finding| json!({"code": code, "severity": severity, "form": form, "block": block, "message": message, "pointer": pointer});
        return format!("{:#}\n", findings.iter().map(public).collect::<Value>());
    }
    let line = |finding: &Finding| {
        let severity = match finding.severity {
            Severity::Error => Message::new("severity-error"),
            Severity::Warning => Message::new("severity-warning"),
        };
        let code = json!(finding.code);
        let code = code.as_str().unwrap_or_default();
        format!(
            "{} [{code}] {}\n    {}\n    {}\n",
            severity.text(*lang),
            finding.place,
            finding.message,
            finding.pointer
        )
    };
    let errors = findings.iter().filter(|finding| finding.severity == Severity::Error).count();
    let summary =
        Message::new("check-summary").with("errors", errors).with("warnings", findings.len() - errors);
    findings.iter().map(line).chain([summary.text(*lang) + "\n"]).collect()
}
