//! The public description of the devices.

use crate::device::{DEVICES, Device, Model};
use crate::text::Lang;
use serde::Serialize;

/// A device, with its options and variables.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct DeviceInfo {
    /// What [`crate::Problem::device`] takes.
    pub id: &'static str,
    /// Its name for people.
    pub name: &'static str,
    /// Its options.
    pub options: Vec<OptionInfo>,
    /// Its variables, the same under every option.
    pub variables: Vec<VariableInfo>,
    /// What a problem with no `find` asks for.
    pub find: Vec<&'static str>,
}

/// An option of a device.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct OptionInfo {
    /// Its key in [`crate::Problem::options`].
    pub name: &'static str,
    /// Its name for people.
    pub label: &'static str,
    /// Its values. The first is the default.
    pub values: Vec<ValueInfo>,
}

/// One value of an option.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct ValueInfo {
    /// What a problem writes.
    pub value: &'static str,
    /// Its name for people.
    pub label: &'static str,
}

/// A variable of a device.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct VariableInfo {
    /// Its key in [`crate::Problem::given`].
    pub name: &'static str,
    /// Its name for people.
    pub label: &'static str,
    /// What it measures, such as `length`.
    pub kind: &'static str,
    /// The SI unit of its value.
    pub unit: &'static str,
    /// The values that it may take, in SI.
    pub range: RangeInfo,
    /// The value assumed when nothing determines it.
    pub default: Option<f64>,
}

/// The values that a variable may take.
#[derive(Clone, Copy, Debug, Serialize)]
#[non_exhaustive]
pub struct RangeInfo {
    /// The lower end, if there is one.
    pub min: Option<f64>,
    /// The upper end, if there is one.
    pub max: Option<f64>,
    /// Whether `min` itself is allowed.
    pub includes_min: bool,
    /// Whether `max` itself is allowed.
    pub includes_max: bool,
    /// Whether only whole numbers are.
    pub whole: bool,
}

/// Every device, with names in `lang`.
pub fn devices(lang: Lang) -> Vec<DeviceInfo> {
    DEVICES.iter().map(|device| describe(device, lang)).collect()
}

fn describe(device: &'static Device, lang: Lang) -> DeviceInfo {
    let model = device.setup(&|_| None).model;
    let options = device.options.iter().map(|choice| OptionInfo {
        name: choice.name,
        label: choice.label.get(lang),
        values: choice.values.iter().map(|(value, label)| ValueInfo { value, label: label.get(lang) }).collect(),
    });
    DeviceInfo {
        id: device.id,
        name: device.name.get(lang),
        options: options.collect(),
        variables: (0..model.variables.len()).map(|var| variable(&model, var, lang)).collect(),
        find: model.headline.iter().map(|var| model.variables[*var].name).collect(),
    }
}

fn variable(model: &Model, var: usize, lang: Lang) -> VariableInfo {
    let (variable, range) = (&model.variables[var], model.variables[var].range);
    let finite = |x: f64| x.is_finite().then_some(x);
    VariableInfo {
        name: variable.name,
        label: variable.label.get(lang),
        kind: variable.kind.id(),
        unit: variable.kind.si_unit().symbol,
        range: RangeInfo {
            min: finite(range.min),
            max: finite(range.max),
            includes_min: range.includes_min,
            includes_max: range.includes_max,
            whole: range.is_whole,
        },
        default: model.defaults.iter().find(|(own, _)| *own == var).map(|(_, x)| *x),
    }
}
