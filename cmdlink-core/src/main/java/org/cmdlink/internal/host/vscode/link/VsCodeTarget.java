package org.cmdlink.internal.host.vscode.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cmdlink.internal.check.Argument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.link.Written;
import org.cmdlink.internal.targets.Address;
import org.cmdlink.internal.targets.Arguments;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.text.Percent;

/** {@code command:id?JSON}. */
public final class VsCodeTarget implements Target {
    @Override
    public String name() {
        return "vscode";
    }

    @Override
    public boolean owns(String syntax, Written written) {
        return syntax.equals(name());
    }

    @Override
    public Address write(BoundCall call, Map<String, String> options) throws UnwritableException {
        List<String> values = new ArrayList<>();
        for (Argument argument : Arguments.inOrder(call)) {
            values.add(Arguments.known(argument).value().json());
        }

        String query = values.isEmpty() ? "" : "?" + Percent.encode(protectPercents(Json.array(values)));
        return Address.of(VsCodeSyntax.SCHEME + Percent.encode(call.name().id()) + query);
    }

    /** VS Code decodes a query twice where it can. Writing {@code %} as a JSON escape leaves nothing to decode again. */
    public static String protectPercents(String json) {
        return json.replace("%", "\\u0025");
    }
}
