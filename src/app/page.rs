//! The signals that the calculator's components share. All that they show is computed from `sheet`, one way.

use super::browser;
use super::ui::{provide_style, steady, tidy};
use crate::engine::device::Device;
use crate::engine::model::Model;
use crate::problem::Problem;
use crate::sheet::parts::Part;
use crate::sheet::{Sheet, Snapshot};
use leptos::prelude::*;
use leptos_use::use_media_query;
use std::sync::Arc;

#[derive(Clone, Copy)]
pub struct Page {
    pub sheet: RwSignal<Sheet>,
    /// What follows from the sheet.
    pub now: Memo<Arc<Snapshot>>,
    /// The same, but a frame behind a keystroke: the results are painted first, and steps, figure and chart follow.
    later: ReadSignal<Arc<Snapshot>>,
    /// Changes with the devices and their options, and not before.
    pub model: Memo<Arc<Model>>,
    pub parts: Memo<Vec<Part>>,
    /// The part whose figure, charts and theory are shown.
    pub in_view: Memo<Part>,
    /// The variable that was last in focus. The figure lights it and the slider moves it.
    pub active: RwSignal<Option<String>>,
    /// The field whose row has the focus, and so keeps its place.
    pub held: RwSignal<Option<String>>,
    /// Whether the steps are written for a phone. A media query starts out false, so it is asked once, ahead of them.
    pub is_narrow: Signal<bool>,
}

pub fn use_page() -> Page {
    expect_context()
}

fn is_another<T>(old: Option<&Arc<T>>, new: Option<&Arc<T>>) -> bool {
    old.map(Arc::as_ptr) != new.map(Arc::as_ptr)
}

/// Where only numbers have changed, it waits for them to be painted.
fn following(now: Memo<Arc<Snapshot>>) -> ReadSignal<Arc<Snapshot>> {
    let (later, set_later) = signal(now.get_untracked());
    let is_waiting = StoredValue::new(false);
    let catch_up = move || {
        is_waiting.try_set_value(false);
        if let Some(now) = now.try_get_untracked().filter(|now| !Arc::ptr_eq(now, &later.read_untracked())) {
            set_later.set(now);
        }
    };
    Effect::new(move || {
        if !now.read().differs_only_in_numbers(&later.read_untracked()) {
            catch_up();
        } else if !is_waiting.get_value() {
            is_waiting.set_value(true);
            browser::after_paint(catch_up);
        }
    });
    later
}

pub fn provide_page(sheet: Sheet) -> Page {
    let sheet = RwSignal::new(sheet);
    let now = Memo::new_with_compare(move |_| Arc::new(sheet.read().snapshot()), is_another);
    let page = Page {
        sheet,
        now,
        later: following(now),
        model: Memo::new_with_compare(move |_| now.read().analysis.model.clone(), is_another),
        parts: Memo::new(move |_| now.read().parts.clone()),
        in_view: Memo::new(move |_| now.read().part().clone()),
        active: RwSignal::new(None),
        held: RwSignal::new(None),
        is_narrow: use_media_query("screen and (max-width: 479px)"),
    };
    provide_context(page);
    provide_style(steady(Signal::derive(move || now.read().problem.style())).into());
    page
}

impl Page {
    /// One thing about the present, which wakes its readers only when it changes.
    pub fn select<T: PartialEq + Send + Sync + 'static>(
        self,
        read: impl Fn(&Snapshot) -> T + Send + Sync + 'static,
    ) -> Memo<T> {
        tidy(Memo::new(move |_| read(&self.now.get())))
    }

    /// Like [`Self::select`], for what may follow the results by a frame.
    pub fn select_later<T: PartialEq + Send + Sync + 'static>(
        self,
        read: impl Fn(&Snapshot) -> T + Send + Sync + 'static,
    ) -> Memo<T> {
        tidy(Memo::new(move |_| read(&self.later.get())))
    }

    /// Like [`Self::select`], for what has many readers. Until it changes, a keystroke costs them nothing.
    pub fn select_steadily<T: Clone + PartialEq + Send + Sync + 'static>(
        self,
        read: impl Fn(&Snapshot) -> T + Send + Sync + 'static,
    ) -> ReadSignal<T> {
        steady(self.select(read).into())
    }

    pub fn flag(self, key: &'static str) -> Memo<bool> {
        self.select(move |now| now.problem.flag(key))
    }

    /// That of the part in view.
    pub fn device(self) -> Option<&'static Device> {
        self.in_view.read().device()
    }

    pub fn is_worksheet(self) -> bool {
        !self.in_view.read().id.is_empty()
    }

    /// Lights a variable on the figure, which turns to its part.
    pub fn attend_to(self, name: &str) {
        self.active.set(Some(name.into()));
        let now = self.now.get_untracked();
        if let Some(part) = now.part_with(name).filter(|part| part.setup.is_some() && part.id != now.part().id) {
            self.sheet.update(|sheet| sheet.look_at(&part.id));
        }
    }

    pub fn edit_part(self, id: &str, change: impl FnOnce(&mut Problem)) {
        self.edit(|problem| problem.edit_part(id, change));
    }

    pub fn edit(self, change: impl FnOnce(&mut Problem)) {
        self.sheet.update(|sheet| sheet.edit(change));
    }
}
