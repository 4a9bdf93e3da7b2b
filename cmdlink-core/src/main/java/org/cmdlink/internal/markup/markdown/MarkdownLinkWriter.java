package org.cmdlink.internal.markup.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Writes links into Markdown: as Markdown where that can say all, and as raw HTML around the label where not.
 *
 * @param whileParsing whether the edits go to {@link RewritingExtension}, which takes only tags and keeps them harmless
 */
record MarkdownLinkWriter(MarkdownDialect dialect, boolean whileParsing) {
    private static final Pattern SPECIAL_IN_DESTINATION = Pattern.compile("[()]|&(?=#?\\w++;)");

    /**
     * A link with a label of its own.
     *
     * @param needsBrackets whether the text around it would read otherwise with tags in their place
     */
    record Labelled(SourceSpan link, SourceSpan label, BooleanSupplier needsBrackets) {}

    @FunctionalInterface
    private interface MarkdownSlot extends LinkReplacer {
        @Override
        default boolean takesCrossReference() {
            return true;
        }
    }

    /** For a link that has no label of its own. Inside brackets, a Markdown link would undo one around it. */
    LinkReplacer whole(SourceSpan link, boolean inBrackets, boolean hasAttributes) {
        return (MarkdownSlot) anchor -> {
            String label = label(anchor, link);
            // After these, a '[' would make an image or a reference.
            String before = link.source().text().substring(Math.max(0, link.start() - 1), link.start());
            boolean glued = before.equals("!") || before.equals("]");
            Optional<String> destination =
                    destination(anchor, dialect.prefersTags(anchor) || inBrackets || glued, () -> hasAttributes);
            return List.of(link.replaceWith(
                    destination.isPresent()
                            ? (glued ? dialect.nothing() : "") + "[" + label + "](" + destination.get() + ")"
                            : dialect.openingTag(anchor) + label + "</a>"));
        };
    }

    /** For {@code [label](destination "title")}; the title is as written, with its quotes. */
    LinkReplacer inline(Labelled link, SourceSpan written, String title) {
        return (MarkdownSlot) anchor -> {
            Optional<String> destination = destination(anchor, dialect.prefersTags(anchor), link.needsBrackets);
            List<Edit> edits = new ArrayList<>(
                    destination.isPresent()
                            ? List.of(written.replaceWith(destination.get()))
                            : tags(link, anchor, title));
            if (link.label.start() == link.label.end()) {
                edits.add(link.label.replaceWith(label(anchor, link.link)));
            }
            return edits;
        };
    }

    /** For a reference definition. It has no class, and the uses only change where Markdown can't say all. */
    LinkReplacer definition(SourceSpan written, List<Labelled> uses) {
        return (MarkdownSlot) anchor -> {
            List<Edit> edits = new ArrayList<>(List.of(
                    written.replaceWith(escaped(dialect.destination(anchor).orElse(anchor.href())))));
            for (Labelled use : uses) {
                if (destination(anchor, dialect.prefersTagsForReferences(anchor), use.needsBrackets)
                        .isEmpty()) {
                    edits.addAll(tags(use, anchor, ""));
                }
            }
            return edits;
        };
    }

    /** Empty where the link is to be written as tags. */
    private Optional<String> destination(OutputLink anchor, boolean ratherTags, BooleanSupplier needsBrackets) {
        if (anchor.crossReference()) {
            return Optional.of(escaped(anchor.href()));
        }
        boolean tags = whileParsing || !anchor.data().isEmpty() || (ratherTags && !needsBrackets.getAsBoolean());
        return tags ? Optional.empty() : dialect.destination(anchor).map(MarkdownLinkWriter::escaped);
    }

    private List<Edit> tags(Labelled labelled, OutputLink anchor, String title) throws UnwritableException {
        if (!whileParsing && labelled.needsBrackets.getAsBoolean()) {
            throw new UnwritableException(
                    "it needs HTML tags, with which the brackets, emphasis or attributes around it would read otherwise; set them apart from it, or escape them");
        }
        SourceSpan link = labelled.link;
        SourceSpan label = labelled.label;
        String tag = dialect.openingTag(anchor);
        if (!title.isEmpty()) {
            String tip = LinkGrammar.unescape(title.substring(1, title.length() - 1));
            tag = tag.substring(0, tag.length() - 1) + OutputLink.attribute("title", tip) + ">";
        }
        // A tag that is alone on its line would start an HTML block, in which the label is no Markdown.
        String guard = label.text().lines().findFirst().orElse("text").isBlank() ? dialect.nothing() : "";
        return List.of(new Edit(link.start(), label.start(), tag + guard), new Edit(label.end(), link.end(), "</a>"));
    }

    private static String escaped(String href) {
        return SPECIAL_IN_DESTINATION.matcher(href).replaceAll(m -> m.group().equals("&") ? "&amp;" : "\\\\$0");
    }

    private static String label(OutputLink anchor, SourceSpan link) {
        boolean encodable = link.source().encoding().canEncode(anchor.label());
        return HtmlText.escape(
                anchor.label(), c -> c < ' ' || "\\`*_[]<>&|~{}$#!\"".indexOf(c) >= 0 || (c > '~' && !encodable));
    }
}
