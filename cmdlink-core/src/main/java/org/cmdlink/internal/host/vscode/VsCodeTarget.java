package org.cmdlink.internal.host.vscode;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cmdlink.internal.check.Argument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.json.Json;
import org.cmdlink.internal.markup.UnwritableException;
import org.cmdlink.internal.markup.Written;
import org.cmdlink.internal.targets.Address;
import org.cmdlink.internal.targets.Arguments;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.text.Percent;

/** {@code command:id?JSON}. */
final class VsCodeTarget implements Target {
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
        // VS Code decodes the query twice where it can. JSON's own escape leaves the second time nothing to decode.
        String query =
                values.isEmpty() ? "" : "?" + Percent.encode(Json.array(values).replace("%", "\\u0025"));
        return Address.of(VsCodeSyntax.SCHEME + Percent.encode(call.name().id()) + query);
    }
}
