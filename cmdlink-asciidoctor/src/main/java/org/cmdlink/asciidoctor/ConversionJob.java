package org.cmdlink.asciidoctor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.asciidoctor.SafeMode;
import org.asciidoctor.ast.Document;
import org.asciidoctor.jruby.internal.RubyObjectWrapper;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.markup.IncludeResolver;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.run.convert.ConversionRequest;
import org.cmdlink.internal.run.convert.ConverterSession;
import org.cmdlink.internal.targets.LinkRewriter;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceDecoder;
import org.jruby.runtime.builtin.IRubyObject;
import org.jspecify.annotations.Nullable;

/**
 * The conversion of one document, as far as cmdlink needs to know of it.
 *
 * @param base the folder that its includes start from, and its jail in a safe mode
 */
record ConversionJob(Document document, Path file, Path base, int safeLevel, SourceReader files) {
    /** Asciidoctor's name for a document that is given as text. */
    static final String NO_FILE = "<stdin>";

    private static final String STAND_IN = "stdin.adoc";

    static ConversionJob of(Document document) {
        Path base = Path.of(baseDir(document)).toAbsolutePath().normalize();
        String name = Objects.toString(document.getAttribute("docfile"), "");
        int level = Integer.parseInt(Objects.toString(document.getAttribute("safe-mode-level"), "20"));
        Path file = PathText.resolve(base, name.isEmpty() ? STAND_IN : name);
        Path project = ConverterSession.projectOf(
                new ConversionRequest(file, null, null, null, level >= SafeMode.SAFE.getLevel() ? base : null));
        return new ConversionJob(document, file, base, level, new SourceReader(project, new SourceDecoder(null)));
    }

    /** Reads the settings through a function, and loads the document's catalog. */
    Project open(ConverterSession converter, Function<String, Optional<String>> settings) {
        Path catalog = settings.apply("cmdlink-catalog")
                .filter(text -> !text.isBlank())
                .map(this::catalog)
                .orElse(null);
        return converter.open(new ConversionRequest(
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

    /** Text that stands for the document's own. */
    Source source(String text) {
        boolean given = file.endsWith(STAND_IN) && setting("docfile").orElse("").isEmpty();
        return new Source(file, base, given ? NO_FILE : files.nameOf(file), text, Encoding.PLAIN_UTF_8);
    }

    /** A file as the reader names it, without its text. Another extension may give it any name, or none. */
    Source sourceAt(@Nullable String name, String folder) {
        try {
            Path path = PathText.resolve(base, requireNonNullElse(name, STAND_IN));
            return name == null
                    ? source("")
                    : new Source(path, PathText.resolve(base, folder), files.nameOf(path), "", Encoding.PLAIN_UTF_8);
        } catch (InvalidPathException e) {
            return source("");
        }
    }

    LinkRewriter rewriter(Project project) {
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
                        && isInReach(Path.of(folder).normalize()))
                .map(Path::of);
    }

    /** Opens what Asciidoctor would include, and nothing else. */
    IncludeResolver includeResolver() {

        return other -> safeLevel < SafeMode.SECURE.getLevel() && isInReach(other) && Files.isRegularFile(other)
                ? Optional.of(files.read(other))
                : Optional.empty();
    }

    /** The attributes before the first line is read, with {@code @} on those that the document may change. */
    Map<String, String> attributes() {
        Map<String, String> attributes = new HashMap<>();
        Set<String> locked = locked();
        locked.stream().filter(name -> !document.hasAttribute(name)).forEach(name -> attributes.put(name + "!", ""));
        document.getAttributes()
                .forEach((name, value) ->
                        attributes.put(name, Objects.toString(value, "") + (locked.contains(name) ? "" : "@")));
        return attributes;
    }

    /** AsciidoctorJ does not pass this on, and the attribute docdir is blanked in the stricter safe modes. */
    private static String baseDir(Document document) {
        return ((RubyObjectWrapper) document).getString("base_dir");
    }

    /** The attributes that were set or unset from outside. AsciidoctorJ does not pass these on either. */
    private Set<String> locked() {
        IRubyObject overrides = ((RubyObjectWrapper) document).getRubyProperty("@attribute_overrides");
        return Stream.of(overrides.convertToHash().keys().toJavaArray())
                .map(Object::toString)
                .collect(Collectors.toSet());
    }

    private boolean isInReach(Path path) {
        return !isJailed() || new ProjectBoundary(List.of(base)).contains(path);
    }

    private boolean isJailed() {
        return safeLevel >= SafeMode.SAFE.getLevel();
    }

    /** Whoever runs the converter may name any catalog, but in a safe mode a document may not leave its jail. */
    private Path catalog(String text) {
        boolean trusted = document.hasAttribute("cmdlink-catalog") && locked().contains("cmdlink-catalog");
        Path catalog = Stream.of(
                        requireNonNull(file.getParent()), base, Path.of("").toAbsolutePath())
                .map(folder -> PathText.resolve(folder, text))
                .filter(path -> trusted || isInReach(path))
                .filter(Files::exists)
                .findFirst()
                .orElse(null);
        if (catalog == null) {
            throw new CmdlinkException(
                    file.getFileName() + ": the attribute 'cmdlink-catalog': " + Phrases.quote(text) + " does not exist"
                            + (trusted || !isJailed()
                                    ? ""
                                    : " inside " + base + ", which the safe mode keeps this document to"));
        }
        return catalog;
    }
}
