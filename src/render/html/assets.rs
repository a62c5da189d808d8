//! The files that all pages share, from the theme and its look.

use std::collections::BTreeSet;
use std::fmt::Write;

use typst::text::{FontInfo, FontStyle};

use crate::model::encode_address;
use crate::render::File;

use super::Site;

impl Site<'_> {
    /// The stylesheets, scripts, fonts and logo.
    pub fn assets(&self) -> Vec<File> {
        let copied = self
            .theme
            .below("web/assets/")
            .map(|(path, bytes)| (path.trim_start_matches("web/").to_owned(), bytes.to_vec()));
        let mut files: Vec<File> = copied.collect();
        files.extend(self.look.logo.iter().map(|logo| (format!("assets/{}", logo.file_name()), logo.data.to_vec())));
        let look = self.look;
        let mut css = format!(
            ":root {{\n  --accent-on-light: {};\n  --accent-on-dark: {};\n  --emphasis-on-light: {};\n",
            look.accent, look.accent_on_dark, look.emphasis
        );
        let quoted =
            |family: &str| format!("\"{}\"", family.replace(|c: char| c.is_control() || "\"\\<".contains(c), ""));
        let mut wanted = BTreeSet::new();
        for (name, families) in [("text", &look.text_font), ("heading", &look.heading_font), ("code", &look.code_font)]
        {
            // The last family is the built-in one for print; the site uses the reader's own fonts in its place.
            let chosen: Vec<_> =
                families[..families.len().saturating_sub(1)].iter().map(|(family, _)| quoted(family)).collect();
            if !chosen.is_empty() {
                let _ = writeln!(css, "  --{name}-font: {}, var(--system-{name}-font);", chosen.join(", "));
            }
            wanted.extend(chosen.iter().map(|family| family.to_lowercase()));
        }
        css += "}\n";
        for (path, bytes) in self.theme.below("fonts/") {
            let Some(info) =
                FontInfo::new(bytes, 0).filter(|info| wanted.contains(&quoted(&info.family).to_lowercase()))
            else {
                continue;
            };
            let style = if info.variant.style == FontStyle::Normal { "normal" } else { "italic" };
            let (family, weight) = (quoted(&info.family), info.variant.weight.to_number());
            let _ = writeln!(
                css,
                "@font-face {{ font-family: {family}; font-weight: {weight}; font-style: {style}; src: url(\"{}\"); }}",
                encode_address(path)
            );
            files.push((format!("assets/{path}"), bytes.to_vec()));
        }
        files.push(("assets/look.css".to_owned(), css.into_bytes()));
        files
    }
}
