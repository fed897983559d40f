//! What a drawing is of: a device, the values known, and how the student has turned it.

use crate::analysis::Analysis;
use crate::device::Setup;
use crate::expr::{Mask, NOTHING_KNOWN, Values, bit, members};
use crate::quantity::{Kind, Style};
use crate::solve::typical_values;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct View {
    pub mirrored: bool,
    pub upside_down: bool,
    /// Turning the other way, where no option says which way it turns.
    pub reversed: bool,
    /// Results are left out, for a student who is testing themselves.
    pub hides_results: bool,
}

pub struct Subject<'a> {
    pub setup: &'a Setup,
    pub style: Style,
    pub view: View,
    analysis: &'a Analysis,
    values: Values,
    /// The variables whose values may be written on the drawing.
    told: Mask,
    typical: Values,
}

impl<'a> Subject<'a> {
    /// With no solution, it is drawn from the givens that could be read.
    pub fn new(analysis: &'a Analysis, solution: usize, view: View) -> Self {
        let model = &analysis.setup.model;
        let mut values = NOTHING_KNOWN;
        for &(var, x) in &analysis.inputs.values {
            values[var] = x;
            model.variables[var].twin.inspect(|&twin| values[twin] = if twin > var { x / 2.0 } else { x * 2.0 });
        }
        let values = analysis.solutions.get(solution).map_or(values, |state| state.values);
        let mut typical = typical_values(model);
        let lengths = members(model.matching(&|variable| variable.kind == Kind::Length));
        let size = lengths.clone().map(|var| values[var] / typical[var]).find(|ratio| *ratio > 0.0).unwrap_or(1.0);
        lengths.for_each(|var| typical[var] *= size);
        let told = if view.hides_results { analysis.inputs.vars() } else { Mask::MAX };
        Self { setup: &analysis.setup, style: analysis.style, view, analysis, values, told, typical }
    }

    pub fn known(&self, name: &str) -> Option<f64> {
        self.setup.model.value_of(name, &self.values)
    }

    /// What an ordinary design of this size would have.
    pub(super) fn typical(&self, name: &str) -> f64 {
        self.typical[self.setup.model.var(name)]
    }

    /// The name of a radius, or of its diameter where the problem speaks of diameters.
    pub(super) fn as_given(&self, radius: &'static str) -> &'static str {
        self.setup.model.variables[self.analysis.as_spoken_of(self.setup.model.var(radius))].name
    }

    pub(super) fn symbol(&self, name: &str) -> String {
        self.setup.model.written(self.setup.model.var(name), self.analysis.style.lang)
    }

    fn shown(&self, name: &str) -> Option<String> {
        let var = self.setup.model.var(name);
        self.known(name).filter(|_| self.told & bit(var) != 0).map(|x| self.analysis.shown(var, x))
    }

    /// "F = 2279 N", or just "F".
    pub(super) fn with_value(&self, name: &str) -> String {
        self.shown(name).map_or_else(|| self.symbol(name), |value| format!("{} = {value}", self.symbol(name)))
    }

    pub(super) fn fact(&self, name: &str) -> Option<String> {
        let model = &self.setup.model;
        Some(format!("{}: {}", model.variables[model.var(name)].label.get(self.style.lang), self.shown(name)?))
    }
}
