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

/** The actions of Intro's addresses: those of Eclipse, and those that bundles add. */
final class IntroActions {
    private static final String EXECUTE = "execute";
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{|\\$(?!(?:nl|os|ws|arch)\\$)[\\w.:]++\\$(?!\\w)");

    /** The parameters that each needs. Eclipse ignores any others, or passes them on. */
    private static final Map<String, List<String>> ACTIONS = Map.ofEntries(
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

    static Call read(IntroUrl address, CommandIndex index) throws UnparsableLinkException {
        return read(address, index, 0);
    }

    private static Call read(IntroUrl address, CommandIndex index, int depth) throws UnparsableLinkException {
        String action = address.action().text();
        if (action.equals(EXECUTE)) {
            return CommandSerialization.read(ExecuteUrl.command(address.whole(), false), ExecuteUrl.KEY, false);
        }
        List<String> needed = ACTIONS.get(action);
        if (needed == null) {
            List<CustomIntroAction> customs = index.facts(CustomIntroAction.class);
            Optional<CustomIntroAction> custom = customs.stream()
                    .filter(added -> added.name().equals(action) && depth < customs.size())
                    .findFirst();
            if (custom.isEmpty()) {
                throw new UnparsableLinkException(unknown(action, customs).at(address.action()));
            }
            return read(address.replacedBy(custom.get()), index, depth + 1);
        }
        List<Call.RawArgument> arguments = new ArrayList<>();
        List<Mistake> mistakes = new ArrayList<>();
        for (String key : needed) {
            address.value(key)
                    .ifPresentOrElse(
                            value -> arguments.add(given(key, value)),
                            () -> mistakes.add(Mistake.of(
                                            Rule.MISSING_PARAMETER, "the action '" + action + "' needs '" + key + "'")
                                    .withAdvice("add " + key + "=… to the address")
                                    .at(address.action())));
        }
        if (action.equals("showStandby")) {
            address.value("input").ifPresent(value -> arguments.add(given("input", value)));
        }
        return Call.ofToken(CommandName.of(ActionSyntax.INTRO + action), address.action(), arguments, mistakes)
                .asHostsOwn();
    }

    /** A bundle that is not here may add any action, so only a near miss is sure to be wrong. */
    private static Mistake unknown(String action, List<CustomIntroAction> customs) {
        List<String> known = Stream.of(
                        ACTIONS.keySet().stream(),
                        Stream.of(EXECUTE),
                        customs.stream().map(CustomIntroAction::name))
                .flatMap(names -> names)
                .toList();
        Optional<String> near = SpellingSuggester.of(known).nearMiss(action);
        return (near.isPresent() || known.contains(action)
                        ? Mistake.of(Rule.UNKNOWN_COMMAND, "unknown Intro action " + Phrases.quote(action))
                                .withSuggestion(near.filter(other -> !other.equals(action)))
                        : Mistake.of(
                                Rule.UNVERIFIED,
                                "can't verify the Intro action " + Phrases.quote(action)
                                        + ": nothing that was read declares it"))
                .withFallbackAdvice(
                        "declare it under org.eclipse.ui.intro.configExtension, or name the bundle that does in the setting 'imports'");
    }

    static Call.RawArgument given(String name, MappedText value) {
        return new Call.RawArgument(
                name,
                null,
                VARIABLE.matcher(value.text()).find() ? new Value.Variable(value.text()) : new Value.Text(value.text()),
                value);
    }
}
