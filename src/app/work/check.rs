//! The Check my work tab: the answers, and the values on the way to them.

use super::steps::{WorkedStep, Written};
use crate::app::form::{AnswerRow, focus_field, listed};
use crate::app::page::use_page;
use crate::app::ui::{Fold, Item, Menu, Note, say};
use crate::engine::check::Verdict;
use crate::engine::steps::worked;
use crate::notation::text::t;
use crate::problem::page::ANSWER;
use crate::sheet::answers;
use crate::sheet::remark::Tone;
use leptos::prelude::*;

#[component]
pub fn Check() -> impl IntoView {
    let page = use_page();
    let problem = Memo::new(move |_| page.sheet.read().problems_opened);
    view! { <For each=move || [problem.get()] key=|problem| *problem children=|_| view! { <Answers /> } /> }
}

#[component]
fn Answers() -> impl IntoView {
    let (page, added) = (use_page(), RwSignal::new(Vec::<String>::new()));
    // A row that has appeared stays, so that none vanishes under the caret.
    let names = Memo::new(move |earlier: Option<&Vec<String>>| {
        answers::rows(&page.now.get(), &[earlier.cloned().unwrap_or_default(), added.get()].concat())
    });
    let prompt = t("Add a value from along the way…", "Añadir un valor intermedio…");
    let items = page.select(move |now| {
        let variables = answers::in_order(now).into_iter().map(|var| &now.model().variables[var]);
        let unlisted = variables.filter(|variable| !names.read().contains(&variable.name));
        let items = unlisted.map(|variable| Item::of_variable(variable, now.lang()));
        std::iter::once(Item::new("", prompt.get(now.lang()))).chain(items).collect::<Vec<_>>()
    });
    let add = move |name: String| {
        focus_field(&[ANSWER, &name].concat());
        added.write().push(name);
    };
    let is_unsolved = page.select(|now| now.state().is_none());
    let intro = t(
        "Enter your own answer, in any units. Add values from along the way, and the first wrong step is picked out.",
        "Escribe tu respuesta, en cualquier unidad. Añade valores intermedios y se señalará el primer paso erróneo.",
    );
    let unsolved = t(
        "The problem must have a solution before your work can be checked.",
        "El problema debe tener solución para poder corregirte.",
    );

    view! {
        <p class="hint">{say(intro)}</p>
        <Show when=move || is_unsolved.get()>
            <Note tone=Tone::Error>{say(unsolved)}</Note>
        </Show>
        <div class="answers">
            <For each=move || listed(page, &names.read()) key=|row| row.key.clone() let:row>
                <AnswerRow variable=row.variable>
                    <RightStep name=row.key.1 />
                </AnswerRow>
            </For>
        </div>
        <div class="toolbar">
            <Menu name="add-answer" label=say(prompt) items on_choose=add />
        </div>
    }
}

/// The step gives the answer away, so it waits to be asked for while the answers are hidden or the mistake is unnamed.
#[component]
fn RightStep(name: String) -> impl IntoView {
    let (page, name) = (use_page(), StoredValue::new(name));
    let is_folded = page.select(move |now| {
        let judgement = now.report().answers.get(&*name.read_value())?;
        (judgement.verdict == Verdict::Wrong).then(|| now.hides_answers() || judgement.mistakes.is_empty())
    });
    let step = page.select(move |now| {
        let written = || {
            let right = now.report().answers.get(&*name.read_value())?.step.as_ref()?;
            let steps = worked(&now.analysis, now.analysis.solutions.get(now.report().solution)?);
            steps
                .iter()
                .find(|step| step.variable().name == *right)
                .map(|step| Written::of(step, now, page.is_narrow.get()))
        };
        written().unwrap_or_default()
    });
    let shown = move || {
        view! {
            <div class="right-step">
                <WorkedStep step />
            </div>
        }
    };
    view! {
        <Show when=move || is_folded.get() == Some(false)>{shown()}</Show>
        <Show when=move || is_folded.get() == Some(true)>
            <Fold summary=t("Show the right step", "Mostrar el paso correcto")>{shown()}</Fold>
        </Show>
    }
}
