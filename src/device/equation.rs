//! One relation between variables. Any of them may be the unknown.

use crate::expr::{Expr, Func, Mask, Op, Values, Var, bit, isolate, members};
use crate::text::Text;
use std::cell::OnceCell;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Physics,
    /// A definition such as D = 2r. Its step is folded away.
    Bookkeeping,
    /// Follows from the others. Used only where they are stuck.
    Restated,
    /// Gives its left side and cannot be undone, as when rounding up.
    OneWay,
    /// Typed into a field.
    Relation,
}

pub struct Equation {
    /// As written in the device's file.
    pub formula: String,
    pub left: Expr,
    pub right: Expr,
    /// Left minus right.
    pub residual: Expr,
    pub vars: Mask,
    pub why: Text,
    pub role: Role,
    /// Holds only while this variable is zero (true) or is not (false).
    pub only_if_zero: Option<(Var, bool)>,
    /// Variables whose sign alone matters. The equation jumps where one changes sign.
    pub switches: Mask,
    non_negative: Mask,
    forms: Vec<OnceCell<Vec<Expr>>>,
}

impl Equation {
    pub fn new(formula: &str, (left, right): (Expr, Expr), why: Text, role: Role, non_negative: Mask) -> Self {
        let residual = Expr::binary(Op::Sub, left.clone(), right.clone());
        let vars = residual.vars();
        let forms = members(vars).map(|_| OnceCell::new()).collect();
        let mut switches = 0;
        residual.walk(&mut |node| {
            if let Expr::Call(Func::BySign, arguments) = node {
                switches |= arguments[0].vars();
            }
        });
        Self {
            formula: formula.into(),
            left,
            right,
            residual,
            vars,
            why,
            role,
            only_if_zero: None,
            switches,
            non_negative,
            forms,
        }
    }

    /// What `var`, which must be one of its variables, may equal. Empty where only a search can find it.
    pub fn forms(&self, var: Var) -> &[Expr] {
        let place = (self.vars & (bit(var) - 1)).count_ones() as usize;
        self.forms[place].get_or_init(|| isolate(&self.left, &self.right, var, self.non_negative))
    }

    pub fn applies(&self, values: &Values) -> bool {
        self.only_if_zero.is_none_or(|(var, is_zero)| (values[var] == 0.0) == is_zero)
    }

    pub fn can_give(&self, var: Var) -> bool {
        (self.role != Role::OneWay || self.left == Expr::Var(var)) && self.switches & bit(var) == 0
    }

    /// The value that its left side keeps over a whole stretch of its other variables.
    pub fn plateau(&self) -> Option<f64> {
        matches!(self.right, Expr::Call(Func::Peak, _)).then_some(std::f64::consts::FRAC_PI_2)
    }

    pub fn holds(&self, values: &Values) -> bool {
        let (residual, size) = self.residual.sized(values);
        residual.is_finite() && residual.abs() <= 1e-8 * size
    }
}
