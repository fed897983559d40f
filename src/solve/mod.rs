//! Finds every valid set of values that the givens determine.
//!
//! `witness` says which variables the givens fix. `system` substitutes while it can, `plan` finds a loop when it is
//! stuck, `roots` and `scan` solve the loop, and `cancel` finds values whose unknown ingredients cancel out.

mod cancel;
mod limit;
mod missing;
mod plan;
mod roots;
mod scan;
mod span;
mod state;
mod system;
mod witness;

pub use limit::{Limit, locks_when_unloaded, reachable_limit};
pub use missing::missing_givens;
pub use plan::{Link, Loop};
pub use state::{Cause, Failure, How, State, Step};
pub use witness::typical_values;

use crate::device::{Equation, Model};
use crate::expr::{Mask, Values, Var, bit, mask_of, members};
use std::rc::Rc;
use system::System;
use witness::{Knowledge, Witness};

/// Givens may disagree by this share and still be solved.
pub const AGREEMENT: f64 = 0.01;

#[derive(Clone, Default)]
pub struct Inputs {
    pub values: Vec<(Var, f64)>,
    pub relations: Vec<Rc<Equation>>,
}

impl Inputs {
    pub fn value(&self, var: Var) -> Option<f64> {
        self.values.iter().find(|(given, _)| *given == var).map(|(_, x)| *x)
    }

    pub fn vars(&self) -> Mask {
        mask_of(self.values.iter().map(|(var, _)| *var))
    }

    pub fn with(&self, var: Var, x: f64) -> Self {
        let mut changed = self.without(bit(var));
        changed.values.push((var, x));
        changed
    }

    pub fn without(&self, vars: Mask) -> Self {
        let values = self.values.iter().copied().filter(|(var, _)| bit(*var) & vars == 0).collect();
        Self { values, relations: self.relations.clone() }
    }
}

/// A given that the others also determine.
#[derive(Clone, Copy, Debug)]
pub struct Mismatch {
    pub var: Var,
    pub given: f64,
    pub computed: f64,
    pub others: Mask,
}

impl Mismatch {
    pub fn share(&self) -> f64 {
        let gap = (self.given - self.computed).abs();
        if gap == 0.0 { 0.0 } else { gap / if self.computed == 0.0 { self.given } else { self.computed }.abs() }
    }
}

pub enum Answer {
    /// One or more solutions, the practical one first. They may be partial.
    Found(Vec<State>),
    Conflict(Vec<Mismatch>),
    Impossible(Box<Failure>),
}

impl Answer {
    pub fn solutions(&self) -> &[State] {
        if let Self::Found(states) = self { states } else { &[] }
    }
}

pub fn solve(model: &Rc<Model>, inputs: &Inputs) -> Answer {
    solve_altered(model, model, inputs)
}

/// Solves `model`, a copy of `original` that a mistake has changed.
pub fn solve_altered(original: &Rc<Model>, model: &Model, inputs: &Inputs) -> Answer {
    let attempt = |inputs: &Inputs, kept: Mask, doubted: Mask| Attempt { original, model, inputs, kept, doubted }.run();
    let failure = match attempt(inputs, 0, 0) {
        Answer::Impossible(failure) => failure,
        // Solving from the doubted givens may reach a branch on which they hold exactly.
        Answer::Conflict(mismatches) => {
            let other_way = attempt(inputs, mask_of(mismatches.iter().map(|mismatch| mismatch.var)), 0);
            let is_exact =
                other_way.solutions().first().is_some_and(|state| state.mismatches.iter().all(|m| m.share() < 1e-6));
            return if is_exact { other_way } else { Answer::Conflict(mismatches) };
        }
        answer => return answer,
    };
    let retried = match failure.cause {
        // Rounded givens can put a count just off a whole number, or a final speed just below zero.
        Cause::OutOfRange { var, value } if inputs.value(var).is_none() => {
            let range = model.variables[var].range;
            let nearest = if range.is_whole { value.round() } else { value }.max(range.min).min(range.max) + 0.0;
            let default = model.defaults.iter().find(|(own, _)| *own == var).map(|(_, x)| *x);
            let nearest = default.filter(|_| !range.contains(nearest)).unwrap_or(nearest);
            let assumed = failure.state.assumed | bit(var);
            let mut fuller = inputs.with(var, nearest);
            fuller.values.extend(members(failure.state.assumed).map(|var| (var, failure.state.values[var])));
            match range.contains(nearest).then(|| attempt(&fuller, assumed, 0)) {
                Some(Answer::Found(mut states)) => {
                    states.iter_mut().for_each(|state| state.call_assumed(assumed));
                    Some(Answer::Found(states))
                }
                conflict => conflict.filter(|_| range.is_whole && default.is_some()),
            }
        }
        // These particular values tie givens together that are usually independent.
        Cause::Unmet => {
            let order = &Witness::generic(original).order;
            let suspect = order.iter().rev().find(|var| failure.sources & inputs.vars() & bit(**var) != 0);
            suspect.map(|var| attempt(inputs, 0, bit(*var)))
        }
        _ => None,
    };
    retried.filter(|answer| !matches!(answer, Answer::Impossible(_))).unwrap_or(Answer::Impossible(failure))
}

struct Attempt<'a> {
    original: &'a Rc<Model>,
    model: &'a Model,
    inputs: &'a Inputs,
    /// Givens to keep, and to set aside, where some are redundant.
    kept: Mask,
    doubted: Mask,
}

impl Attempt<'_> {
    /// Solves from independent givens alone, so that every equation holds exactly, and then compares the rest.
    fn run(&self) -> Answer {
        let system = System::new(self.original, self.model, &self.inputs.relations);
        let zeros = mask_of(self.inputs.values.iter().filter(|(_, x)| *x == 0.0).map(|(var, _)| *var));
        let mut knowledge = Knowledge::new(self.original, &self.inputs.relations, zeros & !self.doubted);
        let mut ranked: Vec<Var> = knowledge.witness.order.clone();
        ranked.retain(|var| self.inputs.vars() & bit(*var) != 0);
        let rank = |var: Var| if self.kept & bit(var) != 0 { 0 } else { 2 - usize::from(zeros & bit(var) != 0) };

        let mut start = system.start();
        let mut spare = Vec::new();
        for var in (0..3).flat_map(|level| ranked.iter().copied().filter(move |var| rank(*var) == level)) {
            let given = self.inputs.value(var).unwrap_or(f64::NAN);
            if self.doubted & bit(var) == 0 && knowledge.learn(var) {
                if let Err(failure) = system.give(&mut start, var, given, How::Given) {
                    return Answer::Impossible(failure);
                }
            } else {
                spare.push((var, given));
            }
        }

        let mut solutions = Vec::new();
        let pending = spare.iter().map(|&(var, x)| (var, x, How::Given));
        let defaults = self.model.defaults.iter().map(|&(var, x)| (var, x, How::Assumed));
        system.complete(start, knowledge, &pending.chain(defaults).collect::<Vec<_>>(), &mut solutions);
        if solutions.is_empty() {
            return Answer::Impossible(system.into_failure());
        }
        self.compare(solutions, &spare)
    }

    fn compare(&self, mut solutions: Vec<State>, spare: &[(Var, f64)]) -> Answer {
        for state in &mut solutions {
            let mismatch = |&(var, given): &(Var, f64)| Mismatch {
                var,
                given,
                computed: state.values[var],
                others: state.sources[var],
            };
            state.mismatches = spare.iter().map(mismatch).filter(|mismatch| mismatch.share() > 1e-9).collect();
        }
        let worst = |state: &State| state.mismatches.iter().map(Mismatch::share).fold(0.0, f64::max);
        let closest = solutions.iter().min_by(|a, b| worst(a).total_cmp(&worst(b)));
        if let Some(closest) = closest.filter(|state| worst(state) > AGREEMENT) {
            return Answer::Conflict(closest.mismatches.iter().copied().filter(|m| m.share() > AGREEMENT).collect());
        }
        let typical = typical_values(self.original);
        let mut distinct: Vec<State> = Vec::new();
        for state in solutions.into_iter().filter(|state| worst(state) <= AGREEMENT) {
            if !distinct.iter().any(|other| other.is_same_solution(&state, &typical)) {
                let oddness = self.oddness(&state, &typical);
                let place = distinct.partition_point(|other| self.oddness(other, &typical) <= oddness);
                distinct.insert(place, state);
            }
        }
        Answer::Found(distinct)
    }

    /// Lower for the more practical solution. Values at their defaults count first, then the device's own rule, or
    /// else likeness to an ordinary design.
    fn oddness(&self, state: &State, typical: &Values) -> f64 {
        let strays =
            self.model.defaults.iter().filter(|(var, usual)| (state.values[*var] - usual).abs() > AGREEMENT * usual);
        1e6 * strays.count() as f64
            + match self.model.practical.map(|var| state.values[var]).filter(|x| x.is_finite()) {
                Some(merit) => -merit,
                None => members(state.known)
                    .map(|var| {
                        let relative = state.values[var] / typical[var];
                        (relative.abs() + 0.05).ln().abs() + if relative < 0.0 { 10.0 } else { 0.0 }
                    })
                    .sum(),
            }
    }
}

/// Works `steps` again from `values`, leaving the variables in `fixed` as they are. It follows a student's numbers
/// down the page, so no range applies.
pub fn replay(model: &Rc<Model>, steps: &[Step], values: &mut Values, fixed: Mask) {
    let system = System::new(model, model, &[]);
    for step in steps.iter().filter(|step| fixed & bit(step.var) == 0) {
        let before = values[step.var];
        values[step.var] = match &step.how {
            How::Direct { equation, form } => equation.forms(step.var)[*form].eval(values),
            How::Loop(cycle) => {
                let roots = system.roots(cycle, values).unwrap_or_default();
                roots.into_iter().min_by(|a, b| (a - before).abs().total_cmp(&(b - before).abs())).unwrap_or(f64::NAN)
            }
            _ => before,
        };
    }
}
