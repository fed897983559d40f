//! Each device's live drawing, as SVG. A figure draws on a `Sketch`; labels are placed afterwards, clear of each other.

mod annotate;
mod figures;
mod labels;
mod point;
mod sketch;
mod subject;
mod svg;
#[cfg(test)]
mod tests;

pub use subject::{Subject, View};

use crate::text::t;
use sketch::Sketch;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Drawing {
    /// Holds no text from the user.
    pub svg: String,
    /// What the drawing shows about rotation, in words.
    pub caption: String,
    /// Its dimensions and forces, for those who cannot see it.
    pub description: String,
}

fn sketch<'a>(subject: &'a Subject<'a>) -> Sketch<'a> {
    let mut sketch = Sketch::new(subject);
    figures::draw(&mut sketch);
    sketch
}

pub fn draw(subject: &Subject) -> Drawing {
    let sketch = sketch(subject);
    let lang = subject.style.lang;
    let mut caption = sketch.caption.clone();
    if sketch.is_guessing() {
        caption.push(
            t("Sizes that are not known are only sketched.", "Las medidas que no se conocen solo están esbozadas.")
                .fill(lang, &[]),
        );
    }
    let mut facts: Vec<String> = Vec::new();
    for fact in sketch.labels.iter().filter_map(|label| subject.fact(label.name?)) {
        facts.extend(Some(fact).filter(|fact| !facts.contains(fact)));
    }
    let description = format!("{}. {}", subject.setup.device.name.get(lang), facts.join("; "));
    Drawing { svg: svg::full(&sketch, &labels::place(&sketch)), caption: caption.join(" "), description }
}

/// The parts alone, for the gallery.
pub fn thumbnail(subject: &Subject) -> String {
    svg::parts_only(&sketch(subject))
}
