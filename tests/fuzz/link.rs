//! A link. What it holds must survive being written as a link again.
#![no_main]

use brakelab::Problem;

libfuzzer_sys::fuzz_target!(|link: &str| {
    if let Ok(problem) = Problem::from_link(link) {
        assert_eq!(Problem::from_link(&problem.to_link()).as_ref(), Ok(&problem));
        brakelab_fuzz::assert_sound(&problem);
    }
});
