//! Keeps the address, the history and the document's title in step with the sheet.

use super::browser;
use super::state::App;
use crate::problem::{MAX_BYTES, link};
use crate::sheet::{Sheet, wording};
use leptos::prelude::*;
use wasm_bindgen::JsValue;

/// Safari throws after 100 writes in 30 s, and Chromium drops them after 200 in 10 s. Within this allowance each
/// keystroke is written at once; beyond it, a moment later.
const BURST: f64 = 24.0;
const MILLISECONDS_A_WRITE: f64 = 400.0;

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
    /// The fragment that the sheet and the address last agreed on.
    agreed: String,
    /// What is still to be written, and the shelf to go with it.
    pending: Option<(String, String)>,
    allowance: f64,
    counted_at: f64,
    is_waiting: bool,
}

impl Writer {
    fn flush(&mut self, starts_entry: bool) {
        let (Some((link, shelf)), Ok(history)) = (self.pending.take(), window().history()) else { return };
        let (state, url) = (JsValue::from(shelf), browser::address_with(&link));
        // Some frames may not change their address. Share builds its link from the sheet, so nothing is lost.
        let _ = match starts_entry {
            true => history.push_state_with_url(&state, "", Some(&url)),
            false => history.replace_state_with_url(&state, "", Some(&url)),
        };
        self.agreed = fragment();
    }

    fn may_write(&mut self) -> bool {
        let now = js_sys::Date::now();
        self.allowance = (self.allowance + (now - self.counted_at) / MILLISECONDS_A_WRITE).min(BURST);
        self.counted_at = now;
        let may = self.allowance >= 1.0;
        self.allowance -= f64::from(may);
        may
    }
}

pub fn keep_in_step(app: App) {
    let writer = StoredValue::new(Writer { agreed: fragment(), ..Writer::default() });
    // The link that the sheet had when it was last read or written. A damaged link stays in the address until an edit.
    let settled = StoredValue::new(app.sheet.with_untracked(Sheet::link));
    Effect::new(move || {
        let sheet = app.sheet.read();
        let (link, starts_entry) = (sheet.link(), app.starts_entry.get_value());
        app.starts_entry.set_value(false);
        if settled.with_value(|settled| *settled == link) || link.len() > MAX_BYTES {
            return;
        }
        settled.set_value(link.clone());
        let mut state = writer.write_value();
        // An embed's entries would hijack the course page's Back button.
        let starts_entry = starts_entry && !sheet.problem.flag(link::EMBED);
        if starts_entry {
            state.flush(false);
        }
        state.pending = Some((link, sheet.shelf()));
        if state.may_write() || starts_entry {
            state.flush(starts_entry);
        } else if !std::mem::replace(&mut state.is_waiting, true) {
            browser::after(
                MILLISECONDS_A_WRITE as u64,
                Box::new(move || {
                    let mut state = writer.write_value();
                    (state.is_waiting, state.allowance) = (false, state.allowance - 1.0);
                    state.flush(false);
                }),
            );
        }
    });

    browser::listen(
        &window(),
        "hashchange",
        Box::new(move |_| {
            let arrived = fragment();
            if writer.with_value(|state| state.agreed != arrived) {
                writer.update_value(|state| (state.agreed, state.pending) = (arrived.clone(), None));
                app.sheet.update(|sheet| sheet.open_link(&arrived, sheet.problem.style()));
                settled.set_value(app.sheet.with_untracked(Sheet::link));
            }
        }),
    );
    for leaving in ["focusout", "beforeunload"] {
        browser::listen(&window(), leaving, Box::new(move |_| _ = writer.try_update_value(|state| state.flush(false))));
    }

    let title = Memo::new(move |_| wording::of(&app.sheet.read().problem).title);
    Effect::new(move || document().set_title(&format!("{} · BrakeLab", title.read())));
    Effect::new(move || {
        _ = document().document_element().map(|root| root.set_attribute("lang", app.style.get().lang.code()))
    });
}
