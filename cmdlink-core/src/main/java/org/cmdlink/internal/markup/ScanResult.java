package org.cmdlink.internal.markup;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** What a reader found in one document, and in the files that it draws on. The reader fills it. */
public final class ScanResult {
    /** How a comment that speaks to cmdlink starts. A file that holds this word is worth parsing. */
    public static final String DIRECTIVE = "cmdlink-";

    private final List<LinkOccurrence> occurrences = new ArrayList<>();
    private final List<Comment> comments = new ArrayList<>();
    private final List<Supplier<? extends Collection<String>>> anchorFinders = new ArrayList<>();
    private final List<Inclusion> inclusions = new ArrayList<>();
    private final List<Translation> translations = new ArrayList<>();
    private final Map<Path, String> unreadable = new HashMap<>();
    private final List<FileReference> fileReferences = new ArrayList<>();
    private final Map<Path, Charset> encodings = new HashMap<>();
    private @Nullable Set<String> elementIds;

    /** A comment for cmdlink: its place with the delimiters, and its text without them. */
    public record Comment(SourceSpan span, String text) {}

    /**
     * Lines of another file that were read as markup of this document. That file's own reading does not count for
     * them, since it lacks what this document defines.
     *
     * @param target where the including file names the other
     * @param source a source of its own for each inclusion, which the occurrences in it refer to
     * @param lines the line numbers, from 1
     */
    public record Inclusion(SourceSpan target, Source source, BitSet lines) {}

    /** The links of the text of a key in another language, those of the text that it translates, and where it stands. */
    public record Translation(
            String key,
            String baseName,
            String language,
            List<LinkOccurrence> base,
            List<LinkOccurrence> translated,
            SourceSpan text) {}

    /**
     * A directive's name for another file.
     *
     * @param in the file that has the directive, between the offsets {@code start} and {@code end}
     * @param sample whether it is shown as code
     */
    public record FileReference(Path in, int start, int end, Path file, boolean sample) {
        static FileReference of(SourceSpan target, Path file, boolean sample) {
            return new FileReference(target.source().path(), target.start(), target.end(), file, sample);
        }
    }

    public void add(Translation translation) {
        translations.add(translation);
    }

    public List<Translation> translations() {
        return translations;
    }

    public void add(LinkOccurrence occurrence) {
        occurrences.add(occurrence);
    }

    /** Takes any comment, and keeps it if it speaks to cmdlink. */
    public void addComment(SourceSpan span, String text) {
        String stripped = text.strip();
        if (stripped.startsWith(DIRECTIVE)) {
            comments.add(new Comment(span, stripped));
        }
    }

    /** Adds element ids of the rendered page. They are only looked for once a link names one. */
    public void addElementIds(Supplier<? extends Collection<String>> finder) {
        anchorFinders.add(finder);
    }

    public void add(Inclusion inclusion) {
        inclusions.add(inclusion);
    }

    /** Notes a file that the document includes, be it as markup or as code. A copy of the document needs it too. */
    public void add(FileReference mention) {
        fileReferences.add(mention);
    }

    public List<FileReference> fileReferences() {
        return fileReferences;
    }

    /** Runs a reader, and changes the occurrences that it adds. */
    public void adapting(Runnable reader, UnaryOperator<LinkOccurrence> change) {
        int before = occurrences.size();
        reader.run();
        occurrences.subList(before, occurrences.size()).replaceAll(change);
    }

    /** Notes the encoding that the document says an included file has. */
    public void addEncoding(Path file, Charset charset) {
        encodings.put(file, charset);
    }

    public Map<Path, Charset> encodings() {
        return encodings;
    }

    /** Notes a file that the document draws on, but that can't be read. */
    public void addUnreadable(Path file, UnreadableException cause) {
        unreadable.put(file, cause.getMessage());
    }

    public List<LinkOccurrence> occurrences() {
        return occurrences;
    }

    public List<Comment> comments() {
        return comments;
    }

    public Set<String> elementIds() {
        if (elementIds == null) {
            Set<String> found = new HashSet<>();
            anchorFinders.forEach(finder -> found.addAll(finder.get()));
            elementIds = found;
        }
        return elementIds;
    }

    /** In the order of reading, so an inclusion comes after the one that it stands in. */
    public List<Inclusion> inclusions() {
        return inclusions;
    }

    public Map<Path, String> unreadable() {
        return unreadable;
    }
}
