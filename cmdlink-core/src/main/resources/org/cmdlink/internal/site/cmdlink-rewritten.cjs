// Finds the files that `cmdlink rewrite` has rewritten. Written by cmdlink; Apache-2.0.
/// <reference types="node" />

const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

/** @type {{script: string | null, files: {source: string, copy: string, sha256: string}[]}} */
const listing = JSON.parse(fs.readFileSync(path.join(__dirname, "cmdlink-rewritten.json"), "utf8"));

/** @type {(file: string) => string} */
const real = (file) => (fs.existsSync(file) ? fs.realpathSync(file) : file);
const files = new Map(listing.files.map((file) => [real(path.resolve(__dirname, file.source)), file]));

/** The script that pages must load, if the target has one. */
exports.script = listing.script && { name: listing.script, file: path.join(__dirname, listing.script) };

/**
 * What to read in place of a source. Nothing if it has no rewritten link, or has changed since.
 * @param {string} source
 * @param {(message: string) => void} warn
 */
exports.copyOf = (source, warn) => {
  const file = files.get(real(source));
  if (file && createHash("sha256").update(fs.readFileSync(source)).digest("hex") !== file.sha256) {
    warn(`${source} has changed, so its command links are raw; run cmdlink rewrite`);
    return undefined;
  }
  return file && fs.readFileSync(path.join(__dirname, file.copy));
};
