package org.cmdlink.testing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.markup.IncludeResolver;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Encoding;
import org.cmdlink.internal.text.Source;

/** Runs one markup reader alone, with a small fixed interest in place of a catalog. */
public record MarkupRun(Source source, ScanResult scan) {
    public static final Path ROOT = Path.of("project").toAbsolutePath();

    public static final LinkFilter LINK_FILTER = new LinkFilter() {
        private final Pattern claimed = Pattern.compile(
                "(?is)cmd:.*|command:.*|didact[:/].*|javascript:executeCommand.*|:\\w.*|https://host\\.example/.*");

        @Override
        public boolean allowsBracketLinks() {
            return true;
        }

        @Override
        public boolean declaresCommand(String name) {
            return name.startsWith("app.");
        }

        @Override
        public boolean recognizes(String destination) {
            return claimed.matcher(destination).matches();
        }

        @Override
        public boolean recognizesInProse(String destination) {
            return destination.startsWith("didact://") || destination.startsWith("command:");
        }
    };

    public static MarkupRun of(Markup markup, String name, String text) {
        return of(markup, name, Map.of(name, text), Map.of());
    }

    public static MarkupRun of(Markup markup, String name, Map<String, String> files, Map<String, String> attributes) {
        Map<Path, Source> sources = new HashMap<>();
        files.forEach((file, text) ->
                sources.put(ROOT.resolve(file), new Source(ROOT.resolve(file), file, text, Encoding.PLAIN_UTF_8)));
        Source source = sources.get(ROOT.resolve(name));
        IncludeResolver includeResolver = file -> Optional.ofNullable(sources.get(file.normalize()));
        return new MarkupRun(source, markup.read(source, new ReadContext(LINK_FILTER, includeResolver, attributes)));
    }

    /** The links that the markup passes on as they are meant. */
    public Stream<LinkOccurrence> validLinks() {
        return scan.occurrences().stream().filter(occurrence -> occurrence.mistake() == null);
    }

    /** Their destinations. A macro counts as {@code cmd:name}. */
    public Set<String> hrefs() {
        return validLinks()
                .map(LinkOccurrence::rawLink)
                .map(written -> written instanceof RawLink.Macro macro
                        ? "cmd:" + macro.name().text()
                        : ((RawLink.Destination) written).href())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The document with each of its own links replaced. */
    public String rewritten(Function<LinkOccurrence, OutputLink> anchors) throws UnwritableException {
        Set<Edit> edits = new LinkedHashSet<>();
        for (LinkOccurrence occurrence : scan.occurrences()) {
            if (occurrence.span().source() == source) {
                edits.addAll(occurrence.replacer().replace(anchors.apply(occurrence)));
            }
        }
        return Edit.apply(source.text(), edits);
    }
}
