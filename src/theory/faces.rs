//! Discs, cones and pads.

use super::Theory;
use crate::text::{Text, t};

const NEW_OR_WORN: Text = t(
    "New faces touch evenly, so p is uniform. Wear goes as pressure times rubbing speed, so the outer edge wears first, until p·r is the same everywhere. The peak is then at the inner edge.",
    "Las caras nuevas apoyan por igual, así que p es uniforme. El desgaste va como la presión por la velocidad, así que el borde exterior se gasta antes, hasta que p·r es igual en todas partes. El máximo queda entonces en el borde interior.",
);

#[rustfmt::skip]
pub static DISC: Theory = Theory {
    assumptions: t(
        "The discs are flat and rigid, and slide freely on their splines, so the same force F passes through every face. f is constant.",
        "Los discos son planos y rígidos y deslizan libres en su estriado, así que la misma fuerza F atraviesa todas las caras. f es constante.",
    ),
    pressure: Some(NEW_OR_WORN),
    derivation: &[
        (t(
            "A thin ring carries a normal force, and its friction acts at its radius.",
            "Un anillo delgado soporta una normal, y su rozamiento actúa en su radio.",
        ), "d.F = 2*pi*p*r*d.r; d.T = f*r*d.F"),
        (t(
            "Under uniform wear, p·r = p_a·r_i.",
            "Con desgaste uniforme, p·r = p_a·r_i.",
        ), "F = int(r_i, r_o, 2*pi*p_a*r_i, d.r) = pi*p_a*d*(D - d)/2; T_face = f*F*(D + d)/4"),
        (t(
            "Under uniform pressure, p = p_a.",
            "Con presión uniforme, p = p_a.",
        ), "F = pi*p_a*(D^2 - d^2)/4; T_face = f*F*(D^3 - d^3)/(3*(D^2 - d^2))"),
        (t(
            "For a given D and p_a, a worn face's torque goes as d·(D² − d²). It has a peak, so a smaller torque is met by two values of d.",
            "Con D y p_a dados, el par de una cara rodada va como d·(D² − d²). Tiene un máximo, así que un par menor se logra con dos valores de d.",
        ), "d = D/sqrt(3)"),
    ],
    books_differ: t(
        "Uniform wear gives less torque, and is the safe one to design with. “Mean pressure” is F over the area in some courses (p_avg), and the mean of the two extremes in others (p_mid). Count faces, not discs: a single plate lined on both sides has two.",
        "El desgaste uniforme da menos par y es la hipótesis segura para diseñar. «Presión media» es F entre el área en unos cursos (p_med) y la media de los dos extremos en otros (p_semi). Cuenta caras, no discos: un solo disco forrado por ambos lados tiene dos.",
    ),
};

#[rustfmt::skip]
pub static CONE: Theory = Theory {
    assumptions: t(
        "The cone and its cup are rigid and fit all over. While they slip, friction acts around the cone and not along its face. f is constant.",
        "El cono y su campana son rígidos y asientan en toda la cara. Mientras deslizan, el rozamiento es circunferencial y no sigue la generatriz. f es constante.",
    ),
    pressure: Some(NEW_OR_WORN),
    derivation: &[
        (t(
            "A ring between r and r + dr is dr/sin α wide along the face. Only the axial part of its normal force balances F.",
            "Un anillo entre r y r + dr mide dr/sen α sobre la cara. Solo la componente axial de su normal equilibra F.",
        ), "d.N = 2*pi*p*r*d.r/sin(alpha); d.F = sin(alpha)*d.N = 2*pi*p*r*d.r"),
        (t(
            "So F is that of a flat disc, while N and the torque are 1/sin α times larger. Under uniform wear:",
            "Así que F es la de un disco plano, mientras que N y el par son 1/sen α veces mayores. Con desgaste uniforme:",
        ), "F = pi*p_a*d*(D - d)/2; T = int(r_i, r_o, f*r, d.N) = f*F*(D + d)/(4*sin(alpha))"),
        (t(
            "If the cone is pushed in without turning, friction acts along the face and adds to the force. On the way out it holds the cone, which sticks if tan α ≤ f.",
            "Si el cono entra sin girar, el rozamiento sigue la generatriz y aumenta la fuerza. Al salir retiene el cono, que se acuña si tan α ≤ f.",
        ), "F_engage = N*(sin(alpha) + f*cos(alpha))"),
    ],
    books_differ: t(
        "Some books call F the engaging force, and others F_engage. The face width may be along the face (b) or along the shaft (b_axial). The cone angle may be the half-angle α or the included angle. Sizing d under uniform wear has two roots, and the narrow face is the practical one.",
        "Unos libros llaman fuerza de embrague a F y otros a F_embr. El ancho de cara puede ir sobre la generatriz (b) o según el eje (b_axial). El ángulo del cono puede ser el semiángulo α o el total. Al calcular d con desgaste uniforme hay dos raíces, y la cara estrecha es la práctica.",
    ),
};

#[rustfmt::skip]
pub static CALIPER: Theory = Theory {
    assumptions: t(
        "Each pad is a rigid sector of a ring, pressed squarely on the disc. f is constant, and nothing is self-energizing, so a change in f is not magnified.",
        "Cada pastilla es un sector rígido de corona, apretado de plano contra el disco. f es constante y no hay efecto autoenergizante, así que un cambio de f no se amplifica.",
    ),
    pressure: Some(NEW_OR_WORN),
    derivation: &[
        (t(
            "A thin arc of the pad carries a normal force, and its friction acts at its radius.",
            "Un arco delgado de pastilla soporta una normal, y su rozamiento actúa en su radio.",
        ), "d.F = p*theta*r*d.r; d.T = f*r*d.F"),
        (t(
            "Under uniform wear, p·r = p_a·r_i.",
            "Con desgaste uniforme, p·r = p_a·r_i.",
        ), "F = theta*p_a*r_i*(r_o - r_i); r_e = (r_o + r_i)/2"),
        (t(
            "Under uniform pressure, p = p_a.",
            "Con presión uniforme, p = p_a.",
        ), "F = theta*p_a*(r_o^2 - r_i^2)/2; r_e = 2*(r_o^3 - r_i^3)/(3*(r_o^2 - r_i^2))"),
        (t(
            "The centroid of an arc lies inside it, so F must act nearer the shaft than r_e.",
            "El centroide de un arco queda por dentro de él, así que F debe actuar más cerca del eje que r_e.",
        ), "r_bar = 2*r_e*sin(theta/2)/theta; T = n*f*F*r_e"),
    ],
    books_differ: t(
        "Some books give the torque of one pad and others of the pair; n here counts pads. Some describe the pad by two angles, θ_1 and θ_2, whose difference is θ.",
        "Unos libros dan el par de una pastilla y otros el de la pareja; aquí n cuenta pastillas. Algunos describen la pastilla con dos ángulos, θ_1 y θ_2, cuya diferencia es θ.",
    ),
};

#[rustfmt::skip]
pub static BUTTON_PAD: Theory = Theory {
    assumptions: t(
        "The pad is round, rigid and run in, and its radius is at most half its distance from the shaft. f is constant.",
        "La pastilla es redonda, rígida y ya rodada, y su radio es como mucho la mitad de su distancia al eje. f es constante.",
    ),
    pressure: Some(t(
        "The pressure is highest at the edge nearest the shaft, where the pad rubs slowest. Its shape comes from Fazekas's analysis (1972), as a table.",
        "La presión es máxima en el borde más cercano al eje, donde la pastilla roza más despacio. Su forma sale del análisis de Fazekas (1972), en forma de tabla.",
    )),
    derivation: &[
        (t(
            "Each bit of area carries p·dA, and its friction acts at its own radius. The sums define a mean pressure and an effective radius.",
            "Cada elemento de área soporta p·dA, y su rozamiento actúa en su propio radio. Las sumas definen una presión media y un radio efectivo.",
        ), "d.F = p*d.A; d.T = f*r*d.F; F = pi*R^2*p_avg; T_face = f*F*r_e"),
        (t(
            "The table gives two factors against λ = R/e. As λ goes from 0 to 0.5, δ falls from 1 to 0.938 and k_p rises from 1 to 1.875.",
            "La tabla da dos factores en función de λ = R/e. Al pasar λ de 0 a 0,5, δ baja de 1 a 0,938 y k_p sube de 1 a 1,875.",
        ), "r_e = delta*e; p_a = p_ratio*p_avg"),
    ],
    books_differ: t(
        "Courses use this table, interpolated in straight lines. Integrating p ∝ 1/r over the circle gives other numbers (δ near 0.999 at λ = 0.1), so it is no substitute.",
        "Los cursos usan esta tabla, interpolada linealmente. Integrar p ∝ 1/r sobre el círculo da otros valores (δ cerca de 0,999 con λ = 0,1), así que no la sustituye.",
    ),
};
