package org.cmdlink.internal.host.eclipse.bundle;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.Fact;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * An OSGi bundle.
 *
 * @param localization the start of its localization files' names
 * @param host the bundle that it is a fragment of, or else its own name
 */
public record Bundle(String name, Path folder, String localization, String host) implements Fact {
    private static final String DEFAULT_LOCALIZATION = "OSGI-INF/l10n/bundle";

    /** Empty for the manifest of an ordinary jar. */
    static Optional<Bundle> of(Source manifest) {
        String headers = manifest.text().replaceAll("\\R ", "");
        return header(headers, "Bundle-SymbolicName")
                .map(name -> new Bundle(
                        name,
                        requireNonNullElse(manifest.folder().getParent(), manifest.folder()),
                        header(headers, "Bundle-Localization").orElse(DEFAULT_LOCALIZATION),
                        header(headers, "Fragment-Host").orElse(name)));
    }

    /** The archive that it was read from, if any. */
    public Optional<Path> jar() {
        return Optional.of(folder)
                .filter(path -> !path.getFileSystem().equals(FileSystems.getDefault()))
                .map(path -> Path.of(path.getFileSystem().toString()));
    }

    /** The bundle that a file at its top belongs to. */
    static Optional<Bundle> around(Source file, Function<Path, Optional<Source>> files) {
        return files.apply(file.folder().resolve("META-INF/MANIFEST.MF")).flatMap(Bundle::of);
    }

    /** Turns {@code %key} into its text, and gives null for an empty name or an unknown key. */
    static Function<String, @Nullable String> texts(
            Source file, Optional<Bundle> bundle, Function<Path, Optional<Source>> files) {
        Lazy<Properties> texts = Lazy.of(() -> {
            Properties all = new Properties();
            Stream.of("plugin", bundle.map(Bundle::localization).orElse(DEFAULT_LOCALIZATION))
                    .filter(name -> name.matches("[\\w./-]+"))
                    .flatMap(name -> files
                            .apply(file.folder().resolve(name + ".properties").normalize())
                            .stream())
                    .forEach(source -> load(source, all));
            return all;
        });
        return text -> text.isEmpty()
                ? null
                : text.startsWith("%")
                        ? texts.get().getProperty(text.substring(1).split(" ", 2)[0])
                        : text;
    }

    private static void load(Source source, Properties into) {
        try {
            into.load(new StringReader(source.text()));
        } catch (IOException | IllegalArgumentException e) {
            // A bad escape only costs the names after it.
        }
    }

    private static Optional<String> header(String headers, String name) {
        return Pattern.compile("(?im)^" + name + ":\\s*+([^;\\s]++)")
                .matcher(headers)
                .results()
                .map(found -> found.group(1))
                .findFirst();
    }
}
