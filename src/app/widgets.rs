//! Small pieces that several parts of the page use. Their types are erased, which keeps the download small.

use super::browser;
use super::state::say;
use crate::expr::Writer;
use crate::text::{Text, subscript_runs, t};
use leptos::prelude::*;

pub fn nothing() -> AnyView {
    ().into_any()
}

/// Redrawn whenever a signal that it reads changes.
pub fn live(draw: impl Fn() -> AnyView + Send + Sync + 'static) -> AnyView {
    fn erased(draw: Box<dyn Fn() -> AnyView + Send + Sync>) -> AnyView {
        (move || draw()).into_any()
    }
    erased(Box::new(draw))
}

/// Redrawn only when `key` changes, so that what is inside keeps its focus and state until then.
pub fn keyed(
    key: impl Fn() -> String + Send + Sync + 'static,
    draw: impl Fn(&str) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    fn erased(key: Box<dyn Fn() -> String + Send + Sync>, draw: Box<dyn Fn(&str) -> AnyView + Send + Sync>) -> AnyView {
        let key = Memo::new(move |_| key());
        // Leptos would patch the old elements in place, and a field's draft or a fold would pass to the new ones.
        let is_odd = StoredValue::new(false);
        live(move || {
            let key = key.get();
            is_odd.update_value(|is_odd| *is_odd = !*is_odd);
            let view = untrack(|| draw(&key));
            if is_odd.get_value() { (view,).into_any() } else { vec![view].into_any() }
        })
    }
    erased(Box::new(key), Box::new(draw))
}

pub fn when(
    condition: impl Fn() -> bool + Send + Sync + 'static,
    draw: impl Fn() -> AnyView + Send + Sync + 'static,
) -> AnyView {
    keyed(
        move || if condition() { "on" } else { "" }.into(),
        move |key| if key.is_empty() { nothing() } else { draw() },
    )
}

pub fn all(views: Vec<AnyView>) -> AnyView {
    views.into_any()
}

pub fn block(class: &'static str, inside: Vec<AnyView>) -> AnyView {
    view! { <div class=class>{inside}</div> }.into_any()
}

pub fn paragraph(class: &'static str, inside: AnyView) -> AnyView {
    view! { <p class=class>{inside}</p> }.into_any()
}

pub fn span(class: &'static str, inside: AnyView) -> AnyView {
    view! { <span class=class>{inside}</span> }.into_any()
}

pub fn heading(inside: AnyView) -> AnyView {
    view! { <h2>{inside}</h2> }.into_any()
}

pub fn plain(text: String) -> AnyView {
    text.into_any()
}

pub fn words(text: Text) -> AnyView {
    say(text).into_any()
}

/// Our own sentence, with its symbols' subscripts lowered. It is still written as text nodes, never as markup.
pub fn sentence(text: &str) -> AnyView {
    let run = |(run, is_low): (&str, bool)| {
        if is_low { view! { <sub>{run.to_string()}</sub> }.into_any() } else { plain(run.into()) }
    };
    all(subscript_runs(text).into_iter().map(run).collect())
}

/// Lines of MathML that the core built, each in pieces so that it can wrap.
pub fn math(lines: &[Writer]) -> AnyView {
    let mut markup = String::with_capacity(1024);
    for line in lines {
        markup.push_str("<div class='line'>");
        line.pieces().for_each(|piece| markup.extend(["<math displaystyle='true'>", piece, "</math>"]));
        markup.push_str("</div>");
    }
    // It may scroll sideways on a phone, so the keyboard must be able to reach it.
    view! { <div class="math" tabindex="0" inner_html=markup></div> }.into_any()
}

pub fn button(action: &'static str, label: AnyView, on_click: impl Fn() + 'static) -> AnyView {
    fn erased(action: &'static str, label: AnyView, on_click: Box<dyn Fn()>) -> AnyView {
        view! { <button type="button" data-action=action on:click=move |_| on_click()>{label}</button> }.into_any()
    }
    erased(action, label, Box::new(on_click))
}

/// A button that stays down.
pub fn toggle(action: &'static str, label: AnyView, is_on: Signal<bool>, on_click: impl Fn() + 'static) -> AnyView {
    fn erased(action: &'static str, label: AnyView, is_on: Signal<bool>, on_click: Box<dyn Fn()>) -> AnyView {
        let pressed = move || if is_on.get() { "true" } else { "false" };
        view! { <button type="button" data-action=action aria-pressed=pressed on:click=move |_| on_click()>{label}</button> }.into_any()
    }
    erased(action, label, is_on, Box::new(on_click))
}

/// What a menu offers, as values with their labels, and which is chosen.
#[derive(Clone, Default, PartialEq)]
pub struct Menu {
    pub items: Vec<(String, String)>,
    pub chosen: String,
}

impl Menu {
    pub fn of(items: &mut dyn Iterator<Item = (&str, String)>, chosen: &str) -> Self {
        Self { items: items.map(|(value, label)| (value.into(), label)).collect(), chosen: chosen.into() }
    }

    /// With a first item, of no value, that says what the menu is for.
    pub fn prompting(mut self, prompt: &str) -> Self {
        self.items.insert(0, (String::new(), prompt.into()));
        self
    }
}

pub fn select(
    name: String,
    label: AnyView,
    menu: impl Fn() -> Menu + Send + Sync + 'static,
    on_choose: impl Fn(&str) + 'static,
) -> AnyView {
    fn erased(
        name: String,
        label: AnyView,
        menu: Box<dyn Fn() -> Menu + Send + Sync>,
        on_choose: Box<dyn Fn(&str)>,
    ) -> AnyView {
        let menu = Memo::new(move |_| menu());
        let options = move || {
            let menu = menu.read();
            let option = |(value, label): &(String, String)| {
                view! { <option value=value.clone() prop:selected=*value == menu.chosen>{label.clone()}</option> }
            };
            menu.items.iter().map(option).collect::<Vec<_>>()
        };
        let choose = move |event: web_sys::Event| {
            let select: web_sys::HtmlSelectElement = event_target(&event);
            on_choose(&select.value());
            // A menu of actions goes back to its prompt.
            menu.try_with_untracked(|menu| menu.chosen.is_empty().then(|| select.set_value("")));
        };
        view! { <label class="menu"><span>{label}</span><select name=name on:change=choose>{options}</select></label> }
            .into_any()
    }
    erased(name, label, Box::new(menu), Box::new(on_choose))
}

/// What is inside is built only once it has been opened.
pub fn fold(summary: AnyView, inside: impl Fn() -> AnyView + Send + Sync + 'static) -> AnyView {
    fn erased(summary: AnyView, inside: Box<dyn Fn() -> AnyView + Send + Sync>) -> AnyView {
        let is_open = RwSignal::new(false);
        let note = move |event: web_sys::Event| is_open.set(event_target::<web_sys::HtmlDetailsElement>(&event).open());
        view! { <details on:toggle=note><summary>{summary}</summary>{when(move || is_open.get(), inside)}</details> }
            .into_any()
    }
    erased(summary, Box::new(inside))
}

pub fn text_area(
    name: &'static str,
    label: AnyView,
    text: Signal<String>,
    on_input: Option<Box<dyn Fn(String)>>,
) -> AnyView {
    let is_read_only = on_input.is_none();
    let select_all = move |event: web_sys::FocusEvent| {
        if is_read_only {
            event_target::<web_sys::HtmlTextAreaElement>(&event).select();
        }
    };
    let input = move |event: web_sys::Event| on_input.iter().for_each(|on_input| on_input(event_target_value(&event)));
    view! {
        <label class="text-area">
            <span>{label}</span>
            <textarea id=name name=name rows="3" readonly=is_read_only prop:value=text on:input=input on:focus=select_all></textarea>
        </label>
    }
    .into_any()
}

/// Where the clipboard is denied, it shows the text, selected, to copy by hand.
pub fn copy_button(action: &'static str, label: Text, text: impl Fn() -> String + 'static) -> AnyView {
    fn erased(action: &'static str, label: Text, text: Box<dyn Fn() -> String>) -> AnyView {
        let (is_copied, refused) = (RwSignal::new(false), RwSignal::new(String::new()));
        let copy = move || {
            let text = text();
            browser::copy(
                &text.clone(),
                Box::new(move |is_taken| {
                    is_copied.try_set(is_taken);
                    refused.try_set(if is_taken { String::new() } else { text.clone() });
                    if is_taken {
                        browser::after(2500, Box::new(move || _ = is_copied.try_set(false)))
                    } else {
                        browser::focus_soon(action.into())
                    }
                }),
            );
        };
        let by_hand = t(
            "This page may not use the clipboard. Copy the selected text yourself.",
            "Esta página no puede usar el portapapeles. Copia tú el texto seleccionado.",
        );
        let copied = when(move || is_copied.get(), || words(t("Copied", "Copiado")));
        all(vec![
            button(action, words(label), copy),
            view! { <span class="copied" role="status">{copied}</span> }.into_any(),
            when(move || !refused.read().is_empty(), move || text_area(action, words(by_hand), refused.into(), None)),
        ])
    }
    erased(action, label, Box::new(text))
}

/// A button and the modal dialog that it opens. What is inside exists only while it is open.
pub fn dialog(id: &'static str, opener: AnyView, title: Text, inside: fn() -> AnyView) -> AnyView {
    let is_open = RwSignal::new(false);
    let open = move || {
        is_open.set(true);
        browser::element::<web_sys::HtmlDialogElement>(id).map(|dialog| dialog.show_modal());
    };
    // A click on the backdrop lands on the dialog itself.
    let click = move |event: web_sys::MouseEvent| {
        (event.target() == event.current_target()).then(|| close_dialog(id)).unwrap_or(())
    };
    let top = block(
        "dialog-top",
        vec![heading(words(title)), button("close", words(t("Close", "Cerrar")), move || close_dialog(id))],
    );
    let body = block("dialog-body", vec![top, when(move || is_open.get(), inside)]);
    let dialog = view! { <dialog id=id aria-label=say(title) on:click=click on:close=move |_| is_open.set(false)>{body}</dialog> };
    all(vec![button(id, opener, open), dialog.into_any()])
}

pub fn close_dialog(id: &str) {
    browser::element::<web_sys::HtmlDialogElement>(id).inspect(|dialog| dialog.close());
}
