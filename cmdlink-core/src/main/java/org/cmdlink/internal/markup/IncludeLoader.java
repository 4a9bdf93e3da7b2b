package org.cmdlink.internal.markup;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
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

/** Opens the files that one document includes, within the limits. */
public final class IncludeLoader {
    /** Charged for each inclusion, so that files which are nearly empty can't multiply without end either. */
    private static final int LEAST_COST = 512;

    private final IncludeResolver includeResolver;
    private final ScanResult scan;
    private final Map<Request, Optional<Source>> opened = new HashMap<>();
    private long size;

    private record Request(Path file, @Nullable String encoding) {}

    public IncludeLoader(IncludeResolver includeResolver, ScanResult scan) {
        this.includeResolver = includeResolver;
        this.scan = scan;
    }

    /**
     * Looks for an included file. One that can't be found is the converter's to complain of.
     *
     * @param target where the file is named
     * @param path as it is named there
     * @param encoding as the directive names it, if it does
     * @param selection chooses the lines
     */
    public Optional<ScanResult.Inclusion> open(
            SourceSpan target, String path, @Nullable String encoding, Function<Source, BitSet> selection) {
        try {
            return opened.computeIfAbsent(
                            new Request(includeResolver.resolve(target.source(), path), encoding), this::read)
                    .map(source -> new ScanResult.Inclusion(target, source.copy(), selection.apply(source)));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    public static BitSet allLines(Source source) {
        BitSet all = new BitSet();
        all.set(1, source.lineCount() + 1);
        return all;
    }

    /** Notes a file that is included as a sample, which is not read. */
    public void addCodeSample(SourceSpan target, String path) {
        try {
            scan.add(ScanResult.FileReference.of(target, includeResolver.resolve(target.source(), path), true));
        } catch (InvalidPathException e) {
            // No file has such a name.
        }
    }

    /** Counts an inclusion that is about to be read, inside {@code depth} files. */
    public void admit(ScanResult.Inclusion inclusion, int depth) {
        if (depth > Limits.INCLUDE_DEPTH) {
            throw new UnreadableException("its includes are nested deeper than the limit of " + Limits.INCLUDE_DEPTH);
        }
        Source source = inclusion.source();
        count(
                LEAST_COST
                        + inclusion.lines().stream()
                                .mapToLong(n -> source.lineEnd(n) - source.lineStart(n) + 1)
                                .sum(),
                "with its includes it is");
        scan.add(inclusion);
        scan.add(ScanResult.FileReference.of(inclusion.target(), source.path(), false));
    }

    /** Counts text that is read once more, as the content of a block. */
    public void reread(MappedText text) {
        count(text.text().length(), "with the content of each nested block counted again, it is");
    }

    private void count(long characters, String subject) {
        size += characters;
        if (size > Limits.FILE_BYTES) {
            throw UnreadableException.tooLarge(subject);
        }
    }

    private Optional<Source> read(Request request) {
        try {
            Optional<Charset> charset = Optional.ofNullable(request.encoding).flatMap(Encoding::named);
            Optional<Source> source = includeResolver
                    .open(request.file)
                    .map(found -> charset.map(found::withCharset).orElse(found));
            charset.filter(unused -> source.isPresent()).ifPresent(named -> scan.addEncoding(request.file, named));
            return source;
        } catch (UnreadableException e) {
            scan.addUnreadable(request.file, e);
            return Optional.empty();
        }
    }
}
