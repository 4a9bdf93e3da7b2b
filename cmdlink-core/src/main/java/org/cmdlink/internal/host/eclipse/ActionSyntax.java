package org.cmdlink.internal.host.eclipse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.markup.Written;
import org.cmdlink.internal.mistake.Mistake;
import org.cmdlink.internal.spelling.Spelling;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.NoCallException;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Percent;
import org.cmdlink.internal.text.Words;
import org.cmdlink.internal.xml.XmlElement;

/** Intro's actions, a cheat sheet's {@code <action>} and help's {@code liveAction}. Only Eclipse runs them, so they are never rewritten. */
final class ActionSyntax implements LinkSyntax {
    static final String INTRO = "eclipse.intro.";
    static final String RUN = INTRO + "runAction";
    private static final String EXECUTE = "execute";
    private static final String CHEAT_SHEET_RUN = "http://org.eclipse.ui.cheatsheet/runAction";
    private static final Pattern LIVE = Pattern.compile(
            "(?i:javascript):\\s*+(?:void\\s*+\\(?\\s*+)?(?:(?:window|parent|top)\\.)*liveAction\\s*+\\(");
    private static final Pattern LIVE_ARGUMENTS =
            Pattern.compile("\\s*+([\"'])([^\"']*+)\\1\\s*+,\\s*+([\"'])([^\"']*+)\\3\\s*+[,)]");
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{|\\$(?!(?:nl|os|ws|arch)\\$)[\\w.:]++\\$(?!\\w)");
    private static final int NEAR_MISS_EDITS = 2;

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

    @Override
    public String name() {
        return "eclipse";
    }

    @Override
    public boolean claims(String href, CommandIndex index) {
        return LinkSyntax.startsWith(href, IntroAddress.START)
                ? !ExecuteUrl.is(href)
                : LinkSyntax.startsWith(href, CHEAT_SHEET_RUN)
                        || (LinkSyntax.startsWith(href, HelpScript.SCHEME)
                                && LIVE.matcher(href.replace("%20", " ")).lookingAt());
    }

    @Override
    public boolean claims(XmlElement element) {
        return element.name().equals("action")
                && element.attributes().containsKey("pluginId")
                && element.attributes().containsKey("class")
                && element.ancestors().anyMatch(outer -> outer.name().equals("cheatsheet"));
    }

    @Override
    public boolean mayClaimElementsIn(String xml) {
        return xml.contains("<cheatsheet") && xml.contains("<action") && xml.contains("pluginId");
    }

    @Override
    public String subject(Written written) {
        return written instanceof Written.Element tag ? tag.element().get("class") : written.subject();
    }

    @Override
    public boolean staysAsWritten(Written written) {
        return true;
    }

    @Override
    public List<String> builtIns() {
        return List.of("eclipse");
    }

    @Override
    public Call read(Written written, CommandIndex index, Path file) throws NoCallException {
        if (written instanceof Written.Element tag) {
            return run(tag.attributes().apply("pluginId"), tag.attributes().apply("class"));
        }
        Excerpt href = ((Written.Destination) written).address();
        if (LinkSyntax.startsWith(href.text(), HelpScript.SCHEME)) {
            return live(Percent.decode(href).orElse(href));
        }
        int path = href.text().indexOf('/', "http://".length()) + 1;
        return intro(
                IntroAddress.of(Excerpt.builder(href.source())
                        .put(IntroAddress.START, href.start(0), href.end(path))
                        .append(href.from(path))
                        .build()),
                index,
                0);
    }

    private static Call live(Excerpt script) throws NoCallException {
        Matcher arguments = LIVE_ARGUMENTS
                .matcher(script.text())
                .region(
                        script.text().indexOf("liveAction") + "liveAction".length(),
                        script.text().length());
        if (!arguments
                .region(
                        script.text().indexOf('(', arguments.regionStart()) + 1,
                        script.text().length())
                .lookingAt()) {
            throw new NoCallException(Mistake.of(
                            Rule.UNVERIFIED,
                            "the first two arguments of liveAction are no strings, so it can't be checked")
                    .at(script));
        }
        return run(
                script.part(arguments.start(2), arguments.end(2)), script.part(arguments.start(4), arguments.end(4)));
    }

    private static Call run(Excerpt bundle, Excerpt type) {
        return Call.ofToken(
                        CommandName.of(RUN), type, List.of(given("pluginId", bundle), given("class", type)), List.of())
                .asHostsOwn();
    }

    private static Call intro(IntroAddress address, CommandIndex index, int depth) throws NoCallException {
        String action = address.action().text();
        if (action.equals(EXECUTE)) {
            return Serialization.read(ExecuteUrl.command(address.whole(), false), ExecuteUrl.KEY, false);
        }
        List<String> needed = ACTIONS.get(action);
        if (needed == null) {
            List<IntroAddress.Custom> customs = index.facts(IntroAddress.Custom.class);
            Optional<IntroAddress.Custom> custom = customs.stream()
                    .filter(added -> added.name().equals(action) && depth < customs.size())
                    .findFirst();
            if (custom.isEmpty()) {
                throw new NoCallException(unknown(action, customs).at(address.action()));
            }
            return intro(address.replacedBy(custom.get()), index, depth + 1);
        }
        List<Call.Given> arguments = new ArrayList<>();
        List<Mistake> mistakes = new ArrayList<>();
        for (String key : needed) {
            address.value(key)
                    .ifPresentOrElse(
                            value -> arguments.add(given(key, value)),
                            () -> mistakes.add(Mistake.of(
                                            Rule.MISSING_PARAMETER, "the action '" + action + "' needs '" + key + "'")
                                    .advising("add " + key + "=… to the address")
                                    .at(address.action())));
        }
        if (action.equals("showStandby")) {
            address.value("input").ifPresent(value -> arguments.add(given("input", value)));
        }
        return Call.ofToken(CommandName.of(INTRO + action), address.action(), arguments, mistakes)
                .asHostsOwn();
    }

    /** A bundle that is not here may add any action, so only a near miss is sure to be wrong. */
    private static Mistake unknown(String action, List<IntroAddress.Custom> customs) {
        List<String> known = Stream.of(
                        ACTIONS.keySet().stream(),
                        Stream.of(EXECUTE),
                        customs.stream().map(IntroAddress.Custom::name))
                .flatMap(names -> names)
                .toList();
        Optional<String> near = Spelling.of(known).nearest(action, NEAR_MISS_EDITS);
        return (near.isPresent() || known.contains(action)
                        ? Mistake.of(Rule.UNKNOWN_COMMAND, "unknown Intro action " + Words.quote(action))
                                .suggesting(near.filter(other -> !other.equals(action)))
                        : Mistake.of(
                                Rule.UNVERIFIED,
                                "can't verify the Intro action " + Words.quote(action)
                                        + ": nothing that was read declares it"))
                .orAdvising(
                        "declare it under org.eclipse.ui.intro.configExtension, or name the bundle that does in the setting 'imports'");
    }

    private static Call.Given given(String name, Excerpt value) {
        return new Call.Given(
                name,
                null,
                VARIABLE.matcher(value.text()).find() ? new Value.Variable(value.text()) : new Value.Text(value.text()),
                value);
    }
}
