//! Finds a font for every character: embedded, in the theme, or installed.
//!
//! Installed fonts are looked at only for what the others lack, so that most books come out the same everywhere.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::PathBuf;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use typst::foundations::Bytes;
use typst::text::{Font, FontFlags, FontInfo, FontStretch};

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::model::Language;
use crate::render::Look;
use crate::theme::Theme;

pub static EMBEDDED: LazyLock<Vec<Font>> = LazyLock::new(|| {
    let sans = [notosans::REGULAR_TTF, notosans::BOLD_TTF, notosans::ITALIC_TTF, notosans::BOLD_ITALIC_TTF];
    sans.into_iter().chain(typst_assets::fonts()).flat_map(|data| Font::iter(Bytes::new(data))).collect()
});

struct Installed {
    path: PathBuf,
    index: u32,
    info: FontInfo,
}

/// In the order of their names and files, whatever order the disk lists them in.
static INSTALLED: LazyLock<Vec<Installed>> = LazyLock::new(|| {
    let mut database = fontdb::Database::new();
    database.load_system_fonts();
    let faces = database.faces().filter_map(|face| {
        let fontdb::Source::File(path) = &face.source else { return None };
        let info = database.with_face_data(face.id, FontInfo::new)??;
        (!info.is_last_resort()).then(|| Installed { path: path.clone(), index: face.index, info })
    });
    let mut faces: Vec<_> = faces.collect();
    faces.sort_by(|a, b| (&a.info.family, &a.path, a.index).cmp(&(&b.info.family, &b.path, b.index)));
    faces
});

/// Whether any PDF so far has depended on which fonts are installed.
pub fn has_sought_installed_fonts() -> bool {
    LazyLock::get(&INSTALLED).is_some()
}

impl Installed {
    /// A file that holds several fonts is read once.
    fn load(&self) -> Option<Font> {
        static READ: LazyLock<Mutex<HashMap<PathBuf, Bytes>>> = LazyLock::new(Mutex::default);
        let mut read = READ.lock().unwrap_or_else(PoisonError::into_inner);
        if !read.contains_key(&self.path) {
            read.insert(self.path.clone(), Bytes::new(std::fs::read(&self.path).ok()?));
        }
        Font::new(read.get(&self.path)?.clone(), self.index)
    }
}

pub struct Fonts {
    pub all: Vec<Font>,
    /// The families that other scripts need, for text and for headings.
    pub serif: Vec<String>,
    pub sans: Vec<String>,
}

impl Fonts {
    /// Gives nothing if some character has no font; `faults` then says which and where.
    pub fn choose(
        theme: &Theme,
        look: &Look,
        language: &Language,
        characters: &BTreeMap<char, Arc<str>>,
        faults: &mut Diagnostics,
    ) -> Option<Self> {
        let own: Vec<_> = theme.below("fonts/").flat_map(|(_, bytes)| Font::iter(Bytes::new(bytes.to_vec()))).collect();
        let mut fonts = Self { all: [&own[..], &EMBEDDED].concat(), serif: Vec::new(), sans: Vec::new() };
        for (family, span) in look.text_font.iter().chain(&look.heading_font).chain(&look.code_font) {
            if !fonts.add_family(family) {
                let known: BTreeSet<_> = fonts
                    .all
                    .iter()
                    .map(Font::info)
                    .chain(INSTALLED.iter().map(|face| &face.info))
                    .map(|info| &info.family)
                    .collect();
                let missing = Diagnostic::warning(format!(
                    "the font `{family}` is neither in the theme nor installed, so the next one is used"
                ));
                faults.push(
                    missing
                        .at(span.clone())
                        .hint("put its .ttf or .otf files in the theme's fonts/ folder")
                        .suggest(family, known),
                );
            }
        }
        let chosen: Vec<_> = look.text_font.iter().map(|(family, _)| family.clone()).collect();
        let mut missing: BTreeMap<&Arc<str>, Vec<char>> = BTreeMap::new();
        for (&character, place) in characters
            .iter()
            .filter(|(character, _)| !typst::text::is_default_ignorable(**character) && !character.is_whitespace())
        {
            if !fonts.covers(&chosen, character) && !fonts.add_for(character, language, &own) {
                missing.entry(place).or_default().push(character);
            }
        }
        faults.extend(missing.iter().map(|(place, characters)| no_font(characters, place)));
        missing.is_empty().then_some(fonts)
    }

    fn covers(&self, families: &[String], character: char) -> bool {
        let is_named = |info: &FontInfo| families.iter().any(|family| family.eq_ignore_ascii_case(&info.family));
        self.all.iter().map(Font::info).any(|info| is_named(info) && info.coverage.contains(character.into()))
    }

    /// Makes a family available, and tells whether there is one of that name.
    fn add_family(&mut self, family: &str) -> bool {
        let is_named = |info: &FontInfo| info.family.eq_ignore_ascii_case(family);
        if !self.all.iter().map(Font::info).any(is_named) {
            let faces = INSTALLED
                .iter()
                .filter(|face| is_named(&face.info) && face.info.variant.stretch == FontStretch::NORMAL);
            self.all.extend(faces.filter_map(Installed::load));
        }
        self.all.iter().map(Font::info).any(is_named)
    }

    /// Adds the best families for `character`, and tells whether there are any.
    fn add_for(&mut self, character: char, language: &Language, own: &[Font]) -> bool {
        let has = |info: &&FontInfo| info.coverage.contains(character.into());
        // The embedded fonts have Arabic only as a typewriter would write it.
        let is_arabic = matches!(character, '\u{600}'..='\u{8ff}' | '\u{fb50}'..='\u{fefe}');
        for (is_serif, style) in [(true, "Serif"), (false, "Sans")] {
            if self.covers(if is_serif { &self.serif } else { &self.sans }, character) {
                continue;
            }
            let embedded = || EMBEDDED.iter().map(Font::info).find(has);
            let installed =
                || INSTALLED.iter().map(|face| &face.info).filter(has).min_by_key(|info| rank(info, style, language));
            let best = own
                .iter()
                .map(Font::info)
                .find(has)
                .or_else(|| embedded().filter(|_| !is_arabic))
                .or_else(installed)
                .or_else(embedded);
            let Some(family) = best.map(|info| info.family.clone()).filter(|family| self.add_family(family)) else {
                return false;
            };
            if is_serif { &mut self.serif } else { &mut self.sans }.push(family);
        }
        true
    }

    /// Differs whenever a font does that is not part of the program.
    pub fn digest(&self) -> blake3::Hash {
        let mut hasher = blake3::Hasher::new();
        for font in self.all.iter().filter(|font| {
            !EMBEDDED.iter().any(|embedded| std::ptr::eq(embedded.data().as_slice(), font.data().as_slice()))
        }) {
            hasher.update(font.data()).update(&font.index().to_le_bytes());
        }
        hasher.finalize()
    }
}

/// Lower is better: the Noto font made for the language, then any Noto font in the style, then the rest.
fn rank(info: &FontInfo, style: &str, language: &Language) -> u8 {
    let region = match (language.primary(), language.script().as_deref(), language.region().as_deref()) {
        ("ja", ..) => "JP",
        ("ko", ..) => "KR",
        (_, Some("Hant"), Some("HK")) => "HK",
        (_, Some("Hant"), _) => "TC",
        _ => "SC",
    };
    let arabic = if style == "Serif" { "Noto Naskh Arabic" } else { "Noto Sans Arabic" };
    match info.family.as_str() {
        family if family == format!("Noto {style} CJK {region}") || family == arabic => 0,
        family if family.starts_with(&format!("Noto {style}")) && !family.contains("Mono") => 1,
        family if family.starts_with("Noto") => 2,
        _ if info.flags.contains(FontFlags::MONOSPACE) => 4,
        _ => 3,
    }
}

fn no_font(characters: &[char], place: &str) -> Diagnostic {
    const MOST_SHOWN: usize = 8;
    let mut shown: Vec<_> = characters
        .iter()
        .take(MOST_SHOWN)
        .map(|character| format!("{character} (U+{:04X})", u32::from(*character)))
        .collect();
    shown.extend((characters.len() > MOST_SHOWN).then(|| format!("and {} more", characters.len() - MOST_SHOWN)));
    let is_east_asian =
        characters.iter().any(|character| matches!(character, '\u{2e80}'..='\u{d7ff}' | '\u{20000}'..='\u{3ffff}'));
    let package = if is_east_asian { "fonts-noto-cjk" } else { "fonts-noto-core" };
    Diagnostic::error(format!("the PDF cannot be made, as no font has {} in {place}", shown.join(", "))).hint(format!(
        "install a font for this script (on Debian and Ubuntu: {package}), or put one in the theme's fonts/ folder"
    ))
}
