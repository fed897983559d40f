//! A saved file. What it holds must survive being saved again.
#![no_main]

use brakelab::Problem;

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    if let Ok(problem) = Problem::from_json(file) {
        assert_eq!(Problem::from_json(problem.to_json()).as_ref(), Ok(&problem));
        brakelab_fuzz::assert_sound(&problem);
    }
});
