//! The Share dialog: link, embed snippet, the teacher's wording, files and printing.

use super::prelude::*;
use super::{browser, print};
use crate::problem::{Problem, link};
use crate::sheet::{export, wording};

const ID: &str = "share";
/// So that the link, at up to twelve bytes a character, stays within its limit.
const MOST_CHARACTERS: usize = 2500;

pub fn button_and_dialog() -> AnyView {
    dialog(ID, words(t("Share", "Compartir")), t("Share, save or print", "Compartir, guardar o imprimir"), contents)
}

fn contents() -> AnyView {
    let app = app();
    let address = move |is_embed: bool| {
        let mut sheet = app.sheet.get();
        sheet.problem.set_flag(link::EMBED, is_embed);
        browser::address_with(&sheet.link())
    };
    let link = Signal::derive(move || address(false));
    let snippet = Signal::derive(move || export::iframe(&address(true), &wording::of(&app.sheet.read().problem).title));
    let offered = |name, label: Text, text: Signal<String>, action, copy: Text| {
        all(vec![
            text_area(name, words(label), text, None),
            block("toolbar", vec![copy_button(action, copy, move || text.get_untracked())]),
        ])
    };
    let local = t(
        "This page is open from a file, so these links work on this computer alone. Put the file on a site and share from there.",
        "Esta página está abierta desde un archivo, así que estos enlaces solo funcionan en este equipo. Sube el archivo a un sitio y comparte desde allí.",
    );
    all(vec![
        if address(false).starts_with("http") { nothing() } else { paragraph("note", words(local)) },
        offered(
            "link",
            t("Link to this problem", "Enlace a este problema"),
            link,
            "copy-link",
            t("Copy the link", "Copiar el enlace"),
        ),
        offered(
            "snippet",
            t("To embed it in a course page", "Para insertarlo en la página de un curso"),
            snippet,
            "copy-snippet",
            t("Copy the snippet", "Copiar el código"),
        ),
        files(),
        fold(words(t("Your own title and statement", "Tu propio título y enunciado")), own_wording),
        fold(
            words(t(
                "Downloads or uploads blocked? Use the file's text",
                "¿Descargas o subidas bloqueadas? Usa el texto del archivo",
            )),
            file_as_text,
        ),
    ])
}

fn own_wording() -> AnyView {
    let app = app();
    let editor = |name, label: Text, part: fn(&mut Problem) -> &mut Option<String>| {
        let text = Signal::derive(move || part(&mut app.sheet.read().problem.clone()).clone().unwrap_or_default());
        let write = move |text: String| {
            app.edit(&mut |problem| *part(problem) = Some(text.clone()).filter(|text| !text.is_empty()))
        };
        let too_long = t(
            "This is too long to fit in a link. Shorten it.",
            "Es demasiado largo para caber en un enlace. Acórtalo.",
        );
        all(vec![
            text_area(name, words(label), text, Some(Box::new(write))),
            when(
                move || text.read().chars().count() > MOST_CHARACTERS,
                move || paragraph("note warning", words(too_long)),
            ),
        ])
    };
    let hint = t(
        "Plain text. A name in braces, such as {D}, shows that given, so the wording stays true in practice problems.",
        "Texto sin formato. Un nombre entre llaves, como {D}, muestra ese dato, y así el enunciado sigue valiendo en los problemas de práctica.",
    );
    all(vec![
        editor("title", t("Title", "Título"), |problem| &mut problem.title),
        editor("statement", t("Statement", "Enunciado"), |problem| &mut problem.statement),
        paragraph("hint", words(hint)),
    ])
}

fn saved(app: App) -> String {
    let mut problem = app.sheet.read().problem.clone();
    problem.set_flag(link::EMBED, false);
    problem.to_json()
}

fn open(app: App, bytes: &[u8]) {
    close_dialog(ID);
    app.navigate(&mut |sheet| sheet.open_file(bytes));
}

fn files() -> AnyView {
    let app = app();
    let save = move || {
        _ = browser::download(
            &format!("{}.brakelab.json", app.setup_key.get_untracked().0),
            "application/json",
            &untrack(|| saved(app)),
        )
    };
    let pick = move |event: web_sys::Event| {
        if let Some(file) = event_target::<web_sys::HtmlInputElement>(&event).files().and_then(|files| files.get(0)) {
            browser::read_file(&file, Box::new(move |bytes| open(app, bytes)));
        }
    };
    let is_refused = RwSignal::new(false);
    let refused = t(
        "This frame may not print. Copy the link above, open it in a tab of its own, and print from there.",
        "Este marco no puede imprimir. Copia el enlace de arriba, ábrelo en su propia pestaña e imprime desde allí.",
    );
    let controls = vec![
        button("save", words(t("Save as a file", "Guardar en un archivo")), save),
        view! { <label class="file">{say(t("Open a file", "Abrir un archivo"))}<input type="file" name="file" on:change=pick /></label> }.into_any(),
        button("print", words(t("Print", "Imprimir")), move || print::print(app, Box::new(move |has_started| _ = is_refused.try_set(!has_started)))),
    ];
    let refusal = when(move || is_refused.get(), move || paragraph("note warning", words(refused)));
    view! { {block("toolbar files", controls)}<div role="status">{refusal}</div> }.into_any()
}

fn file_as_text() -> AnyView {
    let app = app();
    let text = RwSignal::new(saved(app));
    let label = t(
        "Copy this to keep the problem, or paste a saved one over it.",
        "Copia esto para guardar el problema, o pega encima uno guardado.",
    );
    all(vec![
        text_area("file-text", words(label), text.into(), Some(Box::new(move |typed| text.set(typed)))),
        button("open-text", words(t("Open this text", "Abrir este texto")), move || {
            open(app, text.get_untracked().as_bytes())
        }),
    ])
}
