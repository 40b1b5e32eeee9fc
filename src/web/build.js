// Makes the package in target/js from library/ and TeaVM's translation of the engine.
import { copyFile, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { execFileSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const web = path.dirname(fileURLToPath(import.meta.url));
const root = path.join(web, "../..");
const target = path.join(root, "target");

/** @type {import("esbuild").BuildOptions} */
const common = {
  absWorkingDir: web,
  bundle: true,
  minify: !process.env["FORMACRO_READABLE"],
  format: "esm",
  target: "es2022",
  logLevel: "error",
};

/**
 * Returns a plugin that finds one import in another place.
 *
 * @param {RegExp} filter
 * @param {import("esbuild").OnResolveResult} place
 * @returns {import("esbuild").Plugin}
 */
function redirect(filter, place) {
  return { name: "redirect", setup: (bundler) => bundler.onResolve({ filter }, () => place) };
}

/** @param {string} folder */
async function empty(folder) {
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
}

/** @param {string} folder */
async function buildPackage(folder) {
  await empty(folder);
  await build({
    ...common,
    entryPoints: ["library/formacro.ts"],
    outdir: folder,
    plugins: [redirect(/^\.\/engine\.js$/, { path: path.join(target, "teavm/engine.js") })],
  });
  const compiler = path.join(web, "node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [compiler, "-p", "library", "--outDir", folder], {
    cwd: web,
    stdio: "inherit",
  });
  const manifest = JSON.parse(await readFile(path.join(web, "library/manifest.json"), "utf8"));
  const version = /<version>(.*?)</.exec(await readFile(path.join(root, "pom.xml"), "utf8"))?.[1];
  await writeFile(
    path.join(folder, "package.json"),
    JSON.stringify({ ...manifest, version }, null, 2),
  );
  await copyFile(path.join(root, "LICENSE"), path.join(folder, "LICENSE"));
  await copyFile(path.join(web, "library/NOTICE"), path.join(folder, "NOTICE"));
}

await buildPackage(path.join(target, "js"));
