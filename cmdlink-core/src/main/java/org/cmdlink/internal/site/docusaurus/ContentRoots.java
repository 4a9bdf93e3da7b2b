package org.cmdlink.internal.site.docusaurus;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.text.PathText;

/**
 * Knows the folder that each document's plugin reads, and where its translations are. The French translation of
 * {@code docs/a.md} is {@code i18n/fr/docusaurus-plugin-content-docs/current/a.md}. Mirrors {@code getPluginI18nPath} and
 * {@code getDocsDirPathLocalized} in Docusaurus 3.10.
 *
 * @param site the folder of the configuration
 * @param folders the folders that contain documents, which may lie outside {@code site}
 */
record ContentRoots(Path site, List<Path> folders) {
    /** Matches the start of a translation's path. Group 1 is the kind of plugin, and groups 2 and 3 are a docs plugin's id and version. */
    private static final Pattern TRANSLATION =
            Pattern.compile("i18n/[^/]++/docusaurus-plugin-content-(blog|pages|docs(-[^/]++)?/([^/]++))[^/]*+");

    /** Matches the folder of a released version, such as {@code versioned_docs/version-1.0}. */
    private static final Pattern VERSION = Pattern.compile("(?:[^/]*_)?versioned_docs/[^/]++");

    /** Returns the top folder of a file's documents: that of one version of the docs, of one translation, or of the blog. */
    Optional<Path> rootOf(Path file) {
        String path = file.startsWith(site) ? PathText.relative(site, file) : "";
        return Stream.of(TRANSLATION, VERSION)
                .map(pattern -> pattern.matcher(path))
                .filter(Matcher::lookingAt)
                .map(found -> PathText.resolve(site, found.group()))
                .findFirst()
                .or(() -> folders.stream().filter(file::startsWith).findFirst());
    }

    /** Returns the root of the originals if a file is a translation, and otherwise the file's own root. */
    Optional<Path> originalRootOf(Path file) {
        Optional<Path> root = rootOf(file);
        Matcher translation = TRANSLATION.matcher(PathText.relative(site, file));
        if (root.isEmpty() || !translation.lookingAt()) {
            return root;
        }
        // The configuration does not say which plugin reads which folder, so that is told by the original's existence.
        Path relative = root.get().relativize(file);
        return Stream.concat(Stream.of(PathText.resolve(site, usualFolder(translation))), folders.stream())
                .filter(folder -> Files.exists(folder.resolve(relative)))
                .findFirst()
                .or(() -> root);
    }

    /** Returns the path of a translation's original, or the path itself if it is not a translation. */
    Path originalOf(Path file) {
        return rootOf(file)
                .map(root -> originalRootOf(file).orElse(root).resolve(root.relativize(file)))
                .orElse(file);
    }

    boolean hasTranslations() {
        return Files.isDirectory(site.resolve("i18n"));
    }

    private static String usualFolder(Matcher translation) {
        String id = translation.group(2) == null ? "" : translation.group(2).substring(1);
        String version = translation.group(3);
        if (version == null) {
            return translation.group(1).equals("blog") ? "blog" : "src/pages";
        } else if (version.equals("current")) {
            return id.isEmpty() ? "docs" : id;
        }
        return (id.isEmpty() ? "" : id + "_") + "versioned_docs/" + version;
    }
}
