//! A vehicle or a hoist, brought to the shaft of its brakes.

use super::prelude::*;
use std::f64::consts::FRAC_PI_2;

pub static DEVICE: Device = Device {
    id: "load",
    name: t("Vehicle or hoist", "Vehículo o elevador"),
    family: Family::Motion,
    options: &[],
    build,
};

fn build(d: &mut Builder) {
    d.section(t("The load", "La carga"));
    d.var("m", Mass, MASS);
    d.var("v0", RoadSpeed, t("Starting speed", "Velocidad inicial"));
    d.var("v_f", RoadSpeed, t("Final speed", "Velocidad final")).or_zero();
    d.var("s", Distance, t("Braking distance", "Distancia de frenado"));
    d.var("t", Time, t("Braking time", "Tiempo de frenado"));
    d.var("decel", Acceleration, t("Deceleration", "Deceleración")).written("a").or_zero().usually(0.0, 100.0);
    d.var("slope", Angle, t("Downhill slope (hoist: 90°)", "Pendiente de bajada (elevador: 90°)"))
        .written("alpha")
        .at_least(-FRAC_PI_2)
        .at_most(FRAC_PI_2);
    d.section(t("The brakes", "Los frenos"));
    d.twins(
        ("D_w", t("Wheel or drum diameter", "Diámetro de rueda o tambor")),
        ("r_w", t("Wheel or drum radius", "Radio de rueda o tambor")),
    );
    d.var("n", Count, t("Number of brakes", "Número de frenos"));
    d.var("i", Number, t("Brake speed over wheel speed", "Velocidad del freno entre la de la rueda"));
    d.var("T", Torque, t("Torque of one brake", "Par de un freno")).or_zero();
    d.var("E", Energy, t("Heat in one brake", "Calor en un freno")).or_zero();
    d.folded(t("Energy", "Energía"));
    d.var("k_rot", Number, t("Rotating share of the energy", "Fracción de energía de rotación"))
        .or_zero()
        .usually(0.0, 5.0);
    d.var("drop", Distance, t("Height lost", "Altura descendida")).written("h").signed();
    d.var("E_k", Energy, t("Kinetic energy lost", "Energía cinética perdida")).or_zero();
    d.var("E_p", Energy, t("Potential energy lost", "Energía potencial perdida")).signed();
    d.var("E_total", Energy, t("Energy for all the brakes", "Energía para todos los frenos")).or_zero();
    d.folded(t("At the brake's shaft", "En el eje del freno"));
    d.var("omega0", AngularSpeed, t("Starting speed of the brake", "Velocidad inicial del freno"));
    d.var("angle", Turns, t("Angle turned", "Ángulo girado")).written("theta");
    d.var("P_avg", Power, MEAN_POWER).or_zero();

    d.law(
        "s = (v0 + v_f)*t/2",
        t(
            "The speed falls evenly, so the load moves at the mean speed.",
            "La velocidad baja uniformemente, así que la carga avanza a la velocidad media.",
        ),
    );
    d.law("v0 - v_f = decel*t", t("The deceleration is constant.", "La deceleración es constante."));
    d.law(
        "drop = s*sin(slope)",
        t("Find the height lost while braking.", "Se halla la altura descendida durante la frenada."),
    );
    d.law(
        "E_k = (1 + k_rot)*m*(v0^2 - v_f^2)/2",
        t(
            "Find the kinetic energy lost, rotating parts included.",
            "Se halla la energía cinética perdida, piezas giratorias incluidas.",
        ),
    );
    d.law("E_p = m*g*drop", t("Find the potential energy lost.", "Se halla la energía potencial perdida."));
    d.law("E_total = E_k + E_p", t("The brakes absorb both energies.", "Los frenos absorben las dos energías."));
    d.law("E_total = n*E", t("The brakes share the energy equally.", "Los frenos se reparten la energía por igual."));
    d.law(
        "omega0 = i*v0/r_w",
        t("The brake turns i times as fast as the wheel.", "El freno gira i veces más deprisa que la rueda."),
    );
    d.law(
        "angle = i*s/r_w",
        t("Find the angle that the brake turns through.", "Se halla el ángulo que gira el freno."),
    );
    d.law("E = T*angle", t("The brake's work becomes heat.", "El trabajo del freno se convierte en calor."));
    d.law(
        "P_avg = E/t",
        t("The mean power is the heat over the time.", "La potencia media es el calor entre el tiempo."),
    );
    d.restate(
        "v0^2 - v_f^2 = 2*decel*s",
        t(
            "Relate the speeds to the distance at constant deceleration.",
            "Se relacionan las velocidades con la distancia a deceleración constante.",
        ),
    );
    d.restate(
        "n*i*T = m*r_w*((1 + k_rot)*decel + g*sin(slope))",
        t(
            "At the wheel, the brakes balance the load's inertia and its weight down the slope.",
            "En la rueda, los frenos equilibran la inercia de la carga y su peso según la pendiente.",
        ),
    );
    d.no_larger("v_f", "v0");
    for (name, value) in [("i", 1.0), ("n", 1.0), ("k_rot", 0.0), ("slope", 0.0), ("v_f", 0.0)] {
        d.default(name, value);
    }
    d.sample("m=1370 v0=23 v_f=3.7 t=4.3 slope=0.083 D_w=0.61 n=4 i=1.7 k_rot=0.11");
    fractional_count(d);
    d.results("T E", "T E s t decel");

    d.slip(
        DrivingLoad,
        &[("E_k + E_p", "E_k")],
        t("The potential energy was left out.", "Falta la energía potencial."),
    );
    d.slip(
        DrivingLoad,
        &[("E_k + E_p", "E_k - E_p")],
        t("The potential energy has the wrong sign.", "La energía potencial tiene el signo cambiado."),
    );
    d.slip(HalfFactor, &[("^2)/2", "^2)")], HALF_DROPPED);
    d.slip(
        UnitSlip,
        &[("m*g*drop", "m*drop")],
        t("The mass was used as the weight, without g.", "Se usó la masa como peso, sin g."),
    );
    d.slip(
        FaceCount,
        &[("n*E", "E")],
        t("One brake was given the work of all n.", "Se dio a un freno el trabajo de los n."),
    );
}
