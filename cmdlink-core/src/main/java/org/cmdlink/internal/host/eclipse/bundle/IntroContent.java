package org.cmdlink.internal.host.eclipse.bundle;

import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.Fact;
import org.cmdlink.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * The ids of the pages that one Intro content file defines.
 *
 * @param bundle the folder of the bundle if the file defines a whole Intro, or null if it extends another bundle's
 *     Intro
 */
public record IntroContent(Set<String> pages, @Nullable Path bundle) implements Fact {
    /** Matches a comment, or {@code <page id="start"} with the id in group 1. */
    private static final Pattern PAGE =
            Pattern.compile("(?s)<!--.*?(?:-->|\\z)|<page\\b[^>]*?\\sid\\s*+=\\s*+[\"']([^\"']++)");

    public static Set<String> pagesIn(Source content) {
        return PAGE.matcher(content.text())
                .results()
                .flatMap(page -> Stream.ofNullable(page.group(1)))
                .collect(Collectors.toSet());
    }
}
