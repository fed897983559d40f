//! A text field and its unit menu: a given, an answer, or the editor on the figure.

use crate::app::browser;
use crate::app::page::{Page, use_page};
use crate::app::ui::{Item, Menu, tidy, use_style};
use crate::notation::text::{Text, lower_first, t};
use crate::sheet::Sheet;
use crate::sheet::draft::{Contents, Draft};
use crate::sheet::entry::Entry;
use crate::sheet::nudge::Dial;
use leptos::ev;
use leptos::prelude::*;
use std::time::Duration;
use web_sys::HtmlInputElement;

/// Long enough for a click that takes the focus away to land before anything moves.
const RELEASE_AFTER: Duration = Duration::from_millis(250);

/// The state that a text box and its unit menu share.
#[derive(Clone, Copy)]
pub struct Field {
    page: Page,
    pub entry: StoredValue<Entry>,
    draft: RwSignal<Draft>,
    pub contents: ReadSignal<Contents>,
}

impl Field {
    pub fn new(entry: Entry) -> Self {
        let (page, entry, draft) = (use_page(), StoredValue::new(entry), RwSignal::new(Draft::default()));
        let contents = page.select_steadily(move |now| draft.read().contents(&entry.read_value(), &now.problem));
        Self { page, entry, draft, contents }
    }

    pub fn key(self) -> String {
        self.entry.read_value().key()
    }

    fn change(self, change: impl FnOnce(&mut Draft, &Entry, &mut Sheet)) {
        self.page.sheet.update(|sheet| self.draft.update(|draft| change(draft, &self.entry.read_value(), sheet)));
    }

    pub fn type_text(self, text: String) {
        self.change(|draft, entry, sheet| draft.type_text(sheet, entry, text));
    }

    pub fn finish(self) {
        // A field that is removed while it has the focus still hears that it has lost it.
        if self.draft.try_with_untracked(Draft::is_being_typed) == Some(true) {
            self.change(|draft, _, sheet| draft.finish(sheet));
        }
    }

    /// Whether its row has the focus.
    pub fn is_held(self) -> Memo<bool> {
        let key = self.key();
        tidy(Memo::new(move |_| self.page.held.read().as_ref() == Some(&key)))
    }

    pub fn hold(self) {
        self.page.held.set(Some(self.key()));
    }

    /// `row` is the id of the element that holds it.
    pub fn release_soon(self, row: String) {
        let Some(key) = self.entry.try_with_value(Entry::key) else { return };
        let release = move || {
            let has_focus = browser::element(&row).is_some_and(|row| row.matches(":focus-within") == Ok(true));
            self.page.held.maybe_update(|held| held.take_if(|held| *held == key && !has_focus).is_some());
        };
        set_timeout(release, RELEASE_AFTER);
    }
}

/// `key` is the field's `name`.
pub fn focus_field(key: &str) {
    browser::focus_soon(format!("field-{key}"));
}

/// Up and Down move a given by a round step, or with Shift by ten.
pub fn nudge(page: Page, name: &str, event: &ev::KeyboardEvent) {
    let direction = match event.key().as_str() {
        "ArrowUp" => 1.0,
        "ArrowDown" => -1.0,
        _ => return,
    };
    let Some(dial) = Dial::of(&page.now.get_untracked(), name) else { return };
    event.prevent_default();
    if let Some(text) = dial.nudged(direction * if event.shift_key() { 10.0 } else { 1.0 }) {
        page.sheet.update(|sheet| sheet.type_text(&dial.entry, &text));
    }
}

/// The caller adds its `id`, `name` and description as attributes.
#[component]
pub fn TextBox(field: Field) -> impl IntoView {
    let page = field.page;
    let select_all = move |event: ev::FocusEvent| {
        event_target::<HtmlInputElement>(&event).select();
        page.attend_to(&field.entry.get_value().name);
    };
    // Left to itself, WebKit would put the caret where the press was, and so undo the selection.
    let focus_whole = |event: ev::MouseEvent| {
        let input = event_target::<HtmlInputElement>(&event);
        if event.button() == 0 && input.matches(":focus") == Ok(false) {
            event.prevent_default();
            let _ = input.focus();
        }
    };
    let press = move |event: ev::KeyboardEvent| match field.entry.get_value() {
        _ if event.key() == "Enter" => field.finish(),
        entry if !entry.is_answer => nudge(page, &entry.name, &event),
        _ => {}
    };
    view! {
        <input
            type="text"
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
            {leptos::attr::custom::custom_attribute("autocorrect", "off")}
            prop:value=move || field.contents.read().text.clone()
            on:input=move |event| field.type_text(event_target_value(&event))

            on:focus=select_all
            on:mousedown=focus_whole
            on:blur=move |_| field.finish()
            on:keydown=press
        />
    }
}

#[component]
pub fn UnitMenu(
    field: Field,
    /// What the field holds.
    label: Text,
    /// Only one menu of a field carries its `name`.
    #[prop(default = true)]
    is_named: bool,
) -> impl IntoView {
    let (style, kind) = (use_style(), field.entry.read_value().kind);
    let items = kind.menu().iter().map(|unit| Item::new(unit.symbol, unit.symbol)).collect::<Vec<_>>();
    let symbol = Memo::new(move |_| field.contents.read().unit.symbol.to_string());
    let label = Signal::derive(move || {
        let lang = style.get().lang;
        t("Unit of {0}", "Unidad de {0}").fill(lang, &[&lower_first(label.get(lang))])
    });
    let choose = move |symbol: String| {
        if let Some(unit) = kind.unit(&symbol) {
            field.change(|draft, entry, sheet| draft.choose_unit(sheet, entry, unit));
        }
    };
    let name = is_named.then(|| format!("unit.{}", field.key()));
    // The menu lies unseen over the symbol, so that it takes the room of this unit and not of its longest.
    kind.has_unit().then(|| {
        view! {
            <span class="unit" class:spare=move || field.contents.read().names_own_unit>
                <span aria-hidden="true">{symbol}</span>
                <Menu name label items chosen=symbol on_choose=choose />
            </span>
        }
    })
}
