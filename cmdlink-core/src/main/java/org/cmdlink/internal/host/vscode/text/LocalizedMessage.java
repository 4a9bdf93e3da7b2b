package org.cmdlink.internal.host.vscode.text;

import java.util.List;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.MappedText;

/**
 * One text in one language, with its links.
 *
 * @param quote how a double quote is written in its file
 */
record LocalizedMessage(
        MappedText text, List<LinkOccurrence> links, StringGrammar grammar, LinkFilter linkFilter, String quote) {
    /** One that translates nothing. */
    static LocalizedMessage base(MappedText text, StringGrammar grammar, LinkFilter linkFilter, String quote) {
        return new LocalizedMessage(text, List.of(), grammar, linkFilter, quote).translatedAs(text);
    }

    /** Reads a translation of this one, which shows what its slips were meant to be. */
    LocalizedMessage translatedAs(MappedText translation) {
        MappedText filled = MessageBundle.withBlanks(translation);
        List<LinkOccurrence> found = grammar.read(filled, linkFilter);
        if (grammar.hasLinks() && (!links.isEmpty() || translation.text().contains("command"))) {
            found = new TranslationErrorFinder(this, filled).addedTo(found);
        }
        return new LocalizedMessage(
                translation,
                found.stream()
                        .filter(link -> !MessageLinkFinder.hasBlankId(link))
                        .toList(),
                grammar,
                linkFilter,
                quote);
    }

    void addTo(ScanResult scan) {
        links.forEach(scan::add);
    }

    /** Adds the links of a translation to a scan, with these to compare them with. */
    void addTranslationTo(ScanResult scan, MappedText translation, String key, String baseName, String language) {
        LocalizedMessage translated = translatedAs(translation);
        translated.addTo(scan);
        if (grammar != StringGrammar.PLAIN && !(links.isEmpty() && translated.links.isEmpty())) {
            scan.add(new ScanResult.Translation(key, baseName, language, links, translated.links, translation.span()));
        }
    }
}
