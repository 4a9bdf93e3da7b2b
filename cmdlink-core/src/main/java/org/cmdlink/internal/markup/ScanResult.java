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
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * Collects what a markup reader finds in one document and in the files that it includes: links, comments for cmdlink,
 * element ids and references to other files.
 */
public final class ScanResult {
    /** The prefix of the comments that are addressed to cmdlink. A file that contains it is worth parsing. */
    public static final String COMMENT_PREFIX = "cmdlink-";

    private final List<LinkOccurrence> occurrences = new ArrayList<>();
    private final List<Comment> comments = new ArrayList<>();
    private final List<Supplier<? extends Collection<String>>> elementIdFinders = new ArrayList<>();
    private final List<Inclusion> inclusions = new ArrayList<>();
    private final List<Translation> translations = new ArrayList<>();
    private final Map<Path, String> unreadableFiles = new HashMap<>();
    private final List<FileReference> fileReferences = new ArrayList<>();
    private final Map<Path, Charset> encodings = new HashMap<>();
    private final NavigableMap<Integer, Path> pagesByExcerptStart = new TreeMap<>();
    private int skippedLinks;
    private @Nullable Set<String> elementIds;

    /** A comment that is addressed to cmdlink. The span includes the comment's delimiters, and the text does not. */
    public record Comment(SourceSpan span, String text) {}

    /**
     * Lines of another file that were parsed as part of this document. The result of reading that file alone does not
     * count for these lines, because it lacks the definitions that this document makes.
     *
     * @param target the span of the file name in the include directive
     * @param source the included file; each inclusion has its own copy, which the occurrences inside it refer to
     * @param lines the numbers of the included lines, counted from 1
     */
    public record Inclusion(SourceSpan target, Source source, BitSet lines) {}

    /**
     * The links of one translated message, together with those of the original message.
     *
     * @param key the message's key
     * @param base the links in the original message
     * @param translated the links in the translation
     * @param text the span of the translation
     */
    public record Translation(
            String key,
            String baseName,
            String language,
            List<LinkOccurrence> base,
            List<LinkOccurrence> translated,
            SourceSpan text) {}

    /**
     * A reference from an include directive to another file.
     *
     * @param includingFile the file that contains the directive; the reference is between the offsets {@code start} and
     *     {@code end}
     * @param file the file that is included
     * @param codeSample whether the file is shown as code rather than parsed as markup
     */
    public record FileReference(Path includingFile, int start, int end, Path file, boolean codeSample) {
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

    /** Records a comment if it starts with {@link #COMMENT_PREFIX}, and ignores it otherwise. */
    public void addComment(SourceSpan span, String text) {
        String stripped = text.strip();
        if (stripped.startsWith(COMMENT_PREFIX)) {
            comments.add(new Comment(span, stripped));
        }
    }

    /** Adds a supplier of element ids in the rendered page. It is only called once a link refers to an id. */
    public void addElementIds(Supplier<? extends Collection<String>> finder) {
        elementIdFinders.add(finder);
    }

    public void add(Inclusion inclusion) {
        inclusions.add(inclusion);
    }

    /** Records a file that the document includes, as markup or as code. A copy of the document needs that file too. */
    public void add(FileReference reference) {
        fileReferences.add(reference);
    }

    /** Records that a part of the document is shown in another page, as a translated message is. Its links start from there. */
    public void addExcerptOf(Path page, SourceSpan excerpt) {
        pagesByExcerptStart.put(excerpt.start(), page);
    }

    /** Returns the page that shows a link, if the document consists of excerpts of other pages. */
    public Optional<Path> pageOfExcerpt(SourceSpan link) {
        return Optional.ofNullable(pagesByExcerptStart.floorEntry(link.start())).map(Map.Entry::getValue);
    }

    public List<FileReference> fileReferences() {
        return fileReferences;
    }

    /** Removes the links that can't be checked because their command is only known at run time, and counts them. */
    public void skipLinks(Predicate<LinkOccurrence> isComputed) {
        skippedLinks += (int) occurrences.stream()
                .filter(isComputed.and(link -> !link.isNearMiss()))
                .count();
        occurrences.removeIf(isComputed);
    }

    public int skippedLinks() {
        return skippedLinks;
    }

    /** Runs {@code reader}, then applies {@code change} to each occurrence that it added. */
    public void mapOccurrencesAddedBy(Runnable reader, UnaryOperator<LinkOccurrence> change) {
        int before = occurrences.size();
        reader.run();
        occurrences.subList(before, occurrences.size()).replaceAll(change);
    }

    /** Records the encoding that the document declares for an included file. */
    public void addEncoding(Path file, Charset charset) {
        encodings.put(file, charset);
    }

    public Map<Path, Charset> encodings() {
        return encodings;
    }

    /** Records a file that the document needs but that can't be read. */
    public void addUnreadable(Path file, UnreadableException cause) {
        unreadableFiles.put(file, cause.getMessage());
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
            elementIdFinders.forEach(finder -> found.addAll(finder.get()));
            elementIds = found;
        }
        return elementIds;
    }

    /** Returns the inclusions in reading order, so a nested inclusion comes after the one that contains it. */
    public List<Inclusion> inclusions() {
        return inclusions;
    }

    /** Returns the needed files that can't be read, each with the reason. */
    public Map<Path, String> unreadableFiles() {
        return unreadableFiles;
    }
}
