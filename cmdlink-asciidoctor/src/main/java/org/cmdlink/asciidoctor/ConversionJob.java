package org.cmdlink.asciidoctor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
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
import org.cmdlink.internal.project.ProjectLayout;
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
 * Connects cmdlink to Asciidoctor's conversion of one document. It reads the document's attributes, opens its project,
 * chooses the link rewriter for the output format, and limits file access to what Asciidoctor's safe mode allows.
 *
 * @param base the folder that includes are resolved against, which the document can't leave in a safe mode
 * @param safeLevel the level of Asciidoctor's {@link SafeMode}
 */
record ConversionJob(Document document, Path file, Path base, int safeLevel, SourceReader files) {
    /** Asciidoctor's name for a document that is passed as a string. */
    static final String NO_FILE = "<stdin>";

    private static final String PLACEHOLDER_FILE = "stdin.adoc";

    static ConversionJob of(Document document) {
        Path base = Path.of(baseDir(document)).toAbsolutePath().normalize();
        String name = Objects.toString(document.getAttribute("docfile"), "");
        int level = Integer.parseInt(Objects.toString(document.getAttribute("safe-mode-level"), "20"));
        Path file = PathText.resolve(base, name.isEmpty() ? PLACEHOLDER_FILE : name);
        Path project = ProjectLayout.ofDocument(
                        requireNonNull(file.getParent()), level >= SafeMode.SAFE.getLevel() ? base : null)
                .project();
        return new ConversionJob(document, file, base, level, new SourceReader(project, new SourceDecoder(null)));
    }

    /**
     * Opens the document's project and loads its catalog. {@code settings} looks up the {@code cmdlink-*} attributes.
     */
    Project openProject(ConverterSession converter, Function<String, Optional<String>> settings) {
        Path catalog = settings.apply("cmdlink-catalog")
                .filter(text -> !text.isBlank())
                .map(this::resolveCatalog)
                .orElse(null);
        return converter.open(new ConversionRequest(
                file,
                catalog,
                settings.apply("cmdlink-target").orElse(null),
                settings.apply("cmdlink-fail-on").orElse(null),
                isJailed() ? base : null));
    }

    /** Returns the current value of a document attribute, or an empty result if it is not set. */
    Optional<String> setting(String name) {
        return Optional.ofNullable(document.getAttribute(name)).map(Object::toString);
    }

    /** Returns a source that has the document's path and name, and the given text. */
    Source source(String text) {
        boolean givenAsText =
                file.endsWith(PLACEHOLDER_FILE) && setting("docfile").orElse("").isEmpty();
        return new Source(file, base, givenAsText ? NO_FILE : files.nameOf(file), text, Encoding.PLAIN_UTF_8);
    }

    /**
     * Returns a source without text for a file that Asciidoctor's reader names. Another extension may supply a null or
     * invalid name, and then the document's own is used.
     */
    Source sourceAt(@Nullable String name, String folder) {
        Path path = PathText.resolve(base, requireNonNullElse(name, PLACEHOLDER_FILE));
        return name == null
                ? source("")
                : new Source(path, PathText.resolve(base, folder), files.nameOf(path), "", Encoding.PLAIN_UTF_8);
    }

    LinkRewriter rewriter(Project project) {
        return isHtml() ? project.rewriter() : project.rewriter().forMedium(LinkRewriter.Medium.PRINT);
    }

    /**
     * Returns whether the output is a web page. It tests {@code filetype}, because PDF and EPUB also have HTML as their
     * base backend but can't run a script.
     */
    boolean isHtml() {
        return "html".equals(document.getAttribute("filetype"));
    }

    /**
     * Returns the folder that the page is written to. The result is empty if no file is written, if the folder is not
     * accessible, or in the safe modes SERVER and above, where Asciidoctor does not reveal it.
     */
    Optional<Path> outputFolder() {
        return setting("outdir")
                .filter(folder -> safeLevel < SafeMode.SERVER.getLevel()
                        && document.hasAttribute("outfile")
                        && isAccessible(Path.of(folder).normalize()))
                .map(Path::of);
    }

    /** Returns a resolver that opens only the files that Asciidoctor's safe mode allows the document to include. */
    IncludeResolver includeResolver() {
        return other -> safeLevel < SafeMode.SECURE.getLevel() && isAccessible(other) && Files.isRegularFile(other)
                ? Optional.of(files.read(other))
                : Optional.empty();
    }

    /**
     * Returns the current attributes, for use before the first line is read. A value ends with {@code @} if the
     * document may change it, and a name ends with {@code !} if the attribute must stay unset.
     */
    Map<String, String> attributes() {
        Map<String, String> attributes = new HashMap<>();
        Set<String> locked = lockedAttributes();
        locked.stream().filter(name -> !document.hasAttribute(name)).forEach(name -> attributes.put(name + "!", ""));
        document.getAttributes()
                .forEach((name, value) ->
                        attributes.put(name, Objects.toString(value, "") + (locked.contains(name) ? "" : "@")));
        return attributes;
    }

    /**
     * Reads the base folder from the Ruby object. AsciidoctorJ does not expose it, and the stricter safe modes clear
     * the attribute {@code docdir}.
     */
    private static String baseDir(Document document) {
        return ((RubyObjectWrapper) document).getString("base_dir");
    }

    /**
     * Returns the names of the attributes that were set or unset from outside the document. They are read from the Ruby
     * object, because AsciidoctorJ does not expose them.
     */
    private Set<String> lockedAttributes() {
        IRubyObject overrides = ((RubyObjectWrapper) document).getRubyProperty("@attribute_overrides");
        return Stream.of(overrides.convertToHash().keys().toJavaArray())
                .map(Object::toString)
                .collect(Collectors.toSet());
    }

    private boolean isAccessible(Path path) {
        return !isJailed() || new ProjectBoundary(List.of(base)).contains(path);
    }

    private boolean isJailed() {
        return safeLevel >= SafeMode.SAFE.getLevel();
    }

    /**
     * Resolves the attribute {@code cmdlink-catalog} to an existing file. Whoever runs the converter may name any
     * catalog, but in a safe mode a document may only name one inside its base folder.
     */
    private Path resolveCatalog(String text) {
        boolean trusted =
                document.hasAttribute("cmdlink-catalog") && lockedAttributes().contains("cmdlink-catalog");
        Path catalog = Stream.of(
                        requireNonNull(file.getParent()), base, Path.of("").toAbsolutePath())
                .map(folder -> PathText.resolve(folder, text))
                .filter(path -> trusted || isAccessible(path))
                .filter(Files::exists)
                .findFirst()
                .orElse(null);
        if (catalog == null) {
            throw new CmdlinkException(file.getFileName() + ": the attribute 'cmdlink-catalog': " + Phrases.quote(text)
                    + " does not exist"
                    + (trusted || !isJailed()
                            ? ""
                            : " inside " + base + ", the only folder that the safe mode lets this document read"));
        }
        return catalog;
    }
}
