//! The fewest extra givens that would finish a problem.

use super::witness::Knowledge;
use super::{Inputs, State};
use crate::device::{Model, Role};
use crate::expr::{Mask, Var, bit, mask_of, members};
use std::rc::Rc;

/// Sets of givens that would each determine `wanted`, the most natural first. All are of one size.
pub fn missing_givens(model: &Rc<Model>, inputs: &Inputs, state: &State, wanted: Mask) -> Vec<Mask> {
    let supplied = state.given() | state.assumed;
    let zeros = mask_of(members(supplied).filter(|var| state.values[*var] == 0.0));
    let mut knowledge = Knowledge::new(model, &inputs.relations, zeros);
    knowledge.learn_all(supplied);
    let (wanted, rounded) = (before_rounding(model, &knowledge, wanted), model.rounded());
    knowledge.learn_all(rounded);
    let finishes = |extra: Mask| {
        let mut more = knowledge.clone();
        more.learn_all(extra);
        more.determined(wanted) == wanted
    };
    if finishes(0) {
        return Vec::new();
    }

    // What a problem would state: a device's independent values, and what its form always shows.
    let witness = &knowledge.witness;
    let is_stated = |place: usize, var: Var| place < witness.independent || model.variables[var].group.starts_open;
    let stated =
        witness.order.iter().copied().enumerate().filter(|(place, var)| is_stated(*place, *var)).map(|(_, var)| var);
    let mut candidates: Vec<Var> = stated.filter(|var| (state.known | wanted) & bit(*var) == 0).collect();
    candidates.retain(|var| model.variables[*var].twin.is_none_or(|twin| twin > *var));

    let mut singles: Vec<Mask> = candidates.iter().map(|var| bit(*var)).filter(|extra| finishes(*extra)).collect();
    if !wanted.is_power_of_two() {
        singles.extend(members(wanted).map(bit).filter(|extra| finishes(*extra)));
    }
    let others = members(model.in_use() & !state.known & !wanted & !rounded)
        .filter(|var| model.variables[*var].twin.is_none_or(|twin| twin > *var));
    if singles.is_empty() && wanted & mask_of(witness.order[..witness.independent].iter().copied()) != 0 {
        // A size that is asked for follows from a result that the form folds away, as a band's thickness from its stress.
        candidates.extend(others.filter(|var| !candidates.contains(var)).collect::<Vec<_>>());
        singles.extend(candidates.iter().map(|var| bit(*var)).filter(|extra| finishes(*extra)));
    }
    if !singles.is_empty() {
        return singles;
    }
    let without_spare = |order: &mut dyn Iterator<Item = Var>| {
        let all = mask_of(candidates.iter().copied()) | wanted;
        members(wanted)
            .chain(order)
            .fold(all, |kept, var| if finishes(kept & !bit(var)) { kept & !bit(var) } else { kept })
    };
    // Dropping folded variables first keeps `a` rather than its two offsets.
    let (shown, folded): (Vec<Var>, Vec<Var>) =
        candidates.iter().partition(|var| model.variables[**var].group.starts_open);
    let natural = without_spare(&mut folded.iter().chain(shown.iter().rev()).copied());
    let other = without_spare(&mut candidates.iter().rev().copied());
    let fewest = if other.count_ones() < natural.count_ones() { other } else { natural };
    let mut pairs = candidates.iter().flat_map(|a| candidates.iter().map(|b| bit(*a) | bit(*b)));
    vec![(fewest.count_ones() > 2).then(|| pairs.find(|pair| finishes(*pair))).flatten().unwrap_or(fewest)]
}

/// `wanted`, with the value to be rounded added wherever a rounded one is needed.
fn before_rounding(model: &Model, knowledge: &Knowledge, wanted: Mask) -> Mask {
    let mut all_but_rounded = knowledge.clone();
    all_but_rounded.learn_all(mask_of(knowledge.witness.order[..knowledge.witness.independent].iter().copied()));
    let to_round =
        model.equations.iter().find(|equation| equation.role == Role::OneWay).map(|equation| equation.right.vars());
    wanted | to_round.filter(|_| all_but_rounded.determined(wanted) != wanted).unwrap_or(0)
}
