# shellcheck shell=bash
# Rust for wasm32 on a Debian 12 machine that reaches package registries but not rustup's downloads.
# Debian's current compiler (rustc-web) comes without a wasm32 standard library, so we compile one from its source.

compile_wasm_std() {
  local destination=$1 scratch
  say "Compiling the standard library for $WASM_TARGET (about two minutes, once)"
  scratch=$(mktemp -d)
  mkdir "$scratch/src"
  touch "$scratch/src/lib.rs"
  printf '[package]\nname = "placeholder"\nedition = "2021"\n' >"$scratch/Cargo.toml"
  # Embedded bitcode is what allows link-time optimisation across std.
  (cd "$scratch" && RUSTC_BOOTSTRAP=1 RUSTFLAGS='-Cembed-bitcode=yes -Zforce-unstable-if-unmarked' \
    CARGO_TARGET_DIR=out cargo build --quiet --release --target "$WASM_TARGET" -Zbuild-std=std,panic_abort,test)
  as_root rm -rf "$destination"
  as_root mkdir -p "$destination"
  as_root find "$scratch/out/$WASM_TARGET/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) \
    ! -name 'libplaceholder-*' -exec cp {} "$destination" \;
  rm -rf "$scratch"
}

use_debian_rust() {
  local home=$TOOLS/debian-rust tool llvm
  # Links to these tools alone go first on PATH: the rest of /usr/bin keeps its place.
  export PATH="$home/bin:$PATH"
  [[ -f $home/ready && $(<"$home/ready") == "$(rustc -V)" ]] && has_wasm_target && return

  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web rust-web-llvm
  mkdir -p "$home/bin"
  for tool in cargo cargo-clippy cargo-fmt clippy-driver rustc rustdoc rustfmt; do
    ln -sf "/usr/bin/$tool" "$home/bin/$tool"
  done
  hash -r
  llvm=$(rustc -vV | awk -F'[ .]' '/^LLVM version/ { print $3 }')
  apt_install "lld-$llvm"
  compile_wasm_std "$(rustc --print target-libdir --target "$WASM_TARGET")"
  rustc -V >"$home/ready"
}
