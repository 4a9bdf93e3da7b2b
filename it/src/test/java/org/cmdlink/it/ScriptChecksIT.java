package org.cmdlink.it;

import org.junit.jupiter.api.Test;

/** The formatter, the linters and the type check of the code that is not Java. */
class ScriptChecksIT {
    @Test
    void javaScriptAndCssAreFormattedLintedAndTyped() throws Exception {
        Tools.find("biome");
        Tools.run(Tools.ROOT, Tools.find("npm"), "run", "check").assertSuccess();
    }

    @Test
    void rubyIsFormattedAndLinted() throws Exception {
        Tools.run(Tools.ROOT, Tools.find("rubocop"), "--cache", "false").assertSuccess();
    }

    @Test
    void pythonIsFormattedLintedAndTyped() throws Exception {
        Tools.run(Tools.ROOT, Tools.find("black"), "--check", "--line-length=120", ".")
                .assertSuccess();
        Tools.run(Tools.ROOT, Tools.find("flake8")).assertSuccess();
        Tools.run(Tools.ROOT, Tools.find("mypy")).assertSuccess();
    }

    @Test
    void shellScriptsAreLinted() throws Exception {
        Tools.run(
                        Tools.ROOT,
                        Tools.find("shellcheck"),
                        ".ci/run",
                        "it/benchmark",
                        "it/fuzz",
                        "it/sites/eleventy/build",
                        "it/sites/hugo/build",
                        "it/sites/jekyll/build",
                        "it/vscode/install",
                        "it/vscode/lists",
                        "cmdlink-cli/src/main/bin/cmdlink")
                .assertSuccess();
    }
}
