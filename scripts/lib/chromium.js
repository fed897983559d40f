import { chromium } from "playwright-core";

/** The system's own Chromium, which scripts/lib/tools.sh finds or installs. */
export function launchChromium() {
  const executablePath = process.env.CHROMIUM;
  if (!executablePath) throw new Error("Set CHROMIUM to the browser's path, or run this through scripts/test or scripts/bench.");
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
  return chromium.launch({ executablePath, args });
}
