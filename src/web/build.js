// Makes the package in target/js, with TeaVM's translation of the engine, and target/playground.
import { copyFile, cp, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { execFileSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { minify } from "terser";

const web = path.dirname(fileURLToPath(import.meta.url));
const root = path.join(web, "../..");
const target = path.join(root, "target");

/** @type {import("esbuild").BuildOptions} */
const common = {
  absWorkingDir: web,
  bundle: true,
  minify: !process.env["FORMACRO_READABLE"],
  format: "esm",
  // A module is always read as UTF-8, so it needs no escapes.
  charset: "utf8",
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

/**
 * Inlines the many small functions that TeaVM writes, which esbuild leaves.
 *
 * @param {string} file
 */
async function compress(file) {
  // With reduce_funcs a function could become a closure that is made anew for each call.
  const { code } = await minify(await readFile(file, "utf8"), {
    module: true,
    compress: { reduce_funcs: false },
  });
  if (code === undefined) throw new Error(`terser gave no code for ${file}`);
  await writeFile(file, code);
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
  if (common.minify) await compress(path.join(folder, "formacro.js"));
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

/** @type {import("esbuild").Plugin} */
const filesAsText = {
  name: "text",
  setup: (bundler) =>
    bundler.onLoad({ filter: /[\\/]examples[\\/]macros[\\/]/ }, async (file) => ({
      contents: await readFile(file.path),
      loader: "text",
    })),
};

/** @param {string} folder */
async function buildPlayground(folder) {
  await empty(folder);
  await build({
    ...common,
    entryPoints: ["playground.ts", "playground.css", "worker.ts", "index.html"].map(
      (name) => `playground/${name}`,
    ),
    loader: { ".html": "copy" },
    outdir: folder,
    plugins: [
      filesAsText,
      redirect(/library\/formacro\.js$/, { path: "./formacro.js", external: true }),
    ],
  });
  await cp(path.join(root, "examples/live-form"), folder, { recursive: true });
  await copyFile(path.join(target, "js/formacro.js"), path.join(folder, "formacro.js"));
}

await buildPackage(path.join(target, "js"));
await buildPlayground(path.join(target, "playground"));
