// The Docusaurus plugin: `import cmdlink from "cmdlink/docusaurus"; export default cmdlink(config);`

const path = require("node:path");
const { markdownConfig } = require("./docusaurus-links.cjs");
const { describePages } = require("./docusaurus-pages.cjs");
const { GENERATED_FOLDER, siteOf } = require("./docusaurus-site.cjs");

/**
 * @import {Config} from "./docusaurus-links.cjs"
 * @import {FinishedBuild} from "./docusaurus-pages.cjs"
 * @import {LoadContext, Site} from "./docusaurus-site.cjs"
 */

/**
 * Returns a site's configuration with cmdlink added. As in Docusaurus, that may also be a promise or a function.
 * @param {Config | Promise<Config> | (() => Config | Promise<Config>)} config
 * @returns {Config | Promise<Config>}
 */
function cmdlink(config) {
  if (typeof config === "function" || config instanceof Promise) {
    return Promise.resolve(typeof config === "function" ? config() : config).then(cmdlink);
  }
  /** @type {Site} */
  let site;

  /**
   * Docusaurus creates all plugins before any of them reads a page.
   * @param {LoadContext} context
   */
  async function plugin(context) {
    site = siteOf(context);
    await site.load(contentPaths([config.presets, config.plugins]));
    return {
      name: "cmdlink",
      injectHtmlTags: () => ({
        headTags: site.rewritten.scripts.map((script) => ({
          tagName: "script",
          attributes: { src: context.baseUrl + script.name },
        })),
      }),
      /** @param {FinishedBuild} build */
      postBuild: (build) => site.checkPages(describePages(build)),
      configureWebpack: () => ({
        module: {
          rules: [
            {
              // With the key "test", Docusaurus would take this rule for that of a content plugin.
              resource: /\.mdx?$/i,
              enforce: "post",
              loader: path.join(__dirname, "docusaurus-loader.cjs"),
              options: { siteDir: context.siteDir },
            },
          ],
        },
      }),
    };
  }

  return {
    ...config,
    plugins: [plugin, ...(config.plugins ?? [])],
    staticDirectories: [...(config.staticDirectories ?? ["static"]), `${GENERATED_FOLDER}/static`],
    markdown: markdownConfig(
      config.markdown,
      () => site.rewritten,
      (page) => site.noteRead(page),
    ),
  };
}

/**
 * Returns the value of each option `path` of the presets and plugins. That is where a content plugin has its pages.
 * @param {unknown} options
 * @returns {string[]}
 */
function contentPaths(options, depth = 0) {
  // The deepest is in [presets] > preset > [name, options] > options > docs.
  if (typeof options !== "object" || options === null || depth > 4) {
    return [];
  }
  const own = "path" in options && typeof options.path === "string" ? [options.path] : [];
  return [...own, ...Object.values(options).flatMap((value) => contentPaths(value, depth + 1))];
}

module.exports = cmdlink;
