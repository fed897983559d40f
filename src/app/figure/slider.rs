//! A slider for the given that was last in focus.

use crate::app::page::use_page;
use crate::app::ui::{Sentence, say, tidy};
use crate::notation::text::t;
use crate::sheet::nudge::{Dial, Travel};
use leptos::html;
use leptos::prelude::*;

#[component]
pub fn Slider() -> impl IntoView {
    let page = use_page();
    let dial = page.select(move |now| Dial::of(now, page.active.read().as_ref()?));
    let invitation =
        t("Tap a number on the figure to type your own.", "Toca un número de la figura para escribir el tuyo.");
    view! {
        <div class="slider">
            <Show when=move || dial.read().is_some() fallback=move || view! { <p class="hint">{say(invitation)}</p> }>
                <Track dial />
            </Show>
        </div>
    }
}

#[component]
fn Track(dial: Memo<Option<Dial>>) -> impl IntoView {
    let (page, input, is_in_hand) = (use_page(), NodeRef::<html::Input>::new(), RwSignal::new(false));
    let (dial, active) = (tidy(Memo::new(move |_| dial.get())), tidy(Memo::new(move |_| page.active.get())));
    // The scale stays put under the thumb, and centres on the value again once it is let go.
    let travel = Memo::new(move |earlier: Option<&Option<Travel>>| {
        let fresh = dial.read().as_ref().map(Dial::travel);
        earlier.copied().flatten().filter(|_| is_in_hand.get()).or(fresh)
    });
    // The ends go in before the value, or the browser would hold the value to the old ones.
    Effect::new(move |_| {
        let (input, Travel { low, high, step }, number) = (input.get()?, travel.get()?, dial.read().as_ref()?.number);
        let plain = |x: f64| format!("{}", x as f32);
        input.set_min(&plain(low));
        input.set_max(&plain(high));
        input.set_step(&plain(step));
        input.set_value(&plain(number));
        Some(())
    });
    let slide = move |event| {
        is_in_hand.set(true);
        if let Some((dial, number)) = dial.get_untracked().zip(event_target_value(&event).parse().ok()) {
            page.sheet.update(|sheet| sheet.type_text(&dial.entry, &dial.text(number)));
        }
    };
    Effect::watch(move || active.track(), move |_, _, _| is_in_hand.set(false), false);
    let stated = page.select(move |now| {
        let dial = dial.get()?;
        let (var, si) = (now.model().find(&dial.entry.name)?, dial.unit.to_si(dial.number));
        let value = now.analysis.style.in_unit(si, dial.unit);
        Some((
            format!("{} = {value}", now.model().written(var, now.lang())),
            now.model().variables[var].label.get(now.lang()),
        ))
    });

    view! {
        <span class="value" aria-hidden="true">
            <Sentence text=Signal::derive(move || stated.get().unwrap_or_default().0) />
        </span>
        <input
            type="range"
            name="slider"
            aria-label=move || stated.get().unwrap_or_default().1
            aria-valuetext=move || stated.get().unwrap_or_default().0
            node_ref=input
            on:input=slide
            on:blur=move |_| is_in_hand.set(false)
        />
    }
}
