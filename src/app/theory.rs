//! The Theory tab.

use super::prelude::*;
use crate::theory;

pub fn tab() -> AnyView {
    let app = app();
    live(move || {
        let (setup, style) = (app.setup(), app.style.get());
        let theory = theory::of(setup.device.id);
        let prose = |text: Text| paragraph("", sentence(text.get(style.lang)));
        let part = |title: Text, body: AnyView| all(vec![heading(words(title)), body]);
        let stages = theory
            .derivation
            .iter()
            .map(|(text, formulas)| all(vec![prose(*text), math(&theory::lines(formulas, &setup.model, style))]));
        block(
            "theory",
            vec![
                part(t("Assumptions", "Hipótesis"), prose(theory.assumptions)),
                theory.pressure.map_or_else(nothing, |text| {
                    part(t("Pressure distribution", "Distribución de presión"), prose(text))
                }),
                part(t("From a small element", "Desde un elemento diferencial"), all(stages.collect())),
                part(t("Where books differ", "En qué difieren los libros"), prose(theory.books_differ)),
            ],
        )
    })
}
