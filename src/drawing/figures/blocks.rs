//! Blocks on levers, and the pivoted shoe.

use super::prelude::*;

const LINING: f64 = 6.0;
const BLOCK: f64 = 20.0;

/// In its own axes the block sits on top of the drum, with the pivot to the left and F to the right.
struct Lever {
    scale: f64,
    r: f64,
    half_wrap: f64,
    pivot: Point,
    handle: Point,
}

impl Lever {
    /// `room` is along the lever and across it; `sides` is how many levers flank the drum.
    fn of(s: &Sketch, room: Point, sides: f64) -> Self {
        let [r, c, m, e] = ["r", "c", "m", "e"].map(|name| s.size(name));
        let scale = fit(m.max(r) + (c - m).max(r), 2.0 * r + sides * e, room);
        let (pivot, r) = (at(-m, r + e) * scale, r * scale);
        Self { scale, r, half_wrap: s.size("wrap") / 2.0, pivot, handle: at((c - m) * scale, r + BLOCK) }
    }

    fn arc(&self) -> (f64, f64) {
        (FRAC_PI_2 - self.half_wrap, FRAC_PI_2 + self.half_wrap)
    }

    fn draw(&self, s: &mut Sketch) {
        let ((from, to), level) = (self.arc(), self.handle.y);
        let shoulder = ((self.r + LINING) * self.half_wrap.sin()).min(0.5 * self.r + 6.0);
        s.polygon(
            Ink::Mate,
            &[arc(ORIGIN, self.r + LINING, from, to), vec![at(-shoulder, level), at(shoulder, level)]].concat(),
        );
        s.sector(Ink::Lining, (self.r, self.r + LINING), self.arc());
        s.line(Ink::Lever, &[self.pivot, at(self.pivot.x, level), at(self.handle.x.max(shoulder), level)]);
        s.fixed_pin(self.pivot, LEFT);
    }

    fn dimension(&self, s: &mut Sketch) {
        let (contact, top) = (UP * self.r, self.pivot.y.max(self.handle.y));
        s.dimension("m", self.pivot, contact, UP, top + 22.0);
        s.dimension("c", self.pivot, self.handle, UP, top + FORCE_LENGTH + 12.0);
        s.dimension("e", self.pivot, contact, LEFT, 34.0 - self.pivot.x);
        s.spokes(self.r, self.arc());
        s.angle("wrap", ORIGIN, (0.24 * self.r).max(16.0), self.arc());
    }
}

pub fn short_shoe(s: &mut Sketch) {
    let lever = Lever::of(s, at(310.0, 200.0), 1.0);
    let (r, is_energizing) = (lever.r, s.of.setup.is("energizing"));
    s.circle(Ink::Body, ORIGIN, r);
    lever.draw(s);
    lever.dimension(s);
    s.round_size("r", r, 1.1 * PI, 0.6);
    s.rotation(r + 11.0, -0.2 * PI, !is_energizing);
    let is_long = s.of.setup.is("long-block");
    let name = if is_long { "p_peak" } else { "p_a" };
    s.arc_pressure(name, r, lever.arc(), -(0.2 * r).min(18.0), &|angle| {
        distribution::block(angle - FRAC_PI_2, is_long)
    });
    // Beside the diagram, since N stands at its peak.
    s.labels.pop();
    s.value(Ink::Pressure, name, polar(0.84 * r, lever.arc().0), at(0.55, -1.0));
    s.push("F", lever.handle + UP * 3.0, DOWN);
    s.minor_force("N", UP * (r - (0.36 * r).limited(16.0, FORCE_LENGTH)), UP * r, false);
    s.minor_force("Ft", UP * r, UP * r + if is_energizing { LEFT } else { RIGHT } * 58.0, true);
    s.width_view(lever.scale);
    let text = match is_energizing {
        true => t(
            "Friction pulls the block on: it is self-energizing. N and F_t act on the block.",
            "El rozamiento aprieta la zapata: es autoenergizante. N y F_t actúan sobre la zapata.",
        ),
        false => t(
            "Friction lifts the block off, against F. N and F_t act on the block.",
            "El rozamiento despega la zapata, en contra de F. N y F_t actúan sobre la zapata.",
        ),
    };
    s.say(text, &[]);
}

pub fn double_block(s: &mut Sketch) {
    let lever = Lever::of(s, at(320.0, 250.0), 2.0);
    let (r, is_clockwise) = (lever.r, !s.of.view.reversed);
    s.circle(Ink::Body, ORIGIN, r);
    s.rotation(r + 11.0, -FRAC_PI_2, is_clockwise);
    s.round_size("r", r, -0.42 * PI, 0.7);
    for is_right in [false, true] {
        s.frame = if is_right { Frame::turned(FRAC_PI_2).mirrored() } else { Frame::turned(FRAC_PI_2) };
        let is_lead = is_right == is_clockwise;
        lever.draw(s);
        s.minor_force(
            if is_lead { "N_lead" } else { "N_trail" },
            UP * (r - (0.4 * r).limited(16.0, FORCE_LENGTH)),
            UP * r,
            false,
        );
        if is_lead {
            s.arc_pressure("p_a", r, lever.arc(), -(0.16 * r).min(14.0), &|_| 1.0);
            // Between the two normal forces there is no room for it.
            s.labels.pop();
            s.value(Ink::Pressure, "p_a", polar(r - 7.0, FRAC_PI_2 - 0.8 * lever.half_wrap), RIGHT);
        }
        if is_right {
            lever.dimension(s);
            s.push("F", lever.handle + UP * 3.0, DOWN);
        } else {
            s.minor_force("F", lever.handle + UP * FORCE_LENGTH, lever.handle + UP * 3.0, false);
        }
    }
    s.width_view(lever.scale);
    s.say(
        t("The {0} block is self-energizing (lead).", "La zapata de la {0} es la autoenergizante (primaria)."),
        &[s.hand(is_clockwise)],
    );
}

pub fn pivoted_shoe(s: &mut Sketch) {
    let (r, half) = (112.0, s.size("theta2"));
    let scale = r / s.size("r");
    let pivot = RIGHT * s.of.known("a").map_or(1.14 * r, |a| (a * scale).min(1.3 * r));
    let is_clockwise = !s.of.view.reversed;
    s.circle(Ink::Body, ORIGIN, r);
    let count = if s.of.known("n").is_some_and(|n| n > 1.0) { 2 } else { 1 };
    for frame in [Frame::turned(PI), Frame::SHEET].into_iter().skip(2 - count) {
        s.frame = frame;
        let boss = arc(pivot, 12.0, 1.0, -1.0);
        s.polygon(
            Ink::Mate,
            &[
                arc(ORIGIN, r + LINING, -half, half),
                arc(ORIGIN, r + LINING + 5.0, half, 0.4 * half),
                boss,
                arc(ORIGIN, r + LINING + 5.0, -0.4 * half, -half),
            ]
            .concat(),
        );
        s.sector(Ink::Lining, (r, r + LINING), (-half, half));
        s.pin(pivot);
    }
    s.line(Ink::Centre, &[LEFT * (r + 8.0), pivot]);
    s.spokes(r, (-half, half));
    s.angle("theta2", ORIGIN, 42.0, (0.0, half));
    s.dimension("a", ORIGIN, pivot, DOWN, r + 26.0);
    s.round_size("r", r, 0.8 * PI, 0.6);
    s.rotation(r + 20.0, if count == 2 { FRAC_PI_2 } else { 0.8 * PI }, is_clockwise);
    s.arc_pressure("p_a", r, (-half, half), -PRESSURE_HEIGHT, &|angle| distribution::block(angle, true));
    s.push("N", pivot + RIGHT * 13.0, LEFT);
    let held = if is_clockwise { UP } else { DOWN };
    s.minor_force("Ry", pivot + held * 6.0, pivot + held * FORCE_LENGTH, true);
    s.width_view(scale);
    s.say(
        t(
            "The pivot pushes with R_x = N and R_y. Neither rotation is self-energizing.",
            "El pivote empuja con R_x = N y R_y. Ningún sentido de giro es autoenergizante.",
        ),
        &[],
    );
}
