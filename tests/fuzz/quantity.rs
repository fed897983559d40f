//! One field's text, for a variable of each kind. The first byte picks the variable and the decimal mark.
#![no_main]

use brakelab::{Decimal, Problem};

const FIELDS: [(&str, &str); 8] = [
    ("band", "D"),
    ("band", "phi"),
    ("band", "f"),
    ("band", "T"),
    ("stop", "omega0"),
    ("load", "m"),
    ("thermal", "T_inf"),
    ("thermal", "Cp"),
];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((choice, text)) = data.split_first() else { return };
    let (device, name) = FIELDS[usize::from(choice % 8)];
    let mut problem = Problem::new(device).given(name, &String::from_utf8_lossy(text));
    problem.decimal = if choice & 8 == 0 { Decimal::Point } else { Decimal::Comma };
    brakelab_fuzz::assert_sound(&problem);
});
