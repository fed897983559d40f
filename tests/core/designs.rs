//! Random valid designs, and each device's equations written out a second time to check solutions against.

use crate::common::{Random, Values};
use brakelab::{DeviceInfo, Lang, Problem, devices};
use std::f64::consts::{FRAC_PI_2, PI};

/// Every device under every combination of its options, with nothing given.
pub fn all_setups() -> Vec<(DeviceInfo, Problem)> {
    let with_options = |device: DeviceInfo| {
        let problems = device.options.iter().fold(vec![Problem::new(device.id)], |problems, option| {
            let chosen = |problem: &Problem| {
                option.values.iter().map(|v| problem.clone().option(option.name, v.value)).collect::<Vec<_>>()
            };
            problems.iter().flat_map(chosen).collect()
        });
        problems.into_iter().map(move |problem| (device.clone(), problem))
    };
    devices(Lang::En).into_iter().flat_map(with_options).collect()
}

pub fn with_values(blank: &Problem, device: &DeviceInfo, values: &[(&str, f64)]) -> Problem {
    values.iter().fold(blank.clone(), |problem, (name, x)| {
        let unit = device.variables.iter().find(|variable| variable.name == *name).unwrap().unit;
        problem.given(name, &format!("{x:e} {unit}"))
    })
}

/// Independent values that fix a whole design, in SI. A few turn out impossible, such as a load that needs no brake.
pub fn random_design(problem: &Problem, random: &mut Random) -> Vec<(&'static str, f64)> {
    // "L" scales with the size of the machine; "#" is a whole number.
    let hinged = "D L.9 1.1; b L.1 .3; theta1 0.02 1.2; theta2 1.3 3; c L.5 1; gamma -1.4 1.4";
    let pin =
        if problem.options.get("side").is_some_and(|side| side == "external") { "a L.6 1.2" } else { "a L.25 .44" };
    let block = "D L.9 1.1; b L.1 .3; c L1 3; m L.5 .9; e L.02 .4; wrap .2 2";
    let ring = "D L.9 1.1; d L.15 .85";
    let (own, has_lining): (&[&str], bool) = match problem.device.as_str() {
        "short-shoe" | "double-block" => (&[block], true),
        "long-shoe" => (&[hinged, pin], true),
        "drum" => (&[hinged, pin, "n_lead #1 4; n_trail #1 4"], true),
        "pivoted-shoe" => (&["D L.9 1.1; b L.1 .3; theta2 .2 1.5; n #1 3"], true),
        "band" => (&["D L.9 1.1; b L.1 .3; phi 1 9; c L1 3; m2 L.2 .6; m1 L.01 .15; t L.002 .02"], true),
        "disc" => (&[ring, "n #1 9"], true),
        "cone" => (&[ring, "alpha .1 1.4"], true),
        "caliper" => (&[ring, "theta .3 6; n #1 5; d_cyl L.05 .2; n_cyl #1 4"], true),
        "button-pad" => (&["R L.01 .19; e L.4 .6; n #1 5"], true),
        "centrifugal" => (
            &[
                "D L.9 1.1; r_g L.3 .44; n #2 6; m .2 5; omega 90 300; omega_e 20 80; f .1 .5; wrap .4 1; b L.1 .3; Ks 1 3; t_stop 1 9",
            ],
            false,
        ),
        "engagement" => (&["I1 .1 9; I2 .1 9; omega1 -300 300; omega2 -300 300; T 10 900"], false),
        "stop" => (&["I .1 90; omega0 50 300; omega_f 1 40; T_load -5 200; t .5 9; k L.2 1"], false),
        "load" => (
            &["m 100 9000; v0 10 40; v_f 1 8; t 1 9; slope -.05 1.5; D_w L.9 1.1; n #1 6; i .5 9; k_rot .02 .4"],
            false,
        ),
        "inertia" => (&[ring, "w L.02 .5; rho 2000 9000; i .1 4"], false),
        "thermal" => (&["E 1e4 1e6; m 2 50; Cp 400 900; t1 20 600; h 10 90; A .05 .6; T_inf 260 320"], false),
        "flywheel" => (&["omega_max 101 130; omega_min 70 99; I .5 900; k L.2 1"], false),
        other => panic!("no design for {other}"),
    };
    let lining = has_lining.then_some("f .08 .45; p_a 1e5 3e6; Ks 1 3; omega 5 400; t_stop .5 20");
    let size = 10f64.powf(random.between(-1.3, 0.3));
    let draw = |spec: &'static str| {
        let [name, low, high] = spec.split(' ').collect::<Vec<_>>()[..] else { panic!("{spec}") };
        let x = random.between(low.trim_start_matches(['L', '#']).parse().unwrap(), high.parse().unwrap());
        (
            name,
            if low.starts_with('L') {
                x * size
            } else if low.starts_with('#') {
                x.round()
            } else {
                x
            },
        )
    };
    own.iter().copied().chain(lining).flat_map(|list| list.split("; ")).map(draw).collect()
}

/// Asserts each equation whose variables are all present. Returns how many that was.
#[track_caller]
pub fn assert_equations_hold(problem: &Problem, values: &Values) -> usize {
    let is = |value: &str| problem.options.values().any(|own| own == value);
    let sides = equations(&problem.device, &is, &|name| values.get(name).copied().unwrap_or(f64::NAN));
    let known = sides.iter().enumerate().filter(|(_, terms)| terms.iter().all(|term| term.is_finite()));
    known
        .inspect(|(i, terms)| {
            let (sum, size): (f64, f64) = (terms.iter().sum(), terms.iter().map(|term| term.abs()).sum());
            assert!(sum.abs() <= 1e-6 * size, "equation {i} fails, {terms:?}: {}\n{values:?}", problem.to_link());
        })
        .count()
}

/// Each equation as terms that add up to zero.
#[rustfmt::skip]
fn equations(device: &str, is: &dyn Fn(&str) -> bool, v: &dyn Fn(&str) -> f64) -> Vec<Vec<f64>> {
    let [f, p_a, force, torque, b, r, n, c, m] = ["f", "p_a", "F", "T", "b", "r", "n", "c", "m"].map(v);
    let [big, small, r_o, r_i, r_e, omega, inertia, heat] = ["D", "d", "r_o", "r_i", "r_e", "omega", "I", "E"].map(v);
    let mut all = vec![vec![big, -2.0 * r], vec![big, -2.0 * r_o], vec![small, -2.0 * r_i]];
    let mut add = |terms: &[f64]| all.push(terms.to_vec());
    if !["engagement", "stop", "load", "inertia", "thermal", "flywheel"].contains(&device) {
        let rim = match device { "disc" | "cone" | "caliper" => r_o, "button-pad" => v("e") + v("R"), _ => r };
        add(&[torque, -v("Ks") * v("T_nom")]); add(&[v("H"), -v("T_nom") * omega]); add(&[v("v"), -omega * rim]);
        add(&[v("pv"), -p_a * v("v")]); add(&[torque * v("t_stop"), -inertia * omega]); add(&[heat, -inertia * omega * omega / 2.0]);
    }
    match device {
        "short-shoe" | "double-block" => {
            let [wrap, f_eq, e, area] = ["wrap", "f_eq", "e", "A"].map(v);
            add(&[f_eq, if is("long-block") { -4.0 * f * (wrap / 2.0).sin() / (wrap + wrap.sin()) } else { -f }]);
            add(&[v("l"), if is("arc") { -r * wrap } else { -2.0 * r * (wrap / 2.0).sin() }]);
            add(&[area, -b * v("l")]);
            let [normal, lead, trail] = ["N", "N_lead", "N_trail"].map(v);
            add(&[force * c, -normal * m, normal * f_eq * e * if is("deenergizing") { -1.0 } else { 1.0 }]);
            add(&[torque, -f_eq * normal * r]); add(&[normal, -p_a * area]); add(&[v("R"), -v("Ft").hypot(normal - force)]);
            add(&[force * c, -lead * m, lead * f_eq * e]); add(&[force * c, -trail * m, -trail * f_eq * e]);
            add(&[torque, -f_eq * (lead + trail) * r]); add(&[lead, -p_a * area]);
            if !is("deenergizing") { add(&[v("f_lock") * e, -m]); }
        }
        "long-shoe" | "drum" => {
            let [t1, t2, a] = ["theta1", "theta2", "a"].map(v);
            let (big_a, big_b, cosines) = (v("A_int"), v("B_int"), [t1.cos(), t2.cos()]);
            add(&[big_a, -t2.sin().powi(2) / 2.0, t1.sin().powi(2) / 2.0]);
            add(&[big_b, -t2 / 2.0, t1 / 2.0, (2.0 * t2).sin() / 4.0, -(2.0 * t1).sin() / 4.0]);
            add(&[v("theta_a"), -FRAC_PI_2.max(t1).min(t2) + 0.0 * t1 * t2]); add(&[a, -v("a_x").hypot(v("a_y"))]);
            for (shoe, p) in [("", p_a), ("_lead", v("p_lead")), ("_trail", v("p_trail"))] {
                let (k, of) = (p * b * r / v("theta_a").sin(), |name: &str| v(&format!("{name}{shoe}")));
                let fkr = f * k * r;
                add(&[of("M_N"), -k * a * big_b]); add(&[of("M_f"), -fkr * cosines[0], fkr * cosines[1], f * k * a * big_a]);
                if (device == "drum") == shoe.is_empty() { continue; }
                add(&[of("T"), -fkr * cosines[0], fkr * cosines[1]]); add(&[of("R"), -of("Rx").hypot(of("Ry"))]);
                let helped = match shoe { "" => is("external") == is("away-from-pivot"), _ => (shoe == "_lead") == (of("M_f") >= 0.0) };
                add(&[force * c, -of("M_N"), if helped { of("M_f") } else { -of("M_f") }]);
            }
            add(&[torque, -v("n_lead") * v("T_lead"), -v("n_trail") * v("T_trail")]);
            add(&[p_a, -v(if v("n_lead") == 0.0 { "p_trail" } else { "p_lead" })]);
        }
        "pivoted-shoe" => {
            let (t2, sweep) = (v("theta2"), 2.0 * v("theta2") + (2.0 * v("theta2")).sin());
            add(&[v("a") * sweep, -4.0 * r * t2.sin()]); add(&[v("N"), -p_a * b * r * sweep / 2.0]); add(&[torque, -n * f * v("N") * v("a")]);
        }
        "band" => {
            let [p1, p2] = ["P1", "P2"].map(v);
            add(&[p1, -p2 * (f * v("phi")).exp()]); add(&[torque, -p1 * r, p2 * r]); add(&[p1, -p_a * b * r]);
            add(&[p2, -v("p_min") * b * r]); add(&[p1, -v("sigma") * b * v("t")]);
            let (pulled, other) = if is("reverse") { (p1, p2) } else { (p2, p1) };
            add(&[force * c, -pulled * v("m2"), if is("differential") { other * v("m1") } else if is("additive") { -other * v("m1") } else { 0.0 }]);
        }
        "disc" | "cone" | "caliper" => {
            let arc = if device == "caliper" { v("theta") } else { 2.0 * PI };
            let sine = if device == "cone" { v("alpha").sin() } else { 1.0 };
            if is("pressure") {
                add(&[force, -arc * p_a * r_o * r_o / 2.0, arc * p_a * r_i * r_i / 2.0]);
                add(&[r_e, -2.0 * (r_o * r_o + r_o * r_i + r_i * r_i) / (3.0 * (r_o + r_i))]);
            } else {
                add(&[force, -arc * p_a * r_i * r_o, arc * p_a * r_i * r_i]); add(&[r_e, -(r_o + r_i) / 2.0]);
            }
            add(&[torque * sine, -f * force * r_e * if device == "cone" { 1.0 } else { n }]);
            add(&[b * sine, -r_o, r_i]); add(&[force, -v("p_avg") * arc * r_o * r_o / 2.0, v("p_avg") * arc * r_i * r_i / 2.0]);
            add(&[v("F_engage"), -v("N") * (sine + f * v("alpha").cos())]); add(&[v("F_whole") * v("n_whole"), -force * n]);
            add(&[force, -v("p_hyd") * v("n_cyl") * PI * v("d_cyl").powi(2) / 4.0]);
        }
        "button-pad" => {
            add(&[force, -PI * v("R").powi(2) * v("p_avg")]); add(&[torque, -n * f * force * v("delta") * v("e")]);
            add(&[p_a, -v("p_ratio") * v("p_avg")]); add(&[v("R"), -v("R_over_e") * v("e")]);
        }
        "centrifugal" => {
            let [flung, spring] = [omega, v("omega_e")].map(|speed| m * speed * speed * v("r_g"));
            add(&[v("N"), -flung, if spring > flung { flung } else { spring }]); add(&[torque, -n * f * v("N") * r]);
            add(&[v("N"), -p_a * b * v("wrap") * r]);
        }
        "engagement" => {
            let [i1, i2, w1, w2, w] = ["I1", "I2", "omega1", "omega2", "omega_f"].map(v);
            add(&[i1 * w, i2 * w, -i1 * w1, -i2 * w2]); add(&[2.0 * heat, (i1 + i2) * w * w, -i1 * w1 * w1, -i2 * w2 * w2]);
            add(&[torque * v("t1"), -i1 * i2 / (i1 + i2) * (w1 - w2).abs()]);
        }
        "stop" => {
            let [w0, w, t] = ["omega0", "omega_f", "t"].map(v);
            add(&[torque * t, -v("T_load") * t, -inertia * w0, inertia * w]); add(&[heat, -torque * (w0 + w) * t / 2.0]);
            add(&[inertia, -m * v("k").powi(2)]);
        }
        "load" => {
            let ([v0, vf, s, t], moving) = (["v0", "v_f", "s", "t"].map(v), (1.0 + v("k_rot")) * m / 2.0);
            add(&[2.0 * s, -(v0 + vf) * t]); add(&[v0, -vf, -v("decel") * t]); add(&[heat * v("r_w"), -torque * v("i") * s]);
            add(&[n * heat, -moving * v0 * v0, moving * vf * vf, -m * 9.80665 * s * v("slope").sin()]);
        }
        "inertia" => {
            let ring = v("rho") * PI * v("w");
            add(&[m, -ring * r_o * r_o, ring * r_i * r_i]); add(&[2.0 * inertia, -m * (r_o * r_o + r_i * r_i)]);
            add(&[v("I_ref"), -inertia * v("i").powi(2)]);
        }
        "thermal" => {
            let kept = (-v("h") * v("A") * v("t1") / (m * v("Cp"))).exp();
            add(&[heat, -m * v("Cp") * v("dT")]); add(&[v("T_min"), -v("T_inf"), -(v("T_max") - v("T_inf")) * kept]);
            add(&[v("T_max"), -v("T_min"), -v("dT")]);
        }
        _ => {
            let [high, low] = ["omega_max", "omega_min"].map(v);
            add(&[2.0 * v("dE"), -inertia * high * high, inertia * low * low]); add(&[v("Cs") * omega, -high, low]);
        }
    }
    all
}
