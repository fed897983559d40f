//! One pure result from what was typed: the status, the solutions, and what to tell the user.

mod explain;
mod givens;
mod warnings;

use crate::device::Setup;
use crate::expr::{Mask, Var, bit, mask_of};
use crate::input::split_unit;
use crate::material::{self, Material};
use crate::message::{Message, Status};
use crate::problem::{Problem, page};
use crate::quantity::{Style, Unit};
use crate::solve::{self, Answer, Inputs, State};

pub struct Analysis {
    pub setup: Setup,
    pub style: Style,
    pub material: Option<&'static Material>,
    pub inputs: Inputs,
    pub find: Vec<Var>,
    /// False where `find` is only the device's default.
    pub says_what_to_find: bool,
    pub status: Status,
    pub solutions: Vec<State>,
    pub errors: Vec<Message>,
    may_have_more: bool,
    texts: Vec<(Var, String)>,
    /// The units that variables were given in, or that the page shows them in.
    units: Vec<(Var, Unit)>,
    /// The diameters that the problem or the page has as radii.
    as_radii: Mask,
}

impl Analysis {
    /// Fails where the problem names something that does not exist.
    pub fn of(problem: &Problem) -> Result<Self, Vec<Message>> {
        let unknown = problem.unknown_names();
        problem.setup().filter(|_| unknown.is_empty()).map(|setup| Self::on(setup, problem)).ok_or(unknown)
    }

    /// Names that `setup` lacks are passed over.
    pub fn on(setup: Setup, problem: &Problem) -> Self {
        let (model, style) = (setup.model.clone(), problem.style());
        let typed = problem.given.iter().filter(|(_, text)| !text.trim().is_empty());
        let texts: Vec<(Var, String)> =
            typed.filter_map(|(name, text)| Some((model.find(name)?, text.clone()))).collect();
        let (inputs, errors) = givens::read_all(&model, &texts, style);
        let asked: Vec<Var> = problem.find.iter().filter_map(|name| model.find(name)).collect();
        let says_what_to_find = !asked.is_empty();
        let find = if says_what_to_find { asked } else { model.headline.clone() };
        let material = problem.material.as_deref().and_then(material::find);
        let given_in =
            texts.iter().filter_map(|(var, text)| Some((*var, split_unit(text, model.kind(*var), style.decimal).1?)));
        let shown_in = problem.page.iter().filter_map(|(key, symbol)| {
            let var = model.find(key.strip_prefix(page::UNIT)?)?;
            Some((var, model.kind(var).unit(symbol)?))
        });
        let units = given_in.chain(shown_in).collect();
        let switched = problem.page.keys().filter_map(|key| model.find(key.strip_prefix(page::RADIUS)?));
        let radii = texts.iter().map(|(var, _)| *var).chain(switched);
        let as_radii = mask_of(radii.filter_map(|var| model.variables[var].twin.filter(|diameter| *diameter < var)));
        let mut analysis = Self {
            setup,
            style,
            material,
            inputs,
            find,
            says_what_to_find,
            status: Status::Invalid,
            solutions: Vec::new(),
            errors,
            may_have_more: false,
            texts,
            units,
            as_radii,
        };
        if analysis.errors.is_empty() {
            (analysis.status, analysis.errors) = match solve::solve(&model, &analysis.inputs) {
                Answer::Found(mut solutions) => {
                    // A branch that the search gave up on may be no solution at all.
                    let wanted = analysis.wanted();
                    let is_whole = |state: &State| state.beyond_reach & wanted == 0;
                    analysis.may_have_more = solutions.iter().any(is_whole) && !solutions.iter().all(is_whole);
                    solutions.retain(|state| is_whole(state) || !analysis.may_have_more);
                    analysis.solutions = solutions;
                    analysis.completeness()
                }
                Answer::Conflict(mismatches) => {
                    (Status::Conflict, mismatches.iter().map(|m| analysis.conflict(m)).collect())
                }
                Answer::Impossible(failure) => analysis.impossibility(&failure),
            };
        }
        analysis
    }

    pub fn wanted(&self) -> Mask {
        mask_of(self.find.iter().copied())
    }

    /// The fields that hold a value or a relation.
    pub fn typed(&self) -> Mask {
        mask_of(self.texts.iter().map(|(var, _)| *var))
    }

    /// `var`, or its twin: a size is a radius once the problem has any as a radius, unless it is typed as a diameter.
    pub fn as_spoken_of(&self, var: Var) -> Var {
        let Some(twin) = self.setup.model.variables[var].twin else { return var };
        let (diameter, radius) = (var.min(twin), var.max(twin));
        if self.as_radii == 0 || self.typed() & bit(diameter) != 0 { diameter } else { radius }
    }

    pub fn text(&self, var: Var) -> Option<&str> {
        self.texts.iter().find(|(own, _)| *own == var).map(|(_, text)| text.as_str())
    }

    pub fn unit(&self, var: Var) -> Unit {
        let own = self.units.iter().find(|(own, _)| *own == var).map(|(_, unit)| *unit);
        own.unwrap_or(self.setup.model.kind(var).usual_unit(self.style.units))
    }

    pub fn shown(&self, var: Var, si: f64) -> String {
        self.style.in_unit(si, self.unit(var))
    }
}
