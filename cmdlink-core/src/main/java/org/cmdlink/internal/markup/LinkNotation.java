package org.cmdlink.internal.markup;

import java.util.Optional;
import java.util.regex.Pattern;

/** The way in which a markup writes an ordinary link, for the advice and the repair of a link in another notation. */
public enum LinkNotation {
    MARKDOWN("Markdown", "[label](URL)"),
    ASCIIDOC("AsciiDoc", "link:URL[label]"),
    RST("reStructuredText", "`label <URL>`__"),
    HTML("HTML", "<a href=\"URL\">label</a>");

    /** Matches a label that means the same in every markup, and so can be moved from one to another. */
    private static final Pattern PORTABLE_LABEL = Pattern.compile("[^\\[\\]<>`\\\\=|\\r\\n]++");

    /** Matches a URL that none of Asciidoctor's substitutions changes. */
    private static final Pattern PLAIN_ASCIIDOC_URL =
            Pattern.compile("(?!.*(?:--|\\.\\.\\.))[A-Za-z][A-Za-z0-9.:/?=&%-]*+");

    private final String title;
    private final String pattern;

    LinkNotation(String title, String pattern) {
        this.title = title;
        this.pattern = pattern;
    }

    String title() {
        return title;
    }

    /** Returns the general form of a link, such as {@code [label](URL)}. */
    String pattern() {
        return pattern;
    }

    /** Writes a link, or returns empty if it might be read differently from what was meant. */
    Optional<String> write(String label, String url) {
        if (!PORTABLE_LABEL.matcher(label).matches() || url.contains("\\")) {
            return Optional.empty();
        }
        return switch (this) {
            case MARKDOWN ->
                Optional.of("[" + label + "](" + url.replace("(", "%28").replace(")", "%29") + ")");
            case ASCIIDOC -> writeAsciiDoc(label, url);
            case RST -> Optional.of("`" + label + " <" + url.replaceFirst("_$", "%5F") + ">`__");
            // A page is usually generated, so the mistake has to be fixed in its source.
            case HTML -> Optional.empty();
        };
    }

    private static Optional<String> writeAsciiDoc(String label, String url) {
        if (PLAIN_ASCIIDOC_URL.matcher(url).matches()) {
            return Optional.of("link:" + url + "[" + label + "]");
        }
        return url.contains("+") ? Optional.empty() : Optional.of("link:++" + url + "++[" + label + "]");
    }
}
