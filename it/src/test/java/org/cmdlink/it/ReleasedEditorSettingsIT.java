package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Editor configurations that were written for a release keep working. Add to the settings; never remove one. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReleasedEditorSettingsIT {
    @Test
    void theLanguageServerAcceptsEveryReleasedSetting(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("own.yaml"), "commands: {save: {}}");
        Files.writeString(folder.resolve("known.txt"), "cmdlink-baseline 1\na.adoc\tunknown-command\tknown");
        Files.writeString(folder.resolve("a.adoc"), "cmd:save[] cmd:known[] cmd:{name}[]");
        String settings = """
                {"sources": ["."], "includes": ["*.adoc"], "excludes": ["b.adoc"], "site": "none",
                 "catalog": "own.yaml", "imports": ["builtin:didact"], "target": "js", "baseline": "known.txt",
                 "encoding": "UTF-8", "markups": {"qmd": "markdown"}, "attributes": {"name": "gone"}}""";

        try (LspProcess server = new LspProcess(Tools.CMDLINK, "", settings, List.of(folder))) {
            assertThat(server.atStart).isEmpty();
            assertThat(server.await("jsonrpc")).containsOnlyOnce("\"code\"").contains("gone");
        }
    }

    @Test
    void theVsCodeExtensionDeclaresEveryReleasedSetting() {
        assertThat(Tools.ROOT.resolve("cmdlink-lsp/src/main/vscode/package.json"))
                .content()
                .contains("\"cmdlink.path\"", "\"cmdlink.settings\"");
    }
}
