//! The Steps tab.

use super::prelude::*;
use super::summary;
use crate::analysis::Analysis;
use crate::expr::{Notation, bit, members};
use crate::sheet::{export, wording};
use crate::steps::{Tier, Worked, worked};

pub fn tab() -> AnyView {
    let app = app();
    let has = move |tier: Tier| {
        move || with_steps(app, &mut |_, steps| steps.iter().any(|step| step.tier == tier)).unwrap_or(false)
    };
    let folded = move |tier: Tier, title: Text| when(has(tier), move || fold(words(title), move || list(tier)));
    let exported = move |write: fn(&wording::Wording, &[Worked]) -> String| {
        let wording = wording::of(&app.sheet.read_untracked().problem);
        let on_the_way = |steps: &[Worked<'_>]| {
            write(&wording, &steps.iter().copied().filter(|step| step.tier != Tier::Other).collect::<Vec<_>>())
        };
        untrack(|| with_steps(app, &mut |_, steps| on_the_way(steps))).unwrap_or_default()
    };
    let copies = move || {
        all(vec![
            copy_button("copy-latex", t("Copy as LaTeX", "Copiar como LaTeX"), move || exported(export::latex)),
            copy_button("copy-text", t("Copy as text", "Copiar como texto"), move || exported(export::plain_text)),
        ])
    };
    let none_yet = t(
        "The steps appear here once the givens determine something.",
        "Los pasos aparecen aquí en cuanto los datos determinan algo.",
    );
    let is_empty = move || !has(Tier::Main)() && !has(Tier::Other)() && !app.hides_answers();
    all(vec![
        when(move || !app.hides_answers() && app.with_solution(|_, _| ()).is_some(), goal_menu),
        when(is_empty, move || paragraph("hint", words(none_yet))),
        folded(Tier::Given, t("The givens, in the units of the steps", "Los datos, en las unidades de los pasos")),
        folded(Tier::Bookkeeping, t("Definitions and assumptions on the way", "Definiciones y supuestos intermedios")),
        list(Tier::Main),
        when(move || app.hides_answers(), reveal_buttons),
        folded(Tier::Other, t("Steps for the other results", "Pasos de los demás resultados")),
        block("toolbar", vec![when(has(Tier::Main), copies), summary::continue_in()]),
    ])
}

/// The steps that may be shown.
fn with_steps<T>(app: App, read: &mut dyn FnMut(&Analysis, &[Worked]) -> T) -> Option<T> {
    app.with_solution(|analysis, state| {
        let (mut steps, told) = (worked(analysis, state), app.told.get());
        steps.retain(|step| told & bit(step.var()) != 0);
        read(analysis, &steps)
    })
}

pub fn list(tier: Tier) -> AnyView {
    let app = app();
    let items = live(move || {
        let items = with_steps(app, &mut |analysis, steps| {
            let item = |step: &Worked| {
                let name = analysis.setup.model.variables[step.var()].name;
                view! { <li data-step=name>{worked_step(analysis, step)}</li> }.into_any()
            };
            all(steps.iter().filter(|step| step.tier == tier).map(item).collect())
        });
        items.unwrap_or_else(nothing)
    });
    let class = ["steps givens", "steps", "steps aside", "steps aside"][tier as usize];
    view! { <ol class=class>{items}</ol> }.into_any()
}

pub fn worked_step(analysis: &Analysis, step: &Worked) -> AnyView {
    let lines = math(&step.lines(Notation::MathMl));
    if step.tier == Tier::Given {
        return lines;
    }
    let label = analysis.setup.model.variables[step.var()].label.get(analysis.style.lang);
    all(vec![paragraph("", all(vec![span("lead", plain(format!("{label}. "))), sentence(&step.words())])), lines])
}

/// Any variable can be what is asked for.
fn goal_menu() -> AnyView {
    let app = app();
    let menu = move || {
        app.with(|_, analysis| {
            let (model, lang) = (&analysis.setup.model, analysis.style.lang);
            let open = members(model.in_use() & !analysis.inputs.vars())
                .map(|var| (model.variables[var].name, model.menu_label(var, lang)));
            let asked = model.written_list(analysis.wanted(), lang);
            Menu::of(&mut { open }, "").prompting(&asked)
        })
    };
    let ask = move |name: &str| {
        app.edit(&mut |problem| {
            problem.find = Some(name.to_string()).filter(|name| !name.is_empty()).into_iter().collect()
        });
    };
    block("toolbar goal", vec![select("find".into(), words(t("Steps to find", "Pasos para hallar")), menu, ask)])
}

fn reveal_buttons() -> AnyView {
    let app = app();
    let next = move || {
        let total = untrack(|| {
            app.with_solution(|analysis, state| {
                worked(analysis, state).iter().filter(|step| step.tier == Tier::Main).count()
            })
        });
        let shown = untrack(|| app.steps_revealed()) + 1;
        app.reveal(if shown >= total.unwrap_or(0) { usize::MAX } else { shown });
    };
    let hint = t(
        "The answers are hidden. Work it out, check your values under “Check my work”, or ask for a step.",
        "Las respuestas están ocultas. Resuélvelo, comprueba tus valores en «Corregir» o pide un paso.",
    );
    all(vec![
        paragraph("hint", words(hint)),
        block(
            "toolbar",
            vec![
                button("reveal-step", words(t("Show the next step", "Mostrar el siguiente paso")), next),
                reveal_all(),
            ],
        ),
    ])
}

pub fn reveal_all() -> AnyView {
    let app = app();
    button("reveal-all", words(t("Show everything", "Mostrarlo todo")), move || app.reveal(usize::MAX))
}
