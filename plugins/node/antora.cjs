// The Antora extension: `antora: {extensions: [cmdlink/antora]}`.

const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { install } = require("./antora-links.cjs");
const { Checker } = require("./checker.cjs");
const { Rewritten } = require("./rewritten.cjs");

/**
 * @import {Component, Context, Resource} from "./antora-links.cjs"
 * @import {Answer} from "./checker.cjs"
 */

/** @this {Context} */
exports.register = function () {
  const log = this.getLogger("cmdlink");
  const checker = new Checker();
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "cmdlink-"));
  process.once("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));
  /** @type {Map<Resource, string>} */
  let paths = new Map();
  let request = {};

  /** @type {(details?: object) => Promise<Answer>} */
  const check = async (details) => {
    const answer = await checker.check({ ...request, ...details });
    logProblems(log, answer, paths);
    if (answer.error || answer.failed) {
      checker.close();
      log.error(String(answer.error ?? answer.summary));
      this.stop(1);
    }
    return answer;
  };

  install(this, async ({ playbook, contentAggregate }) => {
    const onDisk = putOnDisk(contentAggregate, scratch);
    paths = onDisk.paths;
    request = {
      generator: "antora",
      folder: playbook.dir ?? process.cwd(),
      sources: onDisk.sources,
      settings: { site: playbook.site, asciidoc: playbook.asciidoc },
    };
    const rewritten = new Rewritten(await check(), (source) => log.warn(`${source} has changed during the build`));
    return { rewritten, pathOf: (file) => paths.get(file) };
  });

  // A listener that is added this late runs after those of the other extensions.
  this.on("pagesComposed", () => {
    this.on("beforePublish", async ({ contentCatalog, uiCatalog, siteCatalog }) => {
      const folder = path.join(scratch, "site");
      const files = [contentCatalog, uiCatalog, siteCatalog].flatMap((catalog) => catalog.getFiles());
      const pages = new Map(
        files.filter((file) => file.out?.path.endsWith(".html")).map((file) => [String(file.out?.path), file]),
      );
      for (const [name, page] of pages) {
        write(path.join(folder, name), page.contents);
      }
      const sources = Object.fromEntries([...pages].map(([name, page]) => [name, paths.get(page) ?? null]));
      const { changed = [], summary } = await check({ built: { folder, pages: sources } });
      checker.close();
      for (const name of changed) {
        /** @type {Resource} */ (pages.get(name)).contents = fs.readFileSync(path.join(folder, name));
      }
      log.info(String(summary));
    });
  });
};

/**
 * Gives each file a path at which cmdlink can read it. A file from another branch or repository is only in memory, so it
 * is written to a folder below `scratch`, together with the descriptor of its component.
 *
 * @param {Component[]} components
 * @param {string} scratch
 */
function putOnDisk(components, scratch) {
  /** @type {Map<Resource, string>} */
  const paths = new Map();
  /** @type {Set<string>} */
  const folders = new Set();
  components.forEach(({ name, version, title, nav, asciidoc, files }, index) => {
    const folder = path.join(scratch, String(index));
    for (const file of files.filter((file) => file.path.startsWith("modules/"))) {
      const { abspath } = file.src;
      if (abspath?.endsWith(path.normalize(file.path))) {
        paths.set(file, abspath);
        folders.add(abspath.slice(0, -file.path.length));
      } else {
        paths.set(file, path.join(folder, file.path));
        folders.add(folder);
        write(path.join(folder, file.path), file.contents);
      }
    }
    if (folders.has(folder)) {
      write(path.join(folder, "antora.yml"), JSON.stringify({ name, version: version || null, title, nav, asciidoc }));
    }
  });
  const sources = [...folders].flatMap((folder) => [path.join(folder, "antora.yml"), path.join(folder, "modules")]);
  return { paths, sources };
}

/** @type {(file: string, contents: string | Buffer) => void} */
function write(file, contents) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, contents);
}

/**
 * @param {ReturnType<Context["getLogger"]>} log
 * @param {Answer} answer
 * @param {Map<Resource, string>} paths
 */
function logProblems(log, answer, paths) {
  // Given a resource, Antora's logger also names its repository and branch.
  const resources = new Map([...paths].map(([file, path]) => [path, file.src]));
  for (const warning of answer.warnings ?? []) {
    log.warn(warning);
  }
  for (const { file, line, isError, message, rule } of answer.problems ?? []) {
    log[isError ? "error" : "warn"]({ file: resources.get(file) ?? { path: file }, line }, `${message} [${rule}]`);
  }
  for (const { file, message } of answer.notices ?? []) {
    log.info({ file: resources.get(file) ?? { path: file } }, message);
  }
}
