//! Values whose size suggests a slip in a unit.

use super::question::Analysis;
use crate::engine::solve::State;
use crate::notation::expr::Var;
use crate::notation::input::{split_unit, typed};
use crate::notation::message::Message;
use crate::notation::quantity::{Kind, Unit};
use crate::notation::text::{Text, t};

const SMALL: Text = t("{0} = {1} is unusually small.", "{0} = {1} es un valor muy pequeño.");
const LARGE: Text = t("{0} = {1} is unusually large.", "{0} = {1} es un valor muy grande.");
/// No lining works at so few kPa, and no drum or disc measures so few mm.
const FEW_KILOPASCALS: f64 = 15.0;
const FEW_MILLIMETRES: f64 = 2.0;

impl Analysis {
    pub(super) fn warnings_on_sizes(&self, state: &State) -> Vec<Message> {
        // An absurd result in one of these usually means a slip in some given's unit.
        let results =
            self.model.matching(&|variable| ["f", "Ks", "p_a", "dT", "T_max"].contains(&variable.name.as_str()));
        let telling = self.inputs.vars().union(&results).intersection(&state.known);
        telling
            .iter()
            .filter_map(|var| self.unusual(var, state.values[var]).or_else(|| self.in_the_smaller_unit(var)))
            .collect()
    }

    fn unusual(&self, var: Var, x: f64) -> Option<Message> {
        let (variable, unit) = (&self.model.variables[var], self.unit(var));
        let is_usual = |x: f64| (variable.usual.0..=variable.usual.1).contains(&x.abs());
        if x == 0.0 || is_usual(x) {
            return None;
        }
        let meant = match variable.kind {
            Kind::Number => [x / 100.0, x / 10.0].into_iter().find(|x| is_usual(*x) && *x >= 0.05).map(|x| (x, unit)),
            kind => kind.menu().iter().map(|other| (other.to_si(unit.express(x)), *other)).find(|(x, _)| is_usual(*x)),
        };
        let meant = meant.filter(|(x, _)| self.inputs.value(var).is_some() && variable.range.contains(*x));
        Some(self.about_size("unusual", if x.abs() > variable.usual.1 { LARGE } else { SMALL }, var, x, meant))
    }

    /// A field starts in kPa or mm, and books as often give MPa or m.
    /// Its code is not `unusual`, which decides the numbers that a seed gives.
    fn in_the_smaller_unit(&self, var: Var) -> Option<Message> {
        let (variable, unit, x) = (&self.model.variables[var], self.unit(var), self.inputs.value(var)?);
        let (few, larger) = match unit.symbol {
            "kPa" if variable.kind == Kind::Pressure => (FEW_KILOPASCALS, "MPa"),
            "mm" if variable.twin.is_some() => (FEW_MILLIMETRES, "m"),
            _ => return None,
        };
        let (number, larger) = (unit.express(x), variable.kind.unit(larger)?);
        let meant = Some((larger.to_si(number), larger));
        (number > 0.0 && number < few).then(|| self.about_size("other-reading", SMALL, var, x, meant))
    }

    fn about_size(&self, code: &'static str, text: Text, var: Var, x: f64, meant: Option<(f64, Unit)>) -> Message {
        let (model, style) = (&self.model, self.style);
        let mut message = text.fill(style.lang, &[&model.written(var, style.lang), &style.in_unit(x, self.unit(var))]);
        // Degrees and minutes, or a sum of lengths, have no one number that another unit could be meant for.
        let has_one_unit = |text: &str| split_unit(text, model.kind(var), style.decimal).1.is_some();
        let meant = meant.filter(|_| !model.kind(var).has_unit() || self.text(var).is_some_and(has_one_unit));
        if let Some((x, unit)) = meant {
            message += &t(" Did you mean {0}?", " ¿Querías decir {0}?").fill(style.lang, &[&style.in_unit(x, unit)]);
        }
        let choices = meant.map(|(x, unit)| typed(x, unit, style.decimal)).into_iter().collect();
        Message { choices, ..Message::about(code, &model.variables[var].name, message) }
    }
}
