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
 * An OSGi bundle, as its {@code META-INF/MANIFEST.MF} describes it.
 *
 * @param name the bundle's symbolic name
 * @param folder the bundle's root folder, which may be inside a jar
 * @param localization the base name of its localization files, such as {@code OSGI-INF/l10n/bundle}
 * @param host the name of the host bundle if this is a fragment, and otherwise the bundle's own name
 */
public record Bundle(String name, Path folder, String localization, String host) implements Fact {
    private static final String DEFAULT_LOCALIZATION = "OSGI-INF/l10n/bundle";

    /** Parses a {@code MANIFEST.MF}. The result is empty for an ordinary jar's manifest, which has no symbolic name. */
    static Optional<Bundle> parse(Source manifest) {
        String headers = manifest.text().replaceAll("\\R ", "");
        return header(headers, "Bundle-SymbolicName")
                .map(name -> new Bundle(
                        name,
                        requireNonNullElse(manifest.folder().getParent(), manifest.folder()),
                        header(headers, "Bundle-Localization").orElse(DEFAULT_LOCALIZATION),
                        header(headers, "Fragment-Host").orElse(name)));
    }

    /** Returns the jar that the bundle was read from, or empty if the bundle is a folder. */
    public Optional<Path> jar() {
        if (folder.getFileSystem().equals(FileSystems.getDefault())) {
            return Optional.empty();
        }
        return Optional.of(Path.of(folder.getFileSystem().toString()));
    }

    /** Returns the bundle whose root folder contains {@code file}, or empty if that folder has no bundle manifest. */
    static Optional<Bundle> containing(Source file, Function<Path, Optional<Source>> files) {
        return files.apply(file.folder().resolve("META-INF/MANIFEST.MF")).flatMap(Bundle::parse);
    }

    /**
     * Returns a function that replaces {@code %key} with its text from the bundle's localization files, and leaves
     * other text unchanged. The function returns null for empty text or an unknown key.
     */
    static Function<String, @Nullable String> localizer(
            Source file, Optional<Bundle> bundle, Function<Path, Optional<Source>> files) {
        Lazy<Properties> translations = Lazy.of(() -> {
            Properties all = new Properties();
            Stream.of("plugin", bundle.map(Bundle::localization).orElse(DEFAULT_LOCALIZATION))
                    .filter(name -> name.matches("[\\w./-]+"))
                    .flatMap(name -> files
                            .apply(file.folder().resolve(name + ".properties").normalize())
                            .stream())
                    .forEach(source -> load(source, all));
            return all;
        });
        return text -> {
            if (text.isEmpty()) {
                return null;
            }
            return text.startsWith("%")
                    ? translations.get().getProperty(text.substring(1).split(" ", 2)[0])
                    : text;
        };
    }

    private static void load(Source source, Properties into) {
        try {
            into.load(new StringReader(source.text()));
        } catch (IOException | IllegalArgumentException e) {
            // After an invalid escape, the remaining texts are lost. The texts before it are still usable.
        }
    }

    /** Returns a header's value without its directives: {@code a.b} for {@code Fragment-Host: a.b;bundle-version=1}. */
    private static Optional<String> header(String headers, String name) {
        return Pattern.compile("(?im)^" + name + ":\\s*+([^;\\s]++)")
                .matcher(headers)
                .results()
                .map(found -> found.group(1))
                .findFirst();
    }
}
