package org.cmdlink.internal.host.eclipse.link;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.format.XmlElement;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.Written;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.NoCallException;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Percent;

/** Intro's actions, a cheat sheet's {@code <action>} and help's {@code liveAction}. Only Eclipse runs them, so they are never rewritten. */
public final class ActionSyntax implements LinkSyntax {
    public static final String INTRO = "eclipse.intro.";
    public static final String RUN = INTRO + "runAction";
    private static final String CHEAT_SHEET_RUN = "http://org.eclipse.ui.cheatsheet/runAction";
    private static final Pattern LIVE = Pattern.compile(
            "(?i:javascript):\\s*+(?:void\\s*+\\(?\\s*+)?(?:(?:window|parent|top)\\.)*liveAction\\s*+\\(");
    private static final Pattern LIVE_ARGUMENTS =
            Pattern.compile("\\s*+([\"'])([^\"']*+)\\1\\s*+,\\s*+([\"'])([^\"']*+)\\3\\s*+[,)]");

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
        return IntroActions.read(
                IntroAddress.of(Excerpt.builder(href.source())
                        .put(IntroAddress.START, href.start(0), href.end(path))
                        .append(href.from(path))
                        .build()),
                index);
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
                        CommandName.of(RUN),
                        type,
                        List.of(IntroActions.given("pluginId", bundle), IntroActions.given("class", type)),
                        List.of())
                .asHostsOwn();
    }
}
