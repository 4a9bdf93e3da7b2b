package org.cmdlink.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What the build packs for users, installed as they install it. */
final class Packages {
    private static final Path TARGET = Tools.ROOT.resolve("cmdlink-cli/target");

    private Packages() {}

    static Path plainArchive() throws IOException {
        return find(TARGET, "cmdlink-[\\d.]+(-SNAPSHOT)?\\.tar\\.gz");
    }

    static Path plainZip() throws IOException {
        return find(TARGET, "cmdlink-.*\\.zip");
    }

    static Path vsix() throws IOException {
        return find(Tools.ROOT.resolve("cmdlink-lsp/target"), "cmdlink\\.vsix");
    }

    static Path standaloneArchive() throws IOException {
        return find(TARGET, "cmdlink-.*-\\w+-\\w+64\\.tar\\.gz");
    }

    static Path npmPackage() throws IOException {
        return find(TARGET.resolve("npm"), "cmdlink-\\d.*");
    }

    static Path npmPlatformPackage() throws IOException {
        return find(TARGET.resolve("npm"), "cmdlink-\\D.*");
    }

    static Path plainWheel() throws IOException {
        return find(TARGET.resolve("python"), ".*-any\\.whl");
    }

    static Path platformWheel() throws IOException {
        return find(TARGET.resolve("python"), ".*(?<!-any)\\.whl");
    }

    /** Installs a wheel into a new virtual environment that also has the system's packages, and returns its {@code bin} folder. */
    static Path pipInstall(Path wheel, Path environment) throws IOException, InterruptedException {
        return pipInstall(wheel, environment, Tools.find("mkdocs"));
    }

    /** Uses the interpreter of the given MkDocs, which need not be the first on the path. */
    static Path pipInstall(Path wheel, Path environment, Path mkdocs) throws IOException, InterruptedException {
        String python = Files.readAllLines(mkdocs).get(0).replaceFirst("^#! *(/usr/bin/env )?", "");
        Tools.run(Tools.ROOT, python, "-m", "venv", "--clear", "--system-site-packages", environment)
                .assertSuccess();
        Tools.run(environment, environment.resolve("bin/pip"), "install", "--no-index", wheel)
                .assertSuccess();
        return environment.resolve("bin");
    }

    /** Gives the start script. */
    static Path unpack(Path archive, Path folder) throws IOException, InterruptedException {
        Tools.run(Files.createDirectories(folder), Tools.find("tar"), "xzf", archive)
                .assertSuccess();
        return folder.resolve("cmdlink/bin/cmdlink");
    }

    static void npmInstall(Path project, Path... tarballs) throws IOException, InterruptedException {
        Files.writeString(project.resolve("package.json"), "{}");
        Stream<Object> npm = Stream.of(
                Tools.find("npm"),
                "install",
                "--offline",
                "--ignore-scripts",
                "--no-audit",
                "--cache",
                project.resolve(".npm"));
        Tools.run(project, Stream.concat(npm, Stream.of(tarballs)).toArray()).assertSuccess();
    }

    private static Path find(Path folder, String name) throws IOException {
        Tools.require(Files.isDirectory(folder), folder.toString());
        try (Stream<Path> files = Files.list(folder)) {
            Optional<Path> found = files.filter(
                            file -> file.getFileName().toString().matches(name))
                    .findFirst();
            Tools.require(found.isPresent(), name);
            return found.orElseThrow();
        }
    }
}
