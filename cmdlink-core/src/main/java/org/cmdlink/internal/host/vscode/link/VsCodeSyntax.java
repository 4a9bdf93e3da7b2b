package org.cmdlink.internal.host.vscode.link;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.format.JsonReader;
import org.cmdlink.internal.host.vscode.extension.BuiltInLists;
import org.cmdlink.internal.host.vscode.extension.VsCodeExtension;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PercentEncoding;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Placeholders;

/**
 * Parses {@code command:id?JSON} links. For example, {@code command:app.open?%5B%22a.txt%22%5D} calls {@code app.open}
 * with the argument {@code "a.txt"}.
 *
 * <p>Mirrors {@code CommandOpener.open} in {@code openerService.ts} of VS Code 1.139.
 */
public final class VsCodeSyntax implements LinkSyntax {
    public static final String SCHEME = "command:";

    /** The command that takes further arguments from an extension's code, but not from a link. */
    static final String OPEN_COMMAND = "vscode.open";

    private static final String TO_SIDE = "toSide:";
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

    @Override
    public String name() {
        return "vscode";
    }

    @Override
    public boolean recognizes(String href, CommandIndex index) {
        return LinkSyntax.startsWithIgnoreCase(href, SCHEME);
    }

    @Override
    public boolean recognizesInProse(String text) {
        return text.startsWith(SCHEME)
                && text.length() > SCHEME.length()
                && Character.isJavaIdentifierStart(text.charAt(SCHEME.length()));
    }

    @Override
    public List<String> linkAttributes() {
        return List.of("when-checked");
    }

    @Override
    public List<String> builtInCatalogs() {
        return List.of(BuiltInLists.NAME);
    }

    @Override
    public Call parse(RawLink rawLink, CommandIndex index, Path file) throws UnparsableLinkException {
        RawLink.Destination destination = (RawLink.Destination) rawLink;
        boolean encoded = destination.context() != LinkSurface.UNENCODED;
        List<MappedText> aroundHash =
                destination.url().sliceFrom(SCHEME.length()).split("#", encoded ? 2 : 1);
        List<MappedText> idAndQuery = aroundHash.get(0).split("?", 2);
        MappedText id = encoded ? decode(idAndQuery.get(0)) : idAndQuery.get(0);
        List<Mistake> mistakes = new ArrayList<>();
        checkInert(destination, index, file).ifPresent(mistakes::add);
        if (id.text().startsWith(TO_SIDE)) {
            if (!isInWalkthrough(destination.context(), index, file)) {
                mistakes.add(Mistake.malformed(
                                "'toSide:' only works in a walkthrough; here VS Code treats it as part of the id",
                                "remove that prefix")
                        .withReplacement(id.slice(0, TO_SIDE.length()), ""));
            }
            id = id.sliceFrom(TO_SIDE.length());
        }
        if (id.text().isEmpty() || id.text().startsWith("//")) {
            throw UnparsableLinkException.malformed(
                    destination.url(), "VS Code finds no command id in this link", "write command:ID, without slashes");
        }
        List<Call.RawArgument> arguments = new ArrayList<>();
        if (idAndQuery.size() > 1 && !idAndQuery.get(1).text().isEmpty()) {
            MappedText query = idAndQuery.get(1);

            // The items of an array are the arguments. Any other JSON value is the only argument.
            (encoded ? findJson(decode(query)) : Optional.of(query).filter(VsCodeSyntax::isJson))
                    .ifPresentOrElse(
                            json -> JsonReader.splitItems(json)
                                    .forEach(item -> arguments.add(Call.RawArgument.positional(
                                            new Value.Typed(JsonReader.parse(item.text())
                                                    .orElseThrow()),
                                            item))),
                            () -> mistakes.add(
                                    invalidArgumentsMistake(query, aroundHash.size() > 1, destination.context())
                                            .at(query)));
        }
        if (encoded && id.text().equals(OPEN_COMMAND) && arguments.size() > 1) {
            mistakes.add(Mistake.of(
                            Rule.TOO_MANY_ARGUMENTS,
                            "from a link, 'vscode.open' takes only the URI, and VS Code drops the other arguments")
                    .withAdvice("remove them, or link to a command of your own that calls 'vscode.open'")
                    .at(idAndQuery.get(1)));
        }
        Call call = Call.ofHost(id, "", arguments, mistakes);
        return destination.context() == LinkSurface.EVENT ? call.asMention() : call;
    }

    /**
     * Returns the JSON in a query that has already been decoded once, or empty if there is none. Like VS Code, this
     * first tries the query decoded a second time, and then the query as it is.
     */
    private static Optional<MappedText> findJson(MappedText query) {
        return Stream.concat(PercentEncoding.decodeStrictly(query).stream(), Stream.of(query))
                .filter(VsCodeSyntax::isJson)
                .findFirst();
    }

    private static boolean isJson(MappedText text) {
        return JsonReader.parse(text.text()).isPresent();
    }

    /** Percent-decodes text as VS Code's URI parser does, leaving any run of invalid escapes unchanged. */
    private static MappedText decode(MappedText part) {
        return PercentEncoding.decode(part)
                .orElseGet(() -> part.replace(
                        ESCAPES, run -> PercentEncoding.decode(run.group()).orElse(run.group())));
    }

    /** Returns the mistake for a query that is not valid JSON, which VS Code silently ignores. */
    private static Mistake invalidArgumentsMistake(MappedText query, boolean cutByHash, RawLink.Context context) {
        // A placeholder may supply the rest of the JSON. In that case, return the second mistake: its message quotes
        // the placeholder, so the check discards it later.
        if (cutByHash && !Placeholders.containsAny(query.text())) {
            return Mistake.malformed(
                    "a '#' cuts the arguments short, so VS Code runs the command without any", "write it as %23");
        }
        boolean linkedText = context == LinkSurface.WELCOME || context == LinkSurface.WALKTHROUGH;
        return Mistake.malformed(
                "the arguments " + Phrases.quote(decode(query).text())
                        + " are not valid JSON, so VS Code runs the command without any",
                linkedText && query.text().contains("(")
                        ? "a ')' ends the link here; write parentheses as %28 and %29"
                        : "write a JSON value or array, percent-encoded, such as ?%5B%22text%22%5D");
    }

    /** Returns a mistake if the link is in a place where VS Code doesn't run command links. */
    private static Optional<Mistake> checkInert(RawLink.Destination link, CommandIndex index, Path file) {
        Optional<Mistake> ofSurface =
                link.context() instanceof LinkSurface surface ? inertMistakeOf(surface) : Optional.empty();
        if (ofSurface.isPresent()) {
            return ofSurface;
        }
        return index.facts(VsCodeExtension.class).stream()
                .filter(extension -> extension.showsOnlyOnDetailsPage(file))
                .findFirst()
                .map(extension -> Mistake.of(
                                Rule.INERT_LINK, "VS Code does not run command links on an extension's details page")
                        .withAdvice("name the command's title instead, or move the link into a walkthrough"));
    }

    private static Optional<Mistake> inertMistakeOf(LinkSurface surface) {
        return switch (surface) {
            case PLAIN ->
                inert(
                        "VS Code shows this as plain text, so the link can't be clicked",
                        "in a setting, use the Markdown form of the key, such as 'markdownDescription'");
            case UNTRUSTED_MARKDOWN ->
                inert(
                        "this MarkdownString is never trusted, so a click on the link does nothing",
                        "set its isTrusted to {enabledCommands: [ID]}");
            case RESTRICTED_MARKDOWN ->
                inert(
                        "the command is not among this MarkdownString's enabledCommands, so a click on the link does nothing",
                        "add it to that list");
            case RESTRICTED_WEBVIEW ->
                inert(
                        "no webview of this extension allows this command, so a click on the link does nothing",
                        "add it to the webview's option enableCommandUris");
            case WALKTHROUGH, WELCOME, MESSAGE, EVENT, UNENCODED -> Optional.empty();
        };
    }

    private static Optional<Mistake> inert(String message, String advice) {
        return Optional.of(Mistake.of(Rule.INERT_LINK, message).withAdvice(advice));
    }

    /** Returns whether a link may be shown in a walkthrough. If no manifest was read, that is true of any document. */
    private static boolean isInWalkthrough(RawLink.Context context, CommandIndex index, Path file) {
        List<VsCodeExtension> extensions = index.facts(VsCodeExtension.class);
        return context instanceof LinkSurface
                ? context == LinkSurface.WALKTHROUGH || context == LinkSurface.EVENT || context == LinkSurface.MESSAGE
                : extensions.isEmpty() || extensions.stream().anyMatch(extension -> extension.hasMedia(file));
    }
}
