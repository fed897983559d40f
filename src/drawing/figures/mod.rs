//! One figure for each device. Related devices share a file.

mod band;
mod blocks;
mod centrifugal;
mod cone;
mod faces;
mod hinged;
mod load;
mod rotors;
mod thermal;

/// What a figure's file needs.
mod prelude {
    pub(crate) use crate::distribution::{self, spaced};
    pub use crate::drawing::annotate::{FORCE_LENGTH, PRESSURE_HEIGHT};
    pub use crate::drawing::point::*;
    pub use crate::drawing::sketch::{Frame, Ink, Sketch, arc, fit};
    pub use crate::quantity::Limited;
    pub use crate::text::t;
    pub use std::f64::consts::{FRAC_PI_2, PI, TAU};
}

pub fn draw(s: &mut prelude::Sketch) {
    match s.of.setup.device.id {
        "drum" => hinged::drum(s),
        "long-shoe" => hinged::long_shoe(s),
        "short-shoe" => blocks::short_shoe(s),
        "double-block" => blocks::double_block(s),
        "pivoted-shoe" => blocks::pivoted_shoe(s),
        "band" => band::band(s),
        "centrifugal" => centrifugal::centrifugal(s),
        "disc" => faces::disc(s),
        "cone" => cone::cone(s),
        "caliper" => faces::caliper(s),
        "button-pad" => faces::button_pad(s),
        "engagement" => rotors::engagement(s),
        "stop" => rotors::stop(s),
        "load" => load::load(s),
        "inertia" => rotors::inertia(s),
        "flywheel" => rotors::flywheel(s),
        "thermal" => thermal::thermal(s),
        _ => {}
    }
}
