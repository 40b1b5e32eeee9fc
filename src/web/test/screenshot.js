// Takes the README's picture of the playground: npm run screenshot
import { fileURLToPath } from "node:url";
import { launch } from "./chromium.js";
import { servePlayground } from "./playground-server.js";

const server = await servePlayground();
const browser = await launch();
const page = await browser.newPage({
  viewport: { width: 1360, height: 760 },
  deviceScaleFactor: 1.25,
});
await page.goto(server.url);
await page.getByRole("status").getByText("Ran").waitFor();
await page.screenshot({
  path: fileURLToPath(new URL("../../../docs/playground.png", import.meta.url)),
});
await browser.close();
server.stop();
