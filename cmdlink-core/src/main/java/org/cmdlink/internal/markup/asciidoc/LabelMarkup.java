package org.cmdlink.internal.markup.asciidoc;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.text.Limits;

/**
 * Recognizes the markup in a link's label that Asciidoctor converts before the link itself, such as {@code btn:[Save]}.
 * Its brackets and commas don't end the label, and must not be escaped.
 *
 * <p>Mirrors the order of {@code Asciidoctor::Substitutors#sub_macros} in Asciidoctor 2.0.26.
 */
final class LabelMarkup {
    private static final String BRACKETS = "\\[(?:[^\\]\\\\]++|\\\\.)*+]";

    /** Matches a macro such as {@code icon:play[2x]}. */
    private static final String MACRO =
            "(?:(?:image|icon):[^:\\s\\[\\]][^\\n\\[\\]]*+|indexterm2?:|(?:pass|stem|latexmath|asciimath):[a-z,-]*+)"
                    + BRACKETS;

    /** Matches the role of formatted text, as in {@code [.red]#Stop#}. */
    private static final String ROLE = "|\\[[^\\[\\]]++](?=([#*_`])\\1?\\S[^\\]]*?\\1)";

    /** Matches {@code kbd:[Ctrl+S]}, {@code btn:[Save]}, {@code menu:File[Save]} or {@code "File > Save"}. */
    private static final String EXPERIMENTAL = "|(?:kbd:|btn:|menu:[\\p{L}\\p{N}_&][^\\n\\[\\]]*+)" + BRACKETS
            + "|\"[\\p{L}\\p{N}_&][^\"\\]]*?\\s>\\s[^\"\\]]*+\"";

    private static final Map<String, Pattern> PATTERNS = Stream.of("", ROLE, EXPERIMENTAL, ROLE + EXPERIMENTAL)
            .collect(Collectors.toUnmodifiableMap(
                    more -> more, more -> Pattern.compile("(?s)(?<!\\\\)(?:" + MACRO + more + ")")));

    private final Pattern pattern;

    LabelMarkup(InlineText text) {
        pattern = requireNonNull(PATTERNS.get((text.has(Substitution.QUOTES) ? ROLE : "")
                + (text.scope().isSet("experimental") ? EXPERIMENTAL : "")));
    }

    /**
     * Returns the text from an index up to the first of some characters that is neither escaped nor inside such markup.
     * Each character of the markup is replaced by a letter.
     */
    String maskUntil(String text, int from, String ends) {
        StringBuilder masked = new StringBuilder();
        Matcher markup = pattern.matcher(text).useTransparentBounds(true);
        int limit = Math.min(text.length(), from + Limits.LINK_CHARS);
        for (int at = from; at < limit; at = from + masked.length()) {
            if (markup.region(at, limit).lookingAt()) {
                masked.append("x".repeat(markup.end() - at));
            } else if (ends.indexOf(text.charAt(at)) >= 0 && text.charAt(at - 1) != '\\') {
                break;
            } else {
                masked.append(text.charAt(at));
            }
        }
        return masked.toString();
    }

    boolean occursIn(String label) {
        return pattern.matcher(label).find();
    }

    /** Changes the parts of a label that lie outside such markup. */
    String mapOutside(String label, UnaryOperator<String> change) {
        StringBuilder changed = new StringBuilder();
        int copied = 0;
        for (Matcher markup = pattern.matcher(label); markup.find(); copied = markup.end()) {
            changed.append(change.apply(label.substring(copied, markup.start())))
                    .append(markup.group());
        }
        return changed.append(change.apply(label.substring(copied))).toString();
    }
}
