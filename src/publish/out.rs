//! The output folder: who owns which file, so that a build touches only what changed and removes only its own.
//!
//! Each batch of files has a ledger in `.marcbook/`. Ledgers of different books never share a name, so the outputs
//! of separate builds merge by copying.

use std::collections::{BTreeMap, HashSet};
use std::fs::{self, TryLockError};
use std::path::{Component, Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use crate::diagnostic::{Diagnostic, Result};
use crate::files::{write_whole, write_whole_via};
use crate::render::File;

const LEDGERS: &str = ".marcbook";

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
struct Ledger {
    /// Of everything that the files were made from, where that is known.
    made_from: Option<String>,
    /// Each file with the digest of its bytes; without one while it is being written.
    files: BTreeMap<String, Option<String>>,
}

pub struct Out {
    root: PathBuf,
    ledgers: Mutex<BTreeMap<String, Ledger>>,
    /// Every file that was ours when the folder was opened.
    owned: HashSet<String>,
    pub written: AtomicUsize,
    pub unchanged: AtomicUsize,
    pub removed: AtomicUsize,
    /// Held until the build ends.
    _lock: fs::File,
}

fn digest(bytes: &[u8]) -> String {
    blake3::hash(bytes).to_hex()[..32].to_owned()
}

/// A digest of the program, and of all else that a batch is made from.
#[derive(Clone, Copy)]
pub struct Recipe(blake3::Hash);

impl Recipe {
    pub fn of(input: impl AsRef<[u8]>) -> Self {
        Self(blake3::hash(env!("MARCBOOK_DIGEST").as_bytes())).and(input)
    }

    pub fn and(self, input: impl AsRef<[u8]>) -> Self {
        Self(blake3::keyed_hash(self.0.as_bytes(), input.as_ref()))
    }
}

impl Out {
    /// Opens the folder for this process alone, calling `waiting` if another build has it.
    pub fn open(root: &Path, waiting: impl FnOnce()) -> Result<Self> {
        let failed = |error: std::io::Error| Diagnostic::io("write to", root.display(), &error);
        let own = root.join(LEDGERS);
        fs::create_dir_all(&own).map_err(failed)?;
        let lock = fs::File::options().create(true).append(true).open(own.join("lock")).map_err(failed)?;
        if let Err(TryLockError::WouldBlock) = lock.try_lock() {
            waiting();
            lock.lock().map_err(failed)?;
        }
        let mut ledgers = BTreeMap::new();
        for entry in own.read_dir().map_err(failed)?.flatten() {
            let name = entry.file_name().to_string_lossy().into_owned();
            if let Some(batch) = name.strip_suffix(".json") {
                let mut ledger: Ledger = fs::read(entry.path())
                    .ok()
                    .and_then(|bytes| serde_json::from_slice(&bytes).ok())
                    .unwrap_or_default();
                ledger
                    .files
                    .retain(|path, _| Path::new(path).components().all(|part| matches!(part, Component::Normal(_))));
                ledgers.insert(batch.to_owned(), ledger);
            } else if name.starts_with(".tmp") {
                // Left by a build that was killed.
                fs::remove_file(entry.path()).map_err(failed)?;
            }
        }
        let owned = ledgers.values().flat_map(|ledger| ledger.files.keys().cloned()).collect();
        let zero = || AtomicUsize::new(0);
        Ok(Self {
            root: root.to_owned(),
            ledgers: Mutex::new(ledgers),
            owned,
            written: zero(),
            unchanged: zero(),
            removed: zero(),
            _lock: lock,
        })
    }

    fn ledgers(&self) -> MutexGuard<'_, BTreeMap<String, Ledger>> {
        self.ledgers.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Refuses to put anything at `path` if someone else's file is there.
    pub fn claim(&self, path: &str) -> Result<()> {
        if self.owned.contains(path) || self.root.join(path).symlink_metadata().is_err() {
            return Ok(());
        }
        Err(Diagnostic::error(format!(
            "{} is in the way, and marcbook did not write it",
            self.root.join(path).display()
        ))
        .hint("move it elsewhere, or choose another folder with --out"))
    }

    /// The batch's files, if they were made by the same recipe and are still as they were written.
    pub fn reuse(&self, batch: &str, recipe: Recipe) -> Option<Vec<File>> {
        let ledger = self.ledgers().get(batch).filter(|ledger| ledger.made_from == Some(recipe.0.to_string()))?.clone();
        let files = ledger.files.into_iter().map(|(path, expected)| {
            let bytes = fs::read(self.root.join(&path)).ok().filter(|bytes| Some(digest(bytes)) == expected)?;
            Some((path, bytes))
        });
        files.collect()
    }

    /// Leaves the batch as it is if it can be reused, and otherwise puts what `make` gives.
    pub fn keep(&self, batch: &str, recipe: Option<Recipe>, make: impl FnOnce() -> Result<Vec<File>>) -> Result<()> {
        match recipe.and_then(|recipe| self.reuse(batch, recipe)) {
            Some(files) => _ = self.unchanged.fetch_add(files.len(), Ordering::Relaxed),
            None => self.put(batch, recipe, &make()?)?,
        }
        Ok(())
    }

    /// Makes `files` the whole of `batch`. A file that would not change is not touched.
    pub fn put(&self, batch: &str, recipe: Option<Recipe>, files: &[File]) -> Result<()> {
        let old = self.ledgers().get(batch).cloned().unwrap_or_default();
        let changed: Vec<_> =
            files.iter().filter(|(path, bytes)| fs::read(self.root.join(path)).ok().as_ref() != Some(bytes)).collect();
        changed.iter().try_for_each(|(path, _)| self.claim(path))?;
        // The ledger names a file before the file is there, so that a build that is killed disowns nothing.
        if changed.iter().any(|(path, _)| !old.files.contains_key(path)) {
            let all = old.files.keys().chain(files.iter().map(|(path, _)| path));
            self.record(batch, Ledger { made_from: None, files: all.map(|path| (path.clone(), None)).collect() })?;
        }
        for (path, bytes) in &changed {
            write_whole_via(&self.root.join(LEDGERS), &self.root.join(path), bytes)?;
        }
        self.written.fetch_add(changed.len(), Ordering::Relaxed);
        self.unchanged.fetch_add(files.len() - changed.len(), Ordering::Relaxed);
        let files = files.iter().map(|(path, bytes)| (path.clone(), recipe.map(|_| digest(bytes))));
        let new = Ledger { made_from: recipe.map(|recipe| recipe.0.to_string()), files: files.collect() };
        old.files.keys().filter(|path| !new.files.contains_key(*path)).try_for_each(|path| self.remove(batch, path))?;
        self.record(batch, new)
    }

    fn ledger_path(&self, batch: &str) -> PathBuf {
        self.root.join(LEDGERS).join(format!("{batch}.json"))
    }

    fn record(&self, batch: &str, ledger: Ledger) -> Result<()> {
        if self.ledgers().get(batch) != Some(&ledger) {
            write_whole_via(
                &self.root.join(LEDGERS),
                &self.ledger_path(batch),
                &serde_json::to_vec_pretty(&ledger).unwrap_or_default(),
            )?;
            self.ledgers().insert(batch.to_owned(), ledger);
        }
        Ok(())
    }

    /// Removes a file that `batch` no longer has and no other batch has, and the folders that this leaves empty.
    fn remove(&self, batch: &str, path: &str) -> Result<()> {
        let place = self.root.join(path);
        let is_inside = |folder: &Path| {
            folder
                .canonicalize()
                .ok()
                .zip(self.root.canonicalize().ok())
                .is_some_and(|(folder, root)| folder.starts_with(root))
        };
        let is_shared = self.ledgers().iter().any(|(other, ledger)| other != batch && ledger.files.contains_key(path));
        if place.is_file() && place.parent().is_some_and(is_inside) && !is_shared {
            fs::remove_file(&place).map_err(|error| Diagnostic::io("remove", place.display(), &error))?;
            self.removed.fetch_add(1, Ordering::Relaxed);
            let _ = place.ancestors().skip(1).take_while(|folder| *folder != self.root).try_for_each(fs::remove_dir);
        }
        Ok(())
    }

    /// Removes the batches that `is_outdated`, with their files.
    pub fn sweep(&self, is_outdated: impl Fn(&str) -> bool) -> Result<()> {
        let outdated: Vec<_> = self
            .ledgers()
            .iter()
            .filter(|(batch, _)| is_outdated(batch))
            .map(|(batch, ledger)| (batch.clone(), ledger.clone()))
            .collect();
        for (batch, ledger) in outdated {
            ledger.files.keys().try_for_each(|path| self.remove(&batch, path))?;
            let path = self.ledger_path(&batch);
            fs::remove_file(&path).map_err(|error| Diagnostic::io("remove", path.display(), &error))?;
            self.ledgers().remove(&batch);
        }
        Ok(())
    }

    /// How many files the ledgers name, and a digest of what those hold now.
    pub fn digest(&self) -> (usize, String) {
        let paths: Vec<_> = self.ledgers().values().flat_map(|ledger| ledger.files.keys().cloned()).collect();
        let digests: String = paths
            .par_iter()
            .map(|path| format!("{path} {:?}\n", fs::read(self.root.join(path)).ok().map(|bytes| digest(&bytes))))
            .collect();
        (paths.len(), digest(digests.as_bytes()))
    }

    /// A note that is kept beside the ledgers of the folder at `root`.
    pub fn read_memo(root: &Path, name: &str) -> Option<Vec<u8>> {
        fs::read(root.join(LEDGERS).join(name)).ok()
    }

    pub fn write_memo(&self, name: &str, bytes: &[u8]) -> Result<()> {
        if Self::read_memo(&self.root, name).as_deref() == Some(bytes) {
            Ok(())
        } else {
            write_whole(&self.root.join(LEDGERS).join(name), bytes)
        }
    }

    pub fn has(&self, batch: &str) -> bool {
        self.ledgers()
            .get(batch)
            .is_some_and(|ledger| ledger.files.keys().next().is_some_and(|path| self.root.join(path).is_file()))
    }

    /// The files of the batches that `wanted` accepts, with their sizes.
    pub fn listing(&self, wanted: impl Fn(&str) -> bool) -> BTreeMap<String, Option<u64>> {
        let ledgers = self.ledgers();
        let paths = ledgers.iter().filter(|(batch, _)| wanted(batch)).flat_map(|(_, ledger)| ledger.files.keys());
        paths.filter_map(|path| Some((path.clone(), Some(self.root.join(path).metadata().ok()?.len())))).collect()
    }
}
