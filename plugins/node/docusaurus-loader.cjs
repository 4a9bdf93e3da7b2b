// The webpack loader that runs on each page after Docusaurus has compiled it.

const { openSite } = require("./docusaurus-site.cjs");

/** Matches the line of a heading in the compiled table of contents. */
const HEADING = /\bvalue["']?: *(["'])(?:\\.|(?!\1).)*\1/g;

/** Matches what Docusaurus keeps of a command link there: a tag without its URL, nested in the entry's own link. */
const EMPTY_LINK = /<a class=\\?"(?:cmdlink|command-link)\\?">(.*?)<\/a>/g;

/**
 * @typedef {object} Loader
 * @property {string} resourcePath
 * @property {() => {siteDir: string}} getOptions
 * @property {(file: string) => void} addDependency
 * @property {(cacheable: boolean) => void} cacheable
 * @property {(error: null, code: string, sourceMap: unknown) => void} callback
 */

/**
 * @this {Loader}
 * @param {string} code
 * @param {unknown} sourceMap
 */
function loader(code, sourceMap) {
  const site = openSite(this.getOptions().siteDir);
  const stamp = site.stampOf(this.resourcePath);
  if (stamp) {
    this.addDependency(stamp);
  }
  // cmdlink only learns of such a file when it is compiled, so it must be compiled in every build.
  this.cacheable(!site.isImported(this.resourcePath));
  this.callback(
    null,
    code.replace(HEADING, (heading) => heading.replace(EMPTY_LINK, "$1")),
    sourceMap,
  );
}

module.exports = loader;
