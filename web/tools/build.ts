// Writes site/: one page that holds its styles, its scripts and the WebAssembly, and the licences of what it bundles.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { type BuildOptions, buildSync } from "esbuild";
import type { Language } from "../page/menu.ts";

const site = "../site";

/** The folders of the libraries in the page, by name. */
const libraries = new Map<string, string>();

function read(path: string): string {
  return readFileSync(path, "utf8");
}

function go(...args: string[]): string {
  const env = { ...process.env, GOOS: "js", GOARCH: "wasm" };
  return execFileSync(process.env.GO ?? "go", args, {
    env,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  }).trim();
}

function compileGo(): Buffer {
  go("build", "-trimpath", "-ldflags=-s -w", "-o", ".build/explorer.wasm", "./wasm");
  const modules = go(
    "list",
    "-deps",
    "-f",
    "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}",
    "./wasm",
  );
  for (const [, name = "", folder = ""] of modules.matchAll(/^(\S+) (.+)$/gm)) {
    libraries.set(name, folder);
  }
  return readFileSync(".build/explorer.wasm");
}

function bundle(entry: string, options: BuildOptions = {}): string {
  const { outputFiles, metafile } = buildSync({
    ...options,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    legalComments: "none",
    target: "es2022",
    write: false,
    metafile: true,
  });
  for (const input of Object.keys(metafile.inputs)) {
    const [folder, name] = input.match(/^node_modules\/((?:@[^/]+\/)?[^/]+)/) ?? [];
    if (folder && name) {
      libraries.set(name, folder);
    }
  }
  return outputFiles.map((file) => file.text).join("");
}

/** In menu.json an example's program and input are the names of files. */
function menu(): Language[] {
  const languages = JSON.parse(read("examples/menu.json")) as Language[];
  for (const { name, examples } of languages) {
    for (const example of examples) {
      example.language = name;
      example.program = read(join("examples", example.program));
      example.input = example.input ? read(join("examples", example.input)).trimEnd() : "";
    }
  }
  return languages;
}

/** The policy lets the page run its one script, and reach nothing. CodeMirror makes its styles as it runs. */
function policy(script: string): string {
  const hash = createHash("sha256").update(script).digest("base64");
  return [
    "default-src 'none'",
    `script-src 'sha256-${hash}' 'wasm-unsafe-eval'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

function page(wasm: Buffer, goRoot: string): string {
  const worker = bundle("worker/worker.ts", { alias: { "go:wasm_exec": join(goRoot, "lib/wasm/wasm_exec.js") } });
  const script = bundle("page/main.ts", {
    define: { WORKER_SOURCE: JSON.stringify(worker), MENU: JSON.stringify(menu()) },
  });
  if (/<\/script|<!--/i.test(script)) {
    throw new Error("the script holds text that would end its element early");
  }
  const packed = gzipSync(wasm, { level: 9 }).toString("base64");
  return read("page/index.html")
    .replace("{{policy}}", () => policy(script))
    .replace("<!--{{style}}-->", () => `<style>${bundle("page/style/page.css")}</style>`)
    .replace(
      "<!--{{scripts}}-->",
      () => `<script id="wasm" type="text/plain">${packed}</script><script>${script}</script>`,
    );
}

function licences(): string {
  const sections = [...libraries].sort().map(([name, folder]) => {
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) {
      throw new Error(`${folder} has no licence`);
    }
    return `${name}\n${"=".repeat(name.length)}\n\n${read(join(folder, file)).trim()}\n`;
  });
  return ["index.html holds code from these libraries.\n", ...sections].join("\n\n");
}

const goRoot = go("env", "GOROOT");
libraries.set("Go", goRoot);
libraries.set("@dagrejs/graphlib", "node_modules/@dagrejs/graphlib"); // dagre comes with it already bundled
const files = { "index.html": page(compileGo(), goRoot), "LICENSES.txt": licences() };
rmSync(site, { recursive: true, force: true });
mkdirSync(site);
for (const [name, text] of Object.entries(files)) {
  writeFileSync(join(site, name), text);
}
