//! The built-in examples. Links name them, so an example's id and givens never change.

use super::{Problem, page};
use crate::text::{Text, t};

pub struct Example {
    pub id: &'static str,
    pub device: &'static str,
    options: &'static str,
    given: &'static str,
    find: &'static str,
    pub title: Text,
    /// `{name}` stands for a given, so the wording stays true when its numbers change.
    pub statement: Text,
}

pub fn find(id: &str) -> Option<&'static Example> {
    EXAMPLES.iter().find(|example| example.id == id)
}

/// The example that a device opens on.
pub fn first_of(device: &str) -> &'static Example {
    EXAMPLES.iter().find(|example| example.device == device).unwrap_or(&EXAMPLES[0])
}

impl Example {
    pub fn problem(&self) -> Problem {
        let pairs = |list: &'static str| list.split("; ").filter_map(|pair| pair.split_once('='));
        let mut problem =
            pairs(self.given).fold(Problem::new(self.device), |problem, (name, text)| problem.given(name, text));
        problem.find = self.find.split(' ').map(String::from).collect();
        problem.page.insert(page::ABOUT.into(), self.id.into());
        pairs(self.options).fold(problem, |problem, (name, value)| problem.option(name, value))
    }

    /// Whether `problem` gives the same things on the same device, so that this wording describes it.
    pub fn describes(&self, problem: &Problem) -> bool {
        let own = self.problem();
        let chosen = |problem: &Problem| problem.setup().map(|setup| (setup.device.id, setup.chosen));
        chosen(&own) == chosen(problem) && own.given.keys().eq(problem.given.keys())
    }
}

#[rustfmt::skip]
pub static EXAMPLES: &[Example] = &[
    Example {
        id: "shigley-16-2", device: "drum", options: "side=internal", find: "F T R_lead R_trail",
        given: "D=300 mm; b=32 mm; f=0.32; a_x=112 mm; a_y=50 mm; theta1=0 °; theta2=126 °; c=212 mm; p_a=1000 kPa; gamma=24 °",
        title: t("Two-shoe drum brake (after Shigley, Example 16-2)", "Freno de tambor de dos zapatas (según Shigley, ejemplo 16-2)"),
        statement: t(
            "Two like shoes press on a drum {D} across. Each lining is {b} wide, runs from {theta1} to {theta2}, has f = {f} and may bear {p_a}. The pins lie {a_x} and {a_y} from the centre lines. F has an arm of {c} and leans {gamma} from the y axis. Find F, the torque and the pin reactions.",
            "Dos zapatas iguales aprietan un tambor de {D} de diámetro. Cada forro mide {b} de ancho, va de {theta1} a {theta2}, tiene f = {f} y admite {p_a}. Los pasadores están a {a_x} y {a_y} de los ejes. F tiene un brazo de {c} y forma {gamma} con el eje y. Halla F, el par y las reacciones.",
        ),
    },
    Example {
        id: "car-forward", device: "drum", options: "side=internal", find: "T",
        given: "D=300 mm; b=32 mm; f=0.32; a_x=112 mm; a_y=50 mm; theta1=0 °; theta2=126 °; c=212 mm; F=1500 N; n_lead=6; n_trail=2",
        title: t("A car's four drums, going forward", "Los cuatro tambores de un coche, marcha adelante"),
        statement: t(
            "A car has duplex drums in front and simplex drums behind, so going forward {n_lead} shoes are self-energizing and {n_trail} are not. Each is pressed by {F}, with f = {f}. The shoes' sizes are borrowed from the two-shoe example. Find the total torque.",
            "Un coche lleva tambores dúplex delante y símplex detrás, así que marcha adelante hay {n_lead} zapatas autoenergizantes y {n_trail} que no lo son. Cada una se aprieta con {F}, con f = {f}. Las medidas son las del ejemplo de dos zapatas. Halla el par total.",
        ),
    },
    Example {
        id: "car-reverse", device: "drum", options: "side=internal", find: "T",
        given: "D=300 mm; b=32 mm; f=0.32; a_x=112 mm; a_y=50 mm; theta1=0 °; theta2=126 °; c=212 mm; F=1500 N; n_lead=2; n_trail=6",
        title: t("The same car in reverse", "El mismo coche marcha atrás"),
        statement: t(
            "A car has duplex drums in front and simplex drums behind, so in reverse {n_lead} shoes are self-energizing and {n_trail} are not. Each is pressed by {F}, with f = {f}. The shoes' sizes are borrowed from the two-shoe example. Find the total torque.",
            "Un coche lleva tambores dúplex delante y símplex detrás, así que marcha atrás hay {n_lead} zapatas autoenergizantes y {n_trail} que no lo son. Cada una se aprieta con {F}, con f = {f}. Las medidas son las del ejemplo de dos zapatas. Halla el par total.",
        ),
    },
    Example {
        id: "external-shoe", device: "long-shoe", options: "side=external; rotation=away-from-pivot", find: "F T E",
        given: "r=150 mm; b=45 mm; f=0.24; p_a=550 kPa; a_x=200 mm; a_y=150 mm; theta1=8.13 °; wrap=90 °; c=500 mm; omega=100 rpm; t_stop=5 s",
        title: t("External shoe, with the heat of a stop", "Zapata exterior, con el calor de una frenada"),
        statement: t(
            "A lining {b} wide starts at {theta1} and spans {wrap} of a drum of radius {r} (an assumed figure). The pin is offset {a_x} and {a_y}, and F has an arm of {c}. With f = {f} and a limit of {p_a}, find F, the torque, and the heat of a stop from {omega} in {t_stop}.",
            "Un forro de {b} de ancho empieza en {theta1} y abarca {wrap} de un tambor de radio {r} (valor supuesto). El pasador está a {a_x} y {a_y}, y F tiene un brazo de {c}. Con f = {f} y un límite de {p_a}, halla F, el par y el calor de una frenada desde {omega} en {t_stop}.",
        ),
    },
    Example {
        id: "short-shoe", device: "short-shoe", options: "action=energizing", find: "F p_a R",
        given: "D=400 mm; c=600 mm; m=200 mm; e=140 mm; wrap=40 °; b=70 mm; f=0.35; T=200 N·m",
        title: t("A block on a hand lever", "Una zapata en una palanca de mano"),
        statement: t(
            "A block {b} wide covers {wrap} of a drum {D} across, and must hold {T} with f = {f}. About the pivot, the arms are {c} for F, {m} for the normal force and {e} for friction, which helps. Find F, the pressure and the pivot's reaction.",
            "Una zapata de {b} de ancho abarca {wrap} de un tambor de {D} y debe retener {T} con f = {f}. Respecto al pivote, los brazos son {c} para F, {m} para la normal y {e} para el rozamiento, que ayuda. Halla F, la presión y la reacción en el pivote.",
        ),
    },
    Example {
        id: "double-block", device: "double-block", options: "correction=long-block", find: "F b",
        given: "D=320 mm; c=480 mm; m=220 mm; e=70 mm; wrap=90 °; f=0.35; p_a=400 kPa; T=450 N·m",
        title: t("Spring-set hoist brake", "Freno de elevador con muelle"),
        statement: t(
            "A spring pulls two levers together on a drum {D} across to hold {T}. Each block covers {wrap}, with f = {f}. The arms are {c} for the spring, {m} for the normal force and {e} for friction. Find the spring force, and the width for a mean pressure of {p_a}.",
            "Un muelle cierra dos palancas sobre un tambor de {D} para retener {T}. Cada zapata abarca {wrap}, con f = {f}. Los brazos son {c} para el muelle, {m} para la normal y {e} para el rozamiento. Halla la fuerza del muelle y el ancho para una presión media de {p_a}.",
        ),
    },
    Example {
        id: "pivoted-shoe", device: "pivoted-shoe", options: "", find: "a T N",
        given: "D=400 mm; b=80 mm; theta2=55 °; f=0.3; p_a=600 kPa",
        title: t("Placing a shoe's pivot", "Dónde poner el pivote de una zapata"),
        statement: t(
            "A shoe {b} wide reaches {theta2} to each side of its middle on a drum {D} across, with f = {f}. Where must its pivot be for friction to have no moment? Find the force and the torque at {p_a}.",
            "Una zapata de {b} de ancho llega a {theta2} a cada lado de su centro en un tambor de {D}, con f = {f}. ¿Dónde debe estar el pivote para que el rozamiento no dé momento? Halla la fuerza y el par con {p_a}.",
        ),
    },
    Example {
        id: "band", device: "band", options: "lever=simple; rotation=forward", find: "F T",
        given: "D=250 mm; b=50 mm; f=0.3; p_a=1000 kPa; phi=218.7 °; m2=125 mm; c=400 mm",
        title: t("Simple band brake at its pressure limit", "Freno de cinta simple en su límite de presión"),
        statement: t(
            "A band {b} wide, with f = {f}, may press at up to {p_a}. It wraps {phi} of a drum {D} across, and its lever has arms of {m2} and {c} (the drum, wrap and lever are assumed figures). Find the largest torque and the force that gives it.",
            "Una cinta de {b} de ancho, con f = {f}, admite hasta {p_a}. Abraza {phi} de un tambor de {D}, y su palanca tiene brazos de {m2} y {c} (tambor, ángulo y palanca son valores supuestos). Halla el par máximo y la fuerza que lo produce.",
        ),
    },
    Example {
        id: "backstop", device: "band", options: "lever=differential; rotation=forward", find: "F f_lock",
        given: "D=300 mm; b=60 mm; f=0.35; phi=270 °; T=400 N·m; m1=40 mm; m2=160 mm; c=600 mm",
        title: t("A differential band that locks by itself", "Una cinta diferencial que se autobloquea"),
        statement: t(
            "A band with f = {f} wraps {phi} of a drum {D} across and must hold {T}. Its ends have arms of {m1} and {m2}, and F one of {c}. Find F, and the friction coefficient above which no force is needed.",
            "Una cinta con f = {f} abraza {phi} de un tambor de {D} y debe retener {T}. Sus ramales tienen brazos de {m1} y {m2}, y F uno de {c}. Halla F y el coeficiente de rozamiento a partir del cual no hace falta fuerza.",
        ),
    },
    Example {
        id: "centrifugal", device: "centrifugal", options: "", find: "m F_spring b",
        given: "H=12 kW; omega=1000 rpm; omega_e=700 rpm; D=300 mm; r_g=120 mm; n=4; f=0.25; wrap=60 °; p_a=100 kPa",
        title: t("Sizing the shoes of a centrifugal clutch", "Zapatas de un embrague centrífugo"),
        statement: t(
            "A clutch with {n} shoes must engage at {omega_e} and carry {H} at {omega}. The drum is {D} across, the shoes' centres of mass are at {r_g}, and f = {f}. Find each shoe's mass and spring force, and its width for an arc of {wrap} at {p_a}.",
            "Un embrague de {n} zapatas debe acoplar a {omega_e} y transmitir {H} a {omega}. El tambor mide {D}, los centros de masas están a {r_g} y f = {f}. Halla la masa y la fuerza del muelle de cada zapata, y su ancho para un arco de {wrap} con {p_a}.",
        ),
    },
    Example {
        id: "multidisc", device: "disc", options: "model=wear; count=even", find: "discs_whole F p_avg",
        given: "H=5 CV; omega=750 rpm; r_i=3.75 cm; r_o=6.875 cm; f=0.1; p_a=350 kPa",
        title: t("Steel-on-bronze multi-disc clutch in oil", "Embrague multidisco de acero y bronce en aceite"),
        statement: t(
            "A wet clutch carries {H} at {omega}. Its faces run from radius {r_i} to {r_o}, with f = {f} and a limit of {p_a}. Taking uniform wear, find how many discs it needs, the axial force and the mean pressure.",
            "Un embrague en baño de aceite transmite {H} a {omega}. Sus caras van del radio {r_i} al {r_o}, con f = {f} y un límite de {p_a}. Con desgaste uniforme, halla cuántos discos necesita, la fuerza axial y la presión media.",
        ),
    },
    Example {
        id: "cone", device: "cone", options: "model=wear", find: "b F",
        given: "H=12 CV; omega=3400 rpm; D=10 cm; alpha=13 °; f=0.2; p_a=350 kPa",
        title: t("Cone clutch for a small engine", "Embrague cónico para un motor pequeño"),
        statement: t(
            "An engine gives {H} at {omega} through a cone of outer diameter {D} and half-angle {alpha}. The lining has f = {f} and may bear {p_a}. Taking uniform wear, find the face width and the axial force.",
            "Un motor da {H} a {omega} a través de un cono de diámetro exterior {D} y semiángulo {alpha}. El forro tiene f = {f} y admite {p_a}. Con desgaste uniforme, halla el ancho de cara y la fuerza axial.",
        ),
    },
    Example {
        id: "caliper", device: "caliper", options: "model=wear", find: "F p_a p_hyd",
        given: "r_o=140 mm; r_i=95 mm; theta=70 °; n=2; f=0.38; T=900 N·m; d_cyl=48 mm",
        title: t("Hydraulic caliper with sector pads", "Pinza hidráulica con pastillas de sector"),
        statement: t(
            "A caliper must give {T} with {n} run-in pads, each covering {theta} between radii of {r_i} and {r_o}, with f = {f}. Find the force on a pad, the peak pressure, and the fluid pressure in a cylinder of bore {d_cyl}.",
            "Una pinza debe dar {T} con {n} pastillas ya rodadas, cada una de {theta} entre los radios {r_i} y {r_o}, con f = {f}. Halla la fuerza en una pastilla, la presión máxima y la presión del líquido en un cilindro de {d_cyl}.",
        ),
    },
    Example {
        id: "button-pad", device: "button-pad", options: "", find: "p_a T",
        given: "R=10 mm; e=100 mm; f=0.1; F=31.4 N; n=1",
        title: t("Caliper with a circular pad", "Pinza con pastilla circular"),
        statement: t(
            "A round pad of radius {R}, centred {e} from the shaft, is pressed on a disc by {F}. With f = {f}, find the peak pressure and the torque.",
            "Una pastilla redonda de radio {R}, con su centro a {e} del eje, se aprieta contra un disco con {F}. Con f = {f}, halla la presión máxima y el par.",
        ),
    },
    Example {
        id: "engagement", device: "engagement", options: "", find: "t1 omega_f E",
        given: "I1=0.6 kg·m²; omega1=1500 rpm; I2=1.8 kg·m²; T=90 N·m",
        title: t("A flywheel picks up a load", "Un volante arrastra una carga"),
        statement: t(
            "A flywheel of {I1}, coasting at {omega1}, is clutched to a load of {I2} at rest. The clutch slips at {T}. Find how long it slips, the common speed and the heat.",
            "Un volante de {I1} que gira libre a {omega1} se embraga a una carga de {I2} en reposo. El embrague desliza con {T}. Halla cuánto tiempo desliza, la velocidad común y el calor.",
        ),
    },
    Example {
        id: "stop", device: "stop", options: "", find: "T angle E",
        given: "I=12 kg·m²; omega0=900 rpm; t=4 s",
        title: t("Stopping a rotor", "Detener un rotor"),
        statement: t(
            "A rotor of {I} must stop from {omega0} in {t}. Find the braking torque, the turns that it makes and the heat.",
            "Un rotor de {I} debe pararse desde {omega0} en {t}. Halla el par de frenado, las vueltas que da y el calor.",
        ),
    },
    Example {
        id: "load", device: "load", options: "", find: "T E t",
        given: "m=1400 kg; v0=90 km/h; s=60 m; slope=4 °; D_w=620 mm; n=4; k_rot=0.1",
        title: t("A car stops on a hill", "Un coche frena en una bajada"),
        statement: t(
            "A car of {m} stops from {v0} in {s} down a slope of {slope}. It has {n} like brakes on wheels {D_w} across, and its rotating parts add a share of {k_rot} to its kinetic energy. Find each brake's torque and heat, and the time.",
            "Un coche de {m} se detiene desde {v0} en {s} bajando una pendiente de {slope}. Tiene {n} frenos iguales en ruedas de {D_w}, y sus piezas giratorias añaden una fracción {k_rot} a su energía cinética. Halla el par y el calor de cada freno, y el tiempo.",
        ),
    },
    Example {
        id: "inertia", device: "inertia", options: "", find: "m I I_ref",
        given: "D=600 mm; d=200 mm; w=80 mm; rho=7850 kg/m³; i=0.25",
        title: t("A ring behind a gearbox", "Un anillo tras un reductor"),
        statement: t(
            "A ring of density {rho} is {D} outside, {d} inside and {w} thick. It turns {i} times as fast as the brake. Find its mass, its inertia, and the inertia that the brake feels.",
            "Un anillo de densidad {rho} mide {D} por fuera, {d} por dentro y {w} de espesor. Gira a {i} veces la velocidad del freno. Halla su masa, su inercia y la inercia reducida al freno.",
        ),
    },
    Example {
        id: "flywheel", device: "flywheel", options: "", find: "I m",
        given: "omega=300 rpm; Cs=0.04; dE=2500 J; k=450 mm",
        title: t("A flywheel for a press", "Un volante para una prensa"),
        statement: t(
            "A shaft's energy swings by {dE} in each cycle at a mean {omega}. Find the inertia that keeps the coefficient of fluctuation to {Cs}, and the mass at a radius of gyration of {k}.",
            "La energía de un eje fluctúa {dE} en cada ciclo a una media de {omega}. Halla la inercia que limita el grado de irregularidad a {Cs}, y la masa con un radio de giro de {k}.",
        ),
    },
    Example {
        id: "thermal", device: "thermal", options: "", find: "dT T_max",
        given: "E=120 kJ; m=8 kg; Cp=500 J/(kg·K); t1=120 s; h=45 W/(m²·K); A=0.25 m²; T_inf=20 °C",
        title: t("A drum that stops again and again", "Un tambor que frena una y otra vez"),
        statement: t(
            "A drum of {m}, with specific heat {Cp}, takes {E} every {t1}. It cools through {A} at {h} to air at {T_inf}. Find the rise in one stop and the highest temperature that it settles to.",
            "Un tambor de {m}, con calor específico {Cp}, recibe {E} cada {t1}. Se enfría por {A} con {h} hacia aire a {T_inf}. Halla el aumento en una frenada y la temperatura máxima a la que se estabiliza.",
        ),
    },
];
