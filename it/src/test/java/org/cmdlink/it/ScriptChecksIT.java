package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The formatter, the linters and the type check of the code that is not Java. */
class ScriptChecksIT {
    @Test
    void javaScriptAndCssAreFormattedLintedAndTyped() throws Exception {
        Tools.find("biome");
        assertSucceeds(Tools.run(Tools.ROOT, Tools.find("npm"), "run", "check"));
    }

    @Test
    void rubyIsFormattedAndLinted() throws Exception {
        assertSucceeds(Tools.run(Tools.ROOT, Tools.find("rubocop"), "--cache", "false"));
    }

    @Test
    void pythonIsFormattedLintedAndTyped() throws Exception {
        String hooks = "cmdlink-core/src/main/resources";
        assertSucceeds(Tools.run(Tools.ROOT, Tools.find("black"), "--check", "--line-length=120", hooks, "it/sites"));
        assertSucceeds(Tools.run(Tools.ROOT, Tools.find("flake8"), hooks, "it/sites"));
        assertSucceeds(Tools.run(Tools.ROOT, Tools.find("mypy")));
    }

    @Test
    void shellScriptsAreLinted() throws Exception {
        assertSucceeds(Tools.run(
                Tools.ROOT,
                Tools.find("shellcheck"),
                ".ci/run",
                "it/benchmark",
                "it/fuzz",
                "it/sites/antora/build",
                "it/sites/maven/build",
                "it/sites/mkdocs/build",
                "it/sites/sphinx/build",
                "it/vscode/install",
                "it/vscode/lists",
                "cmdlink-cli/src/main/bin/cmdlink"));
    }

    private static void assertSucceeds(Tools.Exit exit) {
        assertThat(exit.status()).as(exit.output()).isZero();
    }
}
