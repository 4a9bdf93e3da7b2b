package org.cmdlink.internal.markup.html;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.text.Edit;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.parser.Parser;

/** Finds the place in a page for cmdlink's script, which must load before the page's own scripts. */
public final class ScriptInsertion {
    private static final Pattern COMPLETE_PAGE = Pattern.compile("(?i)<(?:!doctype|html|head|body)[\\s>]");

    private ScriptInsertion() {}

    /** Returns the edit that adds a tag. Returns empty for a fragment of a page, and for a page that loads the script already. */
    public static Optional<Edit> of(String html, String tag) {
        if (!COMPLETE_PAGE.matcher(html).find()) {
            return Optional.empty();
        }
        Document page = Parser.htmlParser().setTrackPosition(true).parseInput(html, "");
        // A generator may have added a digest to the script's name.
        if (page.selectFirst("script[src~=(^|/)cmdlink[^/]*$]") != null) {
            return Optional.empty();
        }
        Stream<Range> scripts = page.head().select("script").stream().map(Node::sourceRange);
        int at = Stream.concat(scripts, Stream.of(page.head().endSourceRange()))
                .filter(Range::isTracked)
                .mapToInt(Range::startPos)
                .min()
                .orElse(html.length());
        return Optional.of(Edit.insert(at, tag));
    }
}
