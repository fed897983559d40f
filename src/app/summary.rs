//! The results that matter most, with what there is to say about the problem as a whole.

use super::field::{Remark, remark};
use super::form::unknown_offers;
use super::prelude::*;
use crate::analysis::Analysis;
use crate::expr::bit;
use crate::message::{Message, Status};
use crate::problem::link;
use crate::sheet::onward::continuations;
use crate::solve::State;
use crate::steps::goals;

pub fn summary() -> AnyView {
    let app = app();
    let count = move || if app.hides_answers() { 0 } else { app.with(|_, analysis| analysis.solutions.len()) };
    view! {
        <section class="headline" aria-label=say(t("Results", "Resultados"))>
            <div class="results" role="status">{results()}</div>
        </section>
        <div class="summary">
            {keyed(move || count().to_string(), move |_| solution_switch(count()))}
            <div aria-live="polite">{notes()}</div>
        </div>
    }
    .into_any()
}

/// The same results and notes, with no controls.
pub fn outcome() -> AnyView {
    all(vec![block("results", vec![results()]), notes()])
}

fn results() -> AnyView {
    let app = app();
    live(move || app.with_solution(|analysis, state| headline(app, analysis, state)).unwrap_or_else(|| verdict(app)))
}

fn notes() -> AnyView {
    let app = app();
    let remarks = Memo::new(move |_| app.with(|_, analysis| remarks(app, analysis)));
    live(move || all(remarks.read().iter().map(remark).collect()))
}

fn verdict(app: App) -> AnyView {
    let text = match app.with(|_, analysis| analysis.status) {
        Status::Conflict => t("The givens contradict each other", "Los datos se contradicen"),
        Status::Impossible => t("No design meets these givens", "Ningún diseño cumple estos datos"),
        _ => t("A given needs correcting", "Hay un dato que corregir"),
    };
    span("no-result", words(text))
}

fn headline(app: App, analysis: &Analysis, state: &State) -> AnyView {
    let (model, style) = (&analysis.setup.model, analysis.style);
    let result = |var: usize| {
        let x = state.values[var];
        let locking = model
            .value_of("f_eq", &state.values)
            .or(model.value_of("f", &state.values))
            .filter(|_| model.variables[var].name == "f_lock" && x > 0.0);
        let is_told = app.told.get() & bit(var) != 0;
        let label = match locking.filter(|_| is_told) {
            Some(f) => {
                t("f is {0} of locking", "f es el {0} del de bloqueo").fill(style.lang, &[&style.percent(f / x)])
            }
            None => model.variables[var].label.get(style.lang).into(),
        };
        let value = if is_told { analysis.shown(var, x) } else { "?".into() };
        let figure = all(vec![span("symbol", sentence(&model.written(var))), plain(format!(" = {value}"))]);
        block(
            if analysis.wanted() & bit(var) != 0 { "result" } else { "result extra" },
            vec![span("figure", figure), plain(" ".into()), span("label", plain(label))],
        )
    };
    match goals(analysis, state) {
        goals if goals.is_empty() => {
            span("waiting", words(t("Results appear here as you type", "Los resultados aparecen aquí al escribir")))
        }
        goals => all(goals.into_iter().take(6.max(analysis.find.len())).map(result).collect()),
    }
}

fn remarks(app: App, analysis: &Analysis) -> Vec<Remark> {
    let (model, lang) = (&analysis.setup.model, analysis.style.lang);
    let plain = |class, text: String| Remark { class, text, offers: Vec::new() };
    let error = |error: &Message| match analysis.status {
        Status::Incomplete => plain("note", error.message.clone()),
        Status::Conflict => {
            Remark { offers: unknown_offers(analysis, error, None), ..plain("note error", error.message.clone()) }
        }
        Status::Invalid => {
            let label = error
                .fields
                .first()
                .and_then(|name| model.find(name))
                .map_or("", |var| model.variables[var].label.get(lang));
            plain("note error", format!("{label}: {}", error.message))
        }
        _ => plain("note error", error.message.clone()),
    };
    let mut remarks: Vec<Remark> = analysis.errors.iter().take(4).map(error).collect();
    if let Some(state) = analysis.solutions.get(app.solution()).filter(|_| !app.hides_answers()) {
        let class = |warning: &Message| {
            if ["fractional-count", "redundant"].contains(&warning.code) { "note" } else { "note warning" }
        };
        remarks.extend(analysis.warnings(state).into_iter().map(|warning| plain(class(&warning), warning.message)));
        let within = analysis.margins(state).into_iter().filter(|margin| !margin.is_over());
        remarks.extend(within.map(|margin| plain("note good", margin.describe(analysis.style))));
    }
    remarks
}

fn solution_switch(count: usize) -> AnyView {
    let app = app();
    if count < 2 {
        return nothing();
    }
    let choice = |nth: usize| {
        let label = live(move || app.with(|_, analysis| sentence(&solution_label(analysis, nth))));
        let choose = move || {
            app.edit(&mut |problem| {
                problem.set_page(link::SOLUTION, Some((nth + 1).to_string().as_str()).filter(|_| nth > 0))
            })
        };
        toggle("solution", label, Signal::derive(move || app.solution() == nth), choose)
    };
    let lead = t(
        "More than one design fits. The practical one is first:",
        "Hay más de un diseño válido. El práctico es el primero:",
    );
    block("toolbar solutions", [span("", words(lead))].into_iter().chain((0..count).map(choice)).collect())
}

/// A solution is known by the value at which it parts from the others.
fn solution_label(analysis: &Analysis, nth: usize) -> String {
    let differs =
        |var: &usize| analysis.solutions.iter().any(|other| other.values[*var] != analysis.solutions[0].values[*var]);
    let named = analysis.solutions.get(nth).and_then(|state| {
        let var = state.steps.iter().map(|step| step.var).find(differs)?;
        Some(format!("{} = {}", analysis.setup.model.written(var), analysis.shown(var, state.values[var])))
    });
    named.unwrap_or_else(|| (nth + 1).to_string())
}

pub fn continue_in() -> AnyView {
    let app = app();
    const LABEL: Text = t("Continue in…", "Continuar en…");
    let targets = Memo::new(move |_| {
        let found = app.with_solution(continuations).filter(|_| !app.hides_answers()).unwrap_or_default();
        let lang = app.style.get().lang;
        Menu::of(&mut found.iter().map(|(device, _)| (device.id, device.name.get(lang).into())), "")
            .prompting(LABEL.get(lang))
    });
    let go = move |id: &str| {
        let found =
            untrack(|| app.with_solution(continuations)).into_iter().flatten().find(|(device, _)| device.id == id);
        found.inspect(|(_, problem)| app.navigate(&mut |sheet| sheet.replace(problem.clone())));
    };
    when(
        move || targets.read().items.len() > 1,
        move || select("continue".into(), words(LABEL), move || targets.get(), go),
    )
}
