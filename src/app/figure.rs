//! The live drawing, with the controls that turn it until it matches the student's own figure.

use super::prelude::*;
use crate::drawing::{self, Subject};
use crate::problem::link;
use crate::sheet::rotation;

pub fn figure() -> AnyView {
    let app = app();
    let flag = move |action: &'static str, label: Text| {
        toggle(action, words(label), Signal::derive(move || app.flag(action)), move || {
            app.edit(&mut |problem| problem.set_flag(action, !problem.flag(action)))
        })
    };
    let reverse = move || {
        button("reverse", words(t("Flip the rotation", "Invertir el giro")), move || app.edit(&mut rotation::reverse))
    };
    let controls = vec![
        flag(link::MIRROR, t("Mirror", "Reflejar")),
        flag(link::UPSIDE_DOWN, t("Upside down", "Voltear")),
        when(move || rotation::can_reverse(app.setup_key.read().0), reverse),
    ];
    block("figure-box", vec![drawing(), block("toolbar", controls)])
}

pub fn drawing() -> AnyView {
    let app = app();
    let drawing = Memo::new(move |_| {
        app.with(|problem, analysis| {
            drawing::draw(&Subject::new(analysis, app.solution(), rotation::view(problem, app.hides_answers())))
        })
    });
    let svg = Memo::new(move |_| drawing.read().svg.clone());
    let lit = move || {
        let mark =
            |name: &str| svg.read().replace(&format!("data-var='{name}'"), &format!("data-var='{name}' data-lit"));
        let twins = app.focus.get().and_then(|name| {
            let model = app.setup().model;
            Some(model.names(model.with_twin(model.find(name)?)).join(" "))
        });
        twins.map_or_else(|| svg.get(), |names| mark(&names))
    };
    view! {
        <figure>
            <div class="drawing" role="img" aria-label=move || drawing.read().description.clone() inner_html=lit></div>
            <figcaption>{live(move || sentence(&drawing.read().caption))}</figcaption>
        </figure>
    }
    .into_any()
}
