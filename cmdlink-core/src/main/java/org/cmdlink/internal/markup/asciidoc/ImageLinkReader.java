package org.cmdlink.internal.markup.asciidoc;

import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;

/** Reads the {@code link} attribute of an AsciiDoc image, as in {@code image:run.png[Run,link=command:app.run]}. */
final class ImageLinkReader {
    private ImageLinkReader() {}

    /** Returns the image's link, or an empty result if it has none or the filter does not claim it. */
    static Optional<LinkOccurrence> read(SourceSpan image, InlineText attributes, LinkFilter linkFilter) {
        AttributeList.Entry link = attributes.raw().contains("link")
                ? AttributeList.parse(attributes.raw()).entry("link")
                : null;
        AttributeScope.Expansion href = attributes.expand(link == null ? "" : link.value());
        if (link == null || !linkFilter.recognizes(href.text())) {
            return Optional.empty();
        }
        SourceSpan value = attributes.mappedText().span(link.start(), link.end());
        MappedText url =
                attributes.expandMapped(link.toWord(attributes.mappedText()).value());
        Mistake damage = attributes.has(Substitution.REPLACEMENTS) ? TextReplacements.findDamage(url) : null;
        LinkReplacer replacer = output -> {
            if (!output.data().isEmpty()) {
                throw new UnwritableException("the link of an image can't hold prompts, messages or typed values");
            }
            return List.of(value.replaceWith(
                    attributes.escapes().escape('"' + TextReplacements.encodeRiskyCharacters(output.href()) + '"')));
        };
        return Optional.of(LinkOccurrence.of(image, new RawLink.Destination(TextReplacements.apply(url)), replacer)
                .withMistake(damage != null ? damage : ParsedDestination.unresolvedAttribute(href.unknownAttribute())));
    }
}
