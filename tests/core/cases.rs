//! The published problems, the built-in examples and the typed inputs in `tests/cases/`.

use crate::common::*;
use brakelab::{Decimal, Problem, Solution, Status, solve};
use serde_json::Value;

pub fn rows(json: &str) -> Vec<Value> {
    serde_json::from_str(json).unwrap()
}

pub fn published() -> Vec<Value> {
    rows(include_str!("../cases/published.json"))
}

/// The case as a problem that asks for everything it has an answer to.
pub fn as_problem(case: &Value) -> Problem {
    let mut problem = Problem::from_json(case.to_string()).unwrap();
    problem.find = case["expect"].as_object().unwrap().keys().cloned().collect();
    problem
}

/// The largest difference from `expected`, and where.
pub fn worst(solution: &Solution, expected: &Value) -> (f64, String) {
    let difference = |(name, text): (&String, &Value)| {
        let actual = solution.values.get(name).unwrap_or(&f64::INFINITY);
        ((actual / si(text.as_str().unwrap()) - 1.0).abs(), name.clone())
    };
    expected.as_object().unwrap().iter().map(difference).max_by(|a, b| a.0.total_cmp(&b.0)).unwrap()
}

#[test]
fn published_problems_are_within_one_percent() {
    let mut overall = (0.0, String::new());
    for case in published() {
        let outcome = solve(&as_problem(&case));
        assert_eq!(outcome.status, Status::Solved, "{}: {:?}", case["id"], outcome.errors);
        let (difference, name) = worst(&outcome.solutions[0], &case["expect"]);
        assert!(difference <= 0.01, "{}: {name} is off by {difference}", case["id"]);
        assert!(
            !warning_codes(&outcome).iter().any(|code| ["unusual", "other-reading"].contains(code)),
            "{}: {:?}",
            case["id"],
            outcome.solutions[0].warnings
        );
        if difference > overall.0 {
            overall = (difference, format!("{name} of {}", case["id"]));
        }
    }
    println!("worst difference: {:.2}% in {}", 100.0 * overall.0, overall.1);
}

#[test]
fn worked_examples_match_as_files_and_as_links() {
    for case in rows(include_str!("../cases/worked.json")) {
        let linked = Problem::from_link(&format!("#example={}", case["id"].as_str().unwrap())).unwrap();
        for outcome in [solve(&as_problem(&case)), solve(&linked)] {
            assert_eq!(outcome.status, Status::Solved, "{}: {:?}", case["id"], outcome.errors);
            let expected: Vec<&Value> =
                [&case["expect"], &case["second_solution"]].into_iter().filter(|e| !e.is_null()).collect();
            assert_eq!(outcome.solutions.len(), expected.len(), "{}", case["id"]);
            for (solution, expected) in outcome.solutions.iter().zip(expected) {
                let (difference, name) = worst(solution, expected);
                assert!(difference <= 1e-4, "{}: {name} is off by {difference}", case["id"]);
            }
        }
    }
}

#[test]
fn typed_inputs_give_their_value_or_their_error() {
    for row in rows(include_str!("../cases/inputs.json")) {
        let [device, name, text] = ["device", "name", "text"].map(|key| row[key].as_str().unwrap());
        let mut problem = Problem::new(device).given(name, text);
        if row["decimal"] == "comma" {
            problem.decimal = Decimal::Comma;
        }
        let outcome = solve(&problem);
        match row["si"].as_f64() {
            Some(si) => assert_near(outcome.solutions.first().expect(text).values[name], si, 1e-8),
            None => {
                let error = &outcome.errors[0];
                assert_eq!((outcome.status, error.code), (Status::Invalid, row["error"].as_str().unwrap()), "{text}");
                assert_eq!(error.fields, [name]);
            }
        }
    }
}
