//! Finds a value whose unknown ingredients cancel, such as the arm that self-locks a band of any tension.
//! It gives the ingredients stand-in values, twice, and keeps a result only if both trials agree.

use super::plan::Planner;
use super::state::{How, State, Step};
use super::system::System;
use super::witness::Knowledge;
use crate::expr::{Mask, Var, bit, mask_of, members};

/// Stand-ins start at an ordinary design's values. The real givens may call for larger or smaller ones.
const SIZES: [f64; 7] = [1.0, 0.3, 3.0, 0.03, 30.0, 1e-3, 1e3];

impl System<'_> {
    pub fn by_cancelling(&self, state: &State, knowledge: &Knowledge, open: Mask) -> Option<Vec<(Step, f64)>> {
        let planner = Planner::new(self, state, &knowledge.witness);
        let linked = self.linked_to(state, open) & !open;
        let by_order = || knowledge.witness.order.iter().copied().filter(|var| linked & bit(*var) != 0);
        let mut singles = by_order().map(bit).filter(|free| planner.reach(*free) & open != 0).take(3);
        singles.find_map(|free| self.try_free(state, knowledge, open, free)).or_else(|| {
            let mut filled = knowledge.clone();
            self.try_free(state, knowledge, open, mask_of(by_order().filter(|var| filled.learn(*var))))
        })
    }

    /// The unknowns that some chain of equations joins to `vars`.
    fn linked_to(&self, state: &State, vars: Mask) -> Mask {
        let joined = state.live.iter().map(|live| live & !state.known).filter(|unknown| unknown & vars != 0);
        let grown = joined.fold(vars, |all, unknown| all | unknown);
        if grown == vars { vars } else { self.linked_to(state, grown) }
    }

    fn try_free(&self, state: &State, knowledge: &Knowledge, open: Mask, free: Mask) -> Option<Vec<(Step, f64)>> {
        let mut filled = knowledge.clone();
        filled.learn_all(free);
        let trial = |size: f64, nudge: f64| {
            let mut trial = state.clone();
            for (i, var) in members(free).enumerate() {
                let range = self.model.variables[var].range;
                let factor = if range.max.is_finite() { 1.0 } else { size } * (1.0 - nudge / (i + 1) as f64);
                let x = knowledge.witness.values[var] * if range.is_whole { 1.0 } else { factor };
                self.give(&mut trial, var, x, How::Given).map_err(|_| None)?;
            }
            self.aside(trial, &filled)
        };
        // Where every trial fails, a value found before any branching still holds, and may be why they fail.
        let before_failing = |nudge: f64| {
            let failed = trial(1.0, nudge).err()??.state;
            (!failed.steps[state.steps.len()..].iter().any(Step::may_branch)).then(|| vec![failed])
        };
        let mut pairs = SIZES.iter().filter_map(|size| Some((trial(*size, 0.0).ok()?, trial(*size, 0.04).ok()?)));
        let (first, second) = pairs.next().or_else(|| before_failing(0.0).zip(before_failing(0.04)))?;
        let found_steps = &first[0].steps[state.steps.len()..];
        let mut reached = found_steps.iter().map(|step| step.var).filter(|var| open & bit(*var) != 0);
        // Two trials may agree only because both gave an unknown the same sign.
        let rests_on_a_guessed_sign = |var: Var| {
            let route = found_steps.iter().filter(|step| first[0].ancestry(bit(var)) & bit(step.var) != 0);
            route.flat_map(|step| step.how.equations()).any(|equation| equation.switches & !open & !state.known != 0)
        };
        let var = reached.find(|var| !agreed(*var, &first, &second).is_empty() && !rests_on_a_guessed_sign(*var))?;

        let used = first[0].ancestry(bit(var));
        let route = || found_steps.iter().filter(|step| used & bit(step.var) != 0);
        let mut values = agreed(var, &first, &second);
        // Stand-ins of one size may rule out a root that others allow.
        if route().any(Step::may_branch) {
            values.extend(pairs.flat_map(|(first, second)| agreed(var, &first, &second)));
        }
        let how =
            How::Cancels { equations: route().flat_map(|step| step.how.equations()).collect(), free: free & used };
        let step = Step { var, how, inputs: route().fold(0, |all, step| all | step.inputs) & state.known };
        let is_first = |(i, x): &(usize, &f64)| !values[..*i].iter().any(|earlier| is_same(*earlier, **x));
        Some(values.iter().enumerate().filter(is_first).map(|(_, x)| (step.clone(), *x)).collect())
    }
}

fn is_same(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-8 * a.abs()
}

/// The values of `var` that both trials found.
fn agreed(var: Var, first: &[State], second: &[State]) -> Vec<f64> {
    first
        .iter()
        .map(|found| found.values[var])
        .filter(|x| second.iter().any(|other| is_same(*x, other.values[var])))
        .collect()
}
