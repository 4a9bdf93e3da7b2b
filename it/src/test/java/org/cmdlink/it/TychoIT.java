package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A real Tycho build, in which only one of two bundles requires the one that declares their links' command. */
class TychoIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"cmdlink:verify", "verify"})
    void eachBundleSeesTheTargetPlatform(String task) throws Exception {
        Tools.copy(Tools.ROOT.resolve("it/src/tycho"), folder);

        Tools.Exit exit = Maven.V3_9.run(folder, task);

        exit.assertSuccess();
        assertThat(exit.output().lines().filter(line -> line.matches(".*Checked 1 command link .*: no problems.*")))
                .hasSize(2);
    }
}
