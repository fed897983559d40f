//! One relation between variables. Any of them may be the unknown.

use crate::notation::expr::{Expr, Func, Op, Values, Var, VarSet, isolate};
use crate::notation::set::Set;
use crate::notation::text::Text;
use std::sync::OnceLock;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Equations;
/// Equations, by their places in a system.
pub type EquationSet = Set<Equations>;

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
    pub vars: VarSet,
    pub why: Text,
    pub role: Role,
    /// The free body whose balance it is.
    pub body: Option<&'static str>,
    /// Holds only while all these variables are zero (true), or while some is not (false).
    pub only_if_zero: Option<(VarSet, bool)>,
    /// Variables whose sign alone matters. The equation jumps where one changes sign.
    pub switches: VarSet,
    /// The expressions whose signs choose its pieces.
    tests: Vec<Expr>,
    non_negative: VarSet,
    forms: Vec<OnceLock<Forms>>,
}

/// The rearrangements for one variable, and the sums in the divisors of each.
struct Forms(Vec<Expr>, Vec<Vec<Expr>>);

fn signs<'a>(of: impl Iterator<Item = &'a Expr>, values: &Values) -> u64 {
    of.fold(0, |signs, expr| signs.rotate_left(1) ^ u64::from(expr.eval(values) < 0.0))
}

impl Equation {
    pub fn new(formula: &str, (left, right): (Expr, Expr), why: Text, role: Role, non_negative: VarSet) -> Self {
        let residual = Expr::binary(Op::Sub, left.clone(), right.clone());
        let vars = residual.vars();
        let forms = vars.iter().map(|_| OnceLock::new()).collect();
        let (mut switches, mut tests) = (VarSet::new(), Vec::new());
        residual.walk(&mut |node| {
            if let Expr::Call(Func::BySign, arguments) = node {
                switches.add_all(&arguments[0].vars());
                tests.push(arguments[0].clone());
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
            body: None,
            only_if_zero: None,
            switches,
            tests,
            non_negative,
            forms,
        }
    }

    pub fn renumbered(&self, new: &dyn Fn(Var) -> Var) -> Self {
        let sides = (self.left.renumbered(new), self.right.renumbered(new));
        Self {
            body: self.body,
            only_if_zero: self.only_if_zero.as_ref().map(|(gate, is_zero)| (gate.iter().map(new).collect(), *is_zero)),
            ..Self::new(&self.formula, sides, self.why, self.role, self.non_negative.iter().map(new).collect())
        }
    }

    /// What `var`, which must be one of its variables, may equal. Empty where only a search can find it.
    pub fn forms(&self, var: Var) -> &[Expr] {
        &self.rearranged(var).0
    }

    /// The value of one form, and bits that change at each pole or jump.
    pub fn evaluate(&self, var: Var, form: usize, values: &Values) -> (f64, u64) {
        let Forms(forms, sums) = self.rearranged(var);
        (forms[form].eval(values), signs(sums[form].iter().chain(&self.tests), values))
    }

    /// Which of its pieces applies, as bits. It may jump where that changes.
    pub fn piece(&self, values: &Values) -> u64 {
        signs(self.tests.iter(), values)
    }

    fn rearranged(&self, var: Var) -> &Forms {
        self.forms[self.vars.count_below(var)].get_or_init(|| {
            let forms = isolate(&self.left, &self.right, var, &self.non_negative);
            let sums = forms.iter().map(Expr::sums_in_divisors).collect();
            Forms(forms, sums)
        })
    }

    pub fn applies(&self, values: &Values) -> bool {
        self.only_if_zero.as_ref().is_none_or(|(gate, is_zero)| gate.iter().all(|var| values[var] == 0.0) == *is_zero)
    }

    pub fn is_gated_by(&self, var: Var) -> bool {
        self.only_if_zero.as_ref().is_some_and(|(gate, _)| gate.contains(var))
    }

    /// Whether it is written as `var = …`.
    pub fn gives(&self, var: Var) -> bool {
        self.left == Expr::Var(var)
    }

    pub fn can_give(&self, var: Var) -> bool {
        (self.role != Role::OneWay || self.gives(var)) && !self.switches.contains(var)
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
