package org.cmdlink.internal.site.sphinx;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.markup.rst.RstMarkup;
import org.cmdlink.internal.text.Lazy;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;

/**
 * Finds the links in a {@code .po} file. Sphinx parses each translation in the markup of its page, and its links start
 * from that page. Mirrors {@code publish_msgstr} in Sphinx 5.3.0.
 */
record TranslationMarkup(SphinxSite site, String domain) implements Markup {
    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        Set<Path> pages = new HashSet<>();
        Lazy<Path> domainPage = Lazy.of(() -> site.firstPageOf(domain));
        for (PoFile.Translation translation : PoFile.parse(source)) {
            MappedText text = translation.text();
            if (!MarkdownMarkup.mayHoldLinks(text.text(), context.linkFilter())
                    && !RstMarkup.mayHoldLinks(text.text(), context.linkFilter())) {
                continue;
            }
            Path page = translation.locations().stream()
                    .flatMap(location -> fileAt(location).stream())
                    .findFirst()
                    .orElseGet(domainPage);
            scan.addExcerptOf(page, text.span());
            scan.mapOccurrencesAddedBy(
                    () -> readTranslation(text, page, context, scan), link -> link.mapEachEdit(PoFile::escape));
            if (pages.add(page)) {
                scan.addElementIds(() -> elementIdsOf(page, context));
            }
        }
        return scan;
    }

    private void readTranslation(MappedText text, Path page, ReadContext context, ScanResult scan) {
        if (site.sourceMarkup(page).orElse(null) instanceof MystMarkup myst) {
            myst.read(text, context, scan);
        } else {
            RstMarkup.readParagraph(text, context, scan);
        }
    }

    /** A location starts from wherever the messages were extracted, so its leading folders are dropped until it fits. */
    private Optional<Path> fileAt(String location) {
        List<String> segments = List.of(location.split("[/\\\\]", -1));
        for (int i = 0; i < segments.size(); i++) {
            Optional<Path> file = site.existingSource(String.join("/", segments.subList(i, segments.size())));
            if (file.isPresent()) {
                return file;
            }
        }
        return Optional.empty();
    }

    private Set<String> elementIdsOf(Path page, ReadContext context) {
        return context.includeResolver()
                .open(page)
                .flatMap(source -> site.markupOf(page).map(markup -> markup.read(source, context)))
                .map(ScanResult::elementIds)
                .orElse(Set.of());
    }
}
