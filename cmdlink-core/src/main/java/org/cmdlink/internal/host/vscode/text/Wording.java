package org.cmdlink.internal.host.vscode.text;

import java.util.List;
import org.cmdlink.internal.link.Interest;
import org.cmdlink.internal.link.Occurrence;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.text.Excerpt;

/**
 * One text in one language, with its links.
 *
 * @param quote how a double quote is written in its file
 */
record Wording(Excerpt text, List<Occurrence> links, Grammar grammar, Interest interest, String quote) {
    /** One that translates nothing. */
    static Wording base(Excerpt text, Grammar grammar, Interest interest, String quote) {
        return new Wording(text, List.of(), grammar, interest, quote).translatedAs(text);
    }

    /** Reads a translation of this one, which shows what its slips were meant to be. */
    Wording translatedAs(Excerpt translation) {
        Excerpt filled = Texts.withBlanks(translation);
        List<Occurrence> found = grammar.read(filled, interest);
        if (grammar.hasLinks() && (!links.isEmpty() || translation.text().contains("command"))) {
            found = new Slips(this, filled).addedTo(found);
        }
        return new Wording(
                translation,
                found.stream().filter(link -> !FreeText.hasBlankId(link)).toList(),
                grammar,
                interest,
                quote);
    }

    void addTo(Scan scan) {
        links.forEach(scan::add);
    }

    /** Adds the links of a translation to a scan, with these to compare them with. */
    void addTranslationTo(Scan scan, Excerpt translation, String key, String baseName, String language) {
        Wording translated = translatedAs(translation);
        translated.addTo(scan);
        if (grammar != Grammar.PLAIN && !(links.isEmpty() && translated.links.isEmpty())) {
            scan.add(new Scan.Translation(key, baseName, language, links, translated.links, translation.span()));
        }
    }
}
