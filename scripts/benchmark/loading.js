// What a first visit downloads, and how soon a slow phone shows it.
import { readFileSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import lighthouse, { Audit } from "lighthouse";
import puppeteer from "puppeteer-core";
import { PAGE, PLAIN } from "./stage.js";
import { kB, ms, row, times } from "./table.js";

const START_WITHIN_MS = 9000;
const LONG_TASK_MS = 50;

export function sizes() {
  const gzipped = (/** @type {string} */ path) => gzipSync(readFileSync(path), { level: 9 }).length;
  const files = readdirSync("dist").filter((name) => name !== "brakelab.html");
  const total = files.reduce((sum, name) => sum + gzipped(`dist/${name}`), 0);
  const plain = "scripts/benchmark/plain.html";
  row("First visit, gzipped", `${kB(total)}, of which the HTML is ${kB(gzipped("dist/index.html"))}`, "550 kB", total <= 550e3, kB(gzipped(plain)));
  const single = readFileSync("dist/brakelab.html").length;
  row("The one-file page", kB(single), "900 kB", single <= 900e3, kB(readFileSync(plain).length));
}

/**
 * Lighthouse stops counting blocked time after five quiet seconds, so a late WebAssembly scores well for no good reason.
 * @param {import("lighthouse").Result} report
 * @param {number} blocked In milliseconds.
 */
function scoreIfBlocked({ audits, categories }, blocked) {
  const { id, score, scoringOptions } = audits["total-blocking-time"];
  const weight = categories.performance.auditRefs.find((audit) => audit.id === id)?.weight;
  if (!scoringOptions || !weight) throw new Error("Lighthouse no longer says how it scores blocked time");
  return Math.round(100 * Number(categories.performance.score) + weight * (Audit.computeLogNormalScore(scoringOptions, blocked) - Number(score)));
}

/**
 * @param {import("puppeteer-core").Browser} browser
 * @param {string} url
 */
async function audit(browser, url) {
  const context = await browser.createBrowserContext();
  const page = /** @type {Parameters<typeof lighthouse>[3]} */ (/** @type {unknown} */ (await context.newPage()));
  await page?.evaluateOnNewDocument('addEventListener("TrunkApplicationStarted", () => (window.liveAt = performance.now()))');
  /** @type {import("lighthouse").Flags} */
  const flags = { throttlingMethod: "devtools", onlyCategories: ["performance"], disableFullPageScreenshot: true };
  // Lighthouse takes one download under way for a quiet network, and might stop before the page has started.
  const result = await lighthouse(url, { ...flags, pauseAfterFcpMs: url === PAGE ? START_WITHIN_MS : 0 }, undefined, page);
  const live = await page?.evaluate("window.liveAt");
  await context.close();
  if (!result || result.lhr.runtimeError) throw new Error(`Lighthouse failed: ${result?.lhr.runtimeError?.message}`);
  if (url === PAGE && !live) throw new Error("Lighthouse stopped before the page had started");
  const value = (/** @type {string} */ id) => Number(result.lhr.audits[id].numericValue);
  const details = result.lhr.audits["long-tasks"].details;
  const tasks = (details?.type === "table" ? details.items : []).filter(({ startTime }) => Number(startTime) >= value("first-contentful-paint"));
  const blocked = tasks.reduce((sum, { duration }) => sum + Number(duration) - LONG_TASK_MS, 0);
  return {
    paint: value("largest-contentful-paint"),
    shift: value("cumulative-layout-shift"),
    blocked,
    live: Number(live),
    longest: Math.max(0, ...tasks.map(({ duration }) => Number(duration))),
    score: Math.round(100 * Number(result.lhr.categories.performance.score)),
    fullScore: scoreIfBlocked(result.lhr, blocked),
  };
}

export async function slowPhone() {
  // Lighthouse drives a browser through Puppeteer. Playwright, too, runs Chromium without its sandbox.
  const args = ["--no-sandbox", "--disable-component-update", "--disable-quic"];
  const browser = await puppeteer.launch({ executablePath: process.env.CHROMIUM, args, pipe: true });
  const { paint, shift, blocked, score, fullScore, live, longest } = await audit(browser, PAGE);
  const plain = await audit(browser, PLAIN);
  await browser.close();

  row("Largest paint on Lighthouse's slow phone", `${ms(paint)}, ${times(paint / plain.paint)}`, "2×", paint <= 2 * plain.paint, ms(plain.paint));
  const scored = `${score}; ${fullScore} with all ${ms(blocked)} of blocking counted`;
  row("Lighthouse's mobile performance", scored, "90", Math.min(score, fullScore) >= 90, String(plain.score));
  row("Layout shift", shift.toFixed(3), "under 0.05", shift < 0.05, plain.shift.toFixed(3));
  row("The page is live on that phone", `${ms(live)}, after a task of ${ms(longest)}`, "", true, ms(plain.paint));
}
