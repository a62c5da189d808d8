//! A folder that can be read but not left.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use include_dir::{Dir, include_dir};
use rayon::prelude::*;

use super::{Edits, MAX_SIZE, decode, nfc};
use crate::diagnostic::{Diagnostic, Result, SourceFile};

static BUILT_IN: [(&str, Dir); 6] = [
    ("schemas", include_dir!("$CARGO_MANIFEST_DIR/schemas")),
    ("structure", include_dir!("$CARGO_MANIFEST_DIR/structure")),
    ("descriptions", include_dir!("$CARGO_MANIFEST_DIR/descriptions")),
    ("book", include_dir!("$CARGO_MANIFEST_DIR/book")),
    ("locales", include_dir!("$CARGO_MANIFEST_DIR/locales")),
    ("themes", include_dir!("$CARGO_MANIFEST_DIR/themes")),
];

pub const SETTINGS_FILE: &str = "marcbook.toml";
const SOURCE_FOLDERS: [&str; 5] = ["structure", "descriptions", "book", "locales", "themes"];
const BUILT_IN_SETTINGS: &str = include_str!("../../marcbook.toml");

/// Files by their paths from a root, written with `/`.
#[derive(Clone, Debug)]
pub struct Folder {
    /// Canonical; `None` for the files compiled into the program.
    root: Option<PathBuf>,
    /// Changes that are read as if they had been written, so that they can be checked first.
    pending: Arc<Edits>,
    /// A chapter may show an image from anywhere in the folder.
    has_read_beyond_sources: Arc<AtomicBool>,
}

impl Folder {
    pub fn open(path: &Path) -> Result<Self> {
        let path = if path.as_os_str().is_empty() { Path::new(".") } else { path };
        let root = path.canonicalize().map_err(|error| Diagnostic::io("open the folder", path.display(), &error))?;
        Ok(Self { root: Some(root), ..Self::built_in() })
    }

    /// The bundled manual, with the built-in locales and themes.
    pub fn built_in() -> Self {
        Self { root: None, pending: Arc::default(), has_read_beyond_sources: Arc::default() }
    }

    /// This folder as it would be after `edits`.
    pub fn with(&self, edits: &Edits) -> Self {
        Self { pending: Arc::new(edits.clone()), ..self.clone() }
    }

    pub fn root(&self) -> Option<&Path> {
        self.root.as_deref()
    }

    pub fn has(&self, path: &str) -> bool {
        self.note(path);
        self.pending.get(path).is_some()
            || match &self.root {
                Some(root) => !self.pending.removes(path) && on_disk(root, path).is_file(),
                None => built_in_file(path).is_some(),
            }
    }

    /// The names of the folders in `path`, in order.
    pub fn folders(&self, path: &str) -> Vec<String> {
        self.entries(path).into_iter().filter_map(|(name, is_folder)| is_folder.then_some(name)).collect()
    }

    /// The paths of the files in `path` and below it, in order, without hidden and backup files.
    pub fn files(&self, path: &str) -> Vec<String> {
        let mut found = Vec::new();
        self.gather(path, &mut BTreeSet::new(), &mut found);
        found
    }

    /// The settings, and every file in the folders that a manual is made from.
    pub fn source_paths(&self) -> Vec<String> {
        SOURCE_FOLDERS.into_par_iter().flat_map_iter(|top| self.files(top)).chain([SETTINGS_FILE.to_owned()]).collect()
    }

    /// The folders of languages, formats, versions and themes, whose names mean something even if they are empty.
    pub fn source_folders(&self) -> Vec<String> {
        let inside = |path: String| self.folders(&path).into_iter().map(move |name| format!("{path}/{name}"));
        let outer: Vec<_> = SOURCE_FOLDERS.into_iter().map(String::from).flat_map(inside).collect();
        outer.iter().cloned().flat_map(inside).chain(outer.clone()).collect()
    }

    /// Whether any file has been asked for that [`Folder::source_paths`] would not list.
    pub fn has_read_beyond_sources(&self) -> bool {
        self.has_read_beyond_sources.load(Ordering::Relaxed)
    }

    fn note(&self, path: &str) {
        let is_source = path.split_once('/').is_some_and(|(top, _)| SOURCE_FOLDERS.contains(&top))
            && !path.split('/').any(is_litter);
        self.has_read_beyond_sources.fetch_or(!is_source && path != SETTINGS_FILE, Ordering::Relaxed);
    }

    fn gather(&self, path: &str, visited: &mut BTreeSet<PathBuf>, found: &mut Vec<String>) {
        if let Some(root) = &self.root
            && let Ok(real) = on_disk(root, path).canonicalize()
        {
            if !real.starts_with(root) {
                // Listed as a source and not entered, so that reading it says what is wrong.
                return found.push(path.to_owned());
            }
            if !visited.insert(real) {
                return;
            }
        }
        for (name, is_folder) in self.entries(path) {
            let inner = format!("{path}/{name}");
            if is_folder { self.gather(&inner, visited, found) } else { found.push(inner) }
        }
    }

    fn entries(&self, path: &str) -> BTreeSet<(String, bool)> {
        let mut entries = BTreeSet::new();
        match &self.root {
            Some(root) => {
                for entry in on_disk(root, path).read_dir().into_iter().flatten().flatten() {
                    let is_folder =
                        entry.file_type().is_ok_and(|kind| kind.is_dir() || kind.is_symlink() && entry.path().is_dir());
                    entries.insert((nfc(&entry.file_name().to_string_lossy()).into_owned(), is_folder));
                }
            }
            None => {
                let (top, inner) = path.split_once('/').unwrap_or((path, ""));
                let top = BUILT_IN.iter().find(|(name, _)| *name == top).map(|(_, dir)| dir);
                let dir = top.and_then(|top| if inner.is_empty() { Some(top) } else { top.get_dir(inner) });
                for entry in dir.map_or(&[][..], Dir::entries) {
                    let name = entry.path().file_name().unwrap_or_default().to_string_lossy();
                    entries.insert((name.into_owned(), entry.as_dir().is_some()));
                }
            }
        }
        for rest in self.pending.paths().filter_map(|file| file.strip_prefix(path)?.strip_prefix('/')) {
            entries.insert(rest.split_once('/').map_or((rest.to_owned(), false), |(name, _)| (name.to_owned(), true)));
        }
        entries.retain(|(name, _)| !is_litter(name) && !self.pending.removes(&format!("{path}/{name}")));
        entries
    }

    /// Where `path` is on the disk, if that is inside the folder. It need not exist yet.
    pub fn locate(&self, path: &str) -> Result<PathBuf> {
        let root = self.root.as_ref().ok_or_else(|| Diagnostic::error("the bundled manual cannot be changed"))?;
        let place = on_disk(root, path);
        // Only a link can lead out, and asking for links is much quicker than resolving the whole path.
        let is_plain = !path.contains("..")
            && place.starts_with(root)
            && !place.ancestors().take_while(|step| step != root).any(Path::is_symlink);
        let real = || place.ancestors().find_map(|ancestor| ancestor.canonicalize().ok());
        if is_plain || real().is_some_and(|real| real.starts_with(root)) { Ok(place) } else { Err(outside(path)) }
    }

    pub fn bytes(&self, path: &str) -> Result<Cow<'static, [u8]>> {
        self.note(path);
        if let Some(text) = self.pending.get(path) {
            return Ok(text.to_vec().into());
        }
        if self.root.is_none() {
            let missing = || Diagnostic::io("read", path, &std::io::ErrorKind::NotFound.into());
            return built_in_file(path).map(Cow::Borrowed).ok_or_else(missing);
        }
        let place = self.locate(path)?;
        if place.metadata().is_ok_and(|metadata| !metadata.is_file()) {
            return Err(Diagnostic::error(format!("{path} is not an ordinary file")));
        }
        read_file(&place, path).map(Cow::Owned)
    }

    /// Differs whenever the file has been written to.
    pub fn stamp(&self, path: &str) -> Option<(std::time::SystemTime, u64)> {
        let metadata = on_disk(self.root.as_ref()?, path).metadata().ok()?;
        Some((metadata.modified().ok()?, metadata.len()))
    }

    pub fn text(&self, path: &str) -> Result<Arc<SourceFile>> {
        decode(path, &self.bytes(path)?)
    }

    /// The files below `path` that end in one of `extensions`, and the links that lead outside, which reading refuses.
    pub fn sources(&self, path: &str, extensions: &[&str]) -> Vec<String> {
        let mut files = self.files(path);
        files.retain(|file| {
            let extension = file.rsplit_once('.').map_or("", |(_, extension)| extension);
            extensions.iter().any(|wanted| wanted.eq_ignore_ascii_case(extension))
                || self.root.is_some() && self.locate(file).is_err()
        });
        files
    }
}

fn built_in_file(path: &str) -> Option<&'static [u8]> {
    let Some((top, inner)) = path.split_once('/') else {
        return (path == SETTINGS_FILE).then_some(BUILT_IN_SETTINGS.as_bytes());
    };
    // Asked from the top, the library would look through every folder.
    let mut dir = &BUILT_IN.iter().find(|(name, _)| *name == top)?.1;
    for (end, _) in inner.match_indices('/') {
        dir = dir.dirs().find(|below| below.path().as_os_str() == &inner[..end])?;
    }
    Some(dir.files().find(|file| file.path().as_os_str() == inner)?.contents())
}

/// Finds `path` even where the disk spells its accents decomposed.
fn on_disk(root: &Path, path: &str) -> PathBuf {
    path.split('/').fold(root.to_owned(), |place, name| {
        let plain = place.join(name);
        if name.is_ascii() || plain.exists() {
            return plain;
        }
        let mut siblings = place.read_dir().into_iter().flatten().flatten();
        siblings.find(|entry| nfc(&entry.file_name().to_string_lossy()) == name).map_or(plain, |entry| entry.path())
    })
}

/// What editors and file managers leave beside the files that they open.
fn is_litter(name: &str) -> bool {
    name.starts_with(['.', '~', '#'])
        || name.ends_with('~')
        || [".bak", ".orig", ".swp", ".tmp"].iter().any(|ending| name.ends_with(ending))
        || ["Thumbs.db", "desktop.ini", "__MACOSX"].contains(&name)
}

fn outside(path: &str) -> Diagnostic {
    Diagnostic::error(format!("{path} leads outside the folder"))
        .hint("copy the file into the folder: sources and themes may not reach outside it")
}

/// The path that `reference` means when the file at `from` names it.
pub fn join(from: &str, reference: &str) -> Result<String> {
    if reference.starts_with(['/', '\\']) || reference.contains(':') {
        return Err(outside(reference));
    }
    let mut parts: Vec<&str> = from.split('/').collect();
    parts.pop();
    for part in reference.split(['/', '\\']) {
        match part {
            "" | "." => {}
            ".." => _ = parts.pop().ok_or_else(|| outside(reference))?,
            _ if part.starts_with('.') => {
                return Err(Diagnostic::error(format!("{reference} is a hidden file, and those are not read"))
                    .hint("rename it"));
            }
            _ => parts.push(part),
        }
    }
    Ok(nfc(&parts.join("/")).into_owned())
}

/// The name and bytes of a file from the command line, or of standard input for none or `-`.
pub fn read_input(path: Option<&Path>) -> Result<(String, Vec<u8>)> {
    match path.filter(|path| *path != Path::new("-")) {
        Some(path) => {
            let name = path.display().to_string();
            read_file(path, &name).map(|bytes| (name, bytes))
        }
        None => {
            let name = "standard input";
            Ok((name.to_owned(), read_limited(std::io::stdin().lock(), name, 0)?))
        }
    }
}

fn read_file(path: &Path, name: &str) -> Result<Vec<u8>> {
    let file = File::open(path).map_err(|error| Diagnostic::io("read", name, &error))?;
    let size = file.metadata().map_or(0, |metadata| metadata.len());
    read_limited(file, name, size)
}

fn read_limited(reader: impl Read, name: &str, expected: u64) -> Result<Vec<u8>> {
    let too_large = || {
        Diagnostic::error(format!("{name} is larger than 64 MB, which is the limit"))
            .hint("split it into smaller files")
    };
    if expected > MAX_SIZE as u64 {
        return Err(too_large());
    }
    let mut bytes = Vec::with_capacity(expected as usize + 1);
    reader.take(MAX_SIZE as u64 + 1).read_to_end(&mut bytes).map_err(|error| Diagnostic::io("read", name, &error))?;
    if bytes.len() > MAX_SIZE { Err(too_large()) } else { Ok(bytes) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn references_stay_inside() {
        assert_eq!(join("book/en/a/x.md", "../common/./y.svg").unwrap(), "book/en/common/y.svg");
        for reference in ["../../y", "/etc/hosts", "file:///y", "C:\\y", "..\\..\\y"] {
            assert!(join("book/x.md", reference).is_err(), "{reference}");
        }
    }
}
