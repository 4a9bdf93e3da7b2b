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
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.UnparsableLinkException;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.PercentEncoding;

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
        return LinkSyntax.startsWith(href, IntroUrl.START)
                ? !ExecuteUrl.is(href)
                : LinkSyntax.startsWith(href, CHEAT_SHEET_RUN)
                        || (LinkSyntax.startsWith(href, HelpScriptUrl.SCHEME)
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
    public String subject(RawLink written) {
        return written instanceof RawLink.Element tag ? tag.element().get("class") : written.subject();
    }

    @Override
    public boolean staysAsWritten(RawLink written) {
        return true;
    }

    @Override
    public List<String> builtIns() {
        return List.of("eclipse");
    }

    @Override
    public Call read(RawLink written, CommandIndex index, Path file) throws UnparsableLinkException {
        if (written instanceof RawLink.Element tag) {
            return run(tag.attributes().apply("pluginId"), tag.attributes().apply("class"));
        }
        MappedText href = ((RawLink.Destination) written).url();
        if (LinkSyntax.startsWith(href.text(), HelpScriptUrl.SCHEME)) {
            return live(PercentEncoding.decode(href).orElse(href));
        }
        int path = href.text().indexOf('/', "http://".length()) + 1;
        return IntroActions.read(
                IntroUrl.of(MappedText.builder(href.source())
                        .appendReplacement(IntroUrl.START, href.sourceStart(0), href.sourceEnd(path))
                        .append(href.sliceFrom(path))
                        .build()),
                index);
    }

    private static Call live(MappedText script) throws UnparsableLinkException {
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
            throw new UnparsableLinkException(Mistake.of(
                            Rule.UNVERIFIED,
                            "the first two arguments of liveAction are no strings, so it can't be checked")
                    .at(script));
        }
        return run(
                script.slice(arguments.start(2), arguments.end(2)), script.slice(arguments.start(4), arguments.end(4)));
    }

    private static Call run(MappedText bundle, MappedText type) {
        return Call.ofToken(
                        CommandName.of(RUN),
                        type,
                        List.of(IntroActions.given("pluginId", bundle), IntroActions.given("class", type)),
                        List.of())
                .asHostsOwn();
    }
}
