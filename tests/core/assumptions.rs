//! A default never misleads, and advice asks for what problems state.

use crate::cases::{rows, worst};
use crate::common::*;
use crate::designs::*;
use brakelab::{Problem, Status, solve};

#[test]
fn known_faults_of_solving_warning_and_advice_stay_mended() {
    for row in rows(include_str!("../cases/faults.json")) {
        let outcome = || solve(&Problem::from_json(row.to_string()).unwrap());
        match row["kind"].as_str().unwrap() {
            "solve" => assert!(worst(&outcome().solutions[0], &row["expect"]).0 < 1e-3, "{row}"),
            "warning" => {
                let is_about = |warning: &brakelab::Message| warning.fields.iter().any(|field| row["about"] == **field);
                assert!(
                    outcome().status == Status::Solved && outcome().solutions[0].warnings.iter().any(is_about),
                    "{row}"
                );
            }
            "advice" => assert_eq!(serde_json::json!(outcome().errors[0].fields), row["names"]),
            _ => {}
        }
    }
}

#[test]
fn no_part_of_a_real_design_is_refused_without_naming_an_assumption() {
    let (mut random, mut tried, mut refused) = (Random(0x5eed_0009), 0, 0);
    let mut unexplained = Vec::new();
    for (device, blank) in all_setups() {
        let has_default = |name: &String| device.variables.iter().any(|own| own.name == name && own.default.is_some());
        for _ in 0..3 * effort() {
            // Every defaulted variable of these designs is off its default.
            let design = solve(&with_values(&blank, &device, &random_design(&blank, &mut random)));
            let Some(design) = design.solutions.first() else { continue };
            for _ in 0..12 {
                let share = random.between(0.05, 0.35);
                let part: Vec<_> = design
                    .values
                    .iter()
                    .filter(|_| random.unit() < share)
                    .map(|(name, x)| (name.as_str(), *x))
                    .collect();
                let problem = with_values(&blank, &device, &part);
                let outcome = solve(&problem);
                tried += 1;
                if outcome.solutions.is_empty() {
                    refused += 1;
                    let names_one = |error: &brakelab::Message| {
                        error.message.contains("This assumes")
                            && error.fields.iter().any(|name| has_default(name) && !problem.given.contains_key(name))
                    };
                    if !outcome.errors.iter().any(names_one) {
                        unexplained.push(format!("{}\n{}", outcome.errors[0], problem.to_link()));
                    }
                }
            }
        }
    }
    assert!(unexplained.is_empty(), "{}", unexplained.join("\n"));
    println!("{refused} of {tried} refused, each with its assumption named");
}

#[test]
fn a_default_that_cannot_hold_is_dropped_and_said_to_be() {
    let falling = outcome("load | m=1000 kg; drop=5 m; decel=2 m/s2; r_w=0.3 m | T");
    assert_eq!((falling.status, warning_codes(&falling)), (Status::Incomplete, vec!["default-dropped"]));
    assert!(falling.errors[0].fields.len() == 1 && !falling.solutions[0].values.contains_key("slope"));
    // Without the level road, the stop itself gives the distance and so the slope.
    assert_near(
        solved("load | m=1000 kg; drop=5 m; v0=10 m/s; t=4 s; r_w=0.3 m | slope")["slope"],
        0.25_f64.asin(),
        1e-9,
    );
}

#[test]
fn a_default_that_is_the_likely_intent_is_named_in_the_refusal() {
    let error = &outcome(&CONE.replace("12 CV", "30 CV")).errors[0];
    assert!(
        error.fields.contains(&"Ks".into())
            && error.message.contains("at most 22.77 CV")
            && error.message.contains("service factor")
    );
    assert!(
        outcome("stop | I=1 kg m2; omega0=10 rad/s; T=5 N m; T_load=5 N m").errors[0]
            .fields
            .contains(&"omega_f".into())
    );
}

#[test]
fn a_default_that_is_solved_for_is_warned_of_unless_it_is_asked_for() {
    let spec = "disc | T=100 N m; H=5 kW; omega=100 rad/s";
    let warning = &outcome(&format!("{spec} | T_nom")).solutions[0].warnings[0];
    assert!(
        warning.code == "default-overridden" && warning.fields[0] == "Ks" && warning.message.contains("2 times"),
        "{warning}"
    );
    assert!(warning_codes(&outcome(&format!("{spec} | Ks"))).is_empty());
    assert!(warning_codes(&outcome(&spec.replace("100 N m", "50.2 N m"))).is_empty());
}

#[test]
fn what_is_asked_for_is_the_last_thing_assumed() {
    // 200 kJ in all, on the level and to a stop.
    assert_near(solved("load | m=1000 kg; v0=20 m/s; E=50 kJ; s=40 m | n")["n"], 4.0, 1e-9);
}

#[test]
fn a_neutral_default_swallows_no_contradiction() {
    let spec = "load | m=100 kg; drop=2 m; slope=90 deg; E_p=980.665 J";
    assert!(outcome(spec).status == Status::Conflict && outcome(spec).errors[0].fields.contains(&"m_c".into()));
    assert_near(solved(&format!("{spec} | m_c"))["m_c"], 50.0, 1e-9);
}

#[test]
fn a_rate_that_feeds_a_speed_of_rotation_is_warned_of() {
    let spec = "flywheel cause=press | rate=24 1/min; omega=9*rate | omega";
    let warning = &outcome(spec).solutions[0].warnings[0];
    let mended = outcome(&spec.replace("9*rate", &warning.choices[0]));
    assert!(warning.code == "other-reading" && warning_codes(&mended).is_empty());
    assert_near(mended.solutions[0].values["omega"], 216.0 * std::f64::consts::PI / 30.0, 1e-12);
}

#[test]
fn a_number_meant_in_megapascals_or_metres_is_offered_back_in_them() {
    for (slip, meant) in [("p_a=1.5 kPa; D=300 mm", "1.5 MPa"), ("p_a=900 kPa; D=0.3 mm", "0.3 m")] {
        let outcome = outcome(&format!("band | {slip}; b=50 mm; phi=270 deg; f=0.3 | T"));
        assert_eq!(warning_codes(&outcome), ["other-reading"], "{slip}");
        assert_eq!(outcome.solutions[0].warnings[0].choices, [meant]);
    }
    assert!(warning_codes(&outcome("band | p_a=70 kPa; D=40 mm; b=1.5 mm; phi=270 deg; f=0.3 | T")).is_empty());
}

#[test]
fn another_unit_is_offered_only_for_one_number() {
    let offers =
        |phi: &str| outcome(&format!("band | P1=1 kN; f=0.3; phi={phi} | P2")).solutions[0].warnings[0].choices.clone();
    assert_eq!(offers("4.7 deg"), ["4.7 rad"]);
    assert!(offers("12°30'").is_empty() && offers("45° - atan(150/200)").is_empty());
}

#[test]
fn advice_never_asks_for_a_twin_or_a_result_on_the_way() {
    let on_the_way = [
        "T_face", "T_nom", "r_e", "k", "k_lead", "k_trail", "M_N", "M_f", "A_int", "B_int", "ratio", "Ft", "E_k",
        "E_total", "f_eq",
    ];
    let twins = [("D", "r"), ("D", "r_o"), ("d", "r_i"), ("D_m", "r_m"), ("D_w", "r_w")];
    for case in crate::cases::published() {
        let whole = crate::cases::as_problem(&case);
        for (left_out, goal) in whole.given.keys().flat_map(|name| whole.find.iter().map(move |goal| (name, goal))) {
            let mut problem = whole.clone();
            problem.given.remove(left_out);
            problem.find = vec![goal.clone()];
            for error in solve(&problem).errors.iter().filter(|error| error.code == "missing-givens") {
                let is_twin = |name: &str| twins.contains(&(name, goal)) || twins.contains(&(goal, name));
                let is_circular = |name: &&String| {
                    *name != left_out && (is_twin(name) || (on_the_way.contains(&name.as_str()) && *name != goal))
                };
                assert_eq!(error.fields.iter().find(is_circular), None, "{error}\n{}", problem.to_link());
            }
        }
    }
}
