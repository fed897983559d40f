//! The results of parts that are alike, side by side.

use super::parts::{Part, full_name, split_name};
use super::snapshot::Snapshot;

#[derive(Clone, Debug, PartialEq)]
pub struct Comparison {
    pub ids: Vec<String>,
    /// A symbol, and its value in each part.
    pub rows: Vec<(String, Vec<String>)>,
}

/// One for each part that others are like.
pub fn all(now: &Snapshot) -> Vec<Comparison> {
    let bases = now.parts.iter().filter(|part| part.follows.is_none());
    bases.filter_map(|base| of(now, base)).collect()
}

fn of(now: &Snapshot, base: &Part) -> Option<Comparison> {
    let is_kin = |part: &&Part| now.problem.lineage(&part.id).last().is_some_and(|root| root.id == base.id);
    let ids: Vec<String> = now.parts.iter().filter(is_kin).map(|part| part.id.clone()).collect();
    if ids.len() < 2 {
        return None;
    }
    let (model, mut names) = (now.model(), Vec::new());
    for var in now.headline() {
        let (id, name) = split_name(&model.variables[var].name);
        if ids.iter().any(|own| own == id) && names.iter().all(|(listed, _)| *listed != name) {
            names.push((name, var));
        }
    }
    let row = |(name, var): (&str, usize)| {
        // One unit for the whole row, or the numbers could not be compared.
        let shown = |id: &String| {
            let si = now.value(model.find(&full_name(id, name))?)?;
            Some(now.analysis.shown(var, si))
        };
        (model.variables[var].symbol.plain(now.lang()), ids.iter().map(|id| shown(id).unwrap_or("?".into())).collect())
    };
    let rows: Vec<_> = names.into_iter().map(row).collect();
    (!rows.is_empty()).then_some(Comparison { ids, rows })
}
