//! One attempt at a problem: set redundant givens aside, solve, compare them, and rank the solutions.

use super::system::System;
use super::witness::{Knowledge, typical_values};
use super::{AGREEMENT, Answer, How, Inputs, Mismatch, State};
use crate::device::Model;
use crate::expr::{Mask, Values, Var, bit, mask_of, members};
use crate::quantity::Kind;
use std::rc::Rc;

pub struct Attempt<'a> {
    pub original: &'a Rc<Model>,
    pub model: &'a Model,
    pub inputs: &'a Inputs,
    /// Givens to keep, and to set aside, where some are redundant.
    pub kept: Mask,
    pub doubted: Mask,
}

impl Attempt<'_> {
    /// Solves from independent givens alone, so that every equation holds exactly, and then compares the rest.
    pub fn run(&self) -> Answer {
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
                is_temperature: self.model.kind(var) == Kind::Temperature,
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
