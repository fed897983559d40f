//! The page from top to bottom.

use super::prelude::*;
use super::{browser, charts, check, figure, form, header, materials, print, steps, summary, theory};
use crate::problem::link;
use crate::sheet::wording;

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
    let root = NodeRef::<leptos::html::Div>::new();
    Effect::new(move || {
        let Some(root) = root.get() else { return };
        let report = move |root: &web_sys::Element| {
            if untrack(|| app.flag(link::EMBED)) {
                browser::report_height(root.get_bounding_client_rect().height());
            }
        };
        // A frame that is out of sight gets no resize events until it is scrolled to.
        report(&root);
        browser::watch_size(&root.clone(), Box::new(move || report(&root)));
    });
    let screen = vec![
        block("intro", vec![statement(), toolbar(), notices()]),
        summary::summary(),
        form::form(),
        block("work", vec![figure::figure(), tabs()]),
    ];
    let class = move || if app.flag(link::EMBED) { "app embed" } else { "app" };
    view! {
        <div id="app" class=class node_ref=root data-status=move || app.with(|_, analysis| analysis.status.code())>
            {header::header()}
            <main>{screen}</main>
            {print::sheet()}
        </div>
    }
    .into_any()
}

/// The title and statement may be a teacher's, so they are written as plain text.
pub fn statement() -> AnyView {
    let app = app();
    let wording = Memo::new(move |_| wording::of(&app.sheet.read().problem));
    let seed = live(move || {
        let label = |seed: u32| {
            t("Practice problem {0}", "Problema de práctica {0}").fill(app.style.get().lang, &[&seed.to_string()])
        };
        app.sheet.read().seed().map_or_else(nothing, |seed| paragraph("seed", plain(label(seed))))
    });
    view! { <h1>{move || wording.get().title}</h1>{seed}<p class="statement">{move || wording.get().statement}</p> }
        .into_any()
}

fn toolbar() -> AnyView {
    let app = app();
    let practise = move || {
        let seed = app
            .sheet
            .with_untracked(|sheet| sheet.seed())
            .map_or((js_sys::Math::random() * 9000.0) as u32 + 1, |seed| seed.wrapping_add(1));
        app.navigate(&mut |sheet| sheet.practise(seed));
    };
    let hide = move || {
        app.reveal(0);
        app.edit(&mut |problem| problem.set_flag(link::HIDE, !problem.flag(link::HIDE)));
    };
    let undo = move || button("undo", words(t("Undo", "Deshacer")), move || app.navigate(&mut |sheet| sheet.undo()));
    block(
        "toolbar",
        vec![
            button("new", words(t("New problem", "Problema nuevo")), move || app.navigate(&mut |sheet| sheet.clear())),
            button("practice", words(t("Another like this", "Otro parecido")), practise),
            toggle(
                "hide",
                words(t("Hide the answers", "Ocultar respuestas")),
                Signal::derive(move || app.flag(link::HIDE)),
                hide,
            ),
            when(move || app.sheet.read().can_undo(), undo),
        ],
    )
}

fn notices() -> AnyView {
    let app = app();
    let list = live(move || {
        let notices = &app.sheet.read().notices;
        let mut items: Vec<AnyView> =
            notices.iter().map(|notice| paragraph("", plain(notice.message.clone()))).collect();
        if items.is_empty() {
            return nothing();
        }
        items.insert(0, paragraph("lead", words(t("Not everything could be used.", "No se ha podido usar todo."))));
        items.push(button("dismiss", words(t("Dismiss", "Entendido")), move || {
            app.sheet.update(|sheet| sheet.notices.clear())
        }));
        block("note error", items)
    });
    view! { <div class="notices" role="alert">{list}</div> }.into_any()
}

fn tabs() -> AnyView {
    let app = app();
    let open = Memo::new(move |_| {
        let sheet = app.sheet.read();
        TABS.iter().position(|(id, ..)| sheet.problem.page.get(link::TAB).is_some_and(|open| open == id)).unwrap_or(0)
    });
    let choose = move |place: usize| {
        app.edit(&mut |problem| problem.set_page(link::TAB, Some(TABS[place].0).filter(|_| place > 0)))
    };
    let arrow_keys = move |event: web_sys::KeyboardEvent| {
        let place = match event.key().as_str() {
            "ArrowRight" => open.get_untracked() + 1,
            "ArrowLeft" => open.get_untracked() + TABS.len() - 1,
            "Home" => 0,
            "End" => TABS.len() - 1,
            _ => return,
        } % TABS.len();
        event.prevent_default();
        choose(place);
        browser::focus_soon(format!("tab-{}", TABS[place].0));
    };
    let tab = |(place, (id, label, _)): (usize, Tab)| {
        let either = move |texts: [&'static str; 2]| move || texts[usize::from(open.get() == place)];
        view! {
            <button type="button" role="tab" id=format!("tab-{id}") data-tab=id aria-controls="panel"
                aria-selected=either(["false", "true"]) tabindex=either(["-1", "0"]) on:click=move |_| choose(place)>
                {say(label)}
            </button>
        }
    };
    let panel = keyed(move || format!("{} {}", open.get(), app.setup_key.read().0), move |_| TABS[open.get()].2());
    view! {
        <div class="tabs" role="tablist" on:keydown=arrow_keys>{TABS.into_iter().enumerate().map(tab).collect::<Vec<_>>()}</div>
        <div id="panel" class="panel" role="tabpanel" aria-labelledby=move || format!("tab-{}", TABS[open.get()].0)>{panel}</div>
    }
    .into_any()
}
