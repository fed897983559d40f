//! A native menu with a label.

use super::signals::steady;
use super::words::use_style;
use crate::engine::model::Variable;
use crate::notation::text::{Lang, Text};
use crate::sheet::parts::labelled;
use leptos::prelude::*;
use web_sys::HtmlSelectElement;

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Item {
    pub value: String,
    pub label: String,
}

impl Item {
    pub fn new(value: impl Into<String>, label: impl Into<String>) -> Self {
        Self { value: value.into(), label: label.into() }
    }

    /// A menu cannot lower a subscript, so only a symbol without one is shown.
    pub fn of_variable(variable: &Variable, lang: Lang) -> Self {
        let (label, symbol) = (labelled(variable, lang), &variable.symbol);
        let label = if symbol.subscript(lang).is_empty() { format!("{label}, {}", symbol.base) } else { label };
        Self::new(&variable.name, label)
    }

    /// Fixed items, in whichever language is current.
    pub fn list(items: Vec<(&'static str, Text)>) -> Signal<Vec<Self>> {
        let style = use_style();
        Signal::derive(move || {
            items.iter().map(|(value, label)| Self::new(*value, label.get(style.get().lang))).collect()
        })
    }
}

/// The label is for screen readers alone, unless `class` has `labelled`.
#[component]
pub fn Menu(
    #[prop(into)] name: MaybeProp<String>,
    #[prop(into)] label: Signal<String>,
    #[prop(into)] items: Signal<Vec<Item>>,
    /// A menu of actions has none, and goes back to its first item, whose value is empty.
    #[prop(optional, into)]
    chosen: Signal<String>,
    #[prop(optional)] class: &'static str,
    /// Keeps the keyboard away while it is in something `stowed`.
    #[prop(optional, into)]
    is_stowed: Signal<bool>,
    #[prop(into)] on_choose: Callback<(String,)>,
) -> impl IntoView {
    let choose = move |event| {
        let select = event_target::<HtmlSelectElement>(&event);
        on_choose.run((select.value(),));
        select.set_value(&chosen.read());
    };
    let (items, chosen) = (steady(items), steady(chosen));
    // A menu cuts its words short. These lie under it and wrap.
    let words = move || items.read().iter().find(|item| item.value == *chosen.read()).map(|item| item.label.clone());
    let option = move |Item { value, label }| {
        let own = value.clone();
        view! {
            <option value=value prop:selected=move || items.with(|_| *chosen.read() == own)>
                {label}
            </option>
        }
    };
    view! {
        <label class=format!("menu {class}")>
            <span>{label}</span>
            {class
                .contains("labelled")
                .then(|| {
                    view! {
                        <span class="chosen" aria-hidden="true">
                            {words}
                        </span>
                    }
                })}
            <select name=move || name.get() tabindex=move || is_stowed.get().then_some("-1") on:change=choose>
                <For each=move || items.get() key=Item::clone children=option />
            </select>
        </label>
    }
}
