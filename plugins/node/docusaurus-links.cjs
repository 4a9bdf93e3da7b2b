// Makes Docusaurus build with the rewritten links. The plugin and the hook both use this module.

/**
 * @import {Rewritten} from "./rewritten.cjs"
 *
 * @typedef {{filePath: string, fileContent: string}} Page
 * @typedef {(page: Page) => Promise<object>} FrontMatterParser
 * @typedef {Page & {defaultParseFrontMatter: FrontMatterParser}} FrontMatterRequest
 *
 * @typedef {object} MarkdownConfig
 * @property {(page: Page) => string} [preprocessor]
 * @property {(request: FrontMatterRequest) => Promise<object>} [parseFrontMatter]
 *
 * @typedef {object} Config
 * @property {string} baseUrl
 * @property {unknown[]} [plugins]
 * @property {unknown[]} [presets]
 * @property {unknown[]} [scripts]
 * @property {string[]} [staticDirectories]
 * @property {MarkdownConfig} [markdown]
 */

/**
 * Returns a site's Markdown settings with the links rewritten before the site's own hooks see a page.
 * @param {MarkdownConfig | undefined} own
 * @param {() => Rewritten} current returns cmdlink's latest result
 * @param {(page: Page) => Promise<void>} [beforeReading] is awaited whenever Docusaurus has read a page
 * @returns {MarkdownConfig}
 */
exports.markdownConfig = (own, current, beforeReading) => ({
  ...own,
  // Docusaurus takes titles, descriptions and feed summaries from the text that this returns, but never renders it.
  async parseFrontMatter(request) {
    await beforeReading?.(request);
    const plain = { ...request, fileContent: current().of(request.filePath)?.plainText ?? request.fileContent };
    return (own?.parseFrontMatter ?? request.defaultParseFrontMatter)(plain);
  },
  preprocessor(page) {
    const fileContent = current().of(page.filePath)?.text ?? page.fileContent;
    return own?.preprocessor ? own.preprocessor({ ...page, fileContent }) : fileContent;
  },
});
