package org.cmdlink.internal.host.eclipse.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.host.eclipse.bundle.CustomIntroAction;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.SpellingSuggester;

/**
 * Turns an Intro URL into a call of its action, such as {@code showPage}. The action is either one of Eclipse's or a
 * custom action that a bundle adds.
 *
 * <p>Mirrors {@code IntroURL.doExecute} and {@code IntroURL.handleCustomAction} in org.eclipse.ui.intro 3.7.500.
 */
final class IntroActions {
    private static final String EXECUTE = "execute";

    /**
     * Matches a variable such as <code>${name}</code> or {@code $name$}, but not a path variable such as {@code $nl$}.
     */
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{|\\$(?!(?:nl|os|ws|arch)\\$)[\\w.:]++\\$(?!\\w)");

    /** The required parameters of each built-in action. Eclipse ignores other parameters, or passes them on. */
    private static final Map<String, List<String>> REQUIRED_PARAMETERS = Map.ofEntries(
            Map.entry("showPage", List.of("id")),
            Map.entry("showHelpTopic", List.of("id")),
            Map.entry("showStandby", List.of("partId")),
            Map.entry("runAction", List.of("pluginId", "class")),
            Map.entry("openBrowser", List.of("url")),
            Map.entry("openURL", List.of("url")),
            Map.entry("showMessage", List.of("message")),
            Map.entry("navigate", List.of("direction")),
            Map.entry("setStandbyMode", List.of("standby")),
            Map.entry("showHelp", List.of()),
            Map.entry("switchToLaunchBar", List.of()),
            Map.entry("close", List.of()));

    private IntroActions() {}

    static Call read(IntroUrl url, CommandIndex index) throws UnparsableLinkException {
        return read(url, index, 0);
    }

    private static Call read(IntroUrl url, CommandIndex index, int depth) throws UnparsableLinkException {
        String action = url.action().text();
        if (action.equals(EXECUTE)) {
            return CommandSerialization.read(
                    ExecuteUrl.extractCommand(url.whole(), false), ExecuteUrl.COMMAND_KEY, false);
        }
        List<String> requiredKeys = REQUIRED_PARAMETERS.get(action);
        if (requiredKeys == null) {
            List<CustomIntroAction> customActions = index.facts(CustomIntroAction.class);
            Optional<CustomIntroAction> custom = customActions.stream()
                    .filter(candidate -> candidate.name().equals(action) && depth < customActions.size())
                    .findFirst();
            if (custom.isEmpty()) {
                throw new UnparsableLinkException(
                        unknownAction(action, customActions).at(url.action()));
            }
            return read(url.expand(custom.get()), index, depth + 1);
        }
        List<Call.RawArgument> arguments = new ArrayList<>();
        List<Mistake> mistakes = new ArrayList<>();
        for (String key : requiredKeys) {
            url.value(key)
                    .ifPresentOrElse(
                            value -> arguments.add(namedArgument(key, value)),
                            () -> mistakes.add(Mistake.of(
                                            Rule.MISSING_PARAMETER, "the action '" + action + "' needs '" + key + "'")
                                    .withAdvice("add " + key + "=… to the URL")
                                    .at(url.action())));
        }
        if (action.equals("showStandby")) {
            url.value("input").ifPresent(value -> arguments.add(namedArgument("input", value)));
        }
        return Call.ofToken(CommandName.of(ActionSyntax.COMMAND_PREFIX + action), url.action(), arguments, mistakes)
                .asHostAction();
    }

    /**
     * Returns the mistake for an action that can't be resolved. A bundle that was not read may add any action, so it is
     * an error only for a near miss of a known action, or for custom actions that expand in a cycle.
     */
    private static Mistake unknownAction(String action, List<CustomIntroAction> customActions) {
        List<String> known = Stream.of(
                        REQUIRED_PARAMETERS.keySet().stream(),
                        Stream.of(EXECUTE),
                        customActions.stream().map(CustomIntroAction::name))
                .flatMap(names -> names)
                .toList();
        Optional<String> nearMiss = SpellingSuggester.of(known).nearMiss(action);
        return (nearMiss.isPresent() || known.contains(action)
                        ? Mistake.of(Rule.UNKNOWN_COMMAND, "unknown Intro action " + Phrases.quote(action))
                                .withSuggestion(nearMiss.filter(other -> !other.equals(action)))
                        : Mistake.of(
                                Rule.UNVERIFIED,
                                "can't verify the Intro action " + Phrases.quote(action)
                                        + ": no catalog or manifest declares it"))
                .withFallbackAdvice(
                        "declare it under org.eclipse.ui.intro.configExtension, or name the bundle that does in the setting 'imports'");
    }

    /** Creates a named argument. A value that contains a variable is marked as unknown until run time. */
    static Call.RawArgument namedArgument(String name, MappedText value) {
        return new Call.RawArgument(
                name,
                null,
                VARIABLE.matcher(value.text()).find() ? new Value.Variable(value.text()) : new Value.Text(value.text()),
                value);
    }
}
