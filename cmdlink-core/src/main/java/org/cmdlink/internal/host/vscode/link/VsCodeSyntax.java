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

/** {@code command:id?JSON}, decoded as VS Code 1.139 does. */
public final class VsCodeSyntax implements LinkSyntax {
    public static final String SCHEME = "command:";

    private static final String TO_SIDE = "toSide:";
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

    @Override
    public String name() {
        return "vscode";
    }

    @Override
    public boolean claims(String href, CommandIndex index) {
        return LinkSyntax.startsWith(href, SCHEME);
    }

    @Override
    public boolean claimsInProse(String text) {
        return text.startsWith(SCHEME)
                && text.length() > SCHEME.length()
                && Character.isJavaIdentifierStart(text.charAt(SCHEME.length()));
    }

    @Override
    public List<String> attributes() {
        return List.of("when-checked");
    }

    @Override
    public List<String> builtIns() {
        return List.of(BuiltInLists.NAME);
    }

    @Override
    public Call read(RawLink written, CommandIndex index, Path file) throws UnparsableLinkException {
        RawLink.Destination destination = (RawLink.Destination) written;
        boolean encoded = destination.context() != LinkSurface.UNENCODED;
        List<MappedText> aroundHash =
                destination.url().sliceFrom(SCHEME.length()).split("#", encoded ? 2 : 1);
        List<MappedText> halves = aroundHash.get(0).split("?", 2);
        MappedText id = encoded ? decode(halves.get(0)) : halves.get(0);
        List<Mistake> mistakes = new ArrayList<>();
        inert(destination, index, file).ifPresent(mistakes::add);
        if (id.text().startsWith(TO_SIDE)) {
            if (!isInWalkthrough(destination.context(), index, file)) {
                mistakes.add(Mistake.malformed(
                                "'toSide:' only works in a walkthrough; here VS Code takes it for part of the id",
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
        if (halves.size() > 1 && !halves.get(1).text().isEmpty()) {
            MappedText query = halves.get(1);

            // An array is spread, and any other value is the one argument.
            (encoded ? json(decode(query)) : Optional.of(query).filter(VsCodeSyntax::isJson))
                    .ifPresentOrElse(
                            json -> JsonReader.items(json)
                                    .forEach(item -> arguments.add(Call.RawArgument.positional(
                                            new Value.Typed(JsonReader.parse(item.text())
                                                    .orElseThrow()),
                                            item))),
                            () -> mistakes.add(dropped(query, aroundHash.size() > 1, destination.context())
                                    .at(query)));
        }
        Call call = Call.ofHost(id, "", arguments, mistakes);
        return destination.context() == LinkSurface.EVENT ? call.asMention() : call;
    }

    /** The query has been decoded once with its URI. VS Code tries it decoded again, and then as it is. */
    private static Optional<MappedText> json(MappedText query) {
        return Stream.concat(PercentEncoding.decodeStrictly(query).stream(), Stream.of(query))
                .filter(VsCodeSyntax::isJson)
                .findFirst();
    }

    private static boolean isJson(MappedText text) {
        return JsonReader.parse(text.text()).isPresent();
    }

    /** As a URI is parsed: a run of escapes that can't be decoded stays. */
    private static MappedText decode(MappedText part) {
        return PercentEncoding.decode(part)
                .orElseGet(() -> part.replace(
                        ESCAPES, run -> PercentEncoding.decode(run.group()).orElse(run.group())));
    }

    private static Mistake dropped(MappedText query, boolean cut, RawLink.Context context) {
        // A placeholder may hold the rest of the JSON. The check then accepts the other mistake, which quotes it.
        if (cut && !Placeholders.containsAny(query.text())) {
            return Mistake.malformed(
                    "a '#' cuts the arguments short, so VS Code runs the command without any", "write it as %23");
        }
        boolean linkedText = context == LinkSurface.WELCOME || context == LinkSurface.WALKTHROUGH;
        return Mistake.malformed(
                "the arguments " + Phrases.quote(decode(query).text())
                        + " are no JSON, so VS Code runs the command without any",
                linkedText && query.text().contains("(")
                        ? "a ')' ends the link here; write parentheses as %28 and %29"
                        : "write a JSON value or array, percent-encoded, such as ?%5B%22text%22%5D");
    }

    private static Optional<Mistake> inert(RawLink.Destination link, CommandIndex index, Path file) {
        if (link.context() == LinkSurface.PLAIN) {
            return Optional.of(
                    Mistake.of(Rule.INERT_LINK, "VS Code shows this text as it is typed, so the link runs nothing")
                            .withAdvice("in a setting, use the key's Markdown twin, such as 'markdownDescription'"));
        }
        return index.facts(VsCodeExtension.class).stream()
                .filter(extension -> extension.isOnItsPage(file))
                .findFirst()
                .map(extension -> Mistake.of(Rule.INERT_LINK, "the page of an extension runs no command link")
                        .withAdvice("name the command's title instead, or move the link into a walkthrough"));
    }

    /** Without any manifest, a page may be a walkthrough's for all we know. */
    private static boolean isInWalkthrough(RawLink.Context context, CommandIndex index, Path file) {
        List<VsCodeExtension> extensions = index.facts(VsCodeExtension.class);
        return context instanceof LinkSurface
                ? context == LinkSurface.WALKTHROUGH || context == LinkSurface.EVENT || context == LinkSurface.MESSAGE
                : extensions.isEmpty() || extensions.stream().anyMatch(extension -> extension.hasMedia(file));
    }
}
