package org.cmdlink.internal.host.eclipse.link;

import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.link.Written;
import org.cmdlink.internal.targets.Address;
import org.cmdlink.internal.targets.Script;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.text.Html;
import org.cmdlink.internal.text.Percent;

/** {@code javascript:executeCommand("…")}, for pages in Eclipse's help. */
public final class HelpTarget implements Target {
    @Override
    public String name() {
        return "eclipse-help";
    }

    @Override
    public boolean owns(String syntax, Written written) {
        return written instanceof Written.Destination destination && HelpScript.is(destination.href());
    }

    @Override
    public Address write(BoundCall call, Map<String, String> options) throws UnwritableException {
        String script = HelpScript.FUNCTION + "(" + Json.quote(Serialization.write(call)) + ")";
        return new Address(HelpScript.SCHEME + Percent.encode(script, "(),=/:"), "command-link", Map.of(), false);
    }

    @Override
    public Map<String, String> otherForms(BoundCall call) throws UnwritableException {
        return Map.of("cheat sheet", "<command serialization=\"" + Html.attribute(Serialization.write(call)) + "\"/>");
    }

    @Override
    public Optional<Script> script(CommandIndex index) {
        return Optional.of(new Script("PLUGINS_ROOT/org.eclipse.help/livehelp.js", null));
    }
}
