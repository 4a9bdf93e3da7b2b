// Gives access to the listing of rewritten files, which cmdlink's Java code makes. Licensed under Apache-2.0.
/// <reference types="node" />

const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

/**
 * @typedef {object} RewrittenFile
 * @property {string} source
 * @property {string} sha256 The digest of the source that was rewritten.
 * @property {string} text
 * @property {string} [plainText] For Docusaurus: the source with each link replaced by its label.
 * @property {string} [sampleSuffix] For Antora: what a page that shows this file as code adds to its name.
 *
 * @typedef {object} Listing
 * @property {{name: string, text: string}[]} [scripts] The scripts that every page must load.
 * @property {RewrittenFile[]} [files]
 * @property {{source: string}[]} [documents] Every document that was checked.
 */

/** @type {(file: string) => string} */
const realPath = (file) => (fs.existsSync(file) ? fs.realpathSync(file) : file);

/** @type {(content: string | Buffer) => string} */
const digest = (content) => createHash("sha256").update(content).digest("hex");

/** The result of one run of cmdlink. A file can be looked up by any path that leads to it. */
class Rewritten {
  /**
   * @param {Listing} listing
   * @param {(source: string) => void} onOutdated is told of each source that has changed since
   * @param {string} base the folder that the listing's paths start from
   */
  constructor(listing, onOutdated, base = "") {
    this.scripts = listing.scripts ?? [];
    this.files = new Map((listing.files ?? []).map((file) => [realPath(path.resolve(base, file.source)), file]));
    this.documents = new Set((listing.documents ?? []).map((file) => realPath(path.resolve(base, file.source))));
    this.onOutdated = onOutdated;
  }

  /**
   * Reads the listing that `cmdlink rewrite` has left in its output folder.
   * @param {string} folder
   * @param {(message: string) => void} warn
   */
  static fromOutputFolder(folder, warn) {
    return new Rewritten(
      JSON.parse(fs.readFileSync(path.join(folder, "cmdlink-rewritten.json"), "utf8")),
      (source) => warn(`${source} has changed, so its command links are raw; run cmdlink rewrite`),
      folder,
    );
  }

  /**
   * Returns what to use in place of a source, or undefined if it has no rewritten link or has changed since.
   * @param {string} source
   */
  of(source) {
    const file = this.files.get(realPath(source));
    if (file && (!fs.existsSync(source) || digest(fs.readFileSync(source)) !== file.sha256)) {
      this.onOutdated(source);
      return undefined;
    }
    return file;
  }
}

/**
 * Writes a file unless it has this text already, so that a watcher only sees real changes.
 * @param {string} file
 * @param {string} text
 */
function writeIfChanged(file, text) {
  if (!fs.existsSync(file) || fs.readFileSync(file, "utf8") !== text) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
}

module.exports = { Rewritten, digest, realPath, writeIfChanged };
