package org.cmdlink.internal.host.vscode.code;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.format.JsLexer;
import org.cmdlink.internal.format.TokenizedScript;
import org.cmdlink.internal.host.vscode.link.LinkSurface;
import org.cmdlink.internal.host.vscode.link.VsCodeSyntax;
import org.cmdlink.internal.host.vscode.text.MessageBundle;
import org.cmdlink.internal.host.vscode.text.MessageLinkFinder;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Placeholders;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Finds the links in the string literals of a JavaScript or TypeScript file, and in the HTML of a Vue or Svelte
 * component. Parts that are computed at run time become placeholders. These links are never rewritten.
 */
public final class SourceCodeMarkup implements Markup {
    /** Matches a string that is just a command URL, such as {@code command:app.open?%5B1%5D}. */
    private static final Pattern BARE_COMMAND_URL = Pattern.compile("(?s)command:[\\w.-]*\\w(?:\\?.*+)?");

    /**
     * Matches the parts of a component that are not static HTML: {@code <script>} and {@code <style>} elements, and
     * expressions such as {@code {{ name }}} or {@code {name}}.
     */
    private static final Pattern DYNAMIC_PART =
            Pattern.compile("(?s)<(script|style)\\b.*?(?:</\\1>|\\z)|\\{\\{.*?(?:}}|\\z)|\\{[^{}\"]*+}");

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        if (Stream.of(VsCodeSyntax.SCHEME, "://settings/", ScanResult.COMMENT_PREFIX + "ignore")
                .noneMatch(source.text()::contains)) {
            return scan;
        }
        TokenizedScript script = new TokenizedScript(source);
        script.comments().forEach(comment -> {
            SourceSpan span = source.span(comment.start(), comment.end());
            scan.addComment(span, span.text().replaceAll("^/[/*]++|\\*/$", ""));
        });
        for (int at = 0; at < script.tokens().size(); at++) {
            if (script.isString(at)) {
                MappedText.Builder joined = MappedText.builder(source);
                boolean translatorComment = isTranslatorComment(script, at);
                at = appendConcatenation(script, at, joined);
                if (!translatorComment) {
                    read(MessageBundle.maskVariables(joined.build()), context.linkFilter())
                            .forEach(scan::add);
                }
            }
        }
        if (TokenizedScript.isComponent(source)) {
            scan.mapOccurrencesAddedBy(
                    () -> HtmlLinks.read(
                            Placeholders.replaceMatches(DYNAMIC_PART, MappedText.of(source)),
                            destination -> MessageLinkFinder.isVsCodeUrl(destination)
                                    && context.linkFilter().recognizes(destination),
                            scan),
                    link -> link.withReplacer(LinkReplacer.KEEP));
        }
        scan.occurrences().removeIf(MessageLinkFinder::hasPlaceholderId);
        return scan;
    }

    private static List<LinkOccurrence> read(MappedText string, LinkFilter linkFilter) {
        return BARE_COMMAND_URL.matcher(string.text()).matches()
                ? List.of(LinkOccurrence.of(
                        string.span(), new RawLink.Destination(string, LinkSurface.MESSAGE), LinkReplacer.KEEP))
                : MessageLinkFinder.FRAGMENT.read(string, linkFilter);
    }

    /**
     * Returns whether the string token at an index is a comment for translators, as passed to {@code l10n.t}. Such
     * comments quote parts of links, which must not be checked.
     */
    private static boolean isTranslatorComment(TokenizedScript script, int string) {
        int colon = string - (script.text(string - 1).equals("[") ? 2 : 1);
        return script.text(string).contains("{Locked")
                || (script.text(colon).equals(":") && script.text(colon - 1).equals("comment"));
    }

    /**
     * Appends a string literal and the literals concatenated to it with {@code +}, and returns the token index of the
     * last one. Interpolations and a final operand that is not a literal become placeholders.
     */
    private static int appendConcatenation(TokenizedScript script, int first, MappedText.Builder joined) {
        for (int at = first; ; at += 2) {
            List<MappedText> parts = script.stringParts(at);
            for (int i = 0; i < parts.size(); i++) {
                joined.append(parts.get(i));
                if (i + 1 < parts.size()) {
                    appendPlaceholder(
                            parts.get(i).source(),
                            script.tokens().get(at).substitutions().get(i),
                            joined);
                }
            }
            if (!script.text(at + 1).equals("+")) {
                return at;
            } else if (!script.isString(at + 2)) {
                appendPlaceholder(parts.get(0).source(), script.tokens().get(at + 1), joined);
                return at;
            }
        }
    }

    private static void appendPlaceholder(Source source, JsLexer.Token token, MappedText.Builder joined) {
        joined.appendReplacement(
                Placeholders.forSpan(source.span(token.start(), token.end())), token.start(), token.end());
    }
}
