//! Keeps the address, the history and the document's title in step with the sheet.

use super::browser;
use super::page::Page;
use crate::problem::{MAX_BYTES, page::EMBED};
use crate::sheet::{Sheet, wording};
use leptos::ev;
use leptos::prelude::*;
use leptos_use::{UseTimeoutFnReturn, use_event_listener, use_timeout_fn};
use wasm_bindgen::JsValue;

/// Safari throws after 100 writes in 30 s, and Chromium drops them after 200 in 10 s. Within this allowance each
/// keystroke is written at once; beyond it, a moment later.
const BURST: f64 = 24.0;
const MILLISECONDS_A_WRITE: f64 = 400.0;
/// Holds the address as it stands and the link that it is waiting for, in case the page is reloaded meanwhile.
const UNWRITTEN: &str = "brakelab.unwritten";

fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

pub fn opening_sheet() -> Sheet {
    // The history entry's own state survives a reload, needs no permission, and belongs to this frame alone.
    let shelf = window().history().and_then(|history| history.state()).ok().and_then(|state| state.as_string());
    let unwritten = browser::tab_storage().and_then(|storage| storage.get_item(UNWRITTEN).ok()?);
    let newer = unwritten.as_deref().and_then(|both| both.strip_prefix(&(fragment() + "\n")));
    Sheet::start(newer.unwrap_or(&fragment()), browser::reader_style(), &shelf.unwrap_or_default())
}

#[derive(Default)]
struct Writer {
    /// The sheet's link when it was last read or written. A damaged link stays in the address until an edit.
    link: String,
    /// The shelf, while `link` is still to be written.
    pending: Option<String>,
    problems_opened: usize,
    allowance: f64,
    counted_at: f64,
    has_stored: bool,
}

impl Writer {
    fn settle_on(&mut self, sheet: &Sheet) {
        (self.link, self.pending, self.problems_opened) = (sheet.link(), None, sheet.problems_opened);
    }

    fn flush(&mut self, starts_entry: bool) {
        let (Some(shelf), Ok(history)) = (self.pending.take(), window().history()) else { return };
        let (state, url) = (JsValue::from(shelf), browser::address_with(&self.link));
        self.allowance -= 1.0;
        // Some frames may not change their address. Share builds its link from the sheet, so nothing is lost.
        let _ = match starts_entry {
            true => history.push_state_with_url(&state, "", Some(&url)),
            false => history.replace_state_with_url(&state, "", Some(&url)),
        };
        if std::mem::take(&mut self.has_stored) {
            browser::tab_storage().map(|storage| storage.remove_item(UNWRITTEN));
        }
    }

    /// Not while edits keep coming: a reload that has begun would open the old address and find nothing stored.
    fn flush_if_quiet(&mut self) {
        if (js_sys::Date::now() - self.counted_at).abs() >= MILLISECONDS_A_WRITE {
            self.flush(false);
        }
    }

    fn may_write(&mut self) -> bool {
        let now = js_sys::Date::now();
        self.allowance = (self.allowance + (now - self.counted_at) / MILLISECONDS_A_WRITE).min(BURST);
        self.counted_at = now;
        self.allowance >= 1.0
    }

    fn follow(&mut self, sheet: &Sheet) {
        let link = sheet.link();
        let is_another = std::mem::replace(&mut self.problems_opened, sheet.problems_opened) != sheet.problems_opened;
        // An embed's entries would hijack the course page's Back button.
        let starts_entry = is_another && !sheet.problem.flag(EMBED);
        if link == self.link || link.len() > MAX_BYTES {
            return;
        }
        if starts_entry {
            self.flush(false);
        }
        (self.link, self.pending) = (link, Some(sheet.shelf()));
        if self.may_write() || starts_entry {
            self.flush(starts_entry);
        } else if let Some(storage) = browser::tab_storage() {
            self.has_stored = storage.set_item(UNWRITTEN, &format!("{}\n{}", fragment(), self.link)).is_ok();
        }
    }
}

pub fn keep_in_step(page: Page) {
    let writer = StoredValue::new(Writer::default());
    writer.update_value(|writer| writer.settle_on(&page.sheet.read_untracked()));
    // A debounce would make a timer for every edit, and each waits for the garbage collector.
    let UseTimeoutFnReturn { start: catch_up, is_pending: is_catching_up, .. } =
        use_timeout_fn(move |()| writer.update_value(Writer::flush_if_quiet), MILLISECONDS_A_WRITE / 4.0);
    Effect::new(move || {
        writer.update_value(|writer| writer.follow(&page.sheet.read()));
        if !is_catching_up.get() && writer.read_value().pending.is_some() {
            catch_up(());
        }
    });
    // Our own writes raise no such event, so this is Back, Forward or a link followed.
    let _ = use_event_listener(window(), ev::hashchange, move |_| {
        page.sheet.update(|sheet| sheet.open_link(&fragment(), sheet.problem.style()));
        writer.update_value(|writer| writer.settle_on(&page.sheet.read_untracked()));
    });

    let title = page.select_later(|now| wording::of(&now.problem).title);
    Effect::new(move || document().set_title(&format!("{} · BrakeLab", title.read())));
    let lang = page.select(|now| now.lang().code());
    Effect::new(move || _ = document().document_element().map(|root| root.set_attribute("lang", lang.get())));
}
