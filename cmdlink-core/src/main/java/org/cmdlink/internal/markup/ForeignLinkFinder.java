package org.cmdlink.internal.markup;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.text.ForwardSearch;
import org.cmdlink.internal.text.MappedText;
import org.jspecify.annotations.Nullable;

/**
 * Finds command links that are plain text because they are written in another markup's notation, such as
 * {@code cmd:app.open[Open]} in Markdown, or with their brackets reversed, as in {@code (Open)[cmd:app.open]}.
 */
public final class ForeignLinkFinder {
    private static final String NOT_AFTER_WORD = "(?<![\\p{L}\\p{N}_\\\\:/#=-])";
    private static final String BRACKETED_LABEL = "\\[(?<label>[^\\[\\]]{0,500}+)]";

    /** The notations. Each pattern has the groups {@code label} and {@code url}. */
    private enum Form {
        /** Matches {@code cmd:app.open[Open,path=a.txt]}. */
        MACRO(LinkNotation.ASCIIDOC, NOT_AFTER_WORD + "(?<url>cmd:[^\\s\\[\\]<>`\"?()]{1,500}+)" + BRACKETED_LABEL),

        /** Matches {@code link:cmd:app.open[Open]} and {@code link:++:lref:index++[Home]}. */
        LINK_MACRO(
                LinkNotation.ASCIIDOC,
                NOT_AFTER_WORD + "link:(\\+\\+)?+(?<url>[^\\s\\[\\]]{1,2000}?)(?:\\1)?" + BRACKETED_LABEL),

        /** Matches {@code [Open](cmd:app.open)}, whose URL may have parentheses. */
        MARKDOWN(
                LinkNotation.MARKDOWN,
                "(?<!\\\\)" + BRACKETED_LABEL
                        + "\\((?<url>(?:[^\\s()]{1,2000}+|\\((?:[^\\s()]{1,2000}+|\\([^\\s()]{0,2000}+\\)){0,9}+\\)){1,9}+)(?<title> \"[^\"]{0,500}+\")?\\)"),

        /** Matches {@code `Open <cmd:app.open>`_}. */
        RST(LinkNotation.RST, "(?<![`\\\\])`(?<label>[^`<]{1,500}+)<(?<url>[^\\s<>`]{1,2000}+)>`__?+(?!\\w)"),

        /** Matches {@code (Open)[cmd:app.open]}. */
        REVERSED(null, "(?<![\\p{L}\\p{N}_\\\\\\])])\\((?<label>[^()]{1,500}+)\\)\\[(?<url>[^\\s\\[\\]]{1,2000}+)]");

        private final @Nullable LinkNotation notation;

        private final Pattern pattern;

        Form(@Nullable LinkNotation notation, String regex) {
            this.notation = notation;
            pattern = Pattern.compile(regex);
        }
    }

    private final MappedText mappedText;
    private final String text;
    private final LinkNotation own;
    private final LinkFilter linkFilter;

    private ForeignLinkFinder(MappedText mappedText, LinkNotation own, LinkFilter linkFilter) {
        this.mappedText = mappedText;
        text = mappedText.text();
        this.own = own;
        this.linkFilter = linkFilter;
    }

    /**
     * Returns the links in prose that the markup does not read as links.
     *
     * @param own the notation of the markup that the text is in
     * @param isPlainText tests whether the character at an index is ordinary text, and not code or a part of a link
     */
    public static List<LinkOccurrence> find(
            MappedText text, LinkNotation own, LinkFilter linkFilter, IntPredicate isPlainText) {
        return mayBeIn(text.text(), own, linkFilter)
                ? new ForeignLinkFinder(text, own, linkFilter).find(isPlainText)
                : List.of();
    }

    /** Returns whether text may contain such a link. It is fast, and misses none. */
    public static boolean mayBeIn(String text, LinkNotation own, LinkFilter linkFilter) {
        return ForwardSearch.of(text, "[", at -> mayUseBracket(text, at, linkFilter))
                                .next(0)
                        >= 0
                || (own != LinkNotation.MARKDOWN
                        && ForwardSearch.of(text, "](", at -> startsCommandUrl(text, at + 2, linkFilter))
                                        .next(0)
                                >= 0)
                || (own != LinkNotation.RST && text.contains(">`_"));
    }

    /** Returns whether the {@code [} at an index may belong to a macro or to a reversed link. */
    public static boolean mayUseBracket(String text, int bracket, LinkFilter linkFilter) {
        if (text.startsWith(")", bracket - 1) && startsCommandUrl(text, bracket + 1, linkFilter)) {
            return true;
        }
        for (int at = bracket - 1; at >= 0 && text.charAt(at) > ' ' && text.charAt(at) != '['; at--) {
            if (text.charAt(at) == ':' && (text.startsWith("cmd", at - 3) || text.startsWith("link", at - 4))) {
                return true;
            }
        }
        return false;
    }

    private static boolean startsCommandUrl(String text, int start, LinkFilter linkFilter) {
        int end = start;
        while (end < text.length() && text.charAt(end) > ' ' && text.charAt(end) != ']') {
            end++;
        }
        String url = text.substring(start, end);
        return linkFilter.recognizes(url)
                || (url.endsWith(")") && linkFilter.recognizes(url.substring(0, url.length() - 1)));
    }

    private List<LinkOccurrence> find(IntPredicate isPlainText) {
        List<LinkOccurrence> links = new ArrayList<>();
        BitSet taken = new BitSet();
        for (Form form : Form.values()) {
            for (Matcher match = form.pattern.matcher(text); form.notation != own && match.find(); ) {
                // The inside of reStructuredText's form is a code span in Markdown.
                boolean isText =
                        isPlainText.test(match.start()) && (form == Form.RST || isPlainText.test(match.start("url")));
                if (isText && taken.get(match.start(), match.end()).isEmpty() && isCommandUrl(match.group("url"))) {
                    taken.set(match.start(), match.end());
                    links.add(occurrence(form, match));
                }
            }
        }
        return links;
    }

    /** A URL that starts with a colon also occurs in code such as {@code (a + b)[:n]}, so its command must be declared. */
    private boolean isCommandUrl(String url) {
        if (!url.startsWith(":")) {
            return linkFilter.recognizes(url);
        }
        String[] parts = url.substring(1).split(":", 3);
        return linkFilter.declaresCommand(parts[0])
                || (parts.length > 1 && linkFilter.declaresCommand(parts[0] + ":" + parts[1]));
    }

    private LinkOccurrence occurrence(Form form, Matcher match) {
        MappedText link = mappedText.slice(match.start(), match.end());
        Optional<String> corrected = corrected(form, match);
        String message = form.notation == null
                ? "the brackets and parentheses are reversed, so this is not a link"
                : "this is " + form.notation.title() + "'s form of a link, which is plain text in " + own.title();
        Mistake mistake = Mistake.malformed(message, "write " + corrected.orElse(own.pattern()));
        // In reStructuredText, a link can't touch a word.
        boolean standsAlone =
                own != LinkNotation.RST || (!isWordCharacter(match.start() - 1) && !isWordCharacter(match.end()));
        return LinkOccurrence.nearMiss(
                link.span(),
                new RawLink.Destination(mappedText.slice(match.start("url"), match.end("url"))),
                corrected.isPresent() && standsAlone
                        ? mistake.withReplacement(link, corrected.get())
                        : mistake.at(link));
    }

    private Optional<String> corrected(Form form, Matcher match) {
        if (form == Form.MARKDOWN && match.group("title") != null) {
            return Optional.empty();
        } else if (form != Form.MACRO) {
            return own.write(match.group("label").strip(), match.group("url"));
        }
        MacroConverter macro = new MacroConverter(match.group("url").substring("cmd:".length()), match.group("label"));
        if (!macro.isPortable()) {
            return Optional.empty();
        } else if (macro.label().isEmpty() && own != LinkNotation.HTML && linkFilter.allowsBracketLinks()) {
            return Optional.of(macro.bracketLink());
        }
        return own.write(macro.label(), macro.url());
    }

    private boolean isWordCharacter(int index) {
        return index >= 0 && index < text.length() && Character.isLetterOrDigit(text.charAt(index));
    }
}
