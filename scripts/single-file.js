// Usage: node scripts/single-file.js DIST
// Packs Trunk's output into DIST/brakelab.html. From file:// and in a sandbox, imports and fetch fail, so nothing is loaded.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

const dist = process.argv[2];

/** @param {string} ending */
function built(ending) {
  const name = readdirSync(dist).find((name) => name.endsWith(ending));
  if (!name) throw new Error(`${dist} has no ${ending} file`);
  return readFileSync(join(dist, name));
}

/**
 * Fails if Trunk's or wasm-bindgen's output has changed shape.
 * @param {string} text
 * @param {RegExp} pattern
 * @param {string} replacement
 */
function swap(text, pattern, replacement) {
  if (!pattern.test(text)) throw new Error(`nothing matches ${pattern}`);
  return text.replace(pattern, () => replacement);
}

const script = `<script type="module">
${swap(built(".js").toString(), /^export \{.*\};?$/m, "")}
const packed = Uint8Array.from(atob("${gzipSync(built(".wasm"), { level: 9 }).toString("base64")}"), (c) => c.charCodeAt(0));
const unpacked = new Response(packed).body.pipeThrough(new DecompressionStream("gzip"));
await __wbg_init({ module_or_path: await new Response(unpacked).arrayBuffer() });
</script>`;

let page = built("index.html").toString();
page = swap(page, /<link rel="(module)?preload"[^>]*>/g, "");
page = swap(page, /url\("?math\.woff2"?\)/, `url("data:font/woff2;base64,${built(".woff2").toString("base64")}")`);
page = swap(page, /<script type="module"[^>]*>[^]*?<\/script>/, "");
// Last, so that the loading message shows while the rest arrives.
page = swap(page, /<\/body>/, `${script}</body>`);
writeFileSync(join(dist, "brakelab.html"), page);
