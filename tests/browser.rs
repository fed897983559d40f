//! The core as WebAssembly in a browser, whose arithmetic library is not the host's.
#![cfg(target_arch = "wasm32")]

#[allow(dead_code)]
#[path = "core/common.rs"]
mod common;

use brakelab::{Problem, check, solve};
use common::*;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

wasm_bindgen_test_configure!(run_in_browser);

#[wasm_bindgen_test]
fn published_and_worked_problems() {
    for (file, share) in [(include_str!("cases/published.json"), 1e-2), (include_str!("cases/worked.json"), 1e-4)] {
        for case in serde_json::from_str::<Vec<serde_json::Value>>(file).unwrap() {
            let outcome = solve(&Problem::from_json(case.to_string()).unwrap());
            for (name, expected) in case["expect"].as_object().unwrap() {
                assert_near(outcome.solutions[0].values[name], si(expected.as_str().unwrap()), share);
            }
        }
    }
}

#[wasm_bindgen_test]
fn a_mistake_is_named() {
    assert_eq!(check(&problem(SHIGLEY), &pairs("F=5.15 kN")).answers["F"].mistakes, ["friction-sign"]);
}

#[wasm_bindgen_test]
fn the_deepest_field_fits_on_the_stack() {
    for text in [format!("{}0.3{}", "(".repeat(32), ")".repeat(32)), format!("0.3{}", "^1".repeat(98))] {
        assert_near(solve(&Problem::new("band").given("f", &text)).solutions[0].values["f"], 0.3, 1e-12);
    }
}
