//! Results beside the goals: others that follow, the choice between solutions, and alike parts side by side.

use super::layout::listed;
use crate::app::page::use_page;
use crate::app::ui::{PartTag, Sentence, Toggle, say};
use crate::engine::model::Variable;
use crate::notation::text::t;
use crate::problem::page::SOLUTION;
use crate::sheet::comparison::{self, Comparison};
use crate::sheet::notes;
use leptos::prelude::*;

/// A tap makes one a goal.
#[component]
pub fn OtherResults() -> impl IntoView {
    let page = use_page();
    let names = page.select(|now| {
        let told = now.other_results().into_iter().filter(|var| now.may_tell(*var));
        told.map(|var| now.model().variables[var].name.clone()).collect::<Vec<_>>()
    });
    let result = move |variable: Variable| {
        let name = StoredValue::new(variable.name);
        let stated = page.select(move |now| {
            now.model().find(&name.read_value()).map(|var| now.stated_in_part(var)).unwrap_or_default()
        });
        view! {
            <button
                type="button"
                class="other-result"
                data-action="make-goal"
                on:click=move |_| page.sheet.update(|sheet| sheet.add_goal(&name.read_value()))
            >
                <span>
                    <PartTag name=name.get_value() />
                    {say(variable.label)}
                </span>
                <span class="value">
                    <Sentence text=stated />
                </span>
            </button>
        }
    };
    view! {
        <Show when=move || !names.read().is_empty()>
            <h3>
                {say(t("Also follows", "También resulta"))}
                <small>{say(t("tap one to check it", "toca uno para corregirlo"))}</small>
            </h3>
        </Show>
        {move || listed(page, &names.read()).into_iter().map(|row| result(row.variable)).collect_view()}
    }
}

#[component]
pub fn Solutions() -> impl IntoView {
    let page = use_page();
    let (labels, shown) = (page.select(notes::solutions), page.select(|now| now.solution));
    let choice = move |nth: usize| {
        let choose = move || {
            page.edit(|problem| problem.set_page(SOLUTION, (nth > 0).then(|| (nth + 1).to_string()).as_deref()))
        };
        view! {
            <Toggle action="solution" is_on=Signal::derive(move || shown.get() == nth) on_press=choose>
                <Sentence text=Signal::derive(move || labels.read().get(nth).cloned().unwrap_or_default()) />
            </Toggle>
        }
    };
    let lead = t(
        "More than one design fits. The practical one is first:",
        "Hay más de un diseño válido. El práctico es el primero:",
    );
    view! {
        <Show when=move || !labels.read().is_empty()>
            <div class="toolbar solutions">
                <span>{say(lead)}</span>
                <For each=move || 0..labels.read().len() key=|nth| *nth children=choice />
            </div>
        </Show>
    }
}

#[component]
pub fn Comparisons() -> impl IntoView {
    let comparisons = use_page().select(comparison::all);
    let row = |(symbol, values): (String, Vec<String>)| {
        view! {
            <tr>
                <th scope="row">
                    <span class="symbol">
                        <Sentence text=symbol />
                    </span>
                </th>
                {values.into_iter().map(|value| view! { <td>{value}</td> }).collect_view()}
            </tr>
        }
    };
    let table = move |Comparison { ids, rows }| {
        view! {
            <div class="comparison table" tabindex="0">
                <table>
                    <thead>
                        <tr>
                            <td></td>
                            {ids.into_iter().map(|id| view! { <th scope="col">{id}</th> }).collect_view()}
                        </tr>
                    </thead>
                    <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
                </table>
            </div>
        }
    };
    move || comparisons.get().into_iter().map(table).collect_view()
}
