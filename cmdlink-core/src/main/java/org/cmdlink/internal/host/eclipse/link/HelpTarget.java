package org.cmdlink.internal.host.eclipse.link;

import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.targets.RuntimeScript;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.targets.TargetLink;
import org.cmdlink.internal.text.HtmlText;
import org.cmdlink.internal.text.PercentEncoding;

/** Writes calls as {@code javascript:executeCommand("…")} links, for pages in Eclipse's help. */
public final class HelpTarget implements Target {
    @Override
    public String name() {
        return "eclipse-help";
    }

    @Override
    public boolean isOwnLink(String syntax, RawLink rawLink) {
        return rawLink instanceof RawLink.Destination destination && HelpScriptUrl.matches(destination.href());
    }

    @Override
    public TargetLink write(BoundCall call, Map<String, String> options) throws UnwritableException {
        String script = HelpScriptUrl.FUNCTION + "(" + Json.quote(CommandSerialization.write(call)) + ")";
        return new TargetLink(
                HelpScriptUrl.SCHEME + PercentEncoding.encode(script, "(),=/:"), "command-link", Map.of(), false);
    }

    @Override
    public Map<String, String> otherForms(BoundCall call) throws UnwritableException {
        return Map.of(
                "cheat sheet",
                "<command serialization=\"" + HtmlText.escapeAttribute(CommandSerialization.write(call)) + "\"/>");
    }

    @Override
    public Optional<RuntimeScript> script(CommandIndex index) {
        return Optional.of(new RuntimeScript("PLUGINS_ROOT/org.eclipse.help/livehelp.js", null));
    }
}
