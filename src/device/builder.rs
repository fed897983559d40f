//! The small language that a device's file is written in.

use super::model::{Caution, Change, Lapse, Model, Order, Slip};
use super::{Equation, Group, Mistake, Role, Variable};
use crate::expr::{Condition, Mask, mask_of, parse_condition, parse_equation};
use crate::quantity::{Kind, parse_float};
use crate::text::{Text, t};
use std::rc::Rc;

pub struct Builder<'a> {
    pub(super) model: Model,
    /// The value chosen for each option.
    chosen: &'a [&'static str],
    group: Group,
}

impl<'a> Builder<'a> {
    pub(super) fn new(chosen: &'a [&'static str]) -> Self {
        Self { model: Model::default(), chosen, group: Group { title: t("Data", "Datos"), starts_open: true } }
    }

    /// Whether some option has this value.
    pub fn is(&self, value: &str) -> bool {
        self.chosen.contains(&value)
    }

    /// The variables that follow are always on show.
    pub fn section(&mut self, title: Text) {
        self.group = Group { title, starts_open: true };
    }

    /// The variables that follow are folded away until needed.
    pub fn folded(&mut self, title: Text) {
        self.group = Group { title, starts_open: false };
    }

    pub fn var(&mut self, name: &'static str, kind: Kind, label: Text) -> &mut Variable {
        self.model.variables.push(Variable::new(name, kind, label, self.group));
        let last = self.model.variables.len() - 1;
        &mut self.model.variables[last]
    }

    pub fn edit(&mut self, name: &str) -> &mut Variable {
        let var = self.model.var(name);
        &mut self.model.variables[var]
    }

    /// A diameter and its radius, which share a row of the form.
    pub fn twins(&mut self, diameter: (&'static str, Text), radius: (&'static str, Text)) {
        let first = self.model.variables.len();
        self.var(diameter.0, Kind::Length, diameter.1).twin = Some(first + 1);
        self.var(radius.0, Kind::Length, radius.1).twin = Some(first);
        let why = t("A diameter is twice the radius.", "El diámetro es el doble del radio.");
        self.define(&format!("{} = 2*{}", diameter.0, radius.0), why);
    }

    fn mask(&self, names: &str) -> Mask {
        mask_of(self.model.vars(names))
    }

    fn condition(&self, formula: &str) -> Condition {
        parse_condition(formula, &|name| self.model.var(name))
    }

    fn add(&mut self, formula: &str, why: Text, role: Role) {
        self.model.equations.push(Rc::new(self.model.equation(formula, why, role)));
    }

    pub fn law(&mut self, formula: &str, why: Text) {
        self.add(formula, why, Role::Physics);
    }

    pub fn define(&mut self, formula: &str, why: Text) {
        self.add(formula, why, Role::Bookkeeping);
    }

    pub fn restate(&mut self, formula: &str, why: Text) {
        self.add(formula, why, Role::Restated);
    }

    pub fn one_way(&mut self, formula: &str, why: Text) {
        self.add(formula, why, Role::OneWay);
    }

    /// A definition that holds only while `name` is zero, or only while it is not.
    pub fn define_if(&mut self, name: &str, is_zero: bool, formula: &str, why: Text) {
        let mut equation = self.model.equation(formula, why, Role::Bookkeeping);
        equation.only_if_zero = Some((self.model.var(name), is_zero));
        self.model.equations.push(Rc::new(equation));
    }

    pub fn default(&mut self, name: &str, value: f64) {
        let place = if name == "Ks" { 0 } else { self.model.defaults.len() };
        self.model.defaults.insert(place, (self.model.var(name), value));
    }

    pub fn smaller(&mut self, low: &str, high: &str) {
        self.model.orders.push(Order { low: self.model.var(low), high: self.model.var(high), may_equal: false });
    }

    pub fn no_larger(&mut self, low: &str, high: &str) {
        self.model.orders.push(Order { low: self.model.var(low), high: self.model.var(high), may_equal: true });
    }

    pub fn caution(&mut self, code: &'static str, when: &str, fields: &str, text: Text) {
        self.model.cautions.push(Caution { code, when: self.condition(when), fields: self.mask(fields), text });
    }

    pub fn lapse(&mut self, names: &str, when: &str, through: &str, reason: Text) {
        let lapse = Lapse { vars: self.mask(names), when: self.condition(when), through: self.mask(through), reason };
        self.model.lapses.push(lapse);
    }

    pub fn unbounded(&mut self, name: &str, reason: Text) {
        self.model.unbounded.push((self.model.var(name), reason));
    }

    /// A mistake that turns each first text of the formulas into the second.
    pub fn slip(&mut self, mistake: Mistake, edits: &[(&'static str, &'static str)], what_happened: Text) {
        self.model.slips.push(Slip { mistake, change: Change::Formulas(edits.to_vec()), what_happened });
    }

    pub fn misread(&mut self, mistake: Mistake, names: &str, factor: f64, what_happened: Text) {
        self.model.slips.push(Slip { mistake, change: Change::Misread(self.mask(names), factor), what_happened });
    }

    /// Adds `name=value` pairs, in SI, to [`Model::sample`].
    pub fn sample(&mut self, pairs: &str) {
        for (name, value) in pairs.split_whitespace().filter_map(|pair| pair.split_once('=')) {
            self.model.sample.push((self.model.var(name), parse_float(value).expect("a number")));
        }
    }

    pub fn results(&mut self, headline: &str, highlights: &str) {
        self.model.headline = self.model.vars(headline).collect();
        self.model.highlights = self.model.vars(highlights).collect();
    }

    pub fn prefer_largest(&mut self, name: &str) {
        self.model.practical = Some(self.model.var(name));
    }
}

impl Model {
    pub fn equation(&self, formula: &str, why: Text, role: Role) -> Equation {
        let sides = parse_equation(formula, &|name| self.var(name));
        Equation::new(formula, sides, why, role, self.matching(&|variable| variable.range.min >= 0.0))
    }
}
