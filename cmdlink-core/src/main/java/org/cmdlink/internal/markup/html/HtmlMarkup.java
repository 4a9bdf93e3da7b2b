package org.cmdlink.internal.markup.html;

import java.util.Set;
import java.util.regex.Pattern;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Source;

/** Reads HTML pages, including the ones that a generator has built, with the links that cmdlink has written into them. */
public final class HtmlMarkup implements Markup {
    /** Matches a link of the target {@code html}, also in the form of Maven's site, unless it holds a template's tag. */
    private static final Pattern REWRITTEN = Pattern.compile("#cmd(?::|\\._3A)[^{<]*+");

    private final Set<String> checkedUrls;

    public HtmlMarkup() {
        this(Set.of());
    }

    /** Creates a markup that skips the rewritten links with these URLs, because their sources were checked. */
    public HtmlMarkup(Set<String> checkedUrls) {
        this.checkedUrls = checkedUrls;
    }

    @Override
    public boolean matchesFileName(String fileName) {
        return fileName.endsWith(".html") || fileName.endsWith(".htm") || fileName.endsWith(".xhtml");
    }

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scanResult = new ScanResult();
        HtmlLinks.read(
                MappedText.of(source),
                context.linkFilter(),
                url -> url.startsWith("#cmd")
                        && !checkedUrls.contains(url)
                        && REWRITTEN.matcher(url).matches(),
                scanResult);
        UnrewrittenLinkFinder.read(source, context.linkFilter(), scanResult);
        scanResult.addElementIds(() -> HtmlLinks.elementIds(source.text()));
        return scanResult;
    }
}
