package org.cmdlink.internal.site.maven;

import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.markdown.MarkdownDialect;
import org.cmdlink.internal.site.TemplatedMarkdown;

/**
 * The Markdown dialect of Doxia 2.0.0, which renders Maven sites. Doxia converts each link to its own model, which
 * loses {@code data-} attributes and changes some URLs, so this class also adapts or rejects such links. The rule for
 * fragments mirrors {@code DoxiaUtils.encodeId}.
 */
final class DoxiaDialect implements MarkdownDialect {
    // Matches Velocity syntax: unparsed content, #[[text]]# (the group "literal"); a comment, ## text or #* text *#
    // (the group "hidden"); or a reference such as $name, ${project.version} or $tool.format($date).
    private static final Pattern VELOCITY = Pattern.compile(
            "(?s)#\\[\\[(?<literal>.*?)(?:]]#|\\z)|(?<hidden>##[^\\r\\n]*+\\R?|#\\*.*?(?:\\*#|\\z))"
                    + "|(?<!\\\\)\\$!?(?:\\{[A-Za-z][^{}\\r\\n]*+}|(?<!\\$\\$)[A-Za-z]\\w*+(?:\\.[A-Za-z]\\w*+(?:\\([^()\\r\\n]*+\\))?)*+)");
    /** Masks nothing, but has the two groups that {@link TemplatedMarkdown} requires. */
    private static final Pattern NO_TEMPLATES = Pattern.compile("\\A(?<literal>)(?<hidden>)");
    /** Matches a character that an id can't contain, or an underscore that would look like the start of an escape. */
    private static final Pattern NOT_IN_ID = Pattern.compile("[^\\w.-]|(?<=\\.)_");

    private static final String COMMAND_PREFIX = "#cmd:";

    private DoxiaDialect() {}

    /**
     * Returns the markup for a Markdown page.
     *
     * @param velocity whether Velocity processes the page first, in which case {@code ##} starts a comment and not a
     *     heading
     */
    static Markup markdown(boolean velocity) {
        return new TemplatedMarkdown(
                        velocity ? VELOCITY : NO_TEMPLATES, TemplatedMarkdown.WITH_DEFINITION_LISTS, new DoxiaDialect())
                .mapOccurrences(DoxiaDialect::adaptOccurrence);
    }

    /** Returns a copy of the occurrence whose rewritten link survives Doxia's conversion. */
    static LinkOccurrence adaptOccurrence(LinkOccurrence occurrence) {
        return occurrence.mapOutputLink(DoxiaDialect::adaptLink);
    }

    @Override
    public Optional<String> destination(OutputLink link) {
        return link.isScript() ? Optional.empty() : Optional.of(link.href());
    }

    /**
     * Returns the link in a form that Doxia leaves intact. Doxia irreversibly encodes a fragment that is not a valid
     * id, so a command is written as a valid id that {@code cmdlink.js} can decode: {@code #cmd:app.open} becomes
     * {@code #cmd._3Aapp.open}.
     *
     * @throws UnwritableException if the link has no such form
     */
    private static OutputLink adaptLink(OutputLink link) throws UnwritableException {
        String href = link.href();
        if (!link.data().isEmpty()) {
            throw new UnwritableException(
                    "Doxia drops the attribute that holds prompts and typed values; declare the parameters' types, or write the page in AsciiDoc");
        }
        if (href.startsWith(COMMAND_PREFIX)) {
            return link.withHref("#"
                    + NOT_IN_ID
                            .matcher(href.substring(1))
                            .replaceAll(match -> "._"
                                    + HexFormat.of().withUpperCase().toHexDigits((byte)
                                            match.group().charAt(0))));
        }
        if (!href.contains("://") && href.matches("[^#]*+#.*[=,?].*")) {
            throw new UnwritableException("Doxia encodes the fragment of a relative URL; use an absolute one");
        }
        return link;
    }
}
