//! Finds every valid set of values that the givens determine.
//!
//! `witness` says which variables the givens fix. `system` substitutes while it can, `plan` finds a loop when it is
//! stuck, `roots` and `scan` solve the loop, and `cancel` finds values whose unknown ingredients cancel out.

mod attempt;
mod budget;
mod cancel;
mod limit;
mod missing;
mod plan;
mod retry;
mod roots;
mod scan;
mod span;
mod state;
mod system;
mod witness;

pub use budget::Budget;
pub use limit::{Limit, locks_when_unloaded, reachable_limit};
pub use missing::missing_givens;
pub use plan::{Link, Loop};
pub use retry::solve_altered;
pub use state::{Cause, Failure, How, State, Step};
pub use witness::typical_values;

use crate::device::{Equation, Model};
use crate::expr::{Mask, Values, Var, bit, mask_of};
use crate::quantity::unit::ZERO_CELSIUS;
use std::rc::Rc;
use system::System;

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
    is_temperature: bool,
}

impl Mismatch {
    pub fn share(&self) -> f64 {
        let gap = (self.given - self.computed).abs();
        match self.computed {
            _ if gap == 0.0 => 0.0,
            // 1% of a value in kelvin would forgive several degrees.
            kelvin if self.is_temperature => gap / (kelvin - ZERO_CELSIUS).abs().max(10.0),
            0.0 => 1.0,
            computed => gap / computed.abs(),
        }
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
