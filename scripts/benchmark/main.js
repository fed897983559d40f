// Prints the table of docs/performance.md.
import { readFileSync, readdirSync } from "node:fs";
import { cpus } from "node:os";
import { gzipSync } from "node:zlib";
import { launchChromium } from "../lib/chromium.js";
import { serve } from "../lib/server.js";
import { editMany, timeKeystrokes, timeSolves, watchStart } from "./in-page.js";

const FRAME = 1000 / 60;
const browser = await launchChromium();
const server = await serve(".");
const [PAGE, PLAIN] = [`${server.url}dist/`, `${server.url}scripts/benchmark/plain.html`];

/**
 * @param {number[]} values
 * @param {number} share
 */
const quantile = (values, share) => [...values].sort((a, b) => a - b)[Math.ceil(share * values.length) - 1];
const ms = (/** @type {number} */ time) => `${Number(time.toPrecision(time < 10 ? 2 : 3))} ms`;
const kB = (/** @type {number} */ bytes) => `${Math.round(bytes / 1000)} kB`;

/**
 * @param {string} what
 * @param {string} measured
 * @param {string} goal
 * @param {boolean} isMet
 * @param {string} [baseline]
 */
function row(what, measured, goal, isMet, baseline = "") {
  console.log(`| ${what} | ${measured} | ${goal} | ${isMet ? "yes" : "**no**"} | ${baseline} |`);
}

/**
 * Runs `measure` on a first visit, with nothing cached.
 * @template T
 * @param {string} url
 * @param {number} slowdown
 * @param {(page: import("playwright-core").Page) => Promise<T>} measure
 */
async function visit(url, slowdown, measure) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, locale: "en-GB" });
  await page.addInitScript(watchStart);
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  await page.goto(url);
  await page.evaluate("firstResult");
  const measured = await measure(page);
  await page.context().close();
  return measured;
}

function sizes() {
  const files = readdirSync("dist").filter((name) => name !== "brakelab.html");
  const gzipped = files.reduce((sum, name) => sum + gzipSync(readFileSync(`dist/${name}`), { level: 9 }).length, 0);
  row("First visit, all files, gzipped", kB(gzipped), "380 kB", gzipped <= 380e3, "89 kB, Leptos and plotters with one chart (quoted)");
  const single = readFileSync("dist/brakelab.html").length;
  row("`dist/brakelab.html`", kB(single), "760 kB", single <= 760e3, "3.8 MB, a PhET simulation (quoted)");
}

async function firstResult() {
  /** @type {[number[], number[]]} */
  const times = [[], []];
  for (let round = 0; round < 7; round++) {
    for (const [i, url] of [PAGE, PLAIN].entries()) times[i].push(await visit(url, 4, (page) => page.evaluate("firstResult")));
  }
  const [own, plain] = times.map((list) => quantile(list, 0.5));
  row("Navigation to first result, CPU slowed 4×", `${ms(own)}, ${(own / plain).toFixed(1)}×`, "3× the baseline", own <= 3 * plain, ms(plain));
}

async function keystrokes() {
  const typing = { name: "f", around: 0.25, count: 60 };
  /** @type {[string, string, number][]} */
  const views = [
    ["Example 16-2, steps open", "#example=shigley-16-2", 0],
    ["Example 16-2, torque chart open", "#example=shigley-16-2&tab=charts", 1],
    ["cone, d/D chart open", "#example=cone&tab=charts", 0],
  ];
  for (const [slowdown, goal] of [[1, FRAME], [4, 50]]) {
    const plain = quantile(await visit(PLAIN, slowdown, (page) => page.evaluate(timeKeystrokes, typing)), 0.95);
    for (const [name, link, chart] of views) {
      const times = await visit(PAGE + link, slowdown, async (page) => {
        if (chart) await page.locator('[data-action="chart"]').nth(chart).click();
        return page.evaluate(timeKeystrokes, typing);
      });
      const [median, most] = [quantile(times, 0.5), quantile(times, 0.95)];
      const what = `Keystroke to paint${slowdown > 1 ? ", CPU slowed 4×" : ""}: ${name}`;
      row(what, `95% in ${ms(most)}, median ${ms(median)}`, ms(goal), most <= goal, ms(plain));
    }
  }
}

async function solves() {
  /** @type {{ device: string, options: object, given: object, expect: object }[]} */
  const cases = JSON.parse(readFileSync("tests/cases/published.json", "utf8"));
  const problems = cases.map(({ device, options, given, expect }) => ({ device, options, given, find: Object.keys(expect) }));
  const { first, warm, baseline } = await visit(PLAIN, 1, (page) => page.evaluate(timeSolves, { module: "/pkg/brakelab.js", problems }));
  const [median, worst] = [quantile(warm, 0.5), quantile(warm, 1)];
  row(`One solve through the JS API, ${cases.length} cases`, `median ${ms(median)}, worst ${ms(worst)}`, "0.3 ms, 5 ms", median <= 0.3 && worst <= 5, ms(baseline));
  console.log(`| The same, on each case's first call | median ${ms(quantile(first, 0.5))}, worst ${ms(quantile(first, 1))} | | | |`);
}

async function memory() {
  const [early, late] = await visit(PAGE, 1, async (page) => [await page.evaluate(editMany, 1000), await page.evaluate(editMany, 9000)]);
  const measured = [early, late].map((bytes) => `${(bytes / 1e6).toFixed(2)} MB`).join(", then ");
  row("Wasm memory after 1,000 and 10,000 edits", measured, "no growth, under 32 MB", late === early && late < 32e6);
}

console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}\n`);
console.log("| What | Measured | Goal | Met | Baseline |\n|---|---|---|---|---|");
const parts = { sizes, firstResult, keystrokes, solves, memory };
const wanted = process.argv.slice(2);
for (const [name, measure] of Object.entries(parts)) if (!wanted.length || wanted.includes(name)) await measure();
await browser.close();
server.close();
