import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { act, assertNear, field, go, open, pickDevice, result, status, tab, text } from "./harness.js";

async function openFile(page, buffer) {
  await act(page, "share");
  await field(page, "file").setInputFiles({ name: "problem.json", mimeType: "application/json", buffer });
  await page.locator("#share").waitFor({ state: "hidden" });
}

test("reload, Back, Forward and switching device lose nothing", async () => {
  const page = await open("#example=band");
  const settlesOn = (name, value) => page.waitForFunction(([name, value]) => document.querySelector(`input[name=${name}]`)?.value === value, [name, value]);
  await field(page, "f").fill("0.25");
  await pickDevice(page, "cone");
  await field(page, "alpha").fill("14");
  await page.reload();
  await settlesOn("alpha", "14");
  await page.goBack();
  await settlesOn("f", "0.25");
  await page.goForward();
  await settlesOn("alpha", "14");
  await page.reload();
  await pickDevice(page, "band");
  await settlesOn("f", "0.25");
});

test("the address catches up after more edits than a browser allows writes", async () => {
  const page = await open("#example=band");
  await field(page, "c").evaluate(async (input) => {
    for (let arm = 400; arm <= 700; arm++) {
      input.value = arm;
      input.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
  await page.waitForURL(/&c=700\+mm/);
});

test("a link means the same in a browser with another decimal mark", async () => {
  const spanish = await open("#example=multidisc", { locale: "es-ES" });
  await act(spanish, "share");
  const { hash } = new URL(await spanish.locator("#link").inputValue());
  assert.match(hash, /^#format=1&.*decimal=comma/);
  assertNear(await result(await open(hash), "r_o"), 0.06875);
  assertNear(await result(await open("#device=band&D=1.250+m", { locale: "es-ES" }), "D"), 1.25);
});

test("a damaged link loads what it can and says what it could not", async () => {
  const page = await open("#device=band&D=250+mm&phii=270+deg&f=0.3&P2");
  assert.equal(await result(page, "D"), 0.25);
  assert.match(await text(page, ".notices"), /“phii”\. Did you mean “phi”[^]*cut short at “P2”/);
  await go(page, "#format=2&device=cone");
  assert.match(await text(page, ".notices"), /format 2/);
  assert.equal(await result(page, "D"), 0.25);
});

test("format 1 links and files open whole on the page", async () => {
  const page = await open();
  for (const { file, link } of JSON.parse(readFileSync("tests/fixtures/format-1/links.json"))) {
    const fixture = readFileSync(`tests/fixtures/format-1/${file}`);
    for (const load of [() => go(page, link), () => openFile(page, fixture)]) {
      await load();
      assert.equal(await status(page), "solved", file);
      await act(page, "share");
      await page.locator("#share summary").last().click();
      assert.deepEqual(JSON.parse(await page.locator("#file-text").inputValue()), JSON.parse(fixture));
      await page.keyboard.press("Escape");
    }
  }
});

test("a saved file opens again however it was re-saved, and a bad one changes nothing", async () => {
  const page = await open("#example=band&f=0.25&title=Cálculo");
  const force = await result(page, "F");
  await act(page, "share");
  const [download] = await Promise.all([page.waitForEvent("download"), act(page, "save")]);
  await page.keyboard.press("Escape");
  const saved = readFileSync(await download.path(), "utf8");
  for (const buffer of [Buffer.from(`\ufeff${saved}`), Buffer.from(`\ufeff${saved}`, "utf16le"), Buffer.from(saved.replaceAll("\n", "\r\n"), "latin1")]) {
    await act(page, "new");
    await openFile(page, buffer);
    assert.deepEqual([await result(page, "F"), await text(page, "h1")], [force, "Cálculo"]);
  }
  for (const [bad, reason] of [[saved.slice(0, 50), /breaks off at line/], [saved.replace('"band"', '"bnad"'), /no device/], [saved.padEnd(1e6), /64 kB/]]) {
    await openFile(page, Buffer.from(bad));
    assert.match(await text(page, ".notices"), reason);
    assert.equal(await result(page, "F"), force);
  }
});

test("markup in a link stays text", async () => {
  const markup = "<img src=x onerror=alert(1)>\"'</textarea>_a {b} $x$";
  const escaped = encodeURIComponent(markup);
  const page = await open(`#example=band&title=${escaped}&statement=${escaped}&t=${escaped}&answer.F=${escaped}&${escaped}=1`);
  assert.equal(await text(page, "h1"), markup);
  assert.equal(await text(page, ".statement"), markup.replace("{b}", "50\u00a0mm"));
  await tab(page, "check");
  await act(page, "share");
  const snippet = await page.locator("#snippet").inputValue();
  const parsed = await page.evaluate((html) => [...new DOMParser().parseFromString(html, "text/html").body.children].map((e) => [e.tagName, e.title]), snippet);
  assert.deepEqual(parsed, [["IFRAME", markup]]);
  assert.equal(await page.locator("img").count(), 0);
});

test("a teacher's own title and statement go into the link", async () => {
  const page = await open("#example=band");
  await act(page, "share");
  await page.locator("#share summary").first().click();
  await page.locator("#title").pressSequentially("Week 3 & 4");
  await page.locator("#statement").fill("A drum of {D}.");
  const student = await open(new URL(await page.locator("#link").inputValue()).hash);
  assert.deepEqual([await text(student, "h1"), await text(student, ".statement")], ["Week 3 & 4", "A drum of 250\u00a0mm."]);
});

test("printing gives the statement, givens, drawing, steps and charts, and no controls", async () => {
  const page = await open("#example=cone&tab=theory", { colorScheme: "dark" });
  await page.evaluate(() => addEventListener("afterprint", () => {
    window.printed = [".statement", ".givens li", ".drawing svg", "[data-step=d]", "canvas[width]"].map((part) => document.querySelectorAll(`.print-sheet ${part}`).length);
  }, true));
  for (const format of ["A4", "Letter"]) {
    const pages = (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length;
    assert.ok(pages >= 2 && pages <= 4, `${pages} pages`);
    assert.deepEqual(await page.evaluate(() => window.printed), [1, 6, 1, 1, 2]);
  }
  await page.emulateMedia({ media: "print" });
  await page.locator(".print-sheet").waitFor();
  assert.equal(await page.locator(":is(button, input, select):visible").count(), 0);
});
