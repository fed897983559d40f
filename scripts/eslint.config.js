import js from "@eslint/js";
import globals from "globals";

// The tests and the benchmark run in Node and also send functions to the browser.
export default [js.configs.recommended, { languageOptions: { globals: { ...globals.node, ...globals.browser } } }];
