package org.cmdlink.internal.host.vscode.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.format.XmlElement;
import org.cmdlink.internal.format.XmlReader;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Placeholders;
import org.cmdlink.internal.text.Source;

/**
 * Finds the links in XLIFF 1.2 and 2 translation files. If a file has {@code <target>} texts, its {@code <source>}
 * texts are not checked themselves, and are only compared with their translations.
 */
public final class XliffMarkup implements Markup {
    private static final String QUOTE = "\"";

    /**
     * Matches the XML inside a text. The group {@code literal} is the content of a CDATA section. The group
     * {@code hidden} is a comment or a wrapper tag such as {@code <g>}. The other matches are entities and inline codes
     * such as {@code <ph id="1">{0}</ph>}.
     */
    private static final Pattern INLINE_XML = Pattern.compile(
            "(?s)<!\\[CDATA\\[(?<literal>.*?)]]>|(?<hidden><!--.*?-->|</?(?:g|pc|mrk)\\b[^>]*+>)|<(ph|bpt|ept|it)\\b[^>]*+(?<!/>).*?</\\3>|<[^>]*+>|&#?\\w++;");

    @Override
    public boolean matchesFileName(String fileName) {
        return fileName.endsWith(".xlf") || fileName.endsWith(".xliff");
    }

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        if (!MessageBundleMarkup.mayHoldLinks(source)) {
            return scan;
        }
        List<XmlElement> texts = new ArrayList<>();
        XmlReader.read(
                source,
                element -> {
                    if (element.name().matches("source|target")
                            && element.ancestors()
                                    .limit(1)
                                    .anyMatch(parent -> parent.name().matches("trans-unit|segment"))) {
                        texts.add(element);
                    }
                },
                scan::addComment);
        boolean translated = texts.stream().anyMatch(element -> element.name().equals("target"));
        LocalizedMessage base = null;
        for (XmlElement element : texts) {
            MappedText text = content(source, element);
            if (element.name().equals("source")) {
                base = LocalizedMessage.parse(text, StringGrammar.MESSAGE, context.linkFilter(), QUOTE);
                if (!translated) {
                    base.addTo(scan);
                }
            } else if (base != null && !text.text().isBlank()) {
                base.addTranslationTo(
                        scan,
                        text,
                        element.ancestors()
                                .filter(ancestor -> ancestor.name().endsWith("unit"))
                                .findFirst()
                                .map(unit -> unit.get("id"))
                                .orElse(""),
                        inheritedAttribute(element, "original"),
                        inheritedAttribute(element, "target-language", "trgLang"));
            }
        }
        return scan;
    }

    /** Returns the value of one of the attributes on the nearest ancestor that has one, or an empty string. */
    private static String inheritedAttribute(XmlElement element, String... names) {
        return element.ancestors()
                .flatMap(ancestor -> Stream.of(names).map(ancestor::get))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Returns an element's text with entities decoded, and with inline codes replaced by placeholders. */
    private static MappedText content(Source source, XmlElement element) {
        String xml = source.text();
        int start = xml.indexOf('>', element.start()) + 1;
        MappedText content = MappedText.of(
                source.span(start, xml.charAt(start - 2) == '/' ? start : xml.indexOf("</" + element.name(), start)));
        return Placeholders.maskTemplate(
                content,
                INLINE_XML,
                span -> span.text().startsWith("&")
                        ? HtmlText.unescapeAttribute(span.text())
                        : Placeholders.forSpan(span));
    }
}
