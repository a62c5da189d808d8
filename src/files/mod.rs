//! The boundary with the system: what is read, how it is decoded, how it is written whole, and other programs.

mod decode;
mod folder;
mod process;
mod write;

pub use decode::{compose_end, declared_label, decode, encode_like, nfc};
pub use folder::{Folder, SETTINGS_FILE, join, read_input};
pub use process::run_with_input;
pub use write::{Edits, write_private, write_streaming, write_whole, write_whole_via};

/// The most bytes that a source or an import may have, or that its entities may expand to.
pub const MAX_SIZE: usize = 64 * 1024 * 1024;

/// The deepest nesting of elements, lists, brackets or includes.
pub const MAX_DEPTH: usize = 200;

/// The fault of nesting past [`MAX_DEPTH`].
pub fn too_deep(what: &str) -> crate::diagnostic::Diagnostic {
    crate::diagnostic::Diagnostic::error(format!(
        "{what} are nested deeper than {MAX_DEPTH} levels, which is the limit"
    ))
    .hint("flatten the nesting; a closing mark may be missing")
}
