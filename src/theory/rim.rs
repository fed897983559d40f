//! Shoes and bands.

use super::Theory;
use crate::text::{Text, t};

const SINE_LAW: Text = t(
    "A rigid shoe that turns a little about its pin squeezes the lining in proportion to sin θ, with θ measured from the pin. So the pressure is zero in line with the pin and highest at 90°, or at the lining's end nearest 90°.",
    "Una zapata rígida que gira un poco sobre su pasador comprime el forro en proporción a sen θ, con θ medido desde el pasador. La presión es nula en la línea del pasador y máxima a 90°, o en el extremo del forro más cercano a 90°.",
);

const UNIFORM: Text = t(
    "The pressure is uniform, so all the normal force acts at the block's middle. Beyond about 60° of contact it falls off as cos θ, which the long-block option allows for.",
    "La presión es uniforme, así que toda la normal actúa en el centro de la zapata. Con más de unos 60° de contacto decae como cos θ, lo que tiene en cuenta la opción de zapata larga.",
);

const SLIVER: (Text, &str) = (
    t(
        "A sliver of lining has the area b·r·dθ, and carries a normal force dN and a friction force f·dN.",
        "Un elemento de forro tiene el área b·r·dθ y soporta una normal dN y un rozamiento f·dN.",
    ),
    "p = p_a*sin(theta)/sin(theta_a); d.N = p*b*r*d.theta = k*sin(theta)*d.theta",
);

const PIN_MOMENTS: (Text, &str) = (
    t(
        "About the pin, dN has the arm a sin θ, and friction has the arm r − a cos θ.",
        "Respecto al pasador, dN tiene el brazo a sen θ y el rozamiento, r − a cos θ.",
    ),
    "M_N = int(theta1, theta2, k*a*sin(theta)^2, d.theta) = k*a*B_int; M_f = int(theta1, theta2, f*k*sin(theta)*(r - a*cos(theta)), d.theta)",
);

const DRUM_MOMENT: (Text, &str) = (
    t(
        "About the drum's centre, friction has the arm r.",
        "Respecto al centro del tambor, el rozamiento tiene el brazo r.",
    ),
    "T = int(theta1, theta2, f*k*r*sin(theta), d.theta) = f*k*r*(cos(theta1) - cos(theta2))",
);

const LONG_BLOCK: (Text, &str) = (
    t(
        "On a long block, add up friction's moment and the radial push for p ∝ cos θ. Their ratio is a higher, equivalent f.",
        "En una zapata larga se suman el momento de rozamiento y el empuje radial con p ∝ cos θ. Su cociente es un f equivalente, mayor.",
    ),
    "f_eq = 4*f*sin(theta/2)/(theta + sin(theta))",
);

#[rustfmt::skip]
pub static DRUM: Theory = Theory {
    assumptions: t(
        "The shoes are alike and rigid, and the same force F presses each. The drum is rigid, f is constant, and centrifugal force is ignored.",
        "Las zapatas son iguales y rígidas, y a todas las aprieta la misma fuerza F. El tambor es rígido, f es constante y se desprecia la fuerza centrífuga.",
    ),
    pressure: Some(SINE_LAW),
    derivation: &[
        SLIVER,
        PIN_MOMENTS,
        DRUM_MOMENT,
        (t(
            "Friction helps F on a lead shoe and opposes it on a trail shoe. With one F, the trail shoe gets the lower pressure and torque.",
            "El rozamiento ayuda a F en la zapata primaria y se opone en la secundaria. Con la misma F, la secundaria tiene menos presión y menos par.",
        ), "F*c = M_N_lead - M_f_lead = M_N_trail + M_f_trail"),
    ],
    books_differ: t(
        "Books call the shoes leading and trailing, primary and secondary, or self-energizing and de-energizing. A simplex drum has one of each in both directions; a duplex has two lead shoes going forward and two trail shoes in reverse. A cam gives both shoes the same travel rather than the same force: solve each as a long shoe.",
        "Los libros llaman a las zapatas primaria y secundaria, o autoenergizante y desenergizante. Un tambor símplex tiene una de cada en ambos sentidos; un dúplex tiene dos primarias marcha adelante y dos secundarias marcha atrás. Una leva da a ambas el mismo recorrido y no la misma fuerza: resuelve cada una como zapata larga.",
    ),
};

#[rustfmt::skip]
pub static LONG_SHOE: Theory = Theory {
    assumptions: t(
        "The shoe and the drum are rigid, so only the lining yields. f is constant, and centrifugal force is ignored.",
        "La zapata y el tambor son rígidos, así que solo cede el forro. f es constante y se desprecia la fuerza centrífuga.",
    ),
    pressure: Some(SINE_LAW),
    derivation: &[
        SLIVER,
        PIN_MOMENTS,
        DRUM_MOMENT,
        (t(
            "Balance the moments about the pin. Where friction helps F, the shoe is self-energizing, and it locks once M_f reaches M_N. In the other rotation M_f is added.",
            "Se equilibran los momentos en el pasador. Si el rozamiento ayuda a F, la zapata es autoenergizante, y se bloquea cuando M_f alcanza a M_N. Con el giro contrario, M_f se suma.",
        ), "F*c = M_N - M_f; f_lock = f*M_N/M_f"),
    ],
    books_differ: t(
        "For an external shoe, R_x and F_x are positive along −x and F_y along −y, as in Shigley. With a far-off pin M_f turns negative, and the other rotation becomes the self-energizing one, so a rule such as “toward the pin” can mislead. Figures often dimension the lining from a centre line: convert those angles to the pin's line first.",
        "En una zapata exterior, R_x y F_x son positivas según −x y F_y según −y, como en Shigley. Con el pasador muy lejos M_f se hace negativo y el giro autoenergizante es el otro, así que una regla como «hacia el pasador» puede engañar. Las figuras suelen acotar el forro desde un eje: pasa antes esos ángulos a la línea del pasador.",
    ),
};

#[rustfmt::skip]
pub static SHORT_SHOE: Theory = Theory {
    assumptions: t(
        "The block is fixed to a rigid lever and is short beside the drum. F is parallel to the normal force, and f is constant.",
        "La zapata es solidaria de una palanca rígida y es corta respecto al tambor. F es paralela a la normal y f es constante.",
    ),
    pressure: Some(UNIFORM),
    derivation: &[
        (t(
            "Each bit of area carries p·dA. With p uniform they add up to N, and friction to f·N at the drum's radius.",
            "Cada elemento de área soporta p·dA. Con p uniforme suman N, y el rozamiento suma f·N en el radio del tambor.",
        ), "d.N = p_a*d.A; N = p_a*b*l; T = f*N*r"),
        (t(
            "Take moments about the pivot. Here friction helps F; in the other rotation its moment is added.",
            "Se toman momentos en el pivote. Aquí el rozamiento ayuda a F; con el giro contrario su momento se suma.",
        ), "F*c = N*m - f*N*e"),
        (t(
            "When friction's moment alone balances N, no force is needed and the brake locks.",
            "Cuando el momento del rozamiento basta para equilibrar N, no hace falta fuerza y el freno se bloquea.",
        ), "f_lock = m/e"),
        LONG_BLOCK,
    ],
    books_differ: t(
        "Some books take the area along the chord and others along the arc; at 45° they differ by 2.6%. Letters for the arms vary from book to book, so match them by the drawing. Under the long-block option p_a is the mean pressure, and the peak is higher by the ratio of f_eq to f.",
        "Unos libros toman el área sobre la cuerda y otros sobre el arco; a 45° difieren un 2,6 %. Las letras de los brazos cambian de un libro a otro: identifícalas con el dibujo. Con zapata larga, p_a es la presión media y la máxima es mayor en la relación de f_eq a f.",
    ),
};

#[rustfmt::skip]
pub static DOUBLE_BLOCK: Theory = Theory {
    assumptions: t(
        "Two like levers face each other, and one spring or link pulls both with the same force F. The levers are rigid and f is constant.",
        "Dos palancas iguales se enfrentan, y un muelle o tirante tira de ambas con la misma fuerza F. Las palancas son rígidas y f es constante.",
    ),
    pressure: Some(UNIFORM),
    derivation: &[
        (t(
            "With uniform pressure, each block's bits of force add up to one normal force.",
            "Con presión uniforme, las fuerzas elementales de cada zapata suman una sola normal.",
        ), "d.N = p*d.A; N_lead = p_a*b*l"),
        (t(
            "The drum drags one block toward its pivot and the other away, so friction helps F on one lever and opposes it on the other.",
            "El tambor arrastra una zapata hacia su pivote y aleja la otra, así que el rozamiento ayuda a F en una palanca y se opone en la otra.",
        ), "F*c = N_lead*(m - f*e) = N_trail*(m + f*e)"),
        (t(
            "Both friction forces act at the drum's radius. The normal forces nearly cancel, which spares the shaft.",
            "Los dos rozamientos actúan en el radio del tambor. Las normales casi se compensan, lo que descarga el eje.",
        ), "T = f*(N_lead + N_trail)*r"),
        LONG_BLOCK,
    ],
    books_differ: t(
        "Some books size the width from the mean of the two forces. Here it comes from the larger, which sets the pressure. The area may be taken along the chord or the arc.",
        "Algunos libros calculan el ancho con la media de las dos fuerzas. Aquí sale de la mayor, que fija la presión. El área puede tomarse sobre la cuerda o sobre el arco.",
    ),
};

#[rustfmt::skip]
pub static PIVOTED_SHOE: Theory = Theory {
    assumptions: t(
        "The shoe is rigid and symmetric, and is free to tilt on its pivot. The lining wears so as to stay a cylinder.",
        "La zapata es rígida y simétrica, y puede bascular en su pivote. El forro se desgasta sin dejar de ser cilíndrico.",
    ),
    pressure: Some(t(
        "As it wears, the shoe moves straight in, so the wear and the pressure vary as cos θ from its middle.",
        "Al desgastarse, la zapata avanza en línea recta, así que el desgaste y la presión varían como cos θ desde su centro.",
    )),
    derivation: &[
        (t(
            "A sliver of lining carries dN. The parts along the axis of symmetry add up to N.",
            "Un elemento de forro soporta dN. Sus componentes según el eje de simetría suman N.",
        ), "d.N = p_a*cos(theta)*b*r*d.theta; N = 2*int(0, theta2, cos(theta), d.N) = p_a*b*r*(2*theta2 + sin(2*theta2))/2"),
        (t(
            "Friction must have no moment about the pivot, or the shoe would tilt and wear unevenly.",
            "El rozamiento no debe dar momento en el pivote, o la zapata bascularía y se desgastaría de forma desigual.",
        ), "2*int(0, theta2, f*(a*cos(theta) - r), d.N) = 0; a = 4*r*sin(theta2)/(2*theta2 + sin(2*theta2))"),
        (t(
            "So all the friction acts as one force f·N through the pivot.",
            "Así, todo el rozamiento equivale a una fuerza f·N que pasa por el pivote.",
        ), "T = f*N*a"),
    ],
    books_differ: t(
        "Some books write the formulas with the whole lining angle and others with half of it; θ_2 here is the half. Some keep the arm r and raise f to f_eq instead, which gives the same torque.",
        "Unos libros escriben las fórmulas con el ángulo total del forro y otros con la mitad; aquí θ_2 es la mitad. Algunos mantienen el brazo r y suben f a f_eq, lo que da el mismo par.",
    ),
};

#[rustfmt::skip]
pub static BAND: Theory = Theory {
    assumptions: t(
        "The band is thin, perfectly flexible and weightless, and it slips over its whole wrap with a constant f.",
        "La cinta es delgada, perfectamente flexible y sin peso, y desliza en todo su arco con f constante.",
    ),
    pressure: Some(t(
        "Nothing is assumed about the pressure: it follows the tension, so it grows exponentially from the slack end to the tight end.",
        "No se supone nada sobre la presión: sigue a la tensión, así que crece exponencialmente del ramal flojo al tenso.",
    )),
    derivation: &[
        (t(
            "A short piece bends through dθ, with the tension P at one end and P + dP at the other. Balance it along the radius and along the band.",
            "Un trozo corto se curva dθ, con tensión P en un extremo y P + dP en el otro. Se equilibra según el radio y según la cinta.",
        ), "d.N = P*d.theta; d.P = f*d.N"),
        (t(
            "Eliminate dN, and integrate from the slack end to the tight end. φ is in radians.",
            "Se elimina dN y se integra del ramal flojo al tenso. φ va en radianes.",
        ), "int(P2, P1, 1/P, d.P) = int(0, phi, f, d.theta); P1/P2 = exp(f*phi)"),
        (t(
            "The same dN is the pressure times the piece's area, so the pressure peaks where the tension does.",
            "Esa misma dN es la presión por el área del trozo, así que la presión es máxima donde lo es la tensión.",
        ), "P*d.theta = p*b*r*d.theta; p_a = 2*P1/(b*D)"),
        (t(
            "The torque comes from the difference of the tensions. On a differential lever the tight end helps F, and can lock the brake.",
            "El par sale de la diferencia de tensiones. En una palanca diferencial el ramal tenso ayuda a F y puede bloquear el freno.",
        ), "T = (P1 - P2)*r; F*c = P2*m2 - P1*m1"),
    ],
    books_differ: t(
        "Some books number the tensions by position and not by size; here P_1 is always the tight one. Some add half the band's thickness to r.",
        "Algunos libros numeran las tensiones por su posición y no por su valor; aquí P_1 es siempre la del ramal tenso. Algunos suman a r medio espesor de cinta.",
    ),
};

#[rustfmt::skip]
pub static CENTRIFUGAL: Theory = Theory {
    assumptions: t(
        "The shoes slide along radial guides, with no friction there and no self-energizing. Their clearance is small, so the spring's force does not change.",
        "Las zapatas deslizan en guías radiales, sin rozamiento en ellas ni efecto autoenergizante. Su holgura es pequeña, así que la fuerza del muelle no cambia.",
    ),
    pressure: Some(t(
        "The pressure is taken as uniform over each shoe's arc.",
        "La presión se toma uniforme en el arco de cada zapata.",
    )),
    derivation: &[
        (t(
            "Each bit of a shoe's mass needs a centripetal force. Together they act as the whole mass at its centre.",
            "Cada elemento de masa de la zapata necesita una fuerza centrípeta. En conjunto equivalen a toda la masa en su centro.",
        ), "d.F = omega^2*x*d.m; F_c = m*omega^2*r_g"),
        (t(
            "The spring supplies it up to the engagement speed, and the drum supplies the rest.",
            "El muelle la aporta hasta la velocidad de acoplamiento, y el tambor aporta el resto.",
        ), "F_spring = m*omega_e^2*r_g; N = m*r_g*(omega^2 - omega_e^2)"),
        (t(
            "So the torque rises as a parabola from zero at ω_e.",
            "Por eso el par crece como una parábola desde cero en ω_e.",
        ), "T = n*f*N*r; N = p_a*b*r*wrap"),
    ],
    books_differ: t(
        "Some problems add the spring's stretch across the clearance: include it in F_spring, and the clearance in r_g. Hinged shoes are self-energizing and carry more than this.",
        "Algunos problemas añaden el alargamiento del muelle en la holgura: inclúyelo en F_muelle, y la holgura en r_g. Las zapatas articuladas son autoenergizantes y transmiten más.",
    ),
};
