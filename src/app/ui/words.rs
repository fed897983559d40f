//! Text in the reader's language.

use super::signals::tidy;
use crate::notation::expr::Symbol;
use crate::notation::quantity::Style;
use crate::notation::text::{Text, subscript_runs};
use crate::sheet::parts::split_name;
use crate::sheet::remark::Tone;
use leptos::either::Either;
use leptos::prelude::*;

pub fn provide_style(style: Signal<Style>) {
    provide_context(style);
}

pub fn use_style() -> Signal<Style> {
    let style: Signal<Style> = expect_context();
    tidy(Memo::new(move |_| style.get())).into()
}

/// The text in whichever language is current.
pub fn say(text: Text) -> Signal<String> {
    let style = use_style();
    Signal::derive(move || text.get(style.get().lang).to_string())
}

/// Our own sentence, with its symbols' subscripts lowered. It is written as text nodes, never as markup.
#[component]
pub fn Sentence(#[prop(into)] text: Signal<String>) -> impl IntoView {
    let run = |(run, is_low): (&str, bool)| match is_low {
        true => Either::Left(view! { <sub>{run.to_string()}</sub> }),
        false => Either::Right(run.to_string()),
    };
    move || text.with(|text| subscript_runs(text).into_iter().map(run).collect_view())
}

#[component]
pub fn VariableSymbol(symbol: Symbol) -> impl IntoView {
    let (style, base) = (use_style(), symbol.base.clone());
    let has_subscript = !symbol.subscript(style.get_untracked().lang).is_empty();
    let subscript = move || symbol.subscript(style.get().lang).to_string();
    view! { <span class="symbol">{base} {has_subscript.then(|| view! { <sub>{subscript}</sub> })}</span> }
}

/// In a worksheet, whose variable it is.
#[component]
pub fn PartTag(#[prop(into)] name: String) -> impl IntoView {
    let id = split_name(&name).0.to_string();
    (!id.is_empty()).then(|| {
        view! {
            <span class="part-tag">{id}</span>
            " "
        }
    })
}

pub fn tone_class(tone: Tone) -> &'static str {
    match tone {
        Tone::Plain => "plain",
        Tone::Good => "good",
        Tone::Warning => "warning",
        Tone::Error => "error",
    }
}

#[component]
pub fn Note(#[prop(optional)] tone: Tone, children: Children) -> impl IntoView {
    view! { <div class=format!("note {}", tone_class(tone))>{children()}</div> }
}
