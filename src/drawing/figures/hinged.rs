//! Hinged shoes. Each is drawn in its own axes: x through its pin, y toward its lining.

use super::prelude::*;

const LINING: f64 = 7.0;
const RIM: f64 = 6.0;

struct Shoe {
    scale: f64,
    r: f64,
    pin: Point,
    ends: (f64, f64),
    /// +1 for a shoe outside the drum, −1 for one inside.
    outward: f64,
    /// Along F's line, away from the drum's centre.
    thrust: Point,
    /// Where F's arm, from the pin, meets its line.
    arm_end: Point,
    /// Sets the pin a little to the right of the bottom, as books draw it.
    frame: Frame,
}

impl Shoe {
    fn of(s: &Sketch) -> Self {
        let (r, a, c) = (s.size("r"), s.size("a"), s.size("c"));
        let from = s.size("theta1").min(3.1);
        let ends = (from, s.size("theta2").max(from + 0.02));
        let offsets = s.of.known("a_x").zip(s.of.known("a_y"));
        let gamma = s.of.known("gamma");
        let lean = offsets.map(|(x, y)| x.min(y).atan2(x.max(y))).or(gamma.filter(|gamma| (0.1..0.8).contains(gamma)));
        let lean = lean.unwrap_or(((PI - ends.1 - ends.0) / 2.0).limited(0.15, 0.6));
        let thrust = polar(1.0, FRAC_PI_2 - gamma.unwrap_or(lean));
        let frame = Frame::turned(lean - FRAC_PI_2);
        let corners = [at(a, 0.0), at(a, 0.0) + thrust.left() * c].map(|p| frame.place(p));
        let size =
            Rect::holding(&mut corners.into_iter().flat_map(|p| [p, at(-p.x, p.y)]).chain([at(r, r), at(-r, -r)]))
                .size();
        let scale = fit(size.x, size.y, if s.of.setup.is("external") { at(300.0, 340.0) } else { at(270.0, 270.0) });
        let (pin, outward) = (at(a * scale, 0.0), if s.of.setup.is("external") { 1.0 } else { -1.0 });
        Self { scale, r: r * scale, pin, ends, outward, thrust, arm_end: pin + thrust.left() * (c * scale), frame }
    }

    fn is_external(&self) -> bool {
        self.outward > 0.0
    }

    fn back(&self) -> f64 {
        (self.r + self.outward * (LINING + 3.0)).max(1.0)
    }

    /// Where F meets the shoe: the point of its line nearest the toe.
    fn push_point(&self) -> Point {
        let toe = polar(self.back(), self.ends.1);
        self.arm_end + self.thrust * (toe - self.arm_end).dot(self.thrust)
    }

    fn drum(&self, s: &mut Sketch) {
        s.ring(
            Ink::Body,
            if self.is_external() { (self.r - RIM).max(0.0) } else { self.r },
            self.r + if self.is_external() { 0.0 } else { RIM },
        );
    }

    /// `names` are its pressure and its reaction's components and resultant.
    fn draw(&self, s: &mut Sketch, names: [&'static str; 4], pressure_share: f64, labels_force: bool) {
        let web =
            [vec![self.pin], arc(ORIGIN, self.back(), self.ends.0, self.ends.1), vec![self.push_point()]].concat();
        s.line(Ink::Lever, &web);
        s.sector(Ink::Lining, (self.r, (self.r + self.outward * LINING).max(0.0)), self.ends);
        s.pin(self.pin);
        // Outside the drum either way, which leaves the inside to the angles.
        let (base, height) =
            (self.r + if self.is_external() { LINING + 7.0 } else { RIM }, pressure_share * PRESSURE_HEIGHT);
        s.arc_pressure(names[0], base, self.ends, height, &|theta| distribution::hinged_shoe(theta, self.ends));

        let (direction, point) = (self.thrust * -self.outward, self.push_point());
        if labels_force {
            s.push("F", point, direction);
        } else {
            s.defining("F", &mut |s| s.arrow(Ink::Force, &[point - direction * FORCE_LENGTH, point]));
        }
        if let (Some(x), Some(y), false) = (s.of.known(names[1]), s.of.known(names[2]), s.of.view.hides_results) {
            // An external shoe's Rx is positive along −x.
            let direction = at(-self.outward * x, y).unit();
            s.minor_force(names[3], self.pin + direction * 5.0, self.pin + direction * 40.0, true);
        }
    }

    fn dimension(&self, s: &mut Sketch) {
        let reach = self.r.max(self.pin.x) + 26.0;
        for (axis, letter, length) in [(RIGHT, "x", reach), (UP, "y", self.r + 66.0)] {
            s.line(Ink::Centre, &[ORIGIN, axis * length]);
            s.text(Ink::Centre, letter.into(), axis * length, axis);
        }
        s.spokes(self.r, self.ends);
        s.angle("theta2", ORIGIN, (0.24 * self.r).max(20.0), (0.0, self.ends.1));
        if self.ends.0 == 0.0 {
            s.value(Ink::Dimension, "theta1", RIGHT * reach, UP);
        } else {
            s.angle("theta1", ORIGIN, (0.55 * self.r).max(40.0), (0.0, self.ends.0));
        }
        s.defining("a", &mut |s| s.arrow(Ink::Dimension, &[ORIGIN, self.pin - RIGHT * 4.5]));
        s.symbol("a", self.pin * 0.72, DOWN);
        // A single shoe leaves room for the pressure's label inside this dimension.
        let clear =
            (self.r + if s.of.setup.device.id == "drum" { 50.0 } else { 118.0 }).max(self.pin.dot(self.thrust) + 24.0);
        s.dimension("c", self.pin, self.push_point(), self.thrust, clear);
        if let Some(gamma) = s.of.known("gamma") {
            let from = self.push_point();
            s.defining("gamma", &mut |s| s.line(Ink::Dimension, &[from, from + UP * 76.0]));
            s.angle("gamma", from, 68.0, (FRAC_PI_2, FRAC_PI_2 - gamma));
        }
    }

    /// The pin's two offsets, where the problem gives them. The larger is drawn upright.
    fn offsets(&self, s: &mut Sketch) {
        let Some((x, y)) = s.of.known("a_x").zip(s.of.known("a_y")) else { return };
        let ([upright, level], pin) =
            (if x >= y { ["a_x", "a_y"] } else { ["a_y", "a_x"] }, self.frame.place(self.pin));
        s.frame = Frame::SHEET;
        s.dimension(level, ORIGIN, pin, DOWN, (self.r + 24.0).max(22.0 - pin.y));
        s.dimension(upright, ORIGIN, pin, LEFT, 16.0);
    }

    /// The rotation, in the shoe's own frame, that makes it self-energizing.
    fn is_energized_clockwise(&self, s: &Sketch) -> bool {
        let (from, to) = self.ends;
        let friction_arm =
            self.r * (from.cos() - to.cos()) - self.pin.x * (to.sin().powi(2) - from.sin().powi(2)) / 2.0;
        let known = ["M_f", "M_f_trail", "M_f_lead"]
            .into_iter()
            .find_map(|name| s.of.known(name).filter(|moment| *moment != 0.0));
        self.is_external() == (known.unwrap_or(friction_arm) < 0.0)
    }
}

pub fn long_shoe(s: &mut Sketch) {
    let shoe = Shoe::of(s);
    shoe.drum(s);
    let is_clockwise = s.of.setup.is("toward-pivot");
    s.rotation(shoe.r + RIM + 10.0, 0.75 * PI, is_clockwise);
    s.round_size("r", shoe.r, 0.93 * PI, 0.6);
    s.frame = shoe.frame;
    shoe.draw(s, ["p_a", "Rx", "Ry", "R"], 1.0, true);
    shoe.dimension(s);
    shoe.offsets(s);
    s.width_view(shoe.scale);
    let text = match is_clockwise == shoe.is_energized_clockwise(s) {
        true => t(
            "The shoe is self-energizing: friction helps F.",
            "La zapata es autoenergizante: el rozamiento ayuda a F.",
        ),
        false => t(
            "The shoe is not self-energizing: friction opposes F.",
            "La zapata no es autoenergizante: el rozamiento se opone a F.",
        ),
    };
    s.say(text, &[]);
}

pub fn drum(s: &mut Sketch) {
    const LEAD: [&str; 4] = ["p_lead", "Rx_lead", "Ry_lead", "R_lead"];
    const TRAIL: [&str; 4] = ["p_trail", "Rx_trail", "Ry_trail", "R_trail"];
    let shoe = Shoe::of(s);
    let [leads, trails] = ["n_lead", "n_trail"].map(|name| s.of.known(name).unwrap_or(1.0));
    let is_duplex = leads == 0.0 || trails == 0.0;
    let right_leads = if is_duplex { leads > 0.0 } else { !s.of.view.reversed };
    let left_leads = right_leads == is_duplex;
    let weaker =
        s.of.known("p_trail")
            .zip(s.of.known("p_a"))
            .filter(|_| !s.of.view.hides_results)
            .map_or(0.6, |(p, peak)| p / peak);
    let draw = |s: &mut Sketch, is_lead: bool, is_first: bool| {
        shoe.draw(s, if is_lead { LEAD } else { TRAIL }, if is_lead { 1.0 } else { weaker.min(1.0) }, is_first);
    };

    shoe.drum(s);
    s.rotation(
        if shoe.is_external() { 0.5 * shoe.r } else { shoe.r + RIM + 12.0 },
        FRAC_PI_2 + if shoe.is_external() { 0.7 } else { 0.0 },
        right_leads == shoe.is_energized_clockwise(s),
    );
    s.round_size("r", shoe.r, PI - 0.12, 0.6);
    if leads + trails != 1.0 {
        s.frame =
            if is_duplex { Frame { x: -shoe.frame.x, y: -shoe.frame.y, ..shoe.frame } } else { shoe.frame.mirrored() };
        draw(s, left_leads, false);
    }
    s.frame = shoe.frame;
    draw(s, right_leads, true);
    shoe.dimension(s);
    shoe.offsets(s);
    s.width_view(shoe.scale);

    let text = match (is_duplex, right_leads) {
        (true, true) => {
            t("Every shoe is self-energizing (lead).", "Todas las zapatas son autoenergizantes (primarias).")
        }
        (true, false) => {
            t("No shoe is self-energizing: all trail.", "Ninguna zapata es autoenergizante: todas son secundarias.")
        }
        _ => t(
            "The {0} shoe is self-energizing (lead); the other trails.",
            "La zapata de la {0} es la autoenergizante (primaria); la otra es la secundaria.",
        ),
    };
    s.say(text, &[s.hand(right_leads)]);
    if leads + trails > 2.0 {
        s.say(t("Two of the shoes are drawn.", "Se dibujan dos de las zapatas."), &[]);
    }
}
