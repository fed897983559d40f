//! Keeps the address, the history and the document's title in step with the sheet.

use super::browser;
use super::prelude::*;
use crate::problem::{MAX_BYTES, page};
use crate::sheet::{Sheet, wording};
use leptos::prelude::{document, window};
use std::cell::RefCell;
use wasm_bindgen::JsValue;

/// Safari throws after 100 writes in 30 s, and Chromium drops them after 200 in 10 s. Within this allowance each
/// keystroke is written at once; beyond it, a moment later.
const BURST: f64 = 24.0;
const MILLISECONDS_A_WRITE: f64 = 400.0;

thread_local! {
    static WRITER: RefCell<Writer> = RefCell::default();
}

fn writer(change: &mut dyn FnMut(&mut Writer)) {
    WRITER.with_borrow_mut(change);
}

fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

pub fn opening_sheet() -> Sheet {
    // The history entry's own state survives a reload, needs no permission, and belongs to this frame alone.
    let shelf = window().history().and_then(|history| history.state()).ok().and_then(|state| state.as_string());
    Sheet::start(&fragment(), browser::reader_style(), &shelf.unwrap_or_default())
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
    is_waiting: bool,
}

impl Writer {
    fn flush(&mut self, starts_entry: bool) {
        let (Some(shelf), Ok(history)) = (self.pending.take(), window().history()) else { return };
        let (state, url) = (JsValue::from(shelf), browser::address_with(&self.link));
        self.allowance -= 1.0;
        // Some frames may not change their address. Share builds its link from the sheet, so nothing is lost.
        let _ = match starts_entry {
            true => history.push_state_with_url(&state, "", Some(&url)),
            false => history.replace_state_with_url(&state, "", Some(&url)),
        };
    }

    fn may_write(&mut self) -> bool {
        let now = js_sys::Date::now();
        self.allowance = (self.allowance + (now - self.counted_at) / MILLISECONDS_A_WRITE).min(BURST);
        self.counted_at = now;
        self.allowance >= 1.0
    }

    fn follow(&mut self, sheet: &Sheet, problems_opened: usize) {
        let link = sheet.link();
        // An embed's entries would hijack the course page's Back button.
        let starts_entry = std::mem::replace(&mut self.problems_opened, problems_opened) != problems_opened
            && !sheet.problem.flag(page::EMBED);
        if link == self.link || link.len() > MAX_BYTES {
            return;
        }
        if starts_entry {
            self.flush(false);
        }
        (self.link, self.pending) = (link, Some(sheet.shelf()));
        if self.may_write() || starts_entry {
            self.flush(starts_entry);
        } else if !std::mem::replace(&mut self.is_waiting, true) {
            let catch_up = |writer: &mut Writer| {
                writer.is_waiting = false;
                writer.flush(false);
            };
            browser::after(MILLISECONDS_A_WRITE as u64, Box::new(move || writer(&mut { catch_up })));
        }
    }
}

pub fn keep_in_step() {
    let app = app();
    let settle = move || writer(&mut |writer| (writer.link, writer.pending) = (app.sheet.read().link(), None));
    settle();
    effect(Box::new(move || writer(&mut |writer| writer.follow(&app.sheet.read(), app.problems_opened.get()))));
    // Our own writes raise no such event, so this is Back, Forward or a link followed.
    browser::listen(
        &window(),
        "hashchange",
        Box::new(move |_| {
            app.change(&mut |sheet| sheet.open_link(&fragment(), sheet.problem.style()));
            settle();
        }),
    );
    for leaving in ["focusout", "beforeunload"] {
        browser::listen(&window(), leaving, Box::new(|_| writer(&mut |writer| writer.flush(false))));
    }

    let title = Derived::new(move |_| wording::of(&app.sheet.read().problem).title);
    effect(Box::new(move || document().set_title(&format!("{} · BrakeLab", title.read()))));
    effect(Box::new(move || {
        _ = document().document_element().map(|root| root.set_attribute("lang", app.lang().code()))
    }));
}
