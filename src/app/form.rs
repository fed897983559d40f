//! The form, generated from the device: its options, then a row for each variable.

use super::field::{Offer, Remark, Showing, field};
use super::materials;
use super::prelude::*;
use crate::analysis::Analysis;
use crate::device::{self, Choice, Group, Model, Role};
use crate::expr::{Mask, Var, bit, members};
use crate::message::{Message, Status};
use crate::problem::{Problem, link};
use crate::sheet::entry::Entry;
use crate::sheet::rotation::{self, ARRANGEMENTS};
use crate::steps::goals;

pub fn form() -> AnyView {
    let app = app();
    let device = move || app.setup_key.read().0.to_string();
    let options = keyed(device, move |id| {
        let setup = app.setup();
        let mut menus: Vec<AnyView> = setup.device.options.iter().map(option).collect();
        menus.extend((id == "drum").then(drum_menus));
        menus.extend(materials::applies(&setup.model).then(materials::picker));
        block("options", menus)
    });
    let sections = keyed(
        move || app.setup_key.with(|(id, chosen)| [*id, &chosen.concat()].concat()),
        move |_| sections(&app.setup().model),
    );
    let hint = t(
        "Type what the problem gives, and the rest fills in. A field also takes 12 in, sqrt(2)*50 or 1.25*d.",
        "Escribe los datos del enunciado y el resto se calcula solo. Un campo también admite 12 in, sqrt(2)*50 o 1,25*d.",
    );
    view! {
        <section class="form" aria-label=say(t("Givens and results", "Datos y resultados"))>
            {paragraph("hint", words(hint))}{options}{sections}
        </section>
    }
    .into_any()
}

fn option(choice: &'static Choice) -> AnyView {
    let app = app();
    let menu = move || {
        let (setup, lang) = (app.setup(), app.style.get().lang);
        let chosen = choice.values.iter().find(|(value, _)| setup.is(value)).map_or("", |(value, _)| value);
        Menu::of(&mut choice.values.iter().map(|(value, label)| (*value, label.get(lang).into())), chosen)
    };
    select(choice.name.into(), words(choice.label), menu, move |value| {
        app.edit(&mut |problem| drop(problem.options.insert(choice.name.into(), value.into())));
    })
}

fn drum_menus() -> AnyView {
    let app = app();
    let arrangements = move || {
        let (lang, chosen) = (app.style.get().lang, rotation::arrangement(&app.sheet.read().problem));
        let menu =
            Menu::of(&mut ARRANGEMENTS.iter().map(|(id, name, _)| (*id, name.get(lang).into())), chosen.unwrap_or(""));
        if chosen.is_some() {
            menu
        } else {
            menu.prompting(t("As counted below", "Según el número de abajo").get(lang))
        }
    };
    let directions = move || {
        let names = [("forward", t("Forward", "Marcha adelante")), ("reverse", t("Reverse", "Marcha atrás"))];
        let chosen = names[usize::from(rotation::is_reversed(&app.sheet.read().problem))].0;
        Menu::of(&mut names.into_iter().map(|(id, name)| (id, name.get(app.style.get().lang).into())), chosen)
    };
    let turn = move |direction: &str| {
        app.edit(&mut |problem| {
            (rotation::is_reversed(problem) != (direction == "reverse"))
                .then(|| rotation::reverse(problem))
                .unwrap_or(())
        });
    };
    all(vec![
        select("arrangement".into(), words(t("Arrangement", "Disposición")), arrangements, move |id| {
            app.edit(&mut |problem| rotation::arrange(problem, id))
        }),
        select("direction".into(), words(t("Rotation", "Giro")), directions, turn),
    ])
}

/// What every row needs, worked out once for each change.
#[derive(Clone, PartialEq)]
struct Attention {
    /// Warnings that concern one field alone.
    warnings: Vec<Message>,
    /// Variables that a folded group opens for.
    prominent: Mask,
    typed: Mask,
}

fn sections(model: &Model) -> AnyView {
    let app = app();
    let attention = Memo::new(move |_| {
        let warnings = app.with_solution(|analysis, state| analysis.warnings(state)).unwrap_or_default();
        let warnings = warnings.into_iter().filter(|warning| !warning.choices.is_empty()).collect();
        app.with(|_, analysis| Attention {
            warnings,
            prominent: analysis.typed() | analysis.wanted(),
            typed: analysis.typed(),
        })
    });
    let section = |group: Group| {
        let vars = model.matching(&|variable| variable.group == group);
        let rows = members(vars).map(|var| variable_row(model, var, attention)).collect();
        if group.starts_open {
            return block("group", vec![heading(words(group.title)), all(rows)]);
        }
        // Once open it stays open: clearing a field must not fold it away under the caret.
        let is_open = Memo::new(move |was: Option<&bool>| was == Some(&true) || attention.read().prominent & vars != 0);
        view! { <details class="group" open=move || is_open.get()><summary>{say(group.title)}</summary>{all(rows)}</details> }.into_any()
    };
    all(model.groups().into_iter().map(section).collect())
}

fn variable_row(model: &Model, var: Var, attention: Memo<Attention>) -> AnyView {
    let app = app();
    let (variable, entry, is_idle) = (&model.variables[var], Entry::given(model, var), model.in_use() & bit(var) == 0);
    let device = app.setup_key.read_untracked().0;
    let twin = variable.twin.map(|twin| (twin, Entry::given(model, twin)));
    // Of a diameter and its radius, the row shows the one that holds a given, or else the one last switched to.
    let is_hidden = move || {
        let holds = |var: Var| attention.read().typed & bit(var) != 0;
        let stands_aside = twin.is_some_and(|(twin, other)| {
            let radius = if twin > var { other } else { entry };
            holds(twin) || app.flag(&[link::RADIUS, radius.name].concat()) == (twin > var)
        });
        !holds(var) && (is_idle || stands_aside) && app.focus.get() != Some(entry.name)
    };
    let switch = twin.map_or_else(nothing, |(twin, other)| {
        let label = if twin > var { t("use radius", "usar radio") } else { t("use diameter", "usar diámetro") };
        let radius = if twin > var { other } else { entry };
        button("twin", words(label), move || {
            app.edit(&mut |problem| {
                entry.move_to_twin(problem, other, if twin > var { 0.5 } else { 2.0 });
                problem.set_flag(&[link::RADIUS, radius.name].concat(), twin > var);
            });
            super::browser::focus_soon(format!("field-{}", other.name));
        })
    });
    let showing = move || {
        // For a moment after the device changes, this row belongs to the old one.
        app.with(|problem, analysis| {
            (analysis.setup.device.id == device).then(|| showing(app, problem, analysis, var, &attention.read()))
        })
        .unwrap_or_default()
    };
    let is_hidden = Memo::new(move |_| is_hidden());
    view! { <div hidden=move || is_hidden.get()>{field(variable, entry, switch, Box::new(showing))}</div> }.into_any()
}

fn showing(app: App, problem: &Problem, analysis: &Analysis, var: Var, attention: &Attention) -> Showing {
    let (model, lang) = (&analysis.setup.model, analysis.style.lang);
    let (entry, is_typed) = (Entry::given(model, var), analysis.typed() & bit(var) != 0);
    let solution = analysis.solutions.get(app.solution());
    let si = solution.and_then(|state| state.value(var)).filter(|_| app.told.get() & bit(var) != 0);
    let concerns = |message: &&Message| message.fields.iter().any(|field| field == entry.name);
    let errors = || analysis.errors.iter().filter(concerns);
    let note = |text: String| Remark { class: "remark", text, offers: Vec::new() };
    let with_choices = |class, message: &Message| Remark {
        class,
        text: message.message.clone(),
        offers: message.choices.iter().map(|choice| Offer::of_text(entry, choice)).collect(),
    };

    let mut remarks: Vec<Remark> =
        attention.warnings.iter().filter(concerns).map(|warning| with_choices("remark warning", warning)).collect();
    match analysis.status {
        Status::Invalid => remarks.extend(errors().map(|error| with_choices("remark error", error))),
        Status::Conflict if app.last_typed.get() == Some(entry.name) => remarks.extend(errors().take(1).map(|error| {
            let question = t(
                "The other givens already fix this. Which should become the unknown?",
                "Los demás datos ya fijan este valor. ¿Cuál pasa a ser la incógnita?",
            );
            Remark {
                class: "remark warning",
                text: question.fill(lang, &[]),
                offers: unknown_offers(analysis, error, Some(var)),
            }
        })),
        _ => {}
    }
    let is_relation = analysis
        .inputs
        .relations
        .iter()
        .any(|relation| relation.role == Role::Relation && relation.left.vars() == bit(var));
    if is_relation {
        let text = t("Read as a relation: {0} = {1}", "Se lee como relación: {0} = {1}");
        let value = si.map(|si| format!(" = {}", analysis.shown(var, si))).unwrap_or_default();
        remarks.push(note(text.fill(lang, &[&model.written(var), entry.stored(problem).trim()]) + &value));
    }
    let origin = is_typed.then(|| device::find(problem.page.get(&[link::FROM, entry.name].concat())?)).flatten();
    remarks.extend(origin.map(|device| note(t("From “{0}”", "Viene de «{0}»").fill(lang, &[device.name.get(lang)]))));
    if is_typed && model.in_use() & bit(var) == 0 {
        remarks.push(note(t("Not used with these options.", "No se usa con estas opciones.").fill(lang, &[])));
    }
    let is_assumed = si.is_some() && solution.is_some_and(|state| state.assumed & bit(var) != 0);
    remarks.extend(is_assumed.then(|| note(t("Assumed", "Supuesto").fill(lang, &[]))));

    let state = match analysis.status {
        Status::Invalid if errors().next().is_some() => "invalid",
        Status::Conflict | Status::Impossible if errors().take(1).any(|_| is_typed) => "suspect",
        Status::Incomplete if errors().next().is_some() && !is_typed && analysis.typed() != 0 => "needed",
        _ if is_typed => "given",
        _ if is_assumed => "assumed",
        _ if si.is_some()
            && solution
                .is_some_and(|state| analysis.wanted() & bit(var) != 0 && goals(analysis, state).contains(&var)) =>
        {
            "asked"
        }
        _ if si.is_some() => "result",
        _ => "blank",
    };
    Showing { state, si, remarks }
}

/// A button for each given in a conflict, which clears it. `kept` has just been typed.
pub fn unknown_offers(analysis: &Analysis, conflict: &Message, kept: Option<Var>) -> Vec<Offer> {
    let model = &analysis.setup.model;
    let offer = |var: Var| Offer {
        action: "make-unknown",
        label: model.written(var),
        ..Offer::of_text(Entry::given(model, var), "")
    };
    conflict.fields.iter().filter_map(|name| model.find(name)).filter(|var| Some(*var) != kept).map(offer).collect()
}
