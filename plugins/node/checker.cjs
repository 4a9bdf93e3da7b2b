// Runs cmdlink for a plugin. PluginServer.java describes the requests and answers.

const { spawn } = require("node:child_process");
const path = require("node:path");
const readline = require("node:readline");

/**
 * @import {Listing} from "./rewritten.cjs"
 * @import {Socket} from "node:net"
 *
 * @typedef {{file: string, line?: number, column?: number, isError: boolean, rule: string, message: string}} Problem
 *
 * @typedef {object} Outcome
 * @property {string} [error] Why the site can't be checked. The answer then only has `watch` besides.
 * @property {string[]} [watch] The paths whose change calls for another check.
 * @property {Problem[]} [problems]
 * @property {string[]} [warnings]
 * @property {{file: string, message: string}[]} [notices] For finished pages: the texts that look like links.
 * @property {string[]} [changed] For finished pages: those whose files were changed.
 * @property {string} [summary]
 * @property {boolean} [failed]
 *
 * @typedef {Listing & Outcome} Answer
 */

/** A cmdlink process, which is started for the first check. It ends with this program, or when it is closed. */
exports.Checker = class {
  /** @type {import("node:child_process").ChildProcess | undefined} */
  #process;

  /** @type {((answer: Answer) => void)[]} */
  #waiting = [];

  /**
   * @param {object} request
   * @returns {Promise<Answer>}
   */
  check(request) {
    this.#process ??= this.#start();
    this.#process.stdin?.write(`${JSON.stringify(request)}\n`);
    const answer = new Promise((resolve) => this.#waiting.push(resolve));
    this.#keepProgramAliveWhileWaiting();
    return answer;
  }

  close() {
    this.#process?.stdin?.end();
  }

  #start() {
    const child = spawn(process.execPath, [path.join(__dirname, "cmdlink.cjs"), "plugin-server"], {
      stdio: ["pipe", "pipe", "inherit"],
    });
    readline.createInterface({ input: child.stdout }).on("line", (line) => {
      const answer = parse(line);
      if (answer) {
        this.#waiting.shift()?.(answer);
        this.#keepProgramAliveWhileWaiting();
      }
    });
    // If the process can't start or dies, "close" follows and answers the requests.
    child.on("error", () => {});
    child.stdin.on("error", () => {});
    child.on("close", () => {
      this.#process = undefined;
      for (const resolve of this.#waiting.splice(0)) {
        resolve({ error: "cmdlink could not run; its own message is above" });
      }
    });
    return child;
  }

  #keepProgramAliveWhileWaiting() {
    const pipes = /** @type {(Socket | undefined)[]} */ ([this.#process?.stdin, this.#process?.stdout]);
    for (const handle of [this.#process, ...pipes]) {
      handle?.[this.#waiting.length > 0 ? "ref" : "unref"]();
    }
  }
};

/**
 * Java may print lines of its own, depending on its options, and a killed process leaves half an answer.
 * @param {string} line
 * @returns {Answer | undefined}
 */
function parse(line) {
  try {
    return line.startsWith("{") ? JSON.parse(line) : undefined;
  } catch {
    return undefined;
  }
}
