//! "Continue in…": carries results on to the device that needs them.

use crate::devices::DEVICES;
use crate::engine::analysis::Analysis;
use crate::engine::device::Device;
use crate::engine::solve::State;
use crate::notation::input::typed;
use crate::problem::Problem;
use crate::problem::page::FROM;

/// A new problem on each device that this solution has something for.
pub fn continuations(source: &Device, analysis: &Analysis, state: &State) -> Vec<(&'static Device, Problem)> {
    let style = analysis.style;
    let carry = |target: &'static Device| {
        let route = source.onward.iter().find(|route| target.takes.contains(&route.to))?;
        let mut problem =
            Problem { material: analysis.material.map(|material| material.id.into()), ..Problem::new(target.id) };
        problem.set_style(style);
        let model = problem.setup_of(target).model;
        if !route.suits(&analysis.model, &state.values, &model) {
            return None;
        }
        for (i, &(name, formula)) in route.carries.iter().enumerate() {
            let (variable, si) =
                (&model.variables[model.var(name)], analysis.model.formula(formula).eval(&state.values));
            if variable.range.contains(si) {
                problem.given.insert(name.into(), typed(si, variable.kind.usual_unit(style.units), style.decimal));
                problem.set_page(&[FROM, name].concat(), Some(source.id));
            } else if i == 0 {
                return None;
            }
        }
        Some((target, problem))
    };
    DEVICES.iter().copied().filter_map(carry).collect()
}
