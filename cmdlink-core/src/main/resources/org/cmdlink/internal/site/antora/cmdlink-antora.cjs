// The Antora extension that builds with the rewritten command links. Written by cmdlink; Apache-2.0.

const fs = require("node:fs");
const { copyOf, script } = require("./cmdlink-rewritten.cjs");

/**
 * @typedef {{contents: Buffer, src: {abspath?: string}, out?: {rootPath: string}}} Resource
 * @typedef {object} Build
 * @property {{files: Resource[]}[]} contentAggregate
 * @property {{getPages: () => Resource[]}} contentCatalog
 * @property {{addFile: (file: object) => void}} siteCatalog
 * @typedef {object} Context
 * @property {(event: string, listener: (build: Build) => void) => void} on
 * @property {(name: string) => {warn: (message: string) => void}} getLogger
 */

/** @this {Context} */
exports.register = function () {
  const log = this.getLogger("cmdlink");

  // Only the files of a work tree have a path. Those of other branches stay as they are.
  this.on("contentAggregated", ({ contentAggregate }) => {
    for (const file of contentAggregate.flatMap((component) => component.files)) {
      const copy = file.src.abspath && copyOf(file.src.abspath, (message) => log.warn(message));
      file.contents = copy || file.contents;
    }
  });

  // The script comes before the UI's own, which may register the commands.
  this.on("pagesComposed", ({ contentCatalog, siteCatalog }) => {
    if (script) {
      siteCatalog.addFile({ contents: fs.readFileSync(script.file), out: { path: script.name } });
      for (const page of contentCatalog.getPages()) {
        const tag = `<script src="${page.out?.rootPath}/${script.name}"></script>`;
        page.contents = Buffer.from(page.contents.toString().replace(/<script|<\/head>|$/, (next) => tag + next));
      }
    }
  });
};
