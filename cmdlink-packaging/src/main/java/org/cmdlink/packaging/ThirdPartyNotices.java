package org.cmdlink.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.io.FolderListings;
import org.cmdlink.internal.text.PathText;

/** Writes the third-party notice of a package from the jars, npm packages and Java runtime that it contains. */
public final class ThirdPartyNotices {
    /** Matches the names of the files in which a library states its terms, such as {@code LICENSE.md}. */
    private static final Pattern LEGAL_FILE =
            Pattern.compile("(?i)(?!.*\\.class$).*(?:licen[cs]e|notice|copying)[^/]*");

    /** Matches the manifest of an installed npm package, such as {@code node_modules/@scope/name/package.json}. */
    private static final Pattern NPM_MANIFEST =
            Pattern.compile("(?:.*/)?node_modules/(?:@[^/]+/)?[^/]+/package\\.json");

    private static final String INTRODUCTION =
            "This package of cmdlink includes the software that is listed below, each under its own licence.\n";

    private final StringBuilder notice = new StringBuilder(INTRODUCTION);

    private ThirdPartyNotices() {}

    /** Takes the file to write, and then the folders whose contents go into the package. */
    public static void main(String[] arguments) throws IOException {
        try {
            Files.writeString(
                    Path.of(arguments[0]),
                    forContentsOf(Stream.of(arguments).skip(1).map(Path::of).toList()));
        } catch (MissingNoticeException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    /**
     * Returns the notice for the contents of some folders.
     *
     * @throws MissingNoticeException if the licence of a library is not known
     */
    static String forContentsOf(List<Path> folders) throws IOException {
        ThirdPartyNotices notices = new ThirdPartyNotices();
        for (Path folder : folders) {
            List<Path> files;
            try (Stream<Path> all = Files.walk(folder)) {
                files = all.filter(Files::isRegularFile).sorted(PathText.ORDER).toList();
            }
            // The runtime has a jar of its own, which its legal folder covers.
            notices.addJars(files.stream()
                    .filter(file -> PathText.name(file).matches("(?!cmdlink).*\\.jar")
                            && !file.startsWith(folder.resolve("runtime")))
                    .toList());
            for (Path file : files) {
                if (NPM_MANIFEST.matcher(PathText.relative(folder, file)).matches()) {
                    notices.addNpmPackage(file);
                }
            }
            if (Files.isDirectory(folder.resolve("runtime"))) {
                notices.addRuntime(folder.resolve("runtime"));
            }
        }
        return notices.notice.toString();
    }

    private void addJars(List<Path> jars) throws IOException {
        List<Library> libraries = Library.all();
        for (Path jar : jars) {
            if (libraries.stream().noneMatch(library -> library.isIn(jar))) {
                throw new MissingNoticeException(PathText.name(jar) + " has no licence notice; add it to "
                        + Library.FILE + " in cmdlink-packaging");
            }
        }
        Set<Licence> sharedTexts = EnumSet.noneOf(Licence.class);
        for (Library library : libraries) {
            List<String> names =
                    jars.stream().filter(library::isIn).map(PathText::name).toList();
            if (names.isEmpty()) {
                continue;
            }
            Licence licence = library.licence();
            String facts = "Licence: %s\nSource code: %s\nFrom:\n  %s\n\n"
                    .formatted(licence.spdxId, library.source(), String.join("\n  ", names));
            if (licence.needsCopyright()) {
                addSection(library.name(), facts + licence.text(library.copyright()));
            } else {
                addSection(library.name(), facts + "The text of this licence follows below.");
                sharedTexts.add(licence);
            }
        }
        for (Path jar : jars) {
            addLegalFilesOf(jar);
        }
        sharedTexts.forEach(licence -> addSection("The licence " + licence.spdxId, licence.text("")));
    }

    private void addLegalFilesOf(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (LEGAL_FILE.matcher(entry.getName()).matches()) {
                    addSection(
                            entry.getName() + " in " + PathText.name(jar),
                            new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
                }
            }
        }
    }

    private void addNpmPackage(Path manifestFile) throws IOException {
        Json manifest = JsonReader.parse(Files.readString(manifestFile)).orElse(Json.Literal.ABSENT);
        Path folder = requireNonNull(manifestFile.getParent());
        String name = manifest.get("name").string().orElse(PathText.name(folder)) + " "
                + manifest.get("version").string().orElse("");
        List<Path> legalFiles = new FolderListings()
                .entries(folder).stream()
                        .filter(file -> LEGAL_FILE.matcher(PathText.name(file)).matches() && Files.isRegularFile(file))
                        .toList();
        if (legalFiles.isEmpty()) {
            throw new MissingNoticeException(
                    "the npm package " + name + " has no licence file, so it can't be bundled");
        }
        for (Path file : legalFiles) {
            addSection(
                    PathText.name(file) + " of the npm package " + name, new String(Files.readAllBytes(file), UTF_8));
        }
    }

    /** Describes a runtime that jlink has made from the JDK that runs this program. */
    private void addRuntime(Path runtime) {
        if (!Files.exists(runtime.resolve("legal/java.base/LICENSE"))) {
            throw new MissingNoticeException(
                    runtime + " has no legal/java.base/LICENSE; build with a JDK that includes its licence");
        }
        addSection("OpenJDK", """
                Licence: GPL-2.0-only WITH Classpath-exception-2.0
                Source code: https://openjdk.org, as built by %s (%s)
                From: the folder runtime, version %s

                The licence, and the notices of the libraries that OpenJDK includes, are in runtime/legal.
                """.formatted(
                        System.getProperty("java.vendor"), System.getProperty("java.vendor.url"), Runtime.version()));
    }

    private void addSection(String title, String text) {
        String rule = "=".repeat(80);
        notice.append("\n%s\n%s\n%s\n\n%s\n"
                .formatted(rule, title, rule, text.replace("\r\n", "\n").stripTrailing()));
    }
}
