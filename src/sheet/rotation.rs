//! Reversing a device's rotation, and a drum's shoes by the name of their arrangement.

use crate::drawing::View;
use crate::problem::Problem;
use crate::problem::page::{MIRROR, REVERSED, UPSIDE_DOWN};
use crate::text::{Text, t};

/// Each with its lead and trail shoes going forward.
pub const ARRANGEMENTS: [(&str, Text, [u32; 2]); 3] = [
    ("simplex", t("Simplex", "Símplex"), [1, 1]),
    ("duplex", t("Duplex", "Dúplex"), [2, 0]),
    ("car", t("Car: duplex front, simplex rear", "Coche: dúplex delante, símplex detrás"), [6, 2]),
];
const COUNTS: [&str; 2] = ["n_lead", "n_trail"];

fn counts(problem: &Problem) -> [Option<u32>; 2] {
    COUNTS.map(|name| problem.given.get(name).map_or(Some(1), |text| text.trim().parse().ok()))
}

fn set_counts(problem: &mut Problem, counts: [u32; 2]) {
    for (name, count) in COUNTS.into_iter().zip(counts) {
        match counts {
            [1, 1] => problem.given.remove(name),
            _ => problem.given.insert(name.into(), count.to_string()),
        };
    }
}

pub fn is_reversed(problem: &Problem) -> bool {
    match counts(problem) {
        [Some(leads), Some(trails)] if leads != trails => leads < trails,
        _ => problem.flag(REVERSED),
    }
}

pub fn view(problem: &Problem, hides_results: bool) -> View {
    View {
        mirrored: problem.flag(MIRROR),
        upside_down: problem.flag(UPSIDE_DOWN),
        reversed: is_reversed(problem),
        hides_results,
    }
}

/// `None` for counts that have no name.
pub fn arrangement(problem: &Problem) -> Option<&'static str> {
    let [leads, trails] = counts(problem);
    let forward = [leads?.max(trails?), leads?.min(trails?)];
    ARRANGEMENTS.iter().find(|(.., counts)| *counts == forward).map(|(id, ..)| *id)
}

pub fn arrange(problem: &mut Problem, id: &str) {
    let is_reversed = is_reversed(problem);
    if let Some(&(.., [leads, trails])) = ARRANGEMENTS.iter().find(|(own, ..)| *own == id) {
        set_counts(problem, if is_reversed { [trails, leads] } else { [leads, trails] });
        problem.set_flag(REVERSED, is_reversed);
    }
}

pub fn can_reverse(device: &str) -> bool {
    !["load", "inertia", "thermal"].contains(&device)
}

/// Turns the drum the other way, through whichever option or givens say which way it turns.
pub fn reverse(problem: &mut Problem) {
    let Some(setup) = problem.setup() else { return };
    if let Some(choice) = setup.device.options.iter().find(|choice| ["rotation", "action"].contains(&choice.name)) {
        let other = choice.values[usize::from(setup.is(choice.values[0].0))].0;
        problem.options.insert(choice.name.into(), other.into());
        return;
    }
    problem.set_flag(REVERSED, !is_reversed(problem));
    if let ([Some(leads), Some(trails)], true) = (counts(problem), problem.device == "drum") {
        set_counts(problem, [trails, leads]);
    }
}
