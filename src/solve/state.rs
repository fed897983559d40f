//! One branch of a solution as it is worked out, and the ways that a branch can fail.

use super::{Loop, Mismatch};
use crate::device::{Equation, Order};
use crate::expr::{MAX_VARS, Mask, Values, Var, bit, mask_of, members};
use crate::text::Text;
use std::rc::Rc;

/// A set of equations, one bit each. A device's own and one typed relation to a field fit.
pub type Equations = u128;

#[derive(Clone)]
pub struct State {
    pub values: Values,
    pub known: Mask,
    /// Determined, but unbounded or undefined.
    pub void: Mask,
    pub void_reasons: Vec<(Mask, Text)>,
    pub assumed: Mask,
    /// The givens and assumptions that each value rests on.
    pub sources: [Mask; MAX_VARS],
    pub steps: Vec<Step>,
    pub mismatches: Vec<Mismatch>,
    /// Determined in principle, but the search could not reach them.
    pub beyond_reach: Mask,
    /// Each equation's variables that zeros have not wiped out.
    pub(super) live: Vec<Mask>,
    /// Checked, or not in force.
    pub(super) spent: Equations,
    /// Met by a whole stretch of values, so they determine nothing here.
    pub(super) barren: Equations,
    /// Variables that some loop took to be valid.
    pub(super) leaned_on: Mask,
}

#[derive(Clone)]
pub struct Step {
    pub var: Var,
    pub how: How,
    /// The values that it uses directly.
    pub inputs: Mask,
}

#[derive(Clone)]
pub enum How {
    Given,
    Assumed,
    Direct {
        equation: Rc<Equation>,
        form: usize,
    },
    Loop(Rc<Loop>),
    /// The equations fix the value whatever the variables in `free` are.
    Cancels {
        equations: Vec<Rc<Equation>>,
        free: Mask,
    },
}

impl Step {
    pub(super) fn may_branch(&self) -> bool {
        match &self.how {
            How::Direct { equation, .. } => equation.forms(self.var).len() > 1,
            How::Loop(cycle) => !cycle.is_affine,
            _ => false,
        }
    }
}

impl How {
    pub fn equations(&self) -> Vec<Rc<Equation>> {
        match self {
            Self::Given | Self::Assumed => Vec::new(),
            Self::Direct { equation, .. } => vec![equation.clone()],
            Self::Loop(cycle) => cycle.equations(),
            Self::Cancels { equations, .. } => equations.clone(),
        }
    }
}

impl State {
    pub fn step(&self, var: Var) -> Option<&Step> {
        self.steps.iter().find(|step| step.var == var)
    }

    pub fn value(&self, var: Var) -> Option<f64> {
        (self.known & bit(var) != 0).then_some(self.values[var])
    }

    /// The givens that it was solved from, which leaves out any that were redundant.
    pub fn given(&self) -> Mask {
        mask_of(self.steps.iter().filter(|step| matches!(step.how, How::Given)).map(|step| step.var))
    }

    /// `vars`, and every value that went into them.
    pub fn ancestry(&self, vars: Mask) -> Mask {
        self.steps
            .iter()
            .rev()
            .fold(vars, |found, step| if found & bit(step.var) != 0 { found | step.inputs } else { found })
    }

    pub(super) fn sources_of(&self, vars: Mask) -> Mask {
        members(vars & self.known).fold(0, |sources, var| sources | self.sources[var])
    }

    pub(super) fn call_assumed(&mut self, vars: Mask) {
        self.assumed |= vars;
        self.steps.iter_mut().filter(|step| vars & bit(step.var) != 0).for_each(|step| step.how = How::Assumed);
    }

    pub(super) fn is_same_solution(&self, other: &Self, typical: &Values) -> bool {
        self.known == other.known
            && members(self.known).all(|var| {
                let (a, b) = (self.values[var], other.values[var]);
                (a - b).abs() <= 1e-6 * a.abs() || a.abs().max(b.abs()) <= 1e-9 * typical[var].abs()
            })
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Cause {
    OutOfRange {
        var: Var,
        value: f64,
    },
    Misordered(Order),
    NoRoot(Var),
    /// An equation fails with nothing left in it to solve for.
    Unmet,
}

pub struct Failure {
    pub cause: Cause,
    /// The givens and assumptions that lead to it.
    pub sources: Mask,
    /// What was known by then.
    pub state: State,
}
