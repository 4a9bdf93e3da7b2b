package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Follows {@code docs/gradle.md}. */
@Timeout(value = 900, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GradleGuideIT {
    @Test
    void theRecipesExportCheckAndConvertAndNoticeARename(@TempDir Path folder) throws Exception {
        String gradle =
                Tools.find("gradle") + " --no-daemon --console=plain -Dmaven.repo.local=" + Maven.REPOSITORY + " ";
        Walkthrough reader = new Walkthrough(folder);
        assertThat(reader.follow(Walkthrough.page("docs/gradle.md").replace("$ gradle ", "$ " + gradle)))
                .containsExactly(0);
        assertThat(folder.resolve("build/docs/asciidoc/index.html")).content().contains("#cmd:note.open?name=tea");
        assertThat(folder.resolve("build/docs/asciidoc/cmdlink.js")).isNotEmptyFile();

        reader.replace("src/main/java/notes/Notes.java", "note.open", "note.read");
        assertThat(reader.run(gradle + "--configuration-cache verifyLinks").output())
                .contains("unknown command 'note.open'", "BUILD FAILED", "Configuration cache entry stored");
        assertThat(reader.run(gradle + "asciidoctor").output()).contains("unknown command 'note.open'", "BUILD FAILED");

        reader.replace("build.gradle", "asciidoctorj { version = '3.0.1' }", "");
        assertThat(reader.run(gradle + "asciidoctor").output())
                .contains("In Gradle, add: asciidoctorj { version = '3.0.1' }");
    }
}
