package org.cmdlink.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.Link;
import org.cmdlink.Located;
import org.cmdlink.Problem;
import org.cmdlink.Result;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.text.Resources;

/**
 * A small project that carries its own expectations, from a file under {@code fixtures}. There, {@code ▶ sentence}
 * starts a fixture and {@code ▷ path} one of its files; files before the first fixture belong to all of them, and
 * {@code ▷ +name} takes in those of another such file. A mark before a link says what must be reported there:
 * {@code ⟦link⟧}, {@code ⟦link name⟧} or {@code ⟦link name ["value"]⟧} for a valid link, and {@code ⟦rule⟧} or
 * {@code ⟦rule suggestion⟧} for a problem. Nothing else may be reported.
 */
public record Fixture(String sentence, Map<String, String> files, Map<String, String> marks) {

    private static final Pattern MARK = Pattern.compile("⟦([^⟧]*)⟧");

    /** Returns the name of every file in the folder {@code fixtures}, without its extension. */
    public static List<String> names() {
        try (Stream<Path> files =
                Files.list(Path.of(Fixture.class.getResource("/fixtures").toURI()))) {
            return files.map(file -> file.getFileName().toString().replaceFirst("\\.txt$", ""))
                    .sorted()
                    .toList();
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("can't list the fixtures", e);
        }
    }

    public static List<Fixture> load(String name) {
        String[] parts =
                Resources.readText(Fixture.class, "/fixtures/" + name + ".txt").split("(?m)^▶ ", -1);
        return parts.length == 1
                ? List.of(parse(name, parts[0]))
                : Stream.of(parts)
                        .skip(1)
                        .map(part -> part.split("\n", 2))
                        .map(part -> parse(part[0], parts[0] + part[1]))
                        .toList();
    }

    /** Checks a result against the marks. */
    public void check(Result result) {
        Map<String, String> found = new TreeMap<>();
        for (Link link : result.links()) {
            String values = Json.array(
                    link.arguments().stream().map(Link.Argument::json).toList());
            found.put(place(link), asMarked(place(link), "link " + link.command() + " " + values));
        }
        Set<String> faulty = new HashSet<>();
        for (Problem problem : result.problems()) {
            String text = asMarked(
                    place(problem),
                    problem.rule().id()
                            + problem.suggestion().map(name -> " " + name).orElse(""));
            found.put(place(problem), faulty.add(place(problem)) ? text : found.get(place(problem)) + " & " + text);
        }
        assertThat(found)
                .as("%s", result.problems().stream().map(Problem::message).toList())
                .isEqualTo(marks);
    }

    /** A mark may leave out the details at its end. */
    private String asMarked(String place, String found) {
        String mark = marks.getOrDefault(place, "");
        return found.startsWith(mark + " ") ? mark : found;
    }

    private static String place(Located located) {
        return located.file() + ":" + located.line() + ":" + located.column();
    }

    private static Fixture parse(String sentence, String text) {
        Fixture fixture = new Fixture(sentence, new LinkedHashMap<>(), new TreeMap<>());
        Stream.of(text.split("(?m)^▷ ", -1))
                .skip(1)
                .map(file -> file.split("\n", 2))
                .forEach(file -> {
                    if (file[0].startsWith("+")) {
                        fixture.files.putAll(load(file[0].substring(1)).get(0).files);
                    } else {
                        fixture.files.put(file[0], fixture.takeMarks(file[0], file[1]));
                    }
                });
        return fixture;
    }

    private String takeMarks(String file, String marked) {
        String[] lines = marked.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            for (Matcher mark = MARK.matcher(lines[i]); mark.find(); mark.reset(lines[i])) {
                marks.put(file + ":" + (i + 1) + ":" + (mark.start() + 1), mark.group(1));
                lines[i] = mark.replaceFirst("");
            }
        }
        return String.join("\n", lines);
    }
}
