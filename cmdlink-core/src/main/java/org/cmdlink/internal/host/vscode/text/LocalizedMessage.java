package org.cmdlink.internal.host.vscode.text;

import java.util.List;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.MappedText;

/**
 * Finds the links in a localizable message of a VS Code extension, and in its translations. The base message's links
 * help to recognize links that a translator broke, and are paired with the translation's links for comparison.
 *
 * @param quote how a double quote is written in the message's file
 */
record LocalizedMessage(
        MappedText text, List<LinkOccurrence> links, StringGrammar grammar, LinkFilter linkFilter, String quote) {
    /** Parses a message that has no base text to be compared with. */
    static LocalizedMessage parse(MappedText text, StringGrammar grammar, LinkFilter linkFilter, String quote) {
        return new LocalizedMessage(text, List.of(), grammar, linkFilter, quote).parseTranslation(text);
    }

    /** Parses a translation of this message. This message's links help to recognize links that the translator broke. */
    LocalizedMessage parseTranslation(MappedText translation) {
        MappedText masked = MessageBundle.maskVariables(translation);
        List<LinkOccurrence> found = grammar.read(masked, linkFilter);
        if (grammar.hasLinks() && (!links.isEmpty() || translation.text().contains("command"))) {
            found = new TranslationErrorFinder(this, masked).mergeWith(found);
        }
        return new LocalizedMessage(
                translation,
                found.stream()
                        .filter(link -> !MessageLinkFinder.hasPlaceholderId(link))
                        .toList(),
                grammar,
                linkFilter,
                quote);
    }

    void addTo(ScanResult scan) {
        links.forEach(scan::add);
    }

    /** Adds the links of a translation to a scan result, and pairs them with this message's links for comparison. */
    void addTranslationTo(ScanResult scan, MappedText translation, String key, String baseName, String language) {
        LocalizedMessage translated = parseTranslation(translation);
        translated.addTo(scan);
        if (grammar != StringGrammar.PLAIN && !(links.isEmpty() && translated.links.isEmpty())) {
            scan.add(new ScanResult.Translation(key, baseName, language, links, translated.links, translation.span()));
        }
    }
}
