//! Devices as data. `catalog` has one file to a device; `parts` has what several share.

mod builder;
mod catalog;
mod equation;
mod mistake;
mod model;
mod parts;
#[cfg(test)]
mod reference;
mod variable;

pub use catalog::DEVICES;
pub use equation::{Equation, Role};
pub use mistake::Mistake;
pub use model::{Change, Model, Order, Slip};
pub use variable::{Group, Range, Variable};

use crate::text::{Text, t};
use builder::Builder;
use std::cell::RefCell;
use std::rc::Rc;

pub struct Device {
    pub id: &'static str,
    pub name: Text,
    pub family: Family,
    pub options: &'static [Choice],
    build: fn(&mut Builder),
}

/// An option. Its first value is the default.
pub struct Choice {
    pub name: &'static str,
    pub label: Text,
    pub values: &'static [(&'static str, Text)],
}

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

pub fn find(id: &str) -> Option<&'static Device> {
    DEVICES.iter().copied().find(|device| device.id == id)
}

/// A device with a value for each of its options.
#[derive(Clone)]
pub struct Setup {
    pub device: &'static Device,
    pub chosen: Vec<&'static str>,
    pub model: Rc<Model>,
}

impl Setup {
    pub fn is(&self, value: &str) -> bool {
        self.chosen.contains(&value)
    }
}

impl Device {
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
            if let Some(setup) = built.iter().find(|setup| setup.device.id == self.id && setup.chosen == chosen) {
                return setup.clone();
            }
            let mut builder = Builder::new(&chosen);
            (self.build)(&mut builder);
            let model = Rc::new(builder.model);
            built.push(Setup { device: self, chosen, model });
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
