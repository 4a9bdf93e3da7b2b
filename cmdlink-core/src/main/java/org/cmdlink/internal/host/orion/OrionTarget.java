package org.cmdlink.internal.host.orion;

import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.targets.ArgumentShapes;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.targets.TargetLink;
import org.cmdlink.internal.text.PercentEncoding;

/**
 * Writes a call as the URL of the Orion page that binds the command, such as {@code page.html#,token=value}. The page
 * opens with the parameter filled in.
 */
final class OrionTarget implements Target {
    /** Returns whether the options select the {@code #?token=value} form that Orion used in 2011. */
    static boolean wantsOldForm(Map<String, String> options) {
        return "query".equals(options.get("form"));
    }

    @Override
    public String name() {
        return OrionHost.NAME;
    }

    @Override
    public boolean isOwnLink(String syntax, RawLink rawLink) {
        return syntax.equals(name());
    }

    @Override
    public TargetLink write(BoundCall call, Map<String, String> options) throws UnwritableException {
        Optional<OrionBinding> found = Optional.ofNullable(call.command()).flatMap(OrionBinding::of);
        if (found.isEmpty()) {
            throw new UnwritableException(
                    "no page is bound to '" + call.name() + "'; give it an 'orion' section in the catalog");
        }
        OrionBinding binding = found.get();
        if (call.arguments().size() != 1 || call.argument(binding.parameter()).isEmpty()) {
            throw new UnwritableException("an Orion URL can only give a value for '" + binding.parameter() + "'");
        }
        String base = options.getOrDefault("baseUrl", "");
        String page = (base.isEmpty() || base.endsWith("/") ? base : base + "/") + binding.page();
        String value = ArgumentShapes.requireKnownValue(call.arguments().get(0)).text();
        return TargetLink.of(PercentEncoding.encodeUrl(page) + (wantsOldForm(options) ? "#?" : "#,")
                + PercentEncoding.encode(binding.token()) + "=" + PercentEncoding.encode(value, "/:"));
    }
}
