//! The kinds of mistake that the checker can name.

use crate::text::{Text, t};

/// In order of how often students make them, which breaks ties between diagnoses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mistake {
    EqualPressure,
    FrictionSign,
    FaceCount,
    OneShoe,
    RadiusDiameter,
    TightSlack,
    WrongModel,
    DegreesRadians,
    Rpm,
    ServiceFactor,
    DrivingLoad,
    HalfFactor,
    HalfAngle,
    ConeSine,
    PeakAngle,
    HeelAngle,
    MeanPeak,
    EffectiveRadius,
    Horsepower,
    EnergyConserved,
    TemperatureOffset,
    UnitSlip,
}

impl Mistake {
    pub fn code(self) -> &'static str {
        self.words().0
    }

    pub fn advice(self) -> Text {
        self.words().1
    }

    #[rustfmt::skip]
    fn words(self) -> (&'static str, Text) {
        match self {
            Self::FrictionSign => ("friction-sign", t(
                "Follow the friction force around the pivot: where it presses the lining on, subtract its moment; where it lifts it off, add it.",
                "Sigue la fuerza de rozamiento alrededor del pivote: si aprieta el forro, su momento se resta; si lo despega, se suma.")),
            Self::FaceCount => ("face-count", t(
                "Count the surfaces that rub: each one carries torque, and a stack has one face fewer than it has discs.",
                "Cuenta las superficies que rozan: cada una transmite par, y un paquete tiene una cara menos que discos.")),
            Self::OneShoe => ("one-shoe", t(
                "Add the torques of all the shoes.",
                "Suma los pares de todas las zapatas.")),
            Self::RadiusDiameter => ("radius-diameter", t(
                "Check which of the two the problem gives and the formula takes: D = 2r.",
                "Comprueba cuál de los dos da el enunciado y cuál pide la fórmula: D = 2r.")),
            Self::EqualPressure => ("equal-pressure", t(
                "The shoes share the force F, not the pressure: only the self-energizing one reaches p_a.",
                "Las zapatas comparten la fuerza F, no la presión: solo la autoenergizante llega a p_a.")),
            Self::TightSlack => ("tight-slack", t(
                "The drum drags the band away from the tight end. P_1 is the larger tension, and it sets the pressure.",
                "El tambor arrastra la cinta alejándola del ramal tenso. P_1 es la tensión mayor y fija la presión.")),
            Self::WrongModel => ("wrong-model", t(
                "New faces follow uniform pressure; run-in faces follow uniform wear.",
                "Las caras nuevas siguen la presión uniforme; las ya rodadas, el desgaste uniforme.")),
            Self::DegreesRadians => ("degrees-radians", t(
                "An angle on its own must be in radians; inside a sine it must match the calculator's mode.",
                "Un ángulo suelto debe ir en radianes; dentro de un seno debe coincidir con el modo de la calculadora.")),
            Self::Rpm => ("rpm", t(
                "The formulas take rad/s: multiply rpm by 2π/60.",
                "Las fórmulas van en rad/s: multiplica las rpm por 2π/60.")),
            Self::ServiceFactor => ("service-factor", t(
                "The design torque is the nominal torque times K_s.",
                "El par de diseño es el par nominal multiplicado por K_s.")),
            Self::DrivingLoad => ("driving-load", t(
                "The brake must hold a hanging or downhill load as well as stop its inertia.",
                "El freno debe retener una carga colgada o cuesta abajo, además de parar su inercia.")),
            Self::HalfFactor => ("half-factor", t(
                "Kinetic energy is ½·I·ω² or ½·m·v², and a solid disc has I = ½·m·r².",
                "La energía cinética es ½·I·ω² o ½·m·v², y un disco macizo tiene I = ½·m·r².")),
            Self::HalfAngle => ("half-angle", t(
                "The formulas take the half-angle, measured from the axis of symmetry.",
                "Las fórmulas usan el semiángulo, medido desde el eje de simetría.")),
            Self::ConeSine => ("cone-sine", t(
                "The wedge multiplies the force: the normal force is F divided by sin α.",
                "La cuña multiplica la fuerza: la normal es F dividida entre sen α.")),
            Self::PeakAngle => ("peak-angle", t(
                "The pressure peaks at the point of the lining nearest 90°: use that angle as θ_a.",
                "La presión es máxima en el punto del forro más cercano a 90°: ese ángulo es θ_a.")),
            Self::HeelAngle => ("heel-angle", t(
                "Integrate from θ_1, where the lining starts, measured from the hinge pin.",
                "Integra desde θ_1, donde empieza el forro, medido desde el pasador.")),
            Self::MeanPeak => ("mean-peak", t(
                "The pressure is not uniform here: p_a is its peak, and the mean is lower.",
                "Aquí la presión no es uniforme: p_a es la máxima y la media es menor.")),
            Self::EffectiveRadius => ("effective-radius", t(
                "Friction is spread over the face, so it acts at the effective radius r_e.",
                "El rozamiento se reparte por toda la cara, así que actúa en el radio efectivo r_e.")),
            Self::Horsepower => ("horsepower", t(
                "They differ: 1 CV is about 735 W, and 1 hp about 746 W.",
                "Son distintos: 1 CV son unos 735 W y 1 hp, unos 746 W.")),
            Self::EnergyConserved => ("energy-conserved", t(
                "Slipping turns energy into heat. What is conserved is angular momentum.",
                "Al deslizar, parte de la energía se convierte en calor. Lo que se conserva es el momento angular.")),
            Self::TemperatureOffset => ("temperature-offset", t(
                "A difference takes no offset: a rise of 1 °C is 1 K, and 5 °C is 9 °F.",
                "Una diferencia no lleva desplazamiento: subir 1 °C es subir 1 K, y 5 °C son 9 °F.")),
            Self::UnitSlip => ("unit-slip", t(
                "Put every value in one system of units before substituting.",
                "Pasa todos los valores a un mismo sistema de unidades antes de sustituir.")),
        }
    }
}
