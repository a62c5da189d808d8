//! The forms that open a draft and release it.

use super::{Desk, conflict, seen, without};
use crate::diagnostic::Diagnostic;
use crate::files::Edits;
use crate::model::{Date, FormatVersion, Release, Version};
use crate::registry::http::Outcome;
use crate::registry::pages::home_of;
use crate::source::{Restructurer, VersionHeader, structure_file, write_header};

use super::structure::markup;
use super::typed;

impl Desk<'_> {
    /// The number that the next version would have, if this is the newest and is released.
    pub(super) fn next_version(self) -> Option<Version> {
        let newest = self.manual().versions_of(&self.book.id.of.format).next_back()?;
        let version = Some(newest.id().version)
            .filter(|_| newest.id() == &self.book.id.of && newest.header.release == Release::Released)?;
        Some(Version { revision: Some(version.revision.unwrap_or(0) + 1), ..version })
    }

    pub fn open_draft(self) -> Outcome {
        self.visitor.may_maintain()?;
        let base = &self.book.id.of;
        let opened = self.sources_are_sound().and_then(|()| {
            let of = FormatVersion {
                format: base.format.clone(),
                version: typed(self.request.field("version").trim().parse())?,
            };
            let is_late = self.manual().versions_of(&of.format).all(|known| known.id().version < of.version);
            without(Vec::from_iter((!is_late).then(|| {
                Diagnostic::error(format!("{} is not later than every version that exists", of.version))
                    .hint("choose a higher number")
            })))?;
            let header = VersionHeader { release: Release::Draft, date: None, extends: Some(base.clone()), span: None };
            let mut edits = Edits::default();
            edits.set(
                format!("structure/{}/{}/format.xml", of.format, of.version),
                structure_file(|out| write_header(out, &header, &of.format)),
            );
            self.save(
                edits,
                &format!("Open the draft {of}"),
                home_of(&self.manual().book_id(&of, &self.book.id.language)),
            )
        });
        opened.or_else(|refusal| self.overview(Some(&refusal)))
    }

    pub fn release(self) -> Outcome {
        self.may_restructure()?;
        let released = self.sources_are_sound().and_then(|()| {
            // What is released is what the maintainer saw in the comparison.
            if self.request.field("seen") != self.structure_seen() {
                return Err(conflict());
            }
            let today = time::OffsetDateTime::now_utc();
            let date = Date {
                year: today.year().try_into().unwrap_or_default(),
                month: Some(today.month().into()),
                day: Some(today.day()),
            };
            let mut restructurer = Restructurer::new(self.manual(), self.version);
            restructurer.set_header(&vec![("status", Release::Released.to_string()), ("date", date.to_string())])?;
            self.save(restructurer.edits, &format!("Release {}", self.book.id.of), home_of(&self.book.id))
        });
        released.or_else(|refusal| self.overview(Some(&refusal)))
    }

    pub(super) fn structure_seen(self) -> String {
        seen(
            &self
                .version
                .structure
                .roots
                .values()
                .map(|root| format!("{}{:?}", markup(root), root.without))
                .collect::<String>(),
        )
    }
}
