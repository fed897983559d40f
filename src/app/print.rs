//! The worked solution as it goes on paper. It exists only while the browser is printing.

use super::prelude::*;
use super::{browser, charts, figure, layout, steps, summary};
use crate::steps::Tier;

pub fn sheet() -> AnyView {
    let app = app();
    browser::listen(
        &window(),
        "beforeprint",
        Box::new(move |_| {
            app.prints_started.update_value(|count| *count += 1);
            app.is_printing.set(true);
        }),
    );
    browser::listen(&window(), "afterprint", Box::new(move |_| app.is_printing.set(false)));
    let is_paper = browser::media("print");
    when(
        move || app.is_printing.get() || is_paper.get(),
        move || {
            let titled = |title: Text, tier: Tier| all(vec![heading(words(title)), steps::list(tier)]);
            let mut parts = vec![layout::statement(), titled(t("Given", "Datos"), Tier::Given), figure::drawing()];
            if app.steps_revealed() > 0 {
                parts.extend([
                    heading(words(t("Solution", "Solución"))),
                    steps::list(Tier::Bookkeeping),
                    steps::list(Tier::Main),
                ]);
            }
            parts.push(block("outcome", vec![summary::outcome()]));
            parts.extend((!app.hides_answers()).then(charts::for_print));
            block("print-sheet", parts)
        },
    )
}

/// `then` learns whether the browser printed. A sandboxed frame ignores the request without telling.
pub fn print(app: App, then: Box<dyn FnOnce(bool)>) {
    app.is_printing.set(true);
    // The sheet must be in the document before `print` blocks.
    browser::after(
        50,
        Box::new(move || {
            let before = app.prints_started.get_value();
            let _ = window().print();
            browser::after(
                400,
                Box::new(move || {
                    let has_started = app.prints_started.get_value() > before;
                    if !has_started {
                        app.is_printing.set(false);
                    }
                    then(has_started);
                }),
            );
        }),
    );
}
