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

/**
 * Parses {@code vscode://settings/key}, which opens the settings at one key, as a call of
 * {@code workbench.action.openSettings} with {@code @id:key}. Such links are never rewritten.
 */
public final class SettingSyntax implements LinkSyntax {
    public static final String URL_PREFIX_REGEX = "vscode(?:-insiders)?://settings/";

    private static final Pattern SETTING_URL = Pattern.compile("(?i)" + URL_PREFIX_REGEX + "([^/?#\\s]++)");

    @Override
    public String name() {
        return "vscode";
    }

    @Override
    public boolean recognizes(String href, CommandIndex index) {
        return LinkSyntax.startsWithIgnoreCase(href, "vscode")
                && SETTING_URL.matcher(href).lookingAt()
                && index.isBuiltInEnabled(BuiltInLists.NAME);
    }

    @Override
    public boolean staysAsWritten(RawLink rawLink) {
        return true;
    }

    @Override
    public List<String> builtInCatalogs() {
        return List.of(BuiltInLists.NAME);
    }

    @Override
    public Call parse(RawLink rawLink, CommandIndex index, Path file) {
        MappedText url = ((RawLink.Destination) rawLink).url();
        MatchResult found =
                SETTING_URL.matcher(url.text()).results().findFirst().orElseThrow();
        MappedText key = url.slice(found.start(1), found.end(1));
        Call.RawArgument search = Call.RawArgument.positional(new Value.Text("@id:" + key.text()), key);
        return Call.ofToken(CommandName.of("workbench.action.openSettings"), url, List.of(search), List.of());
    }
}
