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

/** Reads the links in the strings of a source file. What the code fills in becomes a blank. None is ever rewritten. */
public final class SourceCodeMarkup implements Markup {
    private static final Pattern BARE = Pattern.compile("(?s)command:[\\w.-]*\\w(?:\\?.*+)?");
    private static final Pattern FILLED_IN =
            Pattern.compile("(?s)<(script|style)\\b.*?(?:</\\1>|\\z)|\\{\\{.*?(?:}}|\\z)|\\{[^{}\"]*+}");

    @Override
    public ScanResult read(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        if (Stream.of(VsCodeSyntax.SCHEME, "://settings/", ScanResult.DIRECTIVE + "ignore")
                .noneMatch(source.text()::contains)) {
            return scan;
        }
        TokenizedScript program = new TokenizedScript(source);
        program.comments().forEach(comment -> {
            SourceSpan span = source.span(comment.start(), comment.end());
            scan.addComment(span, span.text().replaceAll("^/[/*]++|\\*/$", ""));
        });
        for (int at = 0; at < program.tokens().size(); at++) {
            if (program.isString(at)) {
                MappedText.Builder joined = MappedText.builder(source);
                boolean note = isNote(program, at);
                at = join(program, at, joined);
                if (!note) {
                    read(MessageBundle.withBlanks(joined.build()), context.linkFilter())
                            .forEach(scan::add);
                }
            }
        }
        if (TokenizedScript.isComponent(source)) {
            scan.adapting(
                    () -> HtmlLinks.read(
                            Placeholders.replaceMatches(FILLED_IN, MappedText.of(source)),
                            destination -> MessageLinkFinder.isOwn(destination)
                                    && context.linkFilter().claims(destination),
                            scan),
                    link -> link.withReplacer(LinkReplacer.KEEP));
        }
        scan.occurrences().removeIf(MessageLinkFinder::hasBlankId);
        return scan;
    }

    private static List<LinkOccurrence> read(MappedText string, LinkFilter linkFilter) {
        return BARE.matcher(string.text()).matches()
                ? List.of(LinkOccurrence.of(
                        string.span(), new RawLink.Destination(string, LinkSurface.MESSAGE), LinkReplacer.KEEP))
                : MessageLinkFinder.FRAGMENT.read(string, linkFilter);
    }

    /** A note for translators, as {@code l10n.t} takes it, quotes bits of links. */
    private static boolean isNote(TokenizedScript program, int string) {
        int colon = string - (program.text(string - 1).equals("[") ? 2 : 1);
        return program.text(string).contains("{Locked")
                || (program.text(colon).equals(":") && program.text(colon - 1).equals("comment"));
    }

    /** Appends a string with those that are added to it, and gives the index of the last. */
    private static int join(TokenizedScript program, int first, MappedText.Builder joined) {
        for (int at = first; ; at += 2) {
            List<MappedText> parts = program.parts(at);
            for (int i = 0; i < parts.size(); i++) {
                joined.append(parts.get(i));
                if (i + 1 < parts.size()) {
                    blank(
                            parts.get(i).source(),
                            program.tokens().get(at).holes().get(i),
                            joined);
                }
            }
            if (!program.text(at + 1).equals("+")) {
                return at;
            } else if (!program.isString(at + 2)) {
                blank(parts.get(0).source(), program.tokens().get(at + 1), joined);
                return at;
            }
        }
    }

    private static void blank(Source source, JsLexer.Token token, MappedText.Builder joined) {
        joined.appendReplacement(
                Placeholders.forSpan(source.span(token.start(), token.end())), token.start(), token.end());
    }
}
