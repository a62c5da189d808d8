//! What `--manual`, `--lang` and `--edition` pick from a manual.

use std::str::FromStr;

use crate::diagnostic::{Diagnostic, Diagnostics, Result};
use crate::locale::Locale;
use crate::model::{Edition, Language, Name, Version};
use crate::source::{Manual, Resolved, Settings};
use crate::stages::{Compiled, compile};

/// `FORMAT[:VERSION]`.
#[derive(Clone, Debug)]
pub struct Choice {
    pub format: Name,
    pub version: Option<Version>,
}

impl FromStr for Choice {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self> {
        let (format, version) = text.split_once(':').map_or((text, None), |(format, version)| (format, Some(version)));
        let with_advice = |fault: Diagnostic| match text.parse::<Version>() {
            Ok(_) => Diagnostic::error(format!("`{text}` is a version without its format"))
                .hint(format!("put the format first, as in bibliographic:{text}")),
            Err(_) => fault,
        };
        Ok(Self { format: format.parse().map_err(with_advice)?, version: version.map(str::parse).transpose()? })
    }
}

impl Choice {
    /// The versions that it names, oldest first; never none.
    pub fn versions<'a>(&self, manual: &'a Manual) -> Result<Vec<&'a Resolved>> {
        let format = &self.format;
        let all: Vec<_> = manual.versions.values().filter(|version| version.id().format == *format).collect();
        let named: Vec<_> = all
            .iter()
            .copied()
            .filter(|known| self.version.is_none_or(|version| known.id().version == version))
            .collect();
        match self.version {
            _ if all.is_empty() => Err(Diagnostic::wrong_call(format!("this manual has no format `{format}`"))
                .suggest(format.as_str(), manual.formats())),
            Some(version) if named.is_empty() => {
                Err(Diagnostic::wrong_call(format!("{format} has no version {version}"))
                    .suggest("", all.iter().map(|known| known.id().version.to_string())))
            }
            _ => Ok(named),
        }
    }

    /// The version that it names, or else the format's newest.
    pub fn newest<'a>(&self, manual: &'a Manual) -> Result<&'a Resolved> {
        Ok(self.versions(manual)?.pop().expect("a choice names at least one version"))
    }
}

/// An empty list picks everything where a command takes many, and the default where it takes one.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    pub manuals: Vec<Choice>,
    pub languages: Vec<Language>,
    pub editions: Vec<Name>,
}

fn at_most_one<'a, T>(list: &'a [T], option: &str) -> Result<Option<&'a T>> {
    match list {
        [_, _, ..] => {
            Err(Diagnostic::wrong_call(format!("this command takes one {option} at a time"))
                .hint("run it once for each"))
        }
        _ => Ok(list.first()),
    }
}

impl Selection {
    pub fn versions<'a>(&self, manual: &'a Manual) -> Result<Vec<&'a Resolved>> {
        let named: Vec<_> = self.manuals.iter().map(|choice| choice.versions(manual)).collect::<Result<_>>()?;
        let is_named =
            |version: &&Resolved| named.is_empty() || named.iter().flatten().any(|named| named.id() == version.id());
        Ok(manual.versions.values().filter(is_named).collect())
    }

    pub fn languages<'a>(&self, settings: &'a Settings) -> Result<Vec<&'a Language>> {
        if let Some(unknown) = self.languages.iter().find(|language| !settings.languages.contains(language)) {
            let fault = Diagnostic::wrong_call(format!("`{unknown}` is not among this manual's languages"));
            return Err(fault.suggest("", &settings.languages));
        }
        Ok(settings
            .languages
            .iter()
            .filter(|language| self.languages.is_empty() || self.languages.contains(language))
            .collect())
    }

    pub fn editions<'a>(&self, settings: &'a Settings) -> Result<Vec<&'a Edition>> {
        let names = || settings.editions.iter().map(|edition| &edition.name);
        if let Some(unknown) = self.editions.iter().find(|name| !names().any(|known| known == *name)) {
            return Err(Diagnostic::wrong_call(format!("this manual has no edition `{unknown}`"))
                .suggest(unknown.as_str(), names()));
        }
        Ok(settings
            .editions
            .iter()
            .filter(|edition| self.editions.is_empty() || self.editions.contains(&edition.name))
            .collect())
    }

    /// The format that is named, or the only one, or `bibliographic`, or the one that all the others extend.
    pub fn choice(&self, manual: &Manual) -> Result<Choice> {
        if let Some(choice) = at_most_one(&self.manuals, "--manual")? {
            return Ok(choice.clone());
        }
        let (formats, usual) = (manual.formats(), Name::fixed("bibliographic"));
        let bases: indexmap::IndexSet<_> =
            manual.versions.values().filter_map(|version| version.formats().pop()).collect();
        let format = match bases.first() {
            _ if formats.is_empty() || formats.contains(&&usual) => usual,
            Some(only) if bases.len() == 1 => (*only).clone(),
            _ => {
                return Err(Diagnostic::wrong_call("this manual has several formats; say which with --manual")
                    .suggest("", formats));
            }
        };
        Ok(Choice { format, version: None })
    }

    pub fn version<'a>(&self, manual: &'a Manual) -> Result<&'a Resolved> {
        self.choice(manual)?.newest(manual)
    }

    /// The language that is named, which the manual need not have.
    pub fn named_language(&self) -> Result<Option<&Language>> {
        at_most_one(&self.languages, "--lang")
    }

    pub fn language<'a>(&self, settings: &'a Settings) -> Result<&'a Language> {
        self.named_language()?;
        Ok(self.languages(settings)?[0])
    }

    /// The one book that is picked, compiled, with its messages.
    pub fn compile(&self, manual: &Manual, faults: &mut Diagnostics) -> Result<(Compiled, Locale)> {
        let (version, language) = (self.version(manual)?, self.language(&manual.settings)?);
        manual.read_ahead_for(&[version], &[language], faults);
        let locale = Locale::load(&manual.folder, language, faults);
        Ok((compile(manual, version, &locale, faults), locale))
    }

    pub fn edition<'a>(&self, settings: &'a Settings) -> Result<&'a Edition> {
        at_most_one(&self.editions, "--edition")?;
        Ok(self.editions(settings)?[0])
    }
}
