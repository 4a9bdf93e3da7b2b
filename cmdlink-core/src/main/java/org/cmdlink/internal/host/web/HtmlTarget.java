package org.cmdlink.internal.host.web;

import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundArgument;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.targets.RuntimeScript;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.targets.TargetLink;
import org.cmdlink.internal.text.PercentEncoding;

/**
 * Writes a call as {@code <a class="cmdlink" href="#cmd:name?a=1">}. {@code cmdlink.js} handles the click, so the page
 * needs no inline script.
 */
final class HtmlTarget implements Target {
    @Override
    public String name() {
        return "html";
    }

    @Override
    public Optional<RuntimeScript> script(CommandIndex index) {
        return Optional.of(BrowserRuntime.script(index));
    }

    @Override
    public TargetLink write(BoundCall call, Map<String, String> options) throws UnwritableException {
        CallMetadata metadata = CallMetadata.of(call, true);
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (BoundArgument argument : call.arguments()) {
            String name = argument.name();
            String value = PercentEncoding.encode(argument.text(), "/:");
            if (name == null && value.isEmpty()) {
                throw new UnwritableException(
                        argument.displayName() + " is empty and has no name, so it can't be written in the URL");
            }
            if (!(argument.value() instanceof Value.Prompt)) {
                query.add(name == null ? value : PercentEncoding.encode(name) + "=" + value);
            }
        }
        String catalog = call.name().catalog();
        String name = (catalog.isEmpty() ? "" : PercentEncoding.encode(catalog) + ":")
                + PercentEncoding.encode(call.name().id());
        Map<String, String> data =
                metadata.json().map(json -> Map.of("data-cmdlink", json)).orElse(Map.of());
        return new TargetLink("#cmd:" + name + query, WebHost.CSS_CLASS, data, metadata.isRequired());
    }
}
