// Prints the licences of the fonts, crates and npm packages that are in the programs.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";

const run = (program, ...args) => execFileSync(program, args, { encoding: "utf8", maxBuffer: 1 << 28 });

const linked = new Set(
  run("cargo", "tree", "--locked", "-p", "icsdesk", "-p", "icsdesk-app", "-e", "normal", "--prefix", "none")
    .split("\n")
    .map((line) => line.split(" ").slice(0, 2).join(" ")),
);
const host = run("rustc", "--print", "host-tuple").trim();
const crates = JSON.parse(run("cargo", "metadata", "--locked", "--format-version", "1", "--filter-platform", host))
  .packages.filter(({ name, version, source }) => source && linked.has(`${name} v${version}`))
  .map(({ name, version, license, manifest_path }) => [`${name} ${version} (${license})`, dirname(manifest_path)]);

// Svelte is a development dependency, but its runtime is compiled into the window.
const modules = Object.entries(JSON.parse(readFileSync("ui/package-lock.json", "utf8")).packages)
  .filter(([path, { dev }]) => path && (!dev || path === "node_modules/svelte"))
  .map(([path, { version, license }]) => [`${path.split("node_modules/").at(-1)} ${version} (${license})`, join("ui", path)]);

const holders = new Map();
for (const [name, folder] of [["The built-in fonts", "templates/fonts"], ...crates, ...modules]) {
  const files = readdirSync(folder).filter((file) => /licen[cs]e|copying|notice|ofl/i.test(file));
  const paths = files.map((file) => join(folder, file)).filter((path) => statSync(path).isFile());
  const texts = paths.map((path) => readFileSync(path, "utf8").trim());
  for (const text of texts.length > 0 ? texts : ["These name their licence and ship no copy of it."]) {
    holders.set(text, [...(holders.get(text) ?? []), name]);
  }
}
for (const [text, names] of holders) console.log(`${"=".repeat(78)}\n${names.join("\n")}\n\n${text}\n`);
