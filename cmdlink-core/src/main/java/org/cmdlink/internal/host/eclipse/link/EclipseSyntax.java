package org.cmdlink.internal.host.eclipse.link;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.format.XmlElement;
import org.cmdlink.internal.host.eclipse.bundle.ExtensionElementReader;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.UnparsableLinkException;

/**
 * Parses Eclipse's command links. Each form wraps a {@linkplain CommandSerialization serialized command} in its own
 * layers of escaping: {@code javascript:executeCommand("…")} in help pages, {@code <command serialization="…">} in
 * cheat sheets and context help, an {@code execute?command=…} URL, and a quicklink's {@code <command id="…">}.
 */
public final class EclipseSyntax implements LinkSyntax {
    private static final String SERIALIZATION = "serialization";

    @Override
    public String name() {
        return "eclipse";
    }

    @Override
    public boolean recognizes(String href, CommandIndex index) {
        return HelpScriptUrl.matches(href) || ExecuteUrl.matches(href);
    }

    @Override
    public boolean recognizes(XmlElement element) {
        return element.name().equals("command")
                && (element.attributes().containsKey(SERIALIZATION)
                        || isQuicklink(element)
                        || CheatSheetStep.contains(element));
    }

    @Override
    public String subject(RawLink rawLink) {
        return rawLink instanceof RawLink.Element tag
                ? tag.element()
                        .attributes()
                        .getOrDefault(SERIALIZATION, tag.element().get("id"))
                : rawLink.subject();
    }

    @Override
    public boolean mayRecognizeElementsIn(String xml) {
        return xml.contains("<command")
                && (xml.contains(SERIALIZATION)
                        || xml.contains("<cheatsheet")
                        || xml.contains(ExtensionElementReader.QUICKLINKS_POINT));
    }

    /**
     * Returns true for an {@code execute} URL in XML. It is in an Intro or cheat sheet file, which only Eclipse reads.
     */
    @Override
    public boolean staysAsWritten(RawLink rawLink) {
        return rawLink instanceof RawLink.Destination destination
                && destination.context() == RawLink.Medium.XML
                && ExecuteUrl.matches(destination.href());
    }

    @Override
    public List<String> builtInCatalogs() {
        return List.of("eclipse");
    }

    @Override
    public Optional<String> likelyCause(Rule rule, RawLink rawLink) {
        if (rule == Rule.UNKNOWN_PARAMETER) {
            return Optional.of("a comma inside a value is written '%,'");
        }
        return Optional.empty();
    }

    @Override
    public Call parse(RawLink rawLink, CommandIndex index, Path file) throws UnparsableLinkException {
        if (rawLink instanceof RawLink.Element tag) {
            CheatSheetStep.checkAttributes(tag, List.of(SERIALIZATION));
            XmlElement element = tag.element();
            boolean inCheatSheet = element.ancestors()
                    .anyMatch(
                            ancestor -> ancestor.name().toLowerCase(Locale.ROOT).endsWith("cheatsheet"));
            return CommandSerialization.read(
                    tag.attributes().apply(isQuicklink(element) ? "id" : SERIALIZATION), "", inCheatSheet);
        }
        RawLink.Destination destination = (RawLink.Destination) rawLink;
        String href = destination.href();
        return ExecuteUrl.matches(href)
                ? CommandSerialization.read(
                        ExecuteUrl.extractCommand(destination.url(), destination.context() == RawLink.Medium.XML),
                        ExecuteUrl.COMMAND_KEY,
                        ExecuteUrl.isCheatSheetUrl(href))
                : CommandSerialization.read(HelpScriptUrl.extractCommand(destination.url()), "", false);
    }

    private static boolean isQuicklink(XmlElement command) {
        XmlElement parent = command.parent();
        return parent != null && parent.get("point").equals(ExtensionElementReader.QUICKLINKS_POINT);
    }
}
