//! The page, as Trunk builds it.

fn main() {
    brakelab::start_page();
}
