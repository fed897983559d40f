//! Every device, in the order of the gallery.

mod band;
mod button_pad;
mod caliper;
mod centrifugal;
mod cone;
mod disc;
mod double_block;
mod drum;
mod engagement;
mod flywheel;
mod inertia;
mod load;
mod long_shoe;
mod pivoted_shoe;
mod short_shoe;
mod stop;
mod thermal;

/// What a device's file needs.
mod prelude {
    pub use crate::device::builder::Builder;
    pub use crate::device::parts::*;
    pub use crate::device::{Choice, Device, Family, Mistake::*};
    pub use crate::quantity::Kind::*;
    pub use crate::text::t;
}

pub static DEVICES: [&super::Device; 17] = [
    &drum::DEVICE,
    &long_shoe::DEVICE,
    &short_shoe::DEVICE,
    &double_block::DEVICE,
    &pivoted_shoe::DEVICE,
    &band::DEVICE,
    &centrifugal::DEVICE,
    &disc::DEVICE,
    &cone::DEVICE,
    &caliper::DEVICE,
    &button_pad::DEVICE,
    &engagement::DEVICE,
    &stop::DEVICE,
    &load::DEVICE,
    &inertia::DEVICE,
    &flywheel::DEVICE,
    &thermal::DEVICE,
];
