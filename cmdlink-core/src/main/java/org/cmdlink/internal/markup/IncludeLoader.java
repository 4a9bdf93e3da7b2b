package org.cmdlink.internal.markup;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.cmdlink.internal.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** Opens the files that one document includes, and enforces the limits on their nesting depth and total size. */
public final class IncludeLoader {
    /**
     * The size that each inclusion counts for on top of its text, so that nearly empty files can't be included
     * endlessly.
     */
    private static final int INCLUSION_OVERHEAD = 512;

    private final IncludeResolver includeResolver;
    private final ScanResult scanResult;
    private final Map<Request, Optional<Source>> cache = new HashMap<>();
    private long totalSize;

    private record Request(Path file, @Nullable String encoding) {}

    public IncludeLoader(IncludeResolver includeResolver, ScanResult scanResult) {
        this.includeResolver = includeResolver;
        this.scanResult = scanResult;
    }

    /**
     * Opens an included file. Returns empty if it is missing or unreadable. A missing file is not reported, because the
     * converter does that.
     *
     * @param target the span of the file name in the include directive
     * @param path the file's path as the directive gives it
     * @param encoding the encoding that the directive names, or null
     * @param selection chooses the numbers of the lines to include, counted from 1
     */
    public Optional<ScanResult.Inclusion> open(
            SourceSpan target, String path, @Nullable String encoding, Function<Source, BitSet> selection) {
        return includeResolver
                .resolve(target.source(), path)
                .flatMap(file -> cache.computeIfAbsent(new Request(file, encoding), this::read))
                .map(source -> new ScanResult.Inclusion(target, source.copy(), selection.apply(source)));
    }

    public static BitSet allLines(Source source) {
        BitSet all = new BitSet();
        all.set(1, source.lineCount() + 1);
        return all;
    }

    /** Records a file that is included as a code sample. Such a file is not searched for links. */
    public void addCodeSample(SourceSpan target, String path) {
        includeResolver
                .resolve(target.source(), path)
                .ifPresent(file -> scanResult.add(ScanResult.FileReference.of(target, file, true)));
    }

    /**
     * Records an inclusion that is about to be read, and counts it against the limits.
     *
     * @param depth the number of files that the inclusion is nested in
     * @throws UnreadableException if the document exceeds a limit
     */
    public void recordInclusion(ScanResult.Inclusion inclusion, int depth) {
        if (depth > Limits.INCLUDE_DEPTH) {
            throw new UnreadableException("its includes are nested deeper than the limit of " + Limits.INCLUDE_DEPTH);
        }
        Source source = inclusion.source();
        addToSize(
                INCLUSION_OVERHEAD
                        + inclusion.lines().stream()
                                .mapToLong(n -> source.lineEnd(n) - source.lineStart(n) + 1)
                                .sum(),
                "with its includes it is");
        scanResult.add(inclusion);
        scanResult.add(ScanResult.FileReference.of(inclusion.target(), source.path(), false));
    }

    /** Counts text against the size limit when it is parsed a second time, as the content of a nested block. */
    public void countNestedContent(MappedText text) {
        addToSize(text.text().length(), "with the content of each nested block counted again, it is");
    }

    private void addToSize(long characters, String messagePrefix) {
        totalSize += characters;
        if (totalSize > Limits.FILE_BYTES) {
            throw UnreadableException.tooLarge(messagePrefix);
        }
    }

    private Optional<Source> read(Request request) {
        try {
            Optional<Charset> charset = Optional.ofNullable(request.encoding).flatMap(Encoding::charsetNamed);
            Optional<Source> source = includeResolver
                    .open(request.file)
                    .map(found -> charset.map(found::withCharset).orElse(found));
            if (charset.isPresent() && source.isPresent()) {
                scanResult.addEncoding(request.file, charset.get());
            }
            return source;
        } catch (UnreadableException e) {
            scanResult.addUnreadable(request.file, e);
            return Optional.empty();
        }
    }
}
