//! All that makes a device. Each piece is a field, so a device that lacks one does not compile.

use super::chart::Topic;
use super::figure::Figure;
use super::model::{Builder, Model};
use super::theory::Theory;
use crate::notation::expr::{Values, Var};
use crate::notation::text::{Text, t};
use std::cell::RefCell;
use std::sync::Arc;

pub struct Device {
    pub id: &'static str,
    pub name: Text,
    pub family: Family,
    pub options: &'static [Choice],
    /// Declares its variables, equations and mistakes.
    pub build: fn(&mut Builder),
    pub figure: Figure,
    /// A sketch for each body that [`Builder::balance`] names.
    pub free_bodies: &'static [(&'static str, Figure)],
    pub charts: &'static [Topic],
    pub theory: &'static Theory,
    pub examples: &'static [Example],
    /// The routes that may end here.
    pub takes: &'static [Intake],
    pub onward: &'static [Route],
    pub rotation: Rotation,
    pub flips: Flips,
    pub presets: &'static [Presets],
}

/// An option. Its first value is the default. No two options of a device share a value.
pub struct Choice {
    pub name: &'static str,
    pub label: Text,
    pub values: &'static [(&'static str, Text)],
}

/// Links name examples, so an example's id and givens never change.
pub struct Example {
    pub id: &'static str,
    pub options: &'static [(&'static str, &'static str)],
    pub given: &'static [(&'static str, &'static str)],
    pub find: &'static [&'static str],
    pub title: Text,
    /// `{name}` stands for a given, so the wording stays true when its numbers change.
    pub statement: Text,
}

/// Something that a device can be handed by another.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Intake(pub &'static str);

/// How a problem goes on in any device that takes `to`.
pub struct Route {
    pub to: Intake,
    /// Each a variable there and a formula here. The route is of no use without the first.
    pub carries: &'static [(&'static str, &'static str)],
}

impl Route {
    /// False where what it carries is out of order there, as when a load gains speed and a shaft must lose it.
    pub fn suits(&self, source: &Model, values: &Values, target: &Model) -> bool {
        let carried = |var: Var| {
            let (_, formula) = self.carries.iter().find(|(name, _)| *name == target.variables[var].name)?;
            Some(source.formula(formula).eval(values))
        };
        !target
            .orders
            .iter()
            .any(|order| carried(order.low).zip(carried(order.high)).is_some_and(|(low, high)| low > high))
    }
}

/// What turning the other way changes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rotation {
    None,
    /// Only the figure.
    Drawn,
    /// This option, which has two values.
    Option(&'static str),
    /// These two counts trade places. The first is the larger going forward.
    Swaps([&'static str; 2]),
}

/// The ways that books turn its figure, so that a student may want to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flips {
    None,
    Mirror,
    Both,
}

/// A menu that fills in some givens.
pub struct Presets {
    pub name: &'static str,
    pub label: Text,
    pub values: &'static [Preset],
}

pub struct Preset {
    pub id: &'static str,
    pub label: Text,
    /// An empty text clears the field.
    pub given: &'static [(&'static str, &'static str)],
}

/// A section of the gallery.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Rim,
    Face,
    Motion,
}

impl Family {
    pub const ALL: [Self; 3] = [Self::Rim, Self::Face, Self::Motion];

    pub fn name(self) -> Text {
        match self {
            Self::Rim => t("Shoes and bands", "Zapatas y cintas"),
            Self::Face => t("Discs, cones and pads", "Discos, conos y pastillas"),
            Self::Motion => t("Motion and heat", "Movimiento y calor"),
        }
    }
}

/// A device with a value for each of its options.
#[derive(Clone)]
pub struct Setup {
    pub device: &'static Device,
    pub model: Arc<Model>,
}

impl Setup {
    pub fn is(&self, value: &str) -> bool {
        self.model.is(value)
    }
}

impl PartialEq for Setup {
    fn eq(&self, other: &Self) -> bool {
        self.device.id == other.device.id && self.model.chosen == other.model.chosen
    }
}

impl Device {
    pub const fn is_whole(&self) -> bool {
        !self.examples.is_empty() && !self.charts.is_empty()
    }

    /// `value_of` gives each option's value by name. One that it lacks, or gets wrong, takes its default.
    pub fn setup<'a>(&'static self, value_of: &dyn Fn(&str) -> Option<&'a str>) -> Setup {
        thread_local! {
            static BUILT: RefCell<Vec<Setup>> = const { RefCell::new(Vec::new()) };
        }
        let pick = |choice: &Choice| {
            let wanted = value_of(choice.name);
            choice.values.iter().find(|(value, _)| Some(*value) == wanted).unwrap_or(&choice.values[0]).0
        };
        let chosen: Vec<&str> = self.options.iter().map(pick).collect();
        BUILT.with_borrow_mut(|built| {
            if let Some(setup) = built.iter().find(|setup| setup.device.id == self.id && setup.model.chosen == chosen) {
                return setup.clone();
            }
            built.push(Setup { device: self, model: Arc::new(Builder::run(self.build, chosen)) });
            built[built.len() - 1].clone()
        })
    }

    /// One setup for each combination of options, the default first.
    #[cfg(test)]
    pub fn all_setups(&'static self) -> Vec<Setup> {
        let count: usize = self.options.iter().map(|choice| choice.values.len()).product();
        let nth = |n: usize| {
            self.setup(&|name| {
                let place = self.options.iter().position(|choice| choice.name == name)?;
                let stride: usize = self.options[..place].iter().map(|choice| choice.values.len()).product();
                let values = self.options[place].values;
                Some(values[n / stride % values.len()].0)
            })
        };
        (0..count).map(nth).collect()
    }
}
