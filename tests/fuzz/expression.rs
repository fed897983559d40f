//! Relations between variables, which the solver must then rearrange and the steps must print. `;` parts the fields.
#![no_main]

use brakelab::Problem;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let known = Problem::new("cone").given("p_a", "350 kPa").given("T", "25 N·m");
    let fields = ["D", "f", "alpha", "b"].into_iter().zip(text.split(';'));
    brakelab_fuzz::assert_sound(&fields.fold(known, |problem, (name, text)| problem.given(name, text)));
});
