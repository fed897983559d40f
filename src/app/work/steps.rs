//! The Steps tab.

use crate::app::page::use_page;
use crate::app::ui::{Button, CopyButton, Fold, Maths, Sentence, say, tidy};
use crate::engine::steps::{Tier, Worked};
use crate::notation::text::t;
use crate::sheet::wording::{self, Wording};
use crate::sheet::{Sheet, Snapshot, export};
use leptos::prelude::*;

/// A step, ready to show.
#[derive(Clone, Default, PartialEq)]
pub struct Written {
    name: String,
    label: &'static str,
    /// In a worksheet, the first of each run of a part's steps says whose they are.
    heading: Option<String>,
    is_numbered: bool,
    /// Words, then mathematics as markup.
    passages: Vec<(String, String)>,
    /// The free body that it balances.
    body: Option<&'static str>,
}

impl Written {
    pub fn of(step: &Worked, now: &Snapshot, is_narrow: bool) -> Self {
        Self {
            name: step.variable().name.clone(),
            label: step.variable().label.get(now.lang()),
            heading: None,
            is_numbered: step.tier == Tier::Main,
            passages: step
                .passages()
                .into_iter()
                .map(|passage| (passage.words, passage.math.html(is_narrow)))
                .collect(),
            body: step.body(),
        }
    }
}

#[component]
pub fn Steps() -> impl IntoView {
    let page = use_page();
    let tiers = page.select_later(|now| now.steps().iter().map(|step| step.tier).collect::<Vec<_>>());
    let has = move |tier: Tier| tiers.read().contains(&tier);
    let hides_answers = page.select(Snapshot::hides_answers);
    let exported = move |write: fn(&Wording, &[Worked]) -> String| {
        Signal::derive(move || {
            let now = page.now.get();
            let mut steps = now.steps();
            steps.retain(|step| step.tier != Tier::Other);
            write(&wording::of(&now.problem), &steps)
        })
    };
    let none_yet = t(
        "The steps appear here once the givens determine a goal.",
        "Los pasos aparecen aquí en cuanto los datos determinan una incógnita.",
    );

    view! {
        <Show when=move || !has(Tier::Main) && !hides_answers.get()>
            <p class="hint">{say(none_yet)}</p>
        </Show>
        <Show when=move || has(Tier::Given)>
            <Fold summary=t("The givens, in the units of the steps", "Los datos, en las unidades de los pasos")>
                <StepList class="givens" tiers=&[Tier::Given] />
            </Fold>
        </Show>
        <StepList tiers=&[Tier::Main, Tier::Bookkeeping] />
        <Show when=move || hides_answers.get()>
            <Reveal />
        </Show>
        <Show when=move || has(Tier::Other)>
            <Fold summary=t("Steps for the other results", "Pasos de los demás resultados")>
                <StepList tiers=&[Tier::Other] />
            </Fold>
        </Show>
        <Show when=move || has(Tier::Main)>
            <div class="toolbar">
                <CopyButton
                    action="copy-latex"
                    label=t("Copy as LaTeX", "Copiar como LaTeX")
                    text=exported(export::latex)
                />
                <CopyButton
                    action="copy-text"
                    label=t("Copy as text", "Copiar como texto")
                    text=exported(export::plain_text)
                />
            </div>
        </Show>
    }
}

/// While the same variables are found, a keystroke rewrites only the steps whose numbers change.
#[component]
pub fn StepList(tiers: &'static [Tier], #[prop(optional)] class: &'static str) -> impl IntoView {
    let page = use_page();
    let written = page.select_later(move |now| {
        let steps = now.steps().into_iter().filter(|step| tiers.contains(&step.tier));
        let (mut last, mut sketched) = ("", Vec::new());
        let write = |step: Worked| {
            let part =
                now.part_with(&step.variable().name).filter(|part| std::mem::replace(&mut last, &part.id) != part.id);
            let heading = part.map(|part| format!("{} · {}", part.id, part.kind_name().get(now.lang())));
            // One sketch serves all the balances of a body.
            let body = step.body().filter(|body| !sketched.contains(&(last, *body)));
            sketched.extend(body.map(|body| (last, body)));
            Written { heading, body, ..Written::of(&step, now, page.is_narrow.get()) }
        };
        steps.map(write).collect::<Vec<_>>()
    });
    let names = Memo::new(move |_| written.read().iter().map(|step| step.name.clone()).collect::<Vec<_>>());
    let item = move |name: String| {
        let own = name.clone();
        let step =
            tidy(Memo::new(move |_| written.read().iter().find(|step| step.name == own).cloned().unwrap_or_default()));
        view! {
            {move || {
                step.read()
                    .heading
                    .clone()
                    .map(|heading| {
                        view! {
                            <li class="part-heading">
                                <h3>{heading}</h3>
                            </li>
                        }
                    })
            }}
            <li data-step=name class:numbered=move || step.read().is_numbered>
                <WorkedStep step />
            </li>
        }
    };
    // Not a `For`, which keeps a little of every row that it has had, and these come and go as a student types.
    view! { <ol class=format!("steps {class}")>{move || names.get().into_iter().map(item).collect_view()}</ol> }
}

#[component]
pub fn WorkedStep(step: Memo<Written>) -> impl IntoView {
    let page = use_page();
    let body = Memo::new(move |_| step.with(|step| Some((step.body?, step.name.clone()))));
    let sketch = page.select_later(move |now| {
        let (wanted, name) = body.get()?;
        let part = now.part_with(&name)?;
        let (_, figure) = part.device()?.free_bodies.iter().find(|(body, _)| *body == wanted)?;
        Some(now.illustration(part, *figure, t("Free-body diagram", "Diagrama de cuerpo libre")))
    });
    let passage = move |place: usize| {
        let part = move |read: fn((String, String)) -> String| {
            Memo::new(move |_| step.read().passages.get(place).cloned().map(read).unwrap_or_default())
        };
        view! {
            <p>
                {(place == 0).then(|| view! { <span class="lead">{move || step.read().label}". "</span> })}
                <Sentence text=part(|(words, _)| words) />
            </p>
            <Maths markup=part(|(_, markup)| markup) />
        }
    };
    view! {
        <div class="passages">
            <For each=move || 0..step.read().passages.len() key=|place| *place children=passage />
        </div>
        {move || sketch.get().map(|svg| view! { <div class="illustration" inner_html=svg></div> })}
    }
}

#[component]
fn Reveal() -> impl IntoView {
    let page = use_page();
    let hint = t(
        "The answers are hidden. Work it out and check your answer, or ask for a step.",
        "Las respuestas están ocultas. Resuélvelo y comprueba tu respuesta, o pide un paso.",
    );
    view! {
        <p class="hint">{say(hint)}</p>
        <div class="toolbar">
            <Button
                action="reveal-step"
                label=t("Show the next step", "Mostrar el siguiente paso")
                on_press=move || page.sheet.update(Sheet::reveal_next_step)
            />
            <RevealAll />
        </div>
    }
}

#[component]
pub fn RevealAll() -> impl IntoView {
    let page = use_page();
    let reveal = move || page.sheet.update(Sheet::reveal_all);
    view! { <Button action="reveal-all" label=t("Show everything", "Mostrarlo todo") on_press=reveal /> }
}
