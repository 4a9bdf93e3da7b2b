package org.cmdlink.internal.site.sphinx;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.text.PathText;

/**
 * Knows which {@code .po} files translate a site's pages. With {@code locale_dirs = ["locale"]}, the file
 * {@code locale/fr/LC_MESSAGES/guide.po} has the text domain {@code guide}, and translates the page or the folder of
 * that name. Mirrors {@code CatalogRepository} and {@code docname_to_domain} in Sphinx 5.3.0.
 *
 * @param language the language that is being built, or empty if every language counts
 */
record TranslationFolders(List<Path> folders, String language) {
    /** Matches the path of a file below a locale folder. Group 1 is the language, and group 2 the text domain. */
    private static final Pattern PO_FILE = Pattern.compile("([^/]++)/LC_MESSAGES/(.+)\\.po");

    /** The text domain of a theme's own texts, which are not parsed as markup. */
    private static final String THEME_DOMAIN = "sphinx";

    /** Returns the text domain of a file, or empty if it translates no page. */
    Optional<String> domainOf(Path file) {
        return match(file).map(path -> path.group(2));
    }

    /** Returns a translation's path below its locale folder, or empty if the file is not a translation. */
    Optional<String> pathOf(Path file) {
        return match(file).map(MatchResult::group);
    }

    private Optional<MatchResult> match(Path file) {
        for (Path folder : folders) {
            Matcher path = PO_FILE.matcher(file.startsWith(folder) ? PathText.relative(folder, file) : "");
            if (path.matches() && isBuilt(path.group(1)) && !path.group(2).equals(THEME_DOMAIN)) {
                return Optional.of(path);
            }
        }
        return Optional.empty();
    }

    /** gettext falls back from {@code pt_BR} to {@code pt}, so only the first part of a language is compared. */
    private boolean isBuilt(String folderName) {
        return language.isEmpty() || firstPart(folderName).equals(firstPart(language));
    }

    private static String firstPart(String language) {
        return language.replaceFirst("[-_.@].*", "");
    }
}
