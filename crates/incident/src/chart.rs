//! The organization as a tree of activated posts. Who reports to whom is in the records' schema.

use icsdesk_forms::Message;
use icsdesk_forms::calc::{Place, Value};
use icsdesk_forms::names::fold;
use icsdesk_forms::schema::{Choice, Field, RecordKind, Standing};
use icsdesk_forms::typed::Scalar;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Address, Node, Reader};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
pub struct Post {
    pub title: String,
    /// Its holders, then their deputies.
    pub names: Vec<String>,
    /// Command staff, drawn to one side of the line of command.
    pub beside: bool,
    pub below: Vec<Post>,
    /// The name of its first holder, in the records.
    #[serde(skip)]
    pub at: Option<Address>,
}

/// The chart that a form shows: the period's, or the one that its signature froze.
pub fn at(node: &Node, field: &Field) -> Post {
    let frozen = node.frozen_text(field).and_then(|json| serde_json::from_str(json).ok());
    frozen.unwrap_or_else(|| of(node.reader(), node.period()))
}

/// A post before the tree is built.
struct Seat {
    id: String,
    above: Option<String>,
    post: Post,
    /// Shown although nobody holds it.
    activated: bool,
}

/// With nobody in the organization, the standard posts, to be filled by hand.
pub fn of(reader: &Reader, period: Option<&str>) -> Post {
    let lang = reader.lang();
    let positions =
        reader.catalog.records.organization.field("position").map_or(&[][..], |field| &field.choices);
    let people: Vec<Node> = reader
        .list(RecordKind::Organization, period)
        .into_iter()
        .filter(|person| person.get("name").is_filled())
        .collect();
    let divisions = reader.list(RecordKind::Divisions, period);
    let blank = people.is_empty() && divisions.is_empty();
    let mut seats = Seats(Vec::new());
    for position in positions.iter().filter(|position| position.stands != Standing::Within) {
        let seat = seats.get(&position.value, position.reports_to.as_deref(), position.label.get(lang));
        (seat.post.beside, seat.activated) = (position.stands == Standing::Beside, blank && !position.rare);
    }
    let mut ranked: Vec<&Node> = people.iter().collect();
    ranked.sort_by_key(|person| {
        position_of(person).is_some_and(|position| position.stands == Standing::Within)
    });
    ranked.into_iter().for_each(|person| seats.seat_person(person));
    for division in &divisions {
        let above = seats.branch(division).unwrap_or_else(|| division.text_of("reports_to"));
        let seat =
            seats.get(&format!("division/{}", division.uid()), Some(&above), &division.text_of("title"));
        seat.activated = true;
        seat.hold(division, "supervisor", division.text_of("supervisor"));
    }
    let top = seats.0.iter().find(|seat| seat.above.is_none());
    top.map(|top| Post { below: seats.below(&top.id, 0), ..top.post.clone() }).unwrap_or_default()
}

/// Those who hold the post at the top of the chart.
pub fn commanders<'r>(reader: &'r Reader<'r>, period: Option<&str>) -> Vec<Node<'r>> {
    let mut people = reader.list(RecordKind::Organization, period);
    people.retain(|person| {
        person.get("name").is_filled()
            && position_of(person).is_some_and(|position| position.reports_to.is_none())
    });
    people
}

fn position_of(person: &Node) -> Option<std::sync::Arc<Choice>> {
    if let Value::One(Scalar::Choice(position)) = person.get("position") { Some(position) } else { None }
}

impl Seat {
    fn hold(&mut self, record: &Node, key: &str, name: String) {
        self.post.at = self.post.at.take().or_else(|| Some(record.address(record.field(key)?)));
        self.post.names.extend(Some(name).filter(|name| !name.is_empty()));
    }
}

struct Seats(Vec<Seat>);

impl Seats {
    fn get(&mut self, id: &str, above: Option<&str>, title: &str) -> &mut Seat {
        let index = self.0.iter().position(|seat| seat.id == id).unwrap_or(self.0.len());
        if index == self.0.len() {
            let post = Post { title: title.to_owned(), ..Post::default() };
            self.0.push(Seat { id: id.to_owned(), above: above.map(str::to_owned), post, activated: false });
        }
        &mut self.0[index]
    }

    /// The seat of the branch that a person or a division is in.
    fn branch(&mut self, record: &Node) -> Option<String> {
        let name = Some(record.text_of("branch")).filter(|name| !name.is_empty())?;
        let title = Message::new("branch-named").with("name", name.trim()).text(record.reader().lang());
        let id = format!("branch/{}", fold(&name));
        self.get(&id, Some(&record.text_of("reports_to")), &title).activated = true;
        Some(id)
    }

    fn seat_person(&mut self, person: &Node) {
        let (lang, position) = (person.reader().lang(), position_of(person));
        let mut name = person.text_of("charted_name");
        let id = match (&position, self.branch(person)) {
            (_, Some(branch)) => branch,
            (Some(deputy), _) if deputy.stands == Standing::Within => {
                deputy.reports_to.clone().unwrap_or_default()
            }
            (Some(position), _) => position.value.clone(),
            (None, _) => format!("own/{}", fold(&person.text_of("position"))),
        };
        if let Some(deputy) = position.filter(|position| position.stands == Standing::Within) {
            let role = deputy.short.as_ref().unwrap_or(&deputy.label).get(lang);
            name = Message::new("finding-about").with("subject", role).with("advice", name).text(lang);
        }
        self.get(&id, Some(&person.text_of("reports_to")), &person.text_of("position"))
            .hold(person, "name", name);
    }

    /// What reports to a post that is not activated reports to the one above that.
    fn below(&self, id: &str, depth: usize) -> Vec<Post> {
        let direct = self.0.iter().filter(|seat| seat.above.as_deref() == Some(id) && depth < self.0.len());
        let posts = direct.flat_map(|seat| match self.below(&seat.id, depth + 1) {
            below if seat.activated || !seat.post.names.is_empty() => {
                vec![Post { below, ..seat.post.clone() }]
            }
            below => below,
        });
        posts.collect()
    }
}
