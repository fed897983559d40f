//! What is said to the student: under a field, about the problem, and about the example's values.

use super::field::focus_field;
use crate::app::page::use_page;
use crate::app::ui::{Button, Sentence, tone_class};
use crate::notation::text::t;
use crate::sheet::remark::{Offer, Remark};
use crate::sheet::{Sheet, notes};
use leptos::prelude::*;
use leptos_use::{UseTimeoutFnReturn, use_timeout_fn};

#[component]
pub fn Remarks(
    #[prop(into)] remarks: Signal<Vec<Remark>>,
    /// `note` for a box with a sign, `remark` for a line.
    #[prop(default = "remark")]
    class: &'static str,
) -> impl IntoView {
    let page = use_page();
    // If the field lost the focus, its remarks could change and move the button from under the pointer.
    let keep_focus = |event: leptos::ev::MouseEvent| event.prevent_default();
    let button = move |Offer { action, label, deed }| {
        let take = move |_| {
            page.sheet.update(|sheet| sheet.carry_out(&deed));
            deed.field().inspect(|key| focus_field(key));
        };
        view! {
            <button type="button" data-action=action on:mousedown=keep_focus on:click=take>
                <Sentence text=label />
            </button>
        }
    };
    let remark = move |Remark { tone, text, offers }| {
        view! {
            <div class=format!("{class} {}", tone_class(tone))>
                <Sentence text />
                <span class="offers">{offers.into_iter().map(button).collect_view()}</span>
            </div>
        }
    };
    move || remarks.get().into_iter().map(remark).collect_view()
}

#[component]
pub fn Notes() -> impl IntoView {
    view! { <Remarks class="note" remarks=use_page().select(notes::of) /> }
}

/// Says which of the example's values have given way to what was typed, and can bring them back.
#[component]
pub fn GaveWay() -> impl IntoView {
    let page = use_page();
    let text = page.select(move |now| notes::gave_way(&page.sheet.read(), now));
    // It floats in sight for a while, and then stays among the notes.
    let UseTimeoutFnReturn { start, is_pending: is_fresh, .. } = use_timeout_fn(|()| (), 8000.0);
    Effect::new(move || {
        if text.read().is_some() {
            start(());
        }
    });
    let dismiss = move || page.sheet.update(|sheet| sheet.gave_way.clear());
    view! {
        <div class="toast-place" class:floating=is_fresh role="status">
            <Show when=move || text.read().is_some()>
                <div class="toast">
                    <p>
                        <Sentence text=Signal::derive(move || text.get().unwrap_or_default()) />
                    </p>
                    <Button action="undo" label=t("Undo", "Deshacer") on_press=move || page.sheet.update(Sheet::undo) />
                    <Button action="dismiss" label=t("OK", "Vale") on_press=dismiss />
                </div>
            </Show>
        </div>
    }
}
