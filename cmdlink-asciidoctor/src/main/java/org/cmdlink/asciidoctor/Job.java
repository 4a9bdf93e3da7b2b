package org.cmdlink.asciidoctor;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.asciidoctor.SafeMode;
import org.asciidoctor.ast.Document;
import org.asciidoctor.jruby.internal.RubyObjectWrapper;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.convert.Converter;
import org.cmdlink.internal.convert.Request;
import org.cmdlink.internal.files.Boundary;
import org.cmdlink.internal.files.SourceReader;
import org.cmdlink.internal.markup.Neighbours;
import org.cmdlink.internal.run.Project;
import org.cmdlink.internal.targets.Rewriter;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.Words;

/**
 * The conversion of one document, as far as cmdlink needs to know of it.
 *
 * @param base the folder that its includes start from, and its jail in a safe mode
 */
record Job(Document document, Path file, Path base, int safeLevel) {
    private static final Pattern ENTRY = Pattern.compile("^:([\\w-]++):", Pattern.MULTILINE);

    static Job of(Document document) {
        Path base = Path.of(baseDir(document)).toAbsolutePath().normalize();
        String name = Objects.toString(document.getAttribute("docfile"), "");
        int level = Integer.parseInt(Objects.toString(document.getAttribute("safe-mode-level"), "20"));
        return new Job(
                document, base.resolve(name.isEmpty() ? "stdin.adoc" : name).normalize(), base, level);
    }

    /** Reads the settings through a function, and loads the document's catalog. */
    Project open(Converter converter, Function<String, Optional<String>> settings) {
        Path catalog = settings.apply("cmdlink-catalog")
                .filter(text -> !text.isBlank())
                .map(this::catalog)
                .orElse(null);
        return converter.open(new Request(
                file,
                catalog,
                settings.apply("cmdlink-target").orElse(null),
                settings.apply("cmdlink-fail-on").orElse(null),
                isJailed() ? base : null));
    }

    /** An attribute as it is now. */
    Optional<String> setting(String name) {
        return Optional.ofNullable(document.getAttribute(name)).map(Object::toString);
    }

    Source source(String name, String text) {
        return new Source(file, base, name, text, Encoding.PLAIN_UTF_8);
    }

    Rewriter rewriter(Project project) {
        return isHtml() ? project.rewriter() : project.rewriter().forPrint();
    }

    /** PDF and EPUB call HTML their base back end too, but can't run a script. */
    boolean isHtml() {
        return "html".equals(document.getAttribute("filetype"));
    }

    /** Where the page is written. From the safe mode SERVER up, Asciidoctor keeps that to itself. */
    Optional<Path> outputFolder() {
        return setting("outdir")
                .filter(folder -> safeLevel < SafeMode.SERVER.getLevel()
                        && document.hasAttribute("outfile")
                        && (!isJailed()
                                || new Boundary(List.of(base))
                                        .contains(Path.of(folder).normalize())))
                .map(Path::of);
    }

    /** Opens what Asciidoctor would include, and nothing else. */
    Neighbours neighbours(SourceReader reader) {
        Boundary jail = new Boundary(List.of(base));
        return other -> safeLevel < SafeMode.SECURE.getLevel()
                        && (!isJailed() || jail.contains(other))
                        && Files.isRegularFile(other)
                ? Optional.of(reader.read(other))
                : Optional.empty();
    }

    /** The attributes before the first line is read, with {@code @} on those that the document may change. */
    Map<String, String> attributes(String text) {
        Map<String, String> attributes = new HashMap<>();
        ENTRY.matcher(text)
                .results()
                .map(entry -> entry.group(1))
                .distinct()
                .filter(name -> isLocked(name) && !document.hasAttribute(name))
                .forEach(name -> attributes.put(name + "!", ""));
        document.getAttributes()
                .forEach((name, value) ->
                        attributes.put(name, Objects.toString(value, "") + (isLocked(name) ? "" : "@")));
        return attributes;
    }

    /** AsciidoctorJ does not pass this on, and the attribute docdir is blanked in the stricter safe modes. */
    private static String baseDir(Document document) {
        return ((RubyObjectWrapper) document).getString("base_dir");
    }

    /** Whether an attribute was set or unset from outside. AsciidoctorJ does not pass this on either. */
    private boolean isLocked(String name) {
        return ((RubyObjectWrapper) document).getBoolean("attribute_locked?", name);
    }

    private boolean isJailed() {
        return safeLevel >= SafeMode.SAFE.getLevel();
    }

    /** Whoever runs the converter may name any catalog, but in a safe mode a document may not leave its jail. */
    private Path catalog(String text) {
        boolean trusted = document.hasAttribute("cmdlink-catalog") && isLocked("cmdlink-catalog");
        Path catalog = Stream.of(
                        requireNonNull(file.getParent()), base, Path.of("").toAbsolutePath())
                .map(folder -> PathText.resolve(folder, text))
                .filter(path -> trusted || !isJailed() || new Boundary(List.of(base)).contains(path))
                .filter(Files::exists)
                .findFirst()
                .orElse(null);
        if (catalog == null) {
            throw new CmdlinkException(
                    file.getFileName() + ": the attribute 'cmdlink-catalog': " + Words.quote(text) + " does not exist"
                            + (trusted || !isJailed()
                                    ? ""
                                    : " inside " + base + ", which the safe mode keeps this document to"));
        }
        return catalog;
    }
}
