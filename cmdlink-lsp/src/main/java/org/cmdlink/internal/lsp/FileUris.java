package org.cmdlink.internal.lsp;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.io.ProjectBoundary;
import org.cmdlink.internal.text.PercentEncoding;

/** Converts the {@code file:} URIs of editors to paths. Editors differ in which characters they percent-encode. */
final class FileUris {
    /** Matches the start of a URI of this machine: {@code file:}, {@code file://} or {@code file://localhost}. */
    private static final Pattern LOCAL_PREFIX = Pattern.compile("(?i)^file:(?://(?:localhost)?(?=/))?");

    /** Matches characters that {@link URI} would refuse or take for a delimiter, such as {@code [} or a lone {@code %}. */
    private static final Pattern UNENCODED = Pattern.compile("[^\\w/:.~%-]++|%(?!\\p{XDigit}{2})");

    private FileUris() {}

    /** Returns the path of a {@code file:} URI, or empty for any other URI, such as that of a buffer that was never saved. */
    static Optional<Path> toPath(String uri) {
        Matcher prefix = LOCAL_PREFIX.matcher(uri);
        if (!prefix.find()) {
            return Optional.empty();
        }
        String encoded = UNENCODED
                .matcher(uri.substring(prefix.end()))
                .replaceAll(raw -> PercentEncoding.encode(raw.group(), ""));
        try {
            return Optional.of(asOnDisk(Path.of(URI.create((encoded.startsWith("//") ? "file:" : "file://") + encoded))
                    .normalize()));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Returns the path of a URI without symbolic links, so that every URI of one file gives the same path. */
    static Optional<Path> toRealPath(String uri) {
        return toPath(uri).map(ProjectBoundary::realPath);
    }

    /** An accent can be part of its letter or a character of its own. An editor may not spell it as the file system does. */
    private static Path asOnDisk(Path path) {
        return Files.exists(path)
                ? path
                : Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD)
                        .map(form -> Path.of(Normalizer.normalize(path.toString(), form)))
                        .filter(Files::exists)
                        .findFirst()
                        .orElse(path);
    }
}
