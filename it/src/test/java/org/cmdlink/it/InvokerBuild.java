package org.cmdlink.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** What one of the invoker's builds left behind. */
record InvokerBuild(Path folder) {
    static InvokerBuild named(String name) {
        return new InvokerBuild(Path.of("target/builds", Files.isDirectory(Path.of(name)) ? "" : "src/it", name));
    }

    String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    String log() throws IOException {
        return read("build.log");
    }

    /** The files that a module's report has links in. */
    List<String> linkedFiles(String module) throws IOException {
        return Pattern.compile("\\{\"file\":\"([^\"]+)\".*\"syntax\"")
                .matcher(read(module + "/target/cmdlink/report.json"))
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
