//! Flat faces, seen from the front and in section.

use super::prelude::*;

const OUTER: f64 = 105.0;
const MOST_DISCS: f64 = 11.0;

/// The inner radius in pixels.
fn inner_radius(s: &Sketch) -> f64 {
    let share = s.size("r_i") / s.size("r_o");
    OUTER * if share < 1.0 { share } else { 0.65 }
}

fn effective_radius(s: &mut Sketch, radius: f64, arc_shown: (f64, f64), angle: f64) {
    s.defining("r_e", &mut |s| s.line(Ink::Centre, &arc(ORIGIN, radius, arc_shown.0, arc_shown.1)));
    s.radius("r_e", radius, angle, 0.6);
}

/// Pressure on a face at `x` in section, standing out to the right.
fn face_pressure(s: &mut Sketch, x: f64, (inner, outer): (f64, f64), is_worn: bool) {
    // A solid worn face's peak is unbounded; its curve is cut off near the centre.
    let knee = inner.max(0.12 * outer);
    s.pressure("p_a", &|along| {
        let radius = inner + (outer - inner) * along;
        (at(x, radius), RIGHT * (PRESSURE_HEIGHT * distribution::face(radius, knee, is_worn)))
    });
}

pub fn disc(s: &mut Sketch) {
    let inner = inner_radius(s);
    s.ring(Ink::Lining, inner, OUTER);
    s.cross(OUTER + 6.0);
    s.round_size("r_o", OUTER, 0.14 * PI, 0.5 + 0.5 * inner / OUTER);
    s.round_size("r_i", inner, 0.72 * PI, 0.55);
    effective_radius(
        s,
        s.of.known("r_e").map_or((inner + OUTER) / 2.0, |r_e| OUTER * r_e / s.size("r_o")),
        (0.0, TAU),
        1.36 * PI,
    );
    s.dimension("b", UP * inner, UP * OUTER, LEFT, OUTER + 10.0);
    s.rotation(OUTER + 11.0, 1.24 * PI, !s.of.view.reversed);

    let faces =
        s.of.known("n_whole").filter(|_| !s.of.view.hides_results).or(s.of.known("n").filter(|n| n.fract() == 0.0));
    let discs = faces.map_or(2.0, |n| n + 1.0);
    let count = discs.min(MOST_DISCS);
    let pitch = (56.0 / count).min(11.0);
    let width = pitch * count;
    s.frame = Frame::centred(RIGHT * (OUTER + 62.0));
    s.rect(Ink::Mate, at(-24.0, -0.3 * inner - 2.0), at(width + 24.0, 0.3 * inner + 2.0));
    for side in [1.0, -1.0] {
        s.rect(Ink::Body, at(-4.0, side * (OUTER + 5.0)), at(width + 4.0, side * (OUTER + 11.0)));
        for i in 0..count as usize {
            let (x, drives) = (pitch * i as f64, i % 2 == 0);
            let (ink, low, high) =
                if drives { (Ink::Body, inner, OUTER + 5.0) } else { (Ink::Lining, 0.3 * inner + 2.0, OUTER) };
            s.rect(ink, at(x, side * low), at(x + pitch, side * high));
        }
    }
    s.line(Ink::Centre, &[LEFT * 32.0, RIGHT * (width + 32.0)]);
    let level = -(inner + OUTER) / 2.0;
    s.push("F", at(width, level), LEFT);
    s.defining("F", &mut |s| s.arrow(Ink::Force, &[at(-36.0, level), at(0.0, level)]));
    face_pressure(s, width, (inner, OUTER), s.of.setup.is("wear"));
    if faces.is_some() {
        let [n, z] = [discs - 1.0, discs].map(|x| s.of.style.number(x));
        let text = if discs > MOST_DISCS {
            t("{0} faces between {1} discs, not all drawn.", "{0} caras entre {1} discos, no todos dibujados.")
        } else {
            t("Friction faces: {0}, between {1} discs.", "Caras de fricción: {0}, entre {1} discos.")
        };
        s.caption.push(text.fill(s.of.style.lang, &[&n, &z]));
    }
}

/// The rotor from the front, left of where its section goes.
fn rotor(s: &mut Sketch) {
    s.circle(Ink::Body, ORIGIN, OUTER + 6.0);
    s.cross(OUTER + 12.0);
    s.rotation(OUTER + 17.0, 1.25 * PI, !s.of.view.reversed);
}

fn pad_section(s: &mut Sketch, (inner, outer): (f64, f64), is_worn: bool) {
    s.frame = Frame::centred(RIGHT * (OUTER + 72.0));
    s.rect(Ink::Mate, at(-22.0, -6.0), at(22.0, 6.0));
    s.rect(Ink::Body, at(-4.0, -OUTER - 6.0), at(4.0, OUTER + 6.0));
    s.rect(Ink::Lining, at(-13.0, inner), at(-4.0, outer));
    if s.of.known("n") != Some(1.0) {
        s.rect(Ink::Lining, at(4.0, inner), at(13.0, outer));
    }
    s.push("F", at(-13.0, (inner + outer) / 2.0), RIGHT);
    face_pressure(s, if s.of.known("n") == Some(1.0) { 4.0 } else { 13.0 }, (inner, outer), is_worn);
}

pub fn caliper(s: &mut Sketch) {
    let (inner, half) = (inner_radius(s), s.size("theta") / 2.0);
    let pad = (FRAC_PI_2 - half, FRAC_PI_2 + half);
    let [r_e, r_bar] =
        ["r_e", "r_bar"].map(|name| s.of.known(name).map_or((inner + OUTER) / 2.0, |x| OUTER * x / s.size("r_o")));
    rotor(s);
    s.sector(Ink::Lining, (inner, OUTER), pad);
    s.spokes(OUTER + 24.0, pad);
    s.angle("theta", ORIGIN, OUTER + 18.0, pad);
    for (name, radius, angle) in [("r_o", OUTER, -0.12 * PI), ("r_i", inner, -0.68 * PI)] {
        s.defining(name, &mut |s| s.circle(Ink::Centre, ORIGIN, radius));
        s.round_size(name, radius, angle, 0.65);
    }
    effective_radius(s, r_e, pad, FRAC_PI_2 + 0.5 * half.min(1.0));
    s.defining("r_bar", &mut |s| s.circle(Ink::Hole, UP * r_bar, 3.0));
    s.dimension("r_bar", ORIGIN, UP * r_bar, LEFT, OUTER + 26.0);
    pad_section(s, (inner, OUTER), s.of.setup.is("wear"));
}

pub fn button_pad(s: &mut Sketch) {
    let share = (s.size("R") / s.size("e")).min(1.0);
    let (e, radius) = (OUTER / (1.0 + share), OUTER * share / (1.0 + share));
    rotor(s);
    s.circle(Ink::Lining, UP * e, radius);
    s.dimension("e", ORIGIN, UP * e, LEFT, radius + 24.0);
    effective_radius(s, e * s.of.known("delta").unwrap_or(0.97), (0.0, FRAC_PI_2 + share), 0.12 * PI);
    s.frame = Frame::centred(UP * e);
    s.radius("R", radius, 0.3 * PI, 1.0);
    pad_section(s, (e - radius, OUTER), true);
}
