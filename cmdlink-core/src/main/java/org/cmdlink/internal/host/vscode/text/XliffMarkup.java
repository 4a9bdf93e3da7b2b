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

/** Reads XLIFF 1.2 and 2. Where a file has translations, its base texts only serve to compare them with. */
public final class XliffMarkup implements Markup {
    private static final String QUOTE = "\"";
    private static final Pattern MARKUP = Pattern.compile(
            "(?s)<!\\[CDATA\\[(?<literal>.*?)]]>|(?<hidden><!--.*?-->|</?(?:g|pc|mrk)\\b[^>]*+>)|<(ph|bpt|ept|it)\\b[^>]*+(?<!/>).*?</\\3>|<[^>]*+>|&#?\\w++;");

    @Override
    public boolean reads(String fileName) {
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
                base = LocalizedMessage.base(text, StringGrammar.MESSAGE, context.linkFilter(), QUOTE);
                if (!translated) {
                    base.addTo(scan);
                }
            } else if (base != null && !text.text().isBlank()) {
                base.addTranslationTo(
                        scan,
                        text,
                        element.ancestors()
                                .filter(above -> above.name().endsWith("unit"))
                                .findFirst()
                                .map(unit -> unit.get("id"))
                                .orElse(""),
                        inherited(element, "original"),
                        inherited(element, "target-language", "trgLang"));
            }
        }
        return scan;
    }

    private static String inherited(XmlElement element, String... names) {
        return element.ancestors()
                .flatMap(above -> Stream.of(names).map(above::get))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** An inline element that stands for code becomes a blank. */
    private static MappedText content(Source source, XmlElement element) {
        String xml = source.text();
        int start = xml.indexOf('>', element.start()) + 1;
        MappedText content = MappedText.of(
                source.span(start, xml.charAt(start - 2) == '/' ? start : xml.indexOf("</" + element.name(), start)));
        return Placeholders.maskTemplate(
                content,
                MARKUP,
                span -> span.text().startsWith("&")
                        ? HtmlText.unescapeAttribute(span.text())
                        : Placeholders.forSpan(span));
    }
}
