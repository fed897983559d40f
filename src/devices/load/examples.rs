use crate::engine::device::Example;
use crate::notation::text::t;

#[rustfmt::skip]
pub static EXAMPLES: &[Example] = &[
    Example {
        id: "load", options: &[], find: &["T", "E", "t"],
        given: &[("m", "1400 kg"), ("v0", "90 km/h"), ("s", "60 m"), ("slope", "4 °"), ("D_w", "620 mm"),
                 ("n", "4"), ("k_rot", "0.1")],
        title: t("A car stops on a hill", "Un coche frena en una bajada"),
        statement: t(
            "A car of {m} stops from {v0} in {s} down a slope of {slope}. It has {n} like brakes on wheels {D_w} across, and its rotating parts add a share of {k_rot} to its kinetic energy. Find each brake's torque and heat, and the time.",
            "Un coche de {m} se detiene desde {v0} en {s} bajando una pendiente de {slope}. Tiene {n} frenos iguales en ruedas de {D_w}, y sus piezas giratorias añaden una fracción {k_rot} a su energía cinética. Halla el par y el calor de cada freno, y el tiempo.",
        ),
    },
    Example {
        id: "lift", options: &[], find: &["T", "E"],
        given: &[("m", "1800 kg"), ("m_c", "1300 kg"), ("v0", "1.6 m/s"), ("s", "0.9 m"), ("slope", "90 °"), ("D_w", "600 mm"),
                 ("I_w", "45 kg·m²"), ("i", "24")],
        title: t("A lift with a counterweight", "Un ascensor con contrapeso"),
        statement: t(
            "A lift of {m}, with a counterweight of {m_c}, goes down at {v0} and must stop in {s}. Its sheave is {D_w} across, and all that turns has an inertia of {I_w} at the sheave's shaft. The brake turns {i} times as fast. Find its torque and heat.",
            "Un ascensor de {m}, con un contrapeso de {m_c}, baja a {v0} y debe pararse en {s}. Su polea mide {D_w}, y todo lo que gira tiene una inercia de {I_w} en el eje de la polea. El freno gira {i} veces más deprisa. Halla su par y su calor.",
        ),
    },
    Example {
        id: "front-brakes", options: &[], find: &["s", "T", "E"],
        given: &[("W", "15 kN"), ("v0", "100 km/h"), ("z", "0.6"), ("D_w", "640 mm"), ("n", "2"), ("share", "0.7")],
        title: t("A car's front brakes", "Los frenos delanteros de un coche"),
        statement: t(
            "A car that weighs {W} stops from {v0} at {z} g, on wheels {D_w} across. Its {n} front brakes do {share} of the braking. Find the distance, and each one's torque and heat.",
            "Un coche que pesa {W} se detiene desde {v0} a {z} g, con ruedas de {D_w}. Sus {n} frenos delanteros hacen una fracción {share} de la frenada. Halla la distancia, y el par y el calor de cada uno.",
        ),
    },
    Example {
        id: "lowering", options: &[("motion", "speeding")], find: &["v_f", "T", "E"],
        given: &[("m", "250 kg"), ("v0", "0 m/s"), ("s", "6 m"), ("t", "4 s"), ("slope", "90 °"), ("D_w", "400 mm"),
                 ("I_w", "3 kg·m²")],
        title: t("Lowering a load on the brake", "Bajar una carga con el freno"),
        statement: t(
            "A load of {m} hangs from a drum {D_w} across, of inertia {I_w}. With the brake eased, it starts from rest and falls {s} in {t}. Find its final speed, and the brake's torque and heat.",
            "Una carga de {m} cuelga de un tambor de {D_w} y de inercia {I_w}. Al aflojar el freno, parte del reposo y baja {s} en {t}. Halla su velocidad final, y el par y el calor del freno.",
        ),
    },
];
