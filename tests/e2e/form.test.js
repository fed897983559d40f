import assert from "node:assert/strict";
import { test } from "node:test";
import { si } from "../cases/si.js";
import { act, assertNear, cases, choose, field, go, open, pickDevice, result, settled, status, text } from "./harness.js";

test("it opens on Example 16-2, and every example matches", async () => {
  const page = await open();
  assertNear(await result(page, "F"), 2279.1);
  for (const { id, expect, second_solution } of cases("worked")) {
    await go(page, `#example=${id}`);
    assert.equal(await status(page), "solved");
    for (const [name, value] of Object.entries(expect)) assertNear(await result(page, name), si(value));
    if (!second_solution) continue;
    await page.locator('[data-action="solution"]').nth(1).click();
    for (const [name, value] of Object.entries(second_solution)) assertNear(await result(page, name), si(value));
  }
});

test("results follow each keystroke, and the text stays as typed", async () => {
  const page = await open("#example=band");
  await field(page, "b").fill("");
  assert.equal(await status(page), "incomplete");
  for (const [key, width] of [["2", 0.002], ["5", 0.025], [",", null], ["5", 0.0255], [" ", 0.0255], ["c", null], ["m", 0.255]]) {
    await page.keyboard.type(key);
    if (width) assertNear(await result(page, "P1"), 1e6 * width * 0.125);
  }
  assert.equal(await field(page, "b").inputValue(), "25,5 cm");
  assert.match(await text(page, '[data-field="b"] .remarks'), /Read as 25\.5 cm/);
});

test("no switch changes what a value means", async () => {
  const page = await open("#example=multidisc");
  for (const [name, value] of [["units", "us"], ["units", "technical"], ["decimal", "comma"], ["lang", "es"], ["unit.r_o", "in"], ["unit.F", "kN"]]) {
    await choose(page, name, value);
    assertNear(await result(page, "F"), 2577.1);
  }
  assert.equal(await field(page, "r_o").inputValue(), "2,706693");
  assert.equal(await text(page, 'output[name="F"]'), "2,577");
  assert.equal(await page.locator("html").getAttribute("lang"), "es");
  await act(page, "keep-number");
  assertNear(await result(page, "r_o"), 6.875 * 0.0254);
});

test("subscripts follow the language, and a relation may use either", async () => {
  const page = await open("#device=drum&lang=es&f=0.3&T_lead=300+N+m&T_trail=100+N+m");
  await field(page, "T_trail").fill("T_prim/2");
  assertNear(await result(page, "T"), 450);
  assert.equal(await text(page, '[data-field="T_lead"] label sub'), "prim");
  await choose(page, "lang", "en");
  assertNear(await result(page, "T"), 450);
  assert.equal(await text(page, '[data-field="T_lead"] label sub'), "lead");
});

test("a road's gradient is offered as an angle", async () => {
  const page = await open("#device=load&m=1000+kg&v0=20+m/s&s=50+m&slope=5+deg");
  await field(page, "slope").fill("1 in 20");
  assert.equal(await status(page), "invalid");
  await page.locator('[data-field="slope"] [data-action="choose"]').nth(1).click();
  assertNear(await result(page, "drop"), 50 / 20);
});

test("a unit picked straight after typing a number is that number's unit", async () => {
  const page = await open("#example=band");
  await field(page, "D").fill("10");
  for (const unit of ["cm", "in"]) await choose(page, "unit.D", unit);
  assertNear(await result(page, "D"), 0.254);
  await act(page, "convert");
  assertNear(await result(page, "D"), 0.01);
});

test("the page starts from the browser's language and decimal mark", async () => {
  const page = await open("", { locale: "es-ES" });
  assert.equal(await field(page, "f").inputValue(), "0,32");
  assert.match(await text(page, "h1"), /Freno de tambor/);
});

test("bad input is marked, kept, and leaves no result standing", async () => {
  const page = await open("#example=band");
  await field(page, "D").fill("250 kPa");
  assert.equal(await status(page), "invalid");
  assert.equal(await field(page, "D").getAttribute("aria-invalid"), "true");
  assert.match(await text(page, '[data-field="D"] .remarks'), /not a length/);
  assert.equal(await page.locator("output[data-si], [data-step]").count(), 0);
  await page.reload();
  assert.equal(await field(page, "D").inputValue(), "250 kPa");
  await field(page, "D").fill("9".repeat(5000));
  assert.match(await text(page, '[data-field="D"] .remarks'), /too long/);
});

test("an ambiguous number offers both readings", async () => {
  const page = await open("#example=band");
  await field(page, "p_a").fill("1,500");
  assert.deepEqual(await page.locator('[data-action="choose"]').allInnerTexts(), ["1500 kPa", "1.5 kPa"]);
  await act(page, "choose");
  assertNear(await result(page, "p_a"), 1.5e6);
});

test("an unusual value offers the likely one", async () => {
  const page = await open("#example=band");
  await field(page, "D").fill("250 m");
  await act(page, "choose");
  assertNear(await result(page, "D"), 0.25);
});

test("typing over a result asks which given becomes the unknown", async () => {
  const page = await open("#device=band&D=250+mm&b=50+mm&f=0.3&p_a=1000+kPa&phi=218.7+deg");
  await field(page, "T").fill("1065.34");
  assert.equal(await status(page), "conflict");
  await page.locator('[data-field="T"] [data-action="make-unknown"]', { hasText: /^b$/ }).click();
  assertNear(await result(page, "b"), 0.1);
});

test("a new problem is typed from nothing, with a radius and a relation, and undo brings the old one back", async () => {
  const page = await open("#example=multidisc");
  await act(page, "new");
  await page.locator('[data-field="D"] [data-action="twin"]').click();
  // Khurmi and Gupta, Example 10.24.
  for (const [name, value] of Object.entries({ r_o: "1.25*r_i", f: "0.255", p_a: "0.1 N/mm2", n: "2", H: "25", omega: "3000" })) {
    await field(page, name).fill(value);
  }
  assertNear(await result(page, "r_i"), 0.095936, 1e-3);
  await act(page, "undo");
  assertNear(await result(page, "n"), 3.4201);
});

test("a drum's arrangement and rotation are picked by name", async () => {
  const page = await open("#example=car-forward");
  await choose(page, "direction", "reverse");
  assertNear(await result(page, "T"), 1121);
  await choose(page, "arrangement", "duplex");
  assert.deepEqual([await result(page, "n_lead"), await result(page, "n_trail")], [0, 2]);
  assert.match(await text(page, ".figure-box figcaption"), /anticlockwise\. No shoe is self-energizing/);
});

test("an option keeps the focus and the givens", async () => {
  const page = await open("#example=band");
  await page.locator('select[name="rotation"]').focus();
  await page.keyboard.press("ArrowDown");
  assertNear(await result(page, "F"), (6250 * 125) / 400);
  assert.equal(await page.evaluate(() => document.activeElement.name), "rotation");
});

test("a material fills f and the pressure, is checked, and goes on to the next device", async () => {
  const page = await open("#example=external-shoe");
  await choose(page, "material", "moulded");
  assert.deepEqual([await result(page, "f"), await result(page, "p_a")], [0.47, 690e3]);
  await field(page, "p_a").fill("759");
  assert.match(await text(page, ".summary"), /10% over the material's limit of 690 kPa[^]*to spare/);
  const heat = await result(page, "E");
  await choose(page, "continue", "thermal");
  assertNear(await result(page, "E"), heat);
  assert.match(await text(page, '[data-field="E"] .remarks'), /Long shoe/);
  assert.match(page.url(), /material=moulded/);
});

test("every device in the gallery opens empty, with a solved example a tap away", async () => {
  const page = await open();
  await act(page, "gallery");
  const ids = await page.locator("[data-device]:has(svg polygon)").evaluateAll((cards) => cards.map((card) => card.dataset.device));
  await page.keyboard.press("Escape");
  assert.ok(ids.length >= 17);
  for (const id of ids.reverse()) {
    await pickDevice(page, id);
    assert.equal(await page.locator('.field[data-state="given"]').count(), 0, id);
    await act(page, "example");
    assert.equal(await status(page), "solved", id);
    assert.ok((await page.locator("[data-step] math").count()) > 2, id);
  }
});

test("a table pasted into a list fills its columns and says what was read", async () => {
  const page = await open("#example=flywheel-table", { permissions: ["clipboard-read", "clipboard-write"] });
  await page.evaluate(() => navigator.clipboard.writeText("Angle (deg)\tTorque (N·m)\n0\t0\n180\t800\n360\t0"));
  await page.locator('textarea[name="torques"]').focus();
  await page.keyboard.press("Control+V");
  // A triangle's mean is half its height, and the part above the mean is a triangle half as high and half as wide.
  assertNear(await result(page, "dE"), (400 * Math.PI) / 2);
  assert.match(await text(page, '[data-field="angles"] .read'), /3 values/);
});

test("steps that were rewritten as the student typed are those of a fresh visit", async () => {
  const steps = (page) => page.locator("[data-step]").evaluateAll((all) => all.map((step) => `${step.textContent} ${step.querySelectorAll("math *").length}`));
  for (const width of [1280, 360]) {
    const page = await open("#example=shigley-16-2", { width });
    // Only numbers; a power of ten; a sign; other steps; none; and back.
    for (const [name, typed] of [["f", "0.25"], ["p_a", "45000"], ["f", "0.9"], ["b", ""], ["f", "x"], ["f", "0.3"], ["b", "40"]]) {
      await field(page, name).fill(typed);
      await settled(page);
      const fresh = await open(new URL(page.url()).hash, { width });
      await settled(fresh);
      assert.deepEqual(await steps(page), await steps(fresh), `${name} = ${typed}`);
      await fresh.close();
    }
    assert.ok((await steps(page)).length > 10);
  }
});
