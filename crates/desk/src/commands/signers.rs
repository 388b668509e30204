//! Who can be named in a signature block, and what goes with their name.

use icsdesk_forms::calc::{Place, Value};
use icsdesk_forms::names::fold;
use icsdesk_forms::schema::{Field, RecordKind};
use icsdesk_forms::typed::Scalar;
use icsdesk_incident::{Address, DocId, Node, Reader, Typed};
use serde::Deserialize;
use ts_rs::TS;

use super::PickOption;
use crate::loaded::Span;
use crate::session::Step;
use crate::{Command, Desk, Message, Result, Viewpoint};

/// The people of the organization, the usual signers first. Choosing one fills the whole signature.
pub(super) fn signers(desk: &Desk, group: &Node, signature: &Field) -> Vec<PickOption> {
    let reader = group.reader();
    let mut people = reader.list(RecordKind::Organization, group.period());
    people.sort_by_key(|person| {
        let holds = |signer: &String| matches!(person.get("position"), Value::One(Scalar::Choice(choice)) if choice.value == *signer);
        signature.signers.iter().position(holds).unwrap_or(usize::MAX)
    });
    let option = |name: &str, person: Option<&Node>| PickOption {
        detail: person.map(|person| person.text_of("position")).unwrap_or_default(),
        fills: signer_details(desk, group, person),
        ..PickOption::plain(name)
    };
    let user = desk.named_author().filter(|name| person_named(group, name).is_none());
    people
        .iter()
        .map(|person| option(&person.name(), Some(person)))
        .chain(user.map(|name| option(&name, None)))
        .collect()
}

fn person_named<'r>(signature: &Node<'r>, name: &str) -> Option<Node<'r>> {
    let people = signature.reader().list(RecordKind::Organization, signature.period());
    people.into_iter().find(|person| fold(&person.name()) == fold(name))
}

/// The position and time that go with a name in a signature block.
fn signer_details(desk: &Desk, signature: &Node, person: Option<&Node>) -> Vec<(Address, String)> {
    let on_paper = Reader::new(signature.reader().catalog, signature.reader().incident, None).locale;
    let position = person.map(|person| person.get("position").shown(on_paper));
    let now = (desk.host.now)().format("%Y-%m-%dT%H:%MZ").to_string();
    let details = [("position", position.unwrap_or_default()), ("at", now)].into_iter();
    details.filter_map(|(key, text)| Some((signature.address(signature.field(key)?), text))).collect()
}

/// Names this computer's user as the preparer of forms.
#[derive(Deserialize, TS)]
pub struct NamePreparer {
    pub docs: Vec<DocId>,
}

impl Command for NamePreparer {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        let name = desk.named_author().ok_or_else(|| Message::new("sign-needs-name"))?;
        desk.edit(from, Span::Period, Step::Own, |edit, period| {
            let reader = edit.reader();
            let cells_of = |doc| {
                let top = reader.open(doc, period)?;
                let signature = top.group(top.form()?.preparer_field()?);
                let own = (signature.address(signature.fields().first()?), name.clone());
                Some(
                    [vec![own], signer_details(desk, &signature, person_named(&signature, &name).as_ref())]
                        .concat(),
                )
            };
            let cells: Vec<(Address, String)> = self.docs.iter().filter_map(cells_of).flatten().collect();
            cells.iter().try_for_each(|(at, text)| edit.set(&Typed::plain(at, text, period)))
        })
    }
}
