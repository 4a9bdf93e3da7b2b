package org.cmdlink.internal.host.vscode.extension;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.internal.format.Json;

/**
 * Knows when an extension's code is running. A click on a command that is not registered yet only activates the extension
 * if the manifest declares the command, or has the activation event {@code onCommand:ID}.
 *
 * <p>VS Code 1.139 activates an extension when one of its own views or walkthroughs is shown, so links there are safe.
 *
 * @param hasEntryPoint whether the extension has any code, which {@code main} or {@code browser} names
 * @param textsShownWhileInactive the descriptions of settings, and the welcome content for the views of others
 */
public record Activation(boolean hasEntryPoint, Set<String> events, List<String> textsShownWhileInactive) {
    /** Matches a name in a {@code when} clause, such as {@code workbenchState} or {@code app.ready}. */
    private static final Pattern CONTEXT_KEY = Pattern.compile("(?<![\\w.!:-])[a-zA-Z][\\w.:-]*+");

    /**
     * Reads a manifest.
     *
     * @param localize returns the text that a string such as {@code %key%} stands for
     */
    public static Activation of(Json manifest, UnaryOperator<String> localize) {
        Json contributes = manifest.get("contributes");
        Set<String> ownViews = contributes.get("views").members().values().stream()
                .flatMap(views -> views.memberStrings("id").stream())
                .collect(Collectors.toSet());
        Stream<String> welcome = contributes.get("viewsWelcome").items().stream()
                .filter(entry -> !ownViews.contains(entry.get("view").string().orElse("")) && !needsContextKey(entry))
                .flatMap(entry -> entry.get("contents").strings().stream());
        Stream<String> settings = contributes.get("configuration").items().stream()
                .flatMap(section -> section.get("properties").members().values().stream())
                .flatMap(setting -> Stream.of(
                                "markdownDescription", "markdownDeprecationMessage", "markdownEnumDescriptions")
                        .flatMap(key -> setting.get(key).strings().stream()));
        return new Activation(
                Stream.of("main", "browser")
                        .anyMatch(key -> manifest.get(key).string().isPresent()),
                Set.copyOf(manifest.get("activationEvents").strings()),
                Stream.concat(welcome, settings)
                        .map(localize)
                        .filter(text -> text.contains("command:"))
                        .toList());
    }

    /** Returns whether a link to a command that only the code registers may be clicked before that code has run. */
    public boolean mayBeInactiveFor(String id) {
        Pattern link = Pattern.compile("command:" + Pattern.quote(id) + "(?![\\w.-])");
        return hasEntryPoint
                && Stream.of("*", "onStartupFinished", "onCommand:" + id).noneMatch(events::contains)
                && textsShownWhileInactive.stream().anyMatch(link.asPredicate());
    }

    /** A key with a dot or a colon is usually one that the extension sets, which it can only do while it is running. */
    private static boolean needsContextKey(Json welcome) {
        return CONTEXT_KEY
                .matcher(welcome.get("when").string().orElse(""))
                .results()
                .map(MatchResult::group)
                .anyMatch(key -> key.matches(".*[.:].*") && !key.startsWith("config."));
    }
}
