// Describes the pages that Docusaurus has written, so that cmdlink can check them.

const fs = require("node:fs");
const path = require("node:path");

/**
 * @typedef {{path: string, routes?: Route[], metadata?: {sourceFilePath?: string}}} Route
 * @typedef {{siteDir: string, outDir: string, baseUrl: string, routes: Route[]}} FinishedBuild
 */

/**
 * Returns the field `built` of a request.
 * @param {FinishedBuild} build
 */
exports.describePages = ({ siteDir, outDir, baseUrl, routes }) => {
  /** @type {Map<string, string>} */
  const sources = new Map();
  for (const route of flatten(routes)) {
    if (route.metadata?.sourceFilePath) {
      sources.set(stemOf(route.path.slice(baseUrl.length)), path.resolve(siteDir, route.metadata.sourceFilePath));
    }
  }
  const files = fs.readdirSync(outDir, { recursive: true, encoding: "utf8" });
  const pages = files
    .filter((name) => name.endsWith(".html") && fs.statSync(path.join(outDir, name)).isFile())
    .map((name) => name.replaceAll(path.sep, "/"));
  return { folder: outDir, pages: Object.fromEntries(pages.map((name) => [name, sources.get(stemOf(name)) ?? null])) };
};

/** @type {(routes: Route[]) => Route[]} */
const flatten = (routes) => routes.flatMap((route) => [route, ...flatten(route.routes ?? [])]);

/** @type {(name: string) => string} The route `a` is written to `a/index.html` or to `a.html`. */
const stemOf = (name) => name.replace(/(^|\/)index\.html$|\.html$|\/$/, "");
