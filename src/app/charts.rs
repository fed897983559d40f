//! The Charts tab: the device's own charts, and any result against any given.

use super::paint::{self, Palette};
use super::prelude::*;
use super::{browser, steps};
use crate::analysis::Analysis;
use crate::chart::{Chart, any_against_any, topics};
use crate::expr::{Var, members};
use crate::solve::{How, State};
use crate::steps::goals;

/// The width of a chart on paper, in CSS pixels.
const PRINTED_WIDTH: f64 = 560.0;

pub fn tab() -> AnyView {
    let app = app();
    let hidden = t(
        "The charts give the answers away, so they are hidden too.",
        "Las gráficas revelan las respuestas, así que también están ocultas.",
    );
    keyed(
        move || app.hides_answers().to_string(),
        move |_| match app.hides_answers() {
            true => all(vec![paragraph("hint", words(hidden)), steps::reveal_all()]),
            false => chooser(),
        },
    )
}

/// The givens that can vary, and the results that can be plotted, the likeliest first.
fn candidates(analysis: &Analysis, state: &State) -> [Vec<Var>; 2] {
    let given = |step: &&crate::solve::Step| matches!(step.how, How::Given);
    let mut givens: Vec<Var> = state.steps.iter().filter(given).map(|step| step.var).collect();
    let friction = givens.iter().position(|var| analysis.setup.model.variables[*var].name == "f");
    givens[..friction.map_or(0, |place| place + 1)].rotate_right(usize::from(friction.is_some()));
    let mut results = goals(analysis, state);
    results.extend(members(
        state.known & !analysis.inputs.vars() & !state.assumed & !crate::expr::mask_of(results.iter().copied()),
    ));
    [givens, results]
}

fn chooser() -> AnyView {
    let app = app();
    let topics = topics(app.setup_key.read().0);
    let (open, general) = (RwSignal::new(0), topics.len());
    let wished = [RwSignal::new(String::new()), RwSignal::new(String::new())];
    let axis = move |analysis: &Analysis, state: &State, side: usize| {
        let offered = candidates(analysis, state)[side].clone();
        let wish = analysis.setup.model.find(&wished[side].read()).filter(|var| offered.contains(var));
        (wish.or(offered.first().copied()), offered)
    };
    let axis_menu = move |side: usize, name: &str, label: Text| {
        let menu = move || {
            app.with_solution(|analysis, state| {
                let (model, (chosen, offered)) = (&analysis.setup.model, axis(analysis, state, side));
                let mut items = offered
                    .into_iter()
                    .map(|var| (model.variables[var].name, model.menu_label(var, analysis.style.lang)));
                Menu::of(&mut items, chosen.map_or("", |var| model.variables[var].name))
            })
        };
        select(name.into(), words(label), move || menu().unwrap_or_default(), move |name| wished[side].set(name.into()))
    };
    let titles = topics
        .iter()
        .map(|topic| topic.title)
        .chain([t("Any result against any given", "Cualquier resultado frente a un dato")]);
    let choices = titles.enumerate().map(|(place, title)| {
        toggle("chart", words(title), Signal::derive(move || open.get() == place), move || open.set(place))
    });
    let choices = block("toolbar", choices.collect());
    let chart = Memo::new(move |_| {
        let chart = app.with_solution(|analysis, state| match topics.get(open.get()) {
            Some(topic) => topic.chart(analysis, state),
            None => any_against_any(analysis, state, axis(analysis, state, 0).0?, axis(analysis, state, 1).0?),
        });
        chart.flatten()
    });

    let csv = move || chart.read().as_ref().map_or(String::new(), |chart| chart.to_csv(app.style.get()));
    let with_data = move || {
        let save = button("csv", words(t("Download CSV", "Descargar CSV")), move || {
            _ = browser::download("brakelab.csv", "text/csv", &untrack(csv))
        });
        let copy = copy_button("copy-csv", t("Copy CSV", "Copiar CSV"), move || untrack(csv).replace('\u{feff}', ""));
        all(vec![figure(chart, false), block("toolbar", vec![save, copy])])
    };
    let lacking = t(
        "This chart needs a solved problem with more givens.",
        "Esta gráfica necesita un problema resuelto con más datos.",
    );
    all(vec![
        choices,
        when(
            move || open.get() == general,
            move || {
                block(
                    "options",
                    vec![
                        axis_menu(1, "chart-y", t("Result", "Resultado")),
                        axis_menu(0, "chart-x", t("Given", "Dato")),
                    ],
                )
            },
        ),
        when(move || chart.read().is_some(), with_data),
        when(move || chart.read().is_none(), move || paragraph("hint", words(lacking))),
    ])
}

pub fn for_print() -> AnyView {
    let app = app();
    let printed = topics(app.setup_key.read().0).into_iter().map(|topic| {
        let chart = Memo::new(move |_| app.with_solution(|analysis, state| topic.chart(analysis, state)).flatten());
        when(
            move || chart.read().is_some(),
            move || block("printed-chart", vec![heading(words(topic.title)), figure(chart, true)]),
        )
    });
    all(printed.collect())
}

fn figure(chart: Memo<Option<Chart>>, is_on_paper: bool) -> AnyView {
    let app = app();
    let canvas = NodeRef::<leptos::html::Canvas>::new();
    let (width, pointer) = (RwSignal::new(PRINTED_WIDTH), RwSignal::new(None::<f64>));
    Effect::new(move || {
        let Some(canvas) = canvas.get().filter(|_| !is_on_paper) else { return };
        let measure = move |canvas: &web_sys::Element| {
            Some(f64::from(canvas.client_width()))
                .filter(|own| *own > 0.0 && Some(*own) != width.try_get_untracked())
                .map(|own| width.set(own))
        };
        measure(&canvas);
        browser::watch_size(&canvas.clone(), Box::new(move || _ = measure(&canvas)));
    });
    Effect::new(move || {
        let palette = if !is_on_paper && app.is_dark.get() { Palette::DARK } else { Palette::LIGHT };
        if let (Some(canvas), Some(chart)) = (canvas.get(), &*chart.read()) {
            paint::paint(&canvas, chart, width.get(), palette, app.style.get());
        }
    });

    let point_at = move |event: web_sys::PointerEvent| {
        pointer.set(Some(paint::share_of_plot(f64::from(event.offset_x()), width.get_untracked())))
    };
    let step = move |event: web_sys::KeyboardEvent| {
        let Some(by) = [("ArrowLeft", -0.025), ("ArrowRight", 0.025)]
            .into_iter()
            .find(|(key, _)| *key == event.key())
            .map(|(_, by)| by)
        else {
            return;
        };
        event.prevent_default();
        pointer.update(|share| *share = Some((share.unwrap_or(0.5) + by).clamp(0.0, 1.0)));
    };
    let worded = move |say: fn(&Chart, crate::quantity::Style, Option<f64>) -> String| {
        move || chart.read().as_ref().map_or(String::new(), |chart| say(chart, app.style.get(), pointer.get()))
    };
    let read_out = worded(|chart, style, share| match share {
        Some(share) => chart.read_out(chart.x.low + share * (chart.x.high - chart.x.low), style),
        None => t(
            "Point at the chart, or use the arrow keys, to read values.",
            "Señala la gráfica, o usa las flechas, para leer valores.",
        )
        .fill(style.lang, &[]),
    });
    let cursor = move || {
        pointer.get().map_or("display: none".into(), |share| {
            format!("left: {}px", paint::plot_position(share, width.get()) as i32)
        })
    };
    let caption = live(move || {
        chart.read().as_ref().map_or_else(nothing, |chart| all(vec![legend(chart), sentence(&chart.note)]))
    });
    view! {
        <figure class="chart">
            <div class="plot">
                <canvas node_ref=canvas role="img" tabindex="0" aria-label=worded(|chart, style, _| chart.describe(style))
                    on:pointermove=point_at on:pointerdown=point_at on:keydown=step></canvas>
                <div class="cursor" style=cursor></div>
            </div>
            <p class="read-out" role="status">{read_out}</p>
            <figcaption>{caption}</figcaption>
        </figure>
    }
    .into_any()
}

fn legend(chart: &Chart) -> AnyView {
    let lines = chart
        .series
        .iter()
        .zip(["key solid", "key dashed"])
        .map(|(series, class)| span(class, plain(series.label.clone())));
    let mark = (!chart.marks.is_empty()).then(|| span("key dot", words(t("This design", "Este diseño"))));
    block("legend", lines.chain(mark).collect())
}
