// Makes Antora build with the rewritten links. The extension and the hook both use this module.

/**
 * @import {Rewritten} from "./rewritten.cjs"
 *
 * @typedef {object} Resource
 * @property {string} path
 * @property {Buffer} contents
 * @property {{abspath?: string, path: string, basename: string, stem: string, origin?: object}} src
 * @property {{path: string, rootPath: string}} [out]
 * @property {object} [pub]
 *
 * @typedef {{name: string, version: string, files: Resource[], nav?: string[], asciidoc?: object, title?: string}} Component
 * @typedef {{xreftext?: string, navtitle?: string}} Metadata
 * @typedef {(details: object | string, message?: string) => void} Log
 *
 * @typedef {object} Build
 * @property {{dir?: string, site: object, asciidoc: object}} playbook
 * @property {Component[]} contentAggregate
 * @property {{getPages: () => Resource[], getFiles: () => Resource[]}} contentCatalog
 * @property {{getFiles: () => Resource[]}} uiCatalog
 * @property {{addFile: (file: object) => void, getFiles: () => Resource[]}} siteCatalog
 *
 * @typedef {object} Context
 * @property {(event: string, listener: (build: Build) => void | Promise<void>) => void} on
 * @property {(name: string) => {info: Log, warn: Log, error: Log}} getLogger
 * @property {() => {extractAsciiDocMetadata: (document: object) => Metadata}} getFunctions
 * @property {(functions: object) => void} replaceFunctions
 * @property {(status: number) => never} stop
 *
 * @typedef {object} Result
 * @property {Rewritten} rewritten
 * @property {(file: Resource) => string | undefined} pathOf returns the path under which cmdlink has read a file
 */

/**
 * Connects to Antora.
 * @param {Context} context
 * @param {(build: Build) => Result | Promise<Result>} check returns cmdlink's result for the aggregated content
 */
exports.install = (context, check) => {
  /** @type {Rewritten["scripts"]} */
  let scripts = [];
  /** @type {Set<string>} */
  const samples = new Set();

  context.on("contextStarted", () => keepLinksOutOfNavigation(context));

  context.on("contentAggregated", async (build) => {
    const { rewritten, pathOf } = await check(build);
    scripts = rewritten.scripts;
    for (const { files } of build.contentAggregate) {
      for (const file of [...files]) {
        const source = pathOf(file);
        const result = source ? rewritten.of(source) : undefined;
        if (result?.sampleSuffix) {
          files.push(copyAs(file, result.sampleSuffix));
          samples.add(file.path + result.sampleSuffix);
        }
        file.contents = result ? Buffer.from(result.text) : file.contents;
      }
    }
  });

  // The copy of a page is only there to be included.
  context.on("contentClassified", ({ contentCatalog }) => {
    for (const page of contentCatalog.getPages().filter((page) => samples.has(page.path))) {
      delete page.out;
      delete page.pub;
    }
  });

  // The script comes before the UI's own, which may register the commands.
  context.on("pagesComposed", ({ contentCatalog, siteCatalog }) => {
    for (const script of scripts) {
      siteCatalog.addFile({ contents: Buffer.from(script.text), out: { path: script.name } });
      for (const page of contentCatalog.getPages().filter((page) => page.out)) {
        const tag = `<script src="${page.out?.rootPath}/${script.name}"></script>`;
        page.contents = Buffer.from(page.contents.toString().replace(/<script|<\/head>|$/, (next) => tag + next));
      }
    }
  });
};

/**
 * Returns a copy of a file that has a suffix after its name.
 * @param {Resource} file
 * @param {string} suffix
 * @returns {Resource}
 */
function copyAs(file, suffix) {
  const basename = file.src.basename + suffix;
  const src = { ...file.src, path: file.src.path + suffix, basename, stem: basename.replace(/\.adoc$/, "") };
  return { path: file.path + suffix, contents: file.contents, src: Object.assign(src, { extname: ".adoc" }) };
}

/**
 * A page's title is also the text of the links to that page, which can't hold another link.
 * @param {Context} context
 */
function keepLinksOutOfNavigation(context) {
  const { extractAsciiDocMetadata } = context.getFunctions();
  context.replaceFunctions({
    /** @param {object} document */
    extractAsciiDocMetadata(document) {
      const metadata = extractAsciiDocMetadata(document);
      for (const key of /** @type {const} */ (["xreftext", "navtitle"])) {
        if (metadata[key]) {
          metadata[key] = metadata[key].replace(/<a [^>]*\bhref=[^>]*>(.*?)<\/a>/gs, "$1");
        }
      }
      return metadata;
    },
  });
}
