// Functions that the benchmark runs inside the page. Each must stand alone.

/** Before the page's own scripts: notes when the first result is painted, and keeps hold of the wasm memory. */
export function watchStart() {
  const page = /** @type {any} */ (window);
  page.firstResult = new Promise((resolve) => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector('output[name="F"][data-si]')) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    }).observe(document, { subtree: true, childList: true, attributes: true });
  });
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (source, imports) => {
    const made = await instantiate(source, imports);
    page.wasmMemory = made.instance.exports.memory;
    return made;
  };
}

/**
 * Milliseconds from each keystroke to the end of the frame that shows it. A keystroke is made as a frame starts,
 * so that waiting for the display is not counted.
 * @param {{ name: string, around: number, count: number }} typing
 */
export async function timeKeystrokes({ name, around, count }) {
  const input = /** @type {HTMLInputElement} */ (document.querySelector(`input[name="${name}"]`));
  const output = /** @type {HTMLElement} */ (document.querySelector('output[name="F"]'));
  const channel = new MessageChannel();
  input.focus();
  const times = [];
  for (let i = 0; i < count; i++) {
    await new Promise((resolve) => setTimeout(resolve, 120));
    await new Promise(requestAnimationFrame);
    const [before, start] = [output.dataset.si, performance.now()];
    input.value = (around * (1.01 + 0.002 * i)).toPrecision(4);
    input.dispatchEvent(new Event("input", { bubbles: true }));
    // A message posted in a frame's callback arrives after its style, layout and paint.
    await new Promise((resolve) => {
      channel.port1.onmessage = resolve;
      channel.port2.postMessage(0);
    });
    times.push(performance.now() - start);
    if (output.dataset.si === before) throw new Error("the result did not change within the frame");
  }
  return times;
}

/**
 * Makes edits that pass through results, errors and blanks, and returns the bytes of wasm memory.
 * @param {number} count
 */
export async function editMany(count) {
  const input = /** @type {HTMLInputElement} */ (document.querySelector('input[name="f"]'));
  const channel = new MessageChannel();
  for (let i = 0; i < count; i++) {
    input.value = ["", "0.", "0.9"][i % 50] ?? (0.1 + Math.random() * 0.4).toFixed(4);
    input.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((resolve) => {
      channel.port1.onmessage = resolve;
      channel.port2.postMessage(0);
    });
  }
  return /** @type {number} */ (/** @type {any} */ (window).wasmMemory.buffer.byteLength);
}

/**
 * Milliseconds for one solve of each problem, and for the plain page's formulas. The clock is coarse, so each is a mean.
 * @param {{ module: string, problems: object[] }} input
 */
export async function timeSolves({ module, problems }) {
  const { default: init, solve } = await import(module);
  await init();
  const mean = (/** @type {() => unknown} */ work, /** @type {number} */ count) => {
    const start = performance.now();
    for (let i = 0; i < count; i++) work();
    return (performance.now() - start) / count;
  };
  const first = problems.map((problem) => mean(() => solve(problem), 1));
  problems.forEach((problem) => mean(() => solve(problem), 20));
  const formulas = new Function("return () => drum(GIVEN)")();
  return { first, warm: problems.map((problem) => mean(() => solve(problem), 50)), baseline: mean(formulas, 100_000) };
}
