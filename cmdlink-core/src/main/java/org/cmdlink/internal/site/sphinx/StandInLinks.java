package org.cmdlink.internal.site.sphinx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.OutputLink;
import org.cmdlink.internal.site.GeneratorHook;
import org.cmdlink.internal.text.Edit;

/**
 * Rewrites links for cmdlink's Sphinx extension. One parsed page serves all of Sphinx's builders, so a link's final form
 * is only known when a builder writes it. Until then, every link is an ordinary one whose stand-in URL describes it:
 * {@code https://cmdlink.invalid/=} and then JSON in hexadecimal, which no markup changes. {@code sphinx_links.py}
 * decodes it.
 */
final class StandInLinks {
    private static final String PREFIX = GeneratorHook.PAGE_URL_PREFIX + "=";

    /** Matches a line break with the indentation or the quote marks of the next line. */
    private static final Pattern LINE_BREAK = Pattern.compile("\\R[ \\t>]*+");

    private StandInLinks() {}

    /** Makes a link's replacer write a stand-in URL. */
    static LinkOccurrence withStandInUrl(LinkOccurrence occurrence) {
        return occurrence.mapOutputLink(link -> new OutputLink(
                urlOf(link, occurrence.span().text()), link.label(), null, Map.of(), link.options(), link.kind()));
    }

    /** Makes a wrapped link stay wrapped, so that Sphinx's warnings about later lines have the right numbers. */
    static LinkOccurrence withLineBreaksKept(LinkOccurrence occurrence) {
        String source = occurrence.span().source().text();
        return occurrence.mapEachEdit(edit ->
                new Edit(edit.start(), edit.end(), wrapLike(source.substring(edit.start(), edit.end()), edit.text())));
    }

    /**
     * Returns the text of a link after and before its edits, as Sphinx sees it inside a paragraph or a table cell. With
     * these pairs the extension restores the source text, which is the id of a message in a {@code .po} file.
     */
    static Optional<List<String>> rewrittenAndOriginal(String source, List<Edit> linkEdits) {
        // An edit at the end of the file is the definition of a substitution, which is no part of the message.
        List<Edit> edits = linkEdits.stream()
                .filter(edit -> edit.start() < source.length())
                .sorted()
                .toList();
        if (edits.isEmpty()) {
            return Optional.empty();
        }
        // A link that wraps inside a table cell has one edit for each line, with other cells between them.
        boolean inCell = edits.get(0).text().matches("(?s)(?:\\\\ )?\\|.*");
        StringBuilder rewritten = new StringBuilder();
        StringBuilder original = new StringBuilder();
        int end = edits.get(0).start();
        for (Edit edit : edits) {
            String between = inCell && end < edit.start() ? "\n" : source.substring(end, edit.start());
            rewritten.append(between).append(edit.text());
            original.append(between).append(source, edit.start(), edit.end());
            end = edit.end();
        }
        return Optional.of(Stream.of(rewritten, original)
                .map(text -> LINE_BREAK.matcher(text).replaceAll("\n"))
                .toList());
    }

    private static String urlOf(OutputLink link, String originalText) {
        Map<String, String> attributes = new TreeMap<>();
        link.data().forEach((name, value) -> attributes.put(name, Json.quote(value)));
        Map<String, String> fields = new TreeMap<>();
        fields.put("href", Json.quote(link.href()));
        fields.put("css_class", Json.quote(requireNonNullElse(link.cssClass(), "")));
        fields.put("data", Json.object(attributes));
        fields.put("is_command", String.valueOf(link.kind() == OutputLink.Kind.COMMAND));
        // Two ways of writing one call get different URLs, so that each can be restored.
        fields.put("spelling", String.valueOf(originalText.hashCode()));
        return PREFIX + HexFormat.of().formatHex(Json.object(fields).getBytes(UTF_8));
    }

    /** Markdown allows one line break before a URL, and reStructuredText any number inside it. */
    private static String wrapLike(String original, String replacement) {
        List<String> breaks =
                LINE_BREAK.matcher(original).results().map(MatchResult::group).toList();
        int url = replacement.indexOf(PREFIX);
        if (breaks.isEmpty() || url < 0 || LINE_BREAK.matcher(replacement).find()) {
            return replacement;
        }
        StringBuilder wrapped = new StringBuilder(replacement);
        if (replacement.startsWith("](", url - 2)) {
            wrapped.insert(url, breaks.get(0));
        } else if (url == 0 || replacement.startsWith("<", url - 1)) {
            for (int i = Math.min(breaks.size(), PREFIX.length()); i > 0; i--) {
                wrapped.insert(url + i, breaks.get(i - 1));
            }
        }
        return wrapped.toString();
    }
}
