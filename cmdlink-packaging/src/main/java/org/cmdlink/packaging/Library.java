package org.cmdlink.packaging;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.format.YamlReader;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Resources;
import org.cmdlink.internal.text.Source;

/**
 * An entry of {@code libraries.yaml}.
 *
 * @param jars matches the names of the library's jars, without their versions
 * @param copyright the years and holders, or an empty string if the licence does not need them
 */
record Library(String name, Pattern jars, Licence licence, String copyright, String source) {
    static final String FILE = "libraries.yaml";

    static List<Library> all() {
        Source list = new Source(
                Path.of(FILE).toAbsolutePath(), FILE, Resources.readText(Library.class, FILE), Encoding.PLAIN_UTF_8);
        return YamlReader.parse(list).items().stream().map(Library::of).toList();
    }

    /** Returns whether a jar, such as {@code gson-2.13.1.jar}, contains this library. */
    boolean isIn(Path jar) {
        return jars.matcher(PathText.name(jar).replaceFirst("-\\d.*", "")).matches();
    }

    private static Library of(Json entry) {
        Licence licence = Licence.withId(field(entry, "licence"))
                .orElseThrow(() ->
                        new MissingNoticeException(FILE + ": add " + field(entry, "licence") + " to the enum Licence"));
        return new Library(
                field(entry, "name"),
                Pattern.compile(field(entry, "jars")),
                licence,
                licence.needsCopyright() ? field(entry, "copyright") : "",
                field(entry, "source"));
    }

    private static String field(Json entry, String key) {
        return entry.get(key)
                .string()
                .orElseThrow(
                        () -> new MissingNoticeException(FILE + ": '" + key + "' is missing in " + entry.compact()));
    }
}
