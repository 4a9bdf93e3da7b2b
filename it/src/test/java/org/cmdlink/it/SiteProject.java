package org.cmdlink.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cmdlink.internal.text.Lazy;

/** A documentation project in a Git repository of its own, whose generator has cmdlink's packages installed. */
final class SiteProject {
    static final String CATALOG = """
            commands:
              save: {title: Save}
              undo: {title: Undo}
              old: {deprecated: true}
              open: {title: Open, parameters: [{name: path, type: file}]}
              lref: {label: "{page:name}", href: "{page}", parameters: [{name: page, type: page}]}
            """;

    private static final Path DOCUSAURUS = Tools.ROOT.resolve("it/sites/docusaurus/node_modules");
    private static final Path PACKAGES = Tools.ROOT.resolve("it/target/site-packages");

    /** The packages take seconds to install, so all tests share them. */
    private static final Lazy<Path> PYTHON =
            Lazy.of(() -> install(() -> Packages.pipInstall(Packages.platformWheel(), PACKAGES.resolve("python"))
                    .resolve("python")));

    private static final Lazy<Path> NODE_MODULES = Lazy.of(() -> install(() -> {
        Path project = Files.createTempDirectory(Files.createDirectories(PACKAGES), "node");
        Packages.npmInstall(project, Packages.npmPackage(), Packages.npmPlatformPackage());
        return project.resolve("node_modules");
    }));

    final Path folder;

    /** Creates a project with {@link #CATALOG} in a subfolder, whose name has a space and an accent. */
    SiteProject(Path parent) throws IOException, InterruptedException {
        folder = Files.createDirectories(parent.resolve("caf\u00e9 site"));
        write("cmdlink.yaml", CATALOG).write(".gitignore", "target\n.docusaurus\nnode_modules\n__pycache__\n*.mo\n");
        git("init", "--initial-branch=main");
        git("commit", "--allow-empty", "--message=Start");
    }

    SiteProject write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
        return this;
    }

    SiteProject replace(String name, String old, String replacement) throws IOException {
        assertThat(read(name)).contains(old);
        return write(name, read(name).replace(old, replacement));
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    String git(String... arguments) throws IOException, InterruptedException {
        Tools.Exit exit = run(
                List.of(
                        Tools.find("git"),
                        "-c",
                        "user.name=a",
                        "-c",
                        "user.email=a@example.org",
                        "-c",
                        "commit.gpgSign=false"),
                arguments);
        exit.assertSuccess();
        return exit.output();
    }

    /** Returns the command that starts a generator: {@code mkdocs}, {@code sphinx}, {@code antora} or {@code docusaurus}. */
    List<Object> command(String generator) throws IOException {
        if (generator.equals("mkdocs") || generator.equals("sphinx")) {
            return List.of("env", "PYTHONHASHSEED=0", PYTHON.get(), "-m", generator);
        }
        // Node looks for a package in each folder above the project.
        Path modules = folder.resolveSibling("node_modules");
        if (!Files.exists(modules)) {
            Files.createSymbolicLink(
                    Files.createDirectories(folder.resolve("node_modules")).resolve("cmdlink"),
                    NODE_MODULES.get().resolve("cmdlink"));
            Files.createSymbolicLink(modules, generator.equals("antora") ? NODE_MODULES.get() : DOCUSAURUS);
        }
        if (generator.equals("antora")) {
            return List.of(Tools.find("antora"));
        }
        Tools.require(Files.isDirectory(DOCUSAURUS), "Docusaurus");
        return List.of("env", "NO_UPDATE_NOTIFIER=1", "NO_COLOR=1", DOCUSAURUS.resolve(".bin/docusaurus"));
    }

    Tools.Exit run(String generator, String... arguments) throws IOException, InterruptedException {
        return run(command(generator), arguments);
    }

    Tools.Exit run(List<Object> command, String... arguments) throws IOException, InterruptedException {
        return Tools.run(
                folder, Stream.concat(command.stream(), Stream.of(arguments)).toArray());
    }

    /** Returns the content of each file below a folder, by its path. Each byte is one character. */
    Map<String, String> filesIn(String name) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder.resolve(name))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(
                        folder.resolve(name).relativize(file).toString(),
                        Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    private static Path install(Callable<Path> installation) {
        try {
            return installation.call();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
