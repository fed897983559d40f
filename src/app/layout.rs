//! The page from top to bottom.

use super::prelude::*;
use super::{browser, charts, check, figure, form, header, materials, print, steps, summary, theory};
use crate::problem::page;
use crate::sheet::wording;
use wasm_bindgen::JsCast;

type Tab = (&'static str, Text, fn() -> AnyView);

const TABS: [Tab; 5] = [
    ("steps", t("Steps", "Pasos"), steps::tab),
    ("charts", t("Charts", "Gráficas"), charts::tab),
    ("check", t("Check my work", "Corregir"), check::tab),
    ("theory", t("Theory", "Teoría"), theory::tab),
    ("materials", t("Materials", "Materiales"), materials::tab),
];

pub fn page() -> AnyView {
    let app = app();
    let screen = vec![
        el("div intro").holding(vec![statement(), toolbar(), notices()]),
        summary::summary(),
        form::form(),
        el("div work").holding(vec![figure::figure(), tabs()]),
    ];
    el("div")
        .attr("id", "app")
        .bind("class", move || if app.flag(page::EMBED) { "app embed" } else { "app" }.into())
        .bind("data-status", move || app.analysis().status.code().into())
        .with(Box::new(report_height))
        .holding(vec![print::sheet(), header::header(), el("main").holding(screen)])
}

fn report_height(root: &web_sys::Element) {
    let report = || {
        if let Some(root) = browser::element("app").filter(|_| app().flag(page::EMBED)) {
            browser::report_height(root.get_bounding_client_rect().height());
        }
    };
    browser::watch_size(root, Box::new(move |_| report()));
    // A frame that is out of sight gets no resize events until it is scrolled to.
    browser::after(0, Box::new(report));
}

/// The title and statement may be a teacher's, so they are written as plain text.
pub fn statement() -> AnyView {
    let app = app();
    let wording = Derived::new(move |_| wording::of(&app.sheet.read().problem));
    let seed = |seed: u32| {
        t("Practice problem {0}", "Problema de práctica {0}").fill(super::state::app().lang(), &[&seed.to_string()])
    };
    all(vec![
        el("h1").text(move || wording.read().title.clone()).empty(),
        el("p seed").text(move || app.sheet.read().seed().map(seed).unwrap_or_default()).empty(),
        el("p statement").text(move || wording.read().statement.clone()).empty(),
    ])
}

fn toolbar() -> AnyView {
    let app = app();
    let practise = move || {
        let seed =
            app.sheet.read().seed().map_or((js_sys::Math::random() * 9000.0) as u32 + 1, |seed| seed.wrapping_add(1));
        app.navigate(&mut |sheet| sheet.practise(seed));
    };
    let hide = move || {
        app.reveal(0);
        app.edit(&mut |problem| problem.set_flag(page::HIDE, !problem.flag(page::HIDE)));
    };
    let start_afresh = move || {
        app.navigate(&mut |sheet| sheet.clear());
        browser::focus_soon(["field-", app.setup().model.variables[0].name].concat());
    };
    let undo = move || button("undo", t("Undo", "Deshacer"), move || app.navigate(&mut |sheet| sheet.undo()));
    el("div toolbar").holding(vec![
        button("new", t("New problem", "Problema nuevo"), start_afresh),
        button("practice", t("Another like this", "Otro parecido"), practise),
        toggle("hide", Box::new(move || app.flag(page::HIDE)), Box::new(hide))
            .text(say(t("Hide the answers", "Ocultar respuestas")))
            .empty(),
        summary::continue_in(),
        when(move || app.sheet.read().can_undo(), undo),
    ])
}

fn notices() -> AnyView {
    let app = app();
    let messages =
        move || app.sheet.read().notices.iter().map(|notice| notice.message.as_str()).collect::<Vec<_>>().join("\n");
    let note = move || {
        el("div note error").holding(vec![
            words("p lead", t("Not everything could be used.", "No se ha podido usar todo.")),
            el("p").text(messages).empty(),
            button("dismiss", t("Dismiss", "Entendido"), move || app.change(&mut |sheet| sheet.notices.clear())),
        ])
    };
    el("div notices").attr("role", "alert").around(when(move || !app.sheet.read().notices.is_empty(), note))
}

fn tabs() -> AnyView {
    let app = app();
    let open = Derived::new(move |_| {
        let sheet = app.sheet.read();
        TABS.iter().position(|(id, ..)| sheet.problem.page.get(page::TAB).is_some_and(|open| open == id)).unwrap_or(0)
    });
    let id_of = |place: usize| ["tab-", TABS[place].0].concat();
    let choose = move |place: usize| {
        app.edit(&mut |problem| problem.set_page(page::TAB, Some(TABS[place].0).filter(|_| place > 0)))
    };
    let arrow_keys = move |event: web_sys::Event| {
        let place = match event.unchecked_ref::<web_sys::KeyboardEvent>().key().as_str() {
            "ArrowRight" => open.get() + 1,
            "ArrowLeft" => open.get() + TABS.len() - 1,
            "Home" => 0,
            "End" => TABS.len() - 1,
            _ => return,
        } % TABS.len();
        event.prevent_default();
        choose(place);
        browser::focus_soon(id_of(place));
    };
    let tab = |place: usize| {
        let either = move |texts: [&'static str; 2]| move || texts[usize::from(open.get() == place)].into();
        let tab = action("tab", Box::new(move || choose(place)))
            .attr("role", "tab")
            .attr("id", &id_of(place))
            .attr("data-tab", TABS[place].0);
        tab.attr("aria-controls", "panel")
            .bind("aria-selected", either(["false", "true"]))
            .bind("tabindex", either(["-1", "0"]))
            .text(say(TABS[place].1))
            .empty()
    };
    // The results and the drawing are painted first. The tab's contents, mostly below the fold, follow.
    let has_painted = Source::new(false);
    browser::after_paint(move || has_painted.set(true));
    let panel = when(
        move || has_painted.get(),
        move || keyed(move || [TABS[open.get()].0, app.device()].concat(), move |_| TABS[open.get()].2()),
    );
    all(vec![
        el("div tabs").attr("role", "tablist").on("keydown", arrow_keys).holding((0..TABS.len()).map(tab).collect()),
        el("div panel")
            .attr("id", "panel")
            .attr("role", "tabpanel")
            .bind("aria-labelledby", move || id_of(open.get()))
            .around(panel),
    ])
}
