import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const JAR = fileURLToPath(new URL("../../../target/formacro-cli.jar", import.meta.url));

/** Starts the `playground` command on a free port. */
export async function servePlayground() {
  const server = spawn("java", ["-jar", JAR, "playground", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  process.on("exit", () => server.kill());
  const { value: greeting } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
  const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(greeting ?? "")?.[0];
  assert.ok(url, "the playground did not start");
  return { url, stop: () => server.kill() };
}
