// How the page keeps up with typing.
import { editMany, timeKeystrokes, timeSettling } from "./in-page.js";
import { HARDEST, chain, linkTo } from "./problems.js";
import { PAGE, PLAIN, visit } from "./stage.js";
import { median, ms, quantile, row, times } from "./table.js";

/** @typedef {{ title: string, url: string, name: string, result: string, chart?: number }} View */

const ROUNDS = 3;
/** WebAssembly's memory grows by these, and the high-water mark of a level heap may cross into one more. */
const WASM_PAGE = 65_536;

/** @type {View} */
const BASELINE = { title: "", url: PLAIN, name: "f", result: "F" };
/** @type {View[]} */
const VIEWS = [
  { title: "Example 16-2, steps open", url: `${PAGE}#example=shigley-16-2`, name: "f", result: "F" },
  { title: "Example 16-2, torque chart open", url: `${PAGE}#example=shigley-16-2&tab=charts`, name: "f", result: "F", chart: 1 },
  { title: "three parts, steps open", url: `${PAGE}${linkTo(chain(1))}&find=pads0.F,rotor0.dT`, name: "car0.z", result: "pads0.F" },
];

/**
 * @param {View} view
 * @param {number} slowdown
 * @param {typeof timeKeystrokes} time
 * @param {number} count
 */
function type({ url, name, result, chart }, slowdown, time, count) {
  return visit(url, slowdown, async (page) => {
    if (chart) await page.locator('[data-action="chart"]').nth(chart).click();
    return page.evaluate(time, { name, result, count });
  });
}

/**
 * The baseline and then each view. They take turns, so that a busy spell of the machine falls on all of them.
 * @param {number} slowdown
 * @param {typeof timeKeystrokes} time
 * @param {number} count In each round.
 */
async function typeInEach(slowdown, time, count) {
  const runs = [BASELINE, ...VIEWS].map((view) => ({ view, all: /** @type {number[]} */ ([]) }));
  for (let round = 0; round < ROUNDS; round++) for (const { view, all } of runs) all.push(...(await type(view, slowdown, time, count)));
  return runs.map(({ view, all }) => ({ view, most: quantile(all, 0.95), middle: median(all) }));
}

export async function keystrokes() {
  const [plain, ...runs] = await typeInEach(1, timeKeystrokes, 40);
  for (const { view, most, middle } of runs) {
    const measured = `95% in ${ms(most)}, ${times(most / plain.most)}; median ${ms(middle)}`;
    row(`Keystroke to painted results: ${view.title}`, measured, "3×", most <= 3 * plain.most, ms(plain.most));
  }
}

export async function settling() {
  const [plain, ...runs] = await typeInEach(4, timeSettling, 20);
  for (const { view, most, middle } of runs) {
    row(`Keystroke to all settled, CPU slowed 4×: ${view.title}`, `95% in ${ms(most)}; median ${ms(middle)}`, "100 ms", most <= 100, ms(plain.most));
  }
}

/**
 * A browser reports only the tasks that take over 50 ms.
 * @param {string} url
 * @param {string} field
 * @param {string[]} texts
 */
const longestTask = (url, field, texts) =>
  visit(url, 1, async (page) => {
    const rest = () => page.evaluate(() => new Promise((resolve) => setTimeout(() => requestIdleCallback(resolve), 250)));
    await rest();
    await page.evaluate("longestTask = 0");
    for (const text of texts) {
      await page.locator(`input[name="${field}"]`).fill(text);
      await rest();
    }
    return Number(await page.evaluate("longestTask"));
  });

export async function blocking() {
  const written = (/** @type {number} */ time) => (time ? ms(time) : "under 50 ms");
  const plain = await longestTask(PLAIN, "f", ["0.3", "0.31"]);
  for (const { name, link, field, texts } of HARDEST) {
    const longest = await longestTask(PAGE + link, field, texts);
    row(`Longest block: ${name}`, written(longest), "100 ms", longest <= 100, written(plain));
  }
}

export async function memory() {
  const [early, late] = await visit(PAGE, 1, async (page) => [await page.evaluate(editMany, 1000), await page.evaluate(editMany, 9000)]);
  const [before, after] = [early, late].map((bytes) => `${(bytes / 1e6).toFixed(2)} MB`);
  row("Wasm memory after 10,000 edits", after, "flat, under 32 MB", late - early <= WASM_PAGE && late < 32e6, `${before} after 1,000`);
}
