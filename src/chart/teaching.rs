//! Which charts each device has, and those of them that come from varying the design.

use super::profiles as profile;
use super::sweep::{CELLS, Sweep, holding};
use super::{Axis, Chart, Series};
use crate::analysis::Analysis;
use crate::distribution::spaced;
use crate::expr::mask_of;
use crate::quantity::Kind;
use crate::solve::State;
use crate::text::{Text, t};

#[derive(Clone, Copy)]
pub struct Topic {
    pub title: Text,
    build: fn(&Design) -> Option<Chart>,
}

impl Topic {
    /// `None` while the givens leave out something that it needs.
    pub fn chart(&self, analysis: &Analysis, state: &State) -> Option<Chart> {
        (self.build)(&Design { analysis, state })?.fitted()
    }
}

pub fn topics(device: &str) -> Vec<Topic> {
    let topic = |en, es, build| Topic { title: t(en, es), build };
    let force = topic("Force against f", "Fuerza frente a f", force_against_friction);
    let torque = topic("Torque against f", "Par frente a f", torque_against_friction);
    let shoe = topic("Pressure along the lining", "Presión a lo largo del forro", profile::hinged_shoes);
    let block = topic("Pressure along the lining", "Presión a lo largo del forro", profile::blocks);
    let ratio = topic("Torque against d/D", "Par frente a d/D", torque_against_ratio);
    let face = topic("Pressure across the face", "Presión a lo ancho de la cara", profile::face);
    let power = topic("Power against time", "Potencia frente al tiempo", profile::power);
    match device {
        "drum" => vec![shoe, torque],
        "long-shoe" => vec![shoe, force],
        "short-shoe" | "double-block" => vec![force, block],
        "pivoted-shoe" => {
            vec![block, topic("Torque against lining angle", "Par frente al ángulo del forro", torque_against_arc)]
        }
        "band" => vec![topic("Tension around the wrap", "Tensión a lo largo del arco", profile::band), force],
        "disc" | "cone" => vec![ratio, face],
        "caliper" => vec![face],
        "button-pad" => vec![topic("Peak pressure against R/e", "Presión máxima frente a R/e", pad_pressure)],
        "centrifugal" => vec![topic("Torque against speed", "Par frente a la velocidad", torque_against_speed)],
        "engagement" => {
            vec![topic("Speeds against time", "Velocidades frente al tiempo", profile::meeting_speeds), power]
        }
        "stop" | "load" => vec![topic("Speed against time", "Velocidad frente al tiempo", profile::slowing), power],
        "inertia" => vec![topic("Inertia against bore", "Inercia frente al diámetro interior", inertia_against_bore)],
        "flywheel" => {
            vec![topic("Inertia against fluctuation", "Inercia frente a la irregularidad", inertia_against_fluctuation)]
        }
        _ => vec![topic("Temperature over repeated stops", "Temperatura en frenadas repetidas", profile::saw_tooth)],
    }
}

/// One solution, with short ways to ask about it.
pub struct Design<'a> {
    pub analysis: &'a Analysis,
    state: &'a State,
}

impl Design<'_> {
    pub fn get(&self, name: &str) -> Option<f64> {
        self.analysis.setup.model.value_of(name, &self.state.values)
    }

    pub fn axis(&self, label: Text, kind: Kind) -> Axis {
        Axis::new(label, kind, self.analysis.style)
    }

    pub fn say(&self, text: Text) -> String {
        self.analysis.setup.model.fill(text, &self.state.values, self.analysis.style)
    }

    pub fn curve(&self, label: Text, (from, to): (f64, f64), y: &dyn Fn(f64) -> f64) -> Series {
        Series { label: self.say(label), points: spaced(from, to, 60).map(|x| (x, y(x))).collect() }
    }

    /// Those of `held` that the device has keep their present values.
    fn sweep(&self, x: &str, y: &str, range: (f64, f64), held: &str) -> Option<Sweep<'_>> {
        let model = &self.analysis.setup.model;
        let inputs = holding(self.state, mask_of(held.split(' ').filter_map(|name| model.find(name))));
        self.get(x).and(self.get(y))?;
        Some(Sweep { model, inputs, x: model.var(x), y: model.var(y), range })
    }

    fn vary(&self, x: &str, y: &str, range: (f64, f64), held: &str, note: Text) -> Option<Chart> {
        let chart = self.sweep(x, y, range, held)?.chart(self.analysis, self.state);
        let has_curve = chart.series.iter().flat_map(|series| &series.points).any(|point| point.1.is_finite());
        has_curve.then(|| Chart { note: self.say(note), ..chart })
    }

    /// From zero to past the locking point, where there is one within reason.
    fn friction_range(&self) -> Option<(f64, f64)> {
        let f = self.get("f")?;
        let past_lock = self.get("f_lock").filter(|lock| *lock < 1.6).map_or(0.0, |lock| 1.2 * lock);
        Some((0.0, past_lock.max(1.6 * f)))
    }
}

const LEVER: &str = "r c m e wrap a theta1 theta2 phi m1 m2 n_lead n_trail";

fn force_against_friction(d: &Design) -> Option<Chart> {
    let note = match d.get("f_lock").filter(|lock| *lock > 0.0) {
        Some(_) => t(
            "The force needed for the same torque, {T}. It falls to zero at f_lock = {f_lock}.",
            "La fuerza necesaria para el mismo par, {T}. Se anula en f_bloq = {f_lock}.",
        ),
        None => t("The force needed for the same torque, {T}.", "La fuerza necesaria para el mismo par, {T}."),
    };
    d.vary("f", "F", d.friction_range()?, &format!("T {LEVER}"), note)
}

fn torque_against_friction(d: &Design) -> Option<Chart> {
    let note = t(
        "The torque from the same force, {F}. Self-energizing makes it grow faster than f.",
        "El par que da la misma fuerza, {F}. El efecto autoenergizante lo hace crecer más deprisa que f.",
    );
    d.get("F").filter(|force| *force > 0.0)?;
    d.vary("f", "T", d.friction_range()?, &format!("F {LEVER}"), note)
}

fn torque_against_arc(d: &Design) -> Option<Chart> {
    let note = t(
        "At the same peak pressure. The ends of a long lining add little.",
        "Con la misma presión máxima. Los extremos de un forro largo aportan poco.",
    );
    d.vary("theta2", "T", (0.0, std::f64::consts::FRAC_PI_2), "r b f p_a n", note)
}

fn torque_against_ratio(d: &Design) -> Option<Chart> {
    let note = t(
        "For the same D, f and peak pressure. Worn faces carry most at d/D = 1/√3.",
        "Con iguales D, f y presión máxima. Las caras rodadas dan el máximo con d/D = 1/√3.",
    );
    let (setup, lang) = (&d.analysis.setup, d.analysis.style.lang);
    d.get("p_a").and(d.get("f")).and(d.get("D"))?;
    let own = d.sweep("ratio", "T", (1e-3, 1.0), "D f p_a n alpha")?;
    let both = setup.device.options[0].values.iter().flat_map(|(value, label)| {
        let model = setup.device.setup(&|name| (name == "model").then_some(*value)).model;
        Sweep { model: &model, inputs: own.inputs.clone(), ..own }.run(label.get(lang)).0
    });
    let marks = vec![(d.get("ratio")?, d.get("T")?)];
    Some(Chart {
        marks,
        note: d.say(note),
        ..Chart::new(Axis::of(d.analysis, own.x), Axis::of(d.analysis, own.y), both.collect())
    })
}

fn pad_pressure(d: &Design) -> Option<Chart> {
    let note =
        t("At the same mean pressure, from Fazekas's table.", "Con la misma presión media, según la tabla de Fazekas.");
    d.vary("R_over_e", "p_a", (0.0, 0.5), "p_avg", note)
}

fn torque_against_speed(d: &Design) -> Option<Chart> {
    let note = t("No torque passes below {omega_e}.", "Por debajo de {omega_e} no se transmite par.");
    let (engages, cells) = (d.get("omega_e")?, CELLS as f64);
    let top = 1.3 * d.get("omega")?.max(engages);
    // So that a point falls on the corner of the curve.
    let top = Some(engages * cells / (cells * engages / top).floor()).filter(|top| top.is_finite()).unwrap_or(top);
    d.vary("omega", "T", (0.0, top), "m r_g omega_e n f r", note)
}

fn inertia_against_bore(d: &Design) -> Option<Chart> {
    let note = t(
        "Metal near the axis adds mass but almost no inertia.",
        "El metal cercano al eje añade masa, pero casi nada de inercia.",
    );
    d.vary("d", "I", (0.0, 0.999 * d.get("D")?), "D w rho", note)
}

fn inertia_against_fluctuation(d: &Design) -> Option<Chart> {
    let note =
        t("Half the fluctuation takes twice the inertia.", "La mitad de irregularidad exige el doble de inercia.");
    d.vary("Cs", "I", (0.0, (3.0 * d.get("Cs")?).min(2.0)), "dE omega", note)
}
