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
 * Writes a link into reStructuredText. Where the text can't change freely, a substitution reference takes the link's
 * place, and the link goes to the appendix. Links are anonymous, since named ones clash when their labels repeat, and
 * have no class, since only raw HTML could say one.
 */
final class RstLinkWriter {
    private static final Pattern SPECIAL_IN_LABEL = Pattern.compile("[\\\\`<>]");
    private static final Pattern NO_WORDS = Pattern.compile("[^\\p{L}\\p{N}]++");
    private static final int FREE_NAME_LENGTH = 12;

    private final Appendix appendix;
    private final MappedText link;
    private final WidthConstraint room;
    private final int number;

    /** The excerpt is the text to be replaced. */
    RstLinkWriter(Appendix appendix, MappedText link, WidthConstraint room) {
        this.appendix = appendix;
        this.link = link;
        this.room = room;
        number = appendix.nextNumber();
    }

    /** For a link without a label. A glued side touches text that inline markup can't touch. */
    LinkReplacer whole(boolean gluedBefore, boolean gluedAfter) {
        String before = gluedBefore ? "\\ " : "";
        String after = gluedAfter ? "\\ " : "";
        // A section's id is made of the letters and digits of its title as written.
        String words = NO_WORDS.matcher(link.text()).replaceAll(" ").strip();
        boolean keepsWording = room == WidthConstraint.TITLE && !gluedBefore && !gluedAfter && appendix.reserve(words);
        return anchor -> room.isFree() && anchor.data().isEmpty()
                ? List.of(span().replaceWith(before + reference(label(anchor), anchor) + after))
                : substitute(before + "|", "|" + after, label(anchor), anchor, keepsWording ? words : null);
    }

    /** For {@code `label <address>`_}. A named one also defines its label, for other references to use. */
    LinkReplacer phrase(String typedLabel, SourceSpan address, boolean named) {
        if (typedLabel.isEmpty()) {
            return whole(false, false);
        }
        String label = typedLabel.replace('\n', ' ');
        // A section is named by its title as written, so there the label makes the best name.
        boolean keepsWording = room == WidthConstraint.TITLE && appendix.reserve(label);
        return anchor -> {
            if (room.isFree() && anchor.data().isEmpty()) {
                return List.of(address.replaceWith(Addresses.escaped(anchor.href())));
            }
            List<Edit> edits = substitute("|", "|", label, anchor, keepsWording ? label : null);
            if (named) {
                edits.add(appendix.define("_`" + label + "`: " + Addresses.escaped(anchor.href())));
            }
            return edits;
        };
    }

    /** For the address of a target or an image. In a table it gives way to the name of a target in the appendix. */
    LinkReplacer address() {
        return anchor -> {
            if (!anchor.data().isEmpty()) {
                throw new UnwritableException(
                        "a target can't carry prompts, messages or typed values; write `label <address>`__");
            }
            String href = Addresses.escaped(anchor.href());
            if (!room.isCell()) {
                return List.of(span().replaceWith(href));
            }
            List<Edit> edits = new ArrayList<>();
            String name = fillLines("`", "`_", edits);
            edits.add(appendix.define("_" + name + ": " + href));
            return edits;
        };
    }

    private List<Edit> substitute(String open, String close, String label, OutputLink anchor, @Nullable String wording)
            throws UnwritableException {
        List<Edit> edits = new ArrayList<>();
        String name;
        if (wording != null || room.isFree()) {
            name = wording == null ? appendix.name(number, FREE_NAME_LENGTH) : wording;
            edits.add(span().replaceWith(open + name + close));
        } else {
            name = fillLines(open, close, edits);
        }
        String content = anchor.data().isEmpty()
                ? "replace:: " + reference(label, anchor)
                : "raw:: html\n\n   " + anchor.openingTag() + HtmlText.text(label.replaceAll("\\\\(.)", "$1")) + "</a>";
        edits.add(appendix.define("|" + name + "| " + content));
        return edits;
    }

    /** Overwrites each line of the link with as many columns of a name between two marks, and gives the name. */
    private String fillLines(String open, String close, List<Edit> edits) throws UnwritableException {
        List<SourceSpan> lines = lines();
        int[] widths = lines.stream().mapToInt(RstLinkWriter::width).toArray();
        widths[0] -= open.length();
        widths[widths.length - 1] -= close.length();
        boolean fits = IntStream.of(widths).allMatch(width -> width > 0);
        String letters = appendix.name(number, fits ? IntStream.of(widths).sum() : 0);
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
                ? Columns.after(0, text, part.source().lineStart(part.line()), part.start())
                : 0;
        return Columns.after(column, text, part.start(), part.end()) - column;
    }

    private SourceSpan span() {
        return link.span();
    }

    private static String reference(String label, OutputLink anchor) {
        return "`" + label + " <" + Addresses.escaped(anchor.href()) + ">`__";
    }

    private static String label(OutputLink anchor) {
        return SPECIAL_IN_LABEL
                .matcher(anchor.label().replaceAll("[\\s\\v]+", " ").strip())
                .replaceAll("\\\\$0");
    }
}
