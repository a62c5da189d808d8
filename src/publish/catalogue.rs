//! Lists a manual's books for the site.

use super::Press;
use crate::diagnostic::Diagnostics;
use crate::exchange::translation::{self, State};
use crate::model::{Content, Edition, Kind, Language};
use crate::render::html::{Catalogue, Listing, Progress};
use crate::source::{BookRole, Manual, Resolved, StagePlan, TitleBlock, book_files};

pub fn catalogue(manual: &Manual, press: &Press) -> Catalogue {
    let languages = &manual.settings.languages;
    let books = manual
        .versions
        .values()
        .flat_map(|version| languages.iter().map(move |language| listing(manual, press, version, language)));
    let own_paths = |version: &Resolved| {
        version.structure.roots.values().filter(|root| root.home.is_none()).flat_map(|root| root.paths()).collect()
    };
    Catalogue {
        base_url: manual.settings.base_url.clone(),
        books: books.collect(),
        language_names: languages
            .iter()
            .map(|language| (language.clone(), press.locale(language).language_name()))
            .collect(),
        paths: manual.versions.values().map(|version| (version.id().clone(), own_paths(version))).collect(),
    }
}

fn listing(manual: &Manual, press: &Press, version: &Resolved, language: &Language) -> Listing {
    let (settings, locale) = (&manual.settings, press.locale(language));
    let id = manual.book_id(version.id(), language);
    let mut matter = book_files(
        &manual.folder,
        &version.formats(),
        language,
        settings.source_language(),
        &mut Diagnostics::default(),
    );
    matter.retain(|_| settings.stages.contains(&StagePlan::Import));
    let title = matter.iter().find(|matter| matter.role() == BookRole::Title);
    let said = |pick: fn(&TitleBlock) -> &Option<String>| {
        let title = title?;
        pick(&title.file.title).clone().or_else(|| pick(&title.original.as_ref()?.title).clone())
    };
    let full = settings
        .editions
        .iter()
        .find(|edition| edition.name == Edition::full_name() && settings.stages.contains(&StagePlan::Filter));
    let keeps = |content: Content| full.is_none_or(|full| full.keep.contains(&content));
    let roots = version.structure.roots.values().filter(|root| full.is_none_or(|full| full.covers(&root.path.root)));
    let roots =
        roots.filter(|root| root.kind != Kind::List || keeps(Content::Appendices)).map(|root| root.path.to_string());
    let chapters = matter.iter().filter(|matter| {
        keeps(if matter.role() <= BookRole::Chapter { Content::Chapters } else { Content::Appendices })
    });
    Listing {
        title: said(|block| &block.title).unwrap_or_else(|| locale.default_title(&id)),
        subtitle: said(|block| &block.subtitle),
        notice: said(|block| &block.notice),
        version_name: locale.version_name(id.of.version, version.header.release),
        release: version.header.release,
        date: version.header.date,
        is_latest: manual.latest(&id.of.format).is_some_and(|latest| latest.id() == version.id()),
        pages: roots.chain(chapters.map(|matter| matter.page.clone())).collect(),
        editions: settings
            .editions_of(&id.of.format)
            .map(|edition| (edition.clone(), locale.name("edition", &edition.name)))
            .collect(),
        id,
    }
}

/// How far each format is translated into each language.
pub fn progress_of(manual: &Manual) -> Vec<Progress> {
    let pairs = manual.settings.languages[1..]
        .iter()
        .flat_map(|language| manual.formats().into_iter().map(move |format| (language, format)));
    let rows = pairs.map(|(language, format)| {
        let rows = translation::rows(manual, language, format, None);
        Progress {
            language: language.clone(),
            format: format.clone(),
            current: State::Current.count(&rows),
            stale: State::Stale.count(&rows),
            missing: State::Missing.count(&rows),
        }
    });
    rows.collect()
}
