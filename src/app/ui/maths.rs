//! Mathematics on the page.

use crate::notation::expr::changed_numbers;
use leptos::html;
use leptos::prelude::*;
use web_sys::Element;

/// Takes only markup that the core built. It may scroll sideways on a phone, so the keyboard can reach it.
#[component]
pub fn Maths(#[prop(into)] markup: Signal<String>) -> impl IntoView {
    let holder = NodeRef::<html::Div>::new();
    // Not `inner_html`: a keystroke seldom changes more than numbers, and laying out new MathML is slow.
    Effect::new(move |shown: Option<Option<String>>| {
        let (holder, markup) = (holder.get()?, markup.get());
        if shown.flatten().and_then(|shown| rewrite_numbers(&holder, &shown, &markup)).is_none() {
            holder.set_inner_html(&markup);
        }
        Some(markup)
    });
    view! { <div class="math" tabindex="0" node_ref=holder></div> }
}

/// `None` where that is not enough.
fn rewrite_numbers(holder: &Element, shown: &str, wanted: &str) -> Option<()> {
    let (changes, numbers) = (changed_numbers(shown, wanted)?, holder.query_selector_all("mn").ok()?);
    for (place, digits) in changes {
        numbers.item(place as u32)?.first_child()?.set_node_value(Some(digits));
    }
    Some(())
}
