//! The manual as it is on disk now, and its books, made when they are first asked for.

use std::collections::{BTreeMap, HashMap};
use std::sync::{Arc, Mutex, OnceLock};
use std::time::SystemTime;

use rayon::prelude::*;

use super::lock;
use crate::diagnostic::{Diagnostic, Diagnostics, Result};
use crate::discard::discard;
use crate::docbook::Element;
use crate::files::Folder;
use crate::model::{BookId, Edition, Name};
use crate::publish::{Press, Progress, catalogue};
use crate::render::Document;
use crate::render::html::Catalogue;
use crate::source::{Manual, SETTINGS_FILE};

/// Each source file, with when it was written and its size.
type Stamps = BTreeMap<String, Option<(SystemTime, u64)>>;

/// So many editions are kept made.
const MOST_KEPT: usize = 12;

/// Made when first asked for; nothing if that failed.
type MadeOnce = OnceLock<Option<Arc<Made>>>;

/// The sources at one moment.
pub struct Snapshot {
    pub manual: Manual,
    pub press: Arc<Press>,
    pub catalogue: Arc<Catalogue>,
    stamps: Stamps,
    editions: Mutex<HashMap<(BookId, Name), Arc<MadeOnce>>>,
}

/// One edition of one book, with what it was made with.
pub struct Made {
    pub docbook: Element,
    pub document: Document,
    pub errors: Vec<Diagnostic>,
    pub press: Arc<Press>,
    pub catalogue: Arc<Catalogue>,
}

impl Snapshot {
    /// This snapshot with other content in `manual`. The theme and the list of books are kept where `changed` allows.
    pub fn followed_by(&self, manual: Manual, changed: &[&str], faults: &mut Diagnostics) -> Self {
        if changed.iter().all(|path| path.starts_with("descriptions/")) {
            return Self {
                manual,
                press: self.press.clone(),
                catalogue: self.catalogue.clone(),
                stamps: Stamps::new(),
                editions: Mutex::default(),
            };
        }
        Self::new(manual, faults)
    }

    fn new(manual: Manual, faults: &mut Diagnostics) -> Self {
        let press = Arc::new(Press::new(&manual.folder, &manual.settings, faults));
        Self {
            catalogue: Arc::new(catalogue(&manual, &press)),
            manual,
            press,
            stamps: Stamps::new(),
            editions: Mutex::default(),
        }
    }

    /// Nothing if the manual has no such edition, or a stage of its own gave no book.
    pub fn edition(&self, id: &BookId, edition: &Edition) -> Option<Arc<Made>> {
        let slot = {
            let mut editions = lock(&self.editions);
            let key = (id.clone(), edition.name.clone());
            if editions.len() >= MOST_KEPT && !editions.contains_key(&key) {
                editions.clear();
            }
            editions.entry(key).or_default().clone()
        };
        slot.get_or_init(|| self.make(id, edition)).clone()
    }

    fn make(&self, id: &BookId, edition: &Edition) -> Option<Arc<Made>> {
        let (mut faults, mut book) = (Diagnostics::default(), None);
        let plan = (&self.manual, self.manual.versions.get(&id.of)?, &id.language);
        self.press.run_stages(plan, &[edition], &Progress::hidden(), &mut faults, |made, _| book = Some(made));
        // A book that a stage failed to give is shown empty, under the stage's error.
        let docbook = book.unwrap_or_else(|| Element::new(crate::docbook::Tag::Book));
        let document = Document::read(&docbook, self.press.locale(&id.language), &mut faults);
        Some(Arc::new(Made {
            docbook,
            document,
            errors: errors_of(faults),
            press: self.press.clone(),
            catalogue: self.catalogue.clone(),
        }))
    }
}

fn errors_of(faults: Diagnostics) -> Vec<Diagnostic> {
    faults.sorted().into_iter().filter(|fault| fault.is_error()).cloned().collect()
}

/// What a request works with.
#[derive(Clone)]
pub struct View {
    /// The last one that could be read without error, or the first.
    pub snapshot: Arc<Snapshot>,
    /// What is wrong with the sources now.
    pub errors: Vec<Diagnostic>,
    /// Differs whenever the sources do.
    pub generation: String,
}

struct State {
    view: View,
    seen: Stamps,
    /// The snapshot had no errors, so a later one may be made from it.
    is_sound: bool,
}

pub struct Library {
    folder: Folder,
    state: Mutex<State>,
    last_good: Mutex<indexmap::IndexMap<(BookId, Name), Arc<Made>>>,
}

fn stamps(folder: &Folder) -> Stamps {
    folder
        .source_paths()
        .into_par_iter()
        .map(|path| (folder.stamp(&path), path))
        .map(|(stamp, path)| (path, stamp))
        .collect()
}

fn generation(stamps: &Stamps) -> String {
    use std::hash::BuildHasher;
    format!("{:x}", std::hash::BuildHasherDefault::<std::hash::DefaultHasher>::new().hash_one(stamps))
}

impl Library {
    pub fn open(folder: &Folder) -> Result<Self> {
        let (seen, mut faults) = (stamps(folder), Diagnostics::default());
        let snapshot =
            Snapshot { stamps: seen.clone(), ..Snapshot::new(Manual::load(folder, &mut faults)?, &mut faults) };
        let view = View { snapshot: Arc::new(snapshot), errors: errors_of(faults), generation: generation(&seen) };
        Ok(Self {
            folder: folder.clone(),
            state: Mutex::new(State { is_sound: view.errors.is_empty(), view, seen }),
            last_good: Mutex::default(),
        })
    }

    /// The view as it was last found, without a look at the disk.
    pub fn last(&self) -> View {
        lock(&self.state).view.clone()
    }

    /// Looks at every source file's date, which is quick, and so no page is ever behind the disk.
    pub fn current(&self) -> View {
        let mut state = lock(&self.state);
        let now = stamps(&self.folder);
        if now != state.seen {
            let (before, mut faults) = (state.view.snapshot.clone(), Diagnostics::default());
            let differs = |path: &&String| now.get(*path) != before.stamps.get(*path);
            let mut changed: Vec<_> =
                now.keys().chain(before.stamps.keys()).filter(differs).map(String::as_str).collect();
            changed.extend((!state.is_sound).then_some(SETTINGS_FILE));
            let manual = before.manual.reload(&self.folder, changed.iter().copied(), &mut faults);
            let snapshot = faults.ok(manual).map(|manual| before.followed_by(manual, &changed, &mut faults));
            (state.view.errors, state.view.generation) = (errors_of(faults), generation(&now));
            if let Some(snapshot) = snapshot.filter(|_| state.view.errors.is_empty() || !state.is_sound) {
                state.is_sound = state.view.errors.is_empty();
                state.view.snapshot = Arc::new(Snapshot { stamps: now.clone(), ..snapshot });
                discard(before);
            }
            state.seen = now;
        }
        state.view.clone()
    }

    /// The edition to show, which is the last one without errors if there was one, and the errors to show over it.
    pub fn edition(&self, view: &View, id: &BookId, edition: &Edition) -> Option<(Arc<Made>, Vec<Diagnostic>)> {
        let made = view.snapshot.edition(id, edition)?;
        let errors = if view.errors.is_empty() { made.errors.clone() } else { view.errors.clone() };
        let (mut last_good, key) = (lock(&self.last_good), (id.clone(), edition.name.clone()));
        if !made.errors.is_empty() {
            return Some((last_good.get(&key).cloned().unwrap_or(made), errors));
        }
        let replaced = last_good.insert(key, made.clone());
        if last_good.len() > MOST_KEPT {
            last_good.shift_remove_index(0);
        }
        discard(replaced);
        Some((made, errors))
    }
}
