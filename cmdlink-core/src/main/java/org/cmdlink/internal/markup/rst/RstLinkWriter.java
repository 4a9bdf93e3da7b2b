package org.cmdlink.internal.markup.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * Creates the edits that replace one link in reStructuredText, usually with {@code `label <url>`__}. If the text has a
 * {@link WidthConstraint} or the link needs {@code data-} attributes, a substitution reference takes the link's place,
 * and its definition is appended to the file.
 *
 * <p>New links are anonymous, because named links clash when their labels repeat. They have no CSS class, because only
 * raw HTML could set one.
 */
final class RstLinkWriter {
    private static final Pattern SPECIAL_IN_LABEL = Pattern.compile("[\\\\`<>]");
    private static final Pattern NON_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]++");
    private static final int FREE_NAME_LENGTH = 12;

    private final AppendedDefinitions definitions;
    private final MappedText link;
    private final WidthConstraint constraint;
    private final int number;

    /** Creates a writer that replaces the text {@code link}. */
    RstLinkWriter(AppendedDefinitions definitions, MappedText link, WidthConstraint constraint) {
        this.definitions = definitions;
        this.link = link;
        this.constraint = constraint;
        number = definitions.nextNumber();
    }

    /**
     * Returns a replacer for a link without a label of its own. On a side where the link touches text that inline
     * markup may not be adjacent to, an escaped space is inserted.
     */
    LinkReplacer forWholeLink(boolean touchesTextBefore, boolean touchesTextAfter) {
        String before = touchesTextBefore ? "\\ " : "";
        String after = touchesTextAfter ? "\\ " : "";
        // A section's id comes from the letters and digits in its title's source, so the name must keep them.
        String words = NON_ALPHANUMERIC.matcher(link.text()).replaceAll(" ").strip();
        boolean nameReserved = constraint == WidthConstraint.TITLE
                && !touchesTextBefore
                && !touchesTextAfter
                && definitions.tryReserve(words);
        return outputLink -> {
            if (constraint.isFree() && outputLink.data().isEmpty()) {
                return List.of(span().replaceWith(before + anonymousLink(escapeLabel(outputLink), outputLink) + after));
            }
            return substitute(
                    before + "|", "|" + after, escapeLabel(outputLink), outputLink, nameReserved ? words : null);
        };
    }

    /**
     * Returns a replacer for {@code `label <url>`_}.
     *
     * @param named whether the link ends with a single underscore, and so defines its label as a target for other
     *     references
     */
    LinkReplacer forPhrase(String rawLabel, SourceSpan urlSpan, boolean named) {
        if (rawLabel.isEmpty()) {
            return forWholeLink(false, false);
        }
        String label = rawLabel.replace('\n', ' ');
        // A section's id comes from its title's text, so using the label as the name keeps the id.
        boolean nameReserved = constraint == WidthConstraint.TITLE && definitions.tryReserve(label);
        return outputLink -> {
            if (constraint.isFree() && outputLink.data().isEmpty()) {
                return List.of(urlSpan.replaceWith(RstUrls.escape(outputLink.href())));
            }
            List<Edit> edits = substitute("|", "|", label, outputLink, nameReserved ? label : null);
            if (named) {
                edits.add(definitions.append("_`" + label + "`: " + RstUrls.escape(outputLink.href())));
            }
            return edits;
        };
    }

    /**
     * Returns a replacer for the URL of a hyperlink target or an image. In a table cell, it writes a reference to a new
     * target, which is appended to the file.
     */
    LinkReplacer forTargetUrl() {
        return outputLink -> {
            if (!outputLink.data().isEmpty()) {
                throw new UnwritableException(
                        "a target can't hold prompts, messages or typed values; write `label <URL>`__");
            }
            String href = RstUrls.escape(outputLink.href());
            if (!constraint.isCell()) {
                return List.of(span().replaceWith(href));
            }
            List<Edit> edits = new ArrayList<>();
            String name = overwriteKeepingWidths("`", "`_", edits);
            edits.add(definitions.append("_" + name + ": " + href));
            return edits;
        };
    }

    /**
     * Replaces the link with a substitution reference, and appends the definition.
     *
     * @param reservedName the name of the substitution, or null to generate one
     */
    private List<Edit> substitute(
            String open, String close, String label, OutputLink outputLink, @Nullable String reservedName)
            throws UnwritableException {
        List<Edit> edits = new ArrayList<>();
        String name;
        if (reservedName != null || constraint.isFree()) {
            name = reservedName == null ? definitions.generateName(number, FREE_NAME_LENGTH) : reservedName;
            edits.add(span().replaceWith(open + name + close));
        } else {
            name = overwriteKeepingWidths(open, close, edits);
        }
        String content = outputLink.data().isEmpty()
                ? "replace:: " + anonymousLink(label, outputLink)
                : "raw:: html\n\n   " + outputLink.openingTag() + HtmlText.escapeText(label.replaceAll("\\\\(.)", "$1"))
                        + "</a>";
        edits.add(definitions.append("|" + name + "| " + content));
        return edits;
    }

    /**
     * Adds edits that overwrite the link with a generated name between two delimiters, so that each line keeps its
     * width. Returns the name, which has a space for each line break.
     */
    private String overwriteKeepingWidths(String open, String close, List<Edit> edits) throws UnwritableException {
        List<SourceSpan> lines = lines();
        int[] widths = lines.stream().mapToInt(RstLinkWriter::width).toArray();
        widths[0] -= open.length();
        widths[widths.length - 1] -= close.length();
        boolean fits = IntStream.of(widths).allMatch(width -> width > 0);
        String letters =
                definitions.generateName(number, fits ? IntStream.of(widths).sum() : 0);
        StringJoiner name = new StringJoiner(" ");
        for (int i = 0, used = 0; i < widths.length; used += widths[i++]) {
            String part = letters.substring(used, used + widths[i]);
            name.add(part);
            edits.add(lines.get(i).replaceWith((i == 0 ? open : "") + part + (i == widths.length - 1 ? close : "")));
        }
        return name.toString();
    }

    private List<SourceSpan> lines() {
        List<SourceSpan> lines = new ArrayList<>();
        int start = 0;
        for (String line : link.text().split("\n", -1)) {
            lines.add(link.span(start, start + line.length()));
            start += line.length() + 1;
        }
        return lines;
    }

    private static int width(SourceSpan part) {
        String text = part.source().text();
        int column = part.text().contains("\t")
                ? DisplayColumns.columnAfter(0, text, part.source().lineStart(part.line()), part.start())
                : 0;
        return DisplayColumns.columnAfter(column, text, part.start(), part.end()) - column;
    }

    private SourceSpan span() {
        return link.span();
    }

    private static String anonymousLink(String label, OutputLink outputLink) {
        return "`" + label + " <" + RstUrls.escape(outputLink.href()) + ">`__";
    }

    private static String escapeLabel(OutputLink outputLink) {
        return SPECIAL_IN_LABEL
                .matcher(outputLink.label().replaceAll("[\\s\\v]+", " ").strip())
                .replaceAll("\\\\$0");
    }
}
