package org.cmdlink.internal.host.vscode.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundArgument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.host.vscode.extension.VsCodeExtension;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;

/**
 * Checks the search query passed to {@code workbench.action.openSettings} and its variants. In a query, {@code @id:key}
 * names a setting, {@code @ext:publisher.name} names an extension, and a plain word may be any part of a key.
 */
public final class SettingSearchRule implements HostRule {
    private static final Pattern COMMAND =
            Pattern.compile("workbench\\.action\\.open(?:Global|Workspace|Folder|Remote|Application)?Settings2?");

    @Override
    public List<Mistake> check(BoundCall call, CommandIndex index, LinkContext context) {
        if (call.arguments().isEmpty() || !COMMAND.matcher(call.name().id()).matches()) {
            return List.of();
        }
        BoundArgument first = call.arguments().get(0);
        Json search = first.json();
        return Stream.of(search.string()
                        .or(() -> search.get("query").string())
                        .orElse("")
                        .split("\\s++", -1))
                .flatMap(term -> check(term, index))
                .map(mistake -> isChangelog(context.file(), index) ? inChangelog(mistake) : mistake)
                .map(mistake -> mistake.at(first.spanOf(search.get("query"))))
                .toList();
    }

    @Override
    public Stream<String> choices(BoundCall call, BoundArgument argument, CommandIndex index) {
        String filter = argument.text().startsWith("@id:") ? "@id:" : "";
        return COMMAND.matcher(call.name().id()).matches()
                ? new SettingKeyCheck(index).knownKeySets().flatMap(Set::stream).map(key -> filter + key)
                : Stream.empty();
    }

    private static Stream<Mistake> check(String term, CommandIndex index) {
        SettingKeyCheck keys = new SettingKeyCheck(index);
        Stream<String> values = Stream.of(
                term.substring(term.indexOf(':') + 1).replace("\"", "").split(",", -1));
        if (term.startsWith("@ext:")) {
            return values.flatMap(id -> checkExtensionId(id, index).stream());
        } else if (term.startsWith("@id:")) {
            return values.flatMap(key -> (key.endsWith("*")
                            ? keys.checkSearchTerm(key.substring(0, key.length() - 1))
                            : keys.check(key))
                    .stream());
        }
        return keys.checkSearchTerm(term).stream();
    }

    /**
     * Checks the id in an {@code @ext:} filter. An unknown id may be a real extension, so it is only reported if it
     * looks like one of the project's own: a typo, or the same name under another publisher.
     */
    private static Optional<Mistake> checkExtensionId(String id, CommandIndex index) {
        List<VsCodeExtension> projectExtensions = index.facts(VsCodeExtension.class);
        if (index.isExternal(id)
                || projectExtensions.stream()
                        .flatMap(extension ->
                                Stream.concat(Stream.of(extension.id()), extension.dependencies().stream()))
                        .anyMatch(id::equalsIgnoreCase)) {
            return Optional.empty();
        }
        return projectExtensions.stream()
                .filter(extension -> !extension.id().startsWith("undefined_publisher."))
                .filter(extension -> extension.name().equalsIgnoreCase(id.substring(id.indexOf('.') + 1))
                        || SpellingSuggester.of(List.of(extension.id()))
                                .nearMiss(id)
                                .isPresent())
                .findFirst()
                .map(extension -> Mistake.of(Rule.UNKNOWN_ID, "unknown extension " + Phrases.quote(id))
                        .withSuggestion(Optional.of(extension.id())));
    }

    private static boolean isChangelog(Path file, CommandIndex index) {
        return PathText.name(file).equalsIgnoreCase("changelog.md")
                && index.facts(VsCodeExtension.class).stream().noneMatch(extension -> extension.hasMedia(file));
    }

    /** A changelog describes earlier releases, so a setting that has gone since is no reason to fail a build. */
    private static Mistake inChangelog(Mistake mistake) {
        return mistake.rule() == Rule.UNKNOWN_ID
                ? Mistake.of(Rule.INERT_LINK, mistake.message() + ", so this link in the changelog opens nothing")
                        .withSuggestion(Optional.ofNullable(mistake.suggestion()))
                        .withAdvice("if the setting was removed, name it without a link")
                : mistake;
    }
}
