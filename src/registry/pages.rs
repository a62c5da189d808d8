//! The registry's own addresses, and the frame that its pages share.

use percent_encoding::percent_decode_str;
use serde_json::{Value, json};

use super::Registry;
use super::access::{Role, Visitor};
use super::edit::Desk;
use super::http::{Outcome, Refusal, Reply, Request};
use super::library::View;
use crate::exchange::translation::{State, rows};
use crate::model::{BookId, Language, Path, Release};
use crate::render::html::{common, words};

/// Where the registry's pages for a book are.
pub fn home_of(id: &BookId) -> String {
    format!("/_/{}", id.folder())
}

/// What is said at the top of a form that comes back.
pub fn said(refusal: Option<&Refusal>, view: &View, language: &Language) -> Value {
    let locale = view.snapshot.press.locale(language);
    refusal.map_or(Value::Null, |refusal| {
        json!({ "message": locale.text(refusal.message), "faults": refusal.faults.iter().take(20).map(|fault| fault.render(false)).collect::<Vec<_>>() })
    })
}

impl Registry {
    pub(super) fn own_page(&self, address: &str, request: &Request, visitor: &Visitor) -> Outcome {
        if matches!(address, "registry.css" | "registry.js" | "live.js") {
            let file =
                self.library.last().snapshot.press.theme.bytes(&format!("web/registry/{address}")).map(<[u8]>::to_vec);
            return file.map(|bytes| Reply::file(address, bytes)).ok_or_else(Refusal::not_found);
        }
        let is_preview = address.splitn(4, '/').nth(3).is_some_and(|rest| rest.starts_with("preview"));
        let _alone =
            (request.is_post && !is_preview && !address.starts_with("log-")).then(|| super::lock(&self.saving));
        let view = self.library.current();
        match (address, request.is_post) {
            ("generation", false) => return Ok(Reply::file(".txt", view.generation)),
            ("", false) => return self.home(&view, request, visitor),
            ("log-in", _) => return self.log_in(&view, request, visitor),
            ("log-out", true) => {
                return Ok(Reply::redirect("/_/").with_header("set-cookie", self.access.log_out(request)));
            }
            _ => {}
        }
        let (book, rest) = view
            .snapshot
            .catalogue
            .books
            .iter()
            .find_map(|book| Some((book, address.strip_prefix(&book.id.folder())?)))
            .ok_or_else(Refusal::not_found)?;
        let version = view.snapshot.manual.versions.get(&book.id.of).ok_or_else(Refusal::not_found)?;
        let desk = Desk { registry: self, view: &view, book, version, request, visitor };
        let (action, subject) = rest.split_once('/').unwrap_or((rest, ""));
        let path = || {
            subject
                .parse::<Path>()
                .ok()
                .and_then(|path| version.structure.definition(&path))
                .ok_or_else(Refusal::not_found)
        };
        let page = percent_decode_str(subject).decode_utf8_lossy();
        match (action, request.is_post) {
            ("", false) => desk.overview(None),
            ("next", false) => desk.next(),
            ("element", false) => desk.element(&path()?, None),
            ("json", false) => desk.element_as_json(&path()?),
            ("chapter", false) => desk.chapter(&page, None),
            ("element", true) => desk.save_words(&path()?),
            ("preview", true) => desk.preview_words(&path()?),
            ("chapter", true) => desk.save_chapter(&page),
            ("preview-chapter", true) => desk.preview_chapter(&page),
            ("structure", true) => desk.change_structure(&path()?),
            ("add", true) => desk
                .add_element(Some(subject).filter(|subject| !subject.is_empty()).map(|_| path()).transpose()?.as_ref()),
            ("draft", true) => desk.open_draft(),
            ("release", true) => desk.release(),
            _ => Err(Refusal::not_found()),
        }
    }

    /// One of the templates in `web/registry/`, in `language`.
    pub(super) fn render(
        &self,
        view: &View,
        language: &Language,
        (request, visitor): (&Request, Option<&Visitor>),
        template: &str,
        values: Value,
    ) -> Outcome {
        let press = &view.snapshot.press;
        let locale = press.locale(language);
        let mut context = common(&words(locale, &["web-", "registry-"]), language, "/", &press.look);
        let (name, can_log_in) = match visitor.map(|visitor| &visitor.role) {
            Some(Role::Editor(name, _)) => (Some(name), false),
            Some(Role::Local) => (None, false),
            Some(Role::Reader) | None => (None, true),
        };
        let errors = (!view.errors.is_empty())
            .then(|| Refusal { faults: view.errors.clone(), ..Refusal::new(409, "registry-source-errors") });
        let frame = json!({
            "family": locale.family(&press.settings.family), "notices": [], "editor": null, "book": null, "said": null,
            "visitor": name, "can_log_in": can_log_in, "token": visitor.map(|visitor| &visitor.token), "here": request.path,
            "has_history": self.history.is_some(), "source_errors": said(errors.as_ref(), view, language),
        });
        for (key, value) in [frame, values].iter().filter_map(Value::as_object).flatten() {
            context.insert(key.clone(), value);
        }
        Ok(Reply::file(".html", press.templates()?.render(&format!("registry/{template}"), &context)?))
    }

    pub(super) fn refuse(&self, refusal: Refusal, request: &Request, visitor: Option<&Visitor>) -> Reply {
        let view = self.library.last();
        let language = view.snapshot.manual.settings.source_language();
        let plain = || Reply::file(".txt", view.snapshot.press.locale(language).text(refusal.message) + "\n");
        // Another site's page could read the answer to a foreign request, so it learns nothing from it.
        if refusal.message == "registry-foreign-host" {
            return plain().with_status(refusal.status);
        }
        let typed = request
            .form
            .iter()
            .filter(|(name, text)| (name.starts_with("part.") || *name == "text") && !text.is_empty());
        let values = json!({ "said": said(Some(&refusal), &view, language), "typed": typed.map(|(_, text)| text).collect::<Vec<_>>() });
        self.render(&view, language, (request, visitor), "refused.html", values)
            .unwrap_or_else(|_| plain())
            .with_status(refusal.status)
    }

    fn home(&self, view: &View, request: &Request, visitor: &Visitor) -> Outcome {
        let (manual, catalogue) = (&view.snapshot.manual, &view.snapshot.catalogue);
        let books = catalogue.books.iter().map(|book| {
            let progress = (book.id.language != *manual.settings.source_language()).then(|| {
                let rows = rows(manual, &book.id.language, &book.id.of.format, manual.versions.get(&book.id.of));
                json!({ "stale": State::Stale.count(&rows), "missing": State::Missing.count(&rows) })
            });
            json!({
                "title": book.title, "version": book.version_name, "is_draft": book.release == Release::Draft, "href": home_of(&book.id),
                "language": book.id.language, "language_name": catalogue.language_name(&book.id.language), "progress": progress,
            })
        });
        self.render(
            view,
            manual.settings.source_language(),
            (request, Some(visitor)),
            "home.html",
            json!({ "books": books.collect::<Vec<_>>() }),
        )
    }

    fn log_in(&self, view: &View, request: &Request, visitor: &Visitor) -> Outcome {
        let is_own = |path: &&str| {
            path.starts_with("/_/") && !path.starts_with("/_/log-") && path.bytes().all(|byte| byte.is_ascii_graphic())
        };
        let then = Some(request.field("then")).filter(is_own).unwrap_or("/_/");
        let refusal = match request
            .is_post
            .then(|| self.access.log_in(request.field("name").trim(), request.field("password")))
        {
            Some(Ok(cookie)) => return Ok(Reply::redirect(then).with_header("set-cookie", cookie)),
            Some(Err(refusal)) => Some(refusal),
            None => None,
        };
        let language = view.snapshot.manual.settings.source_language();
        let values = json!({ "said": said(refusal.as_ref(), view, language), "then": then, "name": request.field("name"), "can_log_in": false });
        Ok(self
            .render(view, language, (request, Some(visitor)), "log-in.html", values)?
            .with_status(refusal.map_or(200, |refusal| refusal.status)))
    }
}
