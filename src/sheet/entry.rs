//! A text field with a unit menu: a given, or a student's answer. The problem stores the two as one text.

use super::parts::split_name;
use crate::devices;
use crate::engine::model::{Model, Variable};
use crate::notation::expr::Var;
use crate::notation::input::{read_value, split_unit, typed, with_unit};
use crate::notation::quantity::{Decimal, Kind, Unit};
use crate::problem::page::{ANSWER, FROM, UNIT};
use crate::problem::{Basis, Problem};

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub name: String,
    pub kind: Kind,
    pub is_answer: bool,
}

impl Entry {
    pub fn given(model: &Model, var: Var) -> Self {
        Self::of(&model.variables[var])
    }

    pub fn of(variable: &Variable) -> Self {
        // A list keeps its unit in its text, so to its field it is as a plain number is.
        let kind = if variable.is_list { Kind::Number } else { variable.kind };
        Self { name: variable.name.clone(), kind, is_answer: false }
    }

    pub fn answer(model: &Model, var: Var) -> Self {
        Self::given(model, var).for_answer()
    }

    pub fn for_answer(&self) -> Self {
        Self { is_answer: true, ..self.clone() }
    }

    /// The field's `name`.
    pub fn key(&self) -> String {
        [if self.is_answer { ANSWER } else { "" }, &self.name].concat()
    }

    pub fn stored<'a>(&self, problem: &'a Problem) -> &'a str {
        let text = if self.is_answer { problem.page.get(&self.key()) } else { problem.given.get(&self.name) };
        text.map_or("", String::as_str)
    }

    fn unit_key(&self) -> String {
        [UNIT, &self.key()].concat()
    }

    /// What the text field and the menu show.
    pub fn shown<'a>(&self, problem: &'a Problem) -> (&'a str, Unit) {
        let (text, own) = match self.stored(problem) {
            stored if stored.is_empty() || !self.kind.has_unit() => (stored, None),
            stored => split_unit(stored, self.kind, problem.decimal),
        };
        let chosen = || self.kind.unit(problem.page.get(&self.unit_key())?);
        (text, own.or_else(chosen).unwrap_or_else(|| self.usual_unit(problem)))
    }

    /// An answer is expected in the unit that its result is shown in.
    fn usual_unit(&self, problem: &Problem) -> Unit {
        let of_result = problem.page.get(&[UNIT, &self.name].concat()).filter(|_| self.is_answer);
        of_result.and_then(|symbol| self.kind.unit(symbol)).unwrap_or_else(|| self.system_unit(problem))
    }

    /// The unit that the figure and the steps show it in, until one is typed or chosen.
    pub fn system_unit(&self, problem: &Problem) -> Unit {
        let device = match problem.lineage(split_name(&self.name).0).last().map(|part| &part.basis) {
            Some(Basis::Device(device)) => device,
            _ => &problem.device,
        };
        let model = devices::find(device).map(|device| device.setup(&|_| None).model);
        model.map_or(self.kind.usual_unit(problem.units), |model| model.usual_unit(self.kind, problem.units))
    }

    /// In SI, unless the field is empty, wrong or a relation.
    pub fn value(&self, problem: &Problem) -> Option<f64> {
        read_value(self.stored(problem), self.kind, problem.decimal).ok()
    }

    /// Stores a whole text, and keeps `unit` in the menu if the text names none.
    pub fn store(&self, problem: &mut Problem, whole: &str, unit: Unit) {
        let (key, text) = (self.key(), Some(whole).filter(|text| !text.trim().is_empty()));
        match text {
            _ if self.is_answer => problem.set_page(&key, text),
            Some(text) => drop(problem.given.insert(key, text.into())),
            // Emptied, an own quantity still exists, and a given of a part like another follows it again.
            None if problem.is_own_quantity(&key) => problem.clear_given(&key),
            None => drop(problem.given.remove(&key)),
        }
        problem.set_page(&self.unit_key(), None);
        let needs_reminder =
            split_unit(whole, self.kind, problem.decimal).1.is_none() && unit != self.usual_unit(problem);
        problem.set_page(&self.unit_key(), needs_reminder.then_some(unit.symbol));
    }

    /// A bare number takes `unit`.
    pub fn type_in(&self, problem: &mut Problem, text: &str, unit: Unit) {
        self.store(problem, &with_unit(text, self.kind, unit, problem.decimal), unit);
        if !self.is_answer {
            problem.set_page(&[FROM, &self.name].concat(), None);
        }
    }

    /// Converts the value to `unit`, unless it `keeps_number`.
    pub fn choose_unit(&self, problem: &mut Problem, unit: Unit, keeps_number: bool) {
        let (stored, text) = (self.stored(problem).to_string(), self.shown(problem).0.to_string());
        match read_value(&stored, self.kind, problem.decimal) {
            Ok(si) if !keeps_number => self.store(problem, &typed(si, unit, problem.decimal), unit),
            _ => self.store(problem, &with_unit(&text, self.kind, unit, problem.decimal), unit),
        }
    }

    /// The value of `text` in the menu's unit, unless that is plain to see.
    pub fn how_read(&self, problem: &Problem, text: &str) -> Option<String> {
        if is_plain_number(text, problem.decimal) {
            return None;
        }
        let si = self.value(problem)?;
        Some(typed(si, self.shown(problem).1, problem.decimal).replace(" °", "°"))
    }

    /// Moves a given diameter to its radius's field, or the reverse. `factor` is the twin's size over this one's.
    pub fn move_to_twin(&self, problem: &mut Problem, twin: &Self, factor: f64) {
        let unit = self.shown(problem).1;
        if let Ok(si) = read_value(self.stored(problem), self.kind, problem.decimal) {
            twin.store(problem, &typed(si * factor, unit, problem.decimal), unit);
            self.store(problem, "", unit);
        }
    }
}

pub fn is_plain_number(text: &str, decimal: Decimal) -> bool {
    text.trim().trim_start_matches('-').chars().all(|c| c.is_ascii_digit() || c == decimal.mark())
}
