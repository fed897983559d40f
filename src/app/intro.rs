//! The problem in words, and what a link or a file could not deliver.

use super::page::use_page;
use super::ui::{Button, Note, say, use_style};
use crate::devices;
use crate::notation::text::t;
use crate::problem::example;
use crate::sheet::remark::Tone;
use crate::sheet::wording;
use leptos::prelude::*;

#[component]
pub fn Intro() -> impl IntoView {
    let page = use_page();
    let has_statement = page.select(|now| !wording::of(&now.problem).statement.is_empty());
    let as_one = t(
        "The parts are solved as one problem. A link holds both ways, so a result in one part can size another.",
        "Las partes se resuelven como un solo problema. Un enlace vale en los dos sentidos, así que un resultado de una parte puede dimensionar otra.",
    );
    view! {
        <div class="intro">
            <Statement />
            <Show when=move || !has_statement.get() && !page.is_worksheet()>
                <WayIn />
            </Show>
            <Show when=move || !has_statement.get() && page.is_worksheet()>
                <p class="way-in">{say(as_one)}</p>
            </Show>
            <Notices />
        </div>
    }
}

/// The title and statement may be a teacher's, so they are written as plain text.
#[component]
pub fn Statement() -> impl IntoView {
    let (page, style) = (use_page(), use_style());
    let wording = page.select(|now| wording::of(&now.problem));
    let seed = Memo::new(move |_| page.sheet.read().seed());
    let practice = move |seed: u32| {
        t("Practice problem {0}", "Problema de práctica {0}").fill(style.get().lang, &[&seed.to_string()])
    };
    view! {
        <h1>{move || wording.read().title.clone()}</h1>
        {move || seed.get().map(|seed| view! { <p class="seed">{practice(seed)}</p> })}
        <p class="statement">{move || wording.read().statement.clone()}</p>
    }
}

#[component]
fn WayIn() -> impl IntoView {
    let page = use_page();
    let device = page.select(|now| now.part().device().map(|device| device.id));
    let link = move |listed: example::Listed| {
        let open = move || page.sheet.update(|sheet| sheet.open_example(listed.id));
        view! { <Button class="link" action="example" label=listed.title on_press=open /> }
    };
    view! {
        <p class="way-in">
            <span>
                {say(
                    t(
                        "Type what your problem gives, in the form or on the figure. ",
                        "Escribe los datos de tu problema, en la lista o sobre la figura. ",
                    ),
                )}
            </span>
            {say(t("For an example: ", "Como ejemplo: "))}
            {move || {
                device.get().and_then(devices::find).into_iter().flat_map(example::of).take(2).map(link).collect_view()
            }}
        </p>
    }
}

#[component]
fn Notices() -> impl IntoView {
    let page = use_page();
    let messages = Memo::new(move |_| {
        page.sheet.read().notices.iter().map(|notice| notice.message.as_str()).collect::<Vec<_>>().join("\n")
    });
    let dismiss = move || page.sheet.update(|sheet| sheet.notices.clear());
    view! {
        <div class="notices" role="alert">
            <Show when=move || !messages.read().is_empty()>
                <Note tone=Tone::Error>
                    <p class="lead">{say(t("Not everything could be used.", "No se ha podido usar todo."))}</p>
                    <p>{messages}</p>
                    <Button action="dismiss" label=t("Dismiss", "Entendido") on_press=dismiss />
                </Note>
            </Show>
        </div>
    }
}
