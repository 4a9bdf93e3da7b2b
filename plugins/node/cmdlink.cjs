#!/usr/bin/env node
// The npm launcher. It starts cmdlink from the package for this platform, which bundles a Java runtime. If that package
// is missing or can't run, it starts the copy in this package, which needs an installed Java.

const { spawn } = require("node:child_process");
const { existsSync } = require("node:fs");
const { constants } = require("node:os");
const path = require("node:path");

const PLATFORM_PACKAGE = `cmdlink-${process.platform}-${process.arch}`;

/** The exit statuses of a shell that can't run a program, such as one that was built for another C library. */
const CANNOT_RUN = [126, 127];

/** @returns {string[]} the folders that have a launcher script, in order of preference */
function homes() {
  // In a checkout, the package holds no program, and uses the one that Maven has built.
  if (!existsSync(path.join(__dirname, "bin"))) {
    return [path.join(__dirname, "../../cmdlink-cli/target/cmdlink")];
  }
  try {
    return [path.dirname(require.resolve(`${PLATFORM_PACKAGE}/package.json`)), __dirname];
  } catch {
    return [__dirname];
  }
}

/**
 * @param {string} home
 * @returns {import("node:child_process").ChildProcess}
 */
function start(home) {
  const script = path.join(home, "bin", "cmdlink");
  const words = process.argv.slice(2);
  const env = { ...process.env, CMDLINK_INSTEAD_OF_JAVA: `the npm package ${PLATFORM_PACKAGE}` };
  // A batch file can only run through a shell, so on Windows each argument must be quoted.
  return process.platform === "win32"
    ? spawn(
        [`${script}.cmd`, ...words].map((word) => `"${word.replaceAll('"', '""').replace(/\\+$/, "$&$&")}"`).join(" "),
        {
          stdio: "inherit",
          env,
          shell: true,
        },
      )
    : spawn("/bin/sh", [script, ...words], { stdio: "inherit", env });
}

/**
 * Runs cmdlink from the first folder, and tries the next folder if it can't run there.
 *
 * @param {string[]} homes
 */
function run([home, ...others]) {
  const child = start(home);
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
    process.on(signal, () => child.kill(signal));
  }
  child.on("error", (error) => {
    console.error(`cmdlink: it can't be started from ${home}: ${error.message}`);
    process.exitCode = 2;
  });
  child.on("exit", (status, signal) => {
    if (others.length > 0 && CANNOT_RUN.includes(status ?? 0)) {
      run(others);
    } else {
      process.exitCode = signal ? 128 + constants.signals[signal] : (status ?? 2);
    }
  });
}

run(homes());
