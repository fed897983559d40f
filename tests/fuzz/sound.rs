//! What must hold of any problem that a fuzz target makes.

use brakelab::{Problem, Status, solve};

pub fn assert_sound(problem: &Problem) {
    let outcome = solve(problem);
    assert_eq!(outcome.errors.is_empty(), outcome.status == Status::Solved);
    for solution in &outcome.solutions {
        assert!(solution.values.values().all(|x| x.is_finite()));
        assert!(solution.steps.iter().all(|step| !step.mathml.contains("NaN") && !step.mathml.contains('—')));
    }
}
