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

/** What Asciidoctor's typography, and the macros that run beside the links', do to the text of a destination. */
final class Replacements {
    /** Group 1 is the backslash that keeps the characters as they are. */
    private static final Pattern TYPOGRAPHY = Pattern.compile(
            "(\\\\)?(\\((?:C|R|TM)\\)|(?<=\\w\\\\?)--(?=\\w)|\\.\\.\\.|`'|(?<=\\p{Alnum}\\\\?)'(?=\\p{Alpha})|[-=]>|<[-=])",
            Pattern.UNICODE_CHARACTER_CLASS);

    /** Each of the above has one of these, which are much quicker to look for. */
    private static final List<String> SIGNS = List.of("(", "--", "...", "'", "<", ">");

    private static final Pattern ENTITY =
            Pattern.compile("(\\\\)?(&(?:[a-zA-Z]{2,}+\\d{0,2}|#\\d{2,6}|#x\\p{XDigit}{2,5});)");
    private static final Pattern MAIL_ADDRESS = Pattern.compile(
            "(?<![\\w.%+&-])(?:(?<![\\\\:/>])|(?=[.%+&-]))[.%+&-]*+\\w[\\w.%+&-]*+@\\p{Alnum}[\\w.-]{0,250}\\.[a-zA-Z]{2,5}\\b");
    private static final Pattern WEB_ADDRESS = Pattern.compile("[<>&();](?:https?|file|ftp|irc)://.");
    private static final Pattern RISKY =
            Pattern.compile("(?<=-)-|(?<=\\.\\.)\\.|['()@*$+~]|(?<!\\p{Alnum})_|_(?!\\p{Alnum})");

    private Replacements() {}

    /** The text as the browser gets it, if nothing damages it: without escapes, and with its entities decoded. */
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

    static @Nullable Mistake damage(MappedText text) {
        if (SIGNS.stream().noneMatch(text.text()::contains)) {
            return null;
        }
        return TYPOGRAPHY
                .matcher(text.text())
                .results()
                .filter(found -> found.group(1) == null)
                .findFirst()
                .map(found -> mangled("Asciidoctor turns '" + found.group() + "' in this destination into "
                                + sign(found.group()))
                        .at(text.span(found.start(), found.end())))
                .orElse(null);
    }

    static Mistake mangled(String message) {
        return Mistake.of(Rule.MANGLED_LINK, message).withAdvice("percent-encode those characters, as %2D%2D for --");
    }

    static @Nullable String damageByMacros(String text) {
        if (text.indexOf('@') >= 0 && MAIL_ADDRESS.matcher(text).find()) {
            return "Asciidoctor turns the mail address in this destination into a link of its own";
        }
        if (text.contains("://") && WEB_ADDRESS.matcher(text).find()) {
            return "Asciidoctor turns the web address in this destination into a link of its own";
        }
        int term = text.indexOf("((");
        return term >= 0 && text.indexOf("))", term + 3) >= 0
                ? "Asciidoctor takes '((…))' in this destination for an index term"
                : null;
    }

    /** Percent-encodes what Asciidoctor might change, for a place where no passthrough can protect an address. */
    static String defuse(String href) {
        return RISKY.matcher(href)
                .replaceAll(m -> "%"
                        + HexFormat.of().withUpperCase().toHexDigits((byte)
                                m.group().charAt(0)));
    }

    private static String sign(String typed) {
        return switch (typed) {
            case "--" -> "a dash";
            case "..." -> "an ellipsis";
            case "'", "`'" -> "a curly apostrophe";
            default -> typed.startsWith("(") ? "a symbol" : "an arrow";
        };
    }
}
