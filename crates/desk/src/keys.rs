//! Signers' keys. They live in the settings folder under a passphrase, and never in an incident.

use std::path::{Path, PathBuf};

use argon2::{Algorithm, Argon2, Params, Version};
use chacha20poly1305::aead::Aead;
use chacha20poly1305::{KeyInit, XChaCha20Poly1305};
use ed25519_dalek::SigningKey;
use icsdesk_forms::names::slug;
use icsdesk_forms::{Message, Result};
use icsdesk_incident::revision::{hex, unhex};
use icsdesk_store::io_message;
use serde::{Deserialize, Serialize};

use crate::files;

/// An Ed25519 secret under XChaCha20-Poly1305, whose key Argon2id makes from the passphrase.
#[derive(Serialize, Deserialize)]
struct KeyFile {
    name: String,
    public_key: String,
    /// Argon2's memory in KiB, passes and lanes.
    cost: (u32, u32, u32),
    salt: String,
    nonce: String,
    sealed: String,
}

fn path_of(home: &Path, name: &str) -> PathBuf {
    home.join("keys").join(format!("key-{}.json", slug(name)))
}

pub fn exists(home: &Path, name: &str) -> bool {
    path_of(home, name).exists()
}

fn random<const N: usize>() -> [u8; N] {
    let mut bytes = [0; N];
    getrandom::fill(&mut bytes).expect("the system has a source of random numbers");
    bytes
}

fn cipher(
    passphrase: &str,
    salt: &[u8],
    (memory, passes, lanes): (u32, u32, u32),
) -> Option<XChaCha20Poly1305> {
    let mut key = [0; 32];
    let argon =
        Argon2::new(Algorithm::Argon2id, Version::V0x13, Params::new(memory, passes, lanes, None).ok()?);
    argon.hash_password_into(passphrase.as_bytes(), salt, &mut key).ok()?;
    Some(XChaCha20Poly1305::new(&key.into()))
}

/// A signer's key. Their first signature creates it.
pub fn unlock(home: &Path, name: &str, passphrase: Option<&str>) -> Result<SigningKey> {
    let path = path_of(home, name);
    let needed =
        || if path.exists() { Message::new("passphrase-needed") } else { Message::new("passphrase-new") };
    let passphrase = passphrase
        .filter(|passphrase| !passphrase.is_empty())
        .ok_or_else(|| needed().quoting("name", name))?;
    let damaged = || Message::new("key-damaged").in_file(path.display());
    if !path.exists() {
        return create(&path, name, passphrase);
    }
    let file: KeyFile = serde_json::from_slice(&files::read(&path)?).map_err(|_| damaged())?;
    let parts = unhex::<16>(&file.salt).zip(unhex::<24>(&file.nonce)).zip(unhex::<48>(&file.sealed));
    let ((salt, nonce), sealed) = parts.ok_or_else(damaged)?;
    let secret =
        cipher(passphrase, &salt, file.cost).ok_or_else(damaged)?.decrypt(&nonce.into(), &sealed[..]);
    let secret = secret.map_err(|_| Message::new("passphrase-wrong").quoting("name", name))?;
    SigningKey::try_from(&secret[..]).map_err(|_| damaged())
}

fn create(path: &Path, name: &str, passphrase: &str) -> Result<SigningKey> {
    let (key, salt, nonce, cost) =
        (SigningKey::from_bytes(&random()), random::<16>(), random::<24>(), (19 * 1024, 2, 1));
    let sealed = cipher(passphrase, &salt, cost)
        .and_then(|cipher| cipher.encrypt(&nonce.into(), &key.to_bytes()[..]).ok());
    let sealed = hex(&sealed.ok_or_else(|| Message::new("key-damaged"))?);
    let file = KeyFile {
        name: name.trim().to_owned(),
        public_key: hex(key.verifying_key().as_bytes()),
        cost,
        salt: hex(&salt),
        nonce: hex(&nonce),
        sealed,
    };
    let mut folder = std::fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut folder, 0o700);
    let parent = path.parent().unwrap_or(path);
    folder.recursive(true).create(parent).map_err(|error| io_message(&error).in_file(parent.display()))?;
    files::write(path, &serde_json::to_vec_pretty(&file).unwrap_or_default()).map(|()| key)
}
