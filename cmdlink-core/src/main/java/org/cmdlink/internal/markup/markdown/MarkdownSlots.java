package org.cmdlink.internal.markup.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.Anchor;
import org.cmdlink.internal.markup.Slot;
import org.cmdlink.internal.markup.UnwritableException;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Html;
import org.cmdlink.internal.text.Span;

/** Writes links into Markdown: as Markdown where that can say all, and as raw HTML around the label where not. */
record MarkdownSlots(boolean onlyTags) {
    private static final Pattern SPECIAL_IN_DESTINATION = Pattern.compile("[()]|&(?=#?\\w++;)");

    /**
     * A link with a label of its own.
     *
     * @param needsBrackets whether the text around it would read otherwise with tags in their place
     */
    record Labelled(Span link, Span label, BooleanSupplier needsBrackets) {}

    /** For a link that has no label of its own. Inside brackets, a Markdown link would undo one around it. */
    Slot whole(Span link, boolean inBrackets) {
        return anchor -> {
            String label = label(anchor, link);
            // After these, a '[' would make an image or a reference.
            String before = link.source().text().substring(Math.max(0, link.start() - 1), link.start());
            return List.of(link.replaceWith(
                    anchor.isPlain() && !onlyTags && !inBrackets && !before.equals("!") && !before.equals("]")
                            ? "[" + label + "](" + destination(anchor) + ")"
                            : anchor.openingTag() + label + "</a>"));
        };
    }

    /** For {@code [label](destination "title")}; the title is as written, with its quotes. */
    Slot inline(Labelled link, Span destination, String title) {
        return anchor -> {
            List<Edit> edits = new ArrayList<>();
            if (!onlyTags && anchor.data().isEmpty() && (anchor.isPlain() || link.needsBrackets.getAsBoolean())) {
                edits.add(destination.replaceWith(destination(anchor)));
            } else {
                edits.addAll(tags(link, anchor, title));
            }
            if (link.label.start() == link.label.end()) {
                edits.add(link.label.replaceWith(label(anchor, link.link)));
            }
            return edits;
        };
    }

    /** For a reference definition. It has no class, and the uses only change where they must carry data. */
    Slot definition(Span destination, List<Labelled> uses) {
        return anchor -> {
            List<Edit> edits = new ArrayList<>(List.of(destination.replaceWith(destination(anchor))));
            if (onlyTags || !anchor.data().isEmpty()) {
                for (Labelled use : uses) {
                    edits.addAll(tags(use, anchor, ""));
                }
            }
            return edits;
        };
    }

    private List<Edit> tags(Labelled labelled, Anchor anchor, String title) throws UnwritableException {
        if (!onlyTags && labelled.needsBrackets.getAsBoolean()) {
            throw new UnwritableException(
                    "it needs HTML tags, with which the brackets or emphasis around it would pair otherwise; escape those that are meant as text");
        }
        Span link = labelled.link;
        Span label = labelled.label;
        String tag = anchor.openingTag();
        if (!title.isEmpty()) {
            String tip = LinkGrammar.unescape(title.substring(1, title.length() - 1));
            tag = tag.substring(0, tag.length() - 1) + Anchor.attribute("title", tip) + ">";
        }
        // A tag that is alone on its line would start an HTML block, in which the label is no Markdown.
        String guard = label.text().lines().findFirst().orElse("text").isBlank() ? "<!---->" : "";
        return List.of(new Edit(link.start(), label.start(), tag + guard), new Edit(label.end(), link.end(), "</a>"));
    }

    private static String destination(Anchor anchor) {
        return SPECIAL_IN_DESTINATION
                .matcher(anchor.href())
                .replaceAll(m -> m.group().equals("&") ? "&amp;" : "\\\\$0");
    }

    private static String label(Anchor anchor, Span link) {
        boolean encodable = link.source().encoding().canEncode(anchor.label());
        return Html.escape(
                anchor.label(), c -> c < ' ' || "\\`*_[]<>&|~{}$#!\"".indexOf(c) >= 0 || (c > '~' && !encodable));
    }
}
