//! Reads each given's text into a value or a relation, and checks its range.

use crate::device::{Equation, Model, Role};
use crate::expr::{Expr, Var, bit};
use crate::input::{self, Fault, Reading};
use crate::message::Message;
use crate::quantity::Style;
use crate::solve::Inputs;
use crate::text::t;
use std::rc::Rc;

/// In SI. Beyond these, products of a few givens would overflow or vanish.
const SIZES: std::ops::RangeInclusive<f64> = 1e-15..=1e15;

fn read_given(model: &Model, var: Var, text: &str, style: Style) -> Result<Reading, Message> {
    let (variable, lang) = (&model.variables[var], style.lang);
    // A variable also answers to the symbol that the page shows, such as F_t or θ_1.
    let by_symbol = |name: &str| (0..model.variables.len()).find(|var| input::clean(&model.written(*var)) == name);
    let names = |name: &str| model.find(name).or_else(|| by_symbol(name)).map(|var| (var, model.kind(var)));
    let reading = input::read(text, variable.kind, style.decimal, &names).and_then(|reading| match &reading {
        // `10 m` for the mass m is a wrong unit, not m = 10·m.
        Reading::Relation(right) if right.vars() == bit(var) => {
            match input::read_value(text, variable.kind, style.decimal) {
                Err(Fault::WrongUnit) => Err(Fault::WrongUnit),
                _ => Ok(reading),
            }
        }
        _ => Ok(reading),
    });
    let reading = reading.map_err(|fault| Message {
        choices: fault.choices(),
        ..Message::about(fault.code(), variable.name, fault.message(variable.kind, style))
    })?;
    let Reading::Value(x) = reading else { return Ok(reading) };
    let x = variable.range.snap(x, x.abs());
    let problem = if !variable.range.contains(x) {
        let range = variable.range.describe(variable.kind, style);
        t("{0} must be {1}.", "{0} debe ser {1}.").fill(lang, &[&model.written(var), &range])
    } else if x != 0.0 && !SIZES.contains(&x.abs()) {
        let [least, most] = [SIZES.start(), SIZES.end()].map(|size| style.in_unit(*size, variable.kind.si_unit()));
        t(
            "This is beyond any machine. Sizes from {0} to {1} are accepted.",
            "Esto excede cualquier máquina. Se admiten valores de {0} a {1}.",
        )
        .fill(lang, &[&least, &most])
    } else {
        return Ok(Reading::Value(x));
    };
    Err(Message::about("out-of-range", variable.name, problem))
}

pub fn read_all(model: &Model, texts: &[(Var, String)], style: Style) -> (Inputs, Vec<Message>) {
    let (mut inputs, mut errors) = (Inputs::default(), Vec::new());
    for (var, text) in texts {
        match read_given(model, *var, text, style) {
            Ok(Reading::Value(x)) => inputs.values.push((*var, x)),
            Ok(Reading::Relation(right)) => {
                let why = t("The problem gives this relation.", "El enunciado da esta relación.");
                inputs.relations.push(Rc::new(Equation::new("", (Expr::Var(*var), right), why, Role::Relation, 0)));
            }
            Err(error) => errors.push(error),
        }
    }
    (inputs, errors)
}
