// Makes a Docusaurus configuration build with the rewritten command links. Written by cmdlink; Apache-2.0.

const fs = require("node:fs");
const path = require("node:path");
const { copyOf, script } = require("./cmdlink-rewritten.cjs");

/**
 * @typedef {{filePath: string, fileContent: string}} Page
 * @typedef {object} Config
 * @property {string} baseUrl
 * @property {unknown[]} [scripts]
 * @property {string[]} [staticDirectories]
 * @property {{preprocessor?: (page: Page) => string}} [markdown]
 */

/** @type {(config: Config) => Config} */
module.exports = (config) => {
  const own = config.markdown?.preprocessor ?? ((page) => page.fileContent);
  /** @type {(page: Page) => string} */
  const preprocessor = (page) => {
    const copy = copyOf(page.filePath, console.warn);
    return own({ ...page, fileContent: copy ? copy.toString() : page.fileContent });
  };
  const rewriting = { ...config, markdown: { ...config.markdown, preprocessor } };
  if (!script) {
    return rewriting;
  }
  // Docusaurus serves only whole folders.
  const served = path.join(__dirname, ".static");
  fs.cpSync(script.file, path.join(served, script.name));
  return {
    ...rewriting,
    scripts: [config.baseUrl + script.name, ...(config.scripts ?? [])],
    staticDirectories: [...(config.staticDirectories ?? ["static"]), served],
  };
};
