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

/** The {@code link} attribute of an image. */
final class ImageLink {
    private ImageLink() {}

    static Optional<LinkOccurrence> in(SourceSpan image, Text attributes, LinkFilter linkFilter) {
        AttributeList.Entry link = attributes.raw().contains("link")
                ? AttributeList.parse(attributes.raw()).entry("link")
                : null;
        Scope.Expansion href = attributes.expand(link == null ? "" : link.value());
        if (link == null || !linkFilter.claims(href.text())) {
            return Optional.empty();
        }
        SourceSpan value = attributes.mappedText().span(link.start(), link.end());
        MappedText address = attributes.placed(link.in(attributes.mappedText()).value());
        Mistake damage = attributes.has(Sub.REPLACEMENTS) ? Replacements.damage(address) : null;
        LinkReplacer replacer = anchor -> {
            if (!anchor.data().isEmpty()) {
                throw new UnwritableException("the link of an image can't carry prompts, messages or typed values");
            }
            return List.of(value.replaceWith(attributes.cell().escape('"' + Replacements.defuse(anchor.href()) + '"')));
        };
        return Optional.of(LinkOccurrence.of(image, new RawLink.Destination(Replacements.apply(address)), replacer)
                .withMistake(damage != null ? damage : Destination.unresolved(href.unknown())));
    }
}
