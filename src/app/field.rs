//! One row of a form: label, text field, unit menu, and what there is to say about it.

use super::prelude::*;
use crate::device::Variable;
use crate::quantity::Unit;
use crate::sheet::entry::Entry;
use crate::text::lower_first;

/// A line under a field, with buttons that each put a text in some field.
#[derive(Clone, Default, PartialEq)]
pub struct Remark {
    pub class: &'static str,
    pub text: String,
    pub offers: Vec<Offer>,
}

#[derive(Clone, PartialEq)]
pub struct Offer {
    pub action: &'static str,
    pub label: String,
    pub entry: Entry,
    pub text: String,
    /// For a bare number, in place of the unit in the menu.
    pub unit: Option<Unit>,
}

impl Offer {
    pub fn of_text(entry: Entry, text: &str) -> Self {
        Self { action: "choose", label: text.into(), entry, text: text.into(), unit: None }
    }
}

/// What a row shows besides what was typed into it.
#[derive(Clone, Default, PartialEq)]
pub struct Showing {
    /// A class: `given`, `result`, `assumed`, `invalid` or a verdict.
    pub state: &'static str,
    pub si: Option<f64>,
    pub remarks: Vec<Remark>,
}

#[derive(Clone, PartialEq)]
struct Row {
    text: String,
    unit: Unit,
    value: String,
    showing: Showing,
}

/// What the field holds while the student is at it. The problem's own text would move the caret.
#[derive(Clone, Default)]
struct Draft {
    /// The text in the field, and the stored text that it became.
    typed: Option<(String, String)>,
    /// The number before the unit menu converted it, and the stored text that it became.
    converted: Option<(String, String)>,
}

pub fn remark(remark: &Remark) -> AnyView {
    let app = app();
    let offer = |offer: &Offer| {
        let Offer { action, entry, text, unit, .. } = offer.clone();
        let take = move || {
            app.edit(&mut |problem| entry.type_in(problem, &text, unit.unwrap_or(entry.shown(problem).1)));
            super::browser::focus_soon(format!("field-{}", entry.key()));
        };
        button(action, sentence(&offer.label), take)
    };
    block(remark.class, [sentence(&remark.text)].into_iter().chain(remark.offers.iter().map(offer)).collect())
}

fn row(app: App, entry: Entry, draft: &Draft, mut showing: Showing) -> Row {
    let problem = &app.sheet.read().problem;
    let ((text, unit), style) = (entry.shown(problem), problem.style());
    let current = |kept: &Option<(String, String)>| {
        kept.clone().filter(|(_, stored)| stored == entry.stored(problem)).map(|(text, _)| text)
    };
    let text = current(&draft.typed).unwrap_or(text.into());
    if let Some(number) = current(&draft.converted) {
        let label = t("I meant {0} {1}", "Quería decir {0} {1}").fill(style.lang, &[&number, unit.symbol]);
        let offers = vec![Offer { action: "keep-number", label, entry, text: number, unit: Some(unit) }];
        showing
            .remarks
            .insert(0, Remark { class: "remark", text: t("Converted.", "Convertido.").fill(style.lang, &[]), offers });
    } else if let Some(value) = entry.how_read(problem, &text) {
        let text = t("Read as {0}", "Se lee {0}").fill(style.lang, &[&value]);
        showing.remarks.insert(0, Remark { class: "remark reading", text, offers: Vec::new() });
    }
    Row { text, unit, value: showing.si.map_or(String::new(), |si| style.number(unit.express(si))), showing }
}

/// `extra` goes beside the label.
pub fn field(
    variable: &Variable,
    entry: Entry,
    extra: AnyView,
    showing: Box<dyn Fn() -> Showing + Send + Sync>,
) -> AnyView {
    let app = app();
    let draft = RwSignal::new(Draft::default());
    let row = Memo::new(move |_| row(app, entry, &draft.read(), showing()));
    let stored = move || app.sheet.with_untracked(|sheet| entry.stored(&sheet.problem).to_string());
    let (key, label) = (entry.key(), variable.label);
    let [field_id, value_id, remarks_id] = ["field", "value", "remarks"].map(|part| format!("{part}-{key}"));

    let type_text = move |event: web_sys::Event| {
        let text = event_target_value(&event);
        app.last_typed.set((!entry.is_answer).then_some(entry.name));
        app.edit(&mut |problem| entry.type_text(problem, &text));
        draft.set(Draft { typed: Some((text, stored())), converted: None });
    };
    let leave = move |_| {
        app.focus.try_set(None);
        draft.try_update(|draft| draft.typed = None);
    };
    let input = view! {
        <input type="text" id=field_id.clone() name=key.clone() autocomplete="off" autocapitalize="off" spellcheck="false"
            aria-describedby=if entry.is_answer { remarks_id.clone() } else { format!("{value_id} {remarks_id}") }
            aria-invalid=move || matches!(row.read().showing.state, "invalid" | "unreadable").then_some("true")
            prop:value=move || row.read().text.clone()
            on:input=type_text on:focus=move |_| app.focus.set(Some(entry.name)) on:blur=leave />
    };
    // The summary announces results. Fifty outputs that each did so would drown it.
    let output = (!entry.is_answer).then(|| {
        let si = move || row.read().showing.si.map(|si| serde_json::Value::from(si).to_string());
        view! { <output id=value_id name=entry.name aria-live="off" data-si=si>{move || row.read().value.clone()}</output> }
    });

    let units = move || {
        Menu::of(&mut entry.kind.menu().iter().map(|unit| (unit.symbol, unit.symbol.into())), row.read().unit.symbol)
    };
    let choose_unit = move |symbol: &str| {
        let (before, Some(unit)) = (row.get_untracked(), entry.kind.unit(symbol)) else { return };
        let first_number = draft
            .with_untracked(|draft| draft.converted.clone())
            .filter(|(_, was)| *was == stored())
            .map(|(number, _)| number);
        app.edit(&mut |problem| entry.choose_unit(problem, unit));
        let number = first_number.unwrap_or(before.text);
        let is_converted = row.with_untracked(|row| row.text != number) && !number.contains(char::is_alphabetic);
        draft.set(Draft { typed: None, converted: is_converted.then(|| (number, stored())) });
    };
    let unit_label = live(move || {
        let lang = app.style.get().lang;
        plain(t("Unit of {0}", "Unidad de {0}").fill(lang, &[&lower_first(label.get(lang))]))
    });
    let unit =
        if entry.kind.has_unit() { select(format!("unit.{key}"), unit_label, units, choose_unit) } else { nothing() };

    let remarks = Memo::new(move |_| row.read().showing.remarks.clone());
    view! {
        <div class="field" data-field=key data-state=move || row.read().showing.state>
            <label for=field_id title=entry.name>{say(label)}" "{span("symbol", sentence(&variable.symbol.plain()))}</label>
            {extra}
            <span class="box">{input}{output}</span>
            {unit}
            <div class="remarks" id=remarks_id>{live(move || all(remarks.read().iter().map(remark).collect()))}</div>
        </div>
    }
    .into_any()
}
