package org.cmdlink.internal.host.vscode.code;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.format.JsLexer;
import org.cmdlink.internal.format.Program;
import org.cmdlink.internal.host.vscode.link.Surface;
import org.cmdlink.internal.host.vscode.link.VsCodeSyntax;
import org.cmdlink.internal.host.vscode.text.FreeText;
import org.cmdlink.internal.host.vscode.text.Texts;
import org.cmdlink.internal.link.Interest;
import org.cmdlink.internal.link.Occurrence;
import org.cmdlink.internal.link.Slot;
import org.cmdlink.internal.link.Written;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.markup.html.HtmlLinks;
import org.cmdlink.internal.text.Blanks;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.Span;

/** Reads the links in the strings of a source file. What the code fills in becomes a blank. None is ever rewritten. */
public final class CodeMarkup implements Markup {
    private static final Pattern BARE = Pattern.compile("(?s)command:[\\w.-]*\\w(?:\\?.*+)?");
    private static final Pattern FILLED_IN =
            Pattern.compile("(?s)<(script|style)\\b.*?(?:</\\1>|\\z)|\\{\\{.*?(?:}}|\\z)|\\{[^{}\"]*+}");

    @Override
    public Scan read(Source source, ReadContext context) {
        Scan scan = new Scan();
        if (Stream.of(VsCodeSyntax.SCHEME, "://settings/", Scan.DIRECTIVE + "ignore")
                .noneMatch(source.text()::contains)) {
            return scan;
        }
        Program program = new Program(source);
        program.comments().forEach(comment -> {
            Span span = source.span(comment.start(), comment.end());
            scan.addComment(span, span.text().replaceAll("^/[/*]++|\\*/$", ""));
        });
        for (int at = 0; at < program.tokens().size(); at++) {
            if (program.isString(at)) {
                Excerpt.Builder joined = Excerpt.builder(source);
                boolean note = isNote(program, at);
                at = join(program, at, joined);
                if (!note) {
                    read(Texts.withBlanks(joined.build()), context.interest()).forEach(scan::add);
                }
            }
        }
        if (Program.isComponent(source)) {
            scan.adapting(
                    () -> HtmlLinks.read(
                            Blanks.inPlaceOf(FILLED_IN, Excerpt.of(source)),
                            destination -> FreeText.isOwn(destination)
                                    && context.interest().claims(destination),
                            scan),
                    link -> link.withSlot(Slot.KEEP));
        }
        scan.occurrences().removeIf(FreeText::hasBlankId);
        return scan;
    }

    private static List<Occurrence> read(Excerpt string, Interest interest) {
        return BARE.matcher(string.text()).matches()
                ? List.of(Occurrence.of(string.span(), new Written.Destination(string, Surface.MESSAGE), Slot.KEEP))
                : FreeText.FRAGMENT.read(string, interest);
    }

    /** A note for translators, as {@code l10n.t} takes it, quotes bits of links. */
    private static boolean isNote(Program program, int string) {
        int colon = string - (program.text(string - 1).equals("[") ? 2 : 1);
        return program.text(string).contains("{Locked")
                || (program.text(colon).equals(":") && program.text(colon - 1).equals("comment"));
    }

    /** Appends a string with those that are added to it, and gives the index of the last. */
    private static int join(Program program, int first, Excerpt.Builder joined) {
        for (int at = first; ; at += 2) {
            List<Excerpt> parts = program.parts(at);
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

    private static void blank(Source source, JsLexer.Token token, Excerpt.Builder joined) {
        joined.put(Blanks.of(source.span(token.start(), token.end())), token.start(), token.end());
    }
}
