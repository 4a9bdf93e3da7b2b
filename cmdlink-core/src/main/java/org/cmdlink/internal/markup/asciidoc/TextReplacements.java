package org.cmdlink.internal.markup.asciidoc;

import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.Rule;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.MappedText;
import org.jspecify.annotations.Nullable;

/**
 * Predicts how Asciidoctor's typographic replacements and its other inline macros change a link destination. For
 * example, {@code a--b} gets a dash, and an email address becomes a link of its own.
 *
 * <p>Mirrors {@code Asciidoctor::Substitutors#sub_replacements} and parts of {@code sub_macros} in Asciidoctor 2.0.26.
 */
final class TextReplacements {
    /**
     * Matches text that is replaced, such as {@code (C)}, {@code --}, {@code ...} or {@code ->}. Group 1 is the
     * backslash that prevents the replacement.
     */
    private static final Pattern TYPOGRAPHY = Pattern.compile(
            "(\\\\)?(\\((?:C|R|TM)\\)|(?<=\\w\\\\?)--(?=\\w)|\\.\\.\\.|`'|(?<=\\p{Alnum}\\\\?)'(?=\\p{Alpha})|[-=]>|<[-=])",
            Pattern.UNICODE_CHARACTER_CLASS);

    /** Every match of {@link #TYPOGRAPHY} contains one of these strings, which are much faster to search for. */
    private static final List<String> TYPOGRAPHY_HINTS = List.of("(", "--", "...", "'", "<", ">");

    /** Matches an entity such as <code>&amp;amp;</code> or <code>&amp;#38;</code> in group 2. Group 1 is an escaping backslash. */
    private static final Pattern ENTITY =
            Pattern.compile("(\\\\)?(&(?:[a-zA-Z]{2,}+\\d{0,2}|#\\d{2,6}|#x\\p{XDigit}{2,5});)");

    /** Matches an email address that Asciidoctor would turn into a link, as in {@code ?to=ann@example.org}. */
    private static final Pattern EMAIL_ADDRESS = Pattern.compile(
            "(?<![\\w.%+&-])(?:(?<![\\\\:/>])|(?=[.%+&-]))[.%+&-]*+\\w[\\w.%+&-]*+@\\p{Alnum}[\\w.-]{0,250}\\.[a-zA-Z]{2,5}\\b");

    /** Matches the start of a nested URL that Asciidoctor would turn into a link, as in {@code (https://a}. */
    private static final Pattern WEB_URL = Pattern.compile("[<>&();](?:https?|file|ftp|irc)://.");

    /**
     * Matches one character that could trigger a substitution, such as {@code *} or the second hyphen of {@code --}.
     */
    private static final Pattern RISKY =
            Pattern.compile("(?<=-)-|(?<=\\.\\.)\\.|['()@*$+~]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})");

    private TextReplacements() {}

    /** Returns the text that the browser gets if nothing damages it: escapes are removed and entities are decoded. */
    static String apply(String text) {
        if (text.indexOf('\\') < 0 && text.indexOf(';') < 0) {
            return text;
        }
        String unescaped = TYPOGRAPHY.matcher(text).replaceAll("$2");
        return ENTITY.matcher(unescaped)
                .replaceAll(m -> Matcher.quoteReplacement(
                        m.group(1) == null ? HtmlText.unescapeAttribute(m.group(2)) : m.group(2)));
    }

    static MappedText apply(MappedText text) {
        return text.replace(ENTITY, entity -> apply(entity.group())).decodedAs(apply(text.text()));
    }

    /** Returns a mistake for the first typographic replacement in a destination, or null if there is none. */
    static @Nullable Mistake findDamage(MappedText text) {
        if (TYPOGRAPHY_HINTS.stream().noneMatch(text.text()::contains)) {
            return null;
        }
        return TYPOGRAPHY
                .matcher(text.text())
                .results()
                .filter(found -> found.group(1) == null)
                .findFirst()
                .map(found -> mangledLink("Asciidoctor turns '" + found.group() + "' in this URL into "
                                + describeResult(found.group()))
                        .at(text.span(found.start(), found.end())))
                .orElse(null);
    }

    static Mistake mangledLink(String message) {
        return Mistake.of(Rule.MANGLED_LINK, message).withAdvice("percent-encode those characters, as %2D%2D for --");
    }

    /** Returns a message if a part of a destination would be parsed as another macro, or null if none would. */
    static @Nullable String findDamageByMacros(String text) {
        if (text.indexOf('@') >= 0 && EMAIL_ADDRESS.matcher(text).find()) {
            return "Asciidoctor turns the email address in this URL into a link of its own";
        }
        if (text.contains("://") && WEB_URL.matcher(text).find()) {
            return "Asciidoctor turns the web address in this URL into a link of its own";
        }
        int term = text.indexOf("((");
        return term >= 0 && text.indexOf("))", term + 3) >= 0
                ? "Asciidoctor reads '((…))' in this URL as an index term"
                : null;
    }

    /**
     * Percent-encodes the characters that Asciidoctor might change, for places where no passthrough can protect a URL.
     */
    static String encodeRiskyCharacters(String href) {
        return RISKY.matcher(href)
                .replaceAll(m -> "%"
                        + HexFormat.of().withUpperCase().toHexDigits((byte)
                                m.group().charAt(0)));
    }

    private static String describeResult(String original) {
        return switch (original) {
            case "--" -> "a dash";
            case "..." -> "an ellipsis";
            case "'", "`'" -> "a curly apostrophe";
            default -> original.startsWith("(") ? "a symbol" : "an arrow";
        };
    }
}
