// Makes a Docusaurus configuration build with the result of the last `cmdlink rewrite`. Written by cmdlink; Apache-2.0.

const path = require("node:path");
const { markdownConfig } = require("../docusaurus-links.cjs");
const { Rewritten, writeIfChanged } = require("../rewritten.cjs");

/** @import {Config} from "../docusaurus-links.cjs" */

/** @type {(config: Config) => Config} */
module.exports = (config) => {
  const rewritten = Rewritten.fromOutputFolder(__dirname, console.warn);
  const rewriting = { ...config, markdown: markdownConfig(config.markdown, () => rewritten) };
  if (rewritten.scripts.length === 0) {
    return rewriting;
  }
  // Docusaurus serves only whole folders.
  const served = path.join(__dirname, ".static");
  for (const script of rewritten.scripts) {
    writeIfChanged(path.join(served, script.name), script.text);
  }
  return {
    ...rewriting,
    scripts: [...rewritten.scripts.map((script) => config.baseUrl + script.name), ...(config.scripts ?? [])],
    staticDirectories: [...(config.staticDirectories ?? ["static"]), served],
  };
};
