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

/**
 * Parses Eclipse links that run an action instead of a command: an Intro URL such as
 * {@code http://org.eclipse.ui.intro/showPage?id=start}, a cheat sheet's {@code <action>}, and
 * {@code javascript:liveAction(…)} in a help page. Only Eclipse can run them, so they are never rewritten.
 *
 * <p>The arguments of {@code liveAction} follow {@code livehelp.js} in org.eclipse.help 3.11.200.
 */
public final class ActionSyntax implements LinkSyntax {
    /** The prefix of the command names that stand for actions, as in {@code eclipse.intro.showPage}. */
    public static final String COMMAND_PREFIX = "eclipse.intro.";

    /** The command name of every link that runs a Java class. */
    public static final String RUN_ACTION = COMMAND_PREFIX + "runAction";

    private static final String CHEAT_SHEET_RUN = "http://org.eclipse.ui.cheatsheet/runAction";

    /**
     * Matches the start of a call, such as {@code javascript:liveAction(} or {@code javascript:void(top.liveAction(}.
     */
    private static final Pattern LIVE_ACTION = Pattern.compile(
            "(?i:javascript):\\s*+(?:void\\s*+\\(?\\s*+)?(?:(?:window|parent|top)\\.)*liveAction\\s*+\\(");

    /** Matches {@code 'com.acme', 'com.acme.Open',} with the bundle in group 2 and the class in group 4. */
    private static final Pattern LIVE_ACTION_ARGUMENTS =
            Pattern.compile("\\s*+([\"'])([^\"']*+)\\1\\s*+,\\s*+([\"'])([^\"']*+)\\3\\s*+[,)]");

    @Override
    public String name() {
        return "eclipse";
    }

    @Override
    public boolean recognizes(String href, CommandIndex index) {
        return LinkSyntax.startsWithIgnoreCase(href, IntroUrl.PREFIX)
                ? !ExecuteUrl.matches(href)
                : LinkSyntax.startsWithIgnoreCase(href, CHEAT_SHEET_RUN)
                        || (LinkSyntax.startsWithIgnoreCase(href, HelpScriptUrl.SCHEME)
                                && LIVE_ACTION.matcher(href.replace("%20", " ")).lookingAt());
    }

    @Override
    public boolean recognizes(XmlElement element) {
        boolean isComplete = element.attributes().containsKey("pluginId")
                && element.attributes().containsKey("class");
        return element.name().equals("action")
                && (CheatSheetStep.contains(element) || (isComplete && CheatSheetStep.isInCheatSheet(element)));
    }

    @Override
    public boolean mayRecognizeElementsIn(String xml) {
        return xml.contains("<cheatsheet") && xml.contains("<action");
    }

    @Override
    public String subject(RawLink rawLink) {
        return rawLink instanceof RawLink.Element tag ? tag.element().get("class") : rawLink.subject();
    }

    @Override
    public boolean staysAsWritten(RawLink rawLink) {
        return true;
    }

    @Override
    public List<String> builtInCatalogs() {
        return List.of("eclipse");
    }

    @Override
    public Call parse(RawLink rawLink, CommandIndex index, Path file) throws UnparsableLinkException {
        if (rawLink instanceof RawLink.Element tag) {
            CheatSheetStep.checkAttributes(tag, List.of("pluginId", "class"));
            return runActionCall(
                    tag.attributes().apply("pluginId"), tag.attributes().apply("class"));
        }
        MappedText href = ((RawLink.Destination) rawLink).url();
        if (LinkSyntax.startsWithIgnoreCase(href.text(), HelpScriptUrl.SCHEME)) {
            return parseLiveAction(PercentEncoding.decode(href).orElse(href));
        }
        int pathStart = href.text().indexOf('/', "http://".length()) + 1;
        return IntroActions.read(
                IntroUrl.parse(MappedText.builder(href.source())
                        .appendReplacement(IntroUrl.PREFIX, href.sourceStart(0), href.sourceEnd(pathStart))
                        .append(href.sliceFrom(pathStart))
                        .build()),
                index);
    }

    private static Call parseLiveAction(MappedText script) throws UnparsableLinkException {
        Matcher arguments = LIVE_ACTION_ARGUMENTS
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
                            "the first two arguments of liveAction are not strings, so it can't be checked")
                    .at(script));
        }
        return runActionCall(
                script.slice(arguments.start(2), arguments.end(2)), script.slice(arguments.start(4), arguments.end(4)));
    }

    private static Call runActionCall(MappedText bundle, MappedText className) {
        return Call.ofToken(
                        CommandName.of(RUN_ACTION),
                        className,
                        List.of(
                                IntroActions.namedArgument("pluginId", bundle),
                                IntroActions.namedArgument("class", className)),
                        List.of())
                .asHostAction();
    }
}
