//! The Share dialog: link, embed snippet, the teacher's wording, files and printing.

use super::prelude::*;
use super::{browser, print};
use crate::problem::{MAX_BYTES, Problem, page};
use crate::sheet::{export, wording};

const ID: &str = "share";

pub fn button_and_dialog() -> AnyView {
    dialog(
        ID,
        Box::new(say(t("Share", "Compartir"))),
        t("Share, save or print", "Compartir, guardar o imprimir"),
        contents,
    )
}

pub fn address(is_embed: bool) -> String {
    browser::address_with(&app().sheet.read().link_for(is_embed))
}

fn contents() -> AnyView {
    let offered = |name, label: Text, action, copy: Text, text: fn() -> String| {
        all(vec![
            text_area(name, label, Box::new(text), None),
            el("div toolbar").around(copy_button(action, copy, Box::new(text))),
        ])
    };
    let snippet = || export::iframe(&address(true), &wording::of(&app().sheet.read().problem).title);
    let local = t(
        "This page is open from a file, so these links work on this computer alone. Put the file on a site and share from there.",
        "Esta página está abierta desde un archivo, así que estos enlaces solo funcionan en este equipo. Sube el archivo a un sitio y comparte desde allí.",
    );
    let too_long = t(
        "This problem is too long for a link or a file. Shorten its texts.",
        "Este problema es demasiado largo para un enlace o un archivo. Acorta sus textos.",
    );
    all(vec![
        when(|| !address(false).starts_with("http"), move || words("p note", local)),
        when(|| app().sheet.read().link_for(true).len() > MAX_BYTES, move || words("p note error", too_long)),
        offered(
            "link",
            t("Link to this problem", "Enlace a este problema"),
            "copy-link",
            t("Copy the link", "Copiar el enlace"),
            || address(false),
        ),
        offered(
            "snippet",
            t("To embed it in a course page", "Para insertarlo en la página de un curso"),
            "copy-snippet",
            t("Copy the snippet", "Copiar el código"),
            snippet,
        ),
        files(),
        fold(t("Your own title and statement", "Tu propio título y enunciado"), own_wording),
        fold(
            t(
                "Downloads or uploads blocked? Use the file's text",
                "¿Descargas o subidas bloqueadas? Usa el texto del archivo",
            ),
            file_as_text,
        ),
    ])
}

fn own_wording() -> AnyView {
    let editor = |name, label: Text, part: fn(&mut Problem) -> &mut Option<String>| {
        let text = move || part(&mut app().sheet.read().problem.clone()).take().unwrap_or_default();
        let write = move |text: String| {
            app().edit(&mut |problem| *part(problem) = Some(text.clone()).filter(|text| !text.is_empty()))
        };
        text_area(name, label, Box::new(text), Some(Box::new(write)))
    };
    let hint = t(
        "Plain text. A name in braces, such as {D}, shows that given, so the wording stays true in practice problems.",
        "Texto sin formato. Un nombre entre llaves, como {D}, muestra ese dato, y así el enunciado sigue valiendo en los problemas de práctica.",
    );
    all(vec![
        editor("title", t("Title", "Título"), |problem| &mut problem.title),
        editor("statement", t("Statement", "Enunciado"), |problem| &mut problem.statement),
        words("p hint", hint),
    ])
}

fn saved() -> String {
    let mut problem = app().sheet.read().problem.clone();
    problem.set_flag(page::EMBED, false);
    problem.to_json()
}

fn open(bytes: &[u8]) {
    close_dialog(ID);
    app().navigate(&mut |sheet| sheet.open_file(bytes));
}

fn files() -> AnyView {
    let save = || _ = browser::download(&[app().device(), ".brakelab.json"].concat(), "application/json", &saved());
    let pick = |event: web_sys::Event| {
        let file = target::<web_sys::HtmlInputElement>(&event).files().and_then(|files| files.get(0));
        file.inspect(|file| browser::read_file(file, open));
    };
    let picker = el("input").attr("type", "file").attr("name", "file").on("change", pick).empty();
    let is_refused = Source::new(false);
    let refused = t(
        "This frame may not print. Copy the link above, open it in a tab of its own, and print from there.",
        "Este marco no puede imprimir. Copia el enlace de arriba, ábrelo en su propia pestaña e imprime desde allí.",
    );
    let controls = vec![
        button("save", t("Save as a file", "Guardar en un archivo"), save),
        el("label file").holding(vec![words("span", t("Open a file", "Abrir un archivo")), picker]),
        button("print", t("Print", "Imprimir"), move || {
            print::print(Box::new(move |has_started| is_refused.set(!has_started)))
        }),
    ];
    let refusal = when(move || is_refused.get(), move || words("p note warning", refused));
    all(vec![el("div toolbar files").holding(controls), el("div").attr("role", "status").around(refusal)])
}

fn file_as_text() -> AnyView {
    let text = Source::new(saved());
    let label = t(
        "Copy this to keep the problem, or paste a saved one over it.",
        "Copia esto para guardar el problema, o pega encima uno guardado.",
    );
    all(vec![
        text_area("file-text", label, Box::new(move || text.get()), Some(Box::new(move |typed| text.set(typed)))),
        button("open-text", t("Open this text", "Abrir este texto"), move || open(text.read().as_bytes())),
    ])
}
