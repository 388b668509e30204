use std::sync::LazyLock;

use icsdesk_packs::{Pack, Packs};

static PACKS: LazyLock<Packs> = LazyLock::new(|| Packs::load(&[]).expect("the built-in packs load"));

pub fn pack(id: &str) -> &'static Pack {
    PACKS.get(id).expect("the pack is built in")
}
