package org.cmdlink.internal.host.vscode.code;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.format.JsLexer;
import org.cmdlink.internal.format.script.ConstantResolver;
import org.cmdlink.internal.format.script.Expression;
import org.cmdlink.internal.format.script.StringValue;
import org.cmdlink.internal.format.script.TokenizedScript;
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
 * component. A constant in a link's id is replaced by its value, and
 * other computed parts become placeholders. These links are never rewritten.
 */
public record SourceCodeMarkup(ExtensionCode code) implements Markup {
    /** Matches a string that is just a command URL, such as {@code command:app.open?%5B1%5D}. */
    private static final Pattern BARE_COMMAND_URL = Pattern.compile("(?s)command:[\\w.-]*\\w(?:\\?.*+)?");

    /**
     * Matches the parts of a component that are not static HTML: {@code <script>} and {@code <style>} elements, and
     * expressions such as {@code {{ name }}} or {@code {name}}.
     */
    private static final Pattern DYNAMIC_PART =
            Pattern.compile("(?s)<(script|style)\\b.*?(?:</\\1>|\\z)|\\{\\{.*?(?:}}|\\z)|\\{[^{}\"]*+}");

    private static final Pattern HTML_COMMENT = Pattern.compile("(?s)<!--.*?(?:-->|(?=<!--)|\\z)");

    /** Matches a text that ends inside the id of a link. */
    private static final Pattern ENDS_IN_ID = Pattern.compile("(?:command:|://settings/)[\\w.:-]{0,200}+$");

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
        LinkPermissions permissions = new LinkPermissions(code);
        BitSet joined = new BitSet();
        for (int at = 0; at < script.tokens().size(); at++) {
            if (script.isString(at) && !joined.get(at) && !isTranslatorComment(script, at)) {
                Expression sum = Expression.sumFrom(script, at);
                sum.operands().forEach(operand -> joined.set(operand.first()));
                for (LinkOccurrence link : read(textOf(sum), context.linkFilter())) {
                    scan.add(permissions.applyTo(link, sum));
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
                    link -> permissions.applyToHtml(link.withReplacer(LinkReplacer.KEEP)));
        }
        scan.skipLinks(MessageLinkFinder::hasPlaceholderId);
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

    private MappedText textOf(Expression sum) {
        TokenizedScript script = sum.script();
        MappedText.Builder text = MappedText.builder(script.source());
        StringBuilder soFar = new StringBuilder();
        for (Expression operand : sum.operands()) {
            // The text of a literal also counts if a method is called on it, as in "…".trim().
            List<MappedText> parts = script.isString(operand.first()) ? script.stringParts(operand.first()) : List.of();
            for (int i = 0; i < parts.size(); i++) {
                text.append(parts.get(i));
                soFar.append(parts.get(i).text());
                if (i + 1 < parts.size()) {
                    JsLexer.Token hole =
                            script.tokens().get(operand.first()).substitutions().get(i);
                    int first = script.substitutionsOf(operand.first()).get(i) + 1;
                    appendComputed(
                            script.source().span(hole.start(), hole.end()),
                            constants -> constants.valueFrom(script, first),
                            text,
                            soFar);
                }
            }
            if (parts.isEmpty()) {
                appendComputed(operand.span(), constants -> constants.valueOf(operand), text, soFar);
            }
        }
        MappedText whole = text.build();
        return MessageBundle.maskVariables(
                whole.replace(HTML_COMMENT, comment -> comment.group().endsWith("-->") ? "" : comment.group()));
    }

    /** Only a part of an id is worked out, because a link's arguments usually pass through a function that encodes them. */
    private void appendComputed(
            SourceSpan span,
            Function<ConstantResolver, StringValue> value,
            MappedText.Builder text,
            StringBuilder soFar) {
        boolean isInId = ENDS_IN_ID
                .matcher(soFar)
                .region(Math.max(0, soFar.length() - 220), soFar.length())
                .find();
        Optional<String> constant =
                isInId ? value.apply(new ConstantResolver(code.scripts())).constant() : Optional.empty();
        String replacement = constant.orElseGet(() -> Placeholders.forSpan(span));
        text.appendReplacement(replacement, span.start(), span.end());
        soFar.append(replacement);
    }
}
