//! The bar at the top: device, examples, units, language and Share.

use super::prelude::*;
use super::{browser, gallery, share};
use crate::problem::example::{self, EXAMPLES};
use crate::problem::link;
use crate::quantity::{Decimal, Style, Units};
use crate::text::Lang;

pub fn header() -> AnyView {
    let app = app();
    let inside = keyed(
        move || app.flag(link::EMBED).to_string(),
        move |_| if app.flag(link::EMBED) { compact() } else { full() },
    );
    view! { <header>{inside}</header> }.into_any()
}

fn brand() -> AnyView {
    span("brand", plain("BrakeLab".into()))
}

fn compact() -> AnyView {
    let app = app();
    let full_page = move || {
        let mut sheet = app.sheet.get();
        sheet.problem.set_flag(link::EMBED, false);
        browser::address_with(&sheet.link())
    };
    let link = view! { <a data-action="full-page" href=full_page target="_blank" rel="noopener">{say(t("Open the full page", "Abrir la página completa"))}</a> };
    all(vec![brand(), block("settings", vec![link.into_any(), share::button_and_dialog()])])
}

fn full() -> AnyView {
    let app = app();
    let device = live(move || plain(app.setup().device.name.get(app.style.get().lang).into()));
    let examples = move || {
        let lang = app.style.get().lang;
        Menu::of(&mut EXAMPLES.iter().map(|example| (example.id, example.title.get(lang).into())), "")
            .prompting(EXAMPLES_LABEL.get(lang))
    };
    let open_example = move |id: &str| {
        example::find(id).into_iter().for_each(|example| app.navigate(&mut |sheet| sheet.replace(example.problem())))
    };
    let settings = vec![
        setting(
            "units",
            t("Units", "Unidades"),
            &UNITS,
            |style| style.units as usize,
            |style, place| style.units = Units::NAMES[place].1,
        ),
        setting(
            "decimal",
            t("Decimal mark", "Separador decimal"),
            &MARKS,
            |style| style.decimal as usize,
            |style, place| style.decimal = Decimal::NAMES[place].1,
        ),
        setting(
            "lang",
            t("Language", "Idioma"),
            &LANGUAGES,
            |style| style.lang as usize,
            |style, place| style.lang = [Lang::En, Lang::Es][place],
        ),
        share::button_and_dialog(),
    ];
    all(vec![
        brand(),
        dialog(gallery::ID, device, t("Choose a device", "Elige un dispositivo"), gallery::gallery),
        select("example".into(), words(EXAMPLES_LABEL), examples, open_example),
        block("settings", settings),
    ])
}

const EXAMPLES_LABEL: Text = t("Examples", "Ejemplos");
const UNITS: [(&str, Text); 3] =
    [("si", t("SI", "SI")), ("us", t("US", "EE. UU.")), ("technical", t("Technical", "Técnico"))];
const MARKS: [(&str, Text); 2] = [("point", t("0.5", "0.5")), ("comma", t("0,5", "0,5"))];
const LANGUAGES: [(&str, Text); 2] = [("en", t("English", "English")), ("es", t("Español", "Español"))];

fn setting(
    name: &str,
    label: Text,
    values: &'static [(&str, Text)],
    place_of: fn(Style) -> usize,
    set: fn(&mut Style, usize),
) -> AnyView {
    let app = app();
    let menu = move || {
        let style = app.style.get();
        Menu::of(
            &mut values.iter().map(|(value, label)| (*value, label.get(style.lang).into())),
            values[place_of(style)].0,
        )
    };
    select(name.into(), words(label), menu, move |chosen| {
        let mut style = app.style.get_untracked();
        set(&mut style, values.iter().position(|(value, _)| *value == chosen).unwrap_or(0));
        app.sheet.update(|sheet| sheet.set_style(style));
    })
}
