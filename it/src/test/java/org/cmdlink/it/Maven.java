package org.cmdlink.it;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A version of Maven, which runs with the repository that has this build's artifacts. */
enum Maven {
    /** The version that runs this build. */
    INSTALLED(null),
    V3_9("3.9.16"),
    V4("4.0.0-rc-5");

    static final Path REPOSITORY = Tools.ROOT.resolve("it/target/repository");
    static final String VERSION = System.getProperty("cmdlink.version");

    private final String version;

    Maven(String version) {
        this.version = version;
    }

    /** Returns the pom of {@code a:NAME:1}, with further elements. */
    static String pom(String name, String more) {
        return "<project xmlns='http://maven.apache.org/POM/4.0.0'><modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>"
                + name + "</artifactId><version>1</version>" + more + "</project>";
    }

    /** Returns such a pom whose parent is {@code top}, in the folder above. */
    static String childPom(String name, String more) {
        return pom(
                name, "<parent><groupId>a</groupId><artifactId>top</artifactId><version>1</version></parent>" + more);
    }

    List<String> command(String... arguments) {
        Path script = version == null
                ? Tools.find("mvn")
                : Tools.ROOT.resolve("it/target/tools/apache-maven-" + version + "/bin/mvn");
        // Maven 4 would contact every repository that a third party's pom names.
        return Stream.concat(
                        Stream.of(
                                "sh",
                                script.toString(),
                                "-Dmaven.repo.local.tail=" + System.getProperty("outerRepository"),
                                "-B",
                                "-ntp",
                                this == V4 ? "--offline" : "-nsu",
                                "-Dmaven.repo.local=" + REPOSITORY),
                        Stream.of(arguments))
                .toList();
    }

    Tools.Exit run(Path folder, String... arguments) throws IOException, InterruptedException {
        return Tools.run(folder, command(arguments).toArray());
    }
}
