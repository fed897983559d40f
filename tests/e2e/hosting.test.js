// The single file, embeds, and hosts that deny things. The course sites here are mocks on loopback.
import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { act, anotherSite, assertNear, blankPage, field, open, result, site, text } from "./harness.js";

/** Resizes any frame that asks, as Canvas LMS does. */
const RESIZER = `<script>addEventListener("message", ({ data, source }) => {
  const frame = [...document.querySelectorAll("iframe")].find((frame) => frame.contentWindow === source);
  if (data.subject === "lti.frameResize") frame.height = frame.dataset.reported = data.height;
})</script>`;

async function coursePage(frames) {
  const host = await anotherSite({ pages: { "/lesson": `<!doctype html>${RESIZER}${frames}` } });
  const page = await blankPage();
  await page.goto(`${host.url}lesson`);
  return page;
}

test("the single file works from disk with no network, and asks for nothing else", async () => {
  const page = await blankPage({ offline: true });
  const requests = [];
  page.on("request", (request) => request.url().startsWith("data:") || requests.push(request.url()));
  await page.goto(`${pathToFileURL("dist/brakelab.html")}#example=band`);
  await field(page, "b").fill("100");
  assertNear(await result(page, "T"), 2 * 532.67);
  assert.equal(requests.length, 1);
  assert.equal(await page.evaluate(async () => (await document.fonts.load('1em "BrakeLab Math"')).length), 1);
  await page.reload();
  assertNear(await result(page, "T"), 2 * 532.67);
});

test("both builds work from a server that does not know the wasm type", async () => {
  const server = await anotherSite({ types: { ".html": "text/html", ".js": "text/javascript" } });
  for (const file of ["", "brakelab.html"]) {
    const page = await blankPage();
    await page.goto(server.url + file);
    assertNear(await result(page, "F"), 2279.1);
  }
});

test("in a sandbox of scripts alone it solves, and offers a way round each thing denied", async () => {
  const page = await coursePage(`<iframe sandbox="allow-scripts" width="900" height="900" src="${site.url}brakelab.html#example=band&embed=1"></iframe>`);
  const frame = page.frameLocator("iframe");
  await field(frame, "b").fill("100");
  assertNear(await result(frame, "T"), 2 * 532.67);
  await act(frame, "share");
  await act(frame, "copy-link");
  assert.match(await frame.locator("#copy-link").inputValue(), /b=100\+mm/);
  await act(frame, "print");
  await frame.getByText("This frame may not print").waitFor();
  await frame.locator("#share summary").last().click();
  const saved = await frame.locator("#file-text").inputValue();
  await frame.locator("#file-text").fill(saved.replace("100 mm", "25 mm"));
  await act(frame, "open-text");
  assertNear(await result(frame, "T"), 532.67 / 2);
  assert.equal(await frame.locator("#app.embed").count(), 1);
});

test("it says so when WebAssembly is missing or blocked", async () => {
  const strict = await anotherSite({ headers: { "content-security-policy": "script-src 'self' 'unsafe-inline'" } });
  for (const file of ["", "brakelab.html"]) {
    const [missing, blocked, scriptless] = await Promise.all([{}, {}, { javaScriptEnabled: false }].map((options) => blankPage({ mayThrow: true, ...options })));
    await missing.addInitScript("delete globalThis.WebAssembly");
    for (const [page, url] of [[missing, site.url], [blocked, strict.url], [scriptless, site.url]]) {
      await page.goto(url + file);
      await page.locator(".failure").waitFor({ state: "visible" });
      assert.match(await text(page, "#shell"), /needs JavaScript and WebAssembly[^]*Necesita/);
    }
  }
});

test("embeds made from the snippet report their height and leave each other and the host alone", async () => {
  const snippets = [];
  for (const example of ["band", "cone"]) {
    const teacher = await open(`#example=${example}`);
    await act(teacher, "share");
    snippets.push(await teacher.locator("#snippet").inputValue());
  }
  const page = await coursePage(snippets.join(""));
  const [band, cone] = [0, 1].map((nth) => page.frameLocator("iframe").nth(nth));
  const entries = await page.evaluate(() => history.length);
  await field(band, "f").fill("0.2");
  await page.locator("iframe").last().scrollIntoViewIfNeeded();
  assertNear(await result(cone, "F"), 594.26);
  await act(cone, "practice");
  assert.equal(await result(band, "f"), 0.2);
  assert.equal(await page.evaluate(() => history.length), entries);

  await band.locator('[data-tab="materials"]').click();
  const height = await band.locator("#app").evaluate((app) => Math.ceil(app.getBoundingClientRect().height));
  await page.locator(`iframe[data-reported="${height}"]`).waitFor();
  const full = await band.locator('[data-action="full-page"]').getAttribute("href");
  assert.ok(full.includes("f=0.2&") && !full.includes("embed"));
});
