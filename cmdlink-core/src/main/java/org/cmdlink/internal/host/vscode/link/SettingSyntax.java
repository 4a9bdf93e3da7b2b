package org.cmdlink.internal.host.vscode.link;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.host.vscode.extension.BuiltInLists;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.MappedText;

/** {@code vscode://settings/key}, which opens the settings at one key. It is never rewritten. */
public final class SettingSyntax implements LinkSyntax {
    public static final String START = "vscode(?:-insiders)?://settings/";

    private static final Pattern ADDRESS = Pattern.compile("(?i)" + START + "([^/?#\\s]++)");

    @Override
    public String name() {
        return "vscode";
    }

    @Override
    public boolean claims(String href, CommandIndex index) {
        return LinkSyntax.startsWith(href, "vscode")
                && ADDRESS.matcher(href).lookingAt()
                && index.uses(BuiltInLists.NAME);
    }

    @Override
    public boolean staysAsWritten(RawLink written) {
        return true;
    }

    @Override
    public List<String> builtIns() {
        return List.of(BuiltInLists.NAME);
    }

    @Override
    public Call read(RawLink written, CommandIndex index, Path file) {
        MappedText address = ((RawLink.Destination) written).url();
        MatchResult found =
                ADDRESS.matcher(address.text()).results().findFirst().orElseThrow();
        MappedText key = address.slice(found.start(1), found.end(1));
        Call.RawArgument search = Call.RawArgument.positional(new Value.Text("@id:" + key.text()), key);
        return Call.ofToken(CommandName.of("workbench.action.openSettings"), address, List.of(search), List.of());
    }
}
