//! One device's givens: its options, the usual rows, a search for the others, and all the rest folded away.

use super::field::focus_field;
use super::layout::{Listed, listed, use_layout};
use super::linking::LinkButton;
use super::list::ListRow;
use super::options::{MaterialMenu, Options};
use super::picker::{Offered, Picker};
use super::row::VariableRow;
use crate::app::page::{Page, use_page};
use crate::app::ui::{Sentence, say};
use crate::engine::device::Device;
use crate::engine::model::Group;
use crate::notation::expr::Var;
use crate::notation::text::t;
use crate::sheet::lining;
use crate::sheet::parts::split_name;
use leptos::either::Either;
use leptos::prelude::*;
use web_sys::HtmlDetailsElement;

fn is_in(part: StoredValue<String>, name: &str) -> bool {
    split_name(name).0 == *part.read_value()
}

#[component]
pub fn DeviceGivens(part: StoredValue<String>, device: &'static Device) -> impl IntoView {
    let (page, layout) = (use_page(), use_layout());
    let names =
        Memo::new(move |_| layout.read().givens.iter().filter(|name| is_in(part, name)).cloned().collect::<Vec<_>>());
    let offers = move |var: Var| match &page.model.read_untracked().variables[var].name {
        name if !is_in(part, name) => Offered::Never,
        name if names.read_untracked().contains(name) => Offered::WhenSought,
        _ => Offered::Always,
    };
    let has_lining = lining::applies(&device.setup(&|_| None).model);

    let given_row = |Listed { variable, key: (_, name), .. }| match variable.is_list {
        true => Either::Left(view! { <ListRow variable /> }),
        false => Either::Right(view! {
            <VariableRow variable is_listed_as_given=true>
                <LinkButton name />
            </VariableRow>
        }),
    };

    view! {
        <Options part device />
        <div class="given-rows">
            <For each=move || listed(page, &names.read()) key=|row| row.key.clone() children=given_row />
        </div>
        <Picker
            action="add-given"
            label=t("Add a given…", "Añadir un dato…")
            title=t("What else does the problem give?", "¿Qué más da el enunciado?")
            offers
            on_pick=move |name: String| add_row(page, &name)
        />
        <Assumptions part />
        {has_lining.then(|| view! { <MaterialMenu part /> })}
        <Rest part />
    }
}

fn add_row(page: Page, name: &str) {
    page.held.set(None);
    page.sheet.update(|sheet| sheet.add_row(name));
    focus_field(name);
}

/// The defaults that the goals rest on. A tap makes one a given.
#[component]
fn Assumptions(part: StoredValue<String>) -> impl IntoView {
    let (page, layout) = (use_page(), use_layout());
    let assumed = page.select(move |now| {
        let (model, lang) = (now.model(), now.lang());
        let vars = now.assumptions_under(&now.goals().into_iter().collect());
        let is_unlisted = |name: &str| is_in(part, name) && !layout.read().lists(name);
        let unlisted = vars.iter().filter(|var| is_unlisted(&model.variables[*var].name));
        let stated =
            |var: usize| format!("{}: {}", model.variables[var].label.get(lang), now.shown(var).unwrap_or_default());
        unlisted.map(|var| (model.variables[var].name.clone(), stated(var))).collect::<Vec<_>>()
    });
    let chip = move |(name, stated): (String, String)| {
        view! {
            <button type="button" class="link" data-action="assumed" on:click=move |_| add_row(page, &name)>
                <Sentence text=stated />
            </button>
        }
    };
    let line = move |assumed: Vec<_>| {
        view! {
            <p class="assumed">
                <span>{say(t("Assumed", "Se supone"))}</span>
                {assumed.into_iter().map(chip).collect_view()}
            </p>
        }
    };
    move || Some(assumed.get()).filter(|assumed| !assumed.is_empty()).map(line)
}

/// Every other variable. Each has its field and its result in the document, open or not.
#[component]
fn Rest(part: StoredValue<String>) -> impl IntoView {
    let (page, layout, is_open) = (use_page(), use_layout(), RwSignal::new(false));
    let groups = Memo::new(move |_| {
        let setup = page.parts.read().iter().find(|own| own.id == *part.read_value()).and_then(|own| own.setup.clone());
        setup.map(|setup| setup.model.groups()).unwrap_or_default()
    });
    let folded_row = move |Listed { variable, is_in_use, .. }| match variable.is_list {
        true => Either::Left(view! { <ListRow variable attr:hidden=!is_in_use /> }),
        false => Either::Right(view! { <VariableRow variable is_shown=is_open attr:hidden=!is_in_use /> }),
    };
    let section = move |group: Group| {
        let names = Memo::new(move |_| {
            let (model, layout) = (page.model.get(), layout.read());
            let own = model.variables.iter().filter(|variable| {
                variable.group == group && is_in(part, &variable.name) && !layout.lists(&variable.name)
            });
            own.map(|variable| variable.name.clone()).collect::<Vec<_>>()
        });
        view! {
            <div class="group">
                <h3>{say(group.title)}</h3>
                <For each=move || listed(page, &names.read()) key=|row| row.key.clone() children=folded_row />
            </div>
        }
    };
    view! {
        <details class="rest" on:toggle=move |event| is_open.set(event_target::<HtmlDetailsElement>(&event).open())>
            <summary>{say(t("All other quantities", "Todas las demás magnitudes"))}</summary>
            <For each=move || groups.get() key=|group| group.title.get(Default::default()) children=section />
        </details>
    }
}
