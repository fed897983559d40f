//! The closed formulas against a numerical integration of each pressure distribution, from vectors alone.

use crate::common::*;
use std::f64::consts::{FRAC_PI_2, PI, TAU};

const AGREES: f64 = 1e-6;

/// Simpson's rule.
fn integral(from: f64, to: f64, y: impl Fn(f64) -> f64) -> f64 {
    const CELLS: usize = 400;
    let h = (to - from) / CELLS as f64;
    let weight = |i: usize| if i.is_multiple_of(CELLS) { 1.0 } else { [2.0, 4.0][i % 2] };
    (0..=CELLS).map(|i| weight(i) * y(from + h * i as f64)).sum::<f64>() * h / 3.0
}

#[derive(Clone, Copy)]
struct Shoe {
    is_external: bool,
    a: f64,
    degrees: (f64, f64),
}

struct Balance {
    normal_moment: f64,
    force: f64,
    torque: f64,
    reaction: (f64, f64),
}

impl Shoe {
    const R: f64 = 0.15;
    const B: f64 = 0.04;
    const F: f64 = 0.2;
    const C: f64 = 0.3;
    const GAMMA: f64 = 0.4;

    fn givens(self) -> String {
        let (a, (from, to)) = (self.a, self.degrees);
        format!("r=0.15 m; b=0.04 m; f=0.2; c=0.3 m; gamma=0.4 rad; a={a} m; theta1={from} deg; theta2={to} deg")
    }

    /// The free body of the shoe, with the pin at (a, 0) and the drum's surface moving toward or away from it.
    fn balance(self, peak: f64, toward_pin: bool) -> Balance {
        let (from, to) = (self.degrees.0.to_radians(), self.degrees.1.to_radians());
        let highest = if from < FRAC_PI_2 && FRAC_PI_2 < to { 1.0 } else { from.sin().max(to.sin()) };
        let (push, drag) = (if self.is_external { 1.0 } else { -1.0 }, if toward_pin { -Self::F } else { Self::F });
        let load = |theta: f64, drag: f64| {
            let normal = peak * theta.sin() / highest * Self::B * Self::R;
            (normal * (push * theta.cos() - drag * theta.sin()), normal * (push * theta.sin() + drag * theta.cos()))
        };
        let moment = |pivot: f64, drag: f64| {
            integral(from, to, |theta| {
                (Self::R * theta.cos() - pivot) * load(theta, drag).1 - Self::R * theta.sin() * load(theta, drag).0
            })
        };
        // F presses the shoe on, so it turns it against the normal forces.
        let force = -push * moment(self.a, drag) / Self::C;
        let applied = (-push * force * Self::GAMMA.sin(), -push * force * Self::GAMMA.cos());
        let x = -integral(from, to, |theta| load(theta, drag).0) - applied.0;
        let y = -integral(from, to, |theta| load(theta, drag).1) - applied.1;
        // An external shoe's Rx is positive along −x.
        Balance {
            normal_moment: moment(self.a, 0.0).abs(),
            force,
            torque: moment(0.0, drag).abs(),
            reaction: (-push * x, y),
        }
    }
}

const SHOES: [Shoe; 7] = [
    Shoe { is_external: false, a: 0.12, degrees: (0.0, 126.0) },
    Shoe { is_external: false, a: 0.12, degrees: (15.0, 70.0) },
    Shoe { is_external: false, a: 0.11, degrees: (100.0, 165.0) },
    Shoe { is_external: true, a: 0.25, degrees: (8.0, 135.0) },
    Shoe { is_external: true, a: 0.2, degrees: (95.0, 170.0) },
    // Far-off pins, where M_f is negative.
    Shoe { is_external: true, a: 0.6, degrees: (10.0, 60.0) },
    Shoe { is_external: false, a: 0.5, degrees: (20.0, 75.0) },
];

fn side(shoe: Shoe) -> &'static str {
    if shoe.is_external { "external" } else { "internal" }
}

#[test]
fn long_shoe() {
    for (shoe, toward_pin) in SHOES.into_iter().flat_map(|shoe| [(shoe, true), (shoe, false)]) {
        let rotation = if toward_pin { "toward-pivot" } else { "away-from-pivot" };
        let values =
            solved(&format!("long-shoe side={} rotation={rotation} | {}; p_a=1 MPa", side(shoe), shoe.givens()));
        let expected = shoe.balance(1e6, toward_pin);
        let (rx, ry) = expected.reaction;
        for (name, x) in
            [("M_N", expected.normal_moment), ("F", expected.force), ("T", expected.torque), ("Rx", rx), ("Ry", ry)]
        {
            assert_near(values[name], x, AGREES);
        }
        assert_eq!(values["M_f"] < 0.0, shoe.a > 0.4);
        // F falls in a straight line with f, so a self-energizing shoe's line gives the locking point.
        let relief = 1.0 - expected.force * Shoe::C / expected.normal_moment;
        assert_eq!(values.contains_key("f_lock"), relief > 0.0);
        values.get("f_lock").inspect(|f_lock| assert_near(**f_lock, Shoe::F / relief, AGREES));
    }
}

#[test]
fn drum() {
    for shoe in SHOES {
        let values = solved(&format!("drum side={} | {}; p_a=1 MPa; n_lead=2; n_trail=3", side(shoe), shoe.givens()));
        let leads_toward_pin = shoe.balance(1e6, true).force < shoe.balance(1e6, false).force;
        let lead = shoe.balance(1e6, leads_toward_pin);
        let p_trail = 1e6 * lead.force / shoe.balance(1e6, !leads_toward_pin).force;
        let trail = shoe.balance(p_trail, !leads_toward_pin);
        let expected = [
            ("F", lead.force),
            ("p_trail", p_trail),
            ("T", 2.0 * lead.torque + 3.0 * trail.torque),
            ("Rx_lead", lead.reaction.0),
            ("Ry_lead", lead.reaction.1),
            ("Rx_trail", trail.reaction.0),
            ("Ry_trail", trail.reaction.1),
        ];
        expected.into_iter().for_each(|(name, x)| assert_near(values[name], x, AGREES));
    }
}

#[test]
fn pivoted_shoe_and_long_block() {
    for half in [0.3, 0.9, FRAC_PI_2] {
        let normal = |theta: f64| 5e5 * theta.cos() * 0.05 * 0.2;
        let values = solved(&format!("pivoted-shoe | r=0.2 m; b=50 mm; f=0.3; p_a=0.5 MPa; theta2={half} rad"));
        let (push, torque) =
            (integral(-half, half, |t| normal(t) * t.cos()), integral(-half, half, |t| 0.3 * normal(t) * 0.2));
        assert_near(values["N"], push, AGREES);
        assert_near(values["T"], torque, AGREES);
        let about_pivot = integral(-half, half, |t| 0.3 * normal(t) * (values["a"] * t.cos() - 0.2));
        assert!(about_pivot.abs() < AGREES * torque);

        let block = solved(&format!(
            "short-shoe correction=long-block | r=0.2 m; b=50 mm; f=0.3; wrap={} rad; N={push} N | T",
            2.0 * half
        ));
        assert_near(block["T"], torque, AGREES);
        assert_near(block["p_peak"], 5e5, AGREES);
    }
}

#[test]
fn band() {
    for (f, wrap) in [(0.3, 3.8), (0.12, 14.0)] {
        // Many short straight pieces, each bent through one small angle and about to slip.
        let (pieces, r, b) = (20_000, 0.2, 0.05);
        let half = wrap / f64::from(pieces) / 2.0;
        let (mut tension, mut torque, mut pressure) = (1000.0, 0.0, 0.0);
        for _ in 0..pieces {
            let next: f64 = tension * (half.cos() + f * half.sin()) / (half.cos() - f * half.sin());
            let normal = (tension + next) * half.sin();
            (tension, torque, pressure) = (next, torque + f * normal * r, normal / (b * r * 2.0 * half));
        }
        let values = solved(&format!("band | r={r} m; b={b} m; f={f}; phi={wrap} rad; P2=1 kN | T"));
        assert_near(values["P1"], tension, AGREES);
        assert_near(values["T"], torque, AGREES);
        assert_near(values["p_a"], pressure, 1e-4);
    }
}

#[test]
fn disc_cone_and_caliper() {
    for (model, inner) in [("wear", 0.03), ("wear", 0.09), ("pressure", 0.0), ("pressure", 0.07)] {
        let p = |r: f64| if model == "wear" { 4e5 * inner / r } else { 4e5 };
        let givens = format!("r_i={inner} m; r_o=0.1 m; f=0.25; p_a=400 kPa");
        let over_face = |arc: f64, arm: fn(f64) -> f64| integral(inner, 0.1, |r| p(r) * arc * r * arm(r));

        let disc = solved(&format!("disc model={model} | {givens}; n=3"));
        assert_near(disc["F"], over_face(TAU, |_| 1.0), AGREES);
        assert_near(disc["T"], 3.0 * 0.25 * over_face(TAU, |r| r), AGREES);
        assert_near(disc["p_avg"], over_face(TAU, |_| 1.0) / (PI * (0.01 - inner * inner)), AGREES);

        let (cone, sine) = (solved(&format!("cone model={model} | {givens}; alpha=0.2 rad")), 0.2_f64.sin());
        let along_slant = |y: &dyn Fn(f64) -> f64| {
            integral(0.0, (0.1 - inner) / sine, |s| {
                p(inner + s * sine) * TAU * (inner + s * sine) * y(inner + s * sine)
            })
        };
        assert_near(cone["F"], along_slant(&|_| sine), AGREES);
        assert_near(cone["T"], along_slant(&|r| 0.25 * r), AGREES);
        assert_near(cone["F_engage"], along_slant(&|_| sine + 0.25 * 0.2_f64.cos()), AGREES);

        let caliper = solved(&format!("caliper model={model} | {givens}; n=2; theta=1.4 rad"));
        let force = over_face(1.4, |_| 1.0);
        assert_near(caliper["F"], force, AGREES);
        assert_near(caliper["T"], 2.0 * 0.25 * over_face(1.4, |r| r), AGREES);
        assert_near(caliper["r_bar"], integral(-0.7, 0.7, f64::cos) * over_face(1.0, |r| r) / force, AGREES);
    }
}

#[test]
fn repeated_stops_settle_where_a_simulation_does() {
    let values = solved("thermal | E=120 kJ; m=8 kg; Cp=500 J/(kg K); t1=120 s; h=45 W/(m2 K); A=0.25 m2; T_inf=20 °C");
    let (mut temperature, mut peak) = (293.15, 0.0);
    for _ in 0..80 {
        temperature += 120e3 / (8.0 * 500.0);
        peak = temperature;
        (0..12_000).for_each(|_| temperature -= 0.01 * 45.0 * 0.25 * (temperature - 293.15) / (8.0 * 500.0));
    }
    assert_near(values["T_max"], peak, 1e-5);
    assert_near(values["T_min"], temperature, 1e-5);
}
