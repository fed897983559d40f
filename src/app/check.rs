//! The "Check my work" tab.

use super::browser;
use super::field::{Offer, Remark, Showing, field};
use super::prelude::*;
use super::steps::worked_step;
use crate::analysis::Analysis;
use crate::check::{Judgement, Report, Verdict, judge};
use crate::expr::{Mask, bit, mask_of, members};
use crate::input::read_value;
use crate::problem::{Problem, link};
use crate::sheet::entry::Entry;
use crate::solve::State;
use crate::steps::{goals, worked};
use std::collections::BTreeMap;

fn answers(problem: &Problem) -> BTreeMap<String, String> {
    let mut answers = BTreeMap::new();
    for (name, text) in problem.page.iter().filter_map(|(key, text)| Some((key.strip_prefix(link::ANSWER)?, text))) {
        answers.insert(name.into(), text.clone());
    }
    answers
}

pub fn tab() -> AnyView {
    let app = app();
    let report =
        Memo::new(move |_| app.with(|problem, analysis| judge(analysis, &answers(problem), problem.tolerance)));
    let added = RwSignal::<Mask>::new(0);
    // A row that has appeared stays, so that none vanishes under the caret.
    let listed = Memo::new(move |before: Option<&Mask>| {
        let wanted = app.with(|problem, analysis| {
            let (model, report) = (&analysis.setup.model, report.read());
            let named = mask_of(answers(problem).keys().chain(&report.ask).filter_map(|name| model.find(name)));
            let goals = analysis.solutions.first().map_or(0, |state| mask_of(goals(analysis, state)));
            named | if goals & analysis.wanted() != 0 { goals & analysis.wanted() } else { goals }
        });
        wanted | added.get() | before.copied().unwrap_or(0)
    });

    let model = app.setup().model;
    // Rows keep one order, that of the solution when the tab opened, so that the first wrong one is the topmost.
    let mut order =
        app.with_solution(|_, state| state.steps.iter().map(|step| step.var).collect::<Vec<_>>()).unwrap_or_default();
    order.extend(members(model.matching(&|_| true) & !mask_of(order.iter().copied())));
    let row = |var: usize| {
        let (variable, entry) = (model.variables[var].clone(), Entry::answer(&model, var));
        when(move || listed.get() & bit(var) != 0, move || answer_row(&variable, entry, report))
    };
    let menu = move || {
        let offered = app.with_solution(|analysis, state| {
            let (model, lang) = (&analysis.setup.model, analysis.style.lang);
            let results = state
                .steps
                .iter()
                .map(|step| step.var)
                .filter(|var| (listed.get() | analysis.inputs.vars() | state.assumed) & bit(*var) == 0);
            Menu::of(&mut results.map(|var| (model.variables[var].name, model.menu_label(var, lang))), "")
        });
        offered.unwrap_or_default().prompting(ADD.get(app.style.get().lang))
    };
    let add = move |name: &str| {
        added.update(|added| *added |= mask_of(untrack(|| app.setup()).model.find(name)));
        browser::focus_soon(format!("field-{}{name}", link::ANSWER));
    };
    let intro = t(
        "Enter your own answer, in any units. Add values from along the way, and the first wrong step is picked out.",
        "Escribe tu respuesta, en cualquier unidad. Añade valores intermedios y se señalará el primer paso erróneo.",
    );
    let unsolved = t(
        "The problem must have a solution before your work can be checked.",
        "El problema debe tener solución para poder corregirte.",
    );
    all(vec![
        paragraph("hint", words(intro)),
        when(move || app.with_solution(|_, _| ()).is_none(), move || paragraph("note error", words(unsolved))),
        view! { <div class="answers" aria-live="polite">{order.into_iter().map(row).collect::<Vec<_>>()}</div> }
            .into_any(),
        block("toolbar", vec![select("add-answer".into(), words(ADD), menu, add)]),
    ])
}

const ADD: Text = t("Add another value…", "Añadir otro valor…");

/// The verdict's hook, and the word that heads its message, so that colour is not the only signal.
fn named(verdict: Verdict) -> (&'static str, &'static str, Text) {
    match verdict {
        Verdict::Right => ("right", "note good", t("", "")),
        Verdict::Carried => ("carried", "note", t("Carried. ", "Arrastrado. ")),
        Verdict::Close => ("close", "note warning", t("", "")),
        Verdict::Wrong => ("wrong", "note error", t("Wrong. ", "Incorrecto. ")),
        Verdict::Unreadable => ("unreadable", "note error", t("", "")),
        Verdict::Undetermined => ("undetermined", "note", t("", "")),
    }
}

fn answer_row(variable: &crate::device::Variable, entry: Entry, report: Memo<Report>) -> AnyView {
    let app = app();
    let judged = Memo::new(move |_| report.read().answers.get(entry.name).cloned());
    let showing = move || {
        let Some(Judgement { verdict, message, .. }) = judged.get() else { return Showing::default() };
        let (problem, report) = (&app.sheet.read().problem, report.read());
        let (state, class, lead) = named(verdict);
        let is_first = report.first_wrong.as_deref() == Some(entry.name) && report.answers.len() > 1;
        let lead = if is_first { t("First wrong step. ", "Primer paso erróneo. ") } else { lead };
        let choices = read_value(entry.stored(problem), entry.kind, problem.decimal)
            .err()
            .map(|fault| fault.choices())
            .unwrap_or_default();
        let offers = choices.iter().map(|choice| Offer::of_text(entry, choice)).collect();
        Showing {
            state,
            si: None,
            remarks: vec![Remark { class, text: [lead.get(problem.lang), &message].concat(), offers }],
        }
    };
    let step_name = Memo::new(move |_| {
        judged.get().filter(|judgement| judgement.verdict == Verdict::Wrong).and_then(|judgement| judgement.step)
    });
    let right_step = move || {
        live(move || {
            let find = |analysis: &Analysis, state: &State| {
                let var = analysis.setup.model.find(step_name.read().as_deref()?)?;
                worked(analysis, state).iter().find(|step| step.var() == var).map(|step| worked_step(analysis, step))
            };
            block(
                "right-step",
                app.with(|_, analysis| find(analysis, analysis.solutions.get(report.read().solution)?))
                    .into_iter()
                    .collect(),
            )
        })
    };
    // It gives the answer away, so it waits to be asked for while the answers are hidden or the mistake is unnamed.
    let manner = move || match (
        step_name.read().is_some(),
        app.hides_answers() || judged.read().as_ref().is_some_and(|j| j.mistakes.is_empty()),
    ) {
        (false, _) => "",
        (true, true) => "folded",
        (true, false) => "open",
    };
    let step = keyed(
        move || manner().into(),
        move |manner| match manner {
            "open" => right_step(),
            "folded" => fold(words(t("Show the right step", "Mostrar el paso correcto")), right_step),
            _ => nothing(),
        },
    );
    let verdict = move || judged.get().map(|judgement| named(judgement.verdict).0);
    let mistakes = move || judged.get().map(|judgement| judgement.mistakes.join(" "));
    view! { <div data-answer=entry.name data-verdict=verdict data-mistakes=mistakes>{field(variable, entry, nothing(), Box::new(showing))}{step}</div> }.into_any()
}
