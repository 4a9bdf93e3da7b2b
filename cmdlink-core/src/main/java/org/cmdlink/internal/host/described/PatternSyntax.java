package org.cmdlink.internal.host.described;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.PatternForm;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.UnparsableLinkException;

/** Turns the match of a pattern into a call. */
final class PatternSyntax implements LinkSyntax {
    @Override
    public String name() {
        return "pattern";
    }

    @Override
    public Optional<LinkSyntax> forCatalog(CommandIndex index) {
        return index.facts(PatternForm.class).isEmpty() ? Optional.empty() : Optional.of(this);
    }

    @Override
    public boolean recognizes(String href, CommandIndex index) {
        return false;
    }

    @Override
    public boolean recognizes(RawLink rawLink, CommandIndex index) {
        return rawLink instanceof RawLink.Match;
    }

    @Override
    public boolean staysAsWritten(RawLink rawLink) {
        return true;
    }

    @Override
    public Call parse(RawLink rawLink, CommandIndex index, Path file) throws UnparsableLinkException {
        RawLink.Match match = (RawLink.Match) rawLink;
        List<Call.RawArgument> arguments = match.arguments().stream()
                .map(argument -> Call.RawArgument.text(argument.name(), argument.value()))
                .toList();
        String fixedName = match.fixedName();
        Call call = fixedName == null
                ? Call.of(match.name(), "", arguments)
                : Call.ofToken(CommandName.parse(fixedName).orElseThrow(), match.name(), arguments, List.of());
        return match.hasArguments() ? call : call.asMention();
    }
}
