//! Charts of one design: pressure along its lining, or its motion and heat in time.

use super::teaching::Design;
use super::{Chart, Series};
use crate::distribution::{self, spaced};
use crate::quantity::Kind;
use crate::quantity::Limited;
use crate::text::{Text, t};

const PRESSURE: Text = t("Pressure", "Presión");
const TIME: Text = t("Time", "Tiempo");

fn pressure_chart(d: &Design, along: Text, kind: Kind, series: Vec<Series>, peak: (f64, f64)) -> Option<Chart> {
    let note = d.say(t("The dot is the peak.", "El punto es el máximo."));
    Some(Chart { marks: vec![peak], note, ..Chart::new(d.axis(along, kind), d.axis(PRESSURE, Kind::Pressure), series) })
}

pub fn hinged_shoes(d: &Design) -> Option<Chart> {
    let ends = (d.get("theta1")?, d.get("theta2")?);
    let shoes = match d.analysis.setup.device.id {
        "drum" => vec![
            (
                t("Self-energizing shoe", "Zapata autoenergizante"),
                d.get("p_lead").filter(|_| d.get("n_lead") != Some(0.0)),
            ),
            (t("Other shoe", "La otra zapata"), d.get("p_trail").filter(|_| d.get("n_trail") != Some(0.0))),
        ],
        _ => vec![(PRESSURE, d.get("p_a"))],
    };
    let curve = |(label, peak): (Text, Option<f64>)| {
        peak.map(|peak| d.curve(label, ends, &|theta| peak * distribution::hinged_shoe(theta, ends)))
    };
    let along = t("Angle from the pin", "Ángulo desde el pasador");
    pressure_chart(
        d,
        along,
        Kind::Angle,
        shoes.into_iter().filter_map(curve).collect(),
        (d.get("theta_a")?, d.get("p_a")?),
    )
}

pub fn blocks(d: &Design) -> Option<Chart> {
    let setup = &d.analysis.setup;
    let is_long = setup.is("long-block") || setup.device.id == "pivoted-shoe";
    let (half, peak) = (d.get("wrap")? / 2.0, d.get("p_peak").or(d.get("p_a"))?);
    let curve =
        |label: Text, peak: f64| d.curve(label, (-half, half), &|theta| peak * distribution::block(theta, is_long));
    let series = match d.get("N_trail").zip(d.get("N_lead")) {
        Some((trail, lead)) => {
            vec![
                curve(t("Self-energizing block", "Zapata autoenergizante"), peak),
                curve(t("Other block", "La otra zapata"), peak * trail / lead),
            ]
        }
        None => vec![curve(PRESSURE, peak)],
    };
    pressure_chart(d, t("Angle from the middle", "Ángulo desde el centro"), Kind::Angle, series, (0.0, peak))
}

pub fn face(d: &Design) -> Option<Chart> {
    let (inner, outer, mean) = (d.get("r_i")?, d.get("r_o")?, d.get("p_avg")?);
    // For the same force, a worn face has the mean pressure at the mean radius.
    let middle = (inner + outer) / 2.0;
    let series = vec![
        d.curve(t("Uniform wear (run in)", "Desgaste uniforme (rodado)"), (inner, outer), &|radius| {
            mean * middle / radius
        }),
        d.curve(t("Uniform pressure (new)", "Presión uniforme (nuevo)"), (inner, outer), &|_| mean),
    ];
    let chart =
        pressure_chart(d, t("Radius", "Radio"), Kind::Length, series, (inner, d.get("p_a").unwrap_or(f64::NAN)))?;
    Some(Chart { note: d.say(t("Both for the same force, {F}.", "Ambas con la misma fuerza, {F}.")), ..chart })
        .filter(|_| d.get("F").is_some())
}

pub fn band(d: &Design) -> Option<Chart> {
    let (phi, tight, slack) = (d.get("phi")?, d.get("P1")?, d.get("P2")?);
    let label = t("Tension", "Tensión");
    let curve = d.curve(label, (0.0, phi), &|angle| tight * distribution::band(angle / phi, tight / slack));
    let x = d.axis(t("Angle from the slack end", "Ángulo desde el ramal flojo"), Kind::Angle);
    let note = d.say(t(
        "From P_2 = {P2} to P_1 = {P1}. The pressure has the same shape.",
        "De P_2 = {P2} a P_1 = {P1}. La presión tiene la misma forma.",
    ));
    Some(Chart {
        marks: vec![(0.0, slack), (phi, tight)],
        note,
        ..Chart::new(x, d.axis(label, Kind::Force), vec![curve])
    })
}

/// Changes evenly from `start` to `end` over `duration`, and stays there.
fn ramp(d: &Design, label: Text, start: f64, end: f64, duration: f64) -> Series {
    d.curve(label, (0.0, 1.2 * duration), &|time| start + (end - start) * (time / duration).min(1.0))
}

pub fn meeting_speeds(d: &Design) -> Option<Chart> {
    let (duration, common) = (d.get("t1")?, d.get("omega_f")?);
    let series = vec![
        ramp(d, t("Shaft 1", "Eje 1"), d.get("omega1")?, common, duration),
        ramp(d, t("Shaft 2", "Eje 2"), d.get("omega2")?, common, duration),
    ];
    let note =
        d.say(t("The speeds meet at {omega_f} after {t1}.", "Las velocidades se igualan en {omega_f} tras {t1}."));
    let y = d.axis(t("Speed", "Velocidad"), Kind::AngularSpeed);
    Some(Chart { marks: vec![(duration, common)], note, ..Chart::new(d.axis(TIME, Kind::Time), y, series) })
}

/// The speeds at the start and the end of a stop, and their kind.
fn speeds(d: &Design) -> Option<(f64, f64, Kind)> {
    match d.analysis.setup.device.id {
        "load" => Some((d.get("v0")?, d.get("v_f")?, Kind::RoadSpeed)),
        "stop" => Some((d.get("omega0")?, d.get("omega_f")?, Kind::AngularSpeed)),
        _ => Some((1.0, 0.0, Kind::AngularSpeed)),
    }
}

pub fn slowing(d: &Design) -> Option<Chart> {
    let ((start, end, kind), duration, label) = (speeds(d)?, d.get("t")?, t("Speed", "Velocidad"));
    let note =
        d.say(t("A constant torque slows it at a constant rate.", "Un par constante lo frena a ritmo constante."));
    let series = vec![ramp(d, label, start, end, duration)];
    Some(Chart {
        marks: vec![(duration, end)],
        note,
        ..Chart::new(d.axis(TIME, Kind::Time), d.axis(label, kind), series)
    })
}

pub fn power(d: &Design) -> Option<Chart> {
    let ((start, end, _), duration, heat) = (speeds(d)?, d.get("t").or(d.get("t1"))?, d.get("E")?);
    let per_speed = 2.0 * heat / (duration * (start + end));
    let label = t("Power into heat", "Potencia disipada");
    let curve = d.curve(label, (0.0, duration), &|time| per_speed * (start + (end - start) * time / duration));
    let note = d.say(t("The area under the line is the heat, {E}.", "El área bajo la recta es el calor, {E}."));
    Some(Chart {
        marks: vec![(0.0, per_speed * start)],
        note,
        ..Chart::new(d.axis(TIME, Kind::Time), d.axis(label, Kind::Power), vec![curve])
    })
}

pub fn saw_tooth(d: &Design) -> Option<Chart> {
    let (rise, period, rate, ambient, settled) =
        (d.get("dT")?, d.get("t1")?, d.get("beta")?, d.get("T_inf")?, d.get("T_max")?);
    let stops = (4.5 / (rate * period)).limited(4.0, 60.0) as usize;
    let (mut points, mut excess) = (Vec::new(), 0.0);
    for stop in 0..stops {
        let start = stop as f64 * period;
        points.extend((stop == 0).then_some((0.0, ambient)));
        points.extend(
            spaced(0.0, period, 240 / stops)
                .map(|time| (start + time, ambient + (excess + rise) * (-rate * time).exp())),
        );
        excess = (excess + rise) * (-rate * period).exp();
    }
    let label = t("Temperature", "Temperatura");
    let ceiling = Series {
        label: d.say(t("Settled peak", "Pico estabilizado")),
        points: points.iter().map(|(time, _)| (*time, settled)).collect(),
    };
    let note = d.say(t(
        "Each stop adds {dT}; the peaks settle to {T_max}.",
        "Cada frenada añade {dT}; los picos se estabilizan en {T_max}.",
    ));
    let series = vec![Series { label: d.say(label), points }, ceiling];
    Some(Chart { note, ..Chart::new(d.axis(TIME, Kind::Time), d.axis(label, Kind::Temperature), series) })
}
