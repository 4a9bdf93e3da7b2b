package org.cmdlink.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.junit.jupiter.api.Test;

/** Builds that were written against a release keep working. Add to the list at a release; never take from it. */
class ReleasedGoalsTest {
    @Test
    void everyReleasedGoalSettingAndPropertyIsStillThere() throws Exception {
        try (Reader descriptor = Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml"))) {
            assertThat(new PluginDescriptorBuilder()
                            .build(descriptor).getMojos().stream().flatMap(ReleasedGoalsTest::lines))
                    .containsAll(Files.readAllLines(Path.of("src/test/resources/released/goals.txt")));
        }
    }

    private static Stream<String> lines(MojoDescriptor mojo) {
        Stream<String> settings = mojo.getParameters().stream()
                .filter(setting -> setting.isEditable())
                .map(setting -> setting.getName() + " " + setting.getType() + " "
                        + mojo.getMojoConfiguration()
                                .getChild(setting.getName())
                                .getValue(""));
        String goal = "phase=" + Objects.toString(mojo.getPhase(), "") + " requiresProject=" + mojo.isProjectRequired()
                + " threadSafe=" + mojo.isThreadSafe();
        return Stream.concat(Stream.of(goal), settings).map(line -> (mojo.getGoal() + " " + line).strip());
    }
}
