//! Each device's Theory tab: what is assumed, and how its formulas follow from a small element.

mod faces;
mod motion;
mod rim;

use crate::device::Model;
use crate::expr::{self, Leaves, Notation, Symbol, Var, Writer};
use crate::quantity::Style;
use crate::text::Text;
use std::cell::RefCell;

pub struct Theory {
    pub assumptions: Text,
    /// The assumed distribution of pressure, where there is a lining.
    pub pressure: Option<Text>,
    /// Words, then formulas separated by `;`. `d.x` is a differential, and `int(a, b, y, d.x)` an integral.
    pub derivation: &'static [(Text, &'static str)],
    pub books_differ: Text,
}

pub fn of(device: &str) -> &'static Theory {
    match device {
        "drum" => &rim::DRUM,
        "long-shoe" => &rim::LONG_SHOE,
        "short-shoe" => &rim::SHORT_SHOE,
        "double-block" => &rim::DOUBLE_BLOCK,
        "pivoted-shoe" => &rim::PIVOTED_SHOE,
        "band" => &rim::BAND,
        "centrifugal" => &rim::CENTRIFUGAL,
        "disc" => &faces::DISC,
        "cone" => &faces::CONE,
        "caliper" => &faces::CALIPER,
        "button-pad" => &faces::BUTTON_PAD,
        "engagement" => &motion::ENGAGEMENT,
        "stop" => &motion::STOP,
        "load" => &motion::LOAD,
        "inertia" => &motion::INERTIA,
        "flywheel" => &motion::FLYWHEEL,
        _ => &motion::THERMAL,
    }
}

struct Symbols(Vec<Symbol>);

impl Leaves for Symbols {
    fn symbol(&self, var: Var) -> &Symbol {
        &self.0[var]
    }
}

/// One line for each formula. A name that the device has is written as the device writes it.
pub fn lines(formulas: &str, model: &Model, style: Style) -> Vec<Writer> {
    let symbol = |name: &str| model.find(name).map_or_else(|| Symbol::from_name(name), |var| model.symbol(var).clone());
    let line = |formula: &str| {
        let seen = RefCell::new(Vec::new());
        let resolve = |name: &str| {
            let differential = name.strip_prefix("d.").map(|of| symbol(of).differential());
            seen.borrow_mut().push(differential.unwrap_or_else(|| symbol(name)));
            seen.borrow().len() - 1
        };
        let sides: Vec<_> = formula.split('=').map(|side| expr::parse(side, &resolve)).collect();
        let (symbols, mut w) = (Symbols(seen.into_inner()), Writer::new(Notation::MathMl, style));
        for (i, side) in sides.iter().enumerate() {
            if i > 0 {
                w.equals();
            }
            w.expr(side, &symbols);
        }
        w
    };
    formulas.split_terminator(';').map(line).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_device_has_its_own_derivation_and_it_prints() {
        let mut seen = Vec::new();
        for device in crate::device::DEVICES {
            let (theory, model) = (of(device.id), device.setup(&|_| None).model);
            assert!(!seen.contains(&theory.assumptions), "{}", device.id);
            seen.push(theory.assumptions);
            let printed = theory.derivation.iter().flat_map(|(_, formulas)| lines(formulas, &model, Style::default()));
            assert!(
                printed.map(Writer::finish).filter(|line| line.contains("<mo>=</mo>")).count() >= 3,
                "{}",
                device.id
            );
        }
    }
}
