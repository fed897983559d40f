//! The material picker, and the Materials tab.

use super::prelude::*;
use crate::device::Model;
use crate::expr::bit;
use crate::input::with_decimal;
use crate::material::{self, Figure, MATERIALS, Material, Source};
use crate::quantity::{Decimal, Style};
use crate::text::Lang;

pub fn applies(model: &Model) -> bool {
    model.find("f").or(model.find("T_max")).is_some()
}

fn name(material: &Material, lang: Lang) -> String {
    let mark = if material.is_historical() { t(" (historical)", " (histórico)").get(lang) } else { "" };
    [material.name.get(lang), mark].concat()
}

fn choose(app: App, id: &str) {
    let pressure_is_result = untrack(|| {
        app.with_solution(|analysis, state| {
            analysis.setup.model.find("p_a").is_some_and(|var| state.known & !analysis.inputs.vars() & bit(var) != 0)
        })
    });
    app.edit(&mut |problem| problem.choose_material(material::find(id), pressure_is_result == Some(true)));
}

fn printed(figures: &str, style: Style) -> String {
    with_decimal(figures, Decimal::Point, style.decimal)
}

fn limit(figure: Figure, style: Style) -> Option<String> {
    figure.columns(style.units).next().map(|(figures, unit)| format!("{}\u{a0}{unit}", printed(figures, style)))
}

pub fn picker() -> AnyView {
    let app = app();
    let chosen = Memo::new(move |_| app.sheet.read().problem.material.clone().unwrap_or_default());
    let menu = move || {
        let lang = app.style.get().lang;
        Menu::of(&mut MATERIALS.iter().map(|material| (material.id, name(material, lang))), &chosen.read())
            .prompting(t("None chosen", "Sin elegir").get(lang))
    };
    let ranges = live(move || {
        let (style, Some(material)) = (app.style.get(), material::find(&chosen.read())) else { return nothing() };
        let limits: Vec<String> = [material.pressure, material.temperature, material.speed]
            .into_iter()
            .filter_map(|figure| limit(figure, style))
            .collect();
        let text = t(
            "f = {0}; up to {1}. Typical figures: the low end is used.",
            "f = {0}; hasta {1}. Valores típicos: se usa el extremo bajo.",
        );
        paragraph(
            "hint",
            plain(text.fill(
                style.lang,
                &[&printed(material.f, style), &crate::text::list(&limits, crate::text::AND, style.lang)],
            )),
        )
    });
    all(vec![select("material".into(), words(t("Material", "Material")), menu, move |id| choose(app, id)), ranges])
}

pub fn tab() -> AnyView {
    let app = app();
    let caution = t(
        "These are typical figures for coursework. A real design uses its maker's data. Asbestos is carcinogenic and widely banned; it is listed because textbook problems use it.",
        "Son valores típicos para ejercicios. Un diseño real usa los datos de su fabricante. El amianto es cancerígeno y está prohibido en muchos países; figura porque lo usan los problemas de los libros.",
    );
    let factors = t(
        "Makers' guidance, not a standard. SEPAC: 1.25 to start or stop an inertia, 1.5 for light duty and 3 for heavy duty. Warner Electric: 2.75 times the nameplate torque for a clutch on an electric motor. Enter it as K_s, under “Power and speed”.",
        "Son recomendaciones de fabricantes, no una norma. SEPAC: 1,25 para arrancar o parar una inercia, 1,5 en servicio ligero y 3 en servicio pesado. Warner Electric: 2,75 veces el par nominal para un embrague en un motor eléctrico. Se introduce como K_s, en «Potencia y velocidad».",
    );
    let lining = t(
        "A good lining keeps f high and steady, carries heat away, wears slowly and shrugs off moisture. Heat lowers f (fade), and a self-energizing shoe magnifies the loss where a disc does not. A pad is a blend of binder, fibres, fillers and abrasives, sold as metallic, semi-metallic, ceramic or organic. Steel's specific heat is about 500 J/(kg·K).",
        "Un buen forro mantiene f alto y estable, evacua el calor, se gasta despacio y tolera la humedad. El calor reduce f (fading), y una zapata autoenergizante amplifica esa pérdida, cosa que un disco no hace. Una pastilla mezcla aglutinante, fibras, cargas y abrasivos, y puede ser metálica, semimetálica, cerámica u orgánica. El calor específico del acero ronda los 500 J/(kg·K).",
    );
    live(move || {
        let (style, can_choose) = (app.style.get(), applies(&app.setup().model));
        let mut parts = vec![paragraph("hint", words(caution))];
        parts.extend(Source::ALL.map(|source| table(source, style, can_choose)));
        parts.extend([
            heading(words(t("Service factors", "Factores de servicio"))),
            paragraph("", sentence(factors.get(style.lang))),
        ]);
        parts
            .extend([heading(words(t("What makes a lining", "Qué se pide a un forro"))), paragraph("", words(lining))]);
        block("theory", parts)
    })
}

fn table(source: Source, style: Style, can_choose: bool) -> AnyView {
    let app = app();
    let titles = [
        t("Material", "Material"),
        t("f", "f"),
        t("Pressure", "Presión"),
        t("Peak temp.", "Temp. máx."),
        t("Lasting temp.", "Temp. continua"),
        t("Speed", "Velocidad"),
    ];
    let rows = || MATERIALS.iter().filter(move |material| material.source == source);
    let figures = |material: &Material| {
        let limits = [material.pressure, material.temperature, material.continuous_temperature, material.speed]
            .map(|figure| limit(figure, style));
        [Some(printed(material.f, style))].into_iter().chain(limits).collect::<Vec<_>>()
    };
    let is_used = |column: &usize| rows().any(|material| figures(material)[*column].is_some());
    let columns: Vec<usize> = (0..titles.len() - 1).filter(is_used).collect();
    let row = |material: &'static Material| {
        let label = plain(name(material, style.lang));
        let is_chosen = Signal::derive(move || app.sheet.read().problem.material.as_deref() == Some(material.id));
        let head =
            if can_choose { toggle("material", label, is_chosen, move || choose(app, material.id)) } else { label };
        let figures = figures(material);
        let cells = columns
            .iter()
            .map(|column| view! { <td>{figures[*column].clone().unwrap_or("–".into())}</td> })
            .collect::<Vec<_>>();
        view! { <tr><th scope="row">{head}</th>{cells}</tr> }
    };
    let header = [0]
        .into_iter()
        .chain(columns.iter().map(|column| column + 1))
        .map(|column| view! { <th scope="col">{say(titles[column])}</th> });
    view! {
        {heading(words(source.heading()))}
        <div class="table" tabindex="0">
            <table><thead><tr>{header.collect::<Vec<_>>()}</tr></thead><tbody>{rows().map(row).collect::<Vec<_>>()}</tbody></table>
        </div>
        {paragraph("hint", words(source.credit()))}
    }
    .into_any()
}
