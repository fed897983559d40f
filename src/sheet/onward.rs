//! "Continue in…": carries results on to the device that needs them.

use crate::analysis::Analysis;
use crate::device::{DEVICES, Device};
use crate::input::typed;
use crate::problem::Problem;
use crate::problem::page::FROM;
use crate::solve::State;

/// Any device with a lining.
const FRICTION: &str =
    "drum long-shoe short-shoe double-block pivoted-shoe band centrifugal disc cone caliper button-pad";
const BRAKES: &str = "drum long-shoe short-shoe double-block pivoted-shoe band disc cone caliper button-pad";
const CLUTCHES: &str = "centrifugal disc cone";

/// From which devices, to which, and what goes: each a variable there and a formula here. The first must be known.
const ROUTES: [(&str, &str, &str); 12] = [
    (
        "load",
        "stop",
        "I = (1 + k_rot)*m*r_w^2/(n*i^2); omega0 = omega0; omega_f = i*v_f/r_w; T_load = m*g*sin(slope)*r_w/(n*i); t = t",
    ),
    ("inertia", "stop flywheel", "I = I_ref"),
    ("inertia", "engagement", "I2 = I_ref"),
    ("flywheel", "stop", "I = I; omega0 = omega"),
    ("flywheel", "inertia", "I = I"),
    ("load stop", BRAKES, "T = T; omega = omega0"),
    ("engagement", "disc cone", "T = T"),
    (CLUTCHES, "engagement", "T = T; omega1 = omega; I2 = I"),
    (BRAKES, "stop", "T = T; omega0 = omega; I = I"),
    (FRICTION, "thermal", "E = E"),
    ("engagement stop load", "thermal", "E = E"),
    ("engagement", "stop", "I = I1 + I2; omega0 = abs(omega_f)"),
];

/// A new problem on each device that this solution has something for.
pub fn continuations(analysis: &Analysis, state: &State) -> Vec<(&'static Device, Problem)> {
    let (source, style) = (&analysis.setup, analysis.style);
    let lists = |list: &str, device: &Device| list.split(' ').any(|id| id == device.id);
    let carry = |target: &'static Device| {
        let (.., cargo) = ROUTES.iter().find(|(from, to, _)| lists(from, source.device) && lists(to, target))?;
        let mut problem =
            Problem { material: analysis.material.map(|material| material.id.into()), ..Problem::new(target.id) };
        problem.set_style(style);
        let model = problem.setup_of(target).model;
        for (i, (name, formula)) in cargo.split("; ").filter_map(|item| item.split_once(" = ")).enumerate() {
            let (variable, si) = (&model.variables[model.var(name)], source.model.formula(formula).eval(&state.values));
            if variable.range.contains(si) {
                problem.given.insert(name.into(), typed(si, variable.kind.usual_unit(style.units), style.decimal));
                problem.set_page(&[FROM, name].concat(), Some(source.device.id));
            } else if i == 0 {
                return None;
            }
        }
        Some((target, problem))
    };
    DEVICES.iter().copied().filter_map(carry).collect()
}
