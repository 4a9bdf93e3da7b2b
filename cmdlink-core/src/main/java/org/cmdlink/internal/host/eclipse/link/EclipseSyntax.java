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

/** A serialized command in each of its contexts, which differ in the layers around it. */
public final class EclipseSyntax implements LinkSyntax {
    private static final String SERIALIZATION = "serialization";

    @Override
    public String name() {
        return "eclipse";
    }

    @Override
    public boolean claims(String href, CommandIndex index) {
        return HelpScriptUrl.is(href) || ExecuteUrl.is(href);
    }

    @Override
    public boolean claims(XmlElement element) {
        return element.name().equals("command")
                && (element.attributes().containsKey(SERIALIZATION) || isQuicklink(element));
    }

    @Override
    public String subject(RawLink written) {
        return written instanceof RawLink.Element tag
                ? tag.element()
                        .attributes()
                        .getOrDefault(SERIALIZATION, tag.element().get("id"))
                : written.subject();
    }

    @Override
    public boolean mayClaimElementsIn(String xml) {
        return xml.contains("<command")
                && (xml.contains(SERIALIZATION) || xml.contains(ExtensionElementReader.QUICKLINKS));
    }

    /** In XML, such an address is in an Intro or cheat sheet file, which no other host reads. */
    @Override
    public boolean staysAsWritten(RawLink written) {
        return written instanceof RawLink.Destination destination
                && destination.context() == RawLink.Medium.XML
                && ExecuteUrl.is(destination.href());
    }

    @Override
    public List<String> builtIns() {
        return List.of("eclipse");
    }

    @Override
    public Optional<String> likelyCause(Rule rule, RawLink written) {
        return Optional.of("a comma inside a value is written '%,'").filter(advice -> rule == Rule.UNKNOWN_PARAMETER);
    }

    @Override
    public Call read(RawLink written, CommandIndex index, Path file) throws UnparsableLinkException {
        if (written instanceof RawLink.Element tag) {
            XmlElement element = tag.element();
            boolean variables = element.ancestors()
                    .anyMatch(outer -> outer.name().toLowerCase(Locale.ROOT).endsWith("cheatsheet"));
            return CommandSerialization.read(
                    tag.attributes().apply(isQuicklink(element) ? "id" : SERIALIZATION), "", variables);
        }
        RawLink.Destination destination = (RawLink.Destination) written;
        String href = destination.href();
        return ExecuteUrl.is(href)
                ? CommandSerialization.read(
                        ExecuteUrl.command(destination.url(), destination.context() == RawLink.Medium.XML),
                        ExecuteUrl.KEY,
                        ExecuteUrl.isOfCheatSheet(href))
                : CommandSerialization.read(HelpScriptUrl.argument(destination.url()), "", false);
    }

    private static boolean isQuicklink(XmlElement command) {
        XmlElement parent = command.parent();
        return parent != null && parent.get("point").equals(ExtensionElementReader.QUICKLINKS);
    }
}
