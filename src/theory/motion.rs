//! Motion and heat.

use super::Theory;
use crate::text::t;

#[rustfmt::skip]
pub static ENGAGEMENT: Theory = Theory {
    assumptions: t(
        "The clutch's torque is constant while it slips. The shafts are rigid, and no motor or load acts on them.",
        "El par del embrague es constante mientras desliza. Los ejes son rígidos y no actúa sobre ellos ningún motor ni carga.",
    ),
    pressure: None,
    derivation: &[
        (t(
            "In each instant dt, the torque slows the faster shaft and speeds up the slower one.",
            "En cada instante dt, el par frena el eje rápido y acelera el lento.",
        ), "I1*d.omega1 = -T*d.t; I2*d.omega2 = T*d.t"),
        (t(
            "Add the two: angular momentum is conserved. Subtract the speeds: the slip falls in a straight line to zero.",
            "Al sumarlas, el momento angular se conserva. Al restar las velocidades, el deslizamiento cae linealmente hasta cero.",
        ), "omega_f = (I1*omega1 + I2*omega2)/(I1 + I2); t1 = I1*I2*(omega1 - omega2)/(T*(I1 + I2))"),
        (t(
            "Heat is made at the torque times the slip. T cancels: a gentler clutch slips for longer and makes the same heat.",
            "El calor se genera al ritmo del par por el deslizamiento. T se cancela: un embrague más suave desliza más tiempo y genera el mismo calor.",
        ), "E = int(0, t1, T*(omega1 - omega2)*(1 - t/t1), d.t) = I_eq*(omega1 - omega2)^2/2"),
    ],
    books_differ: t(
        "Some problems have a motor that holds its speed. That is an infinite I_1: use the slip time and heat on the clutch's own page.",
        "En algunos problemas un motor mantiene su velocidad. Eso es un I_1 infinito: usa el tiempo de deslizamiento y el calor de la página del propio embrague.",
    ),
};

#[rustfmt::skip]
pub static STOP: Theory = Theory {
    assumptions: t(
        "The brake's torque and the load's are constant, and everything turns as one rigid inertia.",
        "El par del freno y el de la carga son constantes, y todo gira como una sola inercia rígida.",
    ),
    pressure: None,
    derivation: &[
        (t(
            "In each instant dt, the net torque takes away angular momentum.",
            "En cada instante dt, el par neto resta momento angular.",
        ), "I*d.omega = -(T - T_load)*d.t; (T - T_load)*t = I*(omega0 - omega_f)"),
        (t(
            "The speed falls in a straight line, so the angle is the mean speed times the time.",
            "La velocidad cae linealmente, así que el ángulo es la velocidad media por el tiempo.",
        ), "angle = int(0, t, omega, d.t) = (omega0 + omega_f)*t/2"),
        (t(
            "The brake's work becomes heat. It is the kinetic energy lost plus the work of the load.",
            "El trabajo del freno se convierte en calor. Es la energía cinética perdida más el trabajo de la carga.",
        ), "E = T*angle = I*(omega0^2 - omega_f^2)/2 + T_load*angle"),
    ],
    books_differ: t(
        "Catalogues give inertia as Wk², which is I in lb·ft², or as GD² (PD²), which is 4·I in kg·m². T_load is positive here when it keeps the shaft turning, as a hanging load does.",
        "Los catálogos dan la inercia como Wk², que es I en lb·ft², o como GD² (PD²), que es 4·I en kg·m². Aquí T_carga es positivo si mantiene el giro, como hace una carga colgada.",
    ),
};

#[rustfmt::skip]
pub static LOAD: Theory = Theory {
    assumptions: t(
        "The deceleration is constant and the wheels or the rope do not slip. Drag and rolling resistance are ignored, and the brakes share the work equally.",
        "La deceleración es constante y ni las ruedas ni el cable patinan. Se desprecian el aire y la rodadura, y los frenos se reparten el trabajo por igual.",
    ),
    pressure: None,
    derivation: &[
        (t(
            "Over each short distance ds, the brakes take the kinetic energy lost and the work of the weight.",
            "En cada tramo ds, los frenos absorben la energía cinética perdida y el trabajo del peso.",
        ), "n*d.E = m*g*sin(slope)*d.s - (1 + k_rot)*m*v*d.v"),
        (t(
            "Add this up over the stop.",
            "Se suma a lo largo de la frenada.",
        ), "n*E = (1 + k_rot)*m*(v0^2 - v_f^2)/2 + m*g*s*sin(slope)"),
        (t(
            "Each brake does its share through the angle that it turns.",
            "Cada freno hace su parte a lo largo del ángulo que gira.",
        ), "angle = i*s/r_w; T = E/angle"),
    ],
    books_differ: t(
        "Some books give the slope as a percentage: 5% is atan(0.05). Many take g as 9.81 m/s²; here it is 9.80665. In a real car the front brakes do more than half the work.",
        "Algunos libros dan la pendiente en tanto por ciento: un 5 % es atan(0,05). Muchos toman g = 9,81 m/s²; aquí es 9,80665. En un coche real los frenos delanteros hacen más de la mitad del trabajo.",
    ),
};

#[rustfmt::skip]
pub static INERTIA: Theory = Theory {
    assumptions: t(
        "The disc has one thickness and one density, and turns about its own axis. The gears between it and the brake lose nothing.",
        "El disco tiene espesor y densidad constantes y gira sobre su propio eje. Los engranajes entre él y el freno no tienen pérdidas.",
    ),
    pressure: None,
    derivation: &[
        (t(
            "All of a thin ring's mass is at one radius.",
            "Toda la masa de un anillo delgado está a un mismo radio.",
        ), "d.m = 2*pi*rho*w*r*d.r; d.I = r^2*d.m"),
        (t(
            "Integrate from the bore to the rim.",
            "Se integra del agujero a la llanta.",
        ), "I = int(r_i, r_o, 2*pi*rho*w*r^3, d.r) = m*(r_o^2 + r_i^2)/2 = m*k^2"),
        (t(
            "The brake feels the inertia that would hold the same kinetic energy at its own speed.",
            "El freno nota la inercia que tendría la misma energía cinética a su propia velocidad.",
        ), "I_ref*omega^2/2 = I*(i*omega)^2/2; I_ref = I*i^2"),
    ],
    books_differ: t(
        "Many books define the ratio the other way up, and divide by its square. Here i is below 1 for a disc that turns slower than the brake.",
        "Muchos libros definen la relación al revés y dividen entre su cuadrado. Aquí i es menor que 1 si el disco gira más despacio que el freno.",
    ),
};

#[rustfmt::skip]
pub static FLYWHEEL: Theory = Theory {
    assumptions: t(
        "The cycle repeats, so the work put in equals the work taken out over each one. The mean speed is taken midway between the extremes.",
        "El ciclo se repite, así que en cada uno el trabajo que entra es igual al que sale. La velocidad media se toma a medio camino entre los extremos.",
    ),
    pressure: None,
    derivation: &[
        (t(
            "Through each small angle, any torque above the mean goes into kinetic energy.",
            "En cada pequeño ángulo, el par que excede de la media pasa a energía cinética.",
        ), "(T - T_m)*d.theta = I*omega*d.omega"),
        (t(
            "From the slowest point of the cycle to the fastest, the surplus adds up to ΔE.",
            "Del punto más lento del ciclo al más rápido, el exceso suma ΔE.",
        ), "dE = I*(omega_max^2 - omega_min^2)/2"),
        (t(
            "Factor the difference of squares.",
            "Se descompone la diferencia de cuadrados.",
        ), "Cs = (omega_max - omega_min)/omega; dE = Cs*I*omega^2"),
    ],
    books_differ: t(
        "“Within ±1%” means C_s = 0.02. Some books use its inverse, the coefficient of steadiness.",
        "«Dentro de ±1 %» significa C_s = 0,02. Algunos libros usan su inverso, el grado de regularidad.",
    ),
};

#[rustfmt::skip]
pub static THERMAL: Theory = Theory {
    assumptions: t(
        "The heated mass is all at one temperature. A stop is so short that nothing cools during it, and h is constant.",
        "Toda la masa calentada está a una misma temperatura. La frenada es tan corta que nada se enfría durante ella, y h es constante.",
    ),
    pressure: None,
    derivation: &[
        (t(
            "A stop's heat all goes into the mass.",
            "Todo el calor de la frenada va a la masa.",
        ), "dT = E/(m*Cp)"),
        (t(
            "In each instant dt afterwards, the air takes heat in proportion to the excess temperature.",
            "Después, en cada instante dt, el aire se lleva calor en proporción al exceso de temperatura.",
        ), "m*Cp*d.T = -h*A*(T - T_inf)*d.t; T - T_inf = (T_max - T_inf)*exp(-beta*t)"),
        (t(
            "The peaks stop rising when the fall between stops equals one stop's rise.",
            "Los picos dejan de subir cuando la caída entre frenadas iguala el aumento de una.",
        ), "T_max - T_min = dT; T_max = T_inf + dT/(1 - exp(-beta*t1))"),
    ],
    books_differ: t(
        "Some books split h into radiation and convection, which vary with temperature and air speed; enter their sum. The rubbing surface gets hotter than this mean, and heat lowers f (fade).",
        "Algunos libros separan h en radiación y convección, que varían con la temperatura y la velocidad del aire; introduce su suma. La superficie que roza se calienta más que esta media, y el calor reduce f (fading).",
    ),
};
