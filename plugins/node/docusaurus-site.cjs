// Keeps cmdlink's result for a Docusaurus site up to date, during a build or a live preview.

const fs = require("node:fs");
const { createRequire } = require("node:module");
const path = require("node:path");
const { Checker } = require("./checker.cjs");
const { Rewritten, digest, realPath, writeIfChanged } = require("./rewritten.cjs");

/**
 * @import {Answer} from "./checker.cjs"
 * @import {Page} from "./docusaurus-links.cjs"
 *
 * @typedef {{siteDir: string, siteConfigPath: string, baseUrl: string}} LoadContext
 * @typedef {Record<"info" | "warn" | "error", (message: string) => void>} Logger
 */

/** The folder for cmdlink's own files, from the site's folder. */
const GENERATED_FOLDER = ".docusaurus/cmdlink";

const POLL_MILLISECONDS = 300;

class Site {
  rewritten = new Rewritten({}, () => {});
  #context;
  /** @type {Logger} */
  #logger;
  #checker = new Checker();
  #isPreview = process.env.NODE_ENV === "development";
  /** @type {string[]} */
  #contentPaths = [];
  /** @type {Set<string>} The files outside the content folders that pages import. */
  #imported = new Set();
  /** @type {Map<string, string>} The digest of the text that Docusaurus last read from each file. */
  #readTexts = new Map();
  /** @type {Map<string, () => void>} */
  #watchers = new Map();
  /** @type {Set<string>} */
  #logged = new Set();
  #running = Promise.resolve();
  /** @type {Promise<void> | undefined} */
  #queued;

  /** @param {LoadContext} context */
  constructor(context) {
    this.#context = context;
    const core = createRequire(context.siteConfigPath).resolve("@docusaurus/core/package.json");
    this.#logger = createRequire(core)("@docusaurus/logger").default;
  }

  /**
   * Checks the site when Docusaurus loads its configuration.
   * @param {string[]} contentPaths
   */
  load(contentPaths) {
    this.#contentPaths = contentPaths;
    return this.#refresh();
  }

  /**
   * Checks the site again if Docusaurus has read a new or changed file.
   * @param {Page} page
   */
  async noteRead({ filePath, fileContent }) {
    const file = realPath(filePath);
    const [before, now] = [this.#readTexts.get(file), digest(fileContent)];
    this.#readTexts.set(file, now);
    const isUnknown = () => !this.rewritten.documents.has(file) && !file.split(path.sep).includes("node_modules");
    if (before === undefined ? isUnknown() : before !== now) {
      await this.#refresh();
    }
    await (this.#queued ?? this.#running);
    if (isUnknown() && !this.#imported.has(file)) {
      this.#imported.add(file);
      await this.#refresh();
    }
  }

  /** @param {string} file */
  isImported(file) {
    return this.#imported.has(realPath(file));
  }

  /**
   * Returns a file that changes whenever a page's rewritten text does, so that webpack compiles the page again.
   * @param {string} page
   */
  stampOf(page) {
    const file = realPath(page);
    return this.rewritten.documents.has(file) ? this.#generated("stamps", digest(file)) : undefined;
  }

  /** Starts a check after the running one. All callers until then share it. */
  #refresh() {
    this.#queued ??= this.#running.then(() => {
      this.#queued = undefined;
      this.#running = this.#check();
      return this.#running;
    });
    return this.#queued;
  }

  /**
   * Checks the finished pages of a build. A preview has none, since the browser renders them.
   * @param {object} built
   */
  async checkPages(built) {
    const { summary } = await this.#ask({ built });
    this.#logger.info(`cmdlink: ${summary}`);
  }

  /** @param {object} [details] */
  async #ask(details) {
    const { siteDir, siteConfigPath } = this.#context;
    const answer = await this.#checker.check({
      generator: "docusaurus",
      configuration: siteConfigPath,
      folder: siteDir,
      sources: [path.join(siteDir, "static"), ...this.#imported],
      settings: { siteDir, contentPaths: [...this.#contentPaths, ...this.#imported] },
      ...details,
    });
    this.#log(answer);
    // Docusaurus would print a stack trace for an exception. It also loads plugins for commands that publish nothing.
    if ((answer.error || answer.failed) && process.env.NODE_ENV === "production") {
      process.exit(1);
    }
    return answer;
  }

  async #check() {
    const answer = await this.#ask();
    // While the catalog has a mistake, the preview keeps the links of the last good check.
    if (!answer.error) {
      this.#use(new Rewritten(answer, () => {}));
    }
    if (this.#isPreview && answer.watch) {
      this.#watch(new Set(answer.watch));
    }
  }

  /** @param {Rewritten} rewritten */
  #use(rewritten) {
    const before = this.rewritten;
    this.rewritten = rewritten;
    writeIfChanged(this.#generated(".gitignore"), "*\n");
    fs.mkdirSync(this.#generated("static"), { recursive: true });
    for (const script of rewritten.scripts) {
      writeIfChanged(this.#generated("static", script.name), script.text);
    }
    for (const file of rewritten.documents) {
      const [old, current] = [before.files.get(file), rewritten.files.get(file)];
      writeIfChanged(this.#generated("stamps", digest(file)), digest(current?.text ?? ""));
      // Docusaurus only takes a page's title and description again when the page's own file changes.
      if (this.#isPreview && old && current && old.sha256 === current.sha256 && old.plainText !== current.plainText) {
        fs.utimes(file, new Date(), new Date(), () => {});
      }
    }
  }

  /**
   * Logs each message once, for as long as its problem lasts.
   * @param {Answer} answer
   */
  #log({ error, failed, summary, problems = [], warnings = [], notices = [] }) {
    /** @type {Map<string, keyof Logger>} */
    const messages = new Map(warnings.map((warning) => [`cmdlink: ${warning}`, "warn"]));
    for (const { file, line, column, message, rule, isError } of problems) {
      const place = path.relative("", file) + (line ? `:${line}:${column}` : "");
      messages.set(`${place}: ${message} [${rule}]`, isError ? "error" : "warn");
    }
    for (const { file, message } of notices) {
      messages.set(`${path.relative("", file)}: ${message}`, "info");
    }
    if (error || failed) {
      messages.set(`cmdlink: ${error ?? summary}`, "error");
    }
    for (const [message, level] of messages) {
      if (!this.#logged.has(message)) {
        this.#logger[level](message);
      }
    }
    // A build checks the sources again for each language.
    this.#logged = new Set([...(this.#isPreview ? [] : this.#logged), ...messages.keys()]);
  }

  /**
   * Docusaurus can't watch these paths itself: the list differs from check to check, and a path may not exist yet.
   * @param {Set<string>} paths
   */
  #watch(paths) {
    for (const [file, listener] of this.#watchers) {
      if (!paths.has(file)) {
        fs.unwatchFile(file, listener);
        this.#watchers.delete(file);
      }
    }
    for (const file of paths) {
      if (!this.#watchers.has(file)) {
        /** @type {(now?: fs.Stats, before?: fs.Stats) => void} */
        const listener = (now, before) => {
          if (now?.mtimeMs !== before?.mtimeMs) {
            this.#refresh();
          }
        };
        this.#watchers.set(file, listener);
        fs.watchFile(file, { persistent: false, interval: POLL_MILLISECONDS }, listener);
      }
    }
  }

  /** @param {string[]} names */
  #generated(...names) {
    return path.join(this.#context.siteDir, GENERATED_FOLDER, ...names);
  }
}

// Docusaurus loads its configuration, and with it this module, anew for each language and each reload.
const shared = /** @type {{cmdlinkSites?: Map<string, Site>}} */ (globalThis);
shared.cmdlinkSites ??= new Map();
const sites = shared.cmdlinkSites;

/**
 * Returns the site of a plugin's context, which is created on the first call.
 * @param {LoadContext} context
 */
function siteOf(context) {
  if (!sites.has(context.siteDir)) {
    sites.set(context.siteDir, new Site(context));
  }
  return openSite(context.siteDir);
}

/**
 * Returns a site that `siteOf` has created.
 * @param {string} siteDir
 */
function openSite(siteDir) {
  return /** @type {Site} */ (sites.get(siteDir));
}

module.exports = { GENERATED_FOLDER, Site, openSite, siteOf };
