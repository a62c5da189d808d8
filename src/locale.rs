//! The generated words of a book, from Fluent messages.

use std::collections::BTreeSet;
use std::sync::Arc;

use fluent::concurrent::FluentBundle;
use fluent::{FluentArgs, FluentResource, FluentValue};
use fluent_syntax::ast::Entry;

use crate::diagnostic::{Diagnostic, Diagnostics, SourceFile};
use crate::files::Folder;
use crate::model::{BookId, Language, Name, Release, Version};

/// Marks where a piece of markup goes in a message. It is a noncharacter, so no text has it.
const SLOT: char = '\u{fdd0}';

/// The messages of one language, over the English ones.
pub struct Locale {
    pub language: Language,
    /// The language's own messages first.
    bundles: Vec<FluentBundle<FluentResource>>,
    /// Whether the language has any messages of its own.
    pub is_translated: bool,
    /// The ids of all its messages.
    ids: BTreeSet<String>,
    /// Differs whenever a message does.
    pub digest: blake3::Hash,
}

impl Locale {
    /// The built-in messages, overridden one by one by those in `folder`.
    pub fn load(folder: &Folder, language: &Language, faults: &mut Diagnostics) -> Self {
        let mut ids = BTreeSet::new();
        let mut bundles = Vec::new();
        let mut is_translated = false;
        let mut digest = blake3::Hasher::new();
        let english = Language::english();
        for tag in std::iter::once(&english).chain(Some(language).filter(|language| **language != english)) {
            let mut bundle =
                FluentBundle::new_concurrent(vec![tag.as_str().parse().or(tag.primary().parse()).unwrap_or_default()]);
            // Isolation marks would show in plain text; the renderers isolate what needs it.
            bundle.set_use_isolating(false);
            let _ = bundle.add_builtins();
            let files = files_for(folder, tag, faults);
            is_translated = !files.is_empty();
            for (file, built_in) in files {
                digest.update(file.name.as_bytes()).update(file.text.as_bytes());
                let resource = parse(&file, faults);
                for entry in resource.entries() {
                    let Entry::Message(message) = entry else { continue };
                    let id = message.id.name;
                    match (built_in, is_own_message(id)) {
                        (false, false) if !ids.contains(id) => faults.push(unknown_message(id, &ids, &file)),
                        _ => _ = ids.insert(id.to_owned()),
                    }
                }
                bundle.add_resource_overriding(resource);
            }
            bundles.insert(0, bundle);
        }
        Self { language: language.clone(), bundles, is_translated, ids, digest: digest.finalize() }
    }

    /// The warning for a language that has no messages.
    pub fn fallback_warning(&self) -> Option<Diagnostic> {
        let language = &self.language;
        (!self.is_translated).then(|| {
            Diagnostic::warning(format!("there are no messages in `{language}`, so headings and generated phrases are in English"))
                .hint(format!("translate them in locales/{language}/; `marcbook eject locales/en` gives the English ones to start from"))
        })
    }

    pub fn text(&self, id: &str) -> String {
        self.with(id, &[])
    }

    pub fn with(&self, id: &str, arguments: &[(&str, FluentValue)]) -> String {
        self.find(id, arguments).unwrap_or_else(|| id.to_owned())
    }

    /// The messages whose ids start with one of `prefixes`, for templates.
    pub fn messages(&self, prefixes: &[&str]) -> impl Iterator<Item = (&str, String)> {
        self.ids
            .iter()
            .filter(|id| prefixes.iter().any(|prefix| id.starts_with(prefix)))
            .map(|id| (id.as_str(), self.text(id)))
    }

    /// The message, if there is one with this id. One that cannot be formatted gives way to the English.
    pub fn find(&self, id: &str, arguments: &[(&str, FluentValue)]) -> Option<String> {
        let arguments: FluentArgs = arguments.iter().cloned().collect();
        let mut last = None;
        for bundle in &self.bundles {
            let Some(pattern) = bundle.get_message(id).and_then(|message| message.value()) else { continue };
            let mut errors = Vec::new();
            last = Some(bundle.format_pattern(pattern, Some(&arguments), &mut errors).into_owned());
            if errors.is_empty() {
                break;
            }
        }
        last
    }

    /// A message whose `slots` are filled with markup, and whose own words become markup too.
    pub fn weave<T: Clone + From<String>>(&self, id: &str, slots: &[(&str, &[T])]) -> Vec<T> {
        let marks = slots.iter().enumerate().map(|(index, (name, _))| (*name, format!("{SLOT}{index}{SLOT}").into()));
        let message = self.with(id, &marks.collect::<Vec<_>>());
        let mut woven = Vec::new();
        for (index, piece) in message.split(SLOT).enumerate() {
            match piece.parse().ok().and_then(|slot: usize| slots.get(slot)).filter(|_| index % 2 == 1) {
                Some((_, markup)) => woven.extend_from_slice(markup),
                None if piece.is_empty() => {}
                None => woven.push(piece.to_owned().into()),
            }
        }
        woven
    }

    /// How a unit's part is named where the unit is not understood.
    pub fn name_in_unit(&self, unit: &str, name: &str) -> String {
        self.with("name-in-unit", &[("unit", unit.into()), ("name", name.into())])
    }

    /// A family's name in words: its message, or else the name itself in capitals.
    pub fn family(&self, family: &Name) -> String {
        self.find(&format!("family-{family}"), &[]).unwrap_or_else(|| family.as_str().to_uppercase())
    }

    /// What the language calls itself, or its tag if it has no messages.
    pub fn language_name(&self) -> String {
        let own = self.bundles.first().filter(|own| self.is_translated && own.has_message("language-name"));
        own.map_or_else(|| self.language.to_string(), |_| self.text("language-name"))
    }

    /// The title of a book that has no title file.
    pub fn default_title(&self, id: &BookId) -> String {
        self.with(
            "default-title",
            &[("family", self.family(&id.family).into()), ("format", self.name("format", &id.of.format).into())],
        )
    }

    /// "Version 2023", or "Draft version 2".
    pub fn version_name(&self, version: Version, release: Release) -> String {
        self.with(&format!("version-{release}"), &[("version", version.to_string().into())])
    }

    /// A format's or an edition's name in words: its message, or else the name itself with a capital.
    pub fn name(&self, kind: &str, name: &Name) -> String {
        self.find(&format!("{kind}-{name}"), &[]).unwrap_or_else(|| {
            let (initial, rest) = name.as_str().split_at(1);
            initial.to_uppercase() + &rest.replace(['-', '_'], " ")
        })
    }
}

/// The files that serve `language`, each with whether it is built in; later ones override earlier ones.
fn files_for(folder: &Folder, language: &Language, faults: &mut Diagnostics) -> Vec<(Arc<SourceFile>, bool)> {
    let mut files = Vec::new();
    let built_in = Folder::built_in();
    for source in std::iter::once(&built_in).chain(folder.root().map(|_| folder)) {
        let folders = source.folders("locales");
        for tag in language.widest_first() {
            for name in folders.iter().filter(|name| name.parse().ok().as_ref() == Some(&tag)) {
                let texts = source
                    .sources(&format!("locales/{name}"), &["ftl"])
                    .into_iter()
                    .filter_map(|path| faults.ok(source.text(&path)));
                files.extend(texts.map(|file| (file, source.root().is_none())));
            }
        }
    }
    files
}

fn parse(file: &Arc<SourceFile>, faults: &mut Diagnostics) -> FluentResource {
    FluentResource::try_new(file.text.clone()).unwrap_or_else(|(resource, errors)| {
        faults.extend(errors.into_iter().map(|error| {
            let start = error.slice.as_ref().map_or(error.pos.start, |slice| slice.start);
            Diagnostic::error(format!("this message cannot be read: {error}"))
                .at(file.span(start..error.pos.end))
                .hint("write each message as name = words, and close every { with }")
        }));
        resource
    })
}

/// Whether a manual may define this message although marcbook has none of that name.
fn is_own_message(id: &str) -> bool {
    ["theme-", "edition-", "format-", "family-", "language-"].iter().any(|prefix| id.starts_with(prefix))
}

fn unknown_message(id: &str, known: &BTreeSet<String>, file: &Arc<SourceFile>) -> Diagnostic {
    Diagnostic::warning(format!("marcbook has no message `{id}`"))
        .at(file.span(0..file.text.len()).narrow(id))
        .hint("messages for your own templates start with theme-")
        .suggest(id, known)
}
