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

/** Doxia's Markdown. Its links pass through Doxia's own model, which has no room for some of what HTML can say. */
final class Doxia implements MarkdownDialect {
    private static final Pattern VELOCITY = Pattern.compile(
            "(?s)#\\[\\[(?<literal>.*?)(?:]]#|\\z)|(?<hidden>##[^\\r\\n]*+\\R?|#\\*.*?(?:\\*#|\\z))"
                    + "|(?<!\\\\)\\$!?(?:\\{[A-Za-z][^{}\\r\\n]*+}|(?<!\\$\\$)[A-Za-z]\\w*+(?:\\.[A-Za-z]\\w*+(?:\\([^()\\r\\n]*+\\))?)*+)");
    private static final Pattern NO_TEMPLATES = Pattern.compile("\\A(?<literal>)(?<hidden>)");
    private static final Pattern NOT_IN_ID = Pattern.compile("[^\\w.-]|(?<=\\.)_");
    private static final String COMMAND = "#cmd:";

    private Doxia() {}

    /** Takes whether Velocity reads it first, to which {@code ##} starts a comment. */
    static Markup markdown(boolean velocity) {
        return new TemplatedMarkdown(
                        velocity ? VELOCITY : NO_TEMPLATES, TemplatedMarkdown.WITH_DEFINITION_LISTS, new Doxia())
                .adapting(Doxia::through);
    }

    /** A link that passes through Doxia. */
    static LinkOccurrence through(LinkOccurrence link) {
        return link.mapOutputLink(Doxia::carried);
    }

    @Override
    public Optional<String> destination(OutputLink anchor) {
        return Optional.of(anchor.href()).filter(unused -> !anchor.isScript());
    }

    /** Doxia encodes a fragment that is no id, in a way that can't be undone. {@code cmdlink.js} also takes one that is. */
    private static OutputLink carried(OutputLink anchor) throws UnwritableException {
        String href = anchor.href();
        if (!anchor.data().isEmpty()) {
            throw new UnwritableException(
                    "Doxia drops the attribute that holds prompts and typed values; declare the parameters' types, or write the page in AsciiDoc");
        }
        if (href.startsWith(COMMAND)) {
            return anchor.withHref("#"
                    + NOT_IN_ID
                            .matcher(href.substring(1))
                            .replaceAll(sign -> "._"
                                    + HexFormat.of().withUpperCase().toHexDigits((byte)
                                            sign.group().charAt(0))));
        }
        if (!href.contains("://") && href.matches("[^#]*+#.*[=,?].*")) {
            throw new UnwritableException("Doxia encodes the fragment of a relative address; make it absolute");
        }
        return anchor;
    }
}
