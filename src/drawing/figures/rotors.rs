//! Rotating masses: two shafts engaging, one being braked, a disc and a flywheel.

use super::prelude::*;

fn labelled_turn(s: &mut Sketch, ink: Ink, name: &'static str, radius: f64, angle: f64, is_clockwise: bool) {
    s.defining(name, &mut |s| {
        let anchor = s.turn(ink, radius, angle, is_clockwise);
        s.text(ink, s.of.with_value(name), anchor, anchor);
    });
}

fn gyration(s: &mut Sketch, radius: f64, angle: f64) {
    s.defining("k", &mut |s| s.circle(Ink::Centre, ORIGIN, radius));
    s.radius("k", radius, angle, 0.6);
}

pub fn engagement(s: &mut Sketch) {
    let inertias = ["I1", "I2"].map(|name| s.size(name));
    let sides = [("I1", "omega1", Frame::SHEET.mirrored(), Ink::Body), ("I2", "omega2", Frame::SHEET, Ink::Mate)];
    for ((inertia, speed, frame, ink), size) in sides.into_iter().zip(inertias) {
        // A disc's inertia goes as the fourth power of its radius.
        let radius = (85.0 * (size / inertias[0].max(inertias[1])).powf(0.25)).max(14.0);
        s.frame = frame;
        s.rect(ink, at(6.0, -6.0), at(175.0, 6.0));
        s.rect(ink, at(112.0, -radius), at(146.0, radius));
        s.rect(ink, at(6.0, -40.0), at(14.0, 40.0));
        s.rect(Ink::Lining, at(0.0, -40.0), at(6.0, 40.0));
        s.value(Ink::Dimension, inertia, at(129.0, -radius), DOWN);
        s.defining(speed, &mut |s| {
            let is_forward = (s.size(speed) >= 0.0) != s.of.view.reversed;
            let anchor =
                if s.size(speed) == 0.0 { at(62.0, 25.0) } else { s.shaft_turn(Ink::Motion, RIGHT * 62.0, is_forward) };
            s.text(Ink::Motion, s.of.with_value(speed), anchor + UP * 16.0, UP);
        });
    }
    s.line(Ink::Centre, &[LEFT * 185.0, RIGHT * 185.0]);
    s.value(Ink::Force, "T", DOWN * 42.0, DOWN);
    s.say(
        t(
            "The clutch slips at a constant torque T until both shafts turn at ω_f.",
            "El embrague desliza con par constante T hasta que ambos ejes giran a ω_f.",
        ),
        &[],
    );
}

pub fn stop(s: &mut Sketch) {
    let (r, is_clockwise) = (100.0, !s.of.view.reversed);
    s.circle(Ink::Body, ORIGIN, r);
    s.pin(ORIGIN);
    s.sector(Ink::Mate, (r + 6.0, r + 18.0), (-0.62 * PI, -0.38 * PI));
    s.sector(Ink::Lining, (r, r + 6.0), (-0.62 * PI, -0.38 * PI));
    gyration(s, 0.71 * r, 0.9 * PI);
    s.value(Ink::Dimension, "I", DOWN * 16.0, DOWN);
    labelled_turn(s, Ink::Motion, "omega0", r + 12.0, FRAC_PI_2, is_clockwise);
    labelled_turn(s, Ink::Force, "T", r + 12.0, -0.15 * PI, !is_clockwise);
    if let Some(load) = s.of.known("T_load").filter(|load| *load != 0.0) {
        labelled_turn(s, Ink::Force, "T_load", r + 12.0, 1.15 * PI, is_clockwise == (load > 0.0));
    }
    s.say(t("The brake's torque T acts against the rotation.", "El par de frenado T se opone al giro."), &[]);
}

pub fn inertia(s: &mut Sketch) {
    let (outer, thickness) = (s.size("r_o"), s.size("w"));
    let scale = fit(2.0 * outer + thickness, 2.0 * outer, at(290.0, 220.0));
    let inner = Some(s.size("r_i")).filter(|inner| *inner < outer).unwrap_or(0.4 * outer) * scale;
    let (outer, thickness) = (outer * scale, thickness * scale);
    s.ring(Ink::Body, inner, outer);
    s.cross(outer + 6.0);
    s.round_size("r_o", outer, 0.15 * PI, 0.8);
    if inner > 0.0 {
        s.round_size("r_i", inner, 0.7 * PI, 0.55);
    }
    gyration(s, inner.hypot(outer) / 2_f64.sqrt(), 1.38 * PI);
    s.frame = Frame::centred(RIGHT * (outer + 36.0));
    s.rect(Ink::Mate, at(0.0, -outer), at(thickness, outer));
    s.rect(Ink::Hole, at(0.0, -inner), at(thickness, inner));
    s.line(Ink::Centre, &[LEFT * 12.0, RIGHT * (thickness + 12.0)]);
    s.dimension("w", UP * outer, at(thickness, outer), UP, outer + 14.0);
    s.value(Ink::Dimension, "I", at(thickness / 2.0, -outer), DOWN);
    s.say(
        t(
            "All the mass at the radius k would have the same inertia.",
            "Toda la masa situada en el radio k tendría la misma inercia.",
        ),
        &[],
    );
}

pub fn flywheel(s: &mut Sketch) {
    let r = 88.0;
    s.ring(Ink::Body, 0.76 * r, r);
    for spoke in 0..6 {
        s.frame = Frame::turned(f64::from(spoke) * TAU / 6.0);
        s.polygon(Ink::Mate, &[at(0.0, 7.0), at(0.76 * r, 4.0), at(0.76 * r, -4.0), at(0.0, -7.0)]);
    }
    s.frame = Frame::SHEET;
    s.circle(Ink::Body, ORIGIN, 14.0);
    gyration(s, 0.885 * r, PI / 6.0);
    labelled_turn(s, Ink::Motion, "omega", r + 11.0, FRAC_PI_2, !s.of.view.reversed);
    s.value(Ink::Dimension, "I", DOWN * r, DOWN);

    s.frame = Frame::centred(RIGHT * (r + 30.0));
    let wave =
        |from: f64, to: f64| spaced(from, to, 24).map(|x| at(x, 36.0 * (TAU * x / 130.0).sin())).collect::<Vec<_>>();
    s.line(Ink::Centre, &[ORIGIN, RIGHT * 136.0]);
    s.defining("dE", &mut |s| s.polygon(Ink::Pressure, &wave(0.0, 65.0)));
    s.line(Ink::Motion, &wave(0.0, 130.0));
    s.value(Ink::Pressure, "dE", at(32.0, 36.0), UP);
    s.symbol("omega_min", ORIGIN, at(0.4, -1.0));
    s.symbol("omega_max", RIGHT * 65.0, at(1.0, 1.0));
    s.say(t("The curve is the torque about its mean over a cycle. Its surplus, ΔE, takes the wheel from ω_min to ω_max.", "La curva es el par respecto a su media en un ciclo. Su exceso, ΔE, lleva el volante de ω_min a ω_max."), &[]);
}
