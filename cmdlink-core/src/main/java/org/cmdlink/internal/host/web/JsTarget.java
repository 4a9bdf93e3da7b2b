package org.cmdlink.internal.host.web;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.targets.ArgumentShapes;
import org.cmdlink.internal.targets.RuntimeScript;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.targets.TargetLink;
import org.cmdlink.internal.text.PercentEncoding;

/**
 * Writes a call as the URL {@code javascript:cmdlink.run("name",{"a":1})}. If no argument has a name, the arguments are
 * written as an array.
 */
final class JsTarget implements Target {
    /** The target option that names a function to call instead of {@code cmdlink.run}. */
    static final String FUNCTION = "function";

    @Override
    public String name() {
        return "js";
    }

    @Override
    public Optional<RuntimeScript> script(CommandIndex index) {
        return Optional.of(BrowserRuntime.script(index));
    }

    @Override
    public TargetLink write(BoundCall call, Map<String, String> options) throws UnwritableException {
        Optional<String> metadata = CallMetadata.of(call, false).json();
        String script = options.getOrDefault(FUNCTION, "cmdlink.run") + "("
                + Json.quote(call.name().toString()) + "," + argumentsJson(call)
                + metadata.map(json -> "," + json).orElse("") + ")";
        // The browser percent-decodes the URL before it runs the script.
        return new TargetLink(
                "javascript:" + PercentEncoding.encode(script, "(),:/"), WebHost.CSS_CLASS, Map.of(), false);
    }

    private static String argumentsJson(BoundCall call) throws UnwritableException {
        if (!call.arguments().isEmpty() && call.arguments().stream().allMatch(argument -> argument.name() == null)) {
            return Json.array(call.arguments().stream()
                    .map(argument -> argument.value().json())
                    .toList());
        }
        Map<String, String> members = new LinkedHashMap<>();
        ArgumentShapes.byName(call)
                .forEach((name, argument) -> members.put(name, argument.value().json()));
        String object = Json.object(members);
        // In an object literal, unlike in JSON, this key sets the prototype.
        if (object.contains("\"__proto__\":")) {
            throw new UnwritableException("JavaScript does not treat __proto__ as an ordinary key");
        }
        return object;
    }
}
