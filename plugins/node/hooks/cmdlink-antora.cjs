// The Antora extension that builds with the result of the last `cmdlink rewrite`. Written by cmdlink; Apache-2.0.

const { install } = require("../antora-links.cjs");
const { Rewritten } = require("../rewritten.cjs");

/** @this {import("../antora-links.cjs").Context} */
exports.register = function () {
  const log = this.getLogger("cmdlink");
  // Only the files of a work tree have a path. Those of other branches stay as they are.
  install(this, () => ({
    rewritten: Rewritten.fromOutputFolder(__dirname, (message) => log.warn(message)),
    pathOf: (file) => file.src.abspath,
  }));
};
