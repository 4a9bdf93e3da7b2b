package org.cmdlink.internal.host.vscode.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cmdlink.internal.check.BoundArgument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.targets.ArgumentShapes;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.targets.TargetLink;
import org.cmdlink.internal.text.PercentEncoding;

/** Writes a call as a VS Code {@code command:id?JSON} link, with the arguments as a percent-encoded JSON array. */
public final class VsCodeTarget implements Target {
    @Override
    public String name() {
        return "vscode";
    }

    @Override
    public boolean isOwnLink(String syntax, RawLink rawLink) {
        return syntax.equals(name());
    }

    @Override
    public TargetLink write(BoundCall call, Map<String, String> options) throws UnwritableException {
        List<String> values = new ArrayList<>();
        for (BoundArgument argument : ArgumentShapes.byPosition(call)) {
            values.add(ArgumentShapes.requireKnownValue(argument).value().json());
        }

        if (call.name().id().equals(VsCodeSyntax.OPEN_COMMAND) && values.size() > 1) {
            throw new UnwritableException("from a link, 'vscode.open' takes only one argument");
        }
        String query = values.isEmpty() ? "" : "?" + PercentEncoding.encode(protectPercents(Json.array(values)));
        return TargetLink.of(
                VsCodeSyntax.SCHEME + PercentEncoding.encode(call.name().id()) + query);
    }

    /**
     * Replaces each {@code %} in JSON text with its JSON escape. VS Code percent-decodes a query twice if it can, and
     * this leaves nothing for the second pass to change.
     */
    public static String protectPercents(String json) {
        return json.replace("%", "\\u0025");
    }
}
