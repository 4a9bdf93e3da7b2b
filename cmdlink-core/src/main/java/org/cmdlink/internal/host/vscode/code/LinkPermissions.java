package org.cmdlink.internal.host.vscode.code;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.format.script.Binding;
import org.cmdlink.internal.format.script.Block;
import org.cmdlink.internal.format.script.ConstantResolver;
import org.cmdlink.internal.format.script.Declaration;
import org.cmdlink.internal.format.script.Expression;
import org.cmdlink.internal.format.script.ScriptSet;
import org.cmdlink.internal.format.script.TokenizedScript;
import org.cmdlink.internal.host.vscode.link.LinkSurface;
import org.cmdlink.internal.host.vscode.link.VsCodeSyntax;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.text.MappedText;
import org.jspecify.annotations.Nullable;

/**
 * Tells where VS Code would ignore a click on a link in source code: in a {@code MarkdownString} that is not trusted, and
 * in a webview without {@code enableCommandUris}. It only says so where the code makes that plain.
 */
record LinkPermissions(ExtensionCode code) {
    /** The properties through which VS Code's API takes a {@code MarkdownString}. */
    private static final Set<String> API_PROPERTIES = Set.of("tooltip", "documentation", "hoverMessage", "contents");

    private static final Set<String> API_CLASSES = Set.of("Hover", "SignatureInformation", "ParameterInformation");
    private static final List<String> WEBVIEW_WORDS =
            List.of("createWebviewPanel", "resolveWebviewView", "resolveCustomTextEditor", "resolveCustomEditor");
    private static final Pattern CLICK_HANDLER = Pattern.compile("(?i)[\"'`@:]click\\b|\\bonclick\\b");

    /**
     * The commands that a link may run.
     *
     * @param ids the listed commands, or null if any command may be allowed
     */
    private record Allowed(@Nullable Set<String> ids) {
        static final Allowed ANY = new Allowed(null);
        static final Allowed NONE = new Allowed(Set.of());

        Allowed or(Allowed other) {
            return ids == null || other.ids == null
                    ? ANY
                    : new Allowed(
                            Stream.concat(ids.stream(), other.ids.stream()).collect(Collectors.toSet()));
        }

        boolean includes(LinkOccurrence link) {
            return ids == null
                    || ids.contains(link.rawLink()
                            .subject()
                            .substring(VsCodeSyntax.SCHEME.length())
                            .split("[?#]", 2)[0]);
        }
    }

    /** Marks a link if the string that holds it is shown where the link can't run. */
    LinkOccurrence applyTo(LinkOccurrence link, Expression string) {
        if (!isCommandLink(link)) {
            return link;
        }
        List<Expression> markdownStrings = markdownStringsWith(string.enclosingSum());
        if (markdownStrings.isEmpty()) {
            boolean isHref = link.span().text().regionMatches(true, 0, "href", 0, 4);
            return isHref ? applyToHtml(link) : link;
        }
        Allowed allowed = markdownStrings.stream().map(this::allowedBy).reduce(Allowed.NONE, Allowed::or);
        if (allowed.includes(link)) {
            return link;
        }
        return on(
                allowed.equals(Allowed.NONE) ? LinkSurface.UNTRUSTED_MARKDOWN : LinkSurface.RESTRICTED_MARKDOWN, link);
    }

    /** Marks a link in HTML if it can only be meant for a webview, and no webview would run it. */
    LinkOccurrence applyToHtml(LinkOccurrence link) {
        ScriptSet scripts = code.scripts();
        boolean isInert = isCommandLink(link)
                && WEBVIEW_WORDS.stream()
                        .anyMatch(word -> !scripts.filesWith(word).isEmpty())
                && scripts.filesWith("supportHtml").isEmpty()
                && !allowedInWebviews().includes(link)
                && !handlesClicks();
        return isInert ? on(LinkSurface.RESTRICTED_WEBVIEW, link) : link;
    }

    private static boolean isCommandLink(LinkOccurrence link) {
        return !link.isNearMiss() && link.rawLink().subject().startsWith(VsCodeSyntax.SCHEME);
    }

    private static LinkOccurrence on(LinkSurface surface, LinkOccurrence link) {
        MappedText url = ((RawLink.Destination) link.rawLink()).url();
        return LinkOccurrence.of(link.span(), new RawLink.Destination(url, surface), link.replacer());
    }

    /** A page that handles a click itself must send a message to the extension. */
    private boolean handlesClicks() {
        return !code.scripts().filesWith("onDidReceiveMessage").isEmpty()
                || Stream.of("click", "onclick", "onClick")
                        .flatMap(word -> code.scripts().filesWith(word).stream())
                        .anyMatch(file ->
                                CLICK_HANDLER.matcher(file.source().text()).find());
    }

    private Allowed allowedInWebviews() {
        return code.scripts()
                .scriptsWith("enableCommandUris")
                .flatMap(script -> script.indexesOf("enableCommandUris").stream()
                        .map(at -> script.isSign(at + 1, ":=") ? allowedByValue(script, at + 2) : Allowed.ANY))
                .reduce(Allowed.NONE, Allowed::or);
    }

    /** Reads {@code false}, a list of ids, or an object with such a list as its {@code enabledCommands}. */
    private Allowed allowedByValue(TokenizedScript script, int value) {
        if (value >= script.tokens().size()
                || !Expression.operandFrom(script, value).isComplete()) {
            return Allowed.ANY;
        } else if (script.is(value, "false")) {
            return Allowed.NONE;
        } else if (script.sign(value) == '{'
                && script.is(value + 1, "enabledCommands")
                && script.sign(value + 2) == ':') {
            return allowedByValue(script, value + 3);
        } else if (script.sign(value) != '['
                || Expression.operandFrom(script, value).last() != script.partner(value)) {
            return Allowed.ANY;
        }
        ConstantResolver constants = new ConstantResolver(code.scripts());
        // The empty id keeps an empty list apart from no list at all.
        return Expression.itemsIn(script, value).stream()
                .map(item -> constants
                        .valueFrom(script, item)
                        .constant()
                        .map(id -> new Allowed(Set.of(id)))
                        .orElse(Allowed.ANY))
                .reduce(new Allowed(Set.of("")), Allowed::or);
    }

    /**
     * Returns the expressions {@code new MarkdownString(…)} that a text goes into, directly or through a local constant.
     * Returns none if the text may also go anywhere else.
     */
    private static List<Expression> markdownStringsWith(Expression text) {
        TokenizedScript script = text.script();
        Optional<Declaration> variable = localVariableWith(text);
        if (variable.isEmpty()) {
            return markdownStringWith(text).stream().toList();
        }
        List<Optional<Expression>> targets = variable.get().uses().stream()
                .map(use -> markdownStringWith(new Expression(script, use, use).enclosingSum()))
                .toList();
        return targets.contains(Optional.empty())
                ? List.of()
                : targets.stream().map(Optional::orElseThrow).toList();
    }

    private static Optional<Expression> markdownStringWith(Expression argument) {
        TokenizedScript script = argument.script();
        int open = script.parent(argument.first());
        int callee = argument.first() == open + 1 ? Expression.calleeOf(script, open) : -1;
        if (!script.is(callee, "MarkdownString") && !script.is(callee, "appendMarkdown")) {
            return Optional.empty();
        }
        // The receiver of a chain of calls is either the new object itself or a variable.
        int receiver = Expression.operandUpTo(script, callee).first();
        Optional<Integer> start = script.is(receiver - 1, "new")
                        || script.sign(receiver + 1) != '.'
                        || !script.text(receiver + 2).startsWith("append")
                ? Optional.of(receiver - 1)
                : Declaration.of(script, receiver)
                        .flatMap(variable -> Binding.named(script, variable.index()))
                        .filter(Binding::isConstant)
                        .map(Binding::valueIndex);
        return start.filter(at -> script.is(at, "new")
                        && (script.is(at + 1, "MarkdownString") || script.is(at + 3, "MarkdownString")))
                .map(at -> new Expression(
                        script, at, Expression.operandFrom(script, at + 1).last()));
    }

    private Allowed allowedBy(Expression markdownString) {
        TokenizedScript script = markdownString.script();
        List<Expression> uses = localVariableWith(markdownString)
                .map(variable -> variable.uses().stream()
                        .map(use -> Expression.operandFrom(script, use))
                        .toList())
                .orElse(List.of(markdownString));
        Allowed allowed = Allowed.NONE;
        boolean escapes = false;
        for (Expression use : uses) {
            if (script.is(use.last(), "isTrusted") && Binding.isAssignment(script, use.last() + 1)) {
                allowed = allowed.or(allowedByValue(script, use.last() + 2));
            } else {
                escapes |= !staysHere(use) && !goesToVsCode(use);
            }
        }
        return escapes && allowed.equals(Allowed.NONE) && setsTrustAnywhere() ? Allowed.ANY : allowed;
    }

    /** Returns whether a use only changes the object or reads from it, as {@code text.appendMarkdown(…);} does. */
    private static boolean staysHere(Expression use) {
        TokenizedScript script = use.script();
        int before = use.first() - 1;
        boolean isStatement = script.isSign(before, ";{})")
                || script.is(before, "else")
                || (script.startsLine(use.first()) && !script.isSign(before, "=(,:?[|&>"));
        return script.sign(use.first() + 1) == '.' && (isStatement || script.isWord(use.last()));
    }

    /** Returns whether a use hands the object to VS Code's API, after which no code of this file sets its trust. */
    private static boolean goesToVsCode(Expression use) {
        TokenizedScript script = use.script();
        int before = use.first() - 1;
        int open = script.parent(use.first());
        int call = script.sign(open) == '[' ? script.parent(open) : open;
        if (script.isSign(before, "([,") && script.isAny(Expression.calleeOf(script, call), API_CLASSES)) {
            return true;
        }
        String property = script.text(script.isSign(before, ":=") ? before - 1 : use.first());
        boolean isProperty =
                script.isSign(before, ":=") || Block.at(script, open).kind() == Block.Kind.OBJECT;
        return isProperty
                && API_PROPERTIES.contains(property)
                && script.indexesOf("isTrusted").stream()
                        .noneMatch(at -> Expression.isMember(script, at)
                                && Expression.operandUpTo(script, at)
                                        .span()
                                        .text()
                                        .matches("(?s).*\\." + property + "\\b.*"));
    }

    private boolean setsTrustAnywhere() {
        return code.scripts()
                .scriptsWith("isTrusted")
                .anyMatch(script ->
                        script.indexesOf("isTrusted").stream().anyMatch(at -> !script.is(at - 2, "workspace")));
    }

    /** Returns the variable inside a function that is given a value, if the value is all that it ever holds. */
    private static Optional<Declaration> localVariableWith(Expression value) {
        return Binding.ofValue(value.script(), value.first())
                .filter(binding -> binding.kind() == Binding.Kind.VARIABLE
                        && value.isComplete()
                        && !value.script().is(binding.nameIndex() - 2, "export"))
                .flatMap(binding -> Declaration.at(value.script(), binding.nameIndex()));
    }
}
