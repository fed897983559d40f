//! A device with its options chosen: variables, equations and the rules around them, as plain data.

use super::{Equation, Group, Mistake, Role, Variable};
use crate::expr::{self, Condition, Expr, Leaves, Mask, Symbol, Values, Var, bit, mask_of, members};
use crate::quantity::{Kind, Style};
use crate::text::{AND, Lang, Text, list, lower_first};
use std::rc::Rc;

#[derive(Clone, Default)]
pub struct Model {
    pub variables: Vec<Variable>,
    pub equations: Vec<Rc<Equation>>,
    /// In the order that they apply.
    pub defaults: Vec<(Var, f64)>,
    pub orders: Vec<Order>,
    pub cautions: Vec<Caution>,
    pub lapses: Vec<Lapse>,
    pub slips: Vec<Slip>,
    /// An ordinary design, as independent values from which all else follows by substitution.
    /// No two may be related by chance: the solver reads the device's structure off this point.
    pub sample: Vec<(Var, f64)>,
    /// What is found unless the problem says otherwise.
    pub headline: Vec<Var>,
    /// Results to put in front when they are not given.
    pub highlights: Vec<Var>,
    /// Of several solutions, the one with most of this is the practical one.
    pub practical: Option<Var>,
    /// Variables that may be infinite, each with the reason.
    pub unbounded: Vec<(Var, Text)>,
}

/// `low` must be below `high`.
#[derive(Clone, Copy, Debug)]
pub struct Order {
    pub low: Var,
    pub high: Var,
    pub may_equal: bool,
}

#[derive(Clone)]
pub struct Caution {
    pub code: &'static str,
    pub when: Condition,
    pub fields: Mask,
    /// `{name}` stands for a variable's value.
    pub text: Text,
}

/// Variables that stop meaning anything, rather than making the problem impossible, when they come out negative.
#[derive(Clone)]
pub struct Lapse {
    pub vars: Mask,
    pub when: Condition,
    /// They must have been worked out from this.
    pub through: Mask,
    pub reason: Text,
}

/// A known mistake, as a change to the problem.
#[derive(Clone)]
pub struct Slip {
    pub mistake: Mistake,
    pub change: Change,
    pub what_happened: Text,
}

#[derive(Clone)]
pub enum Change {
    /// Each first text in the device's formulas becomes the second.
    Formulas(Vec<(&'static str, &'static str)>),
    /// These variables enter the formulas so many times too large.
    Misread(Mask, f64),
}

impl Model {
    pub fn find(&self, name: &str) -> Option<Var> {
        self.variables.iter().position(|variable| variable.name == name)
    }

    /// For names in our own source.
    pub fn var(&self, name: &str) -> Var {
        self.find(name).unwrap_or_else(|| panic!("no variable {name}"))
    }

    pub fn vars<'a>(&'a self, names: &'a str) -> impl Iterator<Item = Var> + 'a {
        names.split_whitespace().map(|name| self.var(name))
    }

    pub fn formula(&self, formula: &str) -> Expr {
        expr::parse(formula, &|name| self.var(name))
    }

    /// A variable's value by name, if the device has it and it is known.
    pub fn value_of(&self, name: &str, values: &Values) -> Option<f64> {
        self.find(name).map(|var| values[var]).filter(|x| x.is_finite())
    }

    pub fn kind(&self, var: Var) -> Kind {
        self.variables[var].kind
    }

    pub fn matching(&self, wanted: &dyn Fn(&Variable) -> bool) -> Mask {
        mask_of((0..self.variables.len()).filter(|&var| wanted(&self.variables[var])))
    }

    /// The variables that matter under the chosen options.
    pub fn in_use(&self) -> Mask {
        self.equations.iter().fold(0, |mask, equation| mask | equation.vars)
    }

    /// Variables that only rounding gives, such as the whole number of faces.
    pub fn rounded(&self) -> Mask {
        self.equations
            .iter()
            .filter(|equation| equation.role == Role::OneWay)
            .fold(0, |mask, equation| mask | equation.left.vars())
    }

    pub fn unbounded_vars(&self) -> Mask {
        mask_of(self.unbounded.iter().map(|(var, _)| *var))
    }

    /// `var`, and its radius or diameter.
    pub fn with_twin(&self, var: Var) -> Mask {
        bit(var) | mask_of(self.variables[var].twin)
    }

    pub fn self_locking(&self) -> Option<&Caution> {
        self.cautions.iter().find(|caution| caution.code == "self-locking")
    }

    pub fn groups(&self) -> Vec<Group> {
        let mut groups = Vec::new();
        for variable in &self.variables {
            if !groups.contains(&variable.group) {
                groups.push(variable.group);
            }
        }
        groups
    }

    pub fn all_names(&self) -> Vec<&'static str> {
        self.variables.iter().map(|variable| variable.name).collect()
    }

    pub fn names(&self, vars: Mask) -> Vec<String> {
        members(vars).map(|var| self.variables[var].name.into()).collect()
    }

    pub fn written(&self, var: Var, lang: Lang) -> String {
        self.variables[var].symbol.plain(lang)
    }

    /// "D, b and f".
    pub fn written_list(&self, vars: Mask, lang: Lang) -> String {
        list(&members(vars).map(|var| self.written(var, lang)).collect::<Vec<_>>(), AND, lang)
    }

    /// "b (lining width)".
    pub fn described(&self, var: Var, lang: Lang) -> String {
        format!("{} ({})", self.written(var, lang), lower_first(self.variables[var].label.get(lang)))
    }

    /// The name, and "Lining width, b".
    pub fn menu_item(&self, var: Var, lang: Lang) -> (&'static str, String) {
        (self.variables[var].name, format!("{}, {}", self.variables[var].label.get(lang), self.written(var, lang)))
    }

    pub fn shown(&self, var: Var, si: f64, style: Style) -> String {
        style.quantity(si, self.kind(var))
    }

    /// Puts values in place of each `{name}`.
    pub fn fill(&self, text: Text, values: &Values, style: Style) -> String {
        text.fill_with(style.lang, &|name| self.find(name).map(|var| self.shown(var, values[var], style)))
    }
}

impl Leaves for Model {
    fn symbol(&self, var: Var) -> &Symbol {
        &self.variables[var].symbol
    }
}
