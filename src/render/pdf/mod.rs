//! PDF through Typst: the document becomes calls to the functions that the theme defines.

mod code;
mod data;
mod fonts;
mod late;
mod layout;
mod links;
mod pack;
mod parts;
mod world;
mod writer;

use typst::foundations::Smart;

use typst_pdf::{PdfOptions, PdfStandard, PdfStandards};

use self::code::Code;
use self::fonts::Fonts;
pub use self::fonts::has_sought_installed_fonts;
use self::layout::Layout;
use self::world::World;
use super::{Document, Look};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::discard::discard;
use crate::locale::Locale;
use crate::source::Paper;
use crate::theme::Theme;

/// How many PDFs it pays to work on at once: while one is written, on one core, another can be laid out.
pub const AT_ONCE: usize = 2;

/// A document that is ready to be set, with a font for each of its characters.
pub struct Job<'a> {
    main: Code,
    data: String,
    fonts: Fonts,
    theme: &'a Theme,
}

impl<'a> Job<'a> {
    pub fn new(
        document: &Document,
        locale: &Locale,
        theme: &'a Theme,
        look: &Look,
        paper: Paper,
        faults: &mut Diagnostics,
    ) -> Option<Self> {
        let (mut main, ()) = rayon::join(|| writer::write(document, locale), world::warm_up);
        let data = data::write(document, locale, look, paper, &mut main);
        let fonts = Fonts::choose(theme, look, &document.meta.language, &main.characters, faults)?;
        Some(Self { data: data + &data::fonts(look, &fonts), main, fonts, theme })
    }

    /// A measure of the work that setting it takes.
    pub fn size(&self) -> usize {
        self.main.text.len()
    }

    /// Differs whenever the PDF would.
    pub fn digest(&self) -> blake3::Hash {
        let mut hasher = blake3::Hasher::new();
        hasher.update(self.main.text.as_bytes()).update(self.data.as_bytes());
        hasher
            .update(self.theme.digest(|path| !path.starts_with("web/")).as_bytes())
            .update(self.fonts.digest().as_bytes());
        hasher.finalize()
    }

    /// One file that is both PDF/A-2a and PDF/UA-1.
    pub fn typeset(self, faults: &mut Diagnostics) -> Option<Vec<u8>> {
        let world = World::new(self.main, self.data, self.fonts, self.theme);
        let standards = PdfStandards::new(&[PdfStandard::A_2a, PdfStandard::Ua_1]);
        let standards = faults.ok(standards.map_err(|refusal| Diagnostic::error(refusal.message().as_str())))?;
        let options =
            PdfOptions { standards, creator: Smart::Custom(Some("marcbook".into())), ..PdfOptions::default() };
        let layout = Layout::new(&world);
        let pdf = layout.pages().and_then(|pages| {
            let pdf = typst_pdf::pdf(&pages, &options).map(|pdf| pack::pack(&pdf).unwrap_or(pdf));
            discard(pages);
            pdf
        });
        faults.extend(layout.said().warnings().iter().filter_map(|warning| world.theme_fault(warning)));
        match pdf {
            Ok(pdf) => Some(pdf),
            Err(errors) => {
                // One slip in a template makes Typst misread all that follows, so only the first is worth showing.
                match errors.iter().find_map(|error| world.theme_fault(error)) {
                    Some(fault) => faults.push(fault),
                    None => faults.extend(errors.iter().map(|error| world.content_fault(error))),
                }
                None
            }
        }
    }
}
