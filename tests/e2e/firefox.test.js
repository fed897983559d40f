import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { serve } from "../../scripts/lib/server.js";

const executablePath = process.env.FIREFOX;

test("the main path works in Firefox", { skip: !executablePath && "firefox-esr is not installed" }, async (t) => {
  const site = await serve("dist");
  t.after(site.close);
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 120_000 });
  t.after(() => browser.close());
  for (const file of ["", "brakelab.html"]) {
    const page = await browser.newPage();
    await page.goto(`${site.url}${file}#example=band`);
    await page.waitForSelector("[data-step] mfrac");
    await page.$eval('input[name="b"]', (input) => (input.focus(), input.select()));
    await page.keyboard.type("100");
    await page.waitForFunction(() => Math.abs(document.querySelector('output[name="T"]').dataset.si - 1065.34) < 0.1);
    const [top, bottom] = await page.$eval("[data-step] mfrac", (fraction) => [...fraction.children].map((part) => part.getBoundingClientRect().top));
    assert.ok(bottom > top + 5, "a fraction is stacked");
    await page.click('[data-tab="charts"]');
    await page.waitForSelector("canvas[width]");
    await page.click('[data-tab="check"]');
    await page.type('input[name="answer.F"]', "3906");
    await page.waitForSelector('[data-mistakes^="tight-slack"]');
    await page.reload();
    await page.waitForSelector('[data-mistakes^="tight-slack"]');
  }
});
